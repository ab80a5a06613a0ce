"""Our claims `few-candidates` and `least-representative-set`. Both rest on exchanging twice."""

from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import have, obtain, theorem, unfold
from proofs.unbounded.logic.language import SET, B, R, T, a, b, e, k, w, x, y
from proofs.unbounded.logic.terms import all_of, any_of, eq, exists, forall, implies
from proofs.unbounded.theory.descent import fits
from proofs.unbounded.theory.guess import rep_set, rep_set_inside
from proofs.unbounded.theory.representative_sets import (
    answers,
    demand,
    exchange,
    exchange_keeps_size,
    get_exchange,
    has_answer,
    is_representative,
    representative,
    theorem_3_6,
)
from proofs.unbounded.theory.sets import best, best_is_best, same

_swapped = B - b + e

exchange_again = theorem(
    "exchange_again",
    given=[demand(B, b), T.has(e), fits(B, b, e)],
    then=all_of(demand(_swapped, e), eq(_swapped - e, B - b)),
    by=[exchange_keeps_size, same(_swapped - e, B - b)],
)

_candidates_are_answered = forall([B, b], demand(rep_set(T) - R, B, b), answers(R, B, b))

candidates_suffice = theorem(
    "candidates_suffice",
    given=[_candidates_are_answered, demand(B, b)],
    then=answers(R, B, b),
    by=[
        obtain(e, all_of(rep_set(T).has(e), T.has(e), exchange(B, b, e)), theorem_3_6, get_exchange(R=rep_set(T))),
        have(all_of(eq(_swapped - e, B - b), any_of(R.has(e), answers(R, _swapped, e))), exchange_again),
        has_answer,
        has_answer(B=_swapped, b=e),
    ],
)

few_candidates = theorem(
    "few_candidates",
    given=[R <= T],
    then=eq(representative(T, R), _candidates_are_answered),
    by=[
        have(
            implies(_candidates_are_answered, representative(T, R)), is_representative, candidates_suffice.forall(B, b)
        ),
        is_representative,
        rep_set_inside,
    ],
)

offers = table("offers", [w, T, B, b], SET, [e], all_of(T.has(e), exchange(B, b, e)))
least = table("least", [w, k, T], SET, [x], exists([B, b], demand(B, b), eq(x, best(offers(B, b)))), opaque=True)
_top = best(offers(B, b))

best_offer = theorem(
    "best_offer",
    given=[demand(B, b)],
    then=all_of(T.has(_top), exchange(B, b, _top)),
    by=[have(offers(B, b).has(b), same(B - b + b, B)), best_is_best(A=offers(B, b), x=b)],
)

least_is_representative = theorem(
    "least_is_representative",
    then=representative(T, least(T)),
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

_distinct = forall([x, y], T.has(x), T.has(y), eq(w[x], w[y]), eq(x, y))

best_offer_is_needed = theorem(
    "best_offer_is_needed",
    given=[_distinct, representative(T, R), demand(B, b)],
    then=R.has(_top),
    by=[
        obtain(e, all_of(eq(e, _top), T.has(e), exchange(B, b, e)), best_offer),
        have(all_of(demand(_swapped, e), eq(_swapped - e, B - b)), exchange_again),
        obtain(a, all_of(R.has(a), T.has(a), exchange(_swapped, e, a)), get_exchange(B=_swapped, b=e)),
        best_is_best(A=offers(B, b), x=a),
    ],
)

least_is_least = theorem(
    "least_is_least",
    given=[_distinct, representative(T, R)],
    then=least(T) <= R,
    by=[unfold(least).forall(x), best_offer_is_needed.forall(B, b)],
)

least_is_kept = theorem(
    "least_is_kept", given=[_distinct], then=least(T) <= rep_set(T), by=[theorem_3_6, least_is_least(R=rep_set(T))]
)
