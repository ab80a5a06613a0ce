"""The polynomials of degree below z are z-wise independent."""

from proofs.unbounded.logic.kernel import Descent, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, Z, a, c, h, i, j, k, m, n, s, z
from proofs.unbounded.logic.terms import all_of, any_of, eq, forall, implies
from proofs.unbounded.statements.axioms import card, card_add, card_empty
from proofs.unbounded.statements.basics import items, power
from proofs.unbounded.statements.colors import colors
from proofs.unbounded.statements.letters import F, H, digits
from proofs.unbounded.statements.polynomials import POLYNOMIALS_ARE_INDEPENDENT, graphs, is_polynomial, spells_all
from proofs.unbounded.statements.probability import agreeing, wise_independent
from proofs.unbounded.theory.bounds import power_is
from proofs.unbounded.theory.cuts import colors_are_independent
from proofs.unbounded.theory.fields import field
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.independence import agrees, by_one_point, counterexample, dependent, none_fixed, repainted
from proofs.unbounded.theory.interpolation import at_most_one_polynomial, some_polynomial, takes, value_in_field
from proofs.unbounded.theory.sets import card_monotone, card_nonnegative, card_single, same

_all = [field, spells_all(z, digits, H)]
_family = graphs(digits)
_takers = agreeing(_family, H, Z, h)

is_taker = theorem(
    "is_taker", then=eq(_takers.has(i), all_of(H.has(i), takes(Z, h, digits[i]))), by=[agrees(phi=_family)]
)

one_taker = theorem(
    "one_taker",
    given=[*_all, Z <= F, colors(Z) <= F, eq(card(Z), z)],
    then=eq(card(_takers), 1),
    by=[
        obtain(s, all_of(is_polynomial(z, s), takes(Z, h, s)), some_polynomial),
        obtain(j, all_of(H.has(j), eq(digits[j], s)), unfold(spells_all)(n=z)),
        obtain(i, implies(eq(_takers.has(i), eq(i, j)), eq(_takers, EMPTY + j)), same(_takers, EMPTY + j)),
        have(
            implies(H.has(i), all_of(is_polynomial(z, digits[i]), implies(eq(digits[i], s), eq(i, j)))),
            unfold(spells_all)(n=z),
        ),
        have(eq(_takers, EMPTY + j), is_taker, at_most_one_polynomial(p=digits[i], q=s)),
        card_single(x=j),
    ],
)

values_in_field = theorem(
    "values_in_field",
    given=[*_all, H.has(i), F.has(a)],
    then=F.has(_family[i][a]),
    by=[have(items(digits[i]) <= F, unfold(spells_all)(n=z)), value_in_field(u=a, s=digits[i])],
)

takers = theorem(
    "takers",
    given=[*_all, z <= card(F), Z <= F, colors(Z) <= F, n >= 0, eq(n, z - card(Z))],
    then=eq(card(_takers), power(card(F), n)),
    by=Descent(
        n,
        [
            obtain(a, any_of(n <= 0, all_of(F.has(a), ~Z.has(a))), card_monotone(A=F, B=Z)),
            obtain(m, eq(m, power(card(F), n - 1))),
            have(
                any_of(n <= 0, forall(i, _takers.has(i), F.has(_family[i][a]))),
                values_in_field.forall(i),
                agrees(phi=_family).forall(i),
            ),
            obtain(
                c,
                implies(
                    n > 0,
                    implies(F.has(c), eq(card(agreeing(_family, H, Z + a, repainted(h, a, c))), m)),
                    eq(card(_takers), m * card(F)),
                ),
                by_one_point(phi=_family, S=H, D=Z, C=F, d=1),
            ),
            have(implies(n > 0, F.has(c), all_of(Z + a <= F, colors(repainted(h, a, c), Z + a) <= F))),
            have(
                any_of(n <= 0, eq(card(_takers), m * card(F))),
                hypothesis(Z=Z + a, h=repainted(h, a, c), n=n - 1),
                card_add(A=Z, x=a),
            ),
            one_taker,
            power_is(m=card(F)),
        ],
    ),
)

power_adds = theorem(
    "power_adds",
    given=[k >= 0, n >= 0],
    then=eq(power(m, k) * power(m, n), power(m, k + n)),
    by=Descent(n, [hypothesis(n=n - 1), power_is, power_is(n=k + n)]),
)


values_are_independent = theorem(
    "values_are_independent",
    given=[*_all, z <= card(F)],
    then=wise_independent(_family, H, z, F, F),
    by=[
        obtain([Z, h], dependent(_family, F, F), counterexample(phi=_family, Q=F, U=F)),
        have(
            any_of(z < 0, eq(card(H), power(card(F), z))),
            takers(Z=EMPTY, n=z),
            none_fixed(phi=_family, S=H),
            card_empty,
        ),
        takers(n=z - card(Z)),
        power_adds(m=card(F), k=z - card(Z), n=card(Z)),
        card_nonnegative(A=Z),
    ],
)

polynomials_are_independent = proves(
    POLYNOMIALS_ARE_INDEPENDENT,
    by=[values_are_independent, values_in_field.forall(i, a), colors_are_independent(psi=_family)],
)
