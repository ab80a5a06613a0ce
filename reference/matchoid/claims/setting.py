"""What the statements of Section 3 hold fixed."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, Generic

from matchoid.algorithms.repset import Call, MultiSet, guess_calls, rep_set
from matchoid.claims.reported import Reported, ReportedTree
from matchoid.claims.size import calls_of, require_small
from matchoid.model.counters import Queries
from matchoid.model.elements import E, in_order
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance, require_instance
from matchoid.model.matchoid import FREE, Index
from matchoid.model.matroid import rank
from matchoid.model.numbers import integer


class Setting(Generic[E]):
    """A matchoid M on X with weights w, a parameter k, a subset T (default: X), and a run of RepSet(T).

    The run is that of Algorithm 1, or else the `calls` of a Guess of your own (see `reported`).
    Spans are taken from the rank function here, as the paper defines them, and not the way the algorithms test them.
    """

    def __init__(
        self,
        instance: Instance[E],
        k: int,
        T: Sequence[E] | None = None,
        *,
        calls: Iterable[Mapping[str, Any]] | None = None,
    ) -> None:
        require_instance(instance)
        self.instance, self.k = instance, integer(k, "k")
        self.M, self.w, self.X = instance.matchoid, instance.weight, instance.elements
        T = self.X if T is None else in_order(T)
        if not all(isinstance(e, Hashable) for e in T):
            raise InputError("T must be a list of elements; give `calls` by keyword")
        self.T = tuple(dict.fromkeys(T))
        self._ranks: dict[tuple[Index, frozenset[E]], int] = {}
        self._is_reported = calls is not None
        if calls is not None:
            self.calls = self._calls_from(ReportedTree(calls))

    @cached_property
    def calls(self) -> list[Call[E]]:
        """The tree of calls to Guess, each call before its children."""
        self.instance.require_elements(self.T, "T")
        require_small(calls_of(self.M.ell, self.k, len(self.T)) * len(self.T), "the calls to Guess")
        return list(guess_calls(self.M, self.w, self.k, self.T))

    @cached_property
    def run(self) -> tuple[tuple[E, ...], int]:
        """RepSet(T), and the number of independence queries that it took. Reported calls count as none."""
        if self._is_reported:
            return self.instance.arrange(e for call in self.calls for e in call.picked), 0
        queries = Queries()
        return rep_set(queries.count_independence(self.M), self.w, self.k, self.T), queries.independence

    def calls_with(self, J: MultiSet[E]) -> Sequence[Call[E]]:
        """The calls that have this J. Algorithm 1 makes at most one."""
        return self._calls_by_J.get(frozenset(J.parts.items()), ())

    def makes(self, call: Call[E]) -> bool:
        """Whether the run has a call with this J, this Y and this pick."""
        return (call.Y, call.picked) in [(made.Y, made.picked) for made in self.calls_with(call.J)]

    def rank(self, i: Index, subset: frozenset[E]) -> int:
        if (i, subset) not in self._ranks:
            self._ranks[i, subset] = len(subset) if i is FREE else rank(self.instance.matroids[i], subset)
        return self._ranks[i, subset]

    def in_span(self, i: Index, subset: frozenset[E], e: E) -> bool:
        """Whether e ∈ span_i(subset)."""
        return i in self.M.matroids_of(e) and self.rank(i, subset | {e}) == self.rank(i, subset)

    def unspanned(self, J: MultiSet[E]) -> tuple[E, ...]:
        """The elements of T that no J_i spans."""
        J = MultiSet({i: self.M.part(i, J_i) for i, J_i in J.parts.items()})  # a wrong Guess may have left X_i
        return tuple(e for e in self.T if not any(self.in_span(i, J[i], e) for i in self.M.matroids_of(e)))

    def rest(self, i: Index, B: frozenset[E], b: E) -> frozenset[E]:
        """B_i − b."""
        return self.M.part(i, B) - {b}

    def blocking(self, B: frozenset[E], b: E, e: E) -> list[Index]:
        """The matroids i in which B_i − b spans e."""
        return [i for i in self.M.matroids_of(e) if self.in_span(i, self.rest(i, B, b), e)]

    def is_solution(self, subset: frozenset[E]) -> bool:
        """Whether a set is feasible and has at most k elements."""
        return len(subset) <= self.k and self.M.is_feasible(subset)

    def is_exchange(self, B: frozenset[E], b: E, e: E) -> bool:
        """Whether e can stand in for b: it is as heavy, it is not in B − b (erratum 1), and B − b + e is feasible."""
        return self.w(e) >= self.w(b) and e not in B - {b} and self.M.is_feasible(B - {b} | {e})

    def weighs_at_least(self, S: Iterable[E], O: Iterable[E]) -> bool:
        return sum(map(self.w, S)) >= sum(map(self.w, O))

    def call_from(self, reported: Reported[E], parent: Call[E] | None = None, i: Index = None) -> Call[E]:
        """A reported call. If it does not give its Y, that is the one which Proposition 3.2 says."""
        J, given = reported.J, reported.Y
        Y = self.unspanned(J) if given is None else tuple(e for e in dict.fromkeys((*self.T, *given)) if e in given)
        return Call(J, Y, reported.picked, parent, i)

    @cached_property
    def _calls_by_J(self) -> Mapping[frozenset[object], Sequence[Call[E]]]:
        found: dict[frozenset[object], list[Call[E]]] = {}
        for call in self.calls:
            found.setdefault(frozenset(call.J.parts.items()), []).append(call)
        return found

    def _calls_from(self, tree: ReportedTree[E]) -> list[Call[E]]:
        if tree.root is None and self.k > 0 and self.unspanned(MultiSet()):
            raise InputError("no call has an empty J, as the first call to Guess does")
        require_small(len(tree.calls) * len(self.T), "the calls to Guess")
        for call in tree.calls:
            self.instance.require_elements([*(e for _, e in call.pairs), *call.picked, *(call.Y or ())], "a call")
        made: dict[Reported[E] | None, Call[E]] = {}
        for call, parent, i in tree.walk():
            made[call] = self.call_from(call, made.get(parent), i)
        return [*made.values(), *(self.call_from(call) for call in tree.calls if call not in made)]
