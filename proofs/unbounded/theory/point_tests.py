"""Coverage, and Lemma 4.1: what values alone tell about points."""

from proofs.unbounded.logic.definitions import define, table
from proofs.unbounded.logic.kernel import have, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, SET, A, B, S, U, a, b, e, u, x
from proofs.unbounded.logic.terms import all_of, any_of, eq, exists, forall
from proofs.unbounded.theory.axioms import card, points
from proofs.unbounded.theory.sets import card_disjoint, card_equal, same

covered = table("covered", [S], SET, [u], exists(e, S.has(e), points(e).has(u)))  # P(S)
value = define("value", [S], card(covered(S)))  # f(S)
gain = define("gain", [e, A], value(A + e) - value(A))  # f(e | A)

same_test = define(
    "same_test",
    [a, b, x],
    all_of(eq(gain(x, EMPTY + a), gain(x, EMPTY + b)), eq(gain(x, EMPTY + b), gain(x, EMPTY + a + b))),
    opaque=True,
)
apart_test = define("apart_test", [a, b, A], eq(gain(a, A), gain(a, A + b)), opaque=True)  # A is {x}, or empty for ⊥

agree = define("agree", [a, b, U], forall(u, U.has(u), eq(points(a).has(u), points(b).has(u))))  # P(a) ∩ U = P(b) ∩ U
apart = define("apart", [a, b, U], forall(u, points(a).has(u), points(b).has(u), U.has(u)))  # they share nothing else

covered_single = theorem(
    "covered_single", then=eq(covered(EMPTY + e), points(e)), by=[same(covered(EMPTY + e), points(e))]
)

gain_counts_new_points = theorem(
    "gain_counts_new_points",
    then=eq(gain(e, A), card(points(e) - covered(A))),
    by=[card_disjoint(C=covered(A + e), A=covered(A), B=points(e) - covered(A))],
)

equal_gains = theorem(
    "equal_gains",
    given=[forall(u, eq(covered(B).has(u), any_of(covered(A).has(u), points(b).has(u))))],
    then=eq(eq(gain(a, A), gain(a, B)), apart(a, b, covered(A))),
    by=[
        gain_counts_new_points(e=a),
        gain_counts_new_points(e=a, A=B),
        card_equal(A=points(a) - covered(B), B=points(a) - covered(A)),
    ],
)

lemma_4_1_1 = theorem(
    "lemma_4_1_1",
    then=eq(same_test(a, b, x), agree(a, b, points(x))),
    by=[
        have(
            eq(eq(gain(x, EMPTY + a), gain(x, EMPTY + a + b)), apart(x, b, points(a))),
            equal_gains(a=x, A=EMPTY + a, B=EMPTY + a + b),
            covered_single(e=a),
        ),
        have(
            eq(eq(gain(x, EMPTY + b), gain(x, EMPTY + a + b)), apart(x, a, points(b))),
            equal_gains(a=x, b=a, A=EMPTY + b, B=EMPTY + a + b),
            covered_single(e=b),
        ),
        unfold(same_test),
    ],
)

outside_a_set = theorem(
    "outside_a_set",
    then=eq(apart_test(a, b, A), apart(a, b, covered(A))),
    by=[equal_gains(B=A + b), unfold(apart_test)],
)

lemma_4_1_2 = theorem(
    "lemma_4_1_2",
    then=eq(apart_test(a, b, EMPTY + x), apart(a, b, points(x))),
    by=[outside_a_set(A=EMPTY + x), covered_single(e=x)],
)
