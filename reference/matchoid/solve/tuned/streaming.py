"""The tuned twin of Algorithm 2. After each arrival it keeps exactly what `StreamingRepSet` does.

An arrival changes nothing unless some call of Guess on R would pick it: one whose pick is lighter, or whose Y is empty,
and whose flats do not span it. So the twin remembers those calls, and rebuilds only for an arrival that one takes.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from typing import Generic

from matchoid.algorithms.bounds import gamma
from matchoid.algorithms.repset import Weight
from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid
from matchoid.model.numbers import Number
from matchoid.solve.limit import AFFORDABLE_TREE, Limit
from matchoid.solve.tuned.flats import Flats
from matchoid.solve.tuned.repset import lazy_calls, lazy_rep_set


class LazyStream(Generic[E]):
    """`R` holds the kept elements in arrival order, with their weights, and is replaced whenever it changes.

    If there is a `floor`, no arrival of that weight or less can be kept. It holds only R and subsets of R.
    """

    def __init__(self, M: Matchoid[E], k: int, limit: Limit) -> None:
        self.M, self.k, self.limit = M, k, limit
        self.R: dict[E, Number] = {}
        self.floor: Number | None = None
        self._calls = _Calls(M, k, self.R, limit) if M.ell > 1 and gamma(M.ell, k) <= AFFORDABLE_TREE else None

    def arrive(self, e: E, weight: Number) -> None:
        if self.k == 0 or (self.floor is not None and weight <= self.floor):
            return
        if self._calls is not None and not self._calls.would_pick(e, weight):
            return
        w = {**self.R, e: weight}
        if self.M.ell == 1:
            self._exchange(e, w)
        elif self._calls is None:  # the tree is too large to remember
            self._keep(w, set(lazy_rep_set(self.M, w.__getitem__, self.k, list(w), self.limit)))
        else:
            self._calls = _Calls(self.M, self.k, w, self.limit)
            self._keep(w, self._calls.picks)
            self.floor = self._calls.floor

    def _exchange(self, e: E, w: dict[E, Number]) -> None:
        """For ℓ = 1 RepSet is greedy. It drops the element that closes a circuit, or else the one that is too many."""
        self.limit.check()
        (i,) = self.M.matroids_of(e)
        order = sorted(w, key=w.__getitem__, reverse=True)
        part = [a for a in order[: self.k] if i in self.M.matroids_of(a)]
        if not self.M.is_independent(i, frozenset(part)):
            closing = bisect_left(
                range(len(part)), True, key=lambda j: not self.M.is_independent(i, frozenset(part[: j + 1]))
            )
            order.remove(part[closing])
        self._keep(w, set(order[: self.k]))
        self.floor = min(self.R.values()) if len(self.R) == self.k else None

    def _keep(self, w: dict[E, Number], kept: set[E]) -> None:
        if kept != self.R.keys():
            self.R = {a: weight for a, weight in w.items() if a in kept}


def lazy_streaming_rep_set(
    M: Matchoid[E], w: Weight[E], k: int, stream: Iterable[E], limit: Limit | None = None
) -> tuple[E, ...]:
    """The twin of `streaming_rep_set`."""
    state = LazyStream(M, k, limit or Limit())
    for e in stream:
        state.arrive(e, w(e))
    return tuple(state.R)


class _Calls(Generic[E]):
    """The calls of Guess on a weighted set, numbered from the lightest pick up. A set of calls is a bit mask."""

    def __init__(self, M: Matchoid[E], k: int, w: dict[E, Number], limit: Limit) -> None:
        flats = Flats(M, w.__getitem__, list(w))
        calls = [(J, len(w) if pick is None else pick) for J, pick in lazy_calls(flats, k, limit, whole=True)]
        calls.sort(key=lambda call: -call[1])
        picks = [flats.element(pick) for _, pick in calls if pick < len(w)]
        self.M, self.picks = M, set(picks)
        self._weights, self._empty = list(map(w.__getitem__, picks)), len(calls) - len(picks)
        self.floor = self._weights[0] if picks and not self._empty else None
        self._calls_with: dict[Index, dict[frozenset[E], int]] = defaultdict(lambda: defaultdict(int))
        for number, (J, _) in enumerate(calls):
            for i, flat in J.items():
                self._calls_with[i][flat.basis] |= 1 << number

    def would_pick(self, e: E, weight: Number) -> bool:
        open_calls = (1 << self._empty + bisect_left(self._weights, weight)) - 1
        for i in self.M.matroids_of(e):
            for basis, calls in self._calls_with[i].items() if i in self._calls_with else ():
                if open_calls & calls and not self.M.is_independent(i, basis | {e}):
                    open_calls &= ~calls
                    if not open_calls:
                        return False
        return bool(open_calls) and not self.M.is_loop(e)
