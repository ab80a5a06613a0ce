"""Cached spans for the tuned RepSet. Elements are named by their position in a list, and sets of them are bit masks."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from heapq import nlargest
from operator import attrgetter
from typing import Generic, TypeAlias

from matchoid.algorithms.repset import Weight
from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid

_TOP = 1024
_REACH = attrgetter("inside")


@dataclass(eq=False, slots=True)
class Flat(Generic[E]):
    """The span of `basis` in M_i, as far as it has been asked about. No question is asked twice.

    Clones outside the basis are all in the flat or all out of it, so `answers` is kept by their label.
    """

    i: Index
    basis: frozenset[E]
    label: Callable[[E], Hashable] | None
    inside: int = 0
    answers: dict[Hashable, bool] = field(default_factory=dict)
    covers: "dict[int, Flat[E]]" = field(default_factory=dict)  # by the element added


FlatSet: TypeAlias = dict[Index, Flat[E]]
"""The spans of the parts of J that are not empty."""


class Flats(Generic[E]):
    """All the flats that one run meets. `order` is T from the heaviest down, and the earlier of equals first.

    Of a long T only the top is sorted, until a scan gets past it.
    """

    def __init__(self, M: Matchoid[E], w: Weight[E], T: Sequence[E]) -> None:
        self.M, self._w, self._T = M, w, T
        self.order = nlargest(_TOP if len(T) > 32 * _TOP else len(T), T, key=w)
        self._bottoms: FlatSet[E] = {}
        self._clones: dict[tuple[Index, Hashable], int] = {}  # those that were met, by matroid and label

    def of(self, J: FlatSet[E], i: Index) -> Flat[E]:
        """The span of J_i."""
        return J.get(i) or self._bottoms.get(i) or self._bottoms.setdefault(i, Flat(i, frozenset(), self.M.clones(i)))

    def holds(self, flat: Flat[E], position: int) -> bool:
        """Whether the flat has this element of X_i."""
        if flat.inside >> position & 1:
            return True
        e = self.order[position]
        label = flat.label(e) if flat.label else position
        if label not in flat.answers:
            flat.answers[label] = not self.M.is_independent(flat.i, flat.basis | {e})
        if flat.answers[label]:
            flat.inside |= self._clones_with(flat.i, flat.label, position) if flat.label else 1 << position
        return flat.answers[label]

    def _clones_with(self, i: Index, label: Callable[[E], Hashable], position: int) -> int:
        """The known clones of an element, itself included. Once many have been met one by one, one pass finds all."""
        own, memberships = label(self.order[position]), self.M.memberships
        known = self._clones.get((i, own), 0)
        if not known >> position & 1:
            known |= 1 << position
            if 64 * known.bit_count() > len(self.order):
                known = int(
                    "".join(["1" if i in memberships(e) and label(e) == own else "0" for e in self.order])[::-1], 2
                )
            self._clones[i, own] = known
        return known

    def extend(self, flat: Flat[E], position: int) -> Flat[E]:
        """The span of a flat and one element outside it. If an earlier cover has the element, it is that cover."""
        if position not in flat.covers:
            wide = (c for c in flat.covers.values() if (c.inside & ~flat.inside).bit_count() > 1)
            same = next((cover for cover in wide if self.holds(cover, position)), None)
            basis = flat.basis | {self.order[position]}
            flat.covers[position] = same or Flat(flat.i, basis, flat.label, flat.inside | 1 << position)
        return flat.covers[position]

    def first_unspanned(self, J: FlatSet[E], skip: int) -> int | None:
        """The first element that no flat of J holds, among those outside the mask `skip`."""
        while (position := (skip ^ skip + 1).bit_length() - 1) < len(self._T):
            if position == len(self.order):
                self.order = sorted(self._T, key=self._w, reverse=True)
            flats = [self.of(J, i) for i in self.M.matroids_of(self.order[position])]
            flats.sort(key=_REACH, reverse=True)  # the one that reaches furthest is likeliest to hold it
            for flat in flats:
                if self.holds(flat, position):
                    skip |= flat.inside
                    break
            else:
                return position
        return None
