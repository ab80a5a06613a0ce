"""The size, the stored points and the queries of Theorems 5.2 and 5.3."""

from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import Descent, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, FAMILY, C, D, Q, T, a, b, c, d, e, g, i, n, s, t, u, x, z
from proofs.unbounded.logic.terms import all_of, eq, exists, forall, ite
from proofs.unbounded.statements.axioms import card, ell, points
from proofs.unbounded.statements.basics import best, bit_length, items, log, power
from proofs.unbounded.statements.color_kernels import (
    FEW_POINTS,
    OFFLINE_QUERY_BOUND,
    OFFLINE_SIZE,
    STREAMED_SIZE,
    UNIONS_ARE_EQUAL,
    color_set,
    coloring_queries,
    kept_points,
    kernel_sizes,
    offline_kernel,
    offline_union,
    set_queries,
    streamed_union,
    subset_sum,
)
from proofs.unbounded.statements.colors import color_weights, colors, having, heaviest, of_color, well_colored
from proofs.unbounded.statements.coverage_kernels import FEW_COLORS, SHORT_NAMES, color_count
from proofs.unbounded.statements.guess import depth_bound
from proofs.unbounded.statements.letters import H, phi, score
from proofs.unbounded.statements.representative_sets import gamma
from proofs.unbounded.statements.trees import first
from proofs.unbounded.theory.arithmetic import doubling_grows
from proofs.unbounded.theory.bounds import power_is, query_bound, series_nonnegative
from proofs.unbounded.theory.color_kernels import kernel_size, kernels_are_equal
from proofs.unbounded.theory.colors import is_well_colored, points_to_colors
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import rep_set_inside
from proofs.unbounded.theory.matchoids import ell_positive
from proofs.unbounded.theory.sets import (
    best_is_member,
    card_monotone,
    product_monotone,
    same,
    total_at_most,
    union_bound,
)
from proofs.unbounded.theory.space import bits_suffice, few_bits, log_is_floor, log_nonnegative

unions_are_equal = proves(
    UNIONS_ARE_EQUAL,
    by=[
        kernels_are_equal(h=phi[i]).forall(i),
        unfold(streamed_union).forall(x),
        unfold(offline_union)(T=items(s)).forall(x),
        same(streamed_union(s), offline_union(items(s))),
    ],
)

each_kernel = table("each_kernel", [g, phi, z, Q, T], FAMILY, [i], offline_kernel(g, phi[i], z, Q, T))
_each = power(2, card(Q)) * gamma(z)

kernel_inside = theorem(
    "kernel_inside",
    given=[offline_kernel(T).has(x)],
    then=T.has(x),
    by=[
        obtain(C, color_set(T, C).has(x), unfold(offline_kernel)),
        rep_set_inside(w=color_weights(C), k=z, T=having(T, C)),
    ],
)

offline_size = proves(
    OFFLINE_SIZE,
    by=[
        have(
            forall(x, offline_union(T).has(x), exists(i, H.has(i), each_kernel(T)[i].has(x))),
            unfold(offline_union).forall(x),
        ),
        have(offline_union(T) <= T, kernel_inside(h=phi[i]).forall(i, x)),
        obtain(d, eq(d, _each)),
        have(forall(i, card(each_kernel(T)[i]) <= d), kernel_size(h=phi[i]).forall(i)),
        union_bound(S=offline_union(T), K=each_kernel(T), A=H, n=d),
    ],
)

streamed_size = proves(
    STREAMED_SIZE,
    by=[
        obtain(d, eq(d, _each)),
        have(
            forall(i, kernel_sizes(s)[i] <= d),
            kernel_size(h=phi[i], T=items(s)).forall(i),
            kernels_are_equal(h=phi[i]).forall(i),
        ),
        total_at_most(f=kernel_sizes(s), A=H, n=d),
        unions_are_equal,
        offline_size(T=items(s)),
    ],
)

_kept, _of_c = kept_points(e), of_color(points(e), c)
_is_kept = unfold(kept_points)

heaviest_is_kept = theorem(
    "heaviest_is_kept",
    given=[colors(points(e)).has(c)],
    then=eq(heaviest(_kept)[c], heaviest(points(e))[c]),
    by=[
        obtain(a, all_of(eq(a, best(g, _of_c)), _of_c.has(a)), best_is_member(w=g, A=_of_c)),
        have(of_color(_kept, c).has(a), _is_kept(u=a)),
        obtain(
            b,
            all_of(eq(b, best(g, of_color(_kept, c))), of_color(_kept, c).has(b)),
            best_is_member(w=g, A=of_color(_kept, c)),
        ),
        _is_kept(u=b),
        unfold(heaviest)(U=_kept),
        unfold(heaviest)(U=points(e)),
    ],
)

few_points = proves(
    FEW_POINTS,
    by=[
        have(all_of(well_colored(_kept), _kept <= points(e)), _is_kept.forall(u), is_well_colored(U=_kept)),
        have(card(_kept) <= card(Q), points_to_colors(D=_kept, U=_kept), card_monotone(A=colors(_kept), B=Q)),
        heaviest_is_kept.forall(c),
    ],
)

subset_sum_at_most = theorem(
    "subset_sum_at_most",
    given=[forall(C, score[C] <= d)],
    then=subset_sum(D, Q, n) <= power(2, n) * d,
    by=Descent(
        n,
        [
            have(eq(power(2, n) * d, ite(n <= 0, d, power(2, n - 1) * d * 2)), power_is(m=2)),
            unfold(subset_sum),
            hypothesis(Q=Q - first(Q), n=n - 1),
            hypothesis(D=D + first(Q), Q=Q - first(Q), n=n - 1),
        ],
    ),
)

_one_run = (gamma(z) + ell) * card(T)

few_set_queries = theorem(
    "few_set_queries",
    then=set_queries(T)[C] <= _one_run,
    by=[
        have(gamma(z) + ell >= 0, series_nonnegative(n=depth_bound(z) + 1), ell_positive),
        have(
            (gamma(z) + ell) * card(having(T, C)) <= _one_run,
            card_monotone(A=having(T, C), B=T),
            product_monotone(d=gamma(z) + ell, m=card(having(T, C)), n=card(T)),
        ),
        query_bound(w=color_weights(C), k=z, T=having(T, C)),
        unfold(set_queries),
    ],
)

few_coloring_queries = theorem(
    "few_coloring_queries",
    then=coloring_queries(T)[i] <= power(2, card(Q)) * _one_run,
    by=[
        obtain(d, eq(d, _one_run)),
        have(forall(C, set_queries(g, phi[i], z, T)[C] <= d), few_set_queries(h=phi[i]).forall(C)),
        subset_sum_at_most(score=set_queries(g, phi[i], z, T), D=EMPTY, n=card(Q)),
    ],
)

offline_query_bound = proves(
    OFFLINE_QUERY_BOUND,
    by=[
        obtain(d, eq(d, power(2, card(Q)) * _one_run)),
        have(forall(i, coloring_queries(T)[i] <= d), few_coloring_queries.forall(i)),
        total_at_most(f=coloring_queries(T), A=H, n=d),
    ],
)

few_colors = proves(
    FEW_COLORS,
    by=[
        have(
            color_count(z) <= z * 2, log_is_floor(n=z - 1), log_nonnegative(n=z - 1), power_is(m=2, n=bit_length(z - 1))
        ),
        bits_suffice(n=z - 1),
        doubling_grows(k=color_count(z), n=z * 2),
    ],
)

short_names = proves(
    SHORT_NAMES, by=[bits_suffice(n=n - 1), few_bits(m=n - 1), product_monotone(d=z + 1, m=t, n=log(n) + 1)]
)
