"""The children of a node of Algorithm 3: each holds its creator, and no two meet their parent element alike."""

from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, NIL, a, b, c, child, e, mu, nonempty, nu, r, s, x
from proofs.unbounded.logic.terms import all_of, eq, forall
from proofs.unbounded.statements.axioms import points
from proofs.unbounded.statements.oracle_kernel import CREATOR_IS_KEPT, STORED_ONCE, children
from proofs.unbounded.statements.point_tests import agree, value
from proofs.unbounded.statements.tree_invariants import after, before
from proofs.unbounded.statements.trees import all_reps, in_order, store, suitable, tree
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.point_tests import lemma_4_1_1
from proofs.unbounded.theory.tree_invariants import always_named, get_named, lemma_4_3_3, stored_has_arrived
from proofs.unbounded.theory.tree_shape import (
    always_linked,
    attached,
    is_child,
    is_linked,
    new_rep,
    parent_tells,
    place_is_attached,
)

_child = child(nu, r, c)

child_is_linked = theorem(
    "child_is_linked",
    given=[in_order(s), all_reps(before, _child).has(x)],
    then=all_of(all_reps(before, nu).has(r), all_reps(before, _child).has(c), agree(x, c, points(r))),
    by=[
        parent_tells(n=tree(_child)),
        always_linked(nu=_child),
        is_linked(sigma=before, nu=_child),
    ],
)

creator_is_kept = proves(
    CREATOR_IS_KEPT, by=[obtain(x, all_reps(before, _child).has(x), is_child(sigma=before)), child_is_linked]
)

stored_in_one_node = theorem(
    "stored_in_one_node",
    given=[in_order(s), all_reps(before, nu).has(x), all_reps(before, mu).has(x)],
    then=eq(nu, mu),
    by=Induction(
        s, e, base=[], step=[hypothesis(), new_rep, new_rep(nu=mu), always_named, get_named, get_named(nu=mu)]
    ),
)

stored_once = proves(
    STORED_ONCE,
    by=[
        have(all_of(all_reps(before, nu).has(x), all_reps(before, mu).has(x))),
        stored_in_one_node,
        lemma_4_3_3,
        stored_has_arrived,
        always_linked,
        is_linked(sigma=before),
    ],
)

new_child_is_the_place = theorem(
    "new_child_is_the_place",
    given=[children(after, nu, r).has(c), ~children(before, nu, r).has(c)],
    then=all_of(eq(c, e), ~nonempty(suitable(before, e, nu, r))),
    by=[
        obtain(x, all_reps(after, _child).has(x), is_child(sigma=after)),
        have(~nonempty(all_reps(before, _child)), is_child(sigma=before)),
        have(attached(before, e, _child), new_rep(nu=_child), place_is_attached, parent_tells(n=value(EMPTY + e))),
        unfold(attached)(sigma=before, nu=_child),
    ],
)

twin_is_suitable = theorem(
    "twin_is_suitable",
    given=[in_order(s), children(before, nu, r).has(c), agree(c, e, points(r))],
    then=suitable(before, e, nu, r).has(c),
    by=[
        have(forall(a, all_reps(before, _child).has(a), agree(a, e, points(r))), child_is_linked(x=a).forall(a)),
        is_child(sigma=before),
        unfold(suitable)(sigma=before),
        lemma_4_1_1(b=e, x=r).forall(a),
    ],
)

siblings_differ = theorem(
    "siblings_differ",
    given=[in_order(s), children(before, nu, r).has(a), children(before, nu, r).has(b), ~eq(a, b)],
    then=~agree(a, b, points(r)),
    by=Induction(
        s,
        e,
        base=[is_child(sigma=store(NIL), c=a)],
        step=[
            hypothesis(),
            new_child_is_the_place(c=a),
            new_child_is_the_place(c=b),
            twin_is_suitable(c=a),
            twin_is_suitable(c=b),
        ],
    ),
)
