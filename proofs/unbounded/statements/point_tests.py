"""Coverage, and Lemma 4.1: what values alone tell about points."""

from proofs.unbounded.logic.definitions import define, table
from proofs.unbounded.logic.language import EMPTY, SET, A, S, U, a, b, e, u, x
from proofs.unbounded.logic.terms import all_of, eq, exists, forall
from proofs.unbounded.statements.axioms import card, points
from proofs.unbounded.statements.form import Claim, Statement

covered = table("covered", [S], SET, [u], exists(e, S.has(e), points(e).has(u)))
"""P(S)."""
value = define("value", [S], card(covered(S)))
"""f(S)."""
gain = define("gain", [e, A], value(A + e) - value(A))
"""f(e | A)."""

same_test = define(
    "same_test",
    [a, b, x],
    all_of(eq(gain(x, EMPTY + a), gain(x, EMPTY + b)), eq(gain(x, EMPTY + b), gain(x, EMPTY + a + b))),
    opaque=True,
)
"""The sameness test, of 6 value queries."""
apart_test = define("apart_test", [a, b, A], eq(gain(a, A), gain(a, A + b)), opaque=True)
"""The disjointness test, of 4 value queries. A is one element, or empty for the dummy above a root."""

agree = define("agree", [a, b, U], forall(u, U.has(u), eq(points(a).has(u), points(b).has(u))))
"""a and b cover the same points of U."""
apart = define("apart", [a, b, U], forall(u, points(a).has(u), points(b).has(u), U.has(u)))
"""a and b share no point outside U."""

LEMMA_4_1_1 = Statement("lemma_4_1_1", then=eq(same_test(a, b, x), agree(a, b, points(x))))
"""(1) What the sameness test decides."""

LEMMA_4_1_2 = Statement("lemma_4_1_2", then=eq(apart_test(a, b, EMPTY + x), apart(a, b, points(x))))
"""(2) What the disjointness test decides."""

CLAIMS = {"lemma-4.1": Claim([LEMMA_4_1_1, LEMMA_4_1_2])}
