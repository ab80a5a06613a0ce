"""The first clause of Theorem 3.6, and Theorem 3.7."""

from proofs.unbounded.logic.kernel import Descent, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import B, O, R, S, T, b, e, k, w
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, exists
from proofs.unbounded.statements.axioms import card, card_add, total, total_add
from proofs.unbounded.statements.guess import fits, rep_set
from proofs.unbounded.statements.matroids import blocks, feasible, parts
from proofs.unbounded.statements.representative_sets import (
    THEOREM_3_6,
    THEOREM_3_7,
    answers,
    demand,
    exchange,
    representative,
)
from proofs.unbounded.theory.descent import depth_suffices, rest_is_feasible, rival_is_kept
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import rep_set_inside
from proofs.unbounded.theory.matchoids import unblocked_fits
from proofs.unbounded.theory.sets import card_nonnegative, card_remove, card_strict, total_remove

has_answer, is_representative = unfold(answers), unfold(representative)

rep_set_answers = theorem(
    "rep_set_answers",
    given=[demand(B, b)],
    then=answers(rep_set(T), B, b),
    by=[
        obtain(
            e,
            all_of(rep_set(T).has(e), ~blocks(parts(B - b), e), w[e] >= w[b]),
            rest_is_feasible,
            depth_suffices,
            rival_is_kept(K=parts(B - b), x=b),
        ),
        have(fits(B, b, e), rest_is_feasible, unblocked_fits(A=B - b, x=e)),
        has_answer(R=rep_set(T)),
    ],
)

theorem_3_6 = proves(THEOREM_3_6, by=[is_representative(R=rep_set(T)), rep_set_inside, rep_set_answers.forall(B, b)])

get_exchange = theorem(
    "get_exchange",
    given=[representative(T, R), demand(B, b)],
    then=exists(e, R.has(e), T.has(e), exchange(B, b, e)),
    by=[have(all_of(R <= T, answers(R, B, b)), is_representative), has_answer],
)

exchange_keeps_size = theorem(
    "exchange_keeps_size",
    given=[B.has(b), ~(B - b).has(e)],
    then=eq(card(B - b + e), card(B)),
    by=[card_remove(A=B, x=b), card_add(A=B - b, x=e)],
)

fewer_outside = theorem(
    "fewer_outside",
    given=[O.has(b), ~R.has(b), S <= (O - b) | R],
    then=all_of(card(S - R) >= 0, card(S - R) < card(O - R)),
    by=[card_strict(A=S - R, B=O - R, x=b), card_nonnegative(A=S - R)],
)


def _moved(R: Term) -> Term:
    return exists(S, S <= R, feasible(S), eq(card(S), card(O)), total(w, S) >= total(w, O))


_solution = [O <= T, feasible(O), card(O) <= k]

move_inside = theorem(
    "move_inside",
    given=[representative(T, R), *_solution],
    then=_moved(R),
    by=Descent(
        card(O - R),
        [
            obtain(b, any_of(O <= R, all_of(O.has(b), ~R.has(b)))),
            obtain(e, any_of(O <= R, all_of(R.has(e), T.has(e), exchange(O, b, e))), get_exchange(B=O)),
            have(
                any_of(O <= R, all_of(eq(card(O - b + e), card(O)), total(w, O - b + e) >= total(w, O))),
                exchange_keeps_size(B=O),
                total_remove(f=w, A=O, x=b),
                total_add(f=w, A=O - b, x=e),
            ),
            fewer_outside(S=O - b + e),
            hypothesis(O=O - b + e),
        ],
    ),
)

theorem_3_7 = proves(THEOREM_3_7, by=[theorem_3_6, move_inside(R=rep_set(T))])
