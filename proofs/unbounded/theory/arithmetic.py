"""Products and powers, which the solvers handle well only a step at a time."""

from proofs.unbounded.logic.kernel import Descent, hypothesis, theorem
from proofs.unbounded.logic.language import k, m, n
from proofs.unbounded.statements.basics import power
from proofs.unbounded.statements.letters import alpha, beta, epsilon, lam
from proofs.unbounded.theory.bounds import power_is

power_positive = theorem(
    "power_positive", given=[m >= 1], then=power(m, n) >= 1, by=Descent(n, [hypothesis(n=n - 1), power_is])
)

doubling_grows = theorem(
    "doubling_grows",
    given=[k <= n],
    then=power(2, k) <= power(2, n),
    by=Descent(n, [hypothesis(n=n - 1), power_is(m=2), power_is(m=2, n=k), power_positive(m=2, n=n - 1)]),
)

product_nonnegative = theorem("product_nonnegative", given=[m >= 0, n >= 0], then=m * n >= 0, by=[])

power_nonnegative = theorem(
    "power_nonnegative", given=[m >= 0], then=power(m, n) >= 0, by=Descent(n, [hypothesis(n=n - 1), power_is])
)

scaled = theorem("scaled", given=[lam >= 0, alpha <= beta], then=lam * alpha <= lam * beta, by=[])

unscaled = theorem("unscaled", given=[lam > 0, lam * alpha <= lam * beta], then=alpha <= beta, by=[])

both_scaled = theorem(
    "both_scaled",
    given=[alpha >= 0, alpha <= beta, epsilon >= 0, epsilon <= lam],
    then=alpha * epsilon <= beta * lam,
    by=[],
)
