"""The same jobs by other means. `python -m tests.benchmarks.peers FILE [K]` prints a best matching's weight."""

import csv
import sys
from collections import defaultdict
from math import inf
from pathlib import Path


def cpsat_matching(path, k):
    from ortools.sat.python import cp_model

    model, stars, taken, weights = cp_model.CpModel(), defaultdict(list), [], []
    for u, v, weight in list(csv.reader(Path(path).read_text().splitlines()))[1:]:
        if u != v:
            taken.append(x := model.new_bool_var(""))
            weights.append(int(weight))
            stars[u].append(x)
            stars[v].append(x)
    for star in stars.values():
        model.add_at_most_one(star)
    model.add(cp_model.LinearExpr.sum(taken) <= k)
    model.maximize(cp_model.LinearExpr.weighted_sum(taken, weights))
    solver = cp_model.CpSolver()
    assert solver.solve(model) == cp_model.OPTIMAL
    return round(solver.objective_value)


def networkx_matching(path):
    import networkx as nx

    graph = nx.Graph()
    graph.add_weighted_edges_from(
        (u, v, int(w)) for u, v, w in list(csv.reader(Path(path).read_text().splitlines()))[1:]
    )
    return sum(graph.edges[edge]["weight"] for edge in nx.max_weight_matching(graph))


def cpsat(instance, k=None, z=None, seconds=inf):
    """An optimum under uniform and partition matroids, with whole weights: of the points, if there are any.

    None if the time runs out.
    """
    from ortools.sat.python import cp_model

    from matchoid.model.matroid import rank

    model, total, c = cp_model.CpModel(), cp_model.LinearExpr.sum, instance.coverage
    x, groups, holders = {e: model.new_bool_var("") for e in instance.elements}, defaultdict(list), defaultdict(list)
    for e in x:
        for i in instance.matchoid.memberships(e):
            groups[i, instance.matchoid.clones(i)(e)].append(e)
        for p in c.points(e):
            holders[p].append(x[e])
    for (i, _), group in groups.items():
        model.add(total([x[e] for e in group]) <= rank(instance.matroids[i], group))
    y = {p: model.new_bool_var("") for p in holders}
    for p in y:
        model.add(y[p] <= total(holders[p]))
    for most, chosen in [(k, x), (z, y)]:
        if most is not None:
            model.add(total(list(chosen.values())) <= most)
    model.maximize(total([c.weight(p) * y[p] for p in y] or [instance.weight(e) * x[e] for e in x]))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    if y:  # left to itself on two cores, it keeps the rows of points out of its relaxation, and takes minutes
        solver.parameters.num_workers, solver.parameters.linearization_level = 1, 2
    return [e for e in x if solver.value(x[e])] if solver.solve(model) == cp_model.OPTIMAL else None


def sage_intersection(elements, ranks, weights, k):
    """Weighted matroid intersection, with each rank function truncated to k."""
    from passagemath_modules import Matroid

    first, second = (Matroid(groundset=elements, rank_function=lambda S, r=r: min(r(S), k)) for r in ranks)
    return lambda: sum(weights[e] for e in first.intersection(second, weights))


if __name__ == "__main__":
    print(cpsat_matching(sys.argv[1], int(sys.argv[2])) if sys.argv[2:] else networkx_matching(sys.argv[1]))
