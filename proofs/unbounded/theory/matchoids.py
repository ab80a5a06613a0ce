"""Section 2: feasible sets, and families K = (K_1, ..., K_s) with one set for each matroid."""

from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import ALL, EMPTY, A, B, K, L, a, e, i, j, nonempty, x
from proofs.unbounded.logic.terms import all_of, eq, forall, implies, ite
from proofs.unbounded.statements.axioms import card, card_add, card_empty, ell, homes, homes_bounds
from proofs.unbounded.statements.matroids import NOTHING, blocks, feasible, independent, norm, parts, plus, sizes, span
from proofs.unbounded.theory.matroids import (
    independent_empty,
    independent_subset,
    span_by_oracle,
    span_has_own,
    span_in_ground,
)
from proofs.unbounded.theory.sets import (
    card_add_at_most,
    card_single,
    same,
    total_monotone,
    total_raised,
    total_remove,
    total_zero,
)

is_feasible = unfold(feasible)


has_a_home = theorem("has_a_home", then=nonempty(homes(e)), by=[homes_bounds, same(homes(e), EMPTY), card_empty])

ell_positive = theorem("ell_positive", then=ell >= 1, by=[homes_bounds])

parts_empty = theorem("parts_empty", then=eq(parts(EMPTY)[i], EMPTY), by=[same(parts(EMPTY)[i], EMPTY)])

parts_add = theorem(
    "parts_add",
    then=eq(parts(A + x)[i], ite(homes(x).has(i), parts(A)[i] + x, parts(A)[i])),
    by=[same(parts(A + x)[i], parts(A)[i] + x), same(parts(A + x)[i], parts(A)[i])],
)

feasible_subset = theorem(
    "feasible_subset",
    given=[A <= B, feasible(B)],
    then=feasible(A),
    by=[
        obtain(i, implies(independent(i, parts(A)[i]), feasible(A)), is_feasible),
        is_feasible(A=B),
        independent_subset(A=parts(A)[i], B=parts(B)[i]),
    ],
)

unblocked_fits = theorem(
    "unblocked_fits",
    given=[feasible(A), ~blocks(parts(A), x)],
    then=all_of(~A.has(x), feasible(A + x)),
    by=[
        obtain(j, homes(x).has(j), has_a_home(e=x)),
        have(~A.has(x), span_has_own(i=j, A=parts(A)[j])),
        obtain(i, implies(independent(i, parts(A + x)[i]), feasible(A + x)), is_feasible(A=A + x)),
        is_feasible,
        parts_add,
        span_by_oracle(A=parts(A)[i]),
    ],
)

fitting_is_unblocked = theorem(
    "fitting_is_unblocked",
    given=[~A.has(x), feasible(A + x)],
    then=~span(i, parts(A)[i]).has(x),
    by=[
        have(independent(i, parts(A)[i]), feasible_subset(B=A + x), is_feasible),
        is_feasible(A=A + x),
        parts_add,
        span_in_ground(A=parts(A)[i]),
        span_by_oracle(A=parts(A)[i]),
    ],
)

loops_are_spanned = theorem(
    "loops_are_spanned",
    then=eq(feasible(EMPTY + x), ~blocks(NOTHING, x)),
    by=[
        have(feasible(EMPTY), is_feasible(A=EMPTY), parts_empty.forall(i), independent_empty.forall(i)),
        unblocked_fits(A=EMPTY),
        fitting_is_unblocked(A=EMPTY).forall(i),
        parts_empty.forall(i),
    ],
)

norm_nothing = theorem("norm_nothing", then=eq(norm(NOTHING), 0), by=[total_zero(f=sizes(NOTHING), A=ALL), card_empty])

norm_monotone = theorem(
    "norm_monotone",
    given=[forall(j, card(K[j]) <= card(L[j]))],
    then=norm(K) + (card(L[i]) - card(K[i])) <= norm(L),
    by=[
        total_monotone(f=sizes(K), g=sizes(L), A=ALL - i),
        total_remove(f=sizes(K), A=ALL, x=i),
        total_remove(f=sizes(L), A=ALL, x=i),
    ],
)

norm_plus = theorem(
    "norm_plus",
    given=[~K[i].has(e)],
    then=eq(norm(plus(K, i, e)), norm(K) + 1),
    by=[
        have(eq(card(K[i] + e), card(K[i]) + 1), card_add(A=K[i], x=e)),
        norm_monotone(L=plus(K, i, e)),
        total_raised(f=sizes(K), g=sizes(plus(K, i, e)), A=ALL, B=EMPTY + i),
        card_single(x=i),
    ],
)

parts_grow = theorem(
    "parts_grow",
    then=card(parts(A + x)[i]) <= card(parts(A)[i]) + ite(homes(x).has(i), 1, 0),
    by=[parts_add, card_add_at_most(A=parts(A)[i])],
)

norm_of_parts = theorem(
    "norm_of_parts",
    then=norm(parts(A)) <= ell * card(A),
    by=Induction(
        A,
        a,
        base=[total_zero(f=sizes(parts(EMPTY)), A=ALL), parts_empty.forall(i), card_empty],
        step=[
            have(
                norm(parts(A + a)) <= norm(parts(A)) + card(homes(a)),
                total_raised(f=sizes(parts(A)), g=sizes(parts(A + a)), A=ALL, B=homes(a)),
                parts_grow(x=a).forall(i),
            ),
            hypothesis(),
            homes_bounds(e=a),
            card_add(x=a),
        ],
    ),
)
