"""Theorems 5.2 and 5.3 under colorings drawn at random."""

from proofs.unbounded.logic.kernel import Descent, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, A, C, D, O, Q, T, U, Z, d, disjoint, f, g, i, k, m, n, s, x, z
from proofs.unbounded.logic.terms import all_of, any_of, eq, forall, implies, ite
from proofs.unbounded.statements.axioms import card, total
from proofs.unbounded.statements.basics import items, power
from proofs.unbounded.statements.colors import usable
from proofs.unbounded.statements.coverage_kernels import (
    THEOREM_5_2_AT_RANDOM,
    THEOREM_5_3_AT_RANDOM,
    at_random,
    offline_fails,
    streamed_fails,
)
from proofs.unbounded.statements.letters import H, epsilon, exp, phi, score
from proofs.unbounded.statements.objective import coverage, nonnegative, optimal
from proofs.unbounded.statements.point_tests import covered
from proofs.unbounded.statements.probability import LUCKY_OFTEN, draws, each_draw, falling, lucky
from proofs.unbounded.theory.arithmetic import power_positive, scaled, unscaled
from proofs.unbounded.theory.bounds import power_is
from proofs.unbounded.theory.color_costs import unions_are_equal
from proofs.unbounded.theory.coverage_kernels import heaviest_points, lucky_offline, points_of_an_optimum
from proofs.unbounded.theory.exponential import all_draws_fail_rarely, exp_inverse, exp_monotone, falling_is_large
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.independence import lucky_share
from proofs.unbounded.theory.sets import card_disjoint, card_nonnegative, total_at_most, total_disjoint

_outcomes, _good = power(card(Q), card(Z)), falling(card(Q), card(Z))

lucky_often = proves(
    LUCKY_OFTEN,
    by=[
        have(
            _outcomes >= 1, card_nonnegative(A=Z), power_positive(m=card(Q), n=card(Z)), power_is(m=card(Q), n=card(Z))
        ),
        have(
            _outcomes * card(H) <= _outcomes * (card(lucky(Z)) * exp[card(Z)]),
            lucky_share,
            falling_is_large(m=card(Q), k=card(Z)),
            card_nonnegative(A=Z),
            card_nonnegative(A=H),
            scaled(lam=card(H), alpha=_outcomes, beta=_good * exp[card(Z)]),
        ),
        have(
            card(H) <= card(lucky(Z)) * exp[card(Z)],
            unscaled(lam=_outcomes, alpha=card(H), beta=card(lucky(Z)) * exp[card(Z)]),
        ),
        exp_monotone(alpha=card(Z), beta=z),
        card_nonnegative(A=lucky(Z)),
        scaled(lam=card(lucky(Z)), alpha=exp[card(Z)], beta=exp[z]),
    ],
)

total_outside = theorem(
    "total_outside",
    given=[forall(x, H.has(x), f[x] <= ite(A.has(x), 0, d))],
    then=total(f, H) <= d * card(H - A),
    by=[total_disjoint(C=H, A=H - A, B=H & A), total_at_most(A=H - A, n=d), total_at_most(A=H & A, n=0)],
)

_unlucky = card(H - A)

only_unlucky_draws_count = theorem(
    "only_unlucky_draws_count",
    given=[forall(C, score[C] <= ite(disjoint(C, A), 1, 0))],
    then=draws(D, k) <= ite(disjoint(D, A), power(_unlucky, k), 0),
    by=Descent(
        k,
        [
            obtain(d, eq(d, ite(disjoint(D, A), power(_unlucky, k - 1), 0))),
            obtain(
                i,
                implies(each_draw(D, k)[i] <= ite(A.has(i), 0, d), total(each_draw(D, k), H) <= d * _unlucky),
                total_outside(f=each_draw(D, k)),
            ),
            have(eq(disjoint(D + i, A), all_of(disjoint(D, A), ~A.has(i)))),
            have(
                any_of(k <= 0, total(each_draw(D, k), H) <= d * _unlucky),
                unfold(each_draw),
                hypothesis(D=D + i, k=k - 1),
            ),
            have(score[D] <= ite(disjoint(D, A), 1, 0)),
            unfold(draws),
            power_is(m=_unlucky, n=k),
        ],
    ),
)

_rarely = draws(EMPTY, k) <= epsilon * power(card(H), k)

rarely_unlucky = theorem(
    "rarely_unlucky",
    given=[*at_random, Z <= U, card(Z) <= z, forall(C, score[C] <= ite(disjoint(C, lucky(Z)), 1, 0))],
    then=_rarely,
    by=[
        obtain(
            m,
            all_of(eq(m, card(H - lucky(Z))), eq(card(lucky(Z)), card(H) - m), m >= 0, card(H) >= 0),
            card_disjoint(C=H, A=H - lucky(Z), B=lucky(Z)),
            card_nonnegative(A=H - lucky(Z)),
            card_nonnegative(A=H),
        ),
        have(draws(EMPTY, k) <= power(m, k), only_unlucky_draws_count(A=lucky(Z), D=EMPTY)),
        have(all_of(exp[z] > 0, card(H) <= (card(H) - m) * exp[z]), lucky_often, exp_inverse(alpha=z)),
        all_draws_fail_rarely(alpha=exp[z], n=card(H)),
    ],
)

_problem = [nonnegative(g), m >= 0, m <= z]

lucky_draws_succeed = theorem(
    "lucky_draws_succeed",
    given=[*_problem, optimal(coverage(g, m), n, T, O)],
    then=offline_fails(T)[C] <= ite(disjoint(C, lucky(heaviest_points)), 1, 0),
    by=[
        obtain(i, any_of(disjoint(C, lucky(heaviest_points)), all_of(C.has(i), usable(phi[i], Q, heaviest_points)))),
        lucky_offline(H=C),
    ],
)

fails_rarely = theorem(
    "fails_rarely",
    given=[*at_random, *_problem, n >= 0, covered(T) <= U, forall(C, score[C] <= offline_fails(T)[C])],
    then=_rarely,
    by=[
        obtain(
            O,
            all_of(optimal(coverage(g, m), n, T, O), heaviest_points <= U, card(heaviest_points) <= z),
            points_of_an_optimum,
        ),
        have(forall(C, score[C] <= ite(disjoint(C, lucky(heaviest_points)), 1, 0)), lucky_draws_succeed.forall(C)),
        rarely_unlucky(Z=heaviest_points),
    ],
)

theorem_5_3_at_random = proves(THEOREM_5_3_AT_RANDOM, by=[fails_rarely(score=offline_fails(T))])

theorem_5_2_at_random = proves(
    THEOREM_5_2_AT_RANDOM,
    by=[
        have(forall(C, streamed_fails(s)[C] <= offline_fails(items(s))[C]), unions_are_equal(H=C).forall(C)),
        fails_rarely(score=streamed_fails(s), T=items(s)),
    ],
)
