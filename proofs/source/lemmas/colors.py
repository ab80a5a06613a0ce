"""For Algorithm 4."""

from proofs.source.lemmas.guess import total_agrees
from proofs.source.translator.values import INTEGERS, number
from proofs.unbounded.logic.definitions import define, table
from proofs.unbounded.logic.kernel import have, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, SET, C, T, U, c, e, f, g, h, j, n, u, v, x, z
from proofs.unbounded.logic.terms import all_of, eq, exists, forall, ite
from proofs.unbounded.statements.axioms import points, total
from proofs.unbounded.statements.basics import bit_length
from proofs.unbounded.statements.color_kernels import color_set, offline_kernel, offline_union
from proofs.unbounded.statements.colors import color_weights, colors, having, heaviest
from proofs.unbounded.statements.coverage_kernels import color_count
from proofs.unbounded.statements.guess import rep_set
from proofs.unbounded.statements.letters import H, phi
from proofs.unbounded.theory.colors import heaviest_is_a_point, heaviest_is_heaviest
from proofs.unbounded.theory.guess import rep_set_inside
from proofs.unbounded.theory.point_tests import covered_single
from proofs.unbounded.theory.sets import same
from proofs.unbounded.theory.space import log_nonnegative
from proofs.unbounded.theory.streaming import one_more

is_point = define("is_point", [u], exists(e, points(e).has(u)))
palette = table("palette", [z], SET, [c], all_of(INTEGERS.has(c), number(c) >= 0, number(c) < color_count(z)))
"""The integers 0, ..., z̄ − 1."""
is_heaviest = define(
    "is_heaviest",
    [g, h, U, c, u],
    all_of(U.has(u), eq(h[u], c), forall(v, U.has(v), eq(h[v], c), g[v] <= g[u])),
    opaque=True,
)
"""u is a heaviest point of U with the color c."""

bit_length_nonnegative = theorem("bit_length_nonnegative", then=bit_length(n) >= 0, by=[log_nonnegative])

heaviest_weighs = theorem(
    "heaviest_weighs",
    given=[is_heaviest(points(e), c, u)],
    then=all_of(points(e).has(u), eq(g[u], heaviest(points(e))[c])),
    by=[unfold(is_heaviest)(U=points(e)), heaviest_is_heaviest(U=points(e)), heaviest_is_a_point(U=points(e))],
)

sum_of_heaviest = theorem(
    "sum_of_heaviest",
    given=[forall(c, C.has(c), eq(f[c], heaviest(points(e))[c]))],
    then=eq(total(f, C), color_weights(C)[e]),
    by=[total_agrees(A=C, w=heaviest(points(e))), covered_single],
)

kept_has_colors = theorem(
    "kept_has_colors",
    given=[color_set(T, C).has(x)],
    then=all_of(T.has(x), C <= colors(points(x))),
    by=[rep_set_inside(w=color_weights(C), k=z, T=having(T, C))],
)

nothing_seen = theorem(
    "nothing_seen",
    then=all_of(forall(C, ~color_set(EMPTY, C).has(x)), ~offline_kernel(palette(z), EMPTY).has(x)),
    by=[kept_has_colors(T=EMPTY).forall(C), unfold(offline_kernel)(Q=palette(z), T=EMPTY)],
)

_has = C <= colors(points(e))

one_arrival = theorem(
    "one_arrival",
    then=all_of(
        eq(color_set(T + e, C), ite(_has, rep_set(color_weights(C), z, color_set(T, C) + e), color_set(T, C))),
        color_set(T + e, C) <= color_set(T, C) + e,
        color_set(T, C) <= T,
    ),
    by=[
        have(
            eq(having(T + e, C), ite(_has, having(T, C) + e, having(T, C))),
            same(having(T + e, C), having(T, C) + e),
            same(having(T + e, C), having(T, C)),
        ),
        one_more(w=color_weights(C), k=z, A=having(T, C)),
        rep_set_inside(w=color_weights(C), k=z, T=color_set(T, C) + e),
        kept_has_colors.forall(x),
    ],
)

_Q, _R_C = palette(z), color_set(g, phi[j], z, T, C)
_union = offline_union(g, phi, H, z, _Q, T)

into_the_union = theorem(
    "into_the_union",
    given=[forall(j, H.has(j), forall(u, is_point(u), _Q.has(phi[j][u]))), H.has(j), _R_C.has(x)],
    then=_union.has(x),
    by=[
        have(C <= _Q, kept_has_colors(h=phi[j])),
        have(offline_kernel(g, phi[j], z, _Q, T).has(x), unfold(offline_kernel)(h=phi[j], Q=_Q)),
        unfold(offline_union)(Q=_Q),
    ],
)

out_of_the_union = theorem(
    "out_of_the_union",
    given=[_union.has(x)],
    then=exists([j, C], H.has(j), _R_C.has(x), T.has(x), C <= colors(phi[j], points(x))),
    by=[
        obtain(j, all_of(H.has(j), offline_kernel(g, phi[j], z, _Q, T).has(x)), unfold(offline_union)(Q=_Q)),
        obtain(C, _R_C.has(x), unfold(offline_kernel)(h=phi[j], Q=_Q)),
        kept_has_colors(h=phi[j]),
    ],
)
