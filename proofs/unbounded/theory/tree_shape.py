"""Where a node of Algorithm 3 hangs."""

from proofs.unbounded.logic.definitions import by_cases, declare, define
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import (
    ATOM,
    EMPTY,
    NODE,
    a,
    append,
    c,
    child,
    e,
    mu,
    n,
    nonempty,
    nu,
    r,
    root,
    s,
    sigma,
    t,
    x,
    y,
    z,
)
from proofs.unbounded.logic.terms import all_of, any_of, eq, forall, implies, ite
from proofs.unbounded.statements.axioms import points
from proofs.unbounded.statements.oracle_kernel import children
from proofs.unbounded.statements.point_tests import agree, value
from proofs.unbounded.statements.tree_invariants import above, after, arrives, before, place, shares_the_core
from proofs.unbounded.statements.trees import (
    EARLIER,
    all_reps,
    clashes,
    destination,
    find_node,
    first,
    in_order,
    level,
    parent,
    processed,
    suitable,
    tree,
)
from proofs.unbounded.theory.point_tests import covered_single
from proofs.unbounded.theory.sets import best_is_member, card_monotone
from proofs.unbounded.theory.tree_invariants import always_named, is_named, lemma_4_3_4, only_e_enters, search_from_root

up, over, maker = declare("up", [nu], NODE), declare("over", [nu], ATOM), declare("maker", [nu], ATOM)
by_cases({up(root(n)): root(n), up(child(nu, r, c)): nu})
by_cases({over(root(n)): first(EMPTY), over(child(nu, r, c)): r})
by_cases({maker(root(n)): first(EMPTY), maker(child(nu, r, c)): c})
is_child = unfold(children)

parent_tells = theorem(
    "parent_tells",
    then=~eq(child(nu, r, c), root(n)),
    by=[have(parent(child(nu, r, c)).has(r)), have(~parent(root(n)).has(r))],
)

hangs = define("hangs", [sigma, nu], all_of(eq(nu, child(up(nu), over(nu), maker(nu))), all_reps(up(nu)).has(over(nu))))
_is_new = all_of(eq(maker(nu), e), ~nonempty(suitable(e, up(nu), over(nu))))
attached = define("attached", [sigma, e, nu], all_of(hangs(nu), any_of(nonempty(all_reps(nu)), _is_new)), opaque=True)

search_attaches = theorem(
    "search_attaches",
    then=any_of(eq(find_node(nu, n), nu), attached(find_node(nu, n))),
    by=Descent(
        n,
        [
            obtain(
                r,
                all_of(eq(r, first(clashes(nu))), implies(nonempty(clashes(nu)), all_reps(nu).has(r))),
                best_is_member(w=EARLIER, A=clashes(nu)),
            ),
            obtain(c, eq(c, ite(nonempty(suitable(r)), first(suitable(r)), e))),
            have(
                implies(nonempty(clashes(nu)), attached(child(nu, r, c))),
                best_is_member(w=EARLIER, A=suitable(r)),
                unfold(suitable),
                unfold(attached)(nu=child(nu, r, c)),
            ),
            unfold(find_node),
            hypothesis(nu=child(nu, r, c), n=n - 1),
        ],
    ),
)

place_is_attached = theorem(
    "place_is_attached",
    then=any_of(eq(place, root(value(EMPTY + e))), attached(before, e, place)),
    by=[search_attaches(sigma=before, nu=root(value(EMPTY + e)), n=z), unfold(destination)(sigma=before)],
)

reps_stay = theorem(
    "reps_stay",
    given=[in_order(append(s, e)), all_reps(before, nu).has(x)],
    then=all_reps(after, nu).has(x),
    by=[lemma_4_3_4.forall(t)],
)

new_rep = theorem(
    "new_rep",
    given=[all_reps(after, nu).has(x), ~all_reps(before, nu).has(x)],
    then=all_of(eq(x, e), processed(e), eq(nu, place)),
    by=[obtain(t, after[nu, t].has(x)), only_e_enters],
)

_in_its_family = all_of(hangs(nu), all_reps(nu).has(maker(nu)), agree(x, maker(nu), points(over(nu))))
linked = define(
    "linked",
    [z, sigma, nu, x],
    all_of(
        level(nu) >= 0,
        level(nu) < z,
        tree(nu) >= 1,
        tree(nu) < z,
        any_of(eq(nu, root(tree(nu))), _in_its_family),
    ),
    opaque=True,
)
is_linked = unfold(linked)

stays_linked = theorem(
    "stays_linked",
    given=[in_order(append(s, e)), linked(before, nu, x)],
    then=linked(after, nu, x),
    by=[
        is_linked(sigma=before),
        is_linked(sigma=after),
        reps_stay(x=maker(nu)),
        reps_stay(nu=up(nu), x=over(nu)),
    ],
)

_all_linked = forall([mu, y], all_reps(before, mu).has(y), linked(before, mu, y))

newcomer_is_linked = theorem(
    "newcomer_is_linked",
    given=[*arrives, eq(nu, place), all_reps(after, nu).has(e), _all_linked],
    then=linked(after, nu, e),
    by=[
        have(all_of(is_named(nu), shares_the_core(nu)), always_named, search_from_root),
        have(
            all_of(eq(tree(nu), value(EMPTY + e)), tree(nu) >= 1, tree(nu) < z, level(nu) <= tree(nu)),
            unfold(is_named),
            unfold(processed),
            covered_single,
            unfold(shares_the_core),
            card_monotone(A=points(e) & above(nu), B=points(e)),
        ),
        have(
            any_of(eq(nu, root(tree(nu))), all_of(hangs(after, nu), level(nu) >= 0, eq(above(nu), points(over(nu))))),
            place_is_attached,
            unfold(attached)(sigma=before),
            is_linked(sigma=before, nu=up(nu), x=over(nu)),
            reps_stay(nu=up(nu), x=over(nu)),
            covered_single(e=over(nu)),
        ),
        obtain(a, implies(nonempty(all_reps(before, nu)), all_of(all_reps(before, nu).has(a), linked(before, nu, a)))),
        have(
            any_of(eq(nu, root(tree(nu))), eq(maker(nu), e), all_reps(before, nu).has(maker(nu))),
            place_is_attached,
            unfold(attached)(sigma=before),
            is_linked(sigma=before, x=a),
        ),
        have(any_of(eq(nu, root(tree(nu))), agree(e, maker(nu), points(over(nu)))), unfold(shares_the_core)),
        reps_stay(x=maker(nu)),
        is_linked(sigma=after, x=e),
    ],
)

always_linked = theorem(
    "always_linked",
    given=[in_order(s), all_reps(before, nu).has(x)],
    then=linked(before, nu, x),
    by=Induction(
        s,
        e,
        base=[],
        step=[
            have(_all_linked, hypothesis(nu=mu, x=y).forall(mu, y)),
            stays_linked,
            new_rep,
            newcomer_is_linked,
        ],
    ),
)
