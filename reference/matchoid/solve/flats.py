"""Cached spans for the tuned RepSet. Elements are named by their position in a list, and sets of them are bit masks."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeAlias

from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid


@dataclass(eq=False, slots=True)
class Flat(Generic[E]):
    """The span of `basis` in M_i, as far as it has been asked about. No question is asked twice."""

    i: Index
    basis: frozenset[E]
    inside: int = 0
    outside: set[int] = field(default_factory=set)
    covers: "dict[int, Flat[E]]" = field(default_factory=dict)  # by the element added


FlatSet: TypeAlias = dict[Index, Flat[E]]
"""The spans of the parts of J that are not empty."""


class Flats(Generic[E]):
    """All the flats that one run meets."""

    def __init__(self, M: Matchoid[E], order: Sequence[E]) -> None:
        self.M, self.order = M, order
        self._bottoms: FlatSet[E] = {}

    def of(self, J: FlatSet[E], i: Index) -> Flat[E]:
        """The span of J_i."""
        return J.get(i) or self._bottoms.get(i) or self._bottoms.setdefault(i, Flat(i, frozenset()))

    def holds(self, flat: Flat[E], position: int) -> bool:
        """Whether the flat has this element of X_i."""
        if position in flat.outside:
            return False
        if not flat.inside >> position & 1:
            if self.M.is_independent(flat.i, flat.basis | {self.order[position]}):
                flat.outside.add(position)
                return False
            flat.inside |= 1 << position
        return True

    def extend(self, flat: Flat[E], position: int) -> Flat[E]:
        """The span of a flat and one element outside it. If an earlier cover has the element, it is that cover."""
        if position not in flat.covers:
            wide = (c for c in flat.covers.values() if (c.inside & ~flat.inside).bit_count() > 1)
            same = next((cover for cover in wide if self.holds(cover, position)), None)
            basis = flat.basis | {self.order[position]}
            flat.covers[position] = same or Flat(flat.i, basis, flat.inside | 1 << position)
        return flat.covers[position]

    def first_unspanned(self, J: FlatSet[E], skip: int) -> int | None:
        """The first element that no flat of J holds, among those outside the mask `skip`."""
        while (position := (~skip & skip + 1).bit_length() - 1) < len(self.order):
            for i in self.M.matroids_of(self.order[position]):
                if self.holds(flat := self.of(J, i), position):
                    skip |= flat.inside
                    break
            else:
                return position
        return None
