"""For Algorithm 3: what holds of the nodes that the code keeps."""

from proofs.source.contracts.forest import N, above, born, is_root, nodes, under
from proofs.unbounded.logic.definitions import define
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import (
    EMPTY,
    NIL,
    S,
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
    z,
)
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, forall, implies, ite
from proofs.unbounded.statements.axioms import points
from proofs.unbounded.statements.basics import items
from proofs.unbounded.statements.point_tests import covered, value
from proofs.unbounded.statements.tree_invariants import shares_the_core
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
    store,
    suitable,
    tree,
)
from proofs.unbounded.theory.point_tests import covered_single
from proofs.unbounded.theory.sets import best_is_member, card_monotone
from proofs.unbounded.theory.tree_invariants import lemma_4_2, lemma_4_3_4, new_node_is_filled, only_e_enters

_as_child = all_of(
    eq(mu, child(above(mu), under(mu), born(mu))),
    N[above(mu)],
    level(above(mu)) >= 0,
    S.has(born(mu)),
    nonempty(all_reps(mu)),
)
_as_root = all_of(eq(mu, root(tree(mu))), tree(mu) >= 1, tree(mu) < z)
is_node = define(
    "is_node",
    [z, sigma, N, S, mu],
    all_of(level(mu) >= 0, level(mu) < z, ite(is_root(mu), _as_root, _as_child)),
    opaque=True,
)
are_nodes = define("are_nodes", [z, sigma, N, S], forall(mu, N[mu], is_node(mu)))
"""N is a forest of depth below z. Each child holds an element, and was created by one of S."""
is_store = define(
    "is_store", [z, sigma, N, S], forall([mu, t, x], sigma[mu, t].has(x), all_of(t >= 1, t <= z, N[mu], S.has(x)))
)
"""The store σ has its elements in the sets of these nodes, and they are from S."""
node_is = unfold(is_node)

_found, _clashes = find_node(sigma, e, nu, n), clashes(sigma, e, nu)


def _is_new(node: Term) -> Term:
    return all_of(eq(node, child(above(node), under(node), e)), N[above(node)])


finds_a_node = theorem(
    "finds_a_node",
    given=[is_store(), N[nu]],
    then=any_of(N[_found], _is_new(_found)),
    by=Descent(
        n,
        [
            obtain(r, eq(r, first(_clashes))),
            obtain(c, eq(c, first(suitable(sigma, e, nu, r)))),
            have(
                implies(nonempty(suitable(r)), N[child(nu, r, c)]),
                best_is_member(w=EARLIER, A=suitable(r)),
                unfold(suitable),
            ),
            unfold(find_node),
            hypothesis(nu=child(nu, r, c), n=n - 1),
        ],
    ),
)

_s, _place = append(s, e), destination(store(s), e)


def tidy(s: Term) -> Term:
    return all_of(are_nodes(store(s), nodes(s), items(s)), is_store(store(s), nodes(s), items(s)))


roots_stay = theorem(
    "roots_stay", given=[t >= 1, t < z], then=nodes(s)[root(t)], by=Induction(s, e, base=[], step=[hypothesis()])
)

place_is_shallow = theorem(
    "place_is_shallow",
    given=[in_order(_s), processed(e)],
    then=level(_place) < z,
    by=[
        lemma_4_2,
        unfold(shares_the_core)(nu=_place),
        card_monotone(A=points(e) & covered(parent(_place)), B=points(e)),
        covered_single,
        unfold(processed),
    ],
)

_after = {"sigma": store(_s), "N": nodes(_s), "S": items(_s)}
_before = {"sigma": store(s), "N": nodes(s), "S": items(s)}

node_stays = theorem(
    "node_stays",
    given=[in_order(_s), is_node(*_before.values(), mu)],
    then=is_node(*_after.values(), mu),
    by=[
        have(
            implies(nonempty(all_reps(store(s), mu)), nonempty(all_reps(store(_s), mu))),
            lemma_4_3_4(nu=mu).forall(t, x),
        ),
        node_is(**_before),
        node_is(**_after),
    ],
)

new_node = theorem(
    "new_node",
    given=[in_order(_s), processed(e), tidy(s), ~nodes(s)[_place]],
    then=is_node(*_after.values(), _place),
    by=[
        obtain(
            [nu, r],
            all_of(eq(_place, child(nu, r, e)), nodes(s)[nu]),
            finds_a_node(**_before, nu=root(value(EMPTY + e)), n=z),
            roots_stay(t=value(EMPTY + e)),
            unfold(processed),
            unfold(destination)(sigma=store(s)),
        ),
        have(level(nu) >= 0, node_is(**_before, mu=nu)),
        have(all_reps(store(_s), _place).has(e), new_node_is_filled),
        place_is_shallow,
        node_is(**_after, mu=_place),
    ],
)

always_tidy = theorem(
    "always_tidy",
    given=[in_order(s)],
    then=tidy(s),
    by=Induction(
        s,
        e,
        base=[node_is(sigma=store(NIL), N=nodes(NIL), S=items(NIL)).forall(mu)],
        step=[
            have(tidy(s), hypothesis()),
            have(are_nodes(*_after.values()), node_stays.forall(mu), new_node),
            have(is_store(*_after.values()), only_e_enters.forall(nu, t, x)),
        ],
    ),
)
