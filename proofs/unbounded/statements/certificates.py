"""The rules of a certificate. The elements are the atoms of T, and the points are other atoms."""

from proofs.unbounded.logic.definitions import by_levels, declare, define, table
from proofs.unbounded.logic.language import (
    ALL,
    ATOM,
    EMPTY,
    SET,
    WEIGHTS,
    A,
    B,
    O,
    Q,
    T,
    d,
    e,
    f,
    i,
    k,
    m,
    n,
    t,
    u,
    w,
    x,
    z,
)
from proofs.unbounded.logic.terms import BOOL, INT, REAL, Sort, Var, all_of, any_of, eq, exists, forall, ite
from proofs.unbounded.statements.axioms import card, points, total
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.matroids import feasible, ground, independent, span
from proofs.unbounded.statements.point_tests import covered

COEFFICIENTS = Sort("Coefficients", (ATOM,), INT)
alpha, beta, delta, omega = (Var(name, COEFFICIENTS) for name in ("alpha", "beta", "delta", "omega"))
r0, r1, r2, top = (Var(name, INT) for name in ("r0", "r1", "r2", "top"))
F, V, unit = Var("F", SET), Var("V", SET), Var("unit", REAL)

as_weights = table("as_weights", [alpha], WEIGHTS, [x], alpha[x])
"""Whole coefficients, as real numbers."""
solution_with_points = define(
    "solution_with_points",
    [T, k, z, V],
    all_of(feasible(V & T), card(V & T) <= k, V - T <= covered(V & T), card(V - T) <= z),
)
"""V is a feasible set of at most k elements, with at most z of the points that it covers: the variables that are 1."""

at_least_as_heavy = table("at_least_as_heavy", [f, B, e], SET, [x], all_of(B.has(x), f[x] >= f[e]))
"""The members of B that weigh as much as e."""
rank_conditions = (
    F <= T & ground(i),
    B <= F,
    independent(i, B),
    forall(x, ite(F.has(x), alpha[x] >= 0, eq(alpha[x], 0))),
    forall(e, F.has(e), span(i, at_least_as_heavy(as_weights(alpha), B, e)).has(e)),
    total(as_weights(alpha), B) <= r0,
)
rank_rule = define("rank_rule", [T, alpha, r0, i, F, B], all_of(*rank_conditions), opaque=True)
"""The row with the coefficients α and the right side r0 is a rank row of M_i, on the elements F, with the basis B."""
cover_coefficient = ite(eq(x, u), 1, ite(all_of(T.has(x), points(x).has(u)), -1, 0))
cover_rule = define(
    "cover_rule",
    [T, alpha, r0, u],
    all_of(~T.has(u), eq(r0, 0), forall(x, eq(alpha[x], cover_coefficient))),
    opaque=True,
)
"""It is the cover row of the point u."""
counts = define("counts", [alpha, A], forall(x, alpha[x] <= ite(A.has(x), 1, 0)))
"""The coefficients count members of A, and nothing else."""
first_row = define(
    "first_row",
    [T, k, z, alpha, r0],
    any_of(
        all_of(counts(alpha, EMPTY), eq(r0, 0)),
        all_of(counts(alpha, T), eq(r0, k)),
        all_of(counts(alpha, ALL - T), eq(r0, z)),
        exists(u, cover_rule(T, alpha, r0, u)),
        exists([i, F, B], rank_rule(T, alpha, r0, i, F, B)),
    ),
    opaque=True,
)
"""The row needs no earlier one: it is the empty sum, the row of k or of z, a cover row or a rank row."""
sum_conditions = (m >= 0, d > 0, r1 + m * r2 < d * (r0 + 1), forall(x, d * alpha[x] <= beta[x] + m * delta[x]))
sum_rule = define("sum_rule", [alpha, r0, beta, r1, m, delta, r2, d], all_of(*sum_conditions), opaque=True)
"""The row (α, r0) is (β, r1) plus m times (δ, r2), divided by d and rounded down, or is weaker. A longer sum takes a
step with d = 1 for each further term."""

derived = declare("derived", [T, k, z, alpha, r0, t], BOOL)
"""The rules give the row in at most t steps."""
by_levels(
    t,
    {
        derived(T, k, z, alpha, r0, t): (
            first_row(T, k, z, alpha, r0),
            exists(
                [beta, r1],
                derived(T, k, z, beta, r1, t - 1),
                exists(
                    [delta, r2],
                    derived(T, k, z, delta, r2, t - 1),
                    exists([m, d], sum_rule(alpha, r0, beta, r1, m, delta, r2, d)),
                ),
            ),
        )
    },
)

_rest = d * omega[x] - alpha[x]
remainder = table(
    "remainder", [omega, alpha, d, Q, O], WEIGHTS, [x], ite(any_of(Q.has(x), all_of(~O.has(x), _rest > 0)), _rest, 0)
)
"""The most that the row α leaves of d times the objective ω, when the elements Q are taken and those of O are not."""
leaf_rule = define(
    "leaf_rule",
    [T, k, z, omega, top, t, Q, O],
    exists(
        [alpha, r0],
        derived(T, k, z, alpha, r0, t),
        exists(d, d > 0, r0 + total(remainder(omega, alpha, d, Q, O), ALL) < d * (top + 1)),
    ),
    opaque=True,
)
"""Some derived row gives that case a bound of at most `top` units."""
tree_rule = declare("tree_rule", [T, k, z, omega, top, t, Q, O, n], BOOL)
"""A tree of depth at most n splits the case into leaves that all have such a bound."""
by_levels(
    n,
    {
        tree_rule(T, k, z, omega, top, t, Q, O, n): (
            leaf_rule(T, k, z, omega, top, t, Q, O),
            any_of(
                leaf_rule(T, k, z, omega, top, t, Q, O),
                exists(
                    e,
                    tree_rule(T, k, z, omega, top, t, Q + e, O, n - 1),
                    tree_rule(T, k, z, omega, top, t, Q, O + e, n - 1),
                ),
            ),
        )
    },
)

ROWS_ARE_TRUE = Statement(
    "rows_are_true",
    given=[solution_with_points(T, k, z, V), derived(T, k, z, alpha, r0, t)],
    then=total(as_weights(alpha), V) <= r0,
)
"""Every solution obeys every row."""

CERTIFICATES_ARE_SOUND = Statement(
    "certificates_are_sound",
    given=[
        unit > 0,
        forall(x, w[x] <= unit * omega[x]),
        solution_with_points(T, k, z, V),
        tree_rule(T, k, z, omega, top, t, EMPTY, EMPTY, n),
    ],
    then=total(w, V) <= unit * top,
)
"""No solution is worth more than the bound. The weights w are those of the elements in max-weight, and those of the
points in max-coverage; all others are 0. Where there is no k or z, any large one serves."""

CLAIMS = {
    "certificate-rules": Claim(
        [ROWS_ARE_TRUE, CERTIFICATES_ARE_SOUND],
        "about the rules; that the checker's Python applies them is shown only on bounded domains and by tests",
    )
}
