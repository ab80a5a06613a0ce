"""Coverage functions, explicit (Section 5) and behind a value oracle (Section 4)."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeAlias

from matchoid.model.elements import E
from matchoid.model.numbers import Number

Point: TypeAlias = Hashable

ValueOracle: TypeAlias = Callable[[frozenset[E]], int]
"""f(S), the number of points that S covers. It tells nothing else about them."""


@dataclass(frozen=True)
class Coverage(Generic[E]):
    """Elements as sets of weighted points.

    >>> coverage = Coverage({"a": "pq", "b": "qr"}, {"r": 5})
    >>> coverage.value("ab", z=2), coverage.value_oracle()(frozenset("ab"))
    (6, 3)
    """

    point_lists: Mapping[E, Sequence[Point]]
    point_weights: Mapping[Any, Number]

    def points(self, e: E) -> Sequence[Point]:
        """P(e)."""
        return self.point_lists.get(e, ())

    def covered(self, subset: Iterable[E]) -> frozenset[Point]:
        """P(S)."""
        return frozenset(p for e in subset for p in self.points(e))

    def weight(self, p: Point) -> Number:
        """w(p), which is 1 unless given."""
        return self.point_weights.get(p, 1)

    def heaviest(self, subset: Iterable[E], z: int) -> list[Point]:
        """The z heaviest points of P(S), or all of them if there are fewer."""
        return sorted(self.covered(subset), key=lambda p: (-self.weight(p), self.numbers[p]))[:z]

    def value(self, subset: Iterable[E], z: int) -> Number:
        """The objective of Maximum (M,z)-Coverage: the weight of the z heaviest points of P(S)."""
        return sum(map(self.weight, self.heaviest(subset, z)))

    def value_oracle(self) -> ValueOracle[E]:
        """The unweighted coverage function, as a plain function that hides the points."""
        return lambda subset: len(self.covered(subset))

    @cached_property
    def numbers(self) -> Mapping[Point, int]:
        """The universe as 0, ..., m − 1, in order of first appearance. Hash functions act on these numbers."""
        universe = dict.fromkeys(p for points in self.point_lists.values() for p in points)
        return {p: number for number, p in enumerate(universe)}
