"""One case against one implementation, from the first message to the outcome."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property
from hashlib import sha256
from time import perf_counter
from typing import Any, Literal, TypeAlias

from matchoid.conformance.binomial import tolerated
from matchoid.conformance.case import Case
from matchoid.conformance.problems.terms import Graph, Infeasible, Problem, in_own_terms
from matchoid.conformance.referee import BrokenRun, Kit, Referee, Skip, Stopped
from matchoid.conformance.shown_work import ShownResult, findings
from matchoid.formats.native.exact_json import format_number
from matchoid.judge.verdicts import Judge, Verdict
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import make_task

Implementation: TypeAlias = Callable[[dict[str, Any], Kit], Iterable[Any]]
"""From a `case` message and the kit to the ids of the result, or to a solution in the terms of the case's problem."""

Status: TypeAlias = Literal["passed", "failed", "error", "skipped", "known"]

GAVE_UP = "judging it took too long"


@dataclass(frozen=True)
class Outcome:
    """How a case ended.

    `said` is the answer in a problem's terms, `waited` the implementation's time for its last run, and `place` its
    position among the ids that its process `served`. A follow-up adds a `remark`, and either the `smallest` case that
    was found to go wrong in the same way, or the few earlier ones `after` which it does.
    """

    case: Case
    status: Status
    reason: str = ""
    verdict: Verdict | None = None
    answer: tuple[str, ...] | None = None
    seconds: float = 0
    smallest: "Outcome | None" = None
    shown: ShownResult | None = None
    said: list[Any] | None = None
    waited: float = 0
    served: Sequence[str] = ()
    place: int = 0
    after: tuple[Case, ...] = ()
    remark: str = ""

    @property
    def went_wrong(self) -> bool:
        return self.status in ("failed", "error")

    @property
    def has_evidence(self) -> bool:
        """An unexpected pass is a failure that has none."""
        return self.status == "error" or self.verdict is not None

    @property
    def timed_out(self) -> bool:
        return self.status == "error" and self.reason.startswith("timeout")

    @property
    def kind(self) -> tuple[str, ...]:
        """Failures of one kind have witnesses of one shape. Errors of one kind begin alike, and name one exception."""
        marks = [] if self.verdict is None else list(self.verdict.witness or ())
        if self.status == "error":
            marks = self.reason.split()[:2] + re.findall(r"(?m)^[\w.]+(?:Error|Exception)\b", self.reason)[-1:]
        return (self.case.task.name, self.status, *marks)

    @cached_property
    def findings(self) -> dict[str, Any]:
        """What the calls that came with a failed result say about it."""
        if self.shown is None or self.verdict is None:
            return {}
        return findings(self.case, self.shown, self.verdict.witness or {})


@dataclass(frozen=True)
class Trial:
    """Called with a case, it runs the implementation and judges it.

    A case that is not decided within `work_limit` seconds is skipped, but a randomized kernel has `grace` seconds more
    while it loses with more than a share ε of its seeds. A case that is not to be `judged` passes with any answer that
    keeps to the rules.
    """

    implementation: Implementation
    with_structure: bool = False
    ratio: Fraction = Fraction(1)
    work_limit: float | None = None
    judged: bool = True
    grace: float = 0

    def __call__(self, case: Case) -> Outcome:
        start = perf_counter()
        try:
            outcome = self._over_seeds(case)
        except WorkLimitError:
            outcome = Outcome(case, "skipped", GAVE_UP)
        return replace(outcome, seconds=perf_counter() - start)

    def _over_seeds(self, case: Case) -> Outcome:
        """A binomial test, which stops as soon as the remaining seeds cannot change it. Without an ε it has one run."""
        is_graph, limit = isinstance(case.problem, Graph), Limit(self.work_limit)
        task = make_task("max-weight", may_be_unlimited=True) if is_graph else case.task  # quicker than an idle k
        judge, epsilon = Judge(case.instance, task, limit, self.ratio), case.task.epsilon
        runs, allowed = (1, 0) if epsilon is None else (case.runs, tolerated(case.runs, epsilon, case.false_alarm))
        losses, seconds, verdict_on = 0, limit.seconds, cache(judge.verdict)
        for run in range(runs):
            limit.seconds = seconds + (self.grace if epsilon and losses > epsilon * run else 0)
            limit.check()
            seed = int.from_bytes(sha256(f"{case.id} {run}".encode()).digest()[:4]) >> 1
            outcome = self._run(case, judge, seed)
            if outcome.status != "passed" or not (self.judged or epsilon):
                return outcome
            if not (verdict := verdict_on(outcome.answer or ())):
                losses += 1
            if losses > allowed:
                if epsilon is not None:
                    luck = f"it lost the optimum with {losses} of {run + 1} seeds, at ε = {format_number(epsilon)}"
                    verdict = replace(verdict, reason=f"{luck}. With seed {seed}, {verdict.reason}", details=())
                if case.problem is not None:
                    verdict = self._retold(case.problem, verdict)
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
            if case.problem is not None:
                outcome = replace(outcome, said=(said := _heard(case.problem, result)))
                result = [f"e{j}" for j in case.problem.positions(said)]
            outcome = replace(outcome, answer=referee.accept(result), shown=shown)
        except Infeasible as fault:
            referee.foul = referee.foul or Verdict("fail", judge.claim, str(fault), fault.witness)
        except Skip as skip:
            outcome = Outcome(case, "skipped", str(skip))
        except BrokenRun as error:
            outcome = Outcome(case, "error", str(error))
        except Stopped:
            pass
        if referee.foul is None:
            return outcome
        return replace(outcome, status="failed", reason=referee.foul.reason, verdict=referee.foul)

    def _retold(self, problem: Problem, verdict: Verdict) -> Verdict:
        """The verdict on a solution that is not good enough, in the problem's terms."""
        if "O" not in (witness := verdict.witness or {}):
            return verdict
        other = f"the best weighs {witness['optimum']}" if "optimum" in witness else f"one weighs {witness['better']}"
        reason = f"its {problem.solution} weighs {witness['value']}, but {other}"
        promise = f", and the promised ratio is {format_number(self.ratio)}" * (self.ratio != 1)
        better = sorted(in_own_terms(problem, witness["O"]))
        return replace(verdict, reason=reason + promise, witness={**witness, problem.key: better})


def _heard(problem: Problem, result: object) -> list[Any]:
    try:
        return in_own_terms(problem, result)
    except InputError as error:
        raise BrokenRun(f"bad result: {error}") from None
