"""Ways to simplify a case of any task. No step makes a free element or an empty set, which are other matters."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeAlias

from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.case import Case
from matchoid.conformance.reduction import Step, fewest, least

_Fails: TypeAlias = Callable[[Case], bool]


def _elements(case: Case, fails: _Fails) -> None:
    fewest(case.document["elements"], lambda kept: fails(_with_elements(case, kept)))


def _size(case: Case, fails: _Fails) -> None:
    task, last_color = case.task, max((case.task.coloring or {}).values(), default=0)
    least(
        task.size,
        1,
        lambda size: last_color < color_count(size) and fails(replace(case, task=replace(task, size=size))),
    )


def _cap(case: Case, fails: _Fails) -> None:
    least(case.task.cap or 0, 1, lambda cap: fails(replace(case, task=replace(case.task, cap=cap))))


def _matroids(case: Case, fails: _Fails) -> None:
    items = [e for e in case.document["elements"] if e.get("in")]

    def fails_on(kept: Sequence[str]) -> bool:
        names = set(kept)
        return not any(names.isdisjoint(e["in"]) for e in items) and fails(
            _with_elements(
                case,
                [
                    e | {"in": {i: role for i, role in e.get("in", {}).items() if i in names}}
                    for e in case.document["elements"]
                ],
            )
        )

    fewest(list(dict.fromkeys(i for e in items for i in e["in"])), fails_on)


def _points(case: Case, fails: _Fails) -> None:
    items = case.document["elements"]
    members = [(j, p) for j, e in enumerate(items) for p in e.get("points", ())]
    covering = len({j for j, _ in members})

    def fails_on(kept: Sequence[tuple[int, Any]]) -> bool:
        points = defaultdict(list)
        for j, p in kept:
            points[j].append(p)
        fewer = [e | {"points": points[j]} if j in points else e for j, e in enumerate(items)]
        return len(points) == covering and fails(_with_elements(case, fewer))

    fewest(members, fails_on)


def _weights(case: Case, fails: _Fails) -> None:
    """The same order of weights, in the least positive integers."""
    weights = list(map(case.instance.weight, case.instance.elements))
    rank = {weight: r for r, weight in enumerate(sorted(set(weights)), start=1)}
    if any(rank[weight] != weight for weight in rank):
        items = zip(case.document["elements"], weights, strict=True)
        fails(_with_elements(case, [e | {"weight": rank[weight]} for e, weight in items]))


def _with_elements(case: Case, items: Sequence[Mapping[str, Any]]) -> Case:
    """The case on other elements, with all that they no longer use left out."""
    document = {**case.document, "elements": list(items)}
    members = defaultdict(list)
    for e in items:
        for name in e.get("in", ()):
            members[name].append(e["id"])
    declared = document.get("matroids", {})
    document["matroids"] = {name: _restricted(declared[name], members[name]) for name in declared if name in members}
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


STEPS: tuple[Step[Case], ...] = (_elements, _size, _cap, _matroids, _points, _weights)
