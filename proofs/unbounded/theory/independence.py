"""Counting the members of a z-wise independent family, one point at a time."""

from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import COLORING, EMPTY, C, D, Q, R, S, U, Z, a, c, d, h, i, m, n, t, u, z
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, exists, forall, implies, ite
from proofs.unbounded.statements.axioms import card, card_add, card_empty
from proofs.unbounded.statements.basics import power
from proofs.unbounded.statements.colors import colors, of_color, usable
from proofs.unbounded.statements.letters import H, phi
from proofs.unbounded.statements.perfect_family import column
from proofs.unbounded.statements.probability import LUCKY_SHARE, agreeing, falling, lucky, wise_independent
from proofs.unbounded.theory.colors import is_well_colored, points_to_colors
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.sets import card_disjoint, card_equal, card_monotone, same

agrees = unfold(agreeing)
repainted = table("repainted", [h, a, c], COLORING, [u], ite(eq(u, a), c, h[u]))

equal_parts = theorem(
    "equal_parts",
    given=[forall(i, S.has(i), C.has(h[i])), forall(c, C.has(c), eq(card(of_color(S, c)) * d, m))],
    then=eq(card(S) * d, m * card(C)),
    by=Induction(
        C,
        a,
        base=[same(S, EMPTY), card_empty],
        step=[
            obtain(R, eq(R, S - of_color(S, a))),
            have(
                forall(c, C.has(c), eq(of_color(R, c), of_color(S, c))), same(of_color(R, c), of_color(S, c)).forall(c)
            ),
            have(eq(card(R) * d, m * card(C)), hypothesis(S=R)),
            have(eq(card(of_color(S, a)) * d, m)),
            have(eq(card(S), card(R) + card(of_color(S, a))), card_disjoint(C=S, A=R, B=of_color(S, a))),
            card_add(A=C, x=a),
        ],
    ),
)

_fixed, _one_more = agreeing(S, D, h), agreeing(S, D + a, repainted(h, a, c))
_part = of_color(column(phi, a), _fixed, c)

part_agrees = theorem(
    "part_agrees",
    given=[~D.has(a)],
    then=eq(_part, _one_more),
    by=[
        obtain(i, implies(eq(_part.has(i), _one_more.has(i)), eq(_part, _one_more)), same(_part, _one_more)),
        agrees(H=S, Z=D),
        agrees(H=S, Z=D + a, h=repainted(h, a, c)),
    ],
)

by_one_point = theorem(
    "by_one_point",
    given=[~D.has(a), forall(i, _fixed.has(i), C.has(phi[i][a])), forall(c, C.has(c), eq(card(_one_more) * d, m))],
    then=eq(card(_fixed) * d, m * card(C)),
    by=[
        have(forall(c, C.has(c), eq(card(_part) * d, m)), part_agrees.forall(c)),
        equal_parts(S=_fixed, h=column(phi, a)),
    ],
)

none_fixed = theorem(
    "none_fixed", then=eq(agreeing(S, EMPTY, h), S), by=[agrees(H=S, Z=EMPTY).forall(i), same(agreeing(S, EMPTY, h), S)]
)

equally_often = theorem(
    "equally_often",
    given=[wise_independent(U), Z <= U, card(Z) <= z, colors(Z) <= Q],
    then=eq(card(agreeing(Z, h)) * power(card(Q), card(Z)), card(H)),
    by=[unfold(wise_independent)],
)


def dependent(phi: Term, Q: Term, U: Term) -> Term:
    """Z and h are a counterexample to independence, if there is one."""
    unequal = ~eq(card(agreeing(phi, H, Z, h)) * power(card(Q), card(Z)), card(H))
    return any_of(wise_independent(phi, H, z, Q, U), all_of(Z <= U, card(Z) <= z, colors(Z) <= Q, unequal))


counterexample = theorem("counterexample", then=exists([Z, h], dependent(phi, Q, U)), by=[unfold(wise_independent)])

_lucky = agreeing(lucky(Z), D, h)

all_fixed_is_lucky = theorem(
    "all_fixed_is_lucky",
    given=[usable(Z)],
    then=eq(agreeing(lucky(Z), Z, h), agreeing(Z, h)),
    by=[
        have(
            forall(i, agreeing(Z, h).has(i), lucky(Z).has(i)),
            agrees.forall(i),
            is_well_colored(U=Z),
            is_well_colored(h=phi[i], U=Z).forall(i),
        ),
        agrees.forall(i),
        agrees(H=lucky(Z)).forall(i),
        same(agreeing(lucky(Z), Z, h), agreeing(Z, h)),
    ],
)

_spare = Q - colors(D)

spare_colors = theorem(
    "spare_colors",
    given=[usable(D)],
    then=eq(card(_spare), card(Q) - card(D)),
    by=[points_to_colors(U=D), card_disjoint(C=Q, A=_spare, B=colors(D))],
)

spare_is_usable = theorem(
    "spare_is_usable",
    given=[usable(D), ~D.has(a), _spare.has(c)],
    then=usable(repainted(h, a, c), Q, D + a),
    by=[is_well_colored(U=D), is_well_colored(h=repainted(h, a, c), U=D + a)],
)

lucky_takes_a_spare = theorem(
    "lucky_takes_a_spare",
    given=[D <= Z, Z.has(a), ~D.has(a), _lucky.has(i)],
    then=_spare.has(phi[i][a]),
    by=[agrees(H=lucky(Z), Z=D), is_well_colored(h=phi[i], U=Z)],
)

falling_step = theorem(
    "falling_step", then=eq(t * falling(m, n), ite(n > 0, t * falling(m - 1, n - 1) * m, t)), by=[unfold(falling)]
)

_outcomes = power(card(Q), card(Z))
_the_rest = card(H) * falling(card(Q) - card(D) - 1, n - 1)

lucky_from_a_part = theorem(
    "lucky_from_a_part",
    given=[wise_independent(U), Z <= U, card(Z) <= z, D <= Z, usable(D), eq(n, card(Z) - card(D))],
    then=eq(card(_lucky) * _outcomes, card(H) * falling(card(Q) - card(D), n)),
    by=Descent(
        n,
        [
            obtain(
                a,
                ite(n > 0, all_of(Z.has(a), ~D.has(a)), eq(D, Z)),
                card_equal(A=D, B=Z),
                card_monotone(A=D, B=Z),
                same(D, Z),
            ),
            have(any_of(n > 0, eq(card(_lucky) * _outcomes, card(H))), all_fixed_is_lucky, equally_often),
            obtain([d, m], all_of(eq(d, _outcomes), eq(m, _the_rest))),
            have(any_of(n <= 0, all_of(D + a <= Z, eq(card(D + a), card(D) + 1))), card_add(A=D, x=a)),
            obtain(
                c,
                implies(
                    n > 0,
                    implies(_spare.has(c), eq(card(agreeing(lucky(Z), D + a, repainted(h, a, c))) * d, m)),
                    eq(card(_lucky) * d, m * card(_spare)),
                ),
                by_one_point(S=lucky(Z), C=_spare),
                lucky_takes_a_spare.forall(i),
            ),
            have(
                any_of(n <= 0, eq(card(_lucky) * d, m * card(_spare))),
                spare_is_usable,
                hypothesis(D=D + a, h=repainted(h, a, c), n=n - 1),
            ),
            have(eq(card(_spare), card(Q) - card(D)), spare_colors),
            falling_step(t=card(H), m=card(_spare)),
        ],
    ),
)

lucky_share = proves(
    LUCKY_SHARE,
    by=[lucky_from_a_part(D=EMPTY, n=card(Z)), none_fixed(S=lucky(Z)), is_well_colored(U=EMPTY), card_empty],
)
