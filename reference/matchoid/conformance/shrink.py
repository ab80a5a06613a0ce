"""From a case that went wrong to a small one that goes wrong in the same way, by running it again and again."""

from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from time import monotonic
from typing import Any

from matchoid.conformance.case import Case
from matchoid.conformance.problems.simpler import GRAPH_STEPS, SET_STEPS
from matchoid.conformance.problems.terms import Graph
from matchoid.conformance.reduction import Step
from matchoid.conformance.simpler import STEPS
from matchoid.conformance.subject import Subject
from matchoid.conformance.trial import Outcome

_LEAST_WAIT, _LEAST_WAIT_FOR_A_HANG = 0.25, 0.05
_FIRST_MISSES = 12


class OutOfTime(Exception):
    """It ends a whole search."""


class _Fruitless(Exception):
    """It ends one step."""


def shrink(failure: Outcome, subject: Subject, seconds: float) -> tuple[Outcome, bool]:
    """The smallest failure found, and whether the search came to its end in time.

    The search waits only briefly for each answer, and its runs share a process. So what it finds is run once more,
    alone and with the whole timeout. If that passes, the search goes back a little, and on with more patience.
    """
    deadline, patience = monotonic() + seconds, 1
    while True:
        search = _Search(failure, subject, deadline, patience)
        with suppress(OutOfTime):
            search.run()
        back = 1
        while back <= len(search.found) and (again := subject.alone(search.found[-back])).kind != failure.kind:
            back *= 2
        if back <= len(search.found):
            failure = again
        if back == 1 or not search.finished:
            return failure, search.finished
        patience *= 4


class _Search:
    """A step is left after so many misses in a row, so that coarse cuts of every sort come before fine ones."""

    def __init__(self, failure: Outcome, subject: Subject, deadline: float, patience: int) -> None:
        self.failure, self.subject, self.deadline, self.patience = failure, subject, deadline, patience
        self.case, self.finished = failure.case, False
        self.found: list[Case] = []
        self._recent: deque[float] = deque([0], maxlen=8)
        self._tried: set[int] = set()
        self._misses, self._most_misses, self._left_early = 0, _FIRST_MISSES, False

    def run(self) -> None:
        """The steps in turn, until none helps. The last one, for the weights, waits until the others are stuck."""
        *others, last = self._steps()
        while not self.finished:
            before, self._left_early = _size(self.case), False
            if not (sum(map(self._helps, others)) or self._left_early):
                self.finished = not (self._helps(last) or self._left_early)
            if _size(self.case) > 0.9 * before:
                self._most_misses *= 2

    def _steps(self) -> Sequence[Step[Any]]:
        if self.case.problem is None:
            return STEPS
        return GRAPH_STEPS if isinstance(self.case.problem, Graph) else SET_STEPS

    def _helps(self, step: Step[Any]) -> bool:
        before, self._misses = self.case, 0
        with suppress(_Fruitless):
            if before.problem is None:
                step(before, self._fails)
            else:
                step(before.problem, lambda problem: self._fails(before.posing(problem)))
        return self.case is not before

    def _fails(self, case: Case) -> bool:
        if (left := self.deadline - monotonic()) <= 0:
            raise OutOfTime
        if (key := hash(repr(case.problem or (case.task, case.document)))) in self._tried:
            return False
        if self._misses == self._most_misses:
            self._left_early = True
            raise _Fruitless
        self._tried.add(key)
        self._misses += 1
        if self.patience > 1 and not self.failure.timed_out:
            self.subject.restart()
        outcome = self.subject.run(case, self._wait(case), work_limit=left, judged=self.failure.status == "failed")
        if not outcome.timed_out:
            self._recent.append(outcome.waited)
        if outcome.kind == self.failure.kind:
            self.case, self._misses = case, 0
            self.found.append(replace(case))  # a copy, which holds no parsed instance
        return self.case is case

    def _wait(self, case: Case) -> float:
        """Well above what recent answers took, and a part of what the failure took that falls with the size."""
        share = _size(case) / max(_size(self.failure.case), 200)
        if self.failure.timed_out:
            return self.patience * max(_LEAST_WAIT_FOR_A_HANG, 4 * max(self._recent), share * self.failure.waited / 20)
        return self.patience * max(_LEAST_WAIT, 4 * max(self._recent), 2 * max(share, 1 / 4) * self.failure.waited)


def _size(case: Case) -> int:
    return len(case.document["elements"])
