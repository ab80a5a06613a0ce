"""Verdicts on a finished answer. Each rests on the claim alone."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Generic, Literal

from matchoid.algorithms import bounds
from matchoid.algorithms.color_coding import Coloring
from matchoid.formats.native.exact_json import format_number
from matchoid.judge.witness import WitnessSearch, first_fit_candidates
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number, NumberLike
from matchoid.solve.limit import DEFAULT_SECONDS, Limit
from matchoid.solve.search.coverage import CoverSearch, best_cover
from matchoid.solve.search.weight import heaviest_set
from matchoid.solve.tasks import Task, make_task

CLAIM_OF = {
    "repset": "theorem-3.6",
    "streaming-repset": "theorem-3.8",
    "oracle-coverage": "theorem-4.4",
    "color-coding": "lemma-5.1",
    "coverage-kernel": "theorem-5.2",
    "max-weight": "max-weight",
    "max-coverage": "max-coverage",
}


@dataclass(frozen=True)
class Verdict:
    """A judgement, the id of the claim behind it, and on failure a witness. `details` help to verify it by hand."""

    verdict: Literal["pass", "fail", "undecided"]
    claim: str
    reason: str
    witness: Mapping[str, Any] | None = None
    details: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        """True only for a pass, so that `assert check(...)` means what it says."""
        return self.verdict == "pass"

    def evidence(self) -> Iterator[str]:
        """The witness and the details, as lines for a person."""
        for name, value in (self.witness or {}).items():
            yield f"{name} = {format_number(value) if isinstance(value, int | Fraction) else repr(value)}"
        yield from self.details


def check(
    instance: Instance[E],
    answer: Iterable[E],
    task: str,
    *,
    k: int | None = None,
    z: int | None = None,
    epsilon: NumberLike | None = None,
    seed: int | None = None,
    coloring: Mapping[Any, int] | None = None,
    work_limit: float | None = DEFAULT_SECONDS,
) -> Verdict:
    """Judge an answer to a task. Any right answer passes, and the verdict is `undecided` only at the work limit.

    >>> from matchoid import Instance, UniformMatroid
    >>> instance = Instance("ab", [UniformMatroid("ab", 2)], weights={"a": 2, "b": 1})
    >>> check(instance, ["a"], "repset", k=2).witness
    {'B': ['a', 'b'], 'b': 'b'}
    """
    job, answer = make_task(task, k, z, epsilon, seed, coloring), tuple(answer)
    instance.require_elements(answer, "the answer")
    if task == "color-coding" and coloring is None and seed is None:
        raise InputError("an answer to color-coding can be judged only with its coloring, or the seed that drew it")
    limit = Limit(work_limit)
    limit.begin(f"judging an answer to {task}", "smaller parameters")
    try:
        return Judge(instance, job, limit).verdict(answer)
    except WorkLimitError as error:
        return Verdict("undecided", CLAIM_OF[task], str(error))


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
        self.bound = size_bound(task, instance.ell)

    def verdict(self, answer: Iterable[E]) -> Verdict:
        R = self.instance.arrange(answer)
        if (failure := self.oversize(R)) is not None:
            return failure
        match self.task.name:
            case "repset" | "streaming-repset":
                return self.representation(self.X, R)
            case "oracle-coverage":
                return self._reaches_z(R)
            case "color-coding":
                return self._matches_well_colored(
                    R, self.limit.watch_coloring(self.task.coloring_of(self.instance.coverage))
                )
            case "coverage-kernel":
                return self._keeps_optimum(R)
        return self._is_optimal(R)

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

    def _best(self, coverage: Coverage[E], z: int, T: Sequence[E]) -> tuple[list[E], Number]:
        S = best_cover(self.M, coverage, z, self.task.cap, T, self.limit)
        return list(self.instance.arrange(S)), coverage.value(S, z)

    def _reaches_z(self, R: Sequence[E]) -> Verdict:
        z, unweighted = self.task.size, replace(self.instance.coverage, point_weights={})
        _, kept = self._best(unweighted, z, R)
        if kept == z:
            return self._pass(f"a feasible set in it covers {z} points, and it is within the size bound")
        O, best = self._best(unweighted, z, self.X)
        if best < z:
            return self._pass(f"no feasible set of the input covers {z} points, and it is within the size bound")
        return self._fail(f"O covers {z} points, but no feasible set in the kernel covers more than {kept}", O=O)

    def _keeps_optimum(self, R: Sequence[E]) -> Verdict:
        (_, kept), (O, best) = (self._best(self.instance.coverage, self.task.size, T) for T in (R, self.X))
        if kept == best:
            return self._pass(f"it keeps the optimum, {format_number(best)}")
        reason = f"O is worth {format_number(best)}, but the best set in the kernel is worth {format_number(kept)}"
        luck = () if self.task.epsilon is None else ("a right algorithm may do this on a share ε of its seeds",)
        return replace(self._fail(reason, O=O, optimum=best, value=kept), details=luck)

    def _matches_well_colored(self, R: Sequence[E], h: Coloring) -> Verdict:
        """Lemma 5.1, for each possible size t of Z. A bonus on every point makes the number of points count first."""
        c, z = self.instance.coverage, self.task.size
        bonus = sum(map(c.weight, c.numbers)) + 1
        boosted = replace(c, point_weights={p: c.weight(p) + bonus for p in c.numbers})
        for t in range(1, min(z, len(c.numbers)) + 1):
            search = CoverSearch(self.M, boosted, t, [e for e in self.X if t == z or len(c.points(e)) <= t], self.limit)
            search.floor = max(self._best(boosted, t, R)[1], t * bonus - Fraction(1, 2))
            for O in search.sets_above_floor(t):
                if (t == z or len(c.covered(O)) == t) and (Z := well_colored_top(c, h, O, t)):
                    reason = (
                        f"Z, the heaviest points of O, is well-colored and weighs {format_number(c.value(O, t))}, "
                        "but no feasible set in the kernel covers as many points with as much weight"
                    )
                    return self._fail(reason, O=list(self.instance.arrange(O)), Z=Z)
        return self._pass("it matches every solution whose heaviest points are well-colored, within the size bound")

    def _is_optimal(self, S: Sequence[E]) -> Verdict:
        for i in dict.fromkeys(i for e in S for i in self.M.memberships(e)):
            if not self.M.is_independent(i, part := self.M.part(i, S)):
                dependent = list(self.instance.arrange(part))
                return self._fail(f"the set is dependent in matroid {i!r}", matroid=i, set=dependent)
        size, w = self.task.size, self.instance.weight
        if self.task.name == "max-weight":
            order = sorted(self.X, key=w, reverse=True)
            T = first_fit_candidates(self.M, size, order, self.limit) if size else ()
            O = list(self.instance.arrange(heaviest_set(self.M, w, size, T, self.limit)))
            value, best = sum(map(w, S)), sum(map(w, O))
        else:
            value, (O, best) = self.instance.coverage.value(S, size), self._best(self.instance.coverage, size, self.X)
        if value >= self.ratio * best:
            return self._pass(f"it is feasible and worth {format_number(value)}; the optimum is {format_number(best)}")
        short = "" if self.ratio == 1 else f", and the promised ratio is {format_number(self.ratio)}"
        reason = f"the set is worth {format_number(value)}, but O is worth {format_number(best)}{short}"
        return self._fail(reason, O=O, optimum=best, value=value)

    def _pass(self, reason: str) -> Verdict:
        return Verdict("pass", self.claim, reason)

    def _fail(self, reason: str, /, **witness: Any) -> Verdict:
        return Verdict("fail", self.claim, reason, witness)


def well_colored_top(c: Coverage[E], h: Coloring, O: Sequence[E], t: int) -> list[Point]:
    """Some t heaviest points of O with t different colors, or none. Points tied for the last place are all tried."""
    points = c.heaviest(O, len(c.numbers))
    last = c.weight(points[t - 1])
    heavier = [p for p in points if c.weight(p) > last]
    taken = set(map(h, heavier))
    tied = {h(p): p for p in points if c.weight(p) == last and h(p) not in taken}
    Z = [*heavier, *tied.values()][:t]
    return Z if len(taken) == len(heavier) and len(Z) == t else []
