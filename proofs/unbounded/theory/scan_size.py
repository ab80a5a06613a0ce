"""The scan keeps at most e^z·z·ln q + 1 colorings, since there are at most q^z sets and p ≥ e^−z."""

from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import Descent, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, FAMILY, SET, A, D, K, Q, U, d, i, j, k, m, n, s, u, v, x, z
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, exists, forall, implies
from proofs.unbounded.statements.axioms import card, card_add, card_empty
from proofs.unbounded.statements.basics import length, power
from proofs.unbounded.statements.letters import beta, exp
from proofs.unbounded.statements.perfect_family import SCAN_SIZE, distinct_sets, share
from proofs.unbounded.statements.probability import falling, is_exponential
from proofs.unbounded.theory.arithmetic import both_scaled, power_nonnegative, power_positive, scaled, unscaled
from proofs.unbounded.theory.bounds import power_is
from proofs.unbounded.theory.exponential import exp_adds, exp_inverse, exp_zero, falling_is_large
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.scan import scan_is_short
from proofs.unbounded.theory.sets import at_most_one, card_equal, card_monotone, card_nonnegative, same, union_bound
from proofs.unbounded.theory.space import length_nonnegative

holding = table("holding", [K, A, D, u], SET, [j], all_of(A.has(j), K[j].has(u), ~D.has(u)))
each_holding = table("each_holding", [K, A, D], FAMILY, [u], holding(u))


def _supersets(A: Term, D: Term, n: Term) -> Term:
    return forall(j, A.has(j), all_of(D <= K[j], K[j] <= U, eq(card(K[j]), card(D) + n)))


only_one_set = theorem(
    "only_one_set",
    given=[distinct_sets, _supersets(A, D, n), n <= 0],
    then=card(A) <= 1,
    by=[
        have(forall(j, A.has(j), K[j] <= D), card_equal(A=D, B=K[j]).forall(j), card_monotone(A=D, B=K[j]).forall(j)),
        have(forall(j, A.has(j), eq(K[j], D)), same(K[j], D).forall(j)),
        at_most_one,
    ],
)

has_another_point = theorem(
    "has_another_point",
    given=[_supersets(A, D, n), n > 0, A.has(x)],
    then=exists(i, U.has(i), each_holding(D)[i].has(x)),
    by=[
        obtain(v, all_of(K[x].has(v), ~D.has(v)), card_monotone(A=K[x], B=D)),
        have(all_of(U.has(v), each_holding(D)[v].has(x))),
    ],
)

few_supersets = theorem(
    "few_supersets",
    given=[distinct_sets, _supersets(A, D, n)],
    then=card(A) <= power(card(U), n),
    by=Descent(
        n,
        [
            obtain(d, eq(d, power(card(U), n - 1))),
            obtain(
                v,
                implies(n > 0, card(each_holding(D)[v]) <= d, card(A) <= d * card(U)),
                union_bound(S=A, K=each_holding(D), A=U, n=d),
                has_another_point.forall(x),
            ),
            have(_supersets(holding(v), D + v, n - 1), card_add(A=D, x=v)),
            have(any_of(n <= 0, card(holding(v)) <= d), hypothesis(A=holding(v), D=D + v, n=n - 1)),
            only_one_set,
            power_is(m=card(U)),
        ],
    ),
)

power_of_exp = theorem(
    "power_of_exp",
    given=[is_exponential(exp), k >= 0, m >= 0, m <= exp[beta]],
    then=power(m, k) <= exp[beta * k],
    by=Descent(
        k,
        [
            have(eq(exp[beta * k], exp[beta] * exp[beta * (k - 1)]), exp_adds(alpha=beta, beta=beta * (k - 1))),
            have(any_of(k > 0, eq(exp[beta * k], 1)), exp_zero),
            hypothesis(k=k - 1),
            power_nonnegative(n=k - 1),
            both_scaled(alpha=m, beta=exp[beta], epsilon=power(m, k - 1), lam=exp[beta * (k - 1)]),
            power_is(n=k),
        ],
    ),
)

share_is_large = theorem(
    "share_is_large",
    given=[is_exponential(exp), k >= 0, k <= m],
    then=share(m, k) * exp[k] >= 1,
    by=[
        have(power(m, k) >= 1, power_positive(n=k), power_is(n=k)),
        have(eq(share(m, k) * power(m, k), falling(m, k)), unfold(share)(n=k)),
        falling_is_large,
        unscaled(lam=power(m, k), alpha=1, beta=share(m, k) * exp[k]),
    ],
)

_p = share(card(Q), z)

scan_size = proves(
    SCAN_SIZE,
    by=[
        have(card(A) <= power(card(U), z), few_supersets(D=EMPTY, n=z), card_empty),
        have(card(A) <= exp[beta * z], power_of_exp(m=card(U), k=z), card_nonnegative(A=U)),
        have(_p * length(s) <= beta * z, scan_is_short(lam=beta * z)),
        have(all_of(_p * exp[z] >= 1, exp[z] > 0), share_is_large(m=card(Q), k=z), exp_inverse(alpha=z)),
        length_nonnegative(p=s),
        scaled(lam=exp[z], alpha=_p * length(s), beta=beta * z),
        scaled(lam=length(s), alpha=1, beta=_p * exp[z]),
    ],
)
