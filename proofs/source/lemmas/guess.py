"""For the oracle and for Guess."""

from proofs.source.contracts.vocabulary import alike
from proofs.source.guide import Citations
from proofs.source.translator.values import FREE
from proofs.unbounded.logic.definitions import by_cases, declare
from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem
from proofs.unbounded.logic.language import (
    ALL,
    ATOM,
    EMPTY,
    LIST,
    NIL,
    A,
    K,
    T,
    append,
    e,
    f,
    i,
    j,
    nonempty,
    p,
    q,
    s,
    w,
    x,
)
from proofs.unbounded.logic.terms import BOOL, FALSE, TRUE, all_of, any_of, eq, exists, forall, implies, ite
from proofs.unbounded.statements.axioms import arrival, card, card_empty, homes, total
from proofs.unbounded.statements.basics import length
from proofs.unbounded.statements.guess import J, Y, made, pick
from proofs.unbounded.statements.matroids import feasible, independent, norm, parts, sizes, span
from proofs.unbounded.theory.bounds import y_inside
from proofs.unbounded.theory.guess import depth, in_y, parts_are_independent
from proofs.unbounded.theory.matchoids import is_feasible, parts_add, parts_empty
from proofs.unbounded.theory.matroids import independent_empty, span_by_oracle, span_in_ground
from proofs.unbounded.theory.sets import (
    best_is_best,
    best_is_member,
    card_strict,
    same,
    total_disjoint,
    total_monotone,
    total_zero,
)
from proofs.unbounded.theory.space import length_nonnegative

loop_by_oracle = theorem(
    "loop_by_oracle",
    then=eq(feasible(EMPTY + e), forall(i, homes(e).has(i), independent(i, EMPTY + e))),
    by=[
        have(
            forall(i, eq(parts(EMPTY + e)[i], ite(homes(e).has(i), EMPTY + e, EMPTY))),
            parts_add(A=EMPTY, x=e).forall(i),
            parts_empty.forall(i),
        ),
        is_feasible(A=EMPTY + e),
        independent_empty.forall(i),
    ],
)

size_tells_emptiness = theorem(
    "size_tells_emptiness",
    then=ite(nonempty(A), card(A) >= 1, eq(card(A), 0)),
    by=[obtain(x, implies(nonempty(A), A.has(x))), card_strict(A=EMPTY, B=A), card_empty, same(A, EMPTY)],
)

total_agrees = theorem(
    "total_agrees",
    given=[forall(x, A.has(x), eq(f[x], w[x]))],
    then=eq(total(f, A), total(w, A)),
    by=[total_monotone(g=w), total_monotone(f=w, g=f)],
)

norm_of_some_parts = theorem(
    "norm_of_some_parts",
    given=[forall(i, ite(A.has(i), eq(f[i], card(K[i])), ~nonempty(K[i])))],
    then=eq(total(f, A), norm(K)),
    by=[
        have(forall(i, ~A.has(i), eq(card(K[i]), 0)), same(K[i], EMPTY).forall(i), card_empty),
        total_zero(f=sizes(K), A=ALL - A),
        total_disjoint(f=sizes(K), C=ALL, B=ALL - A),
        total_agrees(w=sizes(K)),
    ],
)

is_nil, front, last = declare("is_nil", [p], BOOL), declare("front", [p], LIST), declare("last", [p], ATOM)
by_cases({is_nil(NIL): TRUE, is_nil(append(p, i)): FALSE})
by_cases({front(NIL): NIL, front(append(p, i)): p})
by_cases({last(NIL): FREE, last(append(p, i)): i})

has_a_parent = theorem(
    "has_a_parent",
    given=[made(p)],
    then=any_of(eq(p, NIL), all_of(eq(p, append(front(p), last(p))), made(front(p)), length(front(p)) >= 0)),
    by=Induction(p, i, base=[], step=[length_nonnegative]),
)

pick_is_in_y = theorem("pick_is_in_y", given=[nonempty(Y(p))], then=Y(p).has(pick(p)), by=[best_is_member(A=Y(p))])

pick_is_heaviest = theorem(
    "pick_is_heaviest",
    given=[alike(f, w, T), Y(p).has(x), ~eq(x, pick(p))],
    then=all_of(f[x] <= f[pick(p)], implies(eq(f[x], f[pick(p)]), arrival(pick(p)) < arrival(x))),
    by=[best_is_best(A=Y(p)), y_inside],
)

branch_is_independent = theorem(
    "branch_is_independent",
    given=[made(p), nonempty(Y(p)), homes(pick(p)).has(i)],
    then=independent(i, J(p)[i] + pick(p)),
    by=[pick_is_in_y, in_y(x=pick(p)), parts_are_independent, span_by_oracle(A=J(p)[i], x=pick(p))],
)

AT_A_CALL: Citations = [
    has_a_parent,
    depth,
    depth(p=append(p, i)),
    length_nonnegative,
    *(fact(p=call) for fact in (pick_is_in_y, y_inside) for call in (NIL, p, append(p, i))),
    *(pick_is_heaviest(p=call).forall(x) for call in (NIL, append(p, i))),
]

is_prefix = declare("is_prefix", [q, p], BOOL)
by_cases({is_prefix(q, NIL): eq(q, NIL), is_prefix(q, append(p, i)): any_of(eq(q, append(p, i)), is_prefix(q, p))})

prefixes = theorem(
    "prefixes",
    then=all_of(
        is_prefix(p, p),
        implies(
            is_prefix(q, p),
            all_of(
                length(q) >= 0,
                length(q) <= length(p),
                is_prefix(front(q), p),
                length(front(q)) >= 0,
                any_of(is_nil(q), all_of(~is_nil(p), length(front(q)) < length(q))),
                any_of(eq(q, p), exists(s, is_prefix(s, p), ~is_nil(s), eq(q, front(s)), length(s) <= length(p))),
            ),
        ),
    ),
    by=Induction(
        p,
        i,
        base=[],
        step=[
            have(all_of(is_prefix(append(p, i), append(p, i)), ~is_nil(append(p, i)), eq(front(append(p, i)), p))),
            hypothesis(),
            length_nonnegative,
        ],
    ),
)

path_gives_j = theorem(
    "path_gives_j",
    then=eq(J(p)[j].has(x), exists(q, is_prefix(q, p), ~is_nil(q), eq(last(q), j), eq(pick(front(q)), x))),
    by=Induction(
        p,
        i,
        base=[],
        step=[
            have(all_of(is_prefix(append(p, i), append(p, i)), ~is_nil(append(p, i)), eq(last(append(p, i)), i))),
            hypothesis(),
        ],
    ),
)

y_by_homes = theorem(
    "y_by_homes",
    given=[made(p)],
    then=eq(Y(p).has(x), all_of(T.has(x), ~exists(i, homes(x).has(i), span(i, J(p)[i]).has(x)))),
    by=[in_y, span_in_ground(A=J(p)[i]).forall(i)],
)

ON_A_PATH: Citations = [
    path_gives_j.forall(j, x),
    parts_are_independent.forall(i),
    y_by_homes.forall(x),
]
