"""The reader of `metis`: `N M [fmt [ncon]]`, then a line for each vertex that lists its neighbors."""

import re
from collections import Counter
from itertools import dropwhile
from typing import NamedTuple, TypeAlias

from matchoid.formats.named_graphs import independent_set_instance, matching_instance
from matchoid.formats.text.counts import check_length, note_titles, numbered, parse_count, parse_index
from matchoid.formats.text.messages import Note, Within, counted, quote
from matchoid.formats.text.options import Options
from matchoid.formats.text.weights import parse_weights
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number

_Arc: TypeAlias = tuple[str, str, Number]


class _Header(NamedTuple):
    """A vertex's line has `sizes` numbers, then `vertex_weights` numbers, then its neighbors."""

    n: int
    m: int
    sizes: int
    vertex_weights: int
    is_weighted: bool


def read_metis(text: str, options: Options, note: Note) -> Instance[str]:
    every = enumerate(map(str.split, text.rstrip().split("\n")), 1)
    records = [(number, fields) for number, fields in every if not fields or fields[0][0] not in "%#"]
    if not (body := list(dropwhile(lambda record: not (record[1] and record[1][0].isdigit()), records))):
        raise InputError("there is no header 'N M [fmt [ncon]]', which a METIS graph has")
    note_titles([number for number, fields in records[: -len(body)] if fields], "the header", note)
    start, fields = body.pop(0)
    with Within(f"line {start}"):
        header = _header(fields)
    while body and not body[-1][1]:
        body.pop()
    if len(body) > header.n or header.sizes or header.vertex_weights:  # else the last vertices may have no neighbors
        check_length(
            body, header.n, start, f"{header.n} vertices, each with one line, which is blank if it has no edge"
        )
    edges = _edges(_arcs(body, header, options.decimal, note), [number for number, _ in body])
    if len(edges) != header.m:
        raise InputError(f"line {start} declares {counted(header.m, 'edge')}, but the lines below it have {len(edges)}")
    sources, targets = [u for u, _, _ in edges], [v for _, v, _ in edges]
    if not options.independent_set:
        if header.vertex_weights:
            note("the vertex weights are left out: a matching is weighed by its edges")
        return matching_instance([w for *_, w in edges], sources, targets, note)
    if header.is_weighted:
        note("the edge weights are left out: an independent set is weighed by its vertices")
    if header.vertex_weights > 1:
        note(f"each vertex has {header.vertex_weights} weights, of which the first is taken")
    weights: dict[str, Number] = dict.fromkeys(numbered(header.n, len(body)), 1)
    if header.vertex_weights:
        cells = [fields[header.sizes] for _, fields in body]
        weights = dict(zip(weights, parse_weights(cells, [n for n, _ in body], options.decimal, note), strict=True))
    return independent_set_instance(weights, sources, targets, note)


def _header(fields: list[str]) -> _Header:
    fmt, ncon = (fields[2:3] or ["0"])[0], (fields[3:] or ["0"])[0]
    if not 2 <= len(fields) <= 4 or not re.fullmatch("0*[01]{1,3}", fmt):
        raise InputError(
            f"expected a METIS header 'N M [fmt [ncon]]', with up to three digits 0 or 1 as fmt, "
            f"not {quote(' '.join(fields))}"
        )
    sizes, has_weights, is_weighted = map(int, fmt.zfill(3)[-3:])
    if (count := parse_count(ncon, "ncon")) > 1 and not has_weights:
        raise InputError(f"ncon gives each vertex {count} weights, but the fmt {fmt} gives it none")
    n, m = parse_count(fields[0], "the number of vertices"), parse_count(fields[1], "the number of edges")
    return _Header(n, m, sizes, has_weights * max(count, 1), bool(is_weighted))


def _arcs(body: list[tuple[int, list[str]]], header: _Header, decimal: str | None, note: Note) -> list[_Arc]:
    """Each vertex with each of its neighbors, and the weight that its line gives."""
    skipped, step = header.sizes + header.vertex_weights, 1 + header.is_weighted
    ends, cells, places = [], [], []
    for u, (number, fields) in zip(map(str, range(1, len(body) + 1)), body, strict=True):
        with Within(f"line {number}"):
            if len(fields) < skipped or (len(fields) - skipped) % step:
                raise InputError(f"{counted(len(fields), 'number')} cannot be a vertex's line under the header's fmt")
            neighbors = [parse_index(field, header.n) for field in fields[skipped::step]]
            if u in neighbors:
                raise InputError(f"vertex {u} lists itself, but a METIS graph has no self loop and counts from 1")
        ends += [(u, v) for v in neighbors]
        cells += fields[skipped + 1 :: 2] if header.is_weighted else ["1"] * len(neighbors)
        places += [number] * len(neighbors)
    return [(u, v, w) for (u, v), w in zip(ends, parse_weights(cells, places, decimal, note), strict=True)]


def _edges(arcs: list[_Arc], lines: list[int]) -> list[_Arc]:
    """Each edge is listed at both of its ends, with one weight."""
    counts = Counter(arcs)
    for (u, v, w), count in counts.items():
        if counts[v, u, w] < count:
            raise InputError(
                f"line {lines[int(u) - 1]}: vertex {u} lists {v}, but {v} does not list {u} with the same weight; "
                "the file is cut short, has a line too many or too few, or is no METIS graph"
            )
    return [arc for arc in arcs if int(arc[0]) < int(arc[1])]
