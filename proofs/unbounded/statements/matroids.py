"""Section 2: matroids, matchoids and Proposition 2.1. A family K has one set K[i] for each matroid i."""

from proofs.unbounded.logic.definitions import define, table
from proofs.unbounded.logic.language import ALL, EMPTY, FAMILY, SET, WEIGHTS, A, K, S, T, e, i, j, x
from proofs.unbounded.logic.terms import all_of, eq, exists, forall, ite
from proofs.unbounded.statements.axioms import card, homes, rank, total
from proofs.unbounded.statements.form import Claim, Statement

ground = table("ground", [i], SET, [e], homes(e).has(i))
"""X_i, the ground set of M_i."""
span = table("span", [i, A], SET, [x], all_of(homes(x).has(i), eq(rank(i, A + x), rank(i, A))), opaque=True)
"""The span of A in M_i."""
independent = define("independent", [i, A], all_of(A <= ground(i), eq(rank(i, A), card(A))), opaque=True)
"""A is independent in M_i."""

parts = table("parts", [A], FAMILY, [i], A & ground(i))
"""The family of the sets A_i."""
feasible = define("feasible", [A], forall(i, independent(i, parts(A)[i])), opaque=True)
"""A is feasible in the matchoid."""

nothing = table("nothing", [], FAMILY, [i], EMPTY)
"""The family of empty sets."""
NOTHING = nothing()
plus = table("plus", [K, i, e], FAMILY, [j], ite(eq(j, i), K[j] + e, K[j]))
"""K +_i e."""
sizes = table("sizes", [K], WEIGHTS, [i], card(K[i]))
"""The sizes of the sets of a family."""
norm = define("norm", [K], total(sizes(K), ALL))
"""The sum of these sizes."""
blocks = define("blocks", [K, x], exists(i, span(i, K[i]).has(x)))
"""Some set of the family spans x in its matroid."""

PROPOSITION_2_1_1 = Statement("proposition_2_1_1", given=[S <= span(i, T)], then=span(i, S) <= span(i, T))
"""(1) A span is closed."""

PROPOSITION_2_1_2 = Statement(
    "proposition_2_1_2",
    given=[S <= span(i, T), independent(i, S), independent(i, T), eq(card(S), card(T))],
    then=eq(span(i, S), span(i, T)),
)
"""(2) Independent sets of one size have one span."""

CLAIMS = {"proposition-2.1": Claim([PROPOSITION_2_1_1, PROPOSITION_2_1_2])}
