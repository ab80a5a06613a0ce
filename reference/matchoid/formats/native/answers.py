"""Answer files and colorings, as `matchoid check` reads them."""

import re
from dataclasses import dataclass

from matchoid.formats.native.exact_json import loads, parse_number
from matchoid.formats.native.values import as_count, as_names, as_object, as_table
from matchoid.formats.text.messages import Note, Within, notes_on
from matchoid.formats.text.reading import FilePath, lines, read_text, source_name
from matchoid.model.errors import InputError
from matchoid.model.numbers import Number

# An id may begin with a bracket, as in `[a]--b`, so what follows the bracket decides. JSON under a title is
# refused as JSON, and not read as ids.
_JSON = re.compile(r"""\A\s*\[ *[\[{\d-]|^[ \t]*[\[{][ \t]*(?:["'\]}]|$)""", re.MULTILINE)
_REPORT = re.compile(r"^(?:value \S+, from|kept [\d,]+ of) [\d,]+ elements?\b", re.MULTILINE)


@dataclass(frozen=True)
class Answer:
    """Ids in the order of the file, with any repeats; the value that a solution claims; and a coloring."""

    elements: tuple[str, ...]
    value: Number | None = None
    coloring: dict[str, int] | None = None


def read_answer(path: FilePath, encoding: str | None = None, *, note: Note | None = None) -> Answer:
    """Read `{"elements": [ids]}`, the JSON output of `solve` or `kernel`, a JSON list, or one id a line."""
    source = source_name(path)
    with Within(source):
        text = read_text(path, encoding, notes_on(source, note))
        if _REPORT.search(text):
            raise InputError("this is what kernel or solve prints for people; run that command again with --json")
        return _parse_answer(loads(text)) if _JSON.search(text) else Answer(tuple(line for _, line in lines(text)))


def read_coloring(path: FilePath, encoding: str | None = None, *, note: Note | None = None) -> dict[str, int]:
    """Read `{"coloring": {point: color}}`."""
    source = source_name(path)
    with Within(source):
        document = as_object(loads(read_text(path, encoding, notes_on(source, note))), "a coloring file")
        if "coloring" not in document:
            raise InputError("the key 'coloring' is missing; write {\"coloring\": {POINT: COLOR}}")
        return as_table(document["coloring"], "coloring", as_count)


def _parse_answer(value: object) -> Answer:
    if isinstance(value, list):
        return Answer(as_names(value, "the answer"))
    answer = as_object(value, "the answer")
    listed = {as_names(answer[key], repr(key)) for key in ("elements", "solution") if key in answer}
    if not listed:
        raise InputError("an answer needs the key 'elements' or 'solution', with a list of ids")
    if len(listed) > 1:
        raise InputError("'elements' and 'solution' differ; keep the one that is the answer")
    return Answer(
        listed.pop(),
        parse_number(answer["value"], "'value'") if "solution" in answer and "value" in answer else None,
        None if answer.get("coloring") is None else as_table(answer["coloring"], "coloring", as_count),
    )
