"""Counting finite sets, and summing over them."""

from proofs.unbounded.logic.kernel import Induction, Instance, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, A, B, C, K, S, a, b, c, d, disjoint, f, g, i, m, n, nonempty, x, y
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, exists, forall, implies, ite, substitute
from proofs.unbounded.statements.axioms import (
    arrival_distinct,
    card,
    card_add,
    card_empty,
    extensionality,
    total,
    total_add,
    total_empty,
)
from proofs.unbounded.statements.basics import beats, best, is_best


def same(left: Term, right: Term) -> Instance:
    """Two sets are equal if they have the same members."""
    return extensionality(A=left, B=right)


card_remove = theorem(
    "card_remove", given=[A.has(x)], then=eq(card(A), card(A - x) + 1), by=[card_add(A=A - x), same(A - x + x, A)]
)

card_nonnegative = theorem(
    "card_nonnegative", then=card(A) >= 0, by=Induction(A, a, base=[card_empty], step=[hypothesis(), card_add(x=a)])
)

card_single = theorem("card_single", then=eq(card(EMPTY + x), 1), by=[card_empty, card_add(A=EMPTY)])

card_disjoint = theorem(
    "card_disjoint",
    given=[forall(x, eq(C.has(x), any_of(A.has(x), B.has(x)))), disjoint(A, B)],
    then=eq(card(C), card(A) + card(B)),
    by=Induction(
        B, a, base=[same(C, A), card_empty], step=[hypothesis(C=C - a), card_remove(A=C, x=a), card_add(A=B, x=a)]
    ),
)

card_split = theorem(
    "card_split", then=eq(card(A), card(A & B) + card(A - B)), by=[card_disjoint(C=A, A=A & B, B=A - B)]
)

card_monotone = theorem(
    "card_monotone",
    given=[A <= B],
    then=card(A) <= card(B),
    by=[card_disjoint(C=B, B=B - A), card_nonnegative(A=B - A)],
)

card_strict = theorem(
    "card_strict",
    given=[A <= B, B.has(x), ~A.has(x)],
    then=card(A) < card(B),
    by=[card_monotone(B=B - x), card_remove(A=B)],
)

card_equal = theorem(
    "card_equal", given=[A <= B], then=eq(eq(card(A), card(B)), B <= A), by=[card_strict.forall(x), same(A, B)]
)

card_cover = theorem(
    "card_cover",
    given=[C <= A | B],
    then=card(C) <= card(A) + card(B),
    by=[card_split(A=C, B=A), card_monotone(A=C & A, B=A), card_monotone(A=C - A)],
)

at_most_one = theorem(
    "at_most_one",
    given=[forall([x, y], A.has(x), A.has(y), eq(x, y))],
    then=card(A) <= 1,
    by=[obtain(a, implies(nonempty(A), A.has(a))), card_monotone(B=EMPTY + a), card_single(x=a)],
)

card_add_at_most = theorem("card_add_at_most", then=card(A + x) <= card(A) + 1, by=[card_add, same(A + x, A)])

subset_of_size = theorem(
    "subset_of_size",
    given=[n >= 0, n <= card(A)],
    then=exists(S, S <= A, eq(card(S), n)),
    by=Induction(A, a, base=[card_empty], step=[hypothesis(), card_add(x=a)]),
)

union_bound = theorem(
    "union_bound",
    given=[forall(x, S.has(x), exists(i, A.has(i), K[i].has(x))), forall(i, A.has(i), card(K[i]) <= n)],
    then=card(S) <= n * card(A),
    by=Induction(
        A,
        a,
        base=[same(S, EMPTY), card_empty],
        step=[
            have(card(S - K[a]) <= n * card(A), hypothesis(S=S - K[a])),
            have(card(S) <= card(S - K[a]) + n, card_cover(C=S, A=S - K[a], B=K[a])),
            card_add(x=a),
        ],
    ),
)

total_remove = theorem(
    "total_remove",
    given=[A.has(x)],
    then=eq(total(f, A), total(f, A - x) + f[x]),
    by=[total_add(A=A - x), same(A - x + x, A)],
)

total_disjoint = theorem(
    "total_disjoint",
    given=[forall(x, eq(C.has(x), any_of(A.has(x), B.has(x)))), disjoint(A, B)],
    then=eq(total(f, C), total(f, A) + total(f, B)),
    by=Induction(
        B, a, base=[same(C, A), total_empty], step=[hypothesis(C=C - a), total_remove(A=C, x=a), total_add(A=B, x=a)]
    ),
)

total_monotone = theorem(
    "total_monotone",
    given=[forall(x, A.has(x), f[x] <= g[x])],
    then=total(f, A) <= total(g, A),
    by=Induction(A, a, base=[total_empty, total_empty(f=g)], step=[hypothesis(), total_add(x=a), total_add(f=g, x=a)]),
)

total_zero = theorem(
    "total_zero",
    given=[forall(x, A.has(x), eq(f[x], 0))],
    then=eq(total(f, A), 0),
    by=Induction(A, a, base=[total_empty], step=[hypothesis(), total_add(x=a)]),
)

total_at_most = theorem(
    "total_at_most",
    given=[forall(x, A.has(x), f[x] <= n)],
    then=total(f, A) <= n * card(A),
    by=Induction(A, a, base=[total_empty, card_empty], step=[hypothesis(), total_add(x=a), card_add(x=a)]),
)

total_raised = theorem(
    "total_raised",
    given=[forall(x, A.has(x), g[x] <= f[x] + ite(B.has(x), 1, 0))],
    then=total(g, A) <= total(f, A) + card(B),
    by=Induction(
        A,
        a,
        base=[total_empty, total_empty(f=g), card_nonnegative(A=B)],
        step=[hypothesis(), hypothesis(B=B - a), card_remove(A=B, x=a), total_add(x=a), total_add(f=g, x=a)],
    ),
)

product_monotone = theorem("product_monotone", given=[d >= 0, m <= n], then=d * m <= d * n, by=[])


best_exists = theorem(
    "best_exists",
    given=[nonempty(A)],
    then=exists(b, is_best),
    by=Induction(
        A,
        a,
        base=[],
        step=[
            obtain(b, implies(nonempty(A), is_best), hypothesis()),
            obtain(c, eq(c, ite(all_of(nonempty(A), beats(b, a)), b, a))),
            have(substitute(is_best, {A: A + a, b: c}), arrival_distinct(x=a, y=b)),
        ],
    ),
)

best_is_best = theorem(
    "best_is_best",
    given=[A.has(x)],
    then=all_of(A.has(best(A)), any_of(eq(best(A), x), beats(best(A), x))),
    by=[obtain(b, is_best, best_exists), unfold(best)],
)

best_is_member = theorem(
    "best_is_member", given=[nonempty(A)], then=A.has(best(A)), by=[obtain(x, A.has(x)), best_is_best]
)
