"""Inequality (1) and Lemma 5.1. The points have the weights g and the coloring h, whose colors are the set Q."""

from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, A, C, D, O, Q, R, S, T, U, Z, a, b, c, e, g, h, n, u, v, z
from proofs.unbounded.logic.terms import all_of, any_of, eq, exists, forall, substitute
from proofs.unbounded.statements.axioms import card, card_add, points, total, total_add, total_empty
from proofs.unbounded.statements.colors import (
    INEQUALITY_1,
    LEMMA_5_1,
    as_good,
    color_value,
    color_weights,
    colors,
    having,
    heaviest,
    matched,
    of_color,
    served,
    serves,
    usable,
    well_colored,
)
from proofs.unbounded.statements.guess import fits
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.point_tests import covered
from proofs.unbounded.statements.representative_sets import exchange, representative
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.matchoids import feasible_subset
from proofs.unbounded.theory.oracle_kernel import one_element_a_point
from proofs.unbounded.theory.point_tests import covered_single
from proofs.unbounded.theory.representative_sets import exchange_keeps_size, fewer_outside, get_exchange
from proofs.unbounded.theory.sets import (
    best_is_best,
    card_disjoint,
    card_monotone,
    card_split,
    same,
    total_disjoint,
    total_monotone,
)

is_well_colored = unfold(well_colored)

heaviest_is_heaviest = theorem(
    "heaviest_is_heaviest",
    given=[U.has(u)],
    then=g[u] <= heaviest(U)[h[u]],
    by=[unfold(heaviest)(c=h[u]), best_is_best(w=g, A=of_color(U, h[u]), x=u)],
)

heaviest_is_a_point = theorem(
    "heaviest_is_a_point",
    given=[colors(U).has(c)],
    then=exists(v, U.has(v), eq(h[v], c), eq(g[v], heaviest(U)[c])),
    by=[obtain(u, of_color(U, c).has(u)), unfold(heaviest), best_is_best(w=g, A=of_color(U, c), x=u)],
)

heaviest_grows = theorem(
    "heaviest_grows",
    given=[U <= Z, colors(U).has(c)],
    then=heaviest(U)[c] <= heaviest(Z)[c],
    by=[
        obtain(u, all_of(U.has(u), eq(h[u], c), eq(g[u], heaviest(U)[c])), heaviest_is_a_point),
        heaviest_is_heaviest(U=Z),
    ],
)

color_value_grows = theorem(
    "color_value_grows",
    given=[A <= S, C <= colors(covered(A))],
    then=color_value(C, A) <= color_value(C, S),
    by=[
        have(covered(A) <= covered(S)),
        heaviest_grows(U=covered(A), Z=covered(S)).forall(c),
        total_monotone(f=heaviest(covered(A)), g=heaviest(covered(S)), A=C),
    ],
)

inequality_1 = proves(
    INEQUALITY_1,
    by=[
        have(color_value(C, A) <= color_value(C, A + b), color_value_grows(S=A + b)),
        have(
            color_weights(D)[b] <= color_value(D, A + b),
            color_value_grows(C=D, A=EMPTY + b, S=A + b),
            covered_single(e=b),
        ),
        total_disjoint(f=heaviest(covered(A + b)), C=C | D, A=C, B=D),
    ],
)

points_to_colors = theorem(
    "points_to_colors",
    given=[well_colored(D), D <= U],
    then=all_of(eq(card(colors(D)), card(D)), total(g, D) <= total(heaviest(U), colors(D))),
    by=Induction(
        D,
        a,
        base=[same(colors(EMPTY), EMPTY), total_empty(f=g), total_empty(f=heaviest(U))],
        step=[
            have(all_of(well_colored(D), ~colors(D).has(h[a])), is_well_colored(U=D), is_well_colored(U=D + a)),
            have(eq(colors(D + a), colors(D) + h[a]), same(colors(D + a), colors(D) + h[a])),
            hypothesis(),
            heaviest_is_heaviest(u=a),
            card_add(A=D, x=a),
            card_add(A=colors(D), x=h[a]),
            total_add(f=g, A=D, x=a),
            total_add(f=heaviest(U), A=colors(D), x=h[a]),
        ],
    ),
)

_one_of_each = all_of(
    A <= U,
    well_colored(A),
    forall(u, A.has(u), C.has(h[u])),
    eq(card(A), card(C)),
    eq(total(g, A), total(heaviest(U), C)),
)

colors_to_points = theorem(
    "colors_to_points",
    given=[C <= colors(U)],
    then=exists(A, _one_of_each),
    by=Induction(
        C,
        c,
        base=[is_well_colored(U=EMPTY), total_empty(f=g), total_empty(f=heaviest(U))],
        step=[
            obtain(A, _one_of_each, hypothesis()),
            obtain(a, all_of(U.has(a), eq(h[a], c), eq(g[a], heaviest(U)[c])), heaviest_is_a_point),
            have(well_colored(A + a), is_well_colored(U=A), is_well_colored(U=A + a)),
            have(
                substitute(_one_of_each, {A: A + a, C: C + c}),
                card_add(x=a),
                card_add(A=C, x=c),
                total_add(f=g, x=a),
                total_add(f=heaviest(U), A=C, x=c),
            ),
        ],
    ),
)

# An exchange turns usable points Z into usable points U that are as many and at least as heavy.
_duty = Z & points(b)
_its_colors = colors(_duty)
_replaced = (Z - points(b)) | A

replace_points = theorem(
    "replace_points",
    given=[usable(Z), _its_colors <= colors(points(e)), color_weights(_its_colors)[e] >= color_weights(_its_colors)[b]],
    then=exists(U, U <= (Z - points(b)) | points(e), usable(U), as_good(U, Z)),
    by=[
        obtain(
            A, substitute(_one_of_each, {U: points(e), C: _its_colors}), colors_to_points(U=points(e), C=_its_colors)
        ),
        have(well_colored(_duty), is_well_colored(U=Z), is_well_colored(U=_duty)),
        have(as_good(A, _duty), points_to_colors(D=_duty, U=points(b)), covered_single, covered_single(e=b)),
        have(forall([u, v], A.has(u), (Z - points(b)).has(v), ~eq(h[u], h[v])), is_well_colored(U=Z)),
        have(usable(_replaced), is_well_colored(U=Z), is_well_colored(U=A), is_well_colored(U=_replaced)),
        have(
            as_good(_replaced, Z),
            card_split(A=Z, B=points(b)),
            card_disjoint(C=_replaced, B=Z - points(b)),
            total_disjoint(f=g, C=Z, A=_duty, B=Z - points(b)),
            total_disjoint(f=g, C=_replaced, B=Z - points(b)),
        ),
    ],
)


_solution = [serves(T, R), O <= T, feasible(O), Z <= covered(O), usable(Z)]
_swapped = O - b + e
_better = all_of(R.has(e), T.has(e), fits(O, b, e), U <= covered(_swapped), usable(U), as_good(U, Z))

one_exchange = theorem(
    "one_exchange",
    given=[*_solution, card(O) <= z, O.has(b)],
    then=exists([e, U], _better),
    by=[
        obtain(C, eq(C, _its_colors)),
        have(all_of(C <= Q, having(T, C).has(b))),
        have(served(C), unfold(serves)),
        obtain(S, all_of(S <= R, representative(color_weights(C), z, having(T, C), S)), unfold(served)),
        obtain(
            e,
            all_of(S.has(e), having(T, C).has(e), exchange(color_weights(C), O, b, e)),
            get_exchange(w=color_weights(C), k=z, T=having(T, C), R=S, B=O),
        ),
        obtain(U, all_of(U <= (Z - points(b)) | points(e), usable(U), as_good(U, Z)), replace_points),
        have(U <= covered(_swapped)),
    ],
)

all_exchanges = theorem(
    "all_exchanges",
    given=[*_solution, card(O) <= z, card(O) <= n],
    then=matched(R, n, Z),
    by=Descent(
        card(O - R),
        [
            obtain(b, any_of(O <= R, all_of(O.has(b), ~R.has(b)))),
            obtain([e, U], any_of(O <= R, _better), one_exchange),
            have(
                any_of(O <= R, matched(R, n, U)),
                exchange_keeps_size(B=O),
                fewer_outside(S=_swapped),
                hypothesis(O=_swapped, Z=U),
            ),
            unfold(matched),
            unfold(matched)(Z=U),
        ],
    ),
)

lemma_5_1 = proves(
    LEMMA_5_1,
    by=[
        obtain(A, all_of(A <= O, card(A) <= card(Z), Z <= covered(A)), one_element_a_point),
        all_exchanges(O=A, n=card(O)),
        feasible_subset(B=O),
        card_monotone(B=O),
    ],
)
