"""An optimum exists, and the heaviest points are the best that a set can count."""

from proofs.unbounded.logic.definitions import define
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, A, B, D, O, Q, R, S, T, U, Z, a, g, i, k, n, nonempty, w, x
from proofs.unbounded.logic.terms import all_of, any_of, eq, exists, forall, implies, ite
from proofs.unbounded.statements.axioms import card, card_empty, total, total_add
from proofs.unbounded.statements.basics import best
from proofs.unbounded.statements.guess import rep_set
from proofs.unbounded.statements.letters import score
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.objective import holds_optimum, nonnegative, optimal, solution, top, weight
from proofs.unbounded.statements.representative_sets import WEIGHT_OPTIMUM_IS_KEPT
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import rep_set_inside
from proofs.unbounded.theory.matchoids import feasible_subset, is_feasible, parts_empty
from proofs.unbounded.theory.matroids import independent_empty
from proofs.unbounded.theory.representative_sets import theorem_3_7
from proofs.unbounded.theory.sets import (
    best_is_best,
    best_is_member,
    card_add_at_most,
    card_monotone,
    card_nonnegative,
    card_remove,
    same,
    total_remove,
)

is_optimal, has_optimum = unfold(optimal), unfold(holds_optimum)

best_between = define(
    "best_between",
    [score, n, T, D, Q, O],
    all_of(solution(O), forall(S, solution(S), D <= S, S <= D | Q, score[S] <= score[O])),
    opaque=True,
)
_is_best_between = unfold(best_between)

better_of_two = theorem(
    "better_of_two",
    given=[best_between(D, Q, A), implies(solution(D + a), best_between(D + a, Q, B))],
    then=exists(O, best_between(D, Q + a, O)),
    by=[
        obtain(O, eq(O, ite(all_of(solution(D + a), score[A] < score[B]), B, A))),
        have(all_of(solution(O), score[A] <= score[O]), _is_best_between(O=A), _is_best_between(D=D + a, O=B)),
        obtain(
            S,
            any_of(best_between(D, Q + a, O), all_of(solution(S), D <= S, S <= D | (Q + a), score[O] < score[S])),
            _is_best_between(Q=Q + a),
        ),
        have(any_of(best_between(D, Q + a, O), S.has(a)), _is_best_between(O=A)),
        have(
            any_of(best_between(D, Q + a, O), solution(D + a)),
            feasible_subset(A=D + a, B=S),
            card_monotone(A=D + a, B=S),
        ),
        have(best_between(D, Q + a, O), _is_best_between(D=D + a, O=B)),
    ],
)

some_is_best_between = theorem(
    "some_is_best_between",
    given=[solution(D)],
    then=exists(O, best_between(D, Q, O)),
    by=Induction(
        Q,
        a,
        base=[_is_best_between(Q=EMPTY, O=D), same(S, D).forall(S)],
        step=[
            obtain(A, best_between(D, Q, A), hypothesis()),
            obtain(B, implies(solution(D + a), best_between(D + a, Q, B)), hypothesis(D=D + a)),
            better_of_two,
        ],
    ),
)

optimum_exists = theorem(
    "optimum_exists",
    given=[n >= 0],
    then=exists(O, optimal(O)),
    by=[
        have(feasible(EMPTY), is_feasible(A=EMPTY), parts_empty.forall(i), independent_empty.forall(i)),
        obtain(O, best_between(EMPTY, T, O), some_is_best_between(D=EMPTY, Q=T), card_empty),
        have(optimal(O), _is_best_between(D=EMPTY, Q=T), is_optimal),
    ],
)

as_good_is_optimal = theorem(
    "as_good_is_optimal",
    given=[optimal(O), solution(A), A <= R, score[A] >= score[O]],
    then=holds_optimum(R),
    by=[have(optimal(A), is_optimal, is_optimal(O=A)), has_optimum],
)

weight_optimum_is_kept = proves(
    WEIGHT_OPTIMUM_IS_KEPT,
    by=[
        obtain(O, optimal(weight(w), k, T, O), optimum_exists(score=weight(w), n=k)),
        have(solution(k, T, O), is_optimal(score=weight(w), n=k)),
        obtain(A, all_of(A <= rep_set(T), solution(k, T, A), total(w, A) >= total(w, O)), theorem_3_7, rep_set_inside),
        as_good_is_optimal(score=weight(w), n=k, R=rep_set(T)),
    ],
)

_b = best(g, U)
_rest = top(U - _b, n - 1)

top_is_inside = theorem(
    "top_is_inside",
    then=all_of(top(U, n) <= U, card(top(U, n)) <= ite(n <= 0, 0, n)),
    by=Descent(
        n,
        [
            unfold(top),
            hypothesis(U=U - _b, n=n - 1),
            best_is_member(w=g, A=U),
            card_add_at_most(A=_rest, x=_b),
            card_empty,
        ],
    ),
)

top_is_heaviest = theorem(
    "top_is_heaviest",
    given=[nonnegative(g), Z <= U, card(Z) <= ite(n <= 0, 0, n)],
    then=total(g, Z) <= total(g, top(U, n)),
    by=Descent(
        n,
        [
            obtain(x, all_of(implies(nonempty(Z), Z.has(x)), implies(Z.has(_b), eq(x, _b)))),
            have(any_of(nonempty(Z), all_of(eq(Z, EMPTY), eq(Z - x, EMPTY))), same(Z, EMPTY), same(Z - x, EMPTY)),
            have(
                all_of(implies(n <= 0, ~nonempty(Z)), card(Z - x) <= ite(n <= 1, 0, n - 1)),
                card_remove(A=Z),
                card_nonnegative(A=Z - x),
                card_empty,
            ),
            have(total(g, Z) <= total(g, Z - x) + g[_b], total_remove(f=g, A=Z), best_is_best(w=g, A=U)),
            have(any_of(n <= 0, total(g, Z - x) <= total(g, _rest)), hypothesis(U=U - _b, n=n - 1, Z=Z - x)),
            have(
                eq(total(g, _rest + _b), total(g, _rest) + g[_b]),
                top_is_inside(U=U - _b, n=n - 1),
                total_add(f=g, A=_rest, x=_b),
            ),
            unfold(top),
        ],
    ),
)
