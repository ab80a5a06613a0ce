"""The whole numbers of the formats that declare their sizes and number their vertices from 1."""

from matchoid.formats.text.limits import MOST_DECLARED
from matchoid.formats.text.messages import Note, counted, quote
from matchoid.model.errors import InputError


def parse_count(field: str, what: str) -> int:
    if not (field.isascii() and field.isdigit()):
        raise InputError(f"{what} must be a whole number, not {quote(field)}")
    if len(field) > 100 or (count := int(field)) > MOST_DECLARED:
        raise InputError(f"{what} is beyond the limit of {MOST_DECLARED}: {quote(field)}")
    return count


def parse_index(field: str, n: int, noun: str = "vertex") -> str:
    """One of 1, ..., n as a name. It is a number, so 01 and 1 are the same."""
    if not 1 <= (index := parse_count(field, f"a {noun}")) <= n:
        raise InputError(f"{noun} {index} is outside 1..{n}, the range that the header declares")
    return str(index)


def cut_short(last: int, found: int, promise: str, advice: str = "") -> InputError:
    return InputError(f"line {last}: the file ends after {found}, but {promise}, so it seems cut short{advice}")


def note_titles(titles: list[int], header: str, note: Note) -> None:
    if titles:
        note(f"{counted(len(titles), 'line')} above {header} skipped, from line {titles[0]}")
