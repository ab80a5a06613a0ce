"""A classical problem from the record of a saved case, or from a matchoid that happens to be one."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from matchoid.conformance.case import Case
from matchoid.conformance.problems.terms import PROBLEMS, Edge, Graph, Problem, SetSystem
from matchoid.formats.native.values import as_count, as_list, as_object
from matchoid.formats.text.messages import quote, suggestion
from matchoid.model.errors import InputError

_VERTICES = ({"type": "uniform", "rank": 1}, {"type": "partition"})


def require_problem(name: str) -> str:
    if name not in PROBLEMS:
        raise InputError(f"there is no problem {quote(name)}{suggestion(name, PROBLEMS)}")
    return name


def parse_problem(name: str, record: Mapping[str, Any]) -> Problem:
    if require_problem(name) == "coverage":
        weights = _counts(record.get("weights"), "'weights'")
        sets = [_counts(own, "a set") for own in as_list(record.get("sets"), "'sets'")]
        if any(p >= len(weights) for own in sets for p in own) or any(len(set(own)) < len(own) for own in sets):
            raise InputError("a set must list different points, each a position in 'weights'")
        return SetSystem(sets, weights, as_count(record.get("k"), "'k'"))
    graph = as_object(record.get("graph"), "'graph'")
    n = as_count(graph.get("vertices"), "'vertices'")
    left = as_count(record.get("left"), "'left'") if name == "assignment" else None
    edges: dict[frozenset[int], Edge] = {}
    for edge in as_list(graph.get("edges"), "'edges'"):
        match _counts(edge, "an edge"):
            case [u, v, weight] if u != v and max(u, v) < n and (left is None or u < left <= v):
                if edges.setdefault(frozenset((u, v)), new := (u, v, weight)) is not new:
                    raise InputError(f"the vertices {u} and {v} are joined twice")
            case _:
                ends = "two vertices" if left is None else "a vertex below 'left', one that is not,"
                raise InputError(f"an edge must be {ends} and a weight, not {quote(str(edge))}")
    return Graph(n, list(edges.values()), left)


def _counts(value: object, what: str) -> list[int]:
    return [as_count(item, f"each entry of {what}") for item in as_list(value, what)]


def posed_as(name: str, case: Case) -> Case | None:
    """The case in the terms of this problem, or None if it is not seen to be one."""
    if case.problem is not None and case.problem.name == name:
        return case
    problem: Problem | None = None
    if case.task.name == PROBLEMS[name]:
        problem = _set_system(case) if name == "coverage" else _graph(case)
    if name == "assignment" and isinstance(problem, Graph):
        problem = _two_sided(problem)
    return None if problem is None else case.posing(problem)


def _graph(case: Case) -> Graph | None:
    """A matroid of rank 1 is a vertex, and so is a block of a partition."""
    if isinstance(case.problem, Graph):
        return replace(case.problem, left=None)
    declared = case.document.get("matroids", {})
    number: dict[tuple[str, str], int] = {}
    edges: dict[frozenset[int], Edge] = {}
    for e, item in zip(case.instance.elements, case.document["elements"], strict=True):
        roles, weight = item.get("in", {}), case.instance.weight(e)
        if len(roles) != 2 or not isinstance(weight, int) or weight < 0:
            return None
        if any(declared.get(i, case.document.get("default_matroid")) not in _VERTICES for i in roles):
            return None
        u, v = (number.setdefault((i, str(role)), len(number)) for i, role in roles.items())
        edges[frozenset((u, v))] = (u, v, weight)
    is_simple = 0 < len(edges) == len(case.instance.elements)
    return Graph(len(number), list(edges.values())) if is_simple and case.task.size >= len(number) // 2 else None


def _two_sided(graph: Graph) -> Graph | None:
    neighbors = defaultdict(list)
    for u, v, _ in graph.edges:
        neighbors[u].append(v)
        neighbors[v].append(u)
    on_right: dict[int, bool] = {}
    stack = [(v, False) for v in neighbors]
    while stack:
        v, side = stack.pop()
        if v not in on_right:
            on_right[v] = side
            stack += [(u, not side) for u in neighbors[v]]
    if not graph.edges or any(on_right[u] == on_right[v] for u, v, _ in graph.edges):
        return None
    number = {v: j for j, v in enumerate(sorted(on_right, key=on_right.__getitem__))}
    edges = [(min(number[u], number[v]), max(number[u], number[v]), weight) for u, v, weight in graph.edges]
    return Graph(len(number), edges, len(number) - sum(on_right.values()))


def _set_system(case: Case) -> SetSystem | None:
    """A uniform matroid on all the elements is one more limit on their number."""
    c, X, M = case.instance.coverage, case.instance.elements, case.instance.matchoid
    declared = [case.document.get("matroids", {}).get(i, {}) for i in case.instance.matroids]
    if any(d.get("type") != "uniform" for d in declared) or any(len(M.memberships(e)) < len(declared) for e in X):
        return None
    k = min([len(X) if case.task.cap is None else case.task.cap, *(int(d["rank"]) for d in declared)])
    weights = [weight for weight in map(c.weight, c.numbers) if isinstance(weight, int)]
    if not (k and 0 < len(weights) == len(c.numbers) <= case.task.size):
        return None
    return SetSystem([[c.numbers[p] for p in c.points(e)] for e in X], weights, k)
