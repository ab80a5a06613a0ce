"""For FindNode at ν, where r is the first element that clashes."""

from proofs.source.contracts.forest import N, above, born, is_child, is_root, lower, under
from proofs.source.contracts.vocabulary import is_later
from proofs.source.guide import Citations
from proofs.source.lemmas.trees import are_nodes, is_store, node_is
from proofs.unbounded.logic.kernel import have, obtain, theorem, unfold
from proofs.unbounded.logic.language import A, a, c, child, e, mu, n, nonempty, nu, r, sigma, x, z
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, exists, forall, implies, ite
from proofs.unbounded.statements.axioms import arrival
from proofs.unbounded.statements.point_tests import apart_test, same_test
from proofs.unbounded.statements.trees import EARLIER, all_reps, clashes, find_node, first, level, parent, suitable
from proofs.unbounded.theory.sets import best_is_best

first_is_first = theorem(
    "first_is_first",
    given=[A.has(a), forall(x, A.has(x), arrival(a) <= arrival(x))],
    then=eq(first(A), a),
    by=[best_is_best(w=EARLIER, x=a)],
)

_found, _clashes = find_node(sigma, e, nu, n), clashes(sigma, e, nu)
_tidy = [are_nodes(A), is_store(), N[nu], level(nu) + n >= z]
_first = [
    all_reps(nu).has(r),
    ~apart_test(e, r, parent(nu)),
    forall(x, all_reps(nu).has(x), arrival(x) < arrival(r), apart_test(e, x, parent(nu))),
]


def _is_below(node: Term) -> Term:
    return all_of(is_child(N, node, nu), eq(r, under(node)))


def _passes(node: Term) -> Term:
    return forall(x, all_reps(node).has(x), same_test(x, e, r))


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
    then=all_of(_is_below(child(nu, r, c)), _passes(child(nu, r, c)), eq(born(child(nu, r, c)), c)),
    by=[unfold(suitable)],
)

goes_down = theorem(
    "goes_down",
    given=[
        *_tidy,
        *_first,
        _is_below(lower),
        _passes(lower),
        forall(mu, _is_below(mu), arrival(born(mu)) < arrival(born(lower)), ~_passes(mu)),
    ],
    then=eq(_found, find_node(lower, n - 1)),
    by=[
        have(
            all_of(eq(lower, child(nu, r, born(lower))), suitable(r).has(born(lower))),
            node_is(S=A, mu=lower),
            unfold(suitable)(c=born(lower)),
        ),
        obtain(
            c,
            any_of(eq(first(suitable(r)), born(lower)), all_of(suitable(r).has(c), arrival(c) < arrival(born(lower)))),
            first_is_first(A=suitable(r), a=born(lower)),
        ),
        have(eq(first(suitable(r)), born(lower)), suitable_is_below),
        first_clash,
    ],
)

branches_off = theorem(
    "branches_off",
    given=[*_tidy, *_first, forall(mu, _is_below(mu), ~_passes(mu))],
    then=eq(_found, child(nu, r, e)),
    by=[
        obtain(c, implies(nonempty(suitable(r)), suitable(r).has(c))),
        have(~nonempty(suitable(r)), suitable_is_below),
        first_clash,
    ],
)

child_is_older = theorem(
    "child_is_older",
    given=[are_nodes(A), is_later(A, e), N[mu], ~is_root(mu)],
    then=all_of(arrival(born(mu)) < arrival(e), implies(eq(above(mu), nu), eq(level(mu), level(nu) + 1))),
    by=[node_is(S=A)],
)

_new = child(nu, r, e)

has_room = theorem(
    "has_room",
    given=[are_nodes(A), is_later(A, e), N[nu]],
    then=all_of(level(nu) < z, ~N[_new], forall(mu, ~is_child(N, mu, _new))),
    by=[
        have(~N[_new], child_is_older(mu=_new)),
        obtain(lower, implies(exists(mu, is_child(N, mu, _new)), is_child(N, lower, _new))),
        node_is(S=A, mu=lower),
        node_is(S=A, mu=nu),
    ],
)

SEARCH: Citations = [stays_here, goes_down, branches_off, child_is_older.forall(mu), has_room]
