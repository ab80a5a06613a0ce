"""Branch and bound for the feasible set whose z heaviest points weigh the most.

That objective is monotone and submodular, so the gains of single elements bound the gain of any set of them.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import islice
from math import inf
from typing import Generic

from matchoid.model.coverage import Coverage
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number
from matchoid.model.partial import Partial
from matchoid.solve.limit import Limit
from matchoid.solve.search.recursion import Recursive, unroll
from matchoid.solve.search.relaxation import Relaxation

_MOST_BITS = 4096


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
        self._bits: dict[E, int] = {}  # the same, where the points weigh the same and need only be counted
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
        if len(self._weights) <= _MOST_BITS and self._weights[:1] == self._weights[-1:]:
            self._bits = {e: sum(1 << r for r in own) for e, own in self._ranks.items()}
        return unroll(self._extend(Partial(self.M), frozenset(), list(self._ranks), min(k, len(self._ranks))))

    def _value(self, ranks: frozenset[int]) -> Number:
        return sum(map(self._weights.__getitem__, sorted(ranks)[: self.z]))

    def _values_above(self, least: Number, ranks: frozenset[int], candidates: Sequence[E]) -> list[tuple[E, Number]]:
        """Each candidate with which these points are worth more than `least`, and that worth."""
        if not self._bits:
            self.limit.spend(len(candidates) * (1 + len(ranks) // 40))
            return [(e, value) for e in candidates if (value := self._value(ranks | self._ranks[e])) > least]
        self.limit.spend(len(candidates) * (1 + len(self._weights) // 256) // 32)
        covered, bits, w = sum(1 << r for r in ranks), self._bits, self._weights[0]
        few = least // w if w else -1
        counted = [(e, count) for e in candidates if (count := (covered | bits[e]).bit_count()) > few]
        return [(e, value) for e, count in counted if (value := w * min(count, self.z)) > least]

    def _extend(
        self, S: Partial[E], ranks: frozenset[int], candidates: Sequence[E], room: int
    ) -> Recursive[tuple[E, ...]]:
        if room == 0:
            return
        value = self._value(ranks)
        grown = self._values_above(self.floor if room == 1 else -1, ranks, candidates)
        gain = {e: more - value for e, more in grown if S.admits(e)}
        order = sorted(gain, key=gain.__getitem__, reverse=True)
        for j, e in enumerate(order):
            gains = [gain[a] for a in islice(self._relaxation.greedy(S, _tail(order, j)), room)]
            self.limit.spend(8 + 2 * len(gains))
            if min(value + sum(gains), self._ceiling) <= self.floor:
                return
            if value + gain[e] > self.floor:
                yield (*S.members, e)
            if len(gains) > 1:
                needed = self.floor - value - sum(gains[:-1])  # the least gain with which an element can matter
                useful = order[j + 1 : bisect_left(order, -needed, key=lambda a: -gain[a])]
                yield self._extend(S.plus(e), ranks | self._ranks[e], useful, room - 1)


def _tail(order: Sequence[E], start: int) -> Iterator[E]:
    return map(order.__getitem__, range(start, len(order)))
