"""The reader of `mtx`: a Matrix Market matrix, as a graph or as rows against columns."""

from collections.abc import Iterator
from itertools import islice, takewhile
from typing import NamedTuple

from matchoid.formats.named_graphs import independent_set_instance, matching_instance
from matchoid.formats.text.counts import check_length, note_titles, numbered, parse_count, parse_index
from matchoid.formats.text.messages import Note, Within, counted, either, quote
from matchoid.formats.text.options import Options
from matchoid.formats.text.reading import lines
from matchoid.formats.text.weights import parse_weights
from matchoid.model.errors import InputError
from matchoid.model.graph import LEFT, RIGHT
from matchoid.model.instance import Instance
from matchoid.model.keywords import keyword
from matchoid.model.numbers import Number

_MIRRORS = {"general": 0, "symmetric": 1, "hermitian": 1, "skew-symmetric": -1}
_FORTRAN = str.maketrans("dD", "ee")


class _Banner(NamedTuple):
    """The entry (j, i) is `mirror` times the entry (i, j), and is not listed. If that is 0, all are listed."""

    is_array: bool
    is_pattern: bool
    mirror: int


def read_mtx(text: str, options: Options, note: Note) -> Instance[str]:
    records = lines(text)
    titles = [number for number, _ in takewhile(lambda record: "matrixmarket" not in record[1].lower(), lines(text))]
    banner = _banner(*next(islice(records, len(titles), None), next(lines(text))))
    note_titles(titles, "the line '%%MatrixMarket'", note)
    body = [(number, line.split()) for number, line in records if line[0] not in "%#"]
    if not body:
        raise InputError("there is no line with the size of the matrix, so the file seems cut short")
    start, size = body.pop(0)
    with Within(f"line {start}"):
        m, n, count = _size(size, banner)
        bipartite = _is_bipartite(m, n, banner, options.bipartite)
    check_length(body, count, start, f"{count} as the number of entries")
    entries = _entries(body, m, n, banner, options.decimal, note)
    if bipartite and banner.mirror:
        entries += [(j, i, banner.mirror * w) for i, j, w in entries if i != j]
    if banner.is_array and (options.independent_set or not bipartite):
        entries = [entry for entry in entries if entry[2]]  # in an adjacency matrix, 0 is no edge
    rows, columns = [i for i, _, _ in entries], [j for _, j, _ in entries]
    if not options.independent_set:
        return matching_instance([w for *_, w in entries], rows, columns, note, bipartite)
    if not banner.is_pattern:
        note("the entries' values are left out: in an independent set of a matrix, each vertex weighs 1")
    with Within(f"line {start}"):
        vertices = numbered(m, len({*rows} if bipartite else {*rows, *columns}))
        if bipartite:
            vertices = [LEFT + i for i in vertices] + [RIGHT + j for j in numbered(n, len({*columns}))]
    return independent_set_instance(dict.fromkeys(vertices, 1), rows, columns, note, bipartite)


def _banner(number: int, line: str) -> _Banner:
    match line.lower().lstrip("%").split():
        case ["matrixmarket", "matrix", _, "complex", _]:
            cause = "a complex number is no weight; save the real parts, or the absolute values"
        case ["matrixmarket", "matrix", "coordinate", "pattern", symmetry] if symmetry in _MIRRORS:
            return _Banner(False, True, abs(_MIRRORS[symmetry]))
        case ["matrixmarket", "matrix", "coordinate" | "array" as kind, "real" | "double" | "integer", symmetry] if (
            symmetry in _MIRRORS
        ):
            return _Banner(kind == "array", False, _MIRRORS[symmetry])
        case _:
            cause = f"expected a line such as '%%MatrixMarket matrix coordinate real symmetric', not {quote(line)}"
    raise InputError(f"line {number}: {cause}")


def _size(fields: list[str], banner: _Banner) -> tuple[int, int, int]:
    """The numbers of rows, of columns and of the entries that are listed."""
    if len(fields) != 3 - banner.is_array:
        raise InputError(
            f"expected 'ROWS COLUMNS{'' if banner.is_array else ' ENTRIES'}', not {quote(' '.join(fields))}"
        )
    m, n, *count = (parse_count(field, "a size") for field in fields)
    if banner.mirror and m != n:
        raise InputError(f"a symmetric matrix is square, but this has {counted(m, 'row')} and {counted(n, 'column')}")
    return m, n, count[0] if count else n * (n + banner.mirror) // 2 if banner.mirror else m * n


def _is_bipartite(m: int, n: int, banner: _Banner, given: bool | None) -> bool:
    if given is False and m != n:
        raise InputError(f"only a square matrix is a graph, so {keyword('bipartite', False)} does not apply")
    if not given and banner.mirror < 0:
        raise InputError(
            "a skew-symmetric matrix gives each edge two weights, so it is no graph; "
            f"give {keyword('bipartite', True)} for rows against columns"
        )
    if given is None and m == n and not banner.mirror:
        raise InputError(
            "a square general matrix may be rows against columns, or a graph in which row 1 and column 1 are one "
            f"vertex; give {either('bipartite')}"
        )
    return m != n if given is None else given


def _entries(
    body: list[tuple[int, list[str]]], m: int, n: int, banner: _Banner, decimal: str | None, note: Note
) -> list[tuple[str, str, Number]]:
    shape = "VALUE" if banner.is_array else "ROW COLUMN" if banner.is_pattern else "ROW COLUMN VALUE"
    width, cells, places, ends = len(shape.split()), [], _array_places(m, n, banner.mirror), []
    for number, fields in body:
        with Within(f"line {number}"):
            if len(fields) != width:
                raise InputError(
                    f"expected {shape!r}, as the line with %%MatrixMarket declares, not {quote(' '.join(fields))}"
                )
            if banner.is_array:
                ends.append(next(places))
            else:
                ends.append((parse_index(fields[0], m, "row"), parse_index(fields[1], n, "column")))
        cells.append("1" if banner.is_pattern else fields[-1].translate(_FORTRAN))
    weights = parse_weights(cells, [number for number, _ in body], decimal, note)
    return [(i, j, w) for (i, j), w in zip(ends, weights, strict=True)]


def _array_places(m: int, n: int, mirror: int) -> Iterator[tuple[str, str]]:
    """Column by column. Of a symmetric matrix only the lower triangle, and of a skew one not even the diagonal."""
    for j in range(1, n + 1):
        for i in range(j + (mirror < 0) if mirror else 1, m + 1):
            yield str(i), str(j)
