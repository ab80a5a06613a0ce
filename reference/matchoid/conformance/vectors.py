"""The suite as static files, each case with what is needed to judge an answer without the kit."""

import json
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import groupby
from math import comb
from typing import Any

from matchoid.conformance.binomial import tolerated
from matchoid.conformance.case import Case
from matchoid.conformance.case_files import case_record, cases_text
from matchoid.conformance.suite import VERSION
from matchoid.exhaustive.optima import feasible_sets
from matchoid.formats.spec_files import spec_text
from matchoid.judge.verdicts import size_bound, well_colored_top
from matchoid.judge.witness import WitnessSearch
from matchoid.model.errors import WorkLimitError
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number
from matchoid.solve.jobs import kernel, max_weight
from matchoid.solve.limit import Limit
from matchoid.solve.optima import Optimizer
from matchoid.solve.search.coverage import CoverSearch
from matchoid.solve.tasks import Task

_MOST_STEPS = 10**6


def vector_files(cases: Sequence[Case], suite: int = VERSION) -> Iterator[tuple[str, str]]:
    """The name and text of each file: the schema, and one for each task."""
    schema, instance_schema = (json.loads(spec_text(f"{name}.schema.json")) for name in ("cases", "instance"))
    schema["$defs"]["instance"] = instance_schema | {"$id": "instance.schema.json"}
    yield "cases.schema.json", json.dumps(schema, indent=2) + "\n"
    for task in dict.fromkeys(case.task.name for case in cases):
        group = (case for case in cases if case.task.name == task)
        yield f"{task}.json", cases_text((case_record(case) | {"expected": expected(case)} for case in group), suite)


def expected(case: Case) -> dict[str, Any]:
    instance, task = case.instance, case.task
    facts: dict[str, Any] = {"most_elements": size_bound(task, instance.ell)}
    match task.name:
        case "repset" | "streaming-repset":
            facts |= _needs(instance, task.size)
        case "color-coding":
            facts["targets"] = list(_targets(case))
        case "oracle-coverage":
            reached = _optimum(instance, Task("max-coverage", task.size)) == task.size
            facts["targets"] = [{"points": task.size, "weight": task.size}] * reached
        case "max-weight":
            facts["optimum"] = max_weight(instance, task.size, work_limit=None).value
        case _:
            facts["optimum"] = _optimum(instance, Task("max-coverage", task.size, task.cap))
    if task.epsilon is not None:
        facts["most_losses"] = tolerated(case.runs, task.epsilon, case.false_alarm)
    return facts


def _optimum(instance: Instance[str], task: Task) -> Number:
    """By a direct search, as the judge finds it."""
    optimizer = Optimizer(instance, task.problem(instance, instance.matchoid), Limit())
    optimizer.search(instance.elements, ())
    return optimizer.value


def _needs(instance: Instance[str], k: int) -> dict[str, Any]:
    """R is representative exactly when, beside each B − b, it has one of the heaviest elements that fit.

    Without ties, or with too many B − b to list, one is sought for each element of a kernel, the lightest first. That
    says all, unless such an element has a rival or the search is given up. Then the file also names a right answer.
    """
    M, w, X = instance.matchoid, instance.weight, instance.elements
    levels = [list(level) for _, level in groupby(sorted(X, key=w, reverse=True), w)]

    def need(rest: Collection[str]) -> tuple[str, ...]:
        fitting = (tuple(e for e in level if e not in rest and M.is_feasible((*rest, e))) for level in levels)
        return next(filter(None, fitting), ())

    if len(levels) < len(X) and len(X) * sum(comb(len(X), j) for j in range(min(k, 30))) <= _MOST_STEPS:
        return {"one_of_each": list(filter(None, dict.fromkeys(map(need, feasible_sets(M, X, k - 1)))))}
    left = sorted(kernel(instance, "repset", k=k, work_limit=None).elements, key=w, reverse=True)
    search, found = WitnessSearch(instance, k, steps := _Steps(), steps.watch(M)), {}
    with suppress(WorkLimitError):
        while left:
            if (B := search.blocking_set(left[:-1], b := left[-1])) is not None:
                found[b] = (b,) if len(levels) == len(X) else need(set(B) - {b})
            left.pop()
    facts: dict[str, Any] = {"one_of_each": [found[b] for b in instance.arrange(found)]}
    is_whole = not left and all(len(rivals) == 1 for rivals in found.values())
    return facts if is_whole else facts | {"enough": instance.arrange([*left, *found])}


class _Steps(Limit):
    """It counts steps and not seconds, so that a file is the same on every machine."""

    left = _MOST_STEPS

    def check(self) -> None:
        self.left -= 1
        if self.left < 0:
            raise WorkLimitError


def _targets(case: Case) -> Iterator[dict[str, Number]]:
    """For each size t of Z, the greatest weight of the well-colored heaviest points of a feasible set.

    A bonus on every point keeps the search to sets that cover t points. It looks near the optimum first.
    """
    instance, c, z = case.instance, case.instance.coverage, case.task.size
    h, bonus = case.task.coloring_of(c), sum(map(c.weight, c.numbers)) + 1
    boosted = replace(c, point_weights={p: c.weight(p) + bonus for p in c.numbers})
    for t in range(1, min(z, len(set(map(h, c.numbers)))) + 1):
        T = [e for e in instance.elements if t == z or len(c.points(e)) <= t]
        search, best = CoverSearch(instance.matchoid, boosted, t, T, Limit()), None
        for floor in (_optimum(instance, Task("max-coverage", t)), 0):
            search.floor = t * bonus + floor - Fraction(1, 2)
            for O in search.sets_above_floor(t) if best is None else ():
                if (t == z or len(c.covered(O)) == t) and well_colored_top(c, h, O, t):
                    search.floor, best = boosted.value(O, t), c.value(O, t)
        if best is not None:
            yield {"points": t, "weight": best}
