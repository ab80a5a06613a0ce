"""The state of Algorithm 3: the theory's store σ, with the nodes that exist and the code's dummy weights."""

from collections.abc import Callable

from matchoid.algorithms import repset
from matchoid.algorithms.oracle_coverage import Node, StreamingCoverage
from matchoid.algorithms.streaming import StreamingRepSet
from proofs.source.contracts.streaming import streams
from proofs.source.contracts.vocabulary import M, objects, unordered
from proofs.source.translator.values import FREE, Heap, Ref, Table, both
from proofs.unbounded.logic.definitions import by_cases, declare, table
from proofs.unbounded.logic.language import (
    ATOM,
    LIST,
    NIL,
    NODE,
    WEIGHTS,
    A,
    append,
    c,
    child,
    e,
    f,
    m,
    mu,
    n,
    nonempty,
    nu,
    r,
    root,
    s,
    t,
    x,
    z,
)
from proofs.unbounded.logic.terms import BOOL, FALSE, INT, TRUE, Sort, Term, Var, any_of, eq, exists, ite
from proofs.unbounded.statements.axioms import arrival
from proofs.unbounded.statements.point_tests import value
from proofs.unbounded.statements.trees import destination, enough, level, parent, processed, store

NODES = Sort("Nodes", (NODE,), BOOL)
N, upper, lower = Var("N", NODES), Var("upper", NODE), Var("lower", NODE)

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

# After the stream s: the nodes, the clock, the dummy weights, and how much of s has been read.
nodes, clock = declare("nodes", [z, s], NODES), declare("clock", [z, s], INT)
weights, read = declare("dummy_weights", [z, s], WEIGHTS), declare("read", [z, s], LIST)
_place, _s = destination(store(s), e), append(s, e)
by_cases({nodes(NIL): roots(z), nodes(_s): ite(processed(e), with_node(nodes(s), _place), nodes(s))})
by_cases({clock(NIL): 0, clock(_s): ite(processed(e), clock(s) + 1, clock(s))})
by_cases({weights(NIL): table("no_weights", [], WEIGHTS, [x], 0)(), weights(_s): with_weight(weights(s), e, clock(s))})
by_cases({read(NIL): NIL, read(_s): ite(nonempty(enough(s)), read(s), _s)})

SELF = Ref(StreamingCoverage)
F = Table(Callable, (A,), TRUE, (unordered(A),), value(A))
"""The value oracle."""
SETTINGS = objects(StreamingCoverage, (), M=M, f=F, z=z, rep_set=repset.rep_set)


def is_child(N: Term, node: Term, of: Term) -> Term:
    return both(N[node], ~is_root(node), eq(above(node), of))


def forest(sigma: Term, f: Term, N: Term, linked: Term | None = None) -> Heap:
    """The nodes N with their sets. Each is on its parent's list, or only the `linked` ones are."""
    is_below = both(is_child(N if linked is None else linked, lower, upper), eq(r, under(lower)))
    below = Table(tuple, (lower,), is_below, Ref(Node, (lower,)), order=arrival(born(lower)))
    sets = Table(list, (t,), both(t >= 1, t <= z), Ref(StreamingRepSet, (upper, t)), order=t)
    return {
        **objects(
            Node,
            (upper,),
            N[upper],
            parent_elem=unordered(parent(upper), tuple),
            depth=level(upper),
            sets=sets,
            children=Table(dict, (r,), exists(lower, is_below), r, below),
        ),
        **streams(sigma[upper, t], f, z, (upper, t), both(N[upper], sets.guard)),
    }


def state(s: Term) -> Heap:
    """An instance of Algorithm 3 after the stream s."""
    tops = Table(dict, (t,), both(t >= 1, t < z), t, Ref(Node, (root(t),)), order=t)
    own = objects(StreamingCoverage, (), roots=tops, enough=unordered(enough(s), tuple), _clock=clock(s))
    return {**SETTINGS, **own, **forest(store(s), weights(s), nodes(s))}
