"""The two optimization problems, as the checkers see them."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Generic

from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number


class Rejected(Exception):
    """A certificate or a witness does not show what it should. The message says where it goes wrong."""


def require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise Rejected(otherwise)


@dataclass(frozen=True)
class Problem(Generic[E]):
    """Max-coverage within X if there is a `coverage`, and else max-weight. A k or z of None is no limit."""

    M: Matchoid[E]
    X: Sequence[E]
    w: Callable[[E], Number]
    k: int | None = None
    coverage: Coverage[E] | None = None
    z: int | None = None

    @property
    def task(self) -> str:
        return "max-weight" if self.coverage is None else "max-coverage"

    @cached_property
    def members(self) -> frozenset[E]:
        return frozenset(self.X)

    @cached_property
    def holders(self) -> Mapping[Point, Sequence[E]]:
        """For each point, the elements that cover it."""
        holders: dict[Point, list[E]] = {}
        if self.coverage is not None:
            for e in self.X:
                for p in self.coverage.points(e):
                    holders.setdefault(p, []).append(e)
        return holders

    def value(self, S: Collection[E]) -> Number:
        if self.coverage is None:
            return sum(map(self.w, set(S)))
        return self.coverage.value(S, len(self.coverage.numbers) if self.z is None else self.z)

    def feasible_value(self, S: Collection[E]) -> Number:
        """The value of S, which must be a solution."""
        require(self.members.issuperset(S), "the set has something that is not an element")
        require(self.k is None or len(set(S)) <= self.k, "the set has more than k elements")
        require(self.M.is_feasible(S), "the set is not feasible")
        return self.value(S)
