"""Our claims `same-flats` and `roomy-branches`: work that Guess can skip."""

from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import A, B, T, append, b, e, i, j, k, p, q, s, w, x
from proofs.unbounded.logic.terms import all_of, eq, forall
from proofs.unbounded.statements.axioms import card, card_add, homes
from proofs.unbounded.statements.facts import (
    PICK_IS_FIRST,
    ROOMY_BRANCHES,
    ROOMY_SET_INSIDE,
    SAME_SUBTREE,
    SCAN_MOVES_FORWARD,
    below_p,
    below_q,
    roomy,
    roomy_set,
    twins,
)
from proofs.unbounded.statements.guess import J, Y, fits, follows, made, pick
from proofs.unbounded.statements.matroids import blocks, independent, norm, parts, span
from proofs.unbounded.statements.representative_sets import answers, demand
from proofs.unbounded.theory.descent import depth_suffices, parts_are_no_larger, rest_is_feasible, walk_from_root
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import in_rep_set, in_y, parts_are_independent, rep_set_inside
from proofs.unbounded.theory.matchoids import norm_monotone, unblocked_fits
from proofs.unbounded.theory.matroids import (
    is_independent,
    no_larger_in_span,
    proposition_2_1_1,
    span_has_own,
    span_monotone,
)
from proofs.unbounded.theory.representative_sets import has_answer, is_representative
from proofs.unbounded.theory.sets import best_is_best, best_is_member, card_monotone, card_remove, same

pick_is_first = proves(PICK_IS_FIRST, by=[have(Y(p).has(x), in_y), best_is_best(A=Y(p)), in_y(x=pick(p))])

scan_moves_forward = proves(SCAN_MOVES_FORWARD, by=[best_is_best(A=Y(p)), span_has_own(A=J(p)[i] + pick(p))])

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


twin_descendants = theorem(
    "twin_descendants",
    given=[made(q), twins(p, q), made(below_p)],
    then=all_of(made(below_q), twins(below_p, below_q)),
    by=Induction(s, i, base=[], step=[hypothesis(), twin_children(p=below_p, q=below_q)]),
)

same_subtree = proves(SAME_SUBTREE, by=[twin_descendants, twins_agree(p=below_p, q=below_q)])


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

roomy_set_inside = proves(ROOMY_SET_INSIDE, by=[unfold(roomy_set).forall(x), in_rep_set.forall(x)])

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

roomy_branches = proves(
    ROOMY_BRANCHES,
    by=[is_representative(R=roomy_set(T)), roomy_set_inside, rep_set_inside, roomy_set_answers.forall(B, b)],
)
