"""A graph as a matchoid problem. Either way, each constraint is a uniform matroid of rank 1."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from matchoid.model.elements import E
from matchoid.model.families import UniformMatroid
from matchoid.model.instance import Instance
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


def at_most_one_of_each(
    groups: Mapping[Any, Iterable[E]], weights: Mapping[E, NumberLike], loops: Sequence[E] = ()
) -> Instance[E]:
    """Loops lie in a matroid of rank 0. The matroids come in the order that a converted file gives them."""
    name = "self loops"
    while name in groups:
        name += "'"
    matroids = {name: UniformMatroid(loops, 0)} if loops else {}
    matroids.update((i, UniformMatroid(groups[i], 1)) for i in sorted(groups, key=str))
    return Instance(weights, matroids, weights=weights)
