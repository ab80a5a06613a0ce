"""The reader of `dimacs`: `p KIND N M`, then `e U V [W]` for each edge."""

from collections.abc import Iterator

from matchoid.formats.limits import MOST_DECLARED
from matchoid.formats.matching import matching_instance
from matchoid.formats.messages import Note, Within, counted, quote
from matchoid.formats.text import line_at, lines
from matchoid.formats.weights import is_number, parse_weights
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance

_GEOMETRY = ("d", "v", "x")  # how a graph was generated; these lines say nothing about its edges


def read_dimacs(text: str, decimal: str | None, note: Note) -> Instance[str]:
    records = ((number, line.split()) for number, line in lines(text) if line[0] not in "cC#%")
    start, n, m = _problem_line(records, note)
    ends, cells, vertex_weights = [], [], 0
    for number, fields in records:
        with Within(f"line {number}"):
            kind = fields[0].lower()
            if kind == "e" and len(fields) in (3, 4):
                ends.append((_vertex(fields[1], n), _vertex(fields[2], n)))
                cells.append((number, "".join(fields[3:])))
            elif kind == "n" and len(fields) == 3 and is_number(fields[2]):
                _vertex(fields[1], n)
                vertex_weights += 1
            elif kind not in _GEOMETRY:
                raise InputError(f"expected 'e U V [W]', 'n V W' or a comment, not {quote(' '.join(fields))}")
    last = line_at(text, len(text.rstrip()))
    _check_count(len(ends), m, start, last, note)
    if 0 < len(bare := [number for number, cell in cells if not cell]) < len(cells):
        if bare[-1] == last and not text.endswith("\n"):
            raise InputError(f"line {last}: the file ends before the weight of this edge, so it seems cut short")
        note(f"{counted(len(bare), 'edge')} without a weight, first on line {bare[0]}: such an edge weighs 1")
    if vertex_weights:
        note(f"{counted(vertex_weights, 'vertex weight')} left out: a matching is weighed by its edges")
    weights = parse_weights([(number, cell or "1") for number, cell in cells], decimal, note)
    return matching_instance(((u, v, w) for (u, v), w in zip(ends, weights, strict=True)), note)


def _problem_line(records: Iterator[tuple[int, list[str]]], note: Note) -> tuple[int, int, int]:
    """Read up to `p KIND N M`, and return its line number, N and M."""
    titles: list[int] = []
    for number, fields in records:
        with Within(f"line {number}"):
            if fields[0].lower() in ("e", "n"):
                raise InputError("the line 'p KIND N M' must come before any edge or vertex")
            if fields[0].lower() == "p":
                if len(fields) < 4:
                    raise InputError(f"expected 'p KIND N M', not {quote(' '.join(fields))}")
                if titles:
                    note(f"{counted(len(titles), 'line')} above the 'p' line skipped, from line {titles[0]}")
                return number, _count(fields[2], "the number of vertices"), _count(fields[3], "the number of edges")
        titles.append(number)
    raise InputError("there is no line 'p KIND N M'; if this is not a DIMACS graph, give --format")


def _check_count(found: int, declared: int, start: int, last: int, note: Note) -> None:
    promise = f"line {start} declares {counted(declared, 'edge')}"
    if found < declared:
        twice = f"; if that line counts each edge twice, make it {found}" if 2 * found == declared else ""
        raise InputError(f"line {last}: the file ends after {found}, but {promise}, so it seems cut short{twice}")
    if found > declared:
        note(f"{promise}, but there are {found}: all are read")


def _count(field: str, what: str) -> int:
    if not (field.isascii() and field.isdigit()):
        raise InputError(f"{what} must be a whole number, not {quote(field)}")
    if len(field) > 100 or int(field) > MOST_DECLARED:
        raise InputError(f"{what} is beyond the limit of {MOST_DECLARED}: {quote(field)}")
    return int(field)


def _vertex(field: str, n: int) -> str:
    """A vertex is a number, so 01 and 1 are the same one."""
    if not 1 <= (v := _count(field, "a vertex")) <= n:
        raise InputError(f"vertex {v} is outside 1..{n}, the range that the 'p' line declares")
    return str(v)
