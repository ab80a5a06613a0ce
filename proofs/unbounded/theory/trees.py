"""Algorithm 3. The store σ gives the set R_t of the node ν as σ[ν, t].

Every conceivable node has a place in the store, and exists when it holds an element. That is the algorithm's tree,
because a new child takes its creator (`new_node_is_filled`) and never loses it (Lemma 4.3).
"""

from proofs.unbounded.logic.definitions import by_cases, by_levels, declare, define, table
from proofs.unbounded.logic.language import (
    EMPTY,
    NIL,
    NODE,
    SET,
    STORE,
    WEIGHTS,
    A,
    append,
    c,
    child,
    d,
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
from proofs.unbounded.logic.terms import BOOL, INT, TRUE, all_of, eq, exists, forall, ite
from proofs.unbounded.theory.axioms import arrival
from proofs.unbounded.theory.guess import rep_set
from proofs.unbounded.theory.matchoids import feasible
from proofs.unbounded.theory.point_tests import apart_test, same_test, value
from proofs.unbounded.theory.sets import best, items

tree, level = declare("tree", [nu], INT), declare("level", [nu], INT)
parent, creator = declare("parent", [nu], SET), declare("creator", [nu], SET)  # one element, or none at a root
by_cases({tree(root(n)): n, tree(child(nu, r, c)): tree(nu), level(root(n)): 0, level(child(nu, r, c)): level(nu) + 1})
by_cases({parent(root(n)): EMPTY, parent(child(nu, r, c)): EMPTY + r})
by_cases({creator(root(n)): EMPTY, creator(child(nu, r, c)): EMPTY + c})

EARLIER = table("earlier", [], WEIGHTS, [e], arrival(e) * -1)()  # the dummy weights
first = define("first", [A], best(EARLIER, A))
in_order = declare("in_order", [s], BOOL)  # `arrival` is the order of the stream s
by_cases(
    {
        in_order(NIL): TRUE,
        in_order(append(s, e)): all_of(in_order(s), forall(x, items(s).has(x), arrival(x) < arrival(e))),
    }
)

all_reps = table("all_reps", [sigma, nu], SET, [x], exists(t, sigma[nu, t].has(x)))

# FindNode(e, ν), which may go n levels deeper.
clashes = table("clashes", [sigma, e, nu], SET, [r], all_of(all_reps(nu).has(r), ~apart_test(e, r, parent(nu))))
_siblings = all_reps(child(nu, r, c))
suitable = table(
    "suitable",
    [sigma, e, nu, r],
    SET,
    [c],
    all_of(nonempty(_siblings), forall(x, _siblings.has(x), same_test(x, e, r))),
    opaque=True,
)
find_node = declare("find_node", [sigma, e, nu, n], NODE)
_r = first(clashes(nu))
_deeper = ite(nonempty(suitable(_r)), find_node(child(nu, _r, first(suitable(_r))), n - 1), child(nu, _r, e))
by_levels(n, {find_node(nu, n): (nu, ite(nonempty(clashes(nu)), _deeper, nu))})
destination = define("destination", [z, sigma, e], find_node(root(value(EMPTY + e)), z), opaque=True)

# ProcessElem(e, ν).
offered = define("offered", [z, e, A], rep_set(EARLIER, z, A + e))
reaches = define(
    "reaches", [z, sigma, e, nu, t], all_of(t >= 1, t <= z, forall(d, d >= 1, d < t, ~offered(sigma[nu, d]).has(e)))
)
process_elem = table(
    "process_elem",
    [z, sigma, e, nu],
    STORE,
    [mu, t],
    ite(all_of(eq(mu, nu), reaches(t)), offered(sigma[mu, t]), sigma[mu, t]),
    opaque=True,
)

# The main loop, after the stream s.
enough = declare("enough", [z, s], SET)  # the element that covers z points alone, once there is one
_is_considered = all_of(~nonempty(enough(s)), feasible(EMPTY + e))
by_cases(
    {enough(NIL): EMPTY, enough(append(s, e)): ite(all_of(_is_considered, value(EMPTY + e) >= z), EMPTY + e, enough(s))}
)
processed = define(
    "processed", [z, s, e], all_of(_is_considered, value(EMPTY + e) > 0, value(EMPTY + e) < z), opaque=True
)

store = declare("store", [z, s], STORE)
_next = process_elem(store(s), e, destination(store(s), e))
by_cases(
    {
        store(NIL): table("no_trees", [], STORE, [nu, t], EMPTY)(),
        store(append(s, e)): ite(processed(e), _next, store(s)),
    }
)

stored = table("stored", [z, s], SET, [x], exists([nu, t], store(s)[nu, t].has(x)))
tree_kernel = define("tree_kernel", [z, s], ite(nonempty(enough(s)), enough(s), stored(s)))
