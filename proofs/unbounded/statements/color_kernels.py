"""Algorithm 4 under many colorings, streaming and offline, and what it costs. The coloring named i is φ[i]."""

from proofs.unbounded.logic.definitions import by_cases, by_levels, declare, define, table
from proofs.unbounded.logic.language import EMPTY, NIL, SET, WEIGHTS, C, D, Q, T, append, c, e, g, h, i, n, s, u, x, z
from proofs.unbounded.logic.terms import REAL, all_of, eq, exists, forall, ite
from proofs.unbounded.statements.axioms import card, ell, points, total
from proofs.unbounded.statements.basics import best, items, power
from proofs.unbounded.statements.colors import color_weights, colors, having, heaviest, of_color
from proofs.unbounded.statements.form import Statement
from proofs.unbounded.statements.guess import rep_set
from proofs.unbounded.statements.letters import SCORE, H, phi, score
from proofs.unbounded.statements.representative_sets import gamma, guess_queries, loop_queries
from proofs.unbounded.statements.trees import first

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

offline_union = table(
    "offline_union",
    [g, phi, H, z, Q, T],
    SET,
    [x],
    exists(i, H.has(i), offline_kernel(g, phi[i], z, Q, T).has(x)),
    opaque=True,
)
"""The result R of Theorem 5.3. The colorings are φ[i] for each name i in H, and Q is their z̄ colors."""
streamed_union = table(
    "streamed_union",
    [g, phi, H, z, Q, s],
    SET,
    [x],
    exists(i, H.has(i), streamed_kernel(g, phi[i], z, Q, s).has(x)),
    opaque=True,
)
"""The result R of Theorem 5.2. The colorings are φ[i] for each name i in H, and Q is their z̄ colors."""

kernel_sizes = table("kernel_sizes", [g, phi, z, Q, s], WEIGHTS, [i], card(streamed_kernel(g, phi[i], z, Q, s)))
"""The number of sets that each coloring stores after the stream s (erratum 9)."""
kept_points = table(
    "kept_points",
    [g, h, e],
    SET,
    [u],
    all_of(points(e).has(u), eq(u, best(g, of_color(h, points(e), h[u])))),
    opaque=True,
)
"""What is stored of e: its heaviest point of each color."""

subset_sum = declare("subset_sum", [score, D, Q, n], REAL)
"""For n = |Q|, the sum of the scores of D ∪ C over all C ⊆ Q."""
_c = first(Q)
by_levels(
    n,
    {
        subset_sum(score, D, Q, n): (
            score[D],
            subset_sum(score, D, Q - _c, n - 1) + subset_sum(score, D + _c, Q - _c, n - 1),
        )
    },
)
set_queries = table(
    "set_queries",
    [g, h, z, T],
    SCORE,
    [C],
    guess_queries(color_weights(g, h, C), z, having(h, T, C)) + loop_queries(having(h, T, C)),
    opaque=True,
)
"""The independence queries of the offline RepSet for each set C of colors."""
coloring_queries = table(
    "coloring_queries", [g, phi, z, Q, T], WEIGHTS, [i], subset_sum(set_queries(g, phi[i], z, T), EMPTY, Q, card(Q))
)
"""Those of each coloring."""

_each = power(2, card(Q)) * gamma(z)

UNIONS_ARE_EQUAL = Statement(
    "unions_are_equal", then=eq(streamed_union(g, phi, H, z, Q, s), offline_union(g, phi, H, z, Q, items(s)))
)
"""The streaming and the offline form give one kernel."""

OFFLINE_SIZE = Statement(
    "offline_size",
    then=all_of(offline_union(g, phi, H, z, Q, T) <= T, card(offline_union(g, phi, H, z, Q, T)) <= _each * card(H)),
)
"""The size of R, for u = |H| colorings."""

STREAMED_SIZE = Statement(
    "streamed_size",
    then=all_of(
        card(streamed_union(g, phi, H, z, Q, s)) <= _each * card(H),
        total(kernel_sizes(g, phi, z, Q, s), H) <= _each * card(H),
    ),
)
"""The size of R, and the sets stored between arrivals, for u = |H| colorings."""

FEW_POINTS = Statement(
    "few_points",
    given=[colors(h, points(e)) <= Q],
    then=all_of(
        card(kept_points(g, h, e)) <= card(Q),
        forall(
            c,
            colors(h, points(e)).has(c),
            eq(heaviest(g, h, kept_points(g, h, e))[c], heaviest(g, h, points(e))[c]),
        ),
    ),
)
"""A stored set has at most z̄ points, and they are all that w_C needs."""

OFFLINE_QUERY_BOUND = Statement(
    "offline_query_bound",
    then=total(coloring_queries(g, phi, z, Q, T), H) <= power(2, card(Q)) * ((gamma(z) + ell) * card(T)) * card(H),
)
"""The independence queries of the offline form."""
