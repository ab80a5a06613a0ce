"""The reader of `hgr`: a hypergraph, in the dialect of hMETIS or of PACE, as a matching problem."""

from collections.abc import Iterator
from typing import NamedTuple

from matchoid.formats.graphs import hypergraph_matching
from matchoid.formats.text.counts import check_length, note_titles, parse_count, parse_index
from matchoid.formats.text.messages import Note, Within, counted, quote
from matchoid.formats.text.reading import lines
from matchoid.formats.text.weights import is_number, parse_weights
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.keywords import keyword


class _Header(NamedTuple):
    line: int
    edges: int
    vertices: int
    is_weighted: bool
    vertex_weights: int


def read_hgr(text: str, decimal: str | None, note: Note) -> Instance[str]:
    records = ((number, line.split()) for number, line in lines(text) if line[0] not in "cC#%")
    header = _find_header(records, note)
    body = list(records)
    promise = counted(header.edges, "hyperedge")
    promise += f" and {counted(header.vertex_weights, 'vertex weight')}" * bool(header.vertex_weights)
    check_length(body, header.edges + header.vertex_weights, header.line, promise)
    edges: dict[str, list[str]] = {}
    repeating = []
    for number, fields in body[: header.edges]:
        with Within(f"line {number}"):
            if not (listed := [parse_index(field, header.vertices) for field in fields[header.is_weighted :]]):
                raise InputError("a hyperedge has its weight but no vertices, so the line seems cut short")
        edges[str(len(edges) + 1)] = distinct = list(dict.fromkeys(listed))
        repeating += [number] * (len(distinct) < len(listed))
    for number, fields in body[header.edges :]:
        if len(fields) > 1 or not is_number(fields[0]):
            raise InputError(f"line {number}: expected one vertex weight, not {quote(' '.join(fields))}")
    if repeating:
        note(
            f"{counted(len(repeating), 'hyperedge')} with a vertex twice, first on line {repeating[0]}: it counts once"
        )
    if header.vertex_weights:
        note(f"{counted(header.vertex_weights, 'vertex weight')} left out: a matching is weighed by its hyperedges")
    cells = [fields[0] if header.is_weighted else "1" for _, fields in body[: header.edges]]
    weights = parse_weights(cells, [number for number, _ in body[: header.edges]], decimal, note)
    return hypergraph_matching(edges, dict(zip(edges, weights, strict=True)))


def _find_header(records: Iterator[tuple[int, list[str]]], note: Note) -> _Header:
    titles: list[int] = []
    for number, fields in records:
        if fields[0].lower() == "p" or is_number(fields[0]):
            note_titles(titles, "the header", note)
            with Within(f"line {number}"):
                return _parse_header(number, fields)
        titles.append(number)
    raise InputError(
        f"there is no header 'E V [fmt]' or 'p hs N M'; if this is not a hypergraph, give {keyword('format')}"
    )


def _parse_header(number: int, fields: list[str]) -> _Header:
    match [field.lower() for field in fields]:
        case ["p", "hs", n, m]:
            code = ""
        case [m, n, *fmt] if (code := "".join(fmt).lstrip("0")) in ("", "1", "10", "11") and len(fmt) < 2:
            pass
        case _:
            raise InputError(
                f"expected 'E V', 'E V fmt' with fmt 0, 1, 10 or 11, or 'p hs N M', not {quote(' '.join(fields))}"
            )
    edges, vertices = parse_count(m, "the number of hyperedges"), parse_count(n, "the number of vertices")
    return _Header(number, edges, vertices, code.endswith("1"), vertices * (len(code) == 2))
