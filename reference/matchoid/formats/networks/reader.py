"""From the graph that NetworkX has parsed to an instance."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

from matchoid.formats.named_graphs import independent_set_instance, matching_instance
from matchoid.formats.networks.gml import parse_gml
from matchoid.formats.networks.graphml import parse_graphml
from matchoid.formats.networks.pajek import parse_pajek
from matchoid.formats.tables.attributes import weight_key
from matchoid.formats.tables.column_names import WEIGHT, folded
from matchoid.formats.text.messages import Note, counted, quote
from matchoid.formats.text.numerals import parse_number
from matchoid.formats.text.options import Options
from matchoid.formats.text.printable import printable
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number

_PARSERS = {"graphml": ("GraphML", parse_graphml), "gml": ("GML", parse_gml), "pajek": ("Pajek", parse_pajek)}


def read_network(format: str, text: str, options: Options, note: Note) -> Instance[str]:
    graph = _parse(format, text, note)
    edges = list(graph.edges(data=True))
    sources, targets = [u for u, _, _ in edges], [v for _, v, _ in edges]
    if options.independent_set:
        nodes = [(f"vertex {quote(v)}", _as_text(given)) for v, given in graph.nodes.items()]
        key = next((key for _, given in nodes for key in given if folded(key) in WEIGHT), None)
        weights = _weights(nodes, key, "vertex", note)
        return independent_set_instance(dict(zip(graph, weights, strict=True)), sources, targets, note)
    named = [(f"the edge {quote(f'{u}--{v}')}", _as_text(given)) for u, v, given in edges]
    key = weight_key([given for _, given in named], options.columns, note)
    return matching_instance(_weights(named, key, "edge", note), sources, targets, note)


def _parse(format: str, text: str, note: Note) -> Any:
    """A directed multigraph whose nodes are strings."""
    title, parse = _PARSERS[format]
    try:
        networkx = import_module("networkx")
    except ImportError:
        raise InputError(
            f"{title} is read through NetworkX: pip install networkx, or install matchoid with its extra `networkx`"
        ) from None
    try:
        return parse(networkx, text, note)
    except (InputError, MemoryError, Warning):
        raise
    except Exception as error:  # on a damaged file, its parsers raise errors of any type
        raise InputError(f"it is not valid {title}, or is cut short: {printable(str(error)[:200])}") from None


def _as_text(attributes: Mapping[object, object]) -> dict[str, str]:
    return {str(key): str(value).strip() for key, value in attributes.items()}


def _weights(owners: list[tuple[str, dict[str, str]]], key: str | None, noun: str, note: Note) -> list[Number]:
    if key is None:
        return [1] * len(owners)
    if missing := [owner for owner, given in owners if key not in given]:
        note(f"{counted(len(missing), noun + ' weight')} missing, first that of {missing[0]}: such a weight is 1")
    return [parse_number(given.get(key, "1"), f"the weight of {owner}") for owner, given in owners]
