"""A graph as a matchoid problem. Either way, each constraint is a uniform matroid of rank 1."""

from collections import defaultdict
from collections.abc import Callable, Container, Hashable, Iterable, Mapping, Sequence
from itertools import chain
from numbers import Number
from typing import Any

from matchoid.model.arguments import as_flag, require_call
from matchoid.model.elements import E
from matchoid.model.errors import InputError, warn
from matchoid.model.families import UniformMatroid
from matchoid.model.graph import Graph
from matchoid.model.instance import Instance, with_origin
from matchoid.model.lookalikes import twins_between
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import NumberLike, shown


def hypergraph_matching(
    edges: Mapping[E, Iterable[Hashable]], weights: Mapping[E, NumberLike], loops: Sequence[E] = ()
) -> Instance[E]:
    """The elements are the keys of `weights`, and each vertex is a matroid."""
    stars = defaultdict(list)
    for e, ends in edges.items():
        for v in ends:
            stars[v].append(e)
    return at_most_one_of_each(stars, weights, loops)


def from_networkx(
    graph: Any, weight: Hashable | Callable[..., NumberLike | None] = "weight", *, independent_set: bool = False
) -> Instance[Any]:
    """A NetworkX graph as a matching problem on its edges `(u, v)`, or `(u, v, key)` in a multigraph.

    With `independent_set`, the elements are its nodes, and no two that are adjacent may be chosen. Directions are
    ignored. A self loop is in no matching, and its node in no independent set.

    `weight` names the attribute of an element, which is 1 where it is missing, and None gives weights of 1. It may be
    a function of `(u, v, attributes)`, or of `(node, attributes)`, which returns None to leave the element out.
    """
    if isinstance(graph, type) or not (hasattr(graph, "nodes") and isinstance(getattr(graph, "edges", None), Mapping)):
        raise InputError(f"`graph` must be a NetworkX graph, such as networkx.Graph(edges), not {shown(graph)}")
    if any(isinstance(v, tuple) for v in graph) and (plain := {v: v.item() for v in graph if _is_numpy_number(v)}):
        from networkx import relabel_nodes  # type: ignore[import-untyped]

        graph = relabel_nodes(graph, plain)  # NumPy compares a number with a tuple item by item
    if as_flag(independent_set, "`independent_set`"):
        weights = _weights(dict(graph.nodes.items()), weight, "node")
        pairs: dict[frozenset[Hashable], tuple[Hashable, Hashable]] = {}
        for u, v, *_ in graph.edges:
            if u in weights and v in weights:
                pairs.setdefault(frozenset((u, v)), (u, v))
        loops = [pair[0] for ends, pair in pairs.items() if len(ends) == 1]
        return at_most_one_of_each({pair: pair for ends, pair in pairs.items() if len(ends) == 2}, weights, loops)
    edges = list(weights := _weights(dict(graph.edges.items()), weight, "edge"))
    loops = [e for e in edges if e[0] == e[1]]
    instance = hypergraph_matching({e: e[:2] for e in edges if e[0] != e[1]}, weights, loops)
    return with_origin(instance, graph=Graph(edges, [e[0] for e in edges], [e[1] for e in edges]))


def _is_numpy_number(value: object) -> bool:
    return isinstance(value, Number) and type(value).__module__ == "numpy"


def _weights(attributes: Mapping[Any, Mapping[Any, Any]], weight: Any, noun: str) -> dict[Any, NumberLike]:
    if callable(weight):
        form = "(u, v, attributes)" if noun == "edge" else "(node, attributes)"
        require_call(weight, form.count(",") + 1, f"`weight`, as a function, must take {form}")
        found = {e: weight(*(e[:2] if noun == "edge" else [e]), given) for e, given in attributes.items()}
        if found and all(w is None for w in found.values()):
            raise InputError(f"`weight` returned None for every {noun}; is a `return` missing?")
        return {e: w for e, w in found.items() if w is not None}
    if not isinstance(weight, Hashable) or isinstance(weight, bool):
        raise InputError(f"`weight` must be the name of an attribute, a function or None, not {shown(weight)}")
    if weight is not None and (without := [given for given in attributes.values() if weight not in given]):
        _check_absence(weight, without, len(without) == len(attributes), noun)
    return {e: given.get(weight, 1) for e, given in attributes.items()}


def _check_absence(weight: Hashable, without: list[Mapping[Any, Any]], is_nowhere: bool, noun: str) -> None:
    """Some elements lack the attribute. That is usual if the graph has no weights, or has them only here and there."""
    numeric = dict.fromkeys(key for given in without for key, value in given.items() if isinstance(value, Number))
    if twins := twins_between([weight], dict.fromkeys(chain.from_iterable(without))):
        if is_nowhere:
            raise InputError(f"no {noun} has the attribute {shown(weight)}; pass weight={shown(twins[1])}, or None")
        warn(f"some {noun}s weigh 1, as they have {shown(twins[1])} and not {shown(weight)}")
    elif is_nowhere and (numeric or weight != "weight"):
        others = f"weight={shown(next(iter(numeric)))} or " if numeric else ""
        warn(f"no {noun} has the attribute {shown(weight)}, so each weighs 1; pass {others}weight=None")


def at_most_one_of_each(
    groups: Mapping[Any, Iterable[E]], weights: Mapping[E, NumberLike], loops: Sequence[E] = ()
) -> Instance[E]:
    """No two elements of a group may be chosen, and no loop. The order of the matroids is that of a converted file."""
    matroids: dict[Any, Matroid[E]] = {name_of_loops(groups): UniformMatroid(loops, 0)} if loops else {}
    matroids.update((i, UniformMatroid(groups[i], 1)) for i in sorted(groups, key=str))
    return Instance(weights, matroids, weights=weights)


def name_of_loops(taken: Container[Any]) -> str:
    """For the matroid of rank 0 that holds the self loops."""
    name = "self loops"
    while name in taken:
        name += "'"
    return name
