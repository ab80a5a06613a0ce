"""Answer files and colorings, as `matchoid check` reads them."""

import json
import re
from contextlib import nullcontext, suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational
from typing import TypeAlias

from matchoid.formats.native.exact_json import format_number, loads, parse_number
from matchoid.formats.native.values import as_count, as_list, as_name, as_object, as_table
from matchoid.formats.text.messages import Note, Within, notes_on
from matchoid.formats.text.reading import FilePath, lines, read_text, source_name
from matchoid.model.errors import InputError
from matchoid.model.numbers import exact

Printed: TypeAlias = int | Decimal | Fraction
"""A number that shows how it was printed: whole, with its decimal places, or as an exact fraction."""

# An id may begin with a bracket, as in `[a]--b`, so what follows the bracket decides. JSON under a title is
# refused as JSON, and not read as ids.
_JSON = re.compile(r"""\A\s*\[ *[\[{\d-]|^[ \t]*[\[{][ \t]*(?:["'\]}]|$)""", re.MULTILINE)
_REPORT = re.compile(r"^(?:value \S+, from|kept [\d,]+ of) [\d,]+ elements?\b", re.MULTILINE)


@dataclass(frozen=True)
class Answer:
    """Ids, or edges by their ends, in the order of the file and with any repeats; a claimed value; and a coloring."""

    elements: tuple[str | tuple[str, ...], ...]
    value: Printed | None = None
    coloring: dict[str, int] | None = None


def as_printed(value: object, what: str) -> Printed:
    """A float is taken as it prints."""
    if isinstance(value, Rational):
        return int(value) if isinstance(value, Integral) else Fraction(exact(value, what))  # type: ignore[arg-type]
    number = parse_number(text := str(value), what)
    return Fraction(number) if "/" in text else int(number) if text.lstrip("+-").isdecimal() else Decimal(text)


def read_answer(path: FilePath, encoding: str | None = None, *, note: Note | None = None) -> Answer:
    """Read `{"elements": [ids]}`, the JSON output of `solve` or `kernel`, a JSON list, or one id or edge a line."""
    source = source_name(path)
    with Within(source):
        text = read_text(path, encoding, notes_on(source, note))
        if _REPORT.search(text):
            raise InputError("this is what kernel or solve prints for people; run that command again with --json")
        return _parse_answer(text) if _JSON.search(text) else Answer(tuple(line for _, line in lines(text)))


def read_coloring(path: FilePath, encoding: str | None = None, *, note: Note | None = None) -> dict[str, int]:
    """Read `{"coloring": {point: color}}`."""
    source = source_name(path)
    with Within(source):
        document = as_object(loads(read_text(path, encoding, notes_on(source, note))), "a coloring file")
        if "coloring" not in document:
            raise InputError("the key 'coloring' is missing; write {\"coloring\": {POINT: COLOR}}")
        return as_table(document["coloring"], "coloring", as_count)


def _parse_answer(text: str) -> Answer:
    if isinstance(value := loads(text), list):
        return Answer(_entries(value, "the answer"))
    answer = as_object(value, "the answer")
    keys = [key for key in ("elements", "solution") if key in answer] or ["edges"] * ("edges" in answer)
    listed = {_entries(answer[key], repr(key)) for key in keys}
    if not listed:
        raise InputError("an answer needs the key 'elements' or 'solution', with a list of ids")
    if len(listed) > 1:
        raise InputError("'elements' and 'solution' differ; keep the one that is the answer")
    claimed = None
    if answer.get("value") is not None:
        with nullcontext() if "solution" in answer else suppress(InputError):  # a kernel's "value" may be anything
            parse_number(answer["value"], "'value'")
            claimed = as_printed(json.loads(text, parse_int=str, parse_float=str)["value"], "'value'")
    colors = None if answer.get("coloring") is None else as_table(answer["coloring"], "coloring", as_count)
    return Answer(listed.pop(), claimed, colors)


def _entries(value: object, what: str) -> tuple[str | tuple[str, ...], ...]:
    """A list of two ends is an edge. A third item is its weight."""

    def entry(item: object) -> str | tuple[str, ...]:
        if not isinstance(item, list) or len(item) not in (2, 3):
            return as_name(item, f"each entry of {what}")
        weight = [format_number(parse_number(w, f"the weight of an edge in {what}")) for w in item[2:]]
        return *(as_name(end, f"each end of an edge in {what}") for end in item[:2]), *weight

    return tuple(map(entry, as_list(value, what)))
