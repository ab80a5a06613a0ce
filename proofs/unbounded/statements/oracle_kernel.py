"""Theorem 4.4, with its bounds."""

from proofs.unbounded.logic.definitions import by_cases, by_levels, declare, define, table
from proofs.unbounded.logic.language import (
    EMPTY,
    NIL,
    SET,
    WEIGHTS,
    O,
    S,
    append,
    c,
    child,
    e,
    m,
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
from proofs.unbounded.logic.terms import REAL, all_of, any_of, eq, exists, ite
from proofs.unbounded.statements.axioms import card, total
from proofs.unbounded.statements.basics import items, length, power, series
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.point_tests import value
from proofs.unbounded.statements.representative_sets import gamma
from proofs.unbounded.statements.streaming import PATH_BOUND
from proofs.unbounded.statements.tree_invariants import NEW_NODE_IS_FILLED, before
from proofs.unbounded.statements.trees import (
    all_reps,
    clashes,
    first,
    in_order,
    level,
    processed,
    store,
    stored,
    suitable,
    tree_kernel,
)

children = table("children", [sigma, nu, r], SET, [c], nonempty(all_reps(sigma, child(nu, r, c))), opaque=True)
"""The creators of the children of ν below its element r."""
creators = table("creators", [sigma], SET, [c], exists([nu, r], children(sigma, nu, r).has(c)), opaque=True)
"""The creators of all the nodes but the roots."""
node_count = define("node_count", [z, s], z - 1 + card(creators(store(z, s))))
"""The number of nodes after the stream s: z − 1 roots, and one for each creator."""
capacity = define("capacity", [z], z * gamma(z), opaque=True)
"""The most elements in a node."""
most_nodes = define("most_nodes", [z], series(power(2, z - 1) * capacity(z), z))
"""N, the most nodes in a tree."""

child_sizes = table("child_sizes", [sigma, nu, r], WEIGHTS, [c], card(all_reps(sigma, child(nu, r, c))))
"""The number of elements in each child below r."""
search_cost = declare("search_cost", [sigma, e, nu, n], REAL)
"""The value queries of FindNode(e, ν) if no scan stops early: 4 for each element of ν, and 6 for each element of the
children below the first one that clashes."""
_r = first(clashes(sigma, e, nu))
_suitable = suitable(sigma, e, nu, _r)
_deeper = ite(nonempty(_suitable), search_cost(sigma, e, child(nu, _r, first(_suitable)), n - 1), 0)
_below = total(child_sizes(sigma, nu, _r), children(sigma, nu, _r)) * 6 + _deeper
by_levels(
    n,
    {
        search_cost(sigma, e, nu, n): (
            0,
            card(all_reps(sigma, nu)) * 4 + ite(nonempty(clashes(sigma, e, nu)), _below, 0),
        )
    },
)
value_queries = declare("value_queries", [z, s], REAL)
"""The value queries of Algorithm 3: one for f(e), and those of FindNode. ProcessElem asks none."""
_search = ite(processed(z, s, e), search_cost(before, e, root(value(EMPTY + e)), z), 0)
by_cases({value_queries(z, NIL): 0, value_queries(z, append(s, e)): value_queries(z, s) + 1 + _search})

THEOREM_4_4 = Statement(
    "theorem_4_4",
    given=[in_order(s), z >= 1, O <= items(s), feasible(O), value(O) >= z],
    then=exists(S, S <= tree_kernel(z, s), feasible(S), card(S) <= z, value(S) >= z),
)
"""If the stream can cover z points, so can the output."""

STORED_ONCE = Statement(
    "stored_once",
    given=[in_order(s), before[nu, t].has(x), before[mu, m].has(x)],
    then=all_of(eq(nu, mu), eq(t, m), items(s).has(x), level(nu) < z),
)
"""An element is stored in one place, at a depth below z. So the size of `stored` counts all that the trees hold."""

CREATOR_IS_KEPT = Statement(
    "creator_is_kept",
    given=[in_order(s), children(before, nu, r).has(c)],
    then=all_of(all_reps(before, nu).has(r), all_reps(before, child(nu, r, c)).has(c)),
)
"""A child hangs below an element of its parent, and holds its creator. So no two nodes have one creator."""

_most_elements = (z - 1) * most_nodes(z) * capacity(z)

TREE_BOUNDS = Statement(
    "tree_bounds",
    given=[in_order(s), z >= 1],
    then=all_of(
        node_count(z, s) <= (z - 1) * most_nodes(z),
        card(stored(z, s)) <= _most_elements,
        any_of(card(tree_kernel(z, s)) <= 1, card(tree_kernel(z, s)) <= _most_elements),
    ),
)
"""The nodes, the elements in them, and the output."""

VALUE_QUERY_BOUND = Statement(
    "value_query_bound",
    given=[in_order(s), z >= 1],
    then=value_queries(z, s) <= length(s) * (z * capacity(z) * (power(2, z - 1) * 6 + 4) + 1),
)
"""The value queries."""

CLAIMS = {
    "theorem-4.4": Claim(
        [THEOREM_4_4, NEW_NODE_IS_FILLED, STORED_ONCE, CREATOR_IS_KEPT, TREE_BOUNDS, VALUE_QUERY_BOUND, PATH_BOUND],
        "the counts are definitions: 4 value queries for a disjointness test and 6 for a sameness test, and space as "
        "nodes, elements and the path of Theorem 3.8, not as the memory of the Python process",
    )
}
