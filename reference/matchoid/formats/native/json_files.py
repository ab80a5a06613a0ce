"""The readers of `json` and `jsonl`."""

from matchoid.formats.native.document import Collector, Element, Header, build_instance, parse_element, parse_header
from matchoid.formats.native.exact_json import loads
from matchoid.formats.native.values import as_object
from matchoid.formats.text.messages import Note, Within
from matchoid.formats.text.reading import lines
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.keywords import keyword


def read_json(text: str, note: Note) -> Instance[str]:
    return build_instance(loads(text), note)


def read_jsonl(text: str, note: Note) -> Instance[str]:
    records = lines(text)
    header = header_line(*next(records))
    collector = Collector(header)
    for number, line in records:
        element = element_line(header, number, line)
        with Within(f"line {number}"):
            collector.add(element)
    return collector.instance(note)


def header_line(number: int, line: str) -> Header:
    if line in ("[", "{"):
        raise InputError(f"line {number}: jsonl has a whole object on each line; is this {keyword('format', 'json')}?")
    value = loads(line, first_line=number)
    with Within(f"line {number}"):
        if "elements" in as_object(value, "the header"):
            raise InputError(
                f"a header has no 'elements', as each takes a line of its own; is this {keyword('format', 'json')}?"
            )
        return parse_header(value)


def element_line(header: Header, number: int, line: str) -> Element:
    value = loads(line, first_line=number)
    with Within(f"line {number}"):
        return parse_element(header, value)
