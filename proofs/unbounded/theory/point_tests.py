"""Lemma 4.1: what values alone tell about points."""

from proofs.unbounded.logic.kernel import have, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, A, B, a, b, e, u, x
from proofs.unbounded.logic.terms import any_of, eq, forall
from proofs.unbounded.statements.axioms import card, points
from proofs.unbounded.statements.point_tests import (
    LEMMA_4_1_1,
    LEMMA_4_1_2,
    apart,
    apart_test,
    covered,
    gain,
    same_test,
)
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.sets import card_disjoint, card_equal, same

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

lemma_4_1_1 = proves(
    LEMMA_4_1_1,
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

lemma_4_1_2 = proves(LEMMA_4_1_2, by=[outside_a_set(A=EMPTY + x), covered_single(e=x)])
