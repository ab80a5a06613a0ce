"""Lemmas 4.2 and 4.3. The element e arrives after the stream s."""

from proofs.unbounded.logic.definitions import define
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import (
    EMPTY,
    NIL,
    A,
    a,
    append,
    c,
    child,
    e,
    m,
    n,
    nonempty,
    nu,
    r,
    root,
    s,
    t,
    u,
    x,
    y,
    z,
)
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, forall, implies, ite, substitute
from proofs.unbounded.statements.axioms import arrival, card, points
from proofs.unbounded.statements.basics import items
from proofs.unbounded.statements.guess import Y, picks, rep_set
from proofs.unbounded.statements.point_tests import agree, apart, value
from proofs.unbounded.statements.tree_invariants import (
    LEMMA_4_2,
    LEMMA_4_3_3,
    LEMMA_4_3_4,
    NEW_NODE_IS_FILLED,
    above,
    after,
    arrives,
    before,
    has_own_petal,
    place,
    shares_the_core,
)
from proofs.unbounded.statements.trees import (
    EARLIER,
    all_reps,
    clashes,
    creator,
    destination,
    find_node,
    first,
    in_order,
    level,
    offered,
    parent,
    process_elem,
    processed,
    reaches,
    suitable,
    tree,
)
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import in_rep_set, rep_set_inside
from proofs.unbounded.theory.point_tests import covered_single, lemma_4_1_1, outside_a_set
from proofs.unbounded.theory.sets import (
    best_is_best,
    best_is_member,
    card_monotone,
    card_nonnegative,
    card_strict,
    same,
)
from proofs.unbounded.theory.streaming import kept_from_a_part, stays

is_named = define(
    "is_named", [s, e, nu], all_of(creator(nu) <= items(s) + e, eq(tree(nu), card(points(e)))), opaque=True
)

update = theorem(
    "update",
    then=eq(
        after[nu, t],
        ite(all_of(processed(e), eq(nu, place), reaches(before, e, nu, t)), offered(before[nu, t]), before[nu, t]),
    ),
    by=[unfold(process_elem)(sigma=before, nu=place, mu=nu)],
)

only_e_enters = theorem(
    "only_e_enters",
    given=[after[nu, t].has(x), ~before[nu, t].has(x)],
    then=all_of(eq(x, e), processed(e), eq(nu, place), reaches(before, e, nu, t), offered(before[nu, t]).has(e)),
    by=[update, rep_set_inside(w=EARLIER, k=z, T=before[nu, t] + e)],
)

_named = all_of(A.has(x), creator(nu) <= A, eq(tree(nu), card(points(x))))
named_from = define("named_from", [z, s, A], forall([nu, t, x], before[nu, t].has(x), _named), opaque=True)
well_named = named_from(s, items(s))

get_named = theorem(
    "get_named",
    given=[well_named, all_reps(before, nu).has(x)],
    then=substitute(_named, {A: items(s)}),
    by=[unfold(named_from)(A=items(s))],
)

_clashes = clashes(before, e, nu)

core_grows = theorem(
    "core_grows",
    given=[shares_the_core(nu), _clashes.has(r)],
    then=card(points(e) & above(child(nu, r, c))) >= level(child(nu, r, c)),
    by=[
        obtain(u, all_of(points(e).has(u), points(r).has(u), ~above(nu).has(u)), outside_a_set(a=e, b=r, A=parent(nu))),
        have(eq(above(child(nu, r, c)), points(r)), covered_single(e=r)),
        unfold(shares_the_core),
        card_strict(A=points(e) & above(nu), B=points(e) & points(r), x=u),
    ],
)

old_child = theorem(
    "old_child",
    given=[well_named, is_named(nu), shares_the_core(nu), _clashes.has(r), suitable(before, e, nu, r).has(c)],
    then=all_of(is_named(child(nu, r, c)), shares_the_core(child(nu, r, c))),
    by=[
        obtain(y, all_reps(before, child(nu, r, c)).has(y), unfold(suitable)(sigma=before)),
        have(
            is_named(child(nu, r, c)),
            get_named(nu=child(nu, r, c), x=y),
            unfold(is_named),
            unfold(is_named)(nu=child(nu, r, c)),
        ),
        have(
            forall(x, all_reps(before, child(nu, r, c)).has(x), agree(x, e, points(r))),
            unfold(suitable)(sigma=before),
            lemma_4_1_1(b=e, x=r).forall(a),
        ),
        covered_single(e=r),
        core_grows,
        unfold(shares_the_core)(nu=child(nu, r, c)),
    ],
)


def _is_fit(node: Term) -> Term:
    return all_of(is_named(node), shares_the_core(node), has_own_petal(node))


_new = child(nu, r, e)

new_child = theorem(
    "new_child",
    given=[well_named, ~items(s).has(e), is_named(nu), shares_the_core(nu), _clashes.has(r)],
    then=_is_fit(_new),
    by=[
        have(~nonempty(all_reps(before, _new)), get_named(nu=_new).forall(x)),
        have(is_named(_new), unfold(is_named), unfold(is_named)(nu=_new)),
        core_grows(c=e),
        unfold(shares_the_core)(nu=_new),
        unfold(has_own_petal)(nu=_new),
    ],
)

no_clash = theorem(
    "no_clash",
    given=[~nonempty(_clashes)],
    then=has_own_petal(nu),
    by=[
        obtain(
            r,
            any_of(has_own_petal(nu), all_of(all_reps(before, nu).has(r), ~apart(e, r, above(nu)))),
            unfold(has_own_petal),
        ),
        have(~_clashes.has(r)),
        outside_a_set(a=e, b=r, A=parent(nu)),
    ],
)

# The level is at most the size of the core, so FindNode never runs out of levels.
search = theorem(
    "search",
    given=[well_named, ~items(s).has(e), is_named(nu), shares_the_core(nu), level(nu) + n > card(points(e))],
    then=_is_fit(find_node(before, e, nu, n)),
    by=Descent(
        n,
        [
            have(n > 0, unfold(shares_the_core), card_monotone(A=points(e) & above(nu), B=points(e))),
            obtain(
                r,
                all_of(eq(r, first(_clashes)), implies(nonempty(_clashes), _clashes.has(r))),
                best_is_member(w=EARLIER, A=_clashes),
            ),
            obtain(c, eq(c, first(suitable(before, e, nu, r)))),
            best_is_member(w=EARLIER, A=suitable(before, e, nu, r)),
            unfold(find_node)(sigma=before),
            no_clash,
            old_child,
            new_child,
            hypothesis(nu=child(nu, r, c), n=n - 1),
        ],
    ),
)

_root = root(value(EMPTY + e))

search_from_root = theorem(
    "search_from_root",
    given=[well_named, *arrives],
    then=_is_fit(place),
    by=[
        have(all_of(eq(value(EMPTY + e), card(points(e))), card(points(e)) < z), covered_single, unfold(processed)),
        have(is_named(_root), unfold(is_named)(nu=_root)),
        have(shares_the_core(_root), unfold(shares_the_core)(nu=_root), card_nonnegative(A=points(e) & above(_root))),
        search(nu=_root, n=z),
        unfold(destination)(sigma=before),
    ],
)

stays_named = theorem(
    "stays_named",
    given=[well_named, in_order(append(s, e)), after[nu, t].has(x)],
    then=substitute(_named, {A: items(s) + e}),
    by=[get_named, only_e_enters, search_from_root, unfold(is_named)],
)

always_named = theorem(
    "always_named",
    given=[in_order(s)],
    then=well_named,
    by=Induction(
        s,
        e,
        base=[unfold(named_from)(s=NIL, A=EMPTY)],
        step=[hypothesis(), stays_named.forall(nu, t, x), unfold(named_from)(s=append(s, e), A=items(s) + e)],
    ),
)

lemma_4_2 = proves(LEMMA_4_2, by=[always_named, search_from_root])

stored_has_arrived = theorem(
    "stored_has_arrived",
    given=[in_order(s), before[nu, t].has(x)],
    then=substitute(_named, {A: items(s)}),
    by=[always_named, get_named],
)

lemma_4_3_3 = proves(
    LEMMA_4_3_3,
    by=Induction(
        s,
        e,
        base=[],
        step=[hypothesis(), only_e_enters, only_e_enters(t=m), stored_has_arrived, stored_has_arrived(t=m)],
    ),
)

settled = theorem(
    "settled",
    given=[before[nu, t].has(x)],
    then=rep_set(EARLIER, z, before[nu, t]).has(x),
    by=Induction(
        s,
        e,
        base=[],
        step=[
            hypothesis(),
            update,
            kept_from_a_part(w=EARLIER, k=z, T=before[nu, t] + e, S=offered(before[nu, t])),
            rep_set_inside(w=EARLIER, k=z, T=before[nu, t] + e),
        ],
    ),
)

lemma_4_3_4 = proves(
    LEMMA_4_3_4,
    by=[
        have(arrival(x) < arrival(e), stored_has_arrived),
        have(
            offered(before[nu, t]).has(x),
            settled,
            stays(w=EARLIER, k=z, S=before[nu, t], T=before[nu, t] + e),
            rep_set_inside(w=EARLIER, k=z, T=before[nu, t] + e),
        ),
        update,
    ],
)

new_node_is_filled = proves(
    NEW_NODE_IS_FILLED,
    by=[
        obtain(A, all_of(eq(A, before[place, 1] + e), eq(A, EMPTY + e)), same(before[place, 1] + e, EMPTY + e)),
        have(all_of(z >= 1, Y(EARLIER, A, NIL).has(e)), unfold(processed)),
        have(picks(EARLIER, z, A, NIL, e), best_is_best(w=EARLIER, A=Y(EARLIER, A, NIL), x=e)),
        in_rep_set(w=EARLIER, k=z, T=A, x=e),
        update(nu=place, t=1),
    ],
)
