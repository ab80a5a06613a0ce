"""Algorithm 3."""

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
from proofs.unbounded.statements.axioms import arrival
from proofs.unbounded.statements.basics import best, items
from proofs.unbounded.statements.guess import rep_set
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.point_tests import apart_test, same_test, value

tree = declare("tree", [nu], INT)
"""The size f(e) of the elements in the tree of ν. The node child(ν, r, c) is the one that c created below r in ν."""
level = declare("level", [nu], INT)
"""The depth of ν."""
parent = declare("parent", [nu], SET)
"""The parent element of ν, as a set, which is empty at a root."""
creator = declare("creator", [nu], SET)
"""The element that created ν, likewise."""
by_cases({tree(root(n)): n, tree(child(nu, r, c)): tree(nu), level(root(n)): 0, level(child(nu, r, c)): level(nu) + 1})
by_cases({parent(root(n)): EMPTY, parent(child(nu, r, c)): EMPTY + r})
by_cases({creator(root(n)): EMPTY, creator(child(nu, r, c)): EMPTY + c})

earlier = table("earlier", [], WEIGHTS, [e], arrival(e) * -1)
"""The dummy weights: a later element is lighter."""
EARLIER = earlier()
first = define("first", [A], best(EARLIER, A))
"""The earliest member of A."""
in_order = declare("in_order", [s], BOOL)
"""The stream s is in the order of arrival, and so has no element twice."""
by_cases(
    {
        in_order(NIL): TRUE,
        in_order(append(s, e)): all_of(in_order(s), forall(x, items(s).has(x), arrival(x) < arrival(e))),
    }
)

all_reps = table("all_reps", [sigma, nu], SET, [x], exists(t, sigma[nu, t].has(x)))
"""AllReps(ν). The store σ has R_t of each conceivable node ν as σ[ν, t]. A child exists if it has an element."""

clashes = table("clashes", [sigma, e, nu], SET, [r], all_of(all_reps(sigma, nu).has(r), ~apart_test(e, r, parent(nu))))
"""The elements of ν that fail the disjointness test with e."""
_siblings = all_reps(sigma, child(nu, r, c))
suitable = table(
    "suitable",
    [sigma, e, nu, r],
    SET,
    [c],
    all_of(nonempty(_siblings), forall(x, _siblings.has(x), same_test(x, e, r))),
    opaque=True,
)
"""The creators of the children below r in which all elements pass the sameness test with e."""
find_node = declare("find_node", [sigma, e, nu, n], NODE)
"""FindNode(e, ν), when it may go n levels deeper."""
_r = first(clashes(sigma, e, nu))
_suitable = suitable(sigma, e, nu, _r)
_deeper = ite(nonempty(_suitable), find_node(sigma, e, child(nu, _r, first(_suitable)), n - 1), child(nu, _r, e))
by_levels(n, {find_node(sigma, e, nu, n): (nu, ite(nonempty(clashes(sigma, e, nu)), _deeper, nu))})
destination = define("destination", [z, sigma, e], find_node(sigma, e, root(value(EMPTY + e)), z), opaque=True)
"""The node that the main loop finds for e."""

offered = define("offered", [z, e, A], rep_set(EARLIER, z, A + e))
"""What a set A of a node becomes when e is offered to it."""
reaches = define(
    "reaches",
    [z, sigma, e, nu, t],
    all_of(t >= 1, t <= z, forall(d, d >= 1, d < t, ~offered(z, e, sigma[nu, d]).has(e))),
)
"""No set of ν before R_t takes e."""
process_elem = table(
    "process_elem",
    [z, sigma, e, nu],
    STORE,
    [mu, t],
    ite(all_of(eq(mu, nu), reaches(z, sigma, e, nu, t)), offered(z, e, sigma[mu, t]), sigma[mu, t]),
    opaque=True,
)
"""The store after ProcessElem(e, ν)."""

enough = declare("enough", [z, s], SET)
"""The first element of s that covers z points alone, as a set. It ends the run."""
_is_considered = all_of(~nonempty(enough(z, s)), feasible(EMPTY + e))
by_cases(
    {
        enough(z, NIL): EMPTY,
        enough(z, append(s, e)): ite(all_of(_is_considered, value(EMPTY + e) >= z), EMPTY + e, enough(z, s)),
    }
)
processed = define(
    "processed", [z, s, e], all_of(_is_considered, value(EMPTY + e) > 0, value(EMPTY + e) < z), opaque=True
)
"""When e arrives after s, the main loop calls FindNode and ProcessElem for it (erratum 3)."""

no_trees = table("no_trees", [], STORE, [nu, t], EMPTY)
"""The empty store."""
store = declare("store", [z, s], STORE)
"""The store after the stream s."""
_next = process_elem(z, store(z, s), e, destination(z, store(z, s), e))
by_cases({store(z, NIL): no_trees(), store(z, append(s, e)): ite(processed(z, s, e), _next, store(z, s))})

stored = table("stored", [z, s], SET, [x], exists([nu, t], store(z, s)[nu, t].has(x)))
"""The elements in the trees."""
tree_kernel = define("tree_kernel", [z, s], ite(nonempty(enough(z, s)), enough(z, s), stored(z, s)))
"""The output of Algorithm 3."""
