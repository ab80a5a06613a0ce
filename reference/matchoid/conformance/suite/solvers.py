"""Instances for exact solvers: matchings, matroid intersections and coverage problems on which heuristics fail."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import LINEAR, Drawn, Listed, Recipe
from matchoid.conformance.suite.mixtures import FAMILIES, impose
from matchoid.conformance.suite.randomness import PortableRandom


def _graph(task: str, rng: PortableRandom) -> CaseBuilder:
    """Graphs with odd cycles and parallel edges. Close weights favor many edges, and spread ones few."""
    n = rng.between(4, 9)
    builder = CaseBuilder(rng.between(1, 4) if rng.chance(0.6) else n // 2)
    vertices = [builder.vertex() for _ in range(n)]
    edges = rng.some(combinations(vertices, 2), rng.between(n - 1, 12))
    edges += rng.some(edges, rng.pick([0, 0, 2]))
    low, high = rng.pick([(1, 40), (50, 70), (1, 900)])
    for edge, weight in zip(edges, rng.some(range(low, high), len(edges)), strict=True):
        builder.add(edge, weight)
    return builder.reorder(rng)


def _alternating(task: str, rng: PortableRandom) -> CaseBuilder:
    """A path whose heavy edges are one fewer than its light ones, so that only a change of all of it gains."""
    builder = CaseBuilder(length := rng.between(2, 5))
    if rng.chance(0.5):
        vertices = [builder.vertex() for _ in range(2 * length)]
        roles: list[dict[int, object]] = [dict.fromkeys(vertices[j : j + 2], True) for j in range(2 * length - 1)]
    else:
        left, right = builder.matroid("partition"), builder.matroid("partition")
        roles = [{left: f"v{(j + 1) // 2}", right: f"v{j // 2}"} for j in range(2 * length - 1)]
    for j, role in enumerate(roles):
        builder.add(role, 100 + j + 12 * (j % 2))
    builder.size -= rng.chance(0.2)
    return builder.reorder(rng)


def _two_matroids(task: str, rng: PortableRandom) -> CaseBuilder:
    """Two matroids on all elements. Half the cases have unit weights and no binding k, for cardinality solvers."""
    n, unit = rng.between(5, 10), rng.chance(0.5)
    builder = CaseBuilder(n if unit else rng.between(2, 4))
    for weight in rng.some(range(20, 50), n):
        builder.add(weight=1 if unit else weight)
    for _ in range(2):
        impose(builder, builder.items, rng.pick(FAMILIES[1:]), rng, rng.between(3, 4))
    return builder


def _greedy_trap(task: str, rng: PortableRandom) -> CaseBuilder:
    """k rows cover a grid. Columns, each a little more than a row's share of what is left, tempt greedy."""
    k = rng.between(2, 3)
    builder = CaseBuilder(k * (k + 1), cap=k if rng.chance(0.5) else None)
    budget = builder.matroid("uniform", rank=k if builder.cap is None else k + 2)
    shares = [9 * (k - 1) ** j * k ** (k - 1 - j) + 1 for j in range(k)] + [9 * (k - 1) ** k - k]
    grid = [[builder.point(share) for share in shares] for _ in range(k)]
    for points in [*grid, *([row[j] for row in grid] for j in range(k))]:
        builder.add([budget], points=points)
    builder.items = rng.shuffled(builder.items)
    return builder


def _worst_ratio(task: str, ell: int, _: PortableRandom) -> CaseBuilder:
    """One element is a little better than each of ℓ others that it blocks. In coverage it also makes one useless."""
    builder = CaseBuilder(ell + 2)
    vertices = [builder.vertex() for _ in range(ell)]
    for j, vertex in enumerate(vertices):
        builder.add([vertex], 1000 - j)
    builder.as_coverage(task)
    if task == "max-weight":
        builder.add(vertices, 1001)
    else:
        builder.add([builder.vertex()], points=[p := builder.point(1001)])
        builder.add(vertices, points=[p, builder.point(1)])
    return builder


def _worst_ratios(task: str, deep: bool) -> Iterator[Recipe]:
    for ell in (1, 2, 3) if task.startswith("max-") else ():
        yield f"l{ell}", partial(_worst_ratio, task, ell)


def _set_system(task: str, rng: PortableRandom) -> CaseBuilder:
    """Maximum k-coverage, where z may or may not bind."""
    m, k = rng.between(6, 12), rng.between(1, 3)
    builder = CaseBuilder(rng.pick([m, m + 3, m // 2, 3]), cap=k if rng.chance(0.5) else None)
    budget = builder.matroid("uniform", rank=k if builder.cap is None else 9)
    weights = [1] * m if rng.chance(0.3) else rng.some(range(1, 30), m)
    points = list(map(builder.point, weights))
    for _ in range(rng.between(5, 10)):
        builder.add([budget], rng.between(-3, 9), rng.some(points, rng.between(1, 5)))  # the weight must be ignored
    return builder


def _overlap_and_conflict(task: str, rng: PortableRandom) -> CaseBuilder:
    """Many sets share a heavy point, so that size says little about gain, and many pairs of them conflict."""
    builder = CaseBuilder(rng.between(3, 5))
    blocks, conflicts = builder.matroid("partition"), [builder.vertex() for _ in range(3)]
    heavy, *light = (builder.point(weight) for weight in [30, *rng.some(range(1, 20), 7)])
    for _ in range(rng.between(4, 7)):
        roles = {blocks: f"g{rng.between(0, 4)}"} | dict.fromkeys(rng.some(conflicts, rng.between(0, 2)), True)
        builder.add(roles, points=[heavy] * rng.chance(0.6) + rng.some(light, 1))
    return builder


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
