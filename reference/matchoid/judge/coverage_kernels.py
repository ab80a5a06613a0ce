"""Verdicts on the kernels of Sections 4 and 5. A fail comes with a checked proof that no set in the kernel will do."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import Any, Generic

from matchoid.algorithms.color_coding import Coloring
from matchoid.certificates.problem import Problem
from matchoid.certificates.witnesses import confirm_better, confirm_well_colored
from matchoid.formats.native.exact_json import format_number
from matchoid.judge.judgement import CLAIM_OF, Verdict
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E
from matchoid.model.instance import Instance
from matchoid.solve.limit import Limit
from matchoid.solve.optima import Optimizer, checked
from matchoid.solve.search.coverage import CoverSearch
from matchoid.solve.tasks import Task


@dataclass(frozen=True)
class CoverageJudge(Generic[E]):
    instance: Instance[E]
    task: Task
    P: Problem[E]
    limit: Limit

    def verdict(self, R: Sequence[E]) -> Verdict:
        match self.task.name:
            case "oracle-coverage":
                return self._reaches_z(R)
            case "coverage-kernel":
                return self._keeps_optimum(R)
        return self._matches_well_colored(R, self.limit.watch_coloring(self.task.coloring_of(self.instance.coverage)))

    def _best(self, P: Problem[E], T: Sequence[E], start: Sequence[E] = ()) -> Optimizer[E]:
        optimizer = Optimizer(self.instance, replace(P, X=T), self.limit)
        optimizer.search(T, start)
        return optimizer

    def _reaches_z(self, R: Sequence[E]) -> Verdict:
        z, P = self.task.size, replace(self.P, coverage=replace(self.instance.coverage, point_weights={}))
        if (kept := self._best(P, R)).value == z:
            return self._pass(f"a feasible set in it covers {z} points, and it is within the size bound")
        if (best := self._best(P, P.X, kept.best)).value < z:
            points = format_number(z)
            return self._pass(f"no feasible set of the input covers {points} points, and it is within the size bound")
        reason = f"O covers {z} points, but no feasible set in the kernel covers more than {kept.value}"
        return self._beaten(kept, best.best, reason)

    def _keeps_optimum(self, R: Sequence[E]) -> Verdict:
        kept = self._best(self.P, R)
        best = self._best(self.P, self.P.X, kept.best)
        if kept.value == best.value:
            return self._pass(f"it keeps the optimum, {format_number(best.value)}")
        most, value = format_number(best.value), format_number(kept.value)
        reason = f"O is worth {most}, but the best set in the kernel is worth {value}"
        luck = () if self.task.epsilon is None else ("a right algorithm may do this on a share ε of its seeds",)
        return replace(self._beaten(kept, best.best, reason, optimum=best.value, value=kept.value), details=luck)

    def _matches_well_colored(self, R: Sequence[E], h: Coloring) -> Verdict:
        """Lemma 5.1, for each possible size t of Z. A bonus on every point makes the number of points count first."""
        c, z, M = self.instance.coverage, self.task.size, self.P.M
        bonus = sum(map(c.weight, c.numbers)) + 1
        boosted = replace(c, point_weights={p: c.weight(p) + bonus for p in c.numbers})
        for t in range(1, min(z, len(c.numbers)) + 1):
            kept = self._best(replace(self.P, coverage=boosted, z=t), R)
            search = CoverSearch(M, boosted, t, [e for e in self.P.X if t == z or len(c.points(e)) <= t], self.limit)
            search.floor = max(kept.value, t * bonus - Fraction(1, 2))
            for O in search.sets_above_floor(t):
                if (t == z or len(c.covered(O)) == t) and (Z := well_colored_top(c, h, O, t)):
                    checked(partial(confirm_well_colored, c, z, h, O, Z))
                    reason = (
                        f"Z, the heaviest points of O, is well-colored and weighs {format_number(c.value(O, t))}, "
                        "but no feasible set in the kernel covers as many points with as much weight"
                    )
                    return self._beaten(kept, O, reason, Z=Z)
        return self._pass("it matches every solution whose heaviest points are well-colored, within the size bound")

    def _pass(self, reason: str) -> Verdict:
        return Verdict("pass", CLAIM_OF[self.task.name], reason)

    def _beaten(self, kept: Optimizer[E], O: Sequence[E], reason: str, /, **more: Any) -> Verdict:
        kept.prove()
        checked(lambda: confirm_better(replace(kept.P, X=self.P.X), O, kept.proved_bound()))
        return Verdict("fail", CLAIM_OF[self.task.name], reason, {"O": list(self.instance.arrange(O)), **more})


def well_colored_top(c: Coverage[E], h: Coloring, O: Sequence[E], t: int) -> list[Point]:
    """Some t heaviest points of O with t different colors, or none. Points tied for the last place are all tried."""
    points = c.heaviest(O, len(c.numbers))
    last = c.weight(points[t - 1])
    heavier = [p for p in points if c.weight(p) > last]
    taken = set(map(h, heavier))
    tied = {h(p): p for p in points if c.weight(p) == last and h(p) not in taken}
    Z = [*heavier, *tied.values()][:t]
    return Z if len(taken) == len(heavier) and len(Z) == t else []
