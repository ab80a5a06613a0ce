"""The route to an optimum. It is chosen by counted steps and never by the clock, so that results repeat.

A direct search goes first, with an allowance of steps. If that is not enough, a finder gives a solution and a proof,
and nothing that it says is believed until `certificates` has checked it.
"""

from collections.abc import Callable, Collection, Sequence
from contextlib import closing
from functools import cached_property, partial
from math import inf
from typing import TYPE_CHECKING, TypeVar

from matchoid.certificates.problem import Problem, Rejected, require
from matchoid.formats.text.reading import FilePath
from matchoid.model.elements import E
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number, shown
from matchoid.solve.limit import Limit
from matchoid.solve.search.direct import can_be_retraced, direct_optimum
from matchoid.solve.search.record import Record

if TYPE_CHECKING:
    from matchoid.certificates.proof import Proof
    from matchoid.solve.search.finders import Finder

R = TypeVar("R")

FIRST_STEPS, FIRST_STEPS_AN_ELEMENT, FIRST_STEPS_A_POINT = 1_500, 4, 24
"""About what a finder needs to start. A point counts once for each element that covers it."""
SECOND_STEPS = 4_000
"""Before HiGHS is loaded, where the direct search is promising. A large relaxation is worth more."""
PATIENT_STEPS = 400_000
"""A second or two."""
_FEW = 4


def no_matroid(sign: str) -> InputError:
    return InputError(f"{sign}, so an oracle is no matroid; test each of your own with check_axioms")


def checked(check: Callable[[], R]) -> R:
    """Run a checker on what a search of ours found."""
    try:
        return check()
    except Rejected as error:
        raise InputError(
            f"the checker rejected what the search found ({error}). Either an oracle is no matroid, "
            "which check_axioms can test, or this is a fault in matchoid"
        ) from None


class Optimizer(Record[E]):
    """The best solution that is known, and once it is known, a `bound` on all. The checker has accepted any `proof`."""

    def __init__(self, instance: Instance[E], P: Problem[E], limit: Limit, goal: Number = 0) -> None:
        super().__init__(P, goal)
        self.instance, self.limit = instance, limit
        self.bound: Number | None = None
        self.proof: Proof[E] | None = None
        self._is_direct = False

    @property
    def is_optimal(self) -> bool:
        return self.bound == self.value

    def solve(self, T: Sequence[E]) -> None:
        """Find an optimum, given a kernel T. Where the direct search would be quick, it is the one that it finds."""
        self.search(T)
        if self._is_direct:
            return
        first = self._finder.first_optimum(T, PATIENT_STEPS // 4)
        if first is not None and checked(partial(self.P.feasible_value, first)) == self.value:
            self.best = tuple(first)

    def search(self, T: Sequence[E], start: Collection[E] = (), stop_above: Number | None = None) -> None:
        """Bring the bound down to the best value or the goal. A value above `stop_above` soon ends the search."""
        self.offer(start)
        n, c = len(self.P.X), self.P.coverage
        for_points = min(FIRST_STEPS_A_POINT * sum(len(c.points(e)) for e in self.P.X), PATIENT_STEPS) if c else 0
        if self._search_directly(T, FIRST_STEPS + FIRST_STEPS_AN_ELEMENT * n + for_points):
            return
        if stop_above is not None or not self._finder.algorithm:
            self._finder.improve(start)
        turn = inf  # when the direct search goes again, as it is the better one for a few elements out of many
        if not self._finder.algorithm and self._finder.favors_direct_search():
            is_favored = len(self.best) <= _FEW or not can_be_retraced(self.P)
            steps = PATIENT_STEPS if is_favored else SECOND_STEPS + n * n // 100
            if steps > for_points and self._search_directly(T, min(steps, PATIENT_STEPS)):
                return
            turn = PATIENT_STEPS * (2 if is_favored else 1)
        begun = self.limit.steps
        with closing(self._finder.proofs()) as proofs:
            for proof in proofs:
                steps = self.limit.steps - begun
                if proof is not None:
                    self._accept(proof)
                elif stop_above is not None and self.value > stop_above and steps > PATIENT_STEPS:
                    return
                elif steps > turn:
                    if self._search_directly(T, steps if len(self.best) <= _FEW else steps // 4):
                        return
                    turn *= 4
        self._require_closed()

    def prove(self) -> "Proof[E]":
        """The proof of an optimum, however that was found."""
        if self.proof is None or not self.is_optimal:
            self.bound = None
            if not self._finder.algorithm:
                self._finder.improve(self.best)
            for proof in filter(None, self._finder.proofs()):
                self._accept(proof)
            self._require_closed()
            return proof
        return self.proof

    def write_certificate(self, path: FilePath, solution: Collection[E] | None = None) -> None:
        """For the best solution, or for another that is as good."""
        from matchoid.formats.native.certificates import Certificate, write_certificate

        P, proof = self.P, self.prove()
        S = self.instance.arrange(self.best if solution is None else solution)
        write_certificate(path, self.instance, Certificate(P.task, P.k, P.z, S, self.value, proof))

    def proved_bound(self) -> Number:
        """The best bound so far. If there is none, one that needs no query."""
        from matchoid.certificates.optimality import proved_bound
        from matchoid.solve.search.duals import heaviest_alone

        return proved_bound(self.P, heaviest_alone(self.P)) if self.bound is None else self.bound

    @cached_property
    def _finder(self) -> "Finder[E]":
        from matchoid.solve.search.finders import Finder

        return Finder(self, self.instance.matroids, self.limit)

    def _search_directly(self, T: Sequence[E], steps: int) -> bool:
        with self.limit.allowance(steps):
            P, S = self.P, direct_optimum(self.P, T, self.limit)
            if (value := P.value(S)) >= self.value:
                self.best, self.value, self.proof = S, value, self.proof if self.bound == value else None
                self.bound, self._is_direct = value, True
                return True
            if P.coverage is None or len(T) == len(P.X):  # and not a random kernel that lost the optimum
                raise no_matroid(f"a feasible set is worth {shown(self.value)}, above the optimum of {shown(value)}")
        return False

    def _accept(self, proof: "Proof[E]") -> None:
        from matchoid.certificates.optimality import proved_bound

        bound = checked(lambda: proved_bound(self.P, proof, self.limit.check))
        if checked(lambda: self.P.feasible_value(self.best)) > bound:
            raise no_matroid(f"a feasible set is worth {shown(self.value)}, above the proved bound of {shown(bound)}")
        self.bound, self.proof = bound, proof

    def _require_closed(self) -> None:
        is_closed = self.bound is not None and self.bound <= max(self.value, self.goal)
        checked(lambda: require(is_closed, "its bound is above the value of its solution"))
