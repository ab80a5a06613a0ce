"""For Algorithm 4."""

from proofs.source.lemmas.guess import total_agrees
from proofs.unbounded.logic.definitions import define, primitive, table
from proofs.unbounded.logic.kernel import have, obtain, theorem, unfold
from proofs.unbounded.logic.language import ATOM, EMPTY, SET, WEIGHTS, C, Q, T, c, e, f, g, h, j, n, u, x, y, z
from proofs.unbounded.logic.terms import all_of, eq, exists, forall, implies, ite
from proofs.unbounded.statements.axioms import arrival, points, total
from proofs.unbounded.statements.basics import best, bit_length
from proofs.unbounded.statements.color_kernels import color_set, offline_kernel, offline_union
from proofs.unbounded.statements.colors import color_weights, colors, having, heaviest
from proofs.unbounded.statements.guess import rep_set
from proofs.unbounded.statements.letters import H, phi
from proofs.unbounded.theory.colors import heaviest_is_a_point, heaviest_is_heaviest
from proofs.unbounded.theory.guess import rep_set_inside
from proofs.unbounded.theory.point_tests import covered_single
from proofs.unbounded.theory.sets import best_is_best, same
from proofs.unbounded.theory.space import log_nonnegative
from proofs.unbounded.theory.streaming import one_more

is_point = define("is_point", [u], exists(e, points(e).has(u)))

# The list of the points of e. Its positions are atoms, in the order of arrival.
positions, point_at = primitive("positions", [e], SET), primitive("point_at", [e, y], ATOM)
LISTS = define(
    "lists",
    [],
    forall([e, u], eq(points(e).has(u), exists(y, positions(e).has(y), eq(point_at(e, y), u)))),
    opaque=True,
)
"""The list of each element has just its points."""
_weights = table("weights_at", [g, e], WEIGHTS, [y], g[point_at(e, y)])
_colored = table("colored_at", [h, e, c], SET, [y], all_of(positions(e).has(y), eq(h[point_at(e, y)], c)))
_place = best(_weights(), _colored())
stored_point = define("stored_point", [g, h, e, c], point_at(e, _place), opaque=True)
"""The first in the list of the heaviest points of e with the color c."""

bit_length_nonnegative = theorem("bit_length_nonnegative", then=bit_length(n) >= 0, by=[log_nonnegative])

listed_is_a_point = theorem(
    "listed_is_a_point", given=[LISTS(), positions(e).has(y)], then=points(e).has(point_at(e, y)), by=[unfold(LISTS)]
)

point_is_listed = theorem(
    "point_is_listed",
    given=[LISTS(), points(e).has(u)],
    then=exists(y, positions(e).has(y), eq(point_at(e, y), u)),
    by=[unfold(LISTS)],
)

_has_color = all_of(positions(e).has(y), eq(h[point_at(e, y)], c))
_chosen = point_at(e, _place)

is_stored = theorem(
    "is_stored",
    given=[_has_color],
    then=all_of(
        eq(stored_point(c), _chosen),
        positions(e).has(_place),
        eq(h[_chosen], c),
        g[point_at(e, y)] <= g[_chosen],
        implies(eq(g[point_at(e, y)], g[_chosen]), arrival(_place) <= arrival(y)),
    ),
    by=[unfold(stored_point), best_is_best(w=_weights(), A=_colored(), x=y)],
)

stored_is_heaviest = theorem(
    "stored_is_heaviest",
    given=[LISTS(), colors(h, points(e)).has(c)],
    then=all_of(points(e).has(stored_point(c)), eq(g[stored_point(c)], heaviest(points(e))[c])),
    by=[
        obtain(
            u, all_of(points(e).has(u), eq(h[u], c), eq(g[u], heaviest(points(e))[c])), heaviest_is_a_point(U=points(e))
        ),
        obtain(y, all_of(positions(e).has(y), eq(point_at(e, y), u)), point_is_listed),
        is_stored,
        listed_is_a_point(y=_place),
        heaviest_is_heaviest(U=points(e), u=stored_point(c)),
    ],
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
    then=all_of(forall(C, ~color_set(EMPTY, C).has(x)), ~offline_kernel(EMPTY).has(x)),
    by=[kept_has_colors(T=EMPTY).forall(C), unfold(offline_kernel)(T=EMPTY)],
)

in_the_kernel = theorem(
    "in_the_kernel",
    given=[forall(u, is_point(u), Q.has(h[u])), color_set(T, C).has(x)],
    then=all_of(offline_kernel(T).has(x), T.has(x), C <= colors(points(x))),
    by=[have(all_of(C <= Q, T.has(x), C <= colors(points(x))), kept_has_colors), unfold(offline_kernel)],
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

_R_C = color_set(g, phi[j], z, T, C)
_union = offline_union(g, phi, H, z, Q, T)

into_the_union = theorem(
    "into_the_union",
    given=[forall(j, H.has(j), forall(u, is_point(u), Q.has(phi[j][u]))), H.has(j), _R_C.has(x)],
    then=_union.has(x),
    by=[in_the_kernel(h=phi[j]), unfold(offline_union)],
)

out_of_the_union = theorem(
    "out_of_the_union",
    given=[_union.has(x)],
    then=exists([j, C], H.has(j), _R_C.has(x), T.has(x), C <= colors(phi[j], points(x))),
    by=[
        obtain(j, all_of(H.has(j), offline_kernel(g, phi[j], z, Q, T).has(x)), unfold(offline_union)),
        obtain(C, _R_C.has(x), unfold(offline_kernel)(h=phi[j])),
        kept_has_colors(h=phi[j]),
    ],
)
