"""Algorithm 4: StreamingMaxCoverage for one coloring, and its offline form."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Generic, TypeAlias

from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.algorithms.streaming import StreamingRepSet
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E, subsets
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number

Coloring: TypeAlias = Callable[[Point], int]
"""h : U → {0, ..., z̄ − 1}."""

Colors: TypeAlias = tuple[int, ...]
"""A set C of colors, in increasing order."""

PointWeight: TypeAlias = Callable[[Point], Number]


class StreamingMaxCoverage(Generic[E]):
    """A running instance of Algorithm 4. `points` has, for each kept element, its heaviest point of each color."""

    def __init__(self, M: Matchoid[E], z: int, w: PointWeight, h: Coloring, rep_set: RepSet[E] = rep_set) -> None:
        self.w, self.h = w, h
        self.streams = {C: StreamingRepSet(M, z, rep_set) for C in subsets(range(color_count(z)))}
        self.points: dict[E, Mapping[int, Point]] = {}

    def arrive(self, e: E, points: Iterable[Point]) -> None:
        """The body of the main loop."""
        held = {**self.points, e: heaviest_of_each_color(points, self.w, self.h)}
        for C, w_C in color_weights(held[e], self.w):
            self.streams[C].arrive(e, w_C)
        self.points = {a: held[a] for stream in self.streams.values() for a in stream.R}

    @property
    def kernel(self) -> frozenset[E]:
        """The union of all the sets R_C."""
        return frozenset(self.points)


def color_rep_sets(
    M: Matchoid[E], coverage: Coverage[E], z: int, h: Coloring, X: Sequence[E], rep_set: RepSet[E] = rep_set
) -> dict[Colors, tuple[E, ...]]:
    """The offline form (Theorem 5.3): R_C = RepSet(X_C) under w_C, for every C whose X_C is not empty."""
    w = coverage.weight
    weights = {e: dict(color_weights(heaviest_of_each_color(coverage.points(e), w, h), w)) for e in X}

    def R(C: Colors) -> tuple[E, ...]:
        w_C = {e: own[C] for e, own in weights.items() if C in own}  # on X_C
        return rep_set(M, w_C.__getitem__, z, tuple(w_C))

    return {C: R(C) for C in dict.fromkeys(C for own in weights.values() for C in own)}


def color_count(z: int) -> int:
    """z̄, the least power of two that is at least z."""
    return 1 << max(z - 1, 0).bit_length()


def heaviest_of_each_color(points: Iterable[Point], w: PointWeight, h: Coloring) -> dict[int, Point]:
    """Discard all points but the heaviest of each color."""
    return {h(p): p for p in sorted(points, key=w)}  # a heavier point overwrites a lighter one


def color_weights(heaviest: Mapping[int, Point], w: PointWeight) -> Iterator[tuple[Colors, Number]]:
    """(C, w_C(e)) for each C ⊆ h(e)."""
    return ((C, sum(w(heaviest[c]) for c in C)) for C in subsets(sorted(heaviest)))
