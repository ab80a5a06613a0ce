"""Polynomials over a field of characteristic 2 are a z-wise independent family."""

from proofs.unbounded.logic.definitions import by_cases, declare, define, table
from proofs.unbounded.logic.language import ATOM, COLORING, NIL, Q, U, a, append, b, c, h, i, n, s, u, v, x, z
from proofs.unbounded.logic.terms import all_of, eq, exists, forall
from proofs.unbounded.statements.axioms import card
from proofs.unbounded.statements.basics import items, length
from proofs.unbounded.statements.colors import of_color
from proofs.unbounded.statements.form import Statement
from proofs.unbounded.statements.letters import COLORINGS, F, H, add, cut, digits, mul, one, psi, zero
from proofs.unbounded.statements.probability import wise_independent

field_laws = all_of(
    F.has(add[a, b]),
    F.has(mul[a, b]),
    eq(add[a, b], add[b, a]),
    eq(mul[a, b], mul[b, a]),
    eq(add[add[a, b], c], add[a, add[b, c]]),
    eq(mul[mul[a, b], c], mul[a, mul[b, c]]),
    eq(mul[add[a, b], c], add[mul[a, c], mul[b, c]]),
    eq(add[zero, a], a),
    eq(mul[one, a], a),
    eq(add[a, a], zero),
)
lawful = define("lawful", [F, add, mul, zero, one, a, b, c], field_laws, opaque=True)
"""The laws of a commutative ring of characteristic 2 hold at a, b and c."""
invertible = define("invertible", [F, mul, one, a], exists(x, F.has(x), eq(mul[x, a], one)), opaque=True)
"""a has an inverse."""
is_field = define(
    "is_field",
    [F, add, mul, zero, one],
    all_of(
        F.has(zero),
        F.has(one),
        ~eq(zero, one),
        forall([a, b, c], F.has(a), F.has(b), F.has(c), lawful(F, add, mul, zero, one, a, b, c)),
        forall(a, F.has(a), ~eq(a, zero), invertible(F, mul, one, a)),
    ),
    opaque=True,
)
"""F is a field of characteristic 2, as GF(2^t) is."""

is_polynomial = define("is_polynomial", [F, n, s], all_of(eq(length(s), n), items(s) <= F))
"""s is n coefficients from F, the highest first: a polynomial of degree below n."""
evaluate = declare("evaluate", [add, mul, zero, x, s], ATOM)
"""The polynomial s at x, by Horner's rule."""
by_cases(
    {
        evaluate(add, mul, zero, x, NIL): zero,
        evaluate(add, mul, zero, x, append(s, a)): add[mul[evaluate(add, mul, zero, x, s), x], a],
    }
)
graph = table("graph", [add, mul, zero, s], COLORING, [x], evaluate(add, mul, zero, x, s))
"""The polynomial s as a function."""
graphs = table("graphs", [add, mul, zero, digits], COLORINGS, [i], graph(add, mul, zero, digits[i]))
"""For each i, the polynomial whose coefficients are the digits of i."""
spelled = define(
    "spelled",
    [F, n, digits, U],
    all_of(
        forall(u, U.has(u), is_polynomial(F, n, digits[u])),
        forall([u, v], U.has(u), U.has(v), eq(digits[u], digits[v]), eq(u, v)),
    ),
)
"""Each member of U has n digits from F, and no two have the same."""
spells_all = define(
    "spells_all",
    [F, n, digits, H],
    all_of(spelled(F, n, digits, H), forall(s, is_polynomial(F, n, s), exists(i, H.has(i), eq(digits[i], s)))),
    opaque=True,
)
"""The names H are the polynomials of degree below n, one for one."""

composed = table("composed", [cut, h], COLORING, [u], cut[h[u]])
"""h, and then `cut`."""
recolored = table("recolored", [cut, psi], COLORINGS, [i], composed(cut, psi[i]))
"""Each function of the family ψ, and then `cut`."""
balanced = define(
    "balanced", [cut, F, Q], forall(c, Q.has(c), eq(card(of_color(cut, F, c)) * card(Q), card(F))), opaque=True
)
"""`cut` gives each color of Q to an equal share of F, as taking the low bits does."""

POLYNOMIALS_ARE_INDEPENDENT = Statement(
    "polynomials_are_independent",
    given=[is_field(F, add, mul, zero, one), spells_all(F, z, digits, H), z <= card(F), balanced(cut, F, Q)],
    then=wise_independent(recolored(cut, graphs(add, mul, zero, digits)), H, z, Q, F),
)
"""The random family: all polynomials of degree below z, cut to colors, are z-wise independent on the field."""
