"""Two points agree at few places, so one place separates any z points, and the two stages are a perfect family."""

from proofs.unbounded.logic.definitions import define, table
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import (
    EMPTY,
    FAMILY,
    SET,
    A,
    Q,
    U,
    Z,
    a,
    b,
    c,
    d,
    h,
    i,
    j,
    k,
    n,
    p,
    q,
    u,
    v,
    x,
    y,
    z,
)
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, exists, forall, implies
from proofs.unbounded.statements.axioms import card, card_add, card_empty
from proofs.unbounded.statements.colors import colors, usable, well_colored
from proofs.unbounded.statements.letters import F, H, P, V, add, digits, mul, phi, psi, zero
from proofs.unbounded.statements.perfect_family import TWO_STAGES_ARE_PERFECT, column, has_all_pairs
from proofs.unbounded.statements.polynomials import evaluate, graphs, is_polynomial, spelled
from proofs.unbounded.theory.arithmetic import product_nonnegative
from proofs.unbounded.theory.bounds import gathered
from proofs.unbounded.theory.colors import is_well_colored, points_to_colors
from proofs.unbounded.theory.fields import field
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.interpolation import agree_on, at_most_one_polynomial
from proofs.unbounded.theory.scan import imperfect, some_coloring, uncolored_set
from proofs.unbounded.theory.sets import card_cover, card_nonnegative, same, subset_of_size, union_bound
from proofs.unbounded.theory.space import length_nonnegative

collisions = table(
    "collisions", [add, mul, zero, P, p, q], SET, [u], all_of(P.has(u), eq(evaluate(u, p), evaluate(u, q)))
)

few_collisions = theorem(
    "few_collisions",
    given=[field, P <= F, is_polynomial(d, p), is_polynomial(d, q), ~eq(p, q)],
    then=card(collisions(p, q)) <= d - 1,
    by=[
        obtain(
            Z,
            any_of(card(collisions(p, q)) <= d - 1, all_of(Z <= collisions(p, q), eq(card(Z), d))),
            subset_of_size(A=collisions(p, q), n=d),
            length_nonnegative,
        ),
        have(any_of(card(collisions(p, q)) <= d - 1, all_of(Z <= F, agree_on(Z, p, q)))),
        at_most_one_polynomial,
    ],
)

each_collisions = table(
    "each_collisions", [add, mul, zero, P, digits, v], FAMILY, [x], collisions(digits[x], digits[v])
)
_bad = gathered(each_collisions(v), Z)


def _at(a: Term) -> Term:
    return column(graphs(digits), a)


few_bad_places = theorem(
    "few_bad_places",
    given=[field, P <= F, spelled(d, digits, Z + v), ~Z.has(v)],
    then=card(P) <= card(P - _bad) + (d - 1) * card(Z),
    by=[
        have((Z + v).has(v)),
        obtain(
            x,
            implies(implies(Z.has(x), card(each_collisions(v)[x]) <= d - 1), card(_bad) <= (d - 1) * card(Z)),
            union_bound(S=_bad, K=each_collisions(v), A=Z, n=d - 1),
        ),
        have(
            implies(
                Z.has(x), all_of(is_polynomial(d, digits[x]), is_polynomial(d, digits[v]), ~eq(digits[x], digits[v]))
            )
        ),
        have(card(_bad) <= (d - 1) * card(Z), few_collisions(p=digits[x], q=digits[v])),
        card_cover(C=P, A=P - _bad, B=_bad),
    ],
)

good_place = theorem(
    "good_place",
    given=[(P - _bad).has(a), well_colored(_at(a), Z)],
    then=well_colored(_at(a), Z + v),
    by=[
        obtain(
            x, implies(implies(Z.has(x), ~eq(_at(a)[x], _at(a)[v])), forall(y, Z.has(y), ~eq(_at(a)[y], _at(a)[v])))
        ),
        have(implies(Z.has(x), ~each_collisions(v)[x].has(a))),
        have(forall(y, Z.has(y), ~eq(_at(a)[y], _at(a)[v]))),
        is_well_colored(h=_at(a), U=Z),
        is_well_colored(h=_at(a), U=Z + v),
    ],
)

pairs = define("pairs", [d, n], n * (n - 1) * (d - 1), opaque=True)  # twice the most places that n points rule out

pairs_grow = theorem(
    "pairs_grow",
    then=all_of(eq(pairs(0), 0), eq(pairs(n + 1), pairs(n) + (d - 1) * n * 2)),
    by=[unfold(pairs), unfold(pairs)(n=0), unfold(pairs)(n=n + 1)],
)

pairs_monotone = theorem(
    "pairs_monotone",
    given=[d >= 1, k >= 0, k <= n],
    then=pairs(k) <= pairs(n),
    by=Descent(n, [hypothesis(n=n - 1), pairs_grow(n=n - 1), product_nonnegative(m=d - 1, n=n - 1)]),
)

some_place_separates = theorem(
    "some_place_separates",
    given=[field, P <= F, spelled(d, digits, Z), pairs(card(Z)) < card(P) * 2],
    then=exists(a, P.has(a), well_colored(_at(a), Z)),
    by=Induction(
        Z,
        v,
        base=[card_empty, pairs_grow, same(P, EMPTY), is_well_colored(h=_at(a), U=EMPTY).forall(a)],
        step=[
            have(pairs(card(Z)) < card(P - _bad) * 2, few_bad_places, pairs_grow(n=card(Z)), card_add(A=Z, x=v)),
            have(all_of(P - _bad <= F, spelled(d, digits, Z))),
            obtain(b, all_of((P - _bad).has(b), well_colored(_at(b), Z)), hypothesis(P=P - _bad)),
            good_place(a=b),
        ],
    ),
)

_is_composed = forall(u, Z.has(u), eq(phi[i][u], psi[j][h[u]]))

stages_compose = theorem(
    "stages_compose",
    given=[well_colored(Z), usable(psi[j], Q, colors(Z)), _is_composed],
    then=usable(phi[i], Q, Z),
    by=[
        have(forall(u, Z.has(u), colors(Z).has(h[u]))),
        is_well_colored(U=Z),
        is_well_colored(h=psi[j], U=colors(Z)),
        is_well_colored(h=phi[i], U=Z),
    ],
)

one_pair = theorem(
    "one_pair",
    given=[has_all_pairs(), A.has(j), P.has(a)],
    then=all_of(colors(_at(a), U) <= V, exists(i, H.has(i), forall(u, U.has(u), eq(phi[i][u], psi[j][_at(a)[u]])))),
    by=[unfold(has_all_pairs)],
)

two_stages_color = theorem(
    "two_stages_color",
    given=[*TWO_STAGES_ARE_PERFECT.given, Z <= U, card(Z) <= z],
    then=exists(i, H.has(i), usable(phi[i], Q, Z)),
    by=[
        have(pairs(card(Z)) < card(P) * 2, pairs_monotone(k=card(Z), n=z), card_nonnegative(A=Z), unfold(pairs)(n=z)),
        have(spelled(d, digits, Z)),
        obtain(b, all_of(P.has(b), well_colored(_at(b), Z)), some_place_separates),
        obtain(h, all_of(eq(h, _at(b)), card(colors(Z)) <= z), points_to_colors(h=_at(b), D=Z, U=Z)),
        obtain(c, A.has(c), some_coloring(phi=psi, H=A, U=V, Z=EMPTY), card_empty, card_nonnegative(A=Z)),
        have(colors(U) <= V, one_pair(j=c, a=b)),
        have(colors(Z) <= V),
        obtain(j, all_of(A.has(j), usable(psi[j], Q, colors(Z))), some_coloring(phi=psi, H=A, U=V, Z=colors(Z))),
        obtain(i, all_of(H.has(i), _is_composed), one_pair(a=b)),
        stages_compose,
    ],
)

two_stages_are_perfect = proves(TWO_STAGES_ARE_PERFECT, by=[obtain(Z, imperfect, uncolored_set), two_stages_color])
