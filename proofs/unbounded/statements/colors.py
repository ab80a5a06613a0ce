"""Inequality (1) and Lemma 5.1. The points have the weights g and the coloring h, whose colors are the set Q."""

from proofs.unbounded.logic.definitions import define, table
from proofs.unbounded.logic.language import (
    EMPTY,
    SET,
    WEIGHTS,
    A,
    C,
    D,
    O,
    Q,
    R,
    S,
    T,
    U,
    Z,
    b,
    c,
    disjoint,
    e,
    g,
    h,
    n,
    u,
    v,
    z,
)
from proofs.unbounded.logic.terms import all_of, eq, exists, forall
from proofs.unbounded.statements.axioms import card, points, total
from proofs.unbounded.statements.basics import best
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.point_tests import covered
from proofs.unbounded.statements.representative_sets import representative

colors = table("colors", [h, U], SET, [c], exists(u, U.has(u), eq(h[u], c)))
"""h(U), the colors of the points U."""
well_colored = define("well_colored", [h, U], forall([u, v], U.has(u), U.has(v), eq(h[u], h[v]), eq(u, v)), opaque=True)
"""No two points of U have one color."""
usable = define("usable", [h, Q, U], all_of(well_colored(h, U), forall(u, U.has(u), Q.has(h[u]))))
"""h well-colors U with colors from the set Q."""
of_color = table("of_color", [h, U, c], SET, [u], all_of(U.has(u), eq(h[u], c)))
"""The points of U that have the color c."""
heaviest = table("heaviest", [g, h, U], WEIGHTS, [c], g[best(g, of_color(h, U, c))], opaque=True)
"""The weight under g of the heaviest point of U of each color, if it has one."""
color_value = define("color_value", [g, h, C, S], total(heaviest(g, h, covered(S)), C))
"""f_C(S)."""
color_weights = table("color_weights", [g, h, C], WEIGHTS, [e], color_value(g, h, C, EMPTY + e))
"""w_C."""
having = table("having", [h, T, C], SET, [e], all_of(T.has(e), C <= colors(h, points(e))))
"""X_C, when the elements are T."""

served = define(
    "served",
    [g, h, z, T, R, C],
    exists(S, S <= R, representative(color_weights(g, h, C), z, having(h, T, C), S)),
    opaque=True,
)
"""R contains a joint z-representative set for (X_C, M, w_C)."""
serves = define("serves", [g, h, z, Q, T, R], forall(C, C <= Q, served(g, h, z, T, R, C)), opaque=True)
"""It does so for every set C of colors from Q."""
as_good = define("as_good", [g, U, Z], all_of(eq(card(U), card(Z)), total(g, U) >= total(g, Z)))
"""The points U are as many as Z, and at least as heavy."""
matched = define(
    "matched",
    [g, R, n, Z],
    exists([S, U], S <= R, feasible(S), card(S) <= n, U <= covered(S), as_good(g, U, Z)),
    opaque=True,
)
"""A feasible set of at most n elements of R covers such points."""

INEQUALITY_1 = Statement(
    "inequality_1",
    given=[C <= colors(h, covered(A)), D <= colors(h, points(b)), disjoint(C, D)],
    then=color_value(g, h, C, A) + color_weights(g, h, D)[b] <= color_value(g, h, C | D, A + b),
)
"""Gains on disjoint sets of colors add up."""

LEMMA_5_1 = Statement(
    "lemma_5_1",
    given=[serves(g, h, z, Q, T, R), O <= T, feasible(O), Z <= covered(O), usable(h, Q, Z), card(Z) <= z],
    then=matched(g, R, card(O), Z),
)
"""R matches any well-colored points that a solution covers, with no more elements."""

CLAIMS = {"inequality-1": Claim([INEQUALITY_1]), "lemma-5.1": Claim([LEMMA_5_1])}
