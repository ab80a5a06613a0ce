"""GML. A vertex is named by its label, or by its id unless all have labels of their own."""

import re
from typing import Any

from matchoid.formats.text.messages import Note

_TOKEN = re.compile(r'"[^"]*"|#.*|(?P<graph>\bgraph\s*\[)|[A-Za-z]\w*|(?P<number>[+-]?\.?\d[\w.+-]*)')


def parse_gml(networkx: Any, text: str, note: Note) -> Any:
    graph = networkx.parse_gml(_TOKEN.sub(_prepared, text).split("\n"), label=None)
    labels = {v: str(given["label"]) for v, given in graph.nodes.items() if given.get("label")}
    if len(set(labels.values())) < len(graph):
        if labels:
            note("not every vertex has a label of its own, so all are named by their ids")
        labels = {v: str(v) for v in graph}
    return networkx.relabel_nodes(graph, labels)


def _prepared(token: re.Match[str]) -> str:
    """Edges may repeat and keep the order of their ends. A number stays text, or 1e-5 would be read as 1."""
    if token["graph"]:
        return f"{token[0]} directed 1 multigraph 1 "
    return f'"{token[0]}"' if token["number"] else token[0]
