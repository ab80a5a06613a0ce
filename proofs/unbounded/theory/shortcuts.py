"""Our claims `same-flats` and `roomy-branches`: work that Guess can skip."""

from proofs.unbounded.logic.definitions import by_cases, declare, define, table
from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import LIST, NIL, SET, A, B, T, append, b, e, i, j, k, nonempty, p, q, s, w, x
from proofs.unbounded.logic.terms import BOOL, all_of, any_of, eq, exists, forall
from proofs.unbounded.theory.axioms import card, card_add, homes
from proofs.unbounded.theory.descent import (
    depth_suffices,
    fits,
    follows,
    parts_are_no_larger,
    rest_is_feasible,
    walk_from_root,
)
from proofs.unbounded.theory.guess import (
    J,
    Y,
    in_rep_set,
    in_y,
    made,
    parts_are_independent,
    pick,
    picks,
    rep_set,
    rep_set_inside,
)
from proofs.unbounded.theory.matchoids import blocks, norm, norm_monotone, parts, unblocked_fits
from proofs.unbounded.theory.matroids import (
    independent,
    is_independent,
    no_larger_in_span,
    proposition_2_1_1,
    span,
    span_has_own,
    span_monotone,
)
from proofs.unbounded.theory.representative_sets import answers, demand, has_answer, is_representative, representative
from proofs.unbounded.theory.sets import beats, best_is_best, best_is_member, card_monotone, card_remove, same

pick_is_first = theorem(
    "pick_is_first",
    given=[made(p), T.has(x), ~blocks(J(p), x)],
    then=all_of(nonempty(Y(p)), T.has(pick(p)), ~blocks(J(p), pick(p)), any_of(eq(pick(p), x), beats(pick(p), x))),
    by=[have(Y(p).has(x), in_y), best_is_best(A=Y(p)), in_y(x=pick(p))],
)

scan_moves_forward = theorem(
    "scan_moves_forward",
    given=[made(append(p, i)), Y(append(p, i)).has(x)],
    then=beats(pick(p), x),
    by=[best_is_best(A=Y(p)), span_has_own(A=J(p)[i] + pick(p))],
)

next_flat = theorem(
    "next_flat",
    given=[independent(i, A), eq(span(i, A), span(i, B)), homes(e).has(i)],
    then=all_of(card(A) <= card(B), span(i, A + e) <= span(i, B + e)),
    by=[
        have(A <= span(i, B), is_independent, span_has_own.forall(x)),
        have(A + e <= span(i, B + e), span_monotone(A=B, B=B + e).forall(x), span_has_own(A=B + e, x=e)),
        proposition_2_1_1(S=A + e, T=B + e),
        no_larger_in_span(S=A, T=B),
    ],
)

twins = define("twins", [w, T, p, q], forall(j, eq(span(j, J(p)[j]), span(j, J(q)[j]))))

twin_parts = theorem(
    "twin_parts",
    given=[made(p), twins(p, q)],
    then=card(J(p)[i]) <= card(J(q)[i]),
    by=[
        have(
            J(p)[i] <= span(i, J(p)[i]),
            parts_are_independent,
            is_independent(A=J(p)[i]),
            span_has_own(A=J(p)[i]).forall(x),
        ),
        parts_are_independent,
        no_larger_in_span(S=J(p)[i], T=J(q)[i]),
    ],
)

twins_agree = theorem(
    "twins_agree",
    given=[made(p), made(q), twins(p, q)],
    then=all_of(eq(Y(p), Y(q)), eq(norm(J(p)), norm(J(q)))),
    by=[
        have(eq(Y(p), Y(q)), in_y.forall(x), in_y(p=q).forall(x), same(Y(p), Y(q))),
        have(forall(i, eq(card(J(p)[i]), card(J(q)[i]))), twin_parts.forall(i), twin_parts(p=q, q=p).forall(i)),
        norm_monotone(K=J(p), L=J(q)),
        norm_monotone(K=J(q), L=J(p)),
    ],
)

twin_children = theorem(
    "twin_children",
    given=[made(append(p, i)), made(q), twins(p, q)],
    then=all_of(made(append(q, i)), twins(append(p, i), append(q, i))),
    by=[
        have(all_of(eq(Y(p), Y(q)), eq(norm(J(p)), norm(J(q)))), twins_agree),
        have(
            eq(span(i, J(p)[i] + pick(p)), span(i, J(q)[i] + pick(p))),
            parts_are_independent,
            parts_are_independent(p=q),
            next_flat(A=J(p)[i], B=J(q)[i], e=pick(p)),
            next_flat(A=J(q)[i], B=J(p)[i], e=pick(p)),
            same(span(i, J(p)[i] + pick(p)), span(i, J(q)[i] + pick(p))),
        ),
    ],
)

onward = declare("onward", [p, s], LIST)  # the path p, and then the steps s
by_cases({onward(p, NIL): p, onward(p, append(s, i)): append(onward(p, s), i)})
_below_p, _below_q = onward(p, s), onward(q, s)

twin_descendants = theorem(
    "twin_descendants",
    given=[made(q), twins(p, q), made(_below_p)],
    then=all_of(made(_below_q), twins(_below_p, _below_q)),
    by=Induction(s, i, base=[], step=[hypothesis(), twin_children(p=_below_p, q=_below_q)]),
)

same_subtree = theorem(
    "same_subtree",
    given=[made(q), twins(p, q), made(_below_p)],
    then=all_of(made(_below_q), eq(Y(_below_p), Y(_below_q)), eq(norm(J(_below_p)), norm(J(_below_q)))),
    by=[twin_descendants, twins_agree(p=_below_p, q=_below_q)],
)

roomy = declare("roomy", [w, k, T, p], BOOL)  # the call is made if Guess branches on i only while |J_i| < k − 1
by_cases({roomy(NIL): made(NIL), roomy(append(p, i)): all_of(roomy(p), made(append(p, i)), card(J(p)[i]) < k - 1)})
roomy_set = table("roomy_set", [w, k, T], SET, [x], exists(p, roomy(p), picks(p, x)), opaque=True)

small_parts_are_roomy = theorem(
    "small_parts_are_roomy",
    given=[made(p), forall(j, card(J(p)[j]) <= k - 1)],
    then=roomy(p),
    by=Induction(
        p,
        i,
        base=[],
        step=[
            have(~J(p)[i].has(pick(p)), best_is_member(A=Y(p)), in_y(x=pick(p)), span_has_own(A=J(p)[i], x=pick(p))),
            have(eq(card(J(append(p, i))[i]), card(J(p)[i]) + 1), card_add(A=J(p)[i], x=pick(p))),
            hypothesis(),
        ],
    ),
)

roomy_set_inside = theorem(
    "roomy_set_inside", then=roomy_set(T) <= rep_set(T), by=[unfold(roomy_set).forall(x), in_rep_set.forall(x)]
)

_rest = parts(B - b)

roomy_set_answers = theorem(
    "roomy_set_answers",
    given=[demand(B, b)],
    then=answers(roomy_set(T), B, b),
    by=[
        obtain(
            q,
            all_of(made(q), follows(_rest, b, q), ~blocks(_rest, pick(q))),
            rest_is_feasible,
            depth_suffices,
            walk_from_root(K=_rest, x=b),
        ),
        have(forall(i, card(_rest[i]) <= k - 1), card_monotone(A=_rest[i], B=B - b).forall(i), card_remove(A=B, x=b)),
        have(roomy(q), small_parts_are_roomy(p=q), parts_are_no_larger(K=_rest, x=b, p=q).forall(i)),
        have(fits(B, b, pick(q)), rest_is_feasible, unblocked_fits(A=B - b, x=pick(q))),
        have(
            all_of(roomy_set(T).has(pick(q)), w[pick(q)] >= w[b]),
            best_is_best(A=Y(q), x=b),
            unfold(roomy_set)(x=pick(q)),
        ),
        has_answer(R=roomy_set(T)),
    ],
)

roomy_branches = theorem(
    "roomy_branches",
    then=representative(T, roomy_set(T)),
    by=[is_representative(R=roomy_set(T)), roomy_set_inside, rep_set_inside, roomy_set_answers.forall(B, b)],
)
