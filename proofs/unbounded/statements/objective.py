"""What it means to hold an optimum of max-weight or of max-coverage."""

from proofs.unbounded.logic.definitions import by_levels, declare, define, table
from proofs.unbounded.logic.language import EMPTY, SET, O, R, S, T, U, g, n, nonempty, u, w, z
from proofs.unbounded.logic.terms import all_of, exists, forall, ite
from proofs.unbounded.statements.axioms import card, total
from proofs.unbounded.statements.basics import best
from proofs.unbounded.statements.letters import SCORE, score
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.point_tests import covered

solution = define("solution", [n, T, S], all_of(S <= T, feasible(S), card(S) <= n))
"""S is a feasible set of at most n elements of T. An n of |T| or more is no limit."""
optimal = define(
    "optimal",
    [score, n, T, O],
    all_of(solution(n, T, O), forall(S, solution(n, T, S), score[S] <= score[O])),
    opaque=True,
)
"""No solution has a higher score than the solution O."""
holds_optimum = define("holds_optimum", [score, n, T, R], exists(S, S <= R, optimal(score, n, T, S)), opaque=True)
"""R holds an optimum."""

weight = table("weight", [w], SCORE, [S], total(w, S))
"""The objective of max-weight."""

top = declare("top", [g, U, n], SET)
"""The n heaviest points of U under the weights g, or all of them if there are fewer."""
by_levels(n, {top(g, U, n): (EMPTY, ite(nonempty(U), top(g, U - best(g, U), n - 1) + best(g, U), EMPTY))})
coverage = table("coverage", [g, z], SCORE, [S], total(g, top(g, covered(S), z)), opaque=True)
"""The objective of max-coverage: the weight of the z heaviest points that S covers."""
nonnegative = define("nonnegative", [g], forall(u, g[u] >= 0))
"""No point has a negative weight."""
