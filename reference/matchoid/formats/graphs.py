"""A graph as a matchoid problem. Either way, each constraint is a uniform matroid of rank 1."""

from collections import defaultdict
from collections.abc import Container, Hashable, Iterable, Mapping, Sequence
from typing import Any

from matchoid.model.elements import E
from matchoid.model.families import UniformMatroid
from matchoid.model.graph import Graph
from matchoid.model.instance import Instance, with_origin
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import NumberLike


def hypergraph_matching(
    edges: Mapping[E, Iterable[Hashable]], weights: Mapping[E, NumberLike], loops: Sequence[E] = ()
) -> Instance[E]:
    """The elements are the keys of `weights`, and each vertex is a matroid."""
    stars = defaultdict(list)
    for e, ends in edges.items():
        for v in ends:
            stars[v].append(e)
    return at_most_one_of_each(stars, weights, loops)


def from_networkx(graph: Any, weight: str = "weight", *, independent_set: bool = False) -> Instance[Any]:
    """A NetworkX graph as a matching problem on its edges `(u, v)`, or `(u, v, key)` in a multigraph.

    With `independent_set`, the elements are its nodes, and no two that are adjacent may be chosen. `weight` names the
    attribute of an element, which is 1 where it is missing. Directions are ignored. A self loop is in no matching, and
    its node in no independent set.
    """
    edges = list(graph.edges)
    if independent_set:
        pairs = {(u, v): (u, v) for u, v, *_ in edges if u != v}
        loops = [u for u, v, *_ in edges if u == v]
        return at_most_one_of_each(pairs, dict(graph.nodes(data=weight, default=1)), loops)
    weights = {e: graph.edges[e].get(weight, 1) for e in edges}
    loops = [e for e in edges if e[0] == e[1]]
    instance = hypergraph_matching({e: e[:2] for e in edges if e[0] != e[1]}, weights, loops)
    return with_origin(instance, graph=Graph(edges, [e[0] for e in edges], [e[1] for e in edges]))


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
