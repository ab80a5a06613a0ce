"""All that is assumed: finite sets, and an ℓ-matchoid given by its rank functions.

A matroid's rank is extended to all atoms by making those outside its ground set loops.
"""

from proofs.unbounded.logic.definitions import primitive
from proofs.unbounded.logic.kernel import axiom
from proofs.unbounded.logic.language import EMPTY, SET, A, B, e, f, i, x, y
from proofs.unbounded.logic.terms import INT, REAL, all_of, eq, forall, implies

card = primitive("card", [A], INT)
"""The number of members of A."""
total = primitive("total", [f, A], REAL)
"""The sum of f over A."""
rank = primitive("rank", [i, A], INT)
"""The rank of A in the matroid M_i. Atoms outside its ground set count as loops."""
homes = primitive("homes", [e], SET)
"""X(e): the matroids that e is in, with the free one of erratum 2."""
most_homes = primitive("ell", [], INT)
"""The most matroids that one element is in."""
arrival = primitive("arrival", [e], INT)
"""The order that breaks all ties."""
points = primitive("points", [e], SET)
"""P(e): the points that e covers. Nothing is assumed of it."""
ell = most_homes()

extensionality = axiom("extensionality", implies(forall(x, eq(A.has(x), B.has(x))), eq(A, B)))
card_empty = axiom("card_empty", eq(card(EMPTY), 0))
card_add = axiom("card_add", implies(~A.has(x), eq(card(A + x), card(A) + 1)))
total_empty = axiom("total_empty", eq(total(f, EMPTY), 0))
total_add = axiom("total_add", implies(~A.has(x), eq(total(f, A + x), total(f, A) + f[x])))

rank_bounds = axiom("rank_bounds", all_of(rank(i, A) >= 0, rank(i, A) <= card(A)))
rank_monotone = axiom("rank_monotone", implies(A <= B, rank(i, A) <= rank(i, B)))
rank_submodular = axiom("rank_submodular", rank(i, A | B) + rank(i, A & B) <= rank(i, A) + rank(i, B))
homes_bounds = axiom("homes_bounds", all_of(card(homes(e)) >= 1, card(homes(e)) <= ell))  # erratum 2
arrival_distinct = axiom("arrival_distinct", implies(eq(arrival(x), arrival(y)), eq(x, y)))

AXIOMS = (
    extensionality,
    card_empty,
    card_add,
    total_empty,
    total_add,
    rank_bounds,
    rank_monotone,
    rank_submodular,
    homes_bounds,
    arrival_distinct,
)
