"""The suite as static files, each case with what is needed to judge an answer without the kit."""

import json
from collections.abc import Iterable, Iterator, Sequence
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
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number
from matchoid.solve.jobs import kernel, max_coverage, max_weight
from matchoid.solve.limit import Limit
from matchoid.solve.search.coverage import CoverSearch

_MOST_QUERIES = 10**6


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
            reached = max_coverage(instance, task.size, work_limit=None).value == task.size
            facts["targets"] = [{"points": task.size, "weight": task.size}] * reached
        case "max-weight":
            facts["optimum"] = max_weight(instance, task.size, work_limit=None).value
        case _:
            facts["optimum"] = max_coverage(instance, task.size, task.cap, work_limit=None).value
    if task.epsilon is not None:
        facts["most_losses"] = tolerated(case.runs, task.epsilon, case.false_alarm)
    return facts


def _needs(instance: Instance[str], k: int) -> dict[str, Any]:
    """R is representative exactly when, beside each B − b, it has one of the heaviest elements that fit.

    If there are too many B − b to list, only one is taken for each element of the least representative set. That set
    is right, so nothing is lost unless an element of it has a rival.
    """
    M, w, X = instance.matchoid, instance.weight, instance.elements
    levels = [list(level) for _, level in groupby(sorted(X, key=w, reverse=True), w)]

    def needs(rests: Iterable[Sequence[str]]) -> list[tuple[str, ...]]:
        found: dict[tuple[str, ...], None] = {}
        for rest in rests:
            fitting = (tuple(e for e in level if e not in rest and M.is_feasible((*rest, e))) for level in levels)
            found[next(filter(None, fitting), ())] = None
        return [need for need in found if need]

    if len(levels) < len(X) and len(X) * sum(comb(len(X), j) for j in range(min(k, 30))) <= _MOST_QUERIES:
        return {"one_of_each": needs(feasible_sets(M, X, k - 1))}
    least = kernel(instance, "repset", k=k, least=True, work_limit=None).elements
    if len(levels) == len(X):
        return {"one_of_each": [(e,) for e in least]}
    search, order = WitnessSearch(instance, k, Limit(), M), sorted(least, key=w, reverse=True)
    some = needs([e for e in search.blocking_set(order[:j], b) or () if e != b] for j, b in enumerate(order))
    return {"one_of_each": some} | ({} if all(len(need) == 1 for need in some) else {"enough": least})


def _targets(case: Case) -> Iterator[dict[str, Number]]:
    """For each size t of Z, the greatest weight of the well-colored heaviest points of a feasible set.

    A bonus on every point keeps the search to sets that cover t points.
    """
    M, c, z = case.instance.matchoid, case.instance.coverage, case.task.size
    h, bonus = case.task.coloring_of(c), sum(map(c.weight, c.numbers)) + 1
    boosted = replace(c, point_weights={p: c.weight(p) + bonus for p in c.numbers})
    for t in range(1, min(z, len(set(map(h, c.numbers)))) + 1):
        search = CoverSearch(
            M, boosted, t, [e for e in case.instance.elements if t == z or len(c.points(e)) <= t], Limit()
        )
        search.floor = t * bonus - Fraction(1, 2)
        for O in search.sets_above_floor(t):
            if (t == z or len(c.covered(O)) == t) and well_colored_top(c, h, O, t):
                search.floor = boosted.value(O, t)
        if search.floor >= t * bonus:
            yield {"points": t, "weight": search.floor - t * bonus}
