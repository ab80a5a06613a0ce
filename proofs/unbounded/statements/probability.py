"""Colorings drawn at random from a z-wise independent family."""

from proofs.unbounded.logic.definitions import by_levels, declare, define, table
from proofs.unbounded.logic.language import SET, WEIGHTS, D, Q, U, Z, h, i, k, m, n, u, z
from proofs.unbounded.logic.terms import INT, REAL, all_of, eq, forall
from proofs.unbounded.statements.axioms import card, total
from proofs.unbounded.statements.basics import power
from proofs.unbounded.statements.colors import colors, usable
from proofs.unbounded.statements.form import Statement
from proofs.unbounded.statements.letters import H, alpha, beta, exp, phi, score

is_exponential = define(
    "is_exponential",
    [exp],
    all_of(
        forall(alpha, alpha + 1 <= exp[alpha]), forall([alpha, beta], eq(exp[alpha + beta], exp[alpha] * exp[beta]))
    ),
    opaque=True,
)
"""exp is the exponential function, which alone has these two properties."""

agreeing = table(
    "agreeing", [phi, H, Z, h], SET, [i], all_of(H.has(i), forall(u, Z.has(u), eq(phi[i][u], h[u]))), opaque=True
)
"""The names in H of the colorings that color the points Z as h does."""
wise_independent = define(
    "wise_independent",
    [phi, H, z, Q, U],
    forall(
        [Z, h],
        Z <= U,
        card(Z) <= z,
        colors(h, Z) <= Q,
        eq(card(agreeing(phi, H, Z, h)) * power(card(Q), card(Z)), card(H)),
    ),
    opaque=True,
)
"""The family is z-wise independent on the points U: any z or fewer of them get each choice of colors equally often."""
lucky = table("lucky", [phi, H, Q, Z], SET, [i], all_of(H.has(i), usable(phi[i], Q, Z)))
"""The names of the colorings that well-color Z."""
falling = declare("falling", [m, n], INT)
"""m·(m − 1)···(m − n + 1)."""
by_levels(n, {falling(m, n): (1, m * falling(m - 1, n - 1))})

each_draw = declare("each_draw", [score, H, D, k], WEIGHTS)
"""The part of the sum `draws` in which the first draw is i."""
draws = declare("draws", [score, H, D, k], REAL)
"""The sum, over all |H|^k sequences of k draws from H, of the score of D with the names drawn."""
by_levels(
    k,
    {
        each_draw(score, H, D, k)[i]: (0, draws(score, H, D + i, k - 1)),
        draws(score, H, D, k): (score[D], total(each_draw(score, H, D, k), H)),
    },
)

_independent = [wise_independent(phi, H, z, Q, U), Z <= U, card(Z) <= z]

LUCKY_SHARE = Statement(
    "lucky_share",
    given=_independent,
    then=eq(card(lucky(phi, H, Q, Z)) * power(card(Q), card(Z)), card(H) * falling(card(Q), card(Z))),
)
"""The exact share of a z-wise independent family that well-colors Z."""

LUCKY_OFTEN = Statement(
    "lucky_often",
    given=[is_exponential(exp), *_independent, z <= card(Q)],
    then=card(H) <= card(lucky(phi, H, Q, Z)) * exp[z],
)
"""That share is at least e^−z."""
