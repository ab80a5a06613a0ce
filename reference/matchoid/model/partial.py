"""A feasible set that a search grows one element at a time."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Generic

from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid


@dataclass(frozen=True)
class Partial(Generic[E]):
    """A feasible set, with its part in each matroid."""

    M: Matchoid[E]
    members: tuple[E, ...] = ()
    parts: Mapping[Index, frozenset[E]] = field(default_factory=dict)

    def part(self, i: Index) -> frozenset[E]:
        return self.parts.get(i, frozenset())

    def admits(self, e: E) -> bool:
        """Whether e is outside the set, and the set stays feasible with it."""
        return not any(self.M.spans(i, self.part(i), e) for i in self.M.matroids_of(e))

    def plus(self, e: E) -> "Partial[E]":
        grown = {i: self.part(i) | {e} for i in self.M.matroids_of(e)}
        return Partial(self.M, (*self.members, e), {**self.parts, **grown})
