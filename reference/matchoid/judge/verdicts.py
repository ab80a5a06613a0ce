"""Verdicts on a finished answer. Each rests on the claim alone."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from math import inf
from typing import Any, Generic

from matchoid.algorithms import bounds
from matchoid.certificates.witnesses import confirm_unrepresented
from matchoid.formats.native.answers import as_printed
from matchoid.formats.native.exact_json import format_number
from matchoid.formats.text.reading import FilePath
from matchoid.judge.answers import elements_of, false_claim
from matchoid.judge.coverage_kernels import CoverageJudge, well_colored_top
from matchoid.judge.judgement import CLAIM_OF, Verdict
from matchoid.judge.solutions import judge_solution
from matchoid.judge.witness import WitnessSearch
from matchoid.model.elements import E
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.instance import Instance, require_instance
from matchoid.model.numbers import NumberLike
from matchoid.solve.limit import DEFAULT_SECONDS, Limit
from matchoid.solve.optima import PATIENT_STEPS, checked
from matchoid.solve.tasks import Task, make_task, require_place

__all__ = ["CLAIM_OF", "Judge", "Verdict", "check", "size_bound", "well_colored_top"]


def check(
    instance: Instance[E],
    answer: Iterable[Any],
    task: str,
    *,
    k: int | None = None,
    z: int | None = None,
    epsilon: NumberLike | None = None,
    seed: int | None = None,
    coloring: Mapping[Any, int] | None = None,
    work_limit: float | None = DEFAULT_SECONDS,
    value: NumberLike | None = None,
    certificate: FilePath | None = None,
) -> Verdict:
    """Judge an answer to a task. Any right answer passes, and the verdict is `undecided` only at the work limit.

    An answer to a `max-` task may claim a `value`. If it passes, its proof is written to the file `certificate`.

    >>> from matchoid import Instance, UniformMatroid
    >>> instance = Instance("ab", [UniformMatroid("ab", 2)], weights={"a": 2, "b": 1})
    >>> check(instance, ["a"], "repset", k=2).witness
    {'B': ['a', 'b'], 'b': 'b'}
    """
    require_instance(instance)
    job = make_task(task, k, z, epsilon, seed, coloring, may_be_unlimited=True)
    R = elements_of(answer, instance, task)
    if task == "color-coding" and coloring is None and seed is None:
        raise InputError("an answer to color-coding can be judged only with its coloring, or the seed that drew it")
    if value is not None and not task.startswith("max-"):
        raise InputError(f"the task {task} takes no value")
    require_place(certificate, job)
    limit = Limit(work_limit)
    limit.begin(f"judging an answer to {task}", "smaller parameters")
    judge, verdict = Judge(instance, job, limit), None
    lie = None if value is None else false_claim(judge.P, R, as_printed(value, "the claimed value"))
    try:
        with limit.allowance(inf if lie is None else PATIENT_STEPS):  # it fails, but a fault of its set says more
            verdict = judge.verdict(R, certificate if lie is None else None)
    except WorkLimitError as error:
        verdict = Verdict("undecided", judge.claim, str(error))
    if verdict is not None and verdict.verdict == "fail":
        return verdict if lie is None else replace(verdict, details=(*verdict.details, lie.reason))
    return next(found for found in (lie, verdict) if found is not None)


def size_bound(task: Task, ell: int) -> int | None:
    """The most elements that an answer may have. Theorem 5.2 leaves the constant open in its deterministic form."""
    match task.name:
        case "repset" | "streaming-repset":
            return bounds.gamma(ell, task.size)
        case "oracle-coverage":
            return bounds.oracle_kernel_size(ell, task.size)
        case "color-coding":
            return bounds.color_kernel_size(ell, task.size)
        case "coverage-kernel":
            return None if task.epsilon is None else bounds.random_kernel_size(ell, task.size, task.epsilon)
        case "max-weight":
            return task.size
    return task.cap


class Judge(Generic[E]):
    """Judges answers to one task on one instance. `ratio` is the share of the optimum that a solver must reach."""

    def __init__(self, instance: Instance[E], task: Task, limit: Limit, ratio: Fraction = Fraction(1)) -> None:
        self.instance, self.task, self.limit, self.ratio = instance, task, limit, ratio
        self.M, self.X, self.claim = limit.watch(instance.matchoid), instance.elements, CLAIM_OF[task.name]
        self.bound, self.P = size_bound(task, instance.ell), task.problem(instance, self.M)

    def verdict(self, answer: Iterable[E], certificate: FilePath | None = None) -> Verdict:
        """A pass or a fail. At the work limit it raises `WorkLimitError`."""
        R = self.instance.arrange(answer)
        if (failure := self.oversize(R)) is not None:
            return failure
        match self.task.name:
            case "repset" | "streaming-repset":
                return self.representation(self.X, R)
            case "max-weight" | "max-coverage":
                return judge_solution(self.instance, self.P, R, self.limit, self.ratio, certificate)
        return CoverageJudge(self.instance, self.task, self.P, self.limit).verdict(R)

    def oversize(self, R: Collection[E]) -> Verdict | None:
        bound = self.bound
        if bound is None or len(R) <= bound:
            return None
        return self._fail(f"{len(R)} elements are more than the bound of {bound}", size=len(R), bound=bound)

    def representation(self, T: Sequence[E], R: Collection[E]) -> Verdict:
        """Definition 3.1 for a part T of the instance."""
        k = self.task.size
        pair = WitnessSearch(self.instance, k, self.limit, self.M).unrepresented(T, R) if k else None
        if pair is None:
            return self._pass(f"it is a joint {k}-representative set, within the size bound")
        B, b = pair
        checked(lambda: confirm_unrepresented(self.P, T, R, B, b))
        weight = format_number(self.instance.weight(b))
        reason = f"B is feasible, but no kept element of weight {weight} or more can replace b"
        return replace(self._fail(reason, B=list(B), b=b), details=tuple(self._refusals(R, B, b)))

    def _refusals(self, R: Collection[E], B: Sequence[E], b: E) -> Iterator[str]:
        rest, w = frozenset(B) - {b}, self.instance.weight
        rivals = [e for e in self.instance.arrange(R) if w(e) >= w(b)]
        M = self.instance.matchoid
        for e in rivals:
            if e in rest:
                yield f"{e!r} is in B already"
            else:
                i = next(i for i in M.memberships(e) if M.spans(i, M.part(i, rest), e))
                yield f"{list(self.instance.arrange(M.part(i, rest) | {e}))} is dependent in matroid {i!r}"
        if len(R) > len(rivals):
            yield f"kept elements that are lighter than b: {len(R) - len(rivals)}"

    def _pass(self, reason: str) -> Verdict:
        return Verdict("pass", self.claim, reason)

    def _fail(self, reason: str, /, **witness: Any) -> Verdict:
        return Verdict("fail", self.claim, reason, witness)
