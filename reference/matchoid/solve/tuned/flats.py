"""Cached spans for the tuned RepSet. Elements are named by their position in a list, and sets of them are bit masks."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from heapq import nlargest
from itertools import compress, count, repeat
from operator import attrgetter, contains, itemgetter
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
    """All the flats that one run meets. Positions count down from the heaviest of T, the earlier of equals first.

    Of a long T only the top is sorted, until a scan gets past it.
    """

    def __init__(self, M: Matchoid[E], w: Weight[E], T: Sequence[E]) -> None:
        self.M, self._T, self._weight_at = M, T, list(map(w, T)).__getitem__
        self._ranking = nlargest(_TOP if len(T) > 32 * _TOP else len(T), range(len(T)), key=self._weight_at)
        self._bottoms: FlatSet[E] = {}
        self._names: dict[int, Sequence[Index]] = {}  # X(e), for the elements that are known to be no loops
        self._clones: dict[tuple[Index, Hashable], int] = {}  # those that were met, by matroid and label

    def element(self, position: int) -> E:
        if position >= len(self._ranking):
            self._ranking = sorted(range(len(self._T)), key=self._weight_at, reverse=True)
        return self._T[self._ranking[position]]

    def of(self, J: FlatSet[E], i: Index) -> Flat[E]:
        """The span of J_i."""
        return J.get(i) or self._bottoms.get(i) or self._bottoms.setdefault(i, Flat(i, frozenset(), self.M.clones(i)))

    def holds(self, flat: Flat[E], position: int) -> bool:
        """Whether the flat has this element of X_i."""
        if flat.inside >> position & 1:
            return True
        e = self.element(position)
        label = flat.label(e) if flat.label else position
        if label not in flat.answers:
            flat.answers[label] = not self.M.is_independent(flat.i, flat.basis | {e})
        if flat.answers[label]:
            flat.inside |= self._clones_with(flat.i, flat.label, position) if flat.label else 1 << position
        return flat.answers[label]

    def _clones_with(self, i: Index, label: Callable[[E], Hashable], position: int) -> int:
        """The known clones of an element, itself included. Once many have been met one by one, one pass finds all."""
        own = label(self.element(position))
        known = self._clones.get((i, own), 0)
        if not known >> position & 1:
            known |= 1 << position
            if known.bit_count() > 2 + len(self._T) // 2048 and len(self._ranking) == len(self._T):
                digits = ["0"] * len(self._T)
                for j in compress(count(), map(contains, self._memberships, repeat(i))):
                    if label(self._T[j]) == own:
                        digits[j] = "1"
                known = int("".join(self._lightest_first(digits)), 2)
            self._clones[i, own] = known
        return known

    @cached_property
    def _lightest_first(self) -> Callable[[Sequence[str]], Iterable[str]]:
        return itemgetter(*reversed(self._ranking))

    @cached_property
    def _memberships(self) -> list[Sequence[Index]]:
        """In the order of T, which is that of memory, and so far quicker to go through."""
        return list(map(self.M.memberships, self._T))

    def extend(self, flat: Flat[E], position: int) -> Flat[E]:
        """The span of a flat and one element outside it. If an earlier cover has the element, it is that cover."""
        if position not in flat.covers:
            wide = (c for c in flat.covers.values() if (c.inside & ~flat.inside).bit_count() > 1)
            same = next((cover for cover in wide if self.holds(cover, position)), None)
            basis = flat.basis | {self.element(position)}
            flat.covers[position] = same or Flat(flat.i, basis, flat.label, flat.inside | 1 << position)
        return flat.covers[position]

    def first_unspanned(self, J: FlatSet[E], skip: int) -> int | None:
        """The first element that no flat of J holds, among those outside the mask `skip`."""
        while (position := (skip ^ skip + 1).bit_length() - 1) < len(self._T):
            names = self._names.get(position) or self.M.matroids_of(self.element(position))
            flats = [J[i] for i in names if i in J] if position in self._names else [self.of(J, i) for i in names]
            if len(flats) > 1:
                flats.sort(key=_REACH, reverse=True)  # the one that reaches furthest is likeliest to hold it
            for flat in flats:
                if self.holds(flat, position):
                    skip |= flat.inside
                    break
            else:
                self._names[position] = names
                return position
        return None
