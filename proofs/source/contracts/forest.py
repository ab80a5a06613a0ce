"""The state of Algorithm 3: the theory's store σ, with the nodes that exist and the code's dummy weights."""

from matchoid.algorithms.oracle_coverage import Node, StreamingCoverage
from proofs.source.contracts.streaming import stream
from proofs.source.contracts.vocabulary import M, function, unordered
from proofs.source.translator.values import FREE, Record, Table
from proofs.unbounded.logic.definitions import by_cases, declare, table
from proofs.unbounded.logic.language import (
    ATOM,
    EMPTY,
    NIL,
    NODE,
    WEIGHTS,
    A,
    B,
    append,
    b,
    c,
    child,
    e,
    f,
    m,
    mu,
    n,
    nu,
    r,
    root,
    s,
    t,
    x,
    z,
)
from proofs.unbounded.logic.terms import BOOL, FALSE, INT, TRUE, Sort, Term, Var, all_of, any_of, eq, exists, ite
from proofs.unbounded.statements.point_tests import value
from proofs.unbounded.statements.trees import destination, enough, level, parent, processed, store

NODES = Sort("Nodes", (NODE,), BOOL)
N, upper = Var("N", NODES), Var("upper", NODE)

# The parts of child(above, under, born).
is_root, above = declare("is_root", [nu], BOOL), declare("node_above", [nu], NODE)
under, born = declare("under", [nu], ATOM), declare("born", [nu], ATOM)
by_cases({is_root(root(n)): TRUE, is_root(child(nu, r, c)): FALSE})
by_cases({above(root(n)): root(n), above(child(nu, r, c)): nu})
by_cases({under(root(n)): FREE, under(child(nu, r, c)): r})
by_cases({born(root(n)): FREE, born(child(nu, r, c)): c})

roots = table("roots", [z], NODES, [nu], exists(t, t >= 1, t < z, eq(nu, root(t))))
with_node = table("with_node", [N, nu], NODES, [mu], any_of(N[mu], eq(mu, nu)))
with_weight = table("with_weight", [f, e, m], WEIGHTS, [x], ite(eq(x, e), m * -1, f[x]))

# After the stream s: the nodes, the clock and the dummy weights.
nodes, clock = declare("nodes", [z, s], NODES), declare("clock", [z, s], INT)
weights = declare("dummy_weights", [z, s], WEIGHTS)
_place, _s = destination(store(s), e), append(s, e)
by_cases({nodes(NIL): roots(z), nodes(_s): ite(processed(e), with_node(nodes(s), _place), nodes(s))})
by_cases({clock(NIL): 0, clock(_s): ite(processed(e), clock(s) + 1, clock(s))})
by_cases({weights(NIL): table("no_weights", [], WEIGHTS, [x], 0)(), weights(_s): with_weight(weights(s), e, clock(s))})

F = function([A], TRUE, value(A))
"""The value oracle."""
NUMBERS = all_of(t >= 1, t <= z)


def sets(R_t: Term, f: Term) -> Table:
    """R_1, ..., R_z."""
    return Table(dict, (t,), NUMBERS, t, stream(R_t, f, z), ordered=True)


def node(sigma: Term, f: Term, N: Term, nu: Term) -> Record:
    creators = Table(tuple, (c,), N[child(nu, b, c)], c, ordered=True)
    return Record(
        Node,
        {
            "parent_elem": unordered(parent(nu), tuple),
            "depth": level(nu),
            "sets": sets(sigma[nu, t], f),
            "children": Table(dict, (b,), exists(c, creators.guard), b, creators),
        },
    )


def forest(sigma: Term, f: Term, N: Term, enough: Term = B, clock: Term = m) -> Record:
    """The nodes N, whose sets are as the store σ has them, with the dummy weights f."""
    return Record(
        StreamingCoverage,
        {
            "M": M,
            "f": F,
            "z": z,
            "empty_sets": sets(EMPTY, f),
            "nodes": Table(dict, (upper,), N[upper], upper, node(sigma, f, N, upper)),
            "enough": unordered(enough, tuple),
            "clock": clock,
        },
    )


def state(s: Term) -> Record:
    """Algorithm 3 after the stream s."""
    return forest(store(s), weights(s), nodes(s), enough(s), clock(s))
