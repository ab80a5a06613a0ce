"""Algorithm 4: StreamingMaxCoverage for one coloring, and its offline form."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Generic, TypeAlias

from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.algorithms.streaming import StreamingRepSet
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E, subsets
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number

Coloring: TypeAlias = Callable[[Point], int]
"""h : U → {0, ..., z̄ − 1}."""

Colors: TypeAlias = frozenset[int]
"""A set C of colors."""

PointWeight: TypeAlias = Callable[[Point], Number]


@dataclass(frozen=True)
class StreamingMaxCoverage(Generic[E]):
    """The state of Algorithm 4. `streams` has R_C for each C that some element has had, and the others are empty.

    `points` has, for each kept element, its heaviest point of each color.
    """

    M: Matchoid[E]
    z: int
    w: PointWeight
    h: Coloring
    rep_set: RepSet[E]
    streams: Mapping[Colors, StreamingRepSet[E]] = field(default_factory=dict)
    points: Mapping[E, Mapping[int, Point]] = field(default_factory=dict)

    def after(self, e: E, points: Collection[Point]) -> StreamingMaxCoverage[E]:
        """The body of the main loop."""
        held = {**self.points, e: heaviest_of_each_color(points, self.w, self.h)}
        empty = StreamingRepSet(self.M, self.z, self.rep_set)
        fed = {C: self.streams.get(C, empty).after(e, w_C) for C, w_C in color_weights(held[e], self.w).items()}
        streams = {**self.streams, **fed}
        return replace(self, streams=streams, points={a: held[a] for R_C in streams.values() for a in R_C.R})

    @property
    def kernel(self) -> frozenset[E]:
        """The union of all the sets R_C."""
        return frozenset(self.points)


def color_rep_sets(
    M: Matchoid[E], coverage: Coverage[E], z: int, h: Coloring, X: Sequence[E], rep_set: RepSet[E] = rep_set
) -> dict[Colors, tuple[E, ...]]:
    """The offline form (Theorem 5.3): R_C = RepSet(X_C) under w_C, for every C whose X_C is not empty."""
    w = coverage.weight
    weights = {e: color_weights(heaviest_of_each_color(coverage.points(e), w, h), w) for e in X}

    def R(C: Colors) -> tuple[E, ...]:
        w_C = {e: own[C] for e, own in weights.items() if C in own}  # on X_C
        return rep_set(M, w_C.__getitem__, z, tuple(w_C))

    return {C: R(C) for C in {C for own in weights.values() for C in own}}


def color_count(z: int) -> int:
    """z̄, the least power of two that is at least z."""
    return 1 << max(z - 1, 0).bit_length()


def heaviest_of_each_color(points: Collection[Point], w: PointWeight, h: Coloring) -> dict[int, Point]:
    """Discard all points but the heaviest of each color."""
    return {c: max((p for p in points if h(p) == c), key=w) for c in {h(p) for p in points}}


def color_weights(heaviest: Mapping[int, Point], w: PointWeight) -> dict[Colors, Number]:
    """w_C(e) for each C ⊆ h(e)."""
    return {frozenset(C): sum(w(heaviest[c]) for c in C) for C in subsets(tuple(heaviest))}
