"""Our claims `few-candidates` and `least-representative-set`. Both rest on exchanging twice."""

from proofs.unbounded.logic.kernel import have, obtain, theorem, unfold
from proofs.unbounded.logic.language import B, R, T, a, b, e, x
from proofs.unbounded.logic.terms import all_of, any_of, eq, implies
from proofs.unbounded.statements.basics import best
from proofs.unbounded.statements.facts import (
    FEW_CANDIDATES,
    LEAST_IS_KEPT,
    LEAST_IS_LEAST,
    LEAST_IS_REPRESENTATIVE,
    candidates_are_answered,
    distinct_weights,
    least,
    offers,
)
from proofs.unbounded.statements.guess import fits, rep_set
from proofs.unbounded.statements.representative_sets import answers, demand, exchange, representative
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import rep_set_inside
from proofs.unbounded.theory.representative_sets import (
    exchange_keeps_size,
    get_exchange,
    has_answer,
    is_representative,
    theorem_3_6,
)
from proofs.unbounded.theory.sets import best_is_best, same

_swapped = B - b + e

exchange_again = theorem(
    "exchange_again",
    given=[demand(B, b), T.has(e), fits(B, b, e)],
    then=all_of(demand(_swapped, e), eq(_swapped - e, B - b)),
    by=[exchange_keeps_size, same(_swapped - e, B - b)],
)


candidates_suffice = theorem(
    "candidates_suffice",
    given=[candidates_are_answered, demand(B, b)],
    then=answers(R, B, b),
    by=[
        obtain(e, all_of(rep_set(T).has(e), T.has(e), exchange(B, b, e)), theorem_3_6, get_exchange(R=rep_set(T))),
        have(all_of(eq(_swapped - e, B - b), any_of(R.has(e), answers(R, _swapped, e))), exchange_again),
        has_answer,
        has_answer(B=_swapped, b=e),
    ],
)

few_candidates = proves(
    FEW_CANDIDATES,
    by=[
        have(
            implies(candidates_are_answered, representative(T, R)), is_representative, candidates_suffice.forall(B, b)
        ),
        is_representative,
        rep_set_inside,
    ],
)

_top = best(offers(B, b))

best_offer = theorem(
    "best_offer",
    given=[demand(B, b)],
    then=all_of(T.has(_top), exchange(B, b, _top)),
    by=[have(offers(B, b).has(b), same(B - b + b, B)), best_is_best(A=offers(B, b), x=b)],
)

least_is_representative = proves(
    LEAST_IS_REPRESENTATIVE,
    by=[
        have(least(T) <= T, unfold(least).forall(x), best_offer.forall(B, b)),
        obtain(
            [B, b],
            any_of(representative(T, least(T)), all_of(demand(B, b), ~answers(least(T), B, b))),
            is_representative(R=least(T)),
        ),
        best_offer,
        unfold(least)(x=_top),
        has_answer(R=least(T)),
    ],
)


best_offer_is_needed = theorem(
    "best_offer_is_needed",
    given=[distinct_weights, representative(T, R), demand(B, b)],
    then=R.has(_top),
    by=[
        obtain(e, all_of(eq(e, _top), T.has(e), exchange(B, b, e)), best_offer),
        have(all_of(demand(_swapped, e), eq(_swapped - e, B - b)), exchange_again),
        obtain(a, all_of(R.has(a), T.has(a), exchange(_swapped, e, a)), get_exchange(B=_swapped, b=e)),
        best_is_best(A=offers(B, b), x=a),
    ],
)

least_is_least = proves(LEAST_IS_LEAST, by=[unfold(least).forall(x), best_offer_is_needed.forall(B, b)])

least_is_kept = proves(LEAST_IS_KEPT, by=[theorem_3_6, least_is_least(R=rep_set(T))])
