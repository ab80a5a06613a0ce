"""The same jobs by other means. `python -m tests.benchmarks.peers FILE K` prints CP-SAT's best matching."""

import csv
import sys
from collections import defaultdict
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


def sage_intersection(elements, ranks, weights, k):
    """Weighted matroid intersection, with each rank function truncated to k."""
    from passagemath_modules import Matroid

    first, second = (Matroid(groundset=elements, rank_function=lambda S, rank=rank: min(rank(S), k)) for rank in ranks)
    return lambda: sum(weights[e] for e in first.intersection(second, weights))


if __name__ == "__main__":
    print(cpsat_matching(sys.argv[1], int(sys.argv[2])))
