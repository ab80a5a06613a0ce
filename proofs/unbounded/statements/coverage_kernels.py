"""Theorems 5.2 and 5.3, and our claim `smaller-parameters`. The theorems are the case m = z."""

from proofs.unbounded.logic.definitions import define, table
from proofs.unbounded.logic.language import EMPTY, D, O, Q, R, T, U, g, h, i, k, m, n, s, t, z
from proofs.unbounded.logic.terms import all_of, eq, ite
from proofs.unbounded.statements.axioms import card
from proofs.unbounded.statements.basics import bit_length, items, log, power
from proofs.unbounded.statements.color_kernels import (
    FEW_POINTS,
    OFFLINE_QUERY_BOUND,
    OFFLINE_SIZE,
    STREAMED_SIZE,
    UNIONS_ARE_EQUAL,
    offline_union,
    streamed_union,
)
from proofs.unbounded.statements.colors import serves, usable
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.letters import SCORE, H, epsilon, exp, lam, phi
from proofs.unbounded.statements.objective import coverage, holds_optimum, nonnegative, optimal, top
from proofs.unbounded.statements.perfect_family import (
    SCAN_FINDS_ONE,
    SCAN_IS_PERFECT,
    SCAN_IS_SHORT,
    SCAN_SIZE,
    TWO_STAGES_ARE_PERFECT,
    perfect,
)
from proofs.unbounded.statements.point_tests import covered
from proofs.unbounded.statements.polynomials import POLYNOMIALS_ARE_INDEPENDENT
from proofs.unbounded.statements.probability import LUCKY_OFTEN, LUCKY_SHARE, draws, is_exponential, wise_independent
from proofs.unbounded.statements.streaming import PATH_BOUND

_problem = [nonnegative(g), m >= 0, m <= z]
_objective, _heaviest = coverage(g, m), top(g, covered(O), m)

SMALLER_PARAMETERS = Statement(
    "smaller_parameters",
    given=[*_problem, R <= T, serves(g, h, z, Q, T, R), optimal(_objective, n, T, O), usable(h, Q, _heaviest)],
    then=holds_optimum(_objective, n, T, R),
)
"""A kernel of Lemma 5.1 for z holds an optimum for m ≤ z points and at most n elements, if h well-colors the heaviest
points of one."""

LUCKY_OFFLINE = Statement(
    "lucky_offline",
    given=[*_problem, optimal(_objective, n, T, O), H.has(i), usable(phi[i], Q, _heaviest)],
    then=holds_optimum(_objective, n, T, offline_union(g, phi, H, z, Q, T)),
)
"""So does the union under many colorings, if one of them does that."""

THEOREM_5_2 = Statement(
    "theorem_5_2",
    given=[*_problem, n >= 0, covered(items(s)) <= U, perfect(phi, H, z, Q, U)],
    then=holds_optimum(_objective, n, items(s), streamed_union(g, phi, H, z, Q, s)),
)
"""Under a z-perfect family, the streamed R holds an optimum for certain. The theorem is the case m = z."""

THEOREM_5_3 = Statement(
    "theorem_5_3",
    given=[*_problem, n >= 0, covered(T) <= U, perfect(phi, H, z, Q, U)],
    then=holds_optimum(_objective, n, T, offline_union(g, phi, H, z, Q, T)),
)
"""Under a z-perfect family, the offline R holds an optimum for certain. The theorem is the case m = z."""

streamed_fails = table(
    "streamed_fails",
    [g, m, n, phi, z, Q, s],
    SCORE,
    [D],
    ite(holds_optimum(_objective, n, items(s), streamed_union(g, phi, D, z, Q, s)), 0, 1),
)
"""1 if the streamed R under the colorings named D holds no optimum, and else 0."""
offline_fails = table(
    "offline_fails",
    [g, m, n, phi, z, Q, T],
    SCORE,
    [D],
    ite(holds_optimum(_objective, n, T, offline_union(g, phi, D, z, Q, T)), 0, 1),
)
"""1 if the offline R under the colorings named D holds no optimum, and else 0."""

enough_draws = [is_exponential(exp), eq(epsilon * exp[lam], 1), k >= 0, k >= exp[z] * lam]
at_random = [wise_independent(phi, H, z, Q, U), z <= card(Q), *enough_draws]

THEOREM_5_2_AT_RANDOM = Statement(
    "theorem_5_2_at_random",
    given=[*_problem, n >= 0, covered(items(s)) <= U, *at_random],
    then=draws(streamed_fails(g, m, n, phi, z, Q, s), H, EMPTY, k) <= epsilon * power(card(H), k),
)
"""With λ = ln(1/ε), and k ≥ e^z·λ draws from a z-wise independent family, the streamed R fails in at most a share ε of
all sequences of draws."""

THEOREM_5_3_AT_RANDOM = Statement(
    "theorem_5_3_at_random",
    given=[*_problem, n >= 0, covered(T) <= U, *at_random],
    then=draws(offline_fails(g, m, n, phi, z, Q, T), H, EMPTY, k) <= epsilon * power(card(H), k),
)
"""With λ = ln(1/ε), and k ≥ e^z·λ draws from a z-wise independent family, the offline R fails in at most a share ε of
all sequences of draws."""

color_count = define("color_count", [z], power(2, bit_length(z - 1)))
"""z̄."""

FEW_COLORS = Statement(
    "few_colors", given=[z >= 1], then=all_of(z <= color_count(z), power(2, color_count(z)) <= power(2, z * 2))
)
"""There are colors enough, and 2^z̄ ≤ 4^z."""

SHORT_NAMES = Statement(
    "short_names",
    given=[z >= 1, n >= 2, t <= bit_length(n - 1)],
    then=all_of(n <= power(2, bit_length(n - 1)), (z + 1) * t <= (z + 1) * (log(n) + 1)),
)
"""For n = max(m, z̄, 2), a field whose elements have bit_length(n − 1) bits is large enough. A name is at most z + 1
elements of a field that is no larger."""

_FAMILIES = [
    POLYNOMIALS_ARE_INDEPENDENT,
    TWO_STAGES_ARE_PERFECT,
    SCAN_FINDS_ONE,
    SCAN_IS_SHORT,
    SCAN_SIZE,
    SCAN_IS_PERFECT,
]
_SPACE = [STREAMED_SIZE, FEW_COLORS, FEW_POINTS, PATH_BOUND, SHORT_NAMES]
CLAIMS = {
    "theorem-5.2": Claim(
        [THEOREM_5_2, THEOREM_5_2_AT_RANDOM, *_SPACE, LUCKY_SHARE, LUCKY_OFTEN, *_FAMILIES],
        "the family's property is a hypothesis; it is proved of both constructions over any field of characteristic 2, "
        "but only tested of hashing.py and binary_field.py. The probability is for uniform draws, not for a seed. That "
        "the perfect family has O(z² log m) places and field elements is argued on paper. Space is by definition a "
        "count of sets, points and bits",
    ),
    "theorem-5.3": Claim(
        [THEOREM_5_3, THEOREM_5_3_AT_RANDOM, UNIONS_ARE_EQUAL, OFFLINE_SIZE, OFFLINE_QUERY_BOUND],
        "the family's property is a hypothesis, as in Theorem 5.2, and the count of queries is a definition, as in "
        "Theorem 3.6",
    ),
    "smaller-parameters": Claim(
        [SMALLER_PARAMETERS, LUCKY_OFFLINE, UNIONS_ARE_EQUAL, THEOREM_5_3],
        "that the family is z-perfect is a hypothesis, as in Theorem 5.2",
    ),
}
