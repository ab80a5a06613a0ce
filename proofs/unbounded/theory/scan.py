"""The scan for the second stage of the perfect family: it never sticks, it is short, and its result is perfect."""

from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import (
    EMPTY,
    WEIGHTS,
    A,
    D,
    K,
    Q,
    U,
    Z,
    a,
    append,
    c,
    f,
    i,
    j,
    k,
    m,
    n,
    nonempty,
    s,
    t,
    x,
    z,
)
from proofs.unbounded.logic.terms import all_of, any_of, eq, exists, forall, ite, substitute
from proofs.unbounded.statements.axioms import card, card_add, card_empty, total, total_add, total_empty
from proofs.unbounded.statements.basics import items, length, power
from proofs.unbounded.statements.colors import usable
from proofs.unbounded.statements.letters import H, alpha, beta, exp, lam, phi
from proofs.unbounded.statements.perfect_family import (
    SCAN_FINDS_ONE,
    SCAN_IS_PERFECT,
    SCAN_IS_SHORT,
    left,
    missed,
    perfect,
    scanned,
    share,
    worth_keeping,
)
from proofs.unbounded.statements.probability import falling, is_exponential, lucky, wise_independent
from proofs.unbounded.theory.arithmetic import power_positive, scaled
from proofs.unbounded.theory.colors import is_well_colored
from proofs.unbounded.theory.exponential import exp_above, exp_adds, exp_inverse, exp_monotone, exp_zero
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.independence import lucky_share
from proofs.unbounded.theory.sets import (
    card_add_at_most,
    card_disjoint,
    card_monotone,
    card_nonnegative,
    card_remove,
    same,
    subset_of_size,
    total_raised,
    total_zero,
)

_colored = exists(i, H.has(i), usable(phi[i], Q, Z))
imperfect = any_of(perfect(U), all_of(Z <= U, card(Z) <= z, ~_colored))

some_coloring = theorem("some_coloring", given=[perfect(U), Z <= U, card(Z) <= z], then=_colored, by=[unfold(perfect)])
uncolored_set = theorem("uncolored_set", then=exists(Z, imperfect), by=[unfold(perfect)])

misses = table("misses", [phi, Q, K, A], WEIGHTS, [i], card(missed(A, i)))

one_more_set = theorem(
    "one_more_set",
    given=[H.has(i)],
    then=misses(A + a)[i] <= misses(A)[i] + ite((H - lucky(K[a])).has(i), 1, 0),
    by=[
        same(missed(A + a, i), missed(A, i)),
        card_monotone(A=missed(A + a, i), B=missed(A, i) + a),
        card_add_at_most(A=missed(A, i), x=a),
    ],
)

double_count = theorem(
    "double_count",
    given=[forall(j, A.has(j), card(H - lucky(K[j])) <= beta)],
    then=total(misses(A), H) <= beta * card(A),
    by=Induction(
        A,
        a,
        base=[total_zero(f=misses(EMPTY), A=H), same(missed(EMPTY, i), EMPTY).forall(i), card_empty],
        step=[
            have(
                total(misses(A + a), H) <= total(misses(A), H) + card(H - lucky(K[a])),
                total_raised(f=misses(A), g=misses(A + a), A=H, B=H - lucky(K[a])),
                one_more_set.forall(i),
            ),
            have(card(H - lucky(K[a])) <= beta),
            have(total(misses(A), H) <= beta * card(A), hypothesis()),
            card_add(x=a),
        ],
    ),
)

above_the_average = theorem(
    "above_the_average",
    given=[forall(x, A.has(x), f[x] > alpha)],
    then=ite(nonempty(A), total(f, A) > alpha * card(A), total(f, A) >= alpha * card(A)),
    by=Induction(
        A, a, base=[total_empty, card_empty], step=[have(f[a] > alpha), hypothesis(), total_add(x=a), card_add(x=a)]
    ),
)

_p = share(card(Q), z)

share_of = theorem(
    "share_of",
    given=[m >= 1, eq(k * power(m, n), t * falling(m, n))],
    then=eq(share(m, n) * t, k),
    by=[
        have(power(m, n) >= 1, power_positive),
        have(eq(share(m, n) * power(m, n), falling(m, n)), unfold(share)),
        have(eq(share(m, n) * t * power(m, n), k * power(m, n))),
    ],
)

unlucky_share = theorem(
    "unlucky_share",
    given=[wise_independent(U), nonempty(Q), Z <= U, eq(card(Z), z)],
    then=card(H - lucky(Z)) <= card(H) - _p * card(H),
    by=[
        obtain(c, all_of(Q.has(c), card(Q) >= 1), card_remove(A=Q, x=c).forall(c), card_nonnegative(A=Q - c).forall(c)),
        have(eq(_p * card(H), card(lucky(Z))), lucky_share, share_of(m=card(Q), n=z, k=card(lucky(Z)), t=card(H))),
        card_disjoint(C=H, A=H - lucky(Z), B=lucky(Z)),
    ],
)

scan_finds_one = proves(
    SCAN_FINDS_ONE,
    by=[
        obtain([alpha, beta], all_of(eq(alpha, card(A) - _p * card(A)), eq(beta, card(H) - _p * card(H)))),
        have(forall(j, A.has(j), card(H - lucky(K[j])) <= beta), unlucky_share(Z=K[j]).forall(j)),
        have(total(misses(A), H) <= alpha * card(H), double_count),
        obtain(x, all_of(H.has(x), misses(A)[x] <= alpha), above_the_average(f=misses(A), A=H)),
        have(worth_keeping(A, x)),
    ],
)

_decay = exp[_p * length(s) * -1]

left_decays = theorem(
    "left_decays",
    given=[is_exponential(exp), scanned(s)],
    then=card(left(s)) <= card(A) * _decay,
    by=Induction(
        s,
        i,
        base=[exp_zero],
        step=[
            obtain(beta, eq(beta, _p * -1)),
            have(
                eq(exp[_p * length(append(s, i)) * -1], exp[beta] * _decay),
                exp_adds(alpha=beta, beta=_p * length(s) * -1),
            ),
            have(
                card(left(append(s, i))) <= card(left(s)) * exp[beta],
                exp_above(alpha=beta),
                card_nonnegative(A=left(s)),
                scaled(lam=card(left(s)), alpha=beta + 1, beta=exp[beta]),
            ),
            hypothesis(),
            exp_inverse(alpha=beta),
            scaled(lam=exp[beta], alpha=card(left(s)), beta=card(A) * _decay),
        ],
    ),
)

scan_is_short = proves(
    SCAN_IS_SHORT,
    by=[
        obtain(j, left(s).has(j)),
        have(card(A) * _decay >= 1, left_decays, card_remove(A=left(s), x=j), card_nonnegative(A=left(s) - j)),
        obtain(beta, all_of(eq(beta, _p * length(s) * -1), exp[beta] > 0), exp_inverse(alpha=_p * length(s) * -1)),
        have(exp[lam + beta] >= 1, exp_adds(alpha=lam), scaled(lam=exp[beta], alpha=card(A), beta=exp[lam])),
        exp_zero,
        exp_monotone(alpha=0, beta=lam + beta),
    ],
)

gone_is_colored = theorem(
    "gone_is_colored",
    given=[A.has(j)],
    then=any_of(left(s).has(j), exists(i, items(s).has(i), usable(phi[i], Q, K[j]))),
    by=Induction(s, a, base=[], step=[hypothesis()]),
)

scan_colors = theorem(
    "scan_colors",
    given=[*SCAN_IS_PERFECT.given, Z <= U, card(Z) <= z],
    then=exists(i, items(s).has(i), usable(phi[i], Q, Z)),
    by=[
        obtain(
            D,
            all_of(D <= U - Z, eq(card(D), z - card(Z))),
            subset_of_size(A=U - Z, n=z - card(Z)),
            card_disjoint(C=U, A=Z, B=U - Z),
        ),
        have(all_of(Z | D <= U, eq(card(Z | D), z)), card_disjoint(C=Z | D, A=Z, B=D)),
        obtain(j, all_of(A.has(j), eq(K[j], Z | D))),
        obtain(a, all_of(items(s).has(a), usable(phi[a], Q, Z | D)), gone_is_colored),
        have(usable(phi[a], Q, Z), is_well_colored(h=phi[a], U=Z | D), is_well_colored(h=phi[a], U=Z)),
    ],
)

scan_is_perfect = proves(
    SCAN_IS_PERFECT, by=[obtain(Z, substitute(imperfect, {H: items(s)}), uncolored_set(H=items(s))), scan_colors]
)
