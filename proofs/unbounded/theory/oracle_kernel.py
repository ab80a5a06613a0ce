"""The kernel property of Theorem 4.4."""

from proofs.unbounded.logic.definitions import define
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import (
    EMPTY,
    A,
    B,
    O,
    R,
    S,
    U,
    Z,
    a,
    append,
    b,
    d,
    e,
    m,
    n,
    nonempty,
    nu,
    s,
    t,
    u,
    v,
    x,
    y,
    z,
)
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, exists, forall, implies, ite, substitute
from proofs.unbounded.statements.axioms import card, card_add, points
from proofs.unbounded.statements.basics import items
from proofs.unbounded.statements.guess import fits
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.oracle_kernel import THEOREM_4_4
from proofs.unbounded.statements.point_tests import agree, apart, covered, value
from proofs.unbounded.statements.tree_invariants import above, before, has_own_petal, place, shares_the_core
from proofs.unbounded.statements.trees import EARLIER, all_reps, enough, in_order, offered, processed, stored
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.matchoids import feasible_subset
from proofs.unbounded.theory.point_tests import gain_counts_new_points
from proofs.unbounded.theory.representative_sets import exchange_keeps_size, fewer_outside, get_exchange, theorem_3_6
from proofs.unbounded.theory.sets import (
    card_add_at_most,
    card_cover,
    card_monotone,
    card_nonnegative,
    card_remove,
    card_single,
    card_split,
    same,
    subset_of_size,
)
from proofs.unbounded.theory.tree_invariants import (
    always_named,
    is_named,
    lemma_4_2,
    lemma_4_3_3,
    lemma_4_3_4,
    only_e_enters,
    search_from_root,
    stored_has_arrived,
    update,
)

petals_are_apart = theorem(
    "petals_are_apart",
    given=[in_order(s), before[nu, t].has(x), before[nu, m].has(y), ~eq(x, y)],
    then=apart(x, y, above(nu)),
    by=Induction(
        s,
        e,
        base=[],
        step=[
            have(
                implies(processed(e), eq(nu, place), forall(a, all_reps(before, nu).has(a), apart(e, a, above(nu)))),
                lemma_4_2,
                unfold(has_own_petal),
            ),
            hypothesis(),
            only_e_enters,
            only_e_enters(t=m, x=y),
        ],
    ),
)

_small = [feasible(B), card(B) <= z]
refused = define("refused", [z, s, e], all_of(processed(e), ~stored(append(s, e)).has(e)), opaque=True)

none_takes_it = theorem(
    "none_takes_it",
    given=[refused(e), t >= 1, t <= z],
    then=~offered(before[place, t]).has(e),
    by=Descent(t, [hypothesis(t=d).forall(d), update(nu=place), unfold(refused)]),
)

each_set_offers = theorem(
    "each_set_offers",
    given=[refused(e), *_small, B.has(e), t >= 1, t <= z],
    then=exists(x, before[place, t].has(x), fits(B, e, x)),
    by=[
        none_takes_it,
        theorem_3_6(w=EARLIER, k=z, T=before[place, t] + e),
        get_exchange(w=EARLIER, k=z, T=before[place, t] + e, R=offered(before[place, t]), b=e),
    ],
)


def _misses(x: Term, U: Term) -> Term:
    return forall(u, points(x).has(u), U.has(u), above(place).has(u))


one_petal_misses = theorem(
    "one_petal_misses",
    given=[in_order(s), refused(e), *_small, B.has(e), card(U) < n, n <= z],
    then=exists([t, x], t <= n, before[place, t].has(x), fits(B, e, x), _misses(x, U)),
    by=Descent(
        n,
        [
            obtain(
                y, all_of(n >= 1, before[place, n].has(y), fits(B, e, y)), each_set_offers(t=n), card_nonnegative(A=U)
            ),
            obtain(v, any_of(_misses(y, U), all_of(points(y).has(v), U.has(v), ~above(place).has(v)))),
            obtain(
                [m, a],
                any_of(_misses(y, U), all_of(m < n, before[place, m].has(a), fits(B, e, a), _misses(a, U - v))),
                hypothesis(n=n - 1, U=U - v),
                card_remove(A=U, x=v),
            ),
            lemma_4_3_3(nu=place, t=n, x=y),
            petals_are_apart(nu=place, t=n, x=y, y=a),
        ],
    ),
)

gains_as_much = theorem(
    "gains_as_much",
    given=[B.has(e), eq(card(points(x)), card(points(e))), points(x) & covered(B - e) <= points(e)],
    then=value(B - e + x) >= value(B),
    by=[
        have(
            card(points(x) - covered(B - e)) >= card(points(e) - covered(B - e)),
            card_split(A=points(x), B=covered(B - e)),
            card_split(A=points(e), B=covered(B - e)),
            card_monotone(A=points(x) & covered(B - e), B=points(e) & covered(B - e)),
        ),
        gain_counts_new_points(e=x, A=B - e),
        gain_counts_new_points(A=B - e),
        same(B - e + e, B),
    ],
)

stand_in = define("stand_in", [R, B, b], exists(x, R.has(x), fits(B, b, x), value(B - b + x) >= value(B)), opaque=True)

refused_has_a_stand_in = theorem(
    "refused_has_a_stand_in",
    given=[in_order(append(s, e)), refused(e), *_small, B.has(e), value(B - e) < z],
    then=stand_in(stored(s), B, e),
    by=[
        obtain(
            [t, x],
            all_of(before[place, t].has(x), fits(B, e, x), _misses(x, covered(B - e))),
            one_petal_misses(U=covered(B - e), n=z),
        ),
        have(all_of(is_named(place), shares_the_core(place)), unfold(refused), always_named, search_from_root),
        have(eq(card(points(x)), card(points(e))), stored_has_arrived(nu=place), unfold(is_named)(nu=place)),
        have(agree(e, x, above(place)), unfold(shares_the_core)(nu=place)),
        have(value(B - e + x) >= value(B), gains_as_much),
        unfold(stand_in)(R=stored(s), b=e),
    ],
)

store_grows = theorem(
    "store_grows",
    given=[in_order(append(s, e))],
    then=stored(s) <= stored(append(s, e)),
    by=[lemma_4_3_4.forall(nu, t, x)],
)

stand_in_stays = theorem(
    "stand_in_stays",
    given=[stand_in(R, B, b), R <= S],
    then=stand_in(S, B, b),
    by=[unfold(stand_in), unfold(stand_in)(R=S)],
)

needed_is_processed = theorem(
    "needed_is_processed",
    given=[~nonempty(enough(append(s, e))), feasible(B), B.has(e), value(B - e) < value(B)],
    then=processed(e),
    by=[
        have(feasible(EMPTY + e), feasible_subset(A=EMPTY + e)),
        have(~nonempty(enough(s))),
        have(~enough(append(s, e)).has(e)),
        have(value(EMPTY + e) < z),
        have(
            value(EMPTY + e) > 0,
            card_cover(C=covered(B), A=covered(B - e), B=covered(EMPTY + e)),
        ),
        unfold(processed),
    ],
)

_running = [in_order(s), ~nonempty(enough(s))]

discarded_has_a_stand_in = theorem(
    "discarded_has_a_stand_in",
    given=[*_running, items(s).has(b), ~stored(s).has(b), *_small, B.has(b), value(B - b) < z, value(B) >= z],
    then=stand_in(stored(s), B, b),
    by=Induction(
        s,
        e,
        base=[],
        step=[
            have(all_of(*_running, stored(s) <= stored(append(s, e))), store_grows),
            have(implies(eq(b, e), refused(e)), needed_is_processed, unfold(refused)),
            have(stand_in(stored(s), B, b), hypothesis(), refused_has_a_stand_in),
            stand_in_stays(R=stored(s), S=stored(append(s, e))),
        ],
    ),
)


def _reaches_z(R: Term) -> Term:
    return exists(S, S <= R, feasible(S), card(S) <= z, value(S) >= z)


_solution = [O <= items(s), feasible(O), value(O) >= z]

move_into_the_trees = theorem(
    "move_into_the_trees",
    given=[*_running, *_solution, card(O) <= z],
    then=_reaches_z(stored(s)),
    by=Descent(
        card(O - stored(s)),
        [
            obtain(b, any_of(O <= stored(s), all_of(O.has(b), ~stored(s).has(b)))),
            obtain(
                x,
                any_of(
                    O <= stored(s), value(O - b) >= z, all_of(stored(s).has(x), fits(O, b, x), value(O - b + x) >= z)
                ),
                discarded_has_a_stand_in(B=O),
                unfold(stand_in)(R=stored(s), B=O),
            ),
            obtain(A, eq(A, ite(value(O - b) >= z, O - b, O - b + x))),
            have(
                any_of(O <= stored(s), all_of(feasible(A), card(A) <= z, value(A) >= z, A <= (O - b) | stored(s))),
                feasible_subset(A=O - b, B=O),
                card_remove(A=O, x=b),
                exchange_keeps_size(B=O, e=x),
            ),
            have(stored(s) <= items(s), stored_has_arrived.forall(nu, t, x)),
            fewer_outside(R=stored(s), S=A),
            hypothesis(O=A),
        ],
    ),
)

_covers_z = all_of(A <= O, card(A) <= card(Z), Z <= covered(A))

one_element_a_point = theorem(
    "one_element_a_point",
    given=[Z <= covered(O)],
    then=exists(A, _covers_z),
    by=Induction(
        Z,
        v,
        base=[],
        step=[
            obtain(A, _covers_z, hypothesis()),
            obtain(b, all_of(O.has(b), points(b).has(v))),
            have(substitute(_covers_z, {A: A + b, Z: Z + v}), card_add_at_most(x=b), card_add(A=Z, x=v)),
        ],
    ),
)

enough_is_enough = theorem(
    "enough_is_enough",
    given=[nonempty(enough(s))],
    then=all_of(feasible(enough(s)), eq(card(enough(s)), 1), value(enough(s)) >= z),
    by=Induction(s, e, base=[], step=[hypothesis(), card_single(x=e)]),
)

theorem_4_4 = proves(
    THEOREM_4_4,
    by=[
        obtain(Z, all_of(Z <= covered(O), eq(card(Z), z)), subset_of_size(A=covered(O), n=z)),
        obtain(A, _covers_z, one_element_a_point),
        have(all_of(feasible(A), value(A) >= z), feasible_subset(B=O), card_monotone(A=Z, B=covered(A))),
        move_into_the_trees(O=A),
        enough_is_enough,
    ],
)
