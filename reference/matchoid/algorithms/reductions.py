"""Appendix A: four hard problems as matchoid problems, each with the map back."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic

from matchoid.model.coverage import Point
from matchoid.model.elements import E, in_order
from matchoid.model.errors import InputError
from matchoid.model.families import PartitionMatroid, UniformMatroid
from matchoid.model.instance import Instance
from matchoid.model.numbers import NumberLike


@dataclass(frozen=True)
class Reduction(Generic[E]):
    """An instance whose element number j stands for `originals[j]`."""

    instance: Instance[int]
    originals: tuple[E, ...]

    def back(self, solution: Iterable[int]) -> tuple[E, ...]:
        """The solution of the original problem that a feasible set stands for. It has the same value."""
        return tuple(self.originals[j] for j in solution)


def from_three_dimensional_matching(
    triples: Sequence[tuple[Hashable, Hashable, Hashable]],
) -> Reduction[tuple[Hashable, Hashable, Hashable]]:
    """One partition matroid a coordinate, so ℓ = 3. Feasible sets are sets of disjoint triples."""
    matroids = [PartitionMatroid({j: triple[axis] for j, triple in enumerate(triples)}) for axis in range(3)]
    return Reduction(Instance(range(len(triples)), matroids), tuple(triples))


def from_independent_set(
    vertices: Iterable[E], edges: Iterable[tuple[E, E]], weights: Mapping[E, NumberLike] | None = None
) -> Reduction[E]:
    """One matroid of rank 1 an edge, so ℓ is the largest degree. Feasible sets are independent sets."""
    V = in_order(vertices)
    numbered = {j: (weights or {}).get(v, 1) for j, v in enumerate(V)}
    return Reduction(Instance(range(len(V)), _edge_matroids(V, edges), weights=numbered), V)


def from_independent_set_as_coverage(vertices: Iterable[E], edges: Iterable[tuple[E, E]]) -> Reduction[E]:
    """The same matroids, and a point of its own for each vertex. Covering z points takes z independent vertices."""
    V = in_order(vertices)
    return Reduction(Instance(range(len(V)), _edge_matroids(V, edges), points={j: [j] for j in range(len(V))}), V)


def from_maximum_k_coverage(sets: Mapping[E, Iterable[Point]], k: int) -> Reduction[E]:
    """One uniform matroid of rank k, so ℓ = 1. Feasible sets are choices of at most k sets."""
    X = range(len(sets))
    return Reduction(Instance(X, [UniformMatroid(X, k)], points=dict(enumerate(sets.values()))), tuple(sets))


def _edge_matroids(V: Sequence[E], edges: Iterable[tuple[E, E]]) -> list[UniformMatroid[int]]:
    """A repeated edge adds nothing. A vertex with a self loop is adjacent to itself, so its matroid has rank 0."""
    number = {v: j for j, v in enumerate(V)}
    try:
        pairs = dict.fromkeys(frozenset((number[u], number[v])) for u, v in edges)
    except KeyError as error:
        raise InputError(f"an edge ends at {error.args[0]!r}, which is not a vertex") from None
    return [UniformMatroid(pair, len(pair) - 1) for pair in pairs]
