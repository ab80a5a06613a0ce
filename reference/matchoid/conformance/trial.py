"""One case against one implementation, from the first message to the outcome."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from hashlib import sha256
from time import perf_counter
from typing import Any, Literal, TypeAlias

from matchoid.conformance.binomial import tolerated
from matchoid.conformance.case import Case
from matchoid.conformance.referee import BrokenRun, Kit, Referee, Skip, Stopped
from matchoid.conformance.shown_work import ShownResult, findings
from matchoid.formats.native.exact_json import format_number
from matchoid.judge.verdicts import Judge, Verdict
from matchoid.solve.limit import Limit

Implementation: TypeAlias = Callable[[dict[str, Any], Kit], Iterable[str]]
"""From a `case` message and the kit to the ids of the result."""

Status: TypeAlias = Literal["passed", "failed", "error", "skipped", "known"]


@dataclass(frozen=True)
class Outcome:
    """How a case ended. `smallest` is the outcome of the smallest case that was found to fail in the same way."""

    case: Case
    status: Status
    reason: str = ""
    verdict: Verdict | None = None
    answer: tuple[str, ...] | None = None
    seconds: float = 0
    smallest: "Outcome | None" = None
    shown: ShownResult | None = None

    @cached_property
    def findings(self) -> dict[str, Any]:
        """What the calls that came with a failed result say about it."""
        if self.shown is None or self.verdict is None:
            return {}
        return findings(self.case, self.shown, self.verdict.witness or {})


@dataclass(frozen=True)
class Trial:
    """Called with a case, it runs the implementation and judges it. The judges have no work limit here."""

    implementation: Implementation
    with_structure: bool = False
    ratio: Fraction = Fraction(1)

    def __call__(self, case: Case) -> Outcome:
        start = perf_counter()
        return replace(self._over_seeds(case), seconds=perf_counter() - start)

    def _over_seeds(self, case: Case) -> Outcome:
        """A binomial test, which stops as soon as the remaining seeds cannot change it. Without an ε it has one run."""
        judge, epsilon = Judge(case.instance, case.task, Limit(), self.ratio), case.task.epsilon
        runs, allowed = (1, 0) if epsilon is None else (case.runs, tolerated(case.runs, epsilon))
        losses = 0
        for run in range(runs):
            seed = int.from_bytes(sha256(f"{case.id} {run}".encode()).digest()[:4]) >> 1
            outcome = self._run(case, judge, seed)
            if outcome.status != "passed":
                return outcome
            if not (verdict := judge.verdict(outcome.answer or ())):
                losses += 1
            if losses > allowed:
                if epsilon is not None:
                    luck = f"it lost the optimum with {losses} of {run + 1} seeds, at ε = {format_number(epsilon)}"
                    verdict = replace(verdict, reason=f"{luck}. With seed {seed}, {verdict.reason}", details=())
                return replace(outcome, status="failed", reason=verdict.reason, verdict=verdict)
            if losses + runs - run - 1 <= allowed:
                break
        return Outcome(case, "passed")

    def _run(self, case: Case, judge: Judge[str], seed: int) -> Outcome:
        """One conversation. It has "passed" when it kept to the rules, and its answer is still to be judged."""
        referee = Referee(case, judge)
        outcome = Outcome(case, "passed")
        try:
            result = self.implementation(case.message(seed, self.with_structure), referee)
            shown = result if isinstance(result, ShownResult) else None
            outcome = replace(outcome, answer=referee.accept(result), shown=shown)
        except Skip as skip:
            outcome = Outcome(case, "skipped", str(skip))
        except BrokenRun as error:
            outcome = Outcome(case, "error", str(error))
        except Stopped:
            pass
        if referee.foul is None:
            return outcome
        return replace(outcome, status="failed", reason=referee.foul.reason, verdict=referee.foul)
