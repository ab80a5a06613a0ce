"""From a failing case to a small one that fails in the same way, by running the implementation again and again."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from time import monotonic
from typing import Any

from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.case import Case
from matchoid.conformance.trial import Outcome

MOST_RUNS = 600
MOST_SECONDS = 15


def shrink(failure: Outcome, trial: Callable[[Case], Outcome]) -> Outcome:
    """The smallest failure found. Each step is a real run, so the result is one too."""
    deadline, runs = monotonic() + MOST_SECONDS, 0
    while True:
        for smaller in _simpler(failure.case):
            if (runs := runs + 1) > MOST_RUNS or monotonic() > deadline:
                return failure
            if kind_of(outcome := trial(smaller)) == kind_of(failure):
                failure = outcome
                break
        else:
            return failure


def kind_of(outcome: Outcome) -> tuple[str, ...]:
    """Failures of one kind have the same task and witnesses of the same shape."""
    witness = None if outcome.verdict is None else outcome.verdict.witness
    return (outcome.case.task.name, outcome.status, *(witness or ()))


def _simpler(case: Case) -> Iterator[Case]:
    return chain(_fewer_elements(case), _smaller_parameters(case), _less_structure(case), _smaller_weights(case))


def _fewer_elements(case: Case) -> Iterator[Case]:
    items = case.document["elements"]
    size = len(items)
    while size:
        for start in reversed(range(0, len(items), size)):
            yield _with_elements(case, items[:start] + items[start + size :])
        size //= 2


def _smaller_parameters(case: Case) -> Iterator[Case]:
    task = case.task
    if task.size > 1 and max((task.coloring or {}).values(), default=0) < color_count(task.size - 1):
        yield replace(case, task=replace(task, size=task.size - 1))
    if task.cap is not None and task.cap > 1:
        yield replace(case, task=replace(task, cap=task.cap - 1))


def _less_structure(case: Case) -> Iterator[Case]:
    """Without one matroid, or one point. No step makes a free element or an empty set, which are other matters."""
    items = case.document["elements"]
    for name in case.document.get("matroids", {}):
        if all(list(e.get("in", ())) != [name] for e in items):
            yield _with_elements(
                case, [e | {"in": {i: role for i, role in e.get("in", {}).items() if i != name}} for e in items]
            )
    for j, e in enumerate(items):
        for p in e["points"] if len(e.get("points", ())) > 1 else ():
            yield _with_elements(
                case, [*items[:j], e | {"points": [q for q in e["points"] if q != p]}, *items[j + 1 :]]
            )


def _smaller_weights(case: Case) -> Iterator[Case]:
    """The same order of weights, in the least positive integers."""
    weights = list(map(case.instance.weight, case.instance.elements))
    rank = {weight: r for r, weight in enumerate(sorted(set(weights)), start=1)}
    if any(rank[weight] != weight for weight in rank):
        items = zip(case.document["elements"], weights, strict=True)
        yield _with_elements(case, [e | {"weight": rank[weight]} for e, weight in items])


def _with_elements(case: Case, items: Sequence[Mapping[str, Any]]) -> Case:
    """The case on other elements, with all that they no longer use left out."""
    document = {**case.document, "elements": list(items)}
    members = {name: [e["id"] for e in items if name in e.get("in", ())] for name in document.get("matroids", {})}
    document["matroids"] = {name: _restricted(document["matroids"][name], ids) for name, ids in members.items() if ids}
    points = {str(p) for e in items for p in e.get("points", ())}
    if "point_weights" in document:
        document["point_weights"] = {p: weight for p, weight in document["point_weights"].items() if p in points}
    coloring = case.task.coloring and {p: color for p, color in case.task.coloring.items() if p in points}
    return replace(case, document=document, task=replace(case.task, coloring=coloring))


def _restricted(declaration: Mapping[str, Any], members: Collection[str]) -> Mapping[str, Any]:
    if declaration["type"] != "explicit":
        return declaration
    traces = dict.fromkeys(tuple(e for e in members if e in basis) for basis in declaration["bases"])
    rank = max(map(len, traces))
    return {**declaration, "bases": [list(trace) for trace in traces if len(trace) == rank]}
