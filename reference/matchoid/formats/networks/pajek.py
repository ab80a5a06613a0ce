"""Pajek. A vertex is named by its label, or by its number unless all have labels of their own."""

from collections.abc import Iterator
from typing import Any

from matchoid.formats.text.counts import numbered, parse_count, parse_index
from matchoid.formats.text.messages import Note, Within, quote
from matchoid.formats.text.reading import lines
from matchoid.model.errors import InputError

_SECTIONS = ("*vertices", "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")


def parse_pajek(networkx: Any, text: str, note: Note) -> Any:
    """NetworkX needs each vertex listed, and takes all that follows for single edges. So it is given just that."""
    section, row, sizes = "", 0, list[int]()
    vertices: dict[str, str] = {}
    arcs: list[str] = []
    for number, line in lines(text):
        fields = line.split()
        with Within(f"line {number}"):
            if line[0] in "%#" or (not sizes and fields[0].lower() != "*vertices"):
                continue
            if line[0] == "*":
                section, row = fields[0].lower(), 0
                if section not in _SECTIONS[bool(sizes) :]:
                    raise InputError(f"{quote(line)} is no part of one network; save the network alone, as a .net file")
                sizes = sizes or [parse_count(field, "the number of vertices") for field in fields[1:3] or [""]]
            elif section == "*vertices":
                v = parse_index(fields[0], sizes[0])
                vertices[v] = f"{v} {line[len(fields[0]) :] or v}"
            else:
                arcs += _arcs(section, fields, row := row + 1, sizes)
    if section == "*matrix" and row < sizes[-1]:
        raise InputError(f"the matrix has {row} of its {sizes[-1]} rows, so the file seems cut short")
    if not section.startswith(("*edges", "*arcs", "*matrix")):
        raise InputError("there is no '*Vertices N' with '*Edges' or '*Arcs' below it, as a whole Pajek file has")
    listed = [vertices.get(v) or f"{v} {v}" for v in numbered(sizes[0], len(vertices) + 2 * len(arcs))]
    graph = networkx.parse_pajek([f"*vertices {len(listed)}", *listed, "*arcs", *arcs])
    if len(graph) < len(listed):
        note("not every vertex has a label of its own, so all are named by their numbers")
        listed = [f"{v} {v}" for v in range(1, len(listed) + 1)]
        graph = networkx.parse_pajek([f"*vertices {len(listed)}", *listed, "*arcs", *arcs])
    return graph


def _arcs(section: str, fields: list[str], row: int, sizes: list[int]) -> Iterator[str]:
    """The weight is repeated as an attribute, which stays text."""
    n, first_side = sizes[0], sum(sizes[1:])
    if section == "*matrix":
        if len(fields) != n - first_side or row > (first_side or n):
            raise InputError("this row does not fit the size of the matrix, which the line '*Vertices' gives")
        pairs = [(str(row), str(j), [w]) for j, w in enumerate(fields, first_side + 1) if w.strip("0.")]
    elif section.endswith("list"):
        pairs = [(fields[0], v, []) for v in fields[1:]]
    elif len(fields) < 2:
        raise InputError(f"expected 'U V [W]', not {quote(fields[0])}")
    else:  # the weight may be left out before the attributes for drawing, such as `c Blue`
        pairs = [(fields[0], fields[1], [w for w in fields[2:3] if not (w.isalpha() and fields[3:])])]
    for u, v, weight in pairs:
        yield " ".join([parse_index(u, n), parse_index(v, n), *(f"1 weight {w}" for w in weight)])
