"""An independent family stays so when its values are cut to colors."""

from proofs.unbounded.logic.definitions import define
from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import COLORING, EMPTY, A, D, Q, Z, a, c, d, disjoint, h, i, k, m, n, t, u, z
from proofs.unbounded.logic.terms import Term, Var, all_of, any_of, eq, forall, implies
from proofs.unbounded.statements.axioms import card, card_add, card_empty
from proofs.unbounded.statements.basics import power
from proofs.unbounded.statements.colors import colors, of_color
from proofs.unbounded.statements.letters import F, H, cut, psi
from proofs.unbounded.statements.polynomials import balanced, recolored
from proofs.unbounded.statements.probability import agreeing, wise_independent
from proofs.unbounded.theory.bounds import power_is
from proofs.unbounded.theory.independence import (
    agrees,
    by_one_point,
    counterexample,
    dependent,
    equally_often,
    none_fixed,
    repainted,
)
from proofs.unbounded.theory.sets import card_nonnegative, card_remove, same

# The points A have the colors `wanted`, and the points D have the values h.
wanted = Var("wanted", COLORING)
_cut = recolored(cut, psi)
_fiber = of_color(cut, F, wanted[a])


def _mixed(A: Term, D: Term, h: Term) -> Term:
    return agreeing(psi, agreeing(_cut, H, A, wanted), D, h)


_fewer, _more = _mixed(A, D + a, repainted(h, a, c)), _mixed(A + a, D + a, repainted(h, a, c))

value_decides_color = theorem(
    "value_decides_color",
    given=[_fiber.has(c)],
    then=eq(_more, _fewer),
    by=[
        obtain(i, implies(eq(_more.has(i), _fewer.has(i)), eq(_more, _fewer)), same(_more, _fewer)),
        have((D + a).has(a)),
        *(agrees(phi=psi, H=agreeing(_cut, H, Z, wanted), Z=D + a, h=repainted(h, a, c)) for Z in (A, A + a)),
        *(agrees(phi=_cut, Z=Z, h=wanted) for Z in (A, A + a)),
    ],
)

_into_the_field = forall([i, u], H.has(i), F.has(u), F.has(psi[i][u]))

value_is_in_the_fiber = theorem(
    "value_is_in_the_fiber",
    given=[_into_the_field, F.has(a), _mixed(A + a, D, h).has(i)],
    then=_fiber.has(psi[i][a]),
    by=[
        have((A + a).has(a)),
        agrees(phi=psi, H=agreeing(_cut, H, A + a, wanted), Z=D),
        agrees(phi=_cut, Z=A + a, h=wanted),
    ],
)

# Of t names, a part of the size k counts once for each of the d·m outcomes, and its z values are a share 1/n of m.
shares_cancel = theorem(
    "shares_cancel",
    given=[m >= 1, eq(k * (d * m), t * z), eq(z * n, m)],
    then=eq(k * (d * n), t),
    by=[have(eq(k * (d * n) * m, t * m))],
)


def _outcomes(A: Term, D: Term) -> Term:
    return power(card(F), card(D)) * power(card(Q), card(A))


outcomes_grow = theorem(
    "outcomes_grow",
    given=[~A.has(a), ~D.has(a)],
    then=all_of(eq(_outcomes(A, D + a), _outcomes(A, D) * card(F)), eq(_outcomes(A + a, D), _outcomes(A, D) * card(Q))),
    by=[
        *(card_add(A=Z, x=a) for Z in (A, D)),
        *(card_nonnegative(A=Z) for Z in (A, D)),
        power_is(m=card(F), n=card(D) + 1),
        power_is(m=card(Q), n=card(A) + 1),
    ],
)

_setting = [wise_independent(psi, H, z, F, F), _into_the_field, balanced(cut, F, Q)]
_apart = define(
    "points_apart",
    [F, Q, z, wanted, A, D, h],
    all_of(A <= F, D <= F, disjoint(A, D), card(A) + card(D) <= z, colors(wanted, A) <= Q, colors(D) <= F),
    opaque=True,
)
_is_apart = unfold(_apart)

moved_over = theorem(
    "moved_over",
    given=[~A.has(a), _apart(A + a, D, h)],
    then=all_of(F.has(a), ~D.has(a), Q.has(wanted[a]), implies(F.has(c), _apart(A, D + a, repainted(h, a, c)))),
    by=[
        have((A + a).has(a)),
        have(all_of(F.has(a), ~D.has(a), Q.has(wanted[a])), _is_apart(A=A + a)),
        have(implies(F.has(c), colors(repainted(h, a, c), D + a) <= F), _is_apart(A=A + a)),
        _is_apart(A=A + a),
        _is_apart(D=D + a, h=repainted(h, a, c)),
        card_add(x=a),
        card_add(A=D, x=a),
    ],
)

mixed_count = theorem(
    "mixed_count",
    given=[*_setting, _apart(A, D, h)],
    then=eq(card(_mixed(A, D, h)) * _outcomes(A, D), card(H)),
    by=Induction(
        A,
        a,
        base=[
            _is_apart(A=EMPTY),
            none_fixed(phi=_cut, S=H, h=wanted),
            equally_often(phi=psi, Q=F, U=F, Z=D),
            card_empty,
            power_is(m=card(Q), n=0),
        ],
        step=[
            have(all_of(F.has(a), ~D.has(a), Q.has(wanted[a])), moved_over),
            have(
                all_of(eq(card(_fiber) * card(Q), card(F)), card(F) >= 1),
                unfold(balanced),
                card_remove(A=F, x=a),
                card_nonnegative(A=F - a),
            ),
            obtain(d, eq(d, _outcomes(A, D + a))),
            obtain(
                c,
                implies(
                    implies(_fiber.has(c), eq(card(_more) * d, card(H))),
                    eq(card(_mixed(A + a, D, h)) * d, card(H) * card(_fiber)),
                ),
                by_one_point(phi=psi, S=agreeing(_cut, H, A + a, wanted), C=_fiber, m=card(H)),
                value_is_in_the_fiber.forall(i),
            ),
            have(
                eq(card(_mixed(A + a, D, h)) * d, card(H) * card(_fiber)),
                value_decides_color,
                moved_over,
                hypothesis(D=D + a, h=repainted(h, a, c)),
            ),
            outcomes_grow,
            shares_cancel(
                k=card(_mixed(A + a, D, h)), d=_outcomes(A, D), m=card(F), t=card(H), z=card(_fiber), n=card(Q)
            ),
        ],
    ),
)

colors_are_independent = theorem(
    "colors_are_independent",
    given=_setting,
    then=wise_independent(_cut, H, z, Q, F),
    by=[
        obtain([Z, h], dependent(_cut, Q, F), counterexample(phi=_cut, U=F)),
        have(
            any_of(wise_independent(_cut, H, z, Q, F), _apart(h, Z, EMPTY, h)),
            _is_apart(wanted=h, A=Z, D=EMPTY),
            card_empty,
        ),
        mixed_count(wanted=h, A=Z, D=EMPTY),
        none_fixed(phi=psi, S=agreeing(_cut, H, Z, h)),
        card_empty,
        power_is(m=card(F), n=0),
    ],
)
