"""Branch and bound for the feasible set whose z heaviest points weigh the most.

That objective is monotone and submodular, so the gains of single elements bound the gain of any set of them.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice, takewhile
from typing import Generic

from matchoid.algorithms.recursion import Recursive, unroll
from matchoid.model.coverage import Coverage
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number
from matchoid.solve.limit import Limit
from matchoid.solve.partial import Partial, Relaxation


def best_cover(
    M: Matchoid[E], coverage: Coverage[E], z: int, k: int | None, T: Sequence[E], limit: Limit
) -> tuple[E, ...]:
    """An optimum within T, of at most k elements."""
    search = CoverSearch(M, coverage, z, T, limit)
    best: tuple[E, ...] = ()
    for best, value in search.sets_above_floor(z if k is None else min(k, z)):  # noqa: B007
        search.floor = value
    return best


class CoverSearch(Generic[E]):
    """The feasible subsets of T that are worth more than `floor`, which the caller may raise along the way."""

    def __init__(self, M: Matchoid[E], coverage: Coverage[E], z: int, T: Sequence[E], limit: Limit) -> None:
        self.M, self.z, self.limit = M, z, limit
        self.floor: Number = 0
        self.T = [e for e in T if coverage.points(e) and not M.is_loop(e)]
        ranking = coverage.heaviest(self.T, len(coverage.numbers))
        rank = {p: r for r, p in enumerate(ranking)}
        self._weights = list(map(coverage.weight, ranking))
        self._ceiling = sum(self._weights[:z])
        self._ranks = {e: frozenset(sorted(map(rank.__getitem__, coverage.points(e)))[:z]) for e in self.T}
        self._relaxation = Relaxation(M, self.T)

    def sets_above_floor(self, k: int) -> Iterator[tuple[tuple[E, ...], Number]]:
        """Each such set of 1 to k elements that all cover something, with its value."""
        return unroll(self._extend(Partial(self.M), frozenset(), self.T, min(k, len(self.T))))

    def _value(self, ranks: frozenset[int]) -> Number:
        return sum(map(self._weights.__getitem__, sorted(ranks)[: self.z]))

    def _extend(
        self, S: Partial[E], ranks: frozenset[int], candidates: Sequence[E], room: int
    ) -> Recursive[tuple[tuple[E, ...], Number]]:
        if room == 0:
            return
        value = self._value(ranks)
        gain = {e: self._value(ranks | self._ranks[e]) - value for e in candidates if S.admits(e)}
        order = sorted(gain, key=gain.__getitem__, reverse=True)
        for j, e in enumerate(order):
            self.limit.check()
            gains = [gain[a] for a in islice(self._relaxation.greedy(S, _tail(order, j)), room)]
            if min(value + sum(gains), self._ceiling) <= self.floor:
                return
            if value + gain[e] > self.floor:
                yield (*S.members, e), value + gain[e]
            if len(gains) > 1:
                needed = self.floor - value - sum(gains[:-1])  # the least gain with which an element can matter
                useful = list(takewhile(_gains_more_than(gain.__getitem__, needed), _tail(order, j + 1)))
                yield self._extend(S.plus(e), ranks | self._ranks[e], useful, room - 1)


def _tail(order: Sequence[E], start: int) -> Iterator[E]:
    return map(order.__getitem__, range(start, len(order)))


def _gains_more_than(gain: Callable[[E], Number], amount: Number) -> Callable[[E], bool]:
    return lambda e: gain(e) > amount
