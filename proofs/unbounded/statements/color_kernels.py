"""Algorithm 4 under one coloring, streaming and offline."""

from proofs.unbounded.logic.definitions import by_cases, declare, define, table
from proofs.unbounded.logic.language import EMPTY, NIL, SET, C, O, Q, R, T, Z, append, e, g, h, m, n, s, x, z
from proofs.unbounded.logic.terms import Term, eq, exists, ite
from proofs.unbounded.statements.axioms import card, points
from proofs.unbounded.statements.basics import items, power
from proofs.unbounded.statements.colors import color_weights, colors, having, matched, serves, usable
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.guess import rep_set
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.point_tests import covered
from proofs.unbounded.statements.representative_sets import gamma

color_set = define("color_set", [g, h, z, T, C], rep_set(color_weights(g, h, C), z, having(h, T, C)))
"""R_C, computed offline."""
color_stream = declare("color_stream", [g, h, z, C, s], SET)
"""R_C in Algorithm 4, after the stream s."""
_R_C = color_stream(g, h, z, C, s)
by_cases(
    {
        color_stream(g, h, z, C, NIL): EMPTY,
        color_stream(g, h, z, C, append(s, e)): ite(
            C <= colors(h, points(e)), rep_set(color_weights(g, h, C), z, _R_C + e), _R_C
        ),
    }
)
offline_kernel = table(
    "offline_kernel", [g, h, z, Q, T], SET, [x], exists(C, C <= Q, color_set(g, h, z, T, C).has(x)), opaque=True
)
"""The union of the offline sets R_C for one coloring."""
streamed_kernel = table("streamed_kernel", [g, h, z, Q, s], SET, [x], exists(C, C <= Q, _R_C.has(x)), opaque=True)
"""The output of Algorithm 4 for one coloring."""

KERNELS_ARE_EQUAL = Statement(
    "kernels_are_equal", then=eq(streamed_kernel(g, h, z, Q, s), offline_kernel(g, h, z, Q, items(s)))
)
"""Both forms give one kernel."""

KERNEL_SIZE = Statement("kernel_size", then=card(offline_kernel(g, h, z, Q, T)) <= power(2, card(Q)) * gamma(z))
"""Its size."""


def _solution(T: Term) -> list[Term]:
    return [m <= z, O <= T, feasible(O), card(O) <= n, Z <= covered(O), card(Z) <= m, usable(h, Q, Z)]


THEOREM_5_2 = Statement(
    "theorem_5_2", given=[streamed_kernel(g, h, z, Q, s) <= R, *_solution(items(s))], then=matched(g, R, n, Z)
)
"""The streamed kernel matches any well-colored points of a solution."""

THEOREM_5_3 = Statement(
    "theorem_5_3", given=[offline_kernel(g, h, z, Q, T) <= R, *_solution(T)], then=matched(g, R, n, Z)
)
"""So does the offline kernel."""

SMALLER_PARAMETERS = Statement(
    "smaller_parameters", given=[serves(g, h, z, Q, T, R), *_solution(T)], then=matched(g, R, n, Z)
)
"""So does any kernel of Lemma 5.1, for m ≤ z points and at most n elements."""

CLAIMS = {
    "theorem-5.2": Claim(
        [THEOREM_5_2, KERNELS_ARE_EQUAL, KERNEL_SIZE],
        "R holds an optimum if a coloring well-colors its heaviest points, and a coloring keeps at most 2^z̄·Γ(ℓ,z) "
        "elements; not the hash families, the probability, the number of colorings or the rest of the space",
        whole=False,
    ),
    "theorem-5.3": Claim(
        [THEOREM_5_3, KERNELS_ARE_EQUAL, KERNEL_SIZE],
        "each coloring gives the kernel of Theorem 5.2, and so what is proved of that; not the bound on queries",
        whole=False,
    ),
    "smaller-parameters": Claim(
        [SMALLER_PARAMETERS, THEOREM_5_2, THEOREM_5_3],
        "the lucky coloring is a hypothesis: that our hash family is z-perfect is no part of this claim",
    ),
}
