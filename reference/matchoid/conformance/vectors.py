"""The suite as static files, each case with what is needed to judge an answer without the kit."""

import json
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from matchoid.conformance.binomial import tolerated
from matchoid.conformance.case import Case
from matchoid.conformance.case_files import case_record, cases_text
from matchoid.exhaustive.optima import feasible_sets
from matchoid.formats.spec_files import spec_text
from matchoid.judge.verdicts import size_bound, well_colored_top
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number
from matchoid.solve.jobs import kernel, max_coverage, max_weight


def vector_files(cases: Sequence[Case]) -> Iterator[tuple[str, str]]:
    """The name and text of each file: the schema, and one for each task."""
    schema, instance_schema = (json.loads(spec_text(f"{name}.schema.json")) for name in ("cases", "instance"))
    schema["$defs"]["instance"] = instance_schema | {"$id": "instance.schema.json"}
    yield "cases.schema.json", json.dumps(schema, indent=2) + "\n"
    for task, group in groupby(cases, lambda case: case.task.name):
        yield f"{task}.json", cases_text(case_record(case) | {"expected": expected(case)} for case in group)


def expected(case: Case) -> dict[str, Any]:
    instance, task = case.instance, case.task
    facts: dict[str, Any] = {"most_elements": size_bound(task, instance.ell)}
    match task.name:
        case "repset" | "streaming-repset":
            facts["one_of_each"] = _needs(instance, task.size)
        case "color-coding":
            facts["targets"] = _targets(case)
        case "oracle-coverage":
            reached = max_coverage(instance, task.size, work_limit=None).value == task.size
            facts["targets"] = [{"points": task.size, "weight": task.size}] * reached
        case "max-weight":
            facts["optimum"] = max_weight(instance, task.size, work_limit=None).value
        case _:
            facts["optimum"] = max_coverage(instance, task.size, task.cap, work_limit=None).value
    if task.epsilon is not None:
        facts["most_losses"] = tolerated(case.runs, task.epsilon)
    return facts


def _needs(instance: Instance[str], k: int) -> list[tuple[str, ...]]:
    """R is representative exactly when, beside each B − b, it has one of the heaviest elements that fit."""
    M, w = instance.matchoid, instance.weight
    levels = [list(level) for _, level in groupby(sorted(instance.elements, key=w, reverse=True), w)]
    if len(levels) == len(instance.elements):  # with no ties, those are the least representative set
        return [(e,) for e in kernel(instance, "repset", k=k, least=True, work_limit=None).elements]
    needs: dict[tuple[str, ...], None] = {}
    for rest in feasible_sets(M, instance.elements, k - 1):
        fitting = (tuple(e for e in level if e not in rest and M.is_feasible((*rest, e))) for level in levels)
        needs[next(filter(None, fitting), ())] = None
    return [need for need in needs if need]


def _targets(case: Case) -> list[dict[str, Number]]:
    """For each size of Z, the greatest weight of the well-colored heaviest points of a feasible set."""
    M, c, z = case.instance.matchoid, case.instance.coverage, case.task.size
    h = case.task.coloring_of(c)
    best: dict[int, Number] = {}
    for O in feasible_sets(M, case.instance.elements, z):
        if (t := min(z, len(c.covered(O)))) and well_colored_top(c, h, O, t):
            best[t] = max(best.get(t, 0), c.value(O, t))
    return [{"points": t, "weight": best[t]} for t in sorted(best)]
