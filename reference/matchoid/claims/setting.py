"""What the statements of Section 3 hold fixed."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Generic

from matchoid.algorithms.repset import Call, guess_calls, rep_set
from matchoid.model.counters import Queries
from matchoid.model.elements import E
from matchoid.model.instance import Instance
from matchoid.model.matchoid import FREE, Index
from matchoid.model.matroid import rank


class Setting(Generic[E]):
    """A matchoid M on X with weights w, a parameter k, a subset T (default: X), and the run of RepSet(T).

    Spans are taken from the rank function here, as the paper defines them, and not the way the algorithms test them.
    """

    def __init__(self, instance: Instance[E], k: int, T: Sequence[E] | None = None) -> None:
        self.instance, self.k = instance, k
        self.M, self.w, self.X = instance.matchoid, instance.weight, instance.elements
        self.T = self.X if T is None else tuple(T)
        self._ranks: dict[tuple[Index, frozenset[E]], int] = {}

    @cached_property
    def calls(self) -> list[Call[E]]:
        """The tree of calls to Guess."""
        return list(guess_calls(self.M, self.w, self.k, self.T))

    @cached_property
    def run(self) -> tuple[tuple[E, ...], int]:
        """RepSet(T), and the number of independence queries that it took."""
        queries = Queries()
        return rep_set(queries.count_independence(self.M), self.w, self.k, self.T), queries.independence

    def rank(self, i: Index, subset: frozenset[E]) -> int:
        if (i, subset) not in self._ranks:
            self._ranks[i, subset] = len(subset) if i is FREE else rank(self.instance.matroids[i], subset)
        return self._ranks[i, subset]

    def in_span(self, i: Index, subset: frozenset[E], e: E) -> bool:
        """Whether e ∈ span_i(subset)."""
        return i in self.M.matroids_of(e) and self.rank(i, subset | {e}) == self.rank(i, subset)

    def rest(self, i: Index, B: frozenset[E], b: E) -> frozenset[E]:
        """B_i − b."""
        return self.M.part(i, B) - {b}

    def is_solution(self, subset: frozenset[E]) -> bool:
        """Whether a set is feasible and has at most k elements."""
        return len(subset) <= self.k and self.M.is_feasible(subset)

    def is_exchange(self, B: frozenset[E], b: E, e: E) -> bool:
        """Whether e can stand in for b: it is as heavy, it is not in B − b (erratum 1), and B − b + e is feasible."""
        return self.w(e) >= self.w(b) and e not in B - {b} and self.M.is_feasible(B - {b} | {e})

    def weighs_at_least(self, S: Iterable[E], O: Iterable[E]) -> bool:
        return sum(map(self.w, S)) >= sum(map(self.w, O))
