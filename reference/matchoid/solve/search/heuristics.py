"""Good solutions, found quickly and with no promise."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Generic

from matchoid.certificates.problem import Problem
from matchoid.model.elements import E
from matchoid.model.matchoid import Index
from matchoid.model.numbers import Number
from matchoid.solve.limit import Limit
from matchoid.solve.search.pieces import circuit


class LocalSearch(Generic[E]):
    """A solution that is changed in place."""

    def __init__(self, P: Problem[E], start: Iterable[E] = ()) -> None:
        self.P = P
        self.members: dict[E, None] = {}
        self._parts: dict[Index, dict[E, None]] = {}
        self._times: Counter[object] = Counter()  # how often each point is covered
        for e in start:
            self._add(e)

    def fill(self, order: Iterable[E]) -> "LocalSearch[E]":
        """Take each of these elements that fits."""
        for e in order:
            if len(self.members) == self.P.k:
                break
            if self.admits(e):
                self._add(e)
        return self

    def admits(self, e: E) -> bool:
        return e not in self.members and all(self._fits(i, e) for i in self.P.M.memberships(e))

    def polish(self, order: Sequence[E], limit: Limit) -> "LocalSearch[E]":
        """Bring in each element in turn, if it adds more than what must leave for it. z is taken as no limit."""
        for e in (e for e in order if e not in self.members):
            limit.check()
            if self._worth(e) <= 0 or self.P.M.is_loop(e):
                continue
            full = [i for i in self.P.M.memberships(e) if not self._fits(i, e)]
            crowds: list[Iterable[E]] = [circuit(self.P.M, i, list(self._parts[i]), e) for i in full]
            if not crowds and len(self.members) == self.P.k:
                crowds = [list(self.members)]
            gain, gone = self._worth(e), []
            self._add(e)
            for crowd in crowds:
                if not any(x in gone for x in crowd):
                    gone.append(x := min(crowd, key=self._worth, default=e))
                    gain -= self._worth(x)
                    self._remove(x)
            if gain <= 0:
                for x in gone:
                    self._add(x)
                self._remove(e)
        return self

    def _worth(self, e: E) -> Number:
        """What the set would gain by e, or lose without it."""
        if (c := self.P.coverage) is None:
            return self.P.w(e)
        alone, times = int(e in self.members), self._times
        return sum(c.weight(p) for p in c.points(e) if times.get(p, 0) == alone)

    def _fits(self, i: Index, e: E) -> bool:
        return self.P.M.oracle(i, frozenset([*self._parts.get(i, ()), e]))

    def _add(self, e: E) -> None:
        self.members[e] = None
        for i in self.P.M.memberships(e):
            self._parts.setdefault(i, {})[e] = None
        if self.P.coverage:
            self._times.update(self.P.coverage.points(e))

    def _remove(self, e: E) -> None:
        del self.members[e]
        for i in self.P.M.memberships(e):
            del self._parts[i][e]
        if self.P.coverage:
            self._times.subtract(self.P.coverage.points(e))
