"""The exponential function, and the two estimates that Theorem 5.2 makes with it."""

from proofs.unbounded.logic.kernel import Descent, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import k, m, n
from proofs.unbounded.logic.terms import all_of, any_of, eq, implies, term
from proofs.unbounded.statements.basics import power
from proofs.unbounded.statements.letters import alpha, beta, epsilon, exp, lam
from proofs.unbounded.statements.probability import falling, is_exponential
from proofs.unbounded.theory.arithmetic import both_scaled, power_nonnegative, scaled, unscaled
from proofs.unbounded.theory.bounds import power_is

_exp = is_exponential(exp)

exp_above = theorem("exp_above", given=[_exp], then=alpha + 1 <= exp[alpha], by=[unfold(is_exponential)])

exp_adds = theorem(
    "exp_adds", given=[_exp], then=eq(exp[alpha + beta], exp[alpha] * exp[beta]), by=[unfold(is_exponential)]
)

exp_zero = theorem("exp_zero", given=[_exp], then=eq(exp[0], 1), by=[exp_above(alpha=0), exp_adds(alpha=0, beta=0)])

exp_inverse = theorem(
    "exp_inverse",
    given=[_exp],
    then=all_of(eq(exp[alpha] * exp[alpha * -1], 1), exp[alpha] > 0),
    by=[
        have(eq(exp[alpha] * exp[alpha * -1], 1), exp_adds(beta=alpha * -1), exp_zero),
        exp_above,
        exp_above(alpha=alpha * -1),
    ],
)

exp_monotone = theorem(
    "exp_monotone",
    given=[_exp],
    then=eq(alpha <= beta, exp[alpha] <= exp[beta]),
    by=[
        have(
            implies(alpha <= beta, exp[alpha] <= exp[beta]),
            exp_adds(beta=beta - alpha),
            exp_above(alpha=beta - alpha),
            exp_inverse,
        ),
        have(
            implies(beta < alpha, exp[beta] < exp[alpha]),
            exp_adds(alpha=beta, beta=alpha - beta),
            exp_above(alpha=alpha - beta),
            exp_inverse(alpha=beta),
        ),
    ],
)

_earlier = exp[beta * (k - 1)]

power_below = theorem(
    "power_below",
    given=[_exp, k >= 0, m >= 0, n >= 0, m <= n * (beta + 1)],
    then=power(m, k) <= power(n, k) * exp[beta * k],
    by=Descent(
        k,
        [
            have(m <= n * exp[beta], exp_above(alpha=beta), scaled(lam=n, alpha=beta + 1, beta=exp[beta])),
            have(eq(exp[beta * k], exp[beta] * _earlier), exp_adds(alpha=beta, beta=beta * (k - 1))),
            have(
                any_of(k <= 0, m * power(m, k - 1) <= (n * exp[beta]) * (power(n, k - 1) * _earlier)),
                hypothesis(k=k - 1),
                power_nonnegative(n=k - 1),
                both_scaled(alpha=m, beta=n * exp[beta], epsilon=power(m, k - 1), lam=power(n, k - 1) * _earlier),
            ),
            have(any_of(k > 0, eq(exp[beta * k], 1)), exp_zero),
            power_is(n=k),
            power_is(m=n, n=k),
        ],
    ),
)

one_less = theorem(
    "one_less",
    given=[_exp, k >= 0, k < m],
    then=power(m, k) <= power(m - 1, k) * exp[1],
    by=[
        have(
            any_of(k > 0, power(m, k) <= power(m - 1, k) * exp[1]),
            power_is(n=k),
            power_is(m=m - 1, n=k),
            exp_above(alpha=1),
        ),
        obtain(beta, eq(beta, term(1) / (m - 1))),
        have(any_of(k <= 0, all_of(m <= (m - 1) * (beta + 1), beta * k <= 1))),
        have(any_of(k <= 0, exp[beta * k] <= exp[1]), exp_monotone(alpha=beta * k, beta=1)),
        power_below(n=m - 1),
        power_nonnegative(m=m - 1, n=k),
        scaled(lam=power(m - 1, k), alpha=exp[beta * k], beta=exp[1]),
    ],
)

falling_is_large = theorem(
    "falling_is_large",
    given=[_exp, k >= 0, k <= m],
    then=power(m, k) <= falling(m, k) * exp[k],
    by=Descent(
        k,
        [
            have(eq(exp[k], exp[k - 1] * exp[1]), exp_adds(alpha=k - 1, beta=1)),
            have(
                any_of(k <= 0, power(m, k - 1) <= exp[1] * (falling(m - 1, k - 1) * exp[k - 1])),
                one_less(k=k - 1),
                hypothesis(m=m - 1, k=k - 1),
                exp_above(alpha=1),
                scaled(lam=exp[1], alpha=power(m - 1, k - 1), beta=falling(m - 1, k - 1) * exp[k - 1]),
            ),
            have(
                any_of(k <= 0, m * power(m, k - 1) <= m * falling(m - 1, k - 1) * exp[k]),
                scaled(lam=m, alpha=power(m, k - 1), beta=exp[1] * (falling(m - 1, k - 1) * exp[k - 1])),
            ),
            have(any_of(k > 0, eq(exp[k], 1)), exp_zero),
            power_is(n=k),
            unfold(falling)(n=k),
        ],
    ),
)

# m of n names are unlucky, and the others are a share of at least 1/α.
all_draws_fail_rarely = theorem(
    "all_draws_fail_rarely",
    given=[_exp, eq(epsilon * exp[lam], 1), k >= 0, alpha > 0, k >= alpha * lam, m >= 0, n >= 0, n <= (n - m) * alpha],
    then=power(m, k) <= epsilon * power(n, k),
    by=[
        obtain(beta, eq(beta, term(-1) / alpha)),
        have(eq(beta * alpha, -1)),
        have(m <= n * (beta + 1), unscaled(lam=alpha, alpha=m, beta=n * (beta + 1))),
        have(beta * k <= lam * -1, unscaled(lam=alpha, alpha=beta * k, beta=lam * -1)),
        have(eq(exp[lam * -1], epsilon), exp_inverse(alpha=lam)),
        have(exp[beta * k] <= epsilon, exp_monotone(alpha=beta * k, beta=lam * -1)),
        power_below,
        power_nonnegative(m=n, n=k),
        scaled(lam=power(n, k), alpha=exp[beta * k], beta=epsilon),
    ],
)
