"""Section 2: spans and independence in one matroid M_i, and Proposition 2.1."""

from proofs.unbounded.logic.kernel import Induction, have, hypothesis, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, A, B, C, D, S, T, a, i, x
from proofs.unbounded.logic.terms import all_of, any_of, eq
from proofs.unbounded.statements.axioms import (
    card,
    card_add,
    card_empty,
    homes,
    rank,
    rank_bounds,
    rank_monotone,
    rank_submodular,
)
from proofs.unbounded.statements.matroids import PROPOSITION_2_1_1, PROPOSITION_2_1_2, independent, span
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.sets import card_disjoint, card_single, same

in_span, is_independent = unfold(span), unfold(independent)

submodular = theorem(
    "submodular",
    given=[C <= A | B, D <= A & B],
    then=rank(i, C) + rank(i, D) <= rank(i, A) + rank(i, B),
    by=[rank_submodular, rank_monotone(A=C, B=A | B), rank_monotone(A=D, B=A & B)],
)

rank_add = theorem(
    "rank_add",
    then=all_of(rank(i, A) <= rank(i, A + x), rank(i, A + x) <= rank(i, A) + 1),
    by=[
        submodular(B=EMPTY + x, C=A + x, D=EMPTY),
        rank_monotone(B=A + x),
        rank_bounds(A=EMPTY),
        rank_bounds(A=EMPTY + x),
        card_single,
    ],
)

span_in_ground = theorem("span_in_ground", given=[span(i, A).has(x)], then=homes(x).has(i), by=[in_span])

span_has_own = theorem(
    "span_has_own", given=[A.has(x), homes(x).has(i)], then=span(i, A).has(x), by=[in_span, same(A + x, A)]
)

span_monotone = theorem(
    "span_monotone",
    given=[A <= B, span(i, A).has(x)],
    then=span(i, B).has(x),
    by=[in_span, in_span(A=B), submodular(A=A + x, C=B + x, D=A), rank_add(A=B)],
)

span_adds_no_rank = theorem(
    "span_adds_no_rank",
    given=[S <= span(i, T)],
    then=eq(rank(i, T | S), rank(i, T)),
    by=Induction(
        S,
        a,
        base=[same(T | EMPTY, T)],
        step=[
            have(span(i, T | S).has(a), span_monotone(A=T, B=T | S, x=a)),
            hypothesis(),
            in_span(A=T | S, x=a),
            same(T | (S + a), (T | S) + a),
        ],
    ),
)

span_transitive = theorem(
    "span_transitive",
    given=[S <= span(i, T), span(i, S).has(x)],
    then=span(i, T).has(x),
    by=[
        have(span(i, T | S).has(x), span_monotone(A=S, B=T | S)),
        span_adds_no_rank,
        in_span(A=T | S),
        in_span(A=T),
        rank_monotone(A=T + x, B=(T | S) + x),
        rank_add(A=T),
    ],
)

proposition_2_1_1 = proves(PROPOSITION_2_1_1, by=[span_transitive.forall(x)])

independent_empty = theorem(
    "independent_empty", then=independent(i, EMPTY), by=[is_independent(A=EMPTY), rank_bounds(A=EMPTY), card_empty]
)

independent_subset = theorem(
    "independent_subset",
    given=[A <= B, independent(i, B)],
    then=independent(i, A),
    by=[
        have(rank(i, B) <= rank(i, A) + rank(i, B - A), submodular(B=B - A, C=B, D=EMPTY), rank_bounds(A=EMPTY)),
        is_independent,
        is_independent(A=B),
        card_disjoint(C=B, B=B - A),
        rank_bounds,
        rank_bounds(A=B - A),
    ],
)

# The test of `Matchoid.spans`, which takes at most one query, decides the span.
span_by_oracle = theorem(
    "span_by_oracle",
    given=[independent(i, A), homes(x).has(i)],
    then=eq(span(i, A).has(x), any_of(A.has(x), ~independent(i, A + x))),
    by=[span_has_own, in_span, is_independent, is_independent(A=A + x), rank_add, card_add],
)

no_larger_in_span = theorem(
    "no_larger_in_span",
    given=[independent(i, S), S <= span(i, T)],
    then=card(S) <= card(T),
    by=[is_independent(A=S), span_adds_no_rank, rank_monotone(A=S, B=T | S), rank_bounds(A=T)],
)

smaller_in_span = theorem(
    "smaller_in_span",
    given=[independent(i, S), S <= span(i, T), span(i, T).has(x), ~span(i, S).has(x)],
    then=card(S) < card(T),
    by=[span_in_ground(A=T), span_by_oracle(A=S), no_larger_in_span(S=S + x), card_add(A=S)],
)

proposition_2_1_2 = proves(
    PROPOSITION_2_1_2, by=[proposition_2_1_1, smaller_in_span.forall(x), same(span(i, S), span(i, T))]
)
