"""For FindNode at ν, where r is the first element that clashes, and for ProcessElem."""

from proofs.source.contracts.forest import N, above, born, is_root, under
from proofs.source.contracts.vocabulary import is_later
from proofs.source.guide import Citations
from proofs.source.lemmas.trees import are_nodes, is_store, node_is
from proofs.unbounded.logic.kernel import Descent, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import A, a, b, c, child, d, e, n, nonempty, nu, r, sigma, t, x, z
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, exists, forall, implies, ite
from proofs.unbounded.statements.axioms import arrival
from proofs.unbounded.statements.point_tests import apart_test, same_test
from proofs.unbounded.statements.trees import (
    EARLIER,
    all_reps,
    clashes,
    find_node,
    first,
    level,
    offered,
    parent,
    reaches,
    suitable,
)
from proofs.unbounded.theory.sets import best_is_best

first_is_first = theorem(
    "first_is_first",
    given=[A.has(a), forall(x, A.has(x), arrival(a) <= arrival(x))],
    then=eq(first(A), a),
    by=[best_is_best(w=EARLIER, x=a)],
)

_found, _clashes = find_node(sigma, e, nu, n), clashes(sigma, e, nu)
_child = child(nu, r, c)
_tidy = [are_nodes(A), is_store(), N[nu], level(nu) + n >= z]
_first = [
    all_reps(nu).has(r),
    ~apart_test(e, r, parent(nu)),
    forall(x, all_reps(nu).has(x), arrival(x) < arrival(r), apart_test(e, x, parent(nu))),
]


def _passes(c: Term) -> Term:
    return forall(x, all_reps(child(nu, r, c)).has(x), same_test(x, e, r))


parts_of_a_child = theorem(
    "parts_of_a_child",
    then=all_of(~is_root(_child), eq(above(_child), nu), eq(under(_child), r), eq(born(_child), c)),
    by=[],
)

stays_here = theorem(
    "stays_here",
    given=[forall(x, all_reps(nu).has(x), apart_test(e, x, parent(nu)))],
    then=eq(_found, nu),
    by=[unfold(find_node)],
)

first_clash = theorem(
    "first_clash",
    given=[*_tidy, *_first],
    then=all_of(
        n > 0,
        eq(_found, ite(nonempty(suitable(r)), find_node(child(nu, r, first(suitable(r))), n - 1), child(nu, r, e))),
    ),
    by=[
        have(n > 0, node_is(S=A, mu=nu)),
        have(_clashes.has(r)),
        have(eq(first(_clashes), r), first_is_first(A=_clashes, a=r)),
        unfold(find_node),
    ],
)

suitable_is_below = theorem(
    "suitable_is_below",
    given=[is_store(), suitable(r).has(c)],
    then=all_of(N[_child], _passes(c)),
    by=[unfold(suitable)],
)

goes_down = theorem(
    "goes_down",
    given=[*_tidy, *_first, N[_child], _passes(c), forall(a, N[child(nu, r, a)], arrival(a) < arrival(c), ~_passes(a))],
    then=eq(_found, find_node(_child, n - 1)),
    by=[
        have(suitable(r).has(c), node_is(S=A, mu=_child), unfold(suitable)),
        obtain(
            b,
            any_of(eq(first(suitable(r)), c), all_of(suitable(r).has(b), arrival(b) < arrival(c))),
            first_is_first(A=suitable(r), a=c),
        ),
        have(eq(first(suitable(r)), c), suitable_is_below(c=b)),
        first_clash,
    ],
)

branches_off = theorem(
    "branches_off",
    given=[*_tidy, *_first, forall(a, N[child(nu, r, a)], ~_passes(a))],
    then=eq(_found, child(nu, r, e)),
    by=[
        obtain(c, implies(nonempty(suitable(r)), suitable(r).has(c))),
        have(~nonempty(suitable(r)), suitable_is_below),
        first_clash,
    ],
)

child_is_older = theorem(
    "child_is_older",
    given=[are_nodes(A), is_later(A, e), N[_child]],
    then=all_of(arrival(c) < arrival(e), N[nu]),
    by=[node_is(S=A, mu=_child)],
)

_new = child(nu, r, e)

has_room = theorem(
    "has_room",
    given=[are_nodes(A), is_later(A, e), N[nu]],
    then=all_of(~N[_new], forall([b, c], ~N[child(_new, b, c)])),
    by=[have(~N[_new], child_is_older(c=e)), child_is_older(nu=_new, r=b).forall(b, c)],
)

is_shallow = theorem("is_shallow", given=[are_nodes(A), N[nu]], then=level(nu) < z, by=[node_is(S=A, mu=nu)])

SEARCH: Citations = [stays_here, goes_down, branches_off, is_shallow]

one_set_takes_it = theorem(
    "one_set_takes_it",
    given=[t >= 1, t <= z, ~reaches(nu, t)],
    then=exists(d, d < t, reaches(nu, d), offered(sigma[nu, d]).has(e)),
    by=Descent(t, [obtain(n, all_of(n >= 1, n < t, offered(sigma[nu, n]).has(e))), hypothesis(t=n)]),
)
