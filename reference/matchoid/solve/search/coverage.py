"""Branch and bound for the feasible set whose z heaviest points weigh the most.

That objective is monotone and submodular, so the gains of single elements bound the gain of any set of them.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, takewhile
from math import inf
from typing import Generic

from matchoid.algorithms.recursion import Recursive, unroll
from matchoid.model.coverage import Coverage
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number
from matchoid.model.partial import Partial
from matchoid.solve.limit import Limit
from matchoid.solve.search.relaxation import Relaxation


def best_cover(
    M: Matchoid[E], coverage: Coverage[E], z: int, k: int | None, T: Sequence[E], limit: Limit
) -> tuple[E, ...]:
    """An optimum within T, of at most k elements.

    It searches the heaviest points first, and twice as many in each round. A good set among few points rules out the
    light ones, which could not beat it even with all the heaviest beside them.
    """
    search = CoverSearch(M, coverage, z, T, limit)
    best: tuple[E, ...] = ()
    searched = 0
    while z and searched < search.useful_points():
        searched = search.with_ties(2 * max(searched, z))
        for best in search.sets_above_floor(z if k is None else min(k, z), searched):
            search.floor = coverage.value(best, z)
    return best


class CoverSearch(Generic[E]):
    """The feasible subsets of T that are worth more than `floor`, which the caller may raise along the way."""

    def __init__(self, M: Matchoid[E], coverage: Coverage[E], z: int, T: Sequence[E], limit: Limit) -> None:
        self.M, self.z, self.limit = M, z, limit
        self.floor: Number = 0
        T = [e for e in T if coverage.points(e) and not M.is_loop(e)]
        ranking = coverage.heaviest(T, len(coverage.numbers))
        rank = {p: r for r, p in enumerate(ranking)}
        self._weights = list(map(coverage.weight, ranking))
        self._ceiling = sum(self._weights[:z])
        self._all_ranks = {e: sorted(map(rank.__getitem__, coverage.points(e)))[:z] for e in T}
        self._ranks: dict[E, frozenset[int]] = {}
        self._relaxation = Relaxation(M, T)

    def useful_points(self) -> int:
        """How many of the heaviest points can count in a set above the floor."""
        return bisect_left(self._weights, sum(self._weights[: self.z - 1]) - self.floor, key=lambda w: -w)

    def with_ties(self, count: int) -> int:
        """So many of the heaviest points, and those that weigh as much as the last of them."""
        return bisect_right(self._weights, -self._weights[:count][-1], key=lambda w: -w)

    def sets_above_floor(self, k: int, points: float = inf) -> Iterator[tuple[E, ...]]:
        """Each such set of 1 to k elements that all cover a useful point. Only so many heaviest `points` count."""
        points = min(points, self.useful_points())
        self._ranks = {
            e: frozenset(r for r in own if r < points) for e, own in self._all_ranks.items() if own[0] < points
        }
        return unroll(self._extend(Partial(self.M), frozenset(), list(self._ranks), min(k, len(self._ranks))))

    def _value(self, ranks: frozenset[int]) -> Number:
        return sum(map(self._weights.__getitem__, sorted(ranks)[: self.z]))

    def _extend(
        self, S: Partial[E], ranks: frozenset[int], candidates: Sequence[E], room: int
    ) -> Recursive[tuple[E, ...]]:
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
                yield (*S.members, e)
            if len(gains) > 1:
                needed = self.floor - value - sum(gains[:-1])  # the least gain with which an element can matter
                useful = list(takewhile(_gains_more_than(gain.__getitem__, needed), _tail(order, j + 1)))
                yield self._extend(S.plus(e), ranks | self._ranks[e], useful, room - 1)


def _tail(order: Sequence[E], start: int) -> Iterator[E]:
    return map(order.__getitem__, range(start, len(order)))


def _gains_more_than(gain: Callable[[E], Number], amount: Number) -> Callable[[E], bool]:
    return lambda e: gain(e) > amount
