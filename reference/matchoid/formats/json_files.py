"""The readers of `json` and `jsonl`."""

from matchoid.formats.document import Collector, build_instance, parse_element, parse_header
from matchoid.formats.exact_json import loads
from matchoid.formats.messages import Within
from matchoid.formats.text import lines
from matchoid.formats.values import as_object
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance


def read_json(text: str) -> Instance[str]:
    return build_instance(loads(text))


def read_jsonl(text: str) -> Instance[str]:
    values = ((number, loads(line, first_line=number)) for number, line in lines(text))
    number, first = next(values)
    with Within(f"line {number}"):
        if "elements" in as_object(first, "the header"):
            raise InputError("a header has no 'elements', as each takes a line of its own; is this --format json?")
        header = parse_header(first)
    collector = Collector(header)
    for number, value in values:
        with Within(f"line {number}"):
            collector.add(parse_element(header, value))
    return collector.instance()
