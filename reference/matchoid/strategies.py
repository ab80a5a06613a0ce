"""Hypothesis strategies for matroids, matchoids and coverage instances. Elements are the integers from 0."""

from collections.abc import Sequence
from typing import Any

from hypothesis import strategies as st

from matchoid.exhaustive.matroids import TableMatroid, unlabelled_matroids
from matchoid.model import named
from matchoid.model.families import (
    ExplicitMatroid,
    GraphicMatroid,
    LaminarMatroid,
    PartitionMatroid,
    TransversalMatroid,
    UniformMatroid,
)
from matchoid.model.instance import Instance
from matchoid.model.linear import LinearMatroid
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import NumberLike

__all__ = ["coverage_instances", "matchoids", "matroids"]

_GROUP_PATHS = ((), ("a",), ("a", "b"), ("a", "b", "c"), ("a", "d"), ("e",))
_WEIGHTS = st.integers(-2, 9)
_POINT_WEIGHTS = st.integers(0, 9)


def matroids(elements: Sequence[int] = range(6)) -> st.SearchStrategy[Matroid[int]]:
    """Matroids of all seven families on these elements. On 8 or 9, they include ones that are not linear."""
    small = st.integers(0, 3)

    def each(values: st.SearchStrategy[Any]) -> st.SearchStrategy[dict[int, Any]]:
        return st.fixed_dictionaries(dict.fromkeys(elements, values))

    return st.one_of(
        st.builds(UniformMatroid, st.just(elements), st.integers(0, 4)),
        st.builds(_partition, each(small), st.dictionaries(small, small)),
        st.builds(
            LaminarMatroid, each(st.sampled_from(_GROUP_PATHS)), st.fixed_dictionaries(dict.fromkeys("abcde", small))
        ),
        st.builds(GraphicMatroid, each(st.tuples(st.integers(0, 4), st.integers(0, 4)))),
        st.builds(LinearMatroid, each(st.tuples(small, small, small)), st.sampled_from([2, 3, "Q"])),
        st.builds(TransversalMatroid, each(st.lists(small, max_size=3))),
        _explicit(elements) if len(elements) <= 9 else st.nothing(),
    )


def _partition(blocks: dict[int, int], capacities: dict[int, int]) -> Matroid[int]:
    return PartitionMatroid(blocks, {block: n for block, n in capacities.items() if block in blocks.values()})


@st.composite
def _explicit(draw: st.DrawFn, elements: Sequence[int]) -> Matroid[int]:
    names = tuple(draw(st.permutations(elements)))
    if len(names) <= 7:
        table = draw(st.sampled_from(unlabelled_matroids(len(names)))).table
        return ExplicitMatroid(names, TableMatroid(names, table).bases())
    source = named.vamos() if len(names) == 8 else named.non_pappus()
    return ExplicitMatroid(names, ([names[ord(e) - ord("a")] for e in basis] for basis in source.bases()))


@st.composite
def matchoids(
    draw: st.DrawFn, max_elements: int = 8, max_ell: int = 2, weights: st.SearchStrategy[NumberLike] = _WEIGHTS
) -> Instance[int]:
    """Weighted instances, with ties, loops, and elements in anything from none to `max_ell` of the matroids."""
    X = range(draw(st.integers(0, max_elements)))
    indices = range(draw(st.integers(1, 2 * max_ell)))
    homes = [draw(st.permutations(indices))[: max_ell - draw(st.integers(0, max_ell))] for _ in X]
    chosen = [draw(matroids([e for e in X if i in homes[e]])) for i in indices]
    return Instance(X, chosen, weights={e: draw(weights) for e in X})


@st.composite
def coverage_instances(
    draw: st.DrawFn,
    max_elements: int = 8,
    max_ell: int = 2,
    max_points: int = 6,
    point_weights: st.SearchStrategy[NumberLike] = _POINT_WEIGHTS,
) -> Instance[int]:
    """Matchoids whose elements cover up to three weighted points each, with empty and repeated sets."""
    base = draw(matchoids(max_elements, max_ell, st.just(1)))
    points = st.lists(st.integers(0, max_points - 1), max_size=3, unique=True)
    return Instance(
        base.elements,
        base.matroids,
        points={e: draw(points) for e in base.elements},
        point_weights={p: draw(point_weights) for p in range(max_points)},
    )
