"""The whole numbers of the formats that declare their sizes and number their vertices from 1."""

from collections.abc import Sequence

from matchoid.formats.text.limits import MOST_DECLARED, MOST_UNLISTED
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


def numbered(n: int, named: int) -> list[str]:
    """The vertices 1, ..., n, of which the lines of the file name so many."""
    if n - named > MOST_UNLISTED:
        raise InputError(f"the vertices that no line names are beyond the limit of {MOST_UNLISTED}")
    return list(map(str, range(1, n + 1)))


def check_length(body: Sequence[tuple[int, object]], declared: int, header: int, what: str) -> None:
    """`body` has the lines below the header, each after its number. One too many is as bad as one too few."""
    promise = f"line {header} declares {what}"
    if len(body) < declared:
        raise cut_short(body[-1][0] if body else header, len(body), promise)
    if len(body) > declared:
        raise InputError(f"line {body[declared][0]}: the file goes on, but {promise}")


def cut_short(last: int, found: int, promise: str, advice: str = "") -> InputError:
    return InputError(f"line {last}: the file ends after {found}, but {promise}, so it seems cut short{advice}")


def note_titles(titles: list[int], header: str, note: Note) -> None:
    if titles:
        note(f"{counted(len(titles), 'line')} above {header} skipped, from line {titles[0]}")
