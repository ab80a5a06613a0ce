"""Exactly one polynomial of degree below n takes given values at n points."""

from proofs.unbounded.logic.definitions import by_cases, choose, declare, table
from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import COLORING, LIST, NIL, Z, a, append, b, c, h, n, p, q, r, s, u, x
from proofs.unbounded.logic.terms import Term, Var, all_of, any_of, eq, exists, forall, implies
from proofs.unbounded.statements.axioms import card, card_add, card_empty
from proofs.unbounded.statements.basics import items, length
from proofs.unbounded.statements.letters import F, add, mul
from proofs.unbounded.statements.polynomials import evaluate, is_polynomial
from proofs.unbounded.theory.fields import (
    added_twice,
    closed,
    constants,
    field,
    flat_at_its_point,
    horner_commutes,
    in_field,
    line,
    one_slope,
    some_slope,
    times_zero,
)
from proofs.unbounded.theory.sets import card_nonnegative
from proofs.unbounded.theory.space import length_nonnegative

grown = declare("grown", [add, mul, r, c, s], LIST)  # s·(x + r) + c
by_cases({grown(c, NIL): append(NIL, c), grown(c, append(s, b)): append(grown(b, s), add[c, mul[r, b]])})

value_in_field = theorem(
    "value_in_field",
    given=[*in_field(u), items(s) <= F],
    then=F.has(evaluate(u, s)),
    by=Induction(
        s, b, base=[constants], step=[hypothesis(), closed(a=evaluate(u, s), b=u), closed(a=mul[evaluate(u, s), u])]
    ),
)

grown_shape = theorem(
    "grown_shape",
    given=[*in_field(r, c), items(s) <= F],
    then=is_polynomial(length(s) + 1, grown(c, s)),
    by=Induction(s, b, base=[], step=[hypothesis(c=b), closed(a=r), closed(a=c, b=mul[r, b])]),
)

grown_value = theorem(
    "grown_value",
    given=[*in_field(r, c, u), items(s) <= F],
    then=eq(evaluate(u, grown(c, s)), line(evaluate(u, s))),
    by=Induction(
        s,
        b,
        base=[times_zero(x=u), times_zero(x=add[u, r]), closed(a=u, b=r)],
        step=[
            have(all_of(items(s) <= F, F.has(b))),
            hypothesis(c=b),
            value_in_field,
            horner_commutes(y=evaluate(u, s)),
        ],
    ),
)

only_nil_is_empty = theorem(
    "only_nil_is_empty",
    then=any_of(length(s) > 0, eq(s, NIL)),
    by=Induction(s, a, base=[], step=[length_nonnegative(p=s)]),
)


def _is_grown(whole: Term, constant: Term, quotient: Term) -> Term:
    return all_of(F.has(constant), items(quotient) <= F, eq(whole, grown(constant, quotient)))


divides = theorem(
    "divides",
    given=[*in_field(r), items(s) <= F],
    then=any_of(length(s) <= 0, exists([c, p], _is_grown(s, c, p))),
    by=Induction(
        s,
        a,
        base=[],
        step=[
            obtain([b, q], any_of(length(s) <= 0, _is_grown(s, b, q)), hypothesis()),
            have(any_of(length(s) > 0, _is_grown(append(s, a), a, NIL)), only_nil_is_empty),
            have(
                any_of(length(s) <= 0, _is_grown(append(s, a), add[a, mul[r, b]], append(q, b))),
                closed(a=r),
                closed(b=mul[r, b]),
                added_twice(b=mul[r, b]),
            ),
        ],
    ),
)

quotient = theorem(
    "quotient",
    given=[*in_field(r), n >= 0, is_polynomial(n + 1, s)],
    then=exists(p, is_polynomial(n, p), eq(s, grown(evaluate(r, s), p))),
    by=[
        obtain([c, q], _is_grown(s, c, q), divides),
        have(
            eq(evaluate(r, s), c), grown_value(u=r, s=q), value_in_field(u=r, s=q), flat_at_its_point(x=evaluate(r, q))
        ),
        have(is_polynomial(n, q), grown_shape(s=q)),
    ],
)

same_quotient_value = theorem(
    "same_quotient_value",
    given=[
        *in_field(r, c, u),
        ~eq(u, r),
        items(p) <= F,
        items(q) <= F,
        eq(evaluate(u, grown(c, p)), evaluate(u, grown(c, q))),
    ],
    then=eq(evaluate(u, p), evaluate(u, q)),
    by=[
        grown_value(s=p),
        grown_value(s=q),
        value_in_field(s=p),
        value_in_field(s=q),
        one_slope(x=evaluate(u, p), y=evaluate(u, q)),
    ],
)

_left, _right = Var("left", LIST), Var("right", LIST)


def agree_on(Z: Term, p: Term, q: Term) -> Term:
    return forall(u, Z.has(u), eq(evaluate(u, p), evaluate(u, q)))


at_most_one_polynomial = theorem(
    "at_most_one_polynomial",
    given=[field, Z <= F, is_polynomial(card(Z), p), is_polynomial(card(Z), q), agree_on(Z, p, q)],
    then=eq(p, q),
    by=Induction(
        Z,
        r,
        base=[card_empty, only_nil_is_empty(s=p), only_nil_is_empty(s=q)],
        step=[
            have(
                all_of(F.has(r), Z <= F, card(Z) >= 0, eq(card(Z + r), card(Z) + 1)),
                card_add(A=Z, x=r),
                card_nonnegative(A=Z),
            ),
            have((Z + r).has(r)),
            obtain(c, all_of(F.has(c), eq(c, evaluate(r, p)), eq(c, evaluate(r, q))), value_in_field(u=r, s=p)),
            obtain(_left, all_of(is_polynomial(card(Z), _left), eq(p, grown(c, _left))), quotient(s=p, n=card(Z))),
            obtain(_right, all_of(is_polynomial(card(Z), _right), eq(q, grown(c, _right))), quotient(s=q, n=card(Z))),
            obtain(
                u, implies(implies(Z.has(u), eq(evaluate(u, _left), evaluate(u, _right))), agree_on(Z, _left, _right))
            ),
            have(agree_on(Z, _left, _right), same_quotient_value(p=_left, q=_right)),
            hypothesis(p=_left, q=_right),
        ],
    ),
)

slope = choose("slope", [F, add, mul, r, c, u, b], x, all_of(F.has(x), eq(line(x), b)))
slopes = table("slopes", [F, add, mul, h, r], COLORING, [u], slope(r, h[r], u, h[u]))

slopes_fit = theorem(
    "slopes_fit",
    given=[*in_field(r, u, h[r], h[u]), ~eq(u, r)],
    then=all_of(F.has(slopes(r)[u]), eq(add[mul[slopes(r)[u], add[u, r]], h[r]], h[u])),
    by=[
        obtain(x, all_of(F.has(x), eq(add[mul[x, add[u, r]], h[r]], h[u])), some_slope(c=h[r], b=h[u])),
        unfold(slope)(c=h[r], b=h[u]),
    ],
)


def takes(Z: Term, h: Term, s: Term) -> Term:
    return forall(u, Z.has(u), eq(evaluate(u, s), h[u]))


grown_takes = theorem(
    "grown_takes",
    given=[*in_field(r, u, h[r], h[u]), items(p) <= F, any_of(eq(u, r), eq(evaluate(u, p), slopes(r)[u]))],
    then=eq(evaluate(u, grown(h[r], p)), h[u]),
    by=[grown_value(c=h[r], s=p), slopes_fit, value_in_field(s=p), flat_at_its_point(c=h[r], x=evaluate(u, p))],
)

nil_is_polynomial = theorem("nil_is_polynomial", then=is_polynomial(0, NIL), by=[])

some_polynomial = theorem(
    "some_polynomial",
    given=[field, Z <= F, forall(u, Z.has(u), F.has(h[u]))],
    then=exists(s, is_polynomial(card(Z), s), takes(Z, h, s)),
    by=Induction(
        Z,
        r,
        base=[card_empty, nil_is_polynomial],
        step=[
            have(all_of((Z + r).has(r), F.has(r), F.has(h[r]), Z <= F)),
            have(forall(u, Z.has(u), F.has(slopes(r)[u])), slopes_fit.forall(u)),
            obtain(p, all_of(is_polynomial(card(Z), p), takes(Z, slopes(r), p)), hypothesis(h=slopes(r))),
            have(takes(Z + r, h, grown(h[r], p)), grown_takes.forall(u)),
            have(is_polynomial(card(Z + r), grown(h[r], p)), grown_shape(c=h[r], s=p), card_add(A=Z, x=r)),
        ],
    ),
)
