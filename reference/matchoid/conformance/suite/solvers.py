"""Instances for exact solvers: matchings, matroid intersections and coverage problems on which heuristics fail."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from matchoid.conformance.suite.dice import Dice
from matchoid.conformance.suite.draft import Draft
from matchoid.conformance.suite.kinds import LINEAR, Drawn, Listed, Recipe
from matchoid.conformance.suite.mixtures import FAMILIES, impose


def _graph(task: str, dice: Dice) -> Draft:
    """Graphs with odd cycles and parallel edges. Close weights favor many edges, and spread ones few."""
    n = dice.between(4, 9)
    draft = Draft(dice.between(1, 4) if dice.chance(0.6) else n // 2)
    vertices = [draft.vertex() for _ in range(n)]
    edges = dice.some(combinations(vertices, 2), dice.between(n - 1, 12))
    edges += dice.some(edges, dice.pick([0, 0, 2]))
    low, high = dice.pick([(1, 40), (50, 70), (1, 900)])
    for edge, weight in zip(edges, dice.some(range(low, high), len(edges)), strict=True):
        draft.add(edge, weight)
    return draft.reorder(dice)


def _alternating(task: str, dice: Dice) -> Draft:
    """A path whose heavy edges are one fewer than its light ones, so that only a change of all of it gains."""
    draft = Draft(length := dice.between(2, 5))
    if dice.chance(0.5):
        vertices = [draft.vertex() for _ in range(2 * length)]
        roles: list[dict[int, object]] = [dict.fromkeys(vertices[j : j + 2], True) for j in range(2 * length - 1)]
    else:
        left, right = draft.matroid("partition"), draft.matroid("partition")
        roles = [{left: f"v{(j + 1) // 2}", right: f"v{j // 2}"} for j in range(2 * length - 1)]
    for j, role in enumerate(roles):
        draft.add(role, 100 + j + 12 * (j % 2))
    draft.size -= dice.chance(0.2)
    return draft.reorder(dice)


def _two_matroids(task: str, dice: Dice) -> Draft:
    """Two matroids on all elements. Half the cases have unit weights and no binding k, for cardinality solvers."""
    n, unit = dice.between(5, 10), dice.chance(0.5)
    draft = Draft(n if unit else dice.between(2, 4))
    for weight in dice.some(range(20, 50), n):
        draft.add(weight=1 if unit else weight)
    for _ in range(2):
        impose(draft, draft.items, dice.pick(FAMILIES[1:]), dice, dice.between(3, 4))
    return draft


def _greedy_trap(task: str, dice: Dice) -> Draft:
    """k rows cover a grid. Columns, each a little more than a row's share of what is left, tempt greedy."""
    k = dice.between(2, 3)
    draft = Draft(k * (k + 1), cap=k if dice.chance(0.5) else None)
    budget = draft.matroid("uniform", rank=k if draft.cap is None else k + 2)
    shares = [9 * (k - 1) ** j * k ** (k - 1 - j) + 1 for j in range(k)] + [9 * (k - 1) ** k - k]
    grid = [[draft.point(share) for share in shares] for _ in range(k)]
    for points in [*grid, *([row[j] for row in grid] for j in range(k))]:
        draft.add([budget], points=points)
    draft.items = dice.shuffled(draft.items)
    return draft


def _worst_ratio(task: str, ell: int, _: Dice) -> Draft:
    """One element is a little better than each of ℓ others that it blocks. In coverage it also makes one useless."""
    draft = Draft(ell + 2)
    vertices = [draft.vertex() for _ in range(ell)]
    for j, vertex in enumerate(vertices):
        draft.add([vertex], 1000 - j)
    draft.as_coverage(task)
    if task == "max-weight":
        draft.add(vertices, 1001)
    else:
        draft.add([draft.vertex()], points=[p := draft.point(1001)])
        draft.add(vertices, points=[p, draft.point(1)])
    return draft


def _worst_ratios(task: str, deep: bool) -> Iterator[Recipe]:
    for ell in (1, 2, 3) if task.startswith("max-") else ():
        yield f"l{ell}", partial(_worst_ratio, task, ell)


def _set_system(task: str, dice: Dice) -> Draft:
    """Maximum k-coverage, where z may or may not bind."""
    m, k = dice.between(6, 12), dice.between(1, 3)
    draft = Draft(dice.pick([m, m + 3, m // 2, 3]), cap=k if dice.chance(0.5) else None)
    budget = draft.matroid("uniform", rank=k if draft.cap is None else 9)
    weights = [1] * m if dice.chance(0.3) else dice.some(range(1, 30), m)
    points = list(map(draft.point, weights))
    for _ in range(dice.between(5, 10)):
        draft.add([budget], dice.between(-3, 9), dice.some(points, dice.between(1, 5)))  # the weight must be ignored
    return draft


def _overlap_and_conflict(task: str, dice: Dice) -> Draft:
    """Many sets share a heavy point, so that size says little about gain, and many pairs of them conflict."""
    draft = Draft(dice.between(3, 5))
    blocks, conflicts = draft.matroid("partition"), [draft.vertex() for _ in range(3)]
    heavy, *light = (draft.point(weight) for weight in [30, *dice.some(range(1, 20), 7)])
    for _ in range(dice.between(4, 7)):
        roles = {blocks: f"g{dice.between(0, 4)}"} | dict.fromkeys(dice.some(conflicts, dice.between(0, 2)), True)
        draft.add(roles, points=[heavy] * dice.chance(0.6) + dice.some(light, 1))
    return draft


KINDS = (
    Listed("ratio", "tight", "a promise of more than greedy keeps: 1/ℓ in weight, 1/(ℓ+1) in coverage", _worst_ratios),
    Drawn(
        "conflict",
        "covering",
        "a search that prunes by a bound or a memo that does not hold",
        _overlap_and_conflict,
        {"max-coverage": 200},
    ),
    Drawn(
        "graph",
        "matching",
        "a matching that is maximal, greedy or bipartite only",
        _graph,
        dict.fromkeys(LINEAR, 40) | {"max-weight": 150},
    ),
    Drawn("alternating", "matching", "local search, or too short an augmenting path", _alternating, {"max-weight": 24}),
    Drawn(
        "two-matroids",
        "intersection",
        "a wrong exchange graph in matroid intersection",
        _two_matroids,
        {"max-weight": 100},
    ),
    Drawn("greedy-trap", "covering", "greedy coverage, near its worst ratio", _greedy_trap, {"max-coverage": 12}),
    Drawn(
        "set-system",
        "covering",
        "points that are counted twice, or beyond the z heaviest",
        _set_system,
        {"max-coverage": 120},
    ),
)
