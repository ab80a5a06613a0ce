"""The work of Algorithm 3 at a node. S holds all that is stored, and f gives its dummy weights."""

from dataclasses import replace

from matchoid.algorithms.oracle_coverage import Node, StreamingCoverage
from matchoid.algorithms.streaming import StreamingRepSet
from proofs.source.contracts.forest import SELF, SETTINGS, F, N, forest, is_child, lower, upper, with_node
from proofs.source.contracts.streaming import streams
from proofs.source.contracts.vocabulary import HAS_FREE, alike, is_later, objects, ordered, unordered
from proofs.source.guide import Guide, Invariant
from proofs.source.lemmas.search import SEARCH
from proofs.source.lemmas.trees import are_nodes, is_store
from proofs.source.translator.contract import Contract
from proofs.source.translator.values import Heap, Ref, both
from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import unfold
from proofs.unbounded.logic.language import EMPTY, STORE, A, S, a, b, child, d, e, f, m, mu, n, nu, r, sigma, t, w, x, z
from proofs.unbounded.logic.terms import BOOL, FALSE, INT, Sort, Term, Var, all_of, eq, forall, ite
from proofs.unbounded.statements.point_tests import apart_test, gain, same_test
from proofs.unbounded.statements.trees import EARLIER, all_reps, find_node, level, offered, parent, process_elem
from proofs.unbounded.theory.guess import rep_set_inside

IN = "matchoid.algorithms.oracle_coverage:"
_FOREST = {**SETTINGS, **forest(sigma, f, N)}
_ORDERED = (is_store(), alike(f, EARLIER, S))
_found = find_node(sigma, e, nu, n)

# For the guides: the numbers that a loop has been through, and the state by then.
done = Var("done", Sort("Numbers", (INT,), BOOL))
_offered = table(
    "some_offered",
    [z, sigma, e, nu, done],
    STORE,
    [mu, t],
    ite(all_of(eq(mu, nu), done[t]), offered(sigma[mu, t]), sigma[mu, t]),
)()
_some_sets = streams(sigma[upper, t], f, z, (upper, t), ite(eq(upper, mu), done[t], both(N[upper], t >= 1, t <= z)))


def _clock(m: Term) -> Heap:
    return objects(StreamingCoverage, (), _clock=m)


CONTRACTS = [
    Contract(
        f"{IN}marginal",
        args=(F, e, replace(unordered(A, tuple), once=FALSE)),
        returns=gain(e, A),
        guide=Guide(sets=[A, A + e]),
    ),
    Contract(
        f"{IN}cover_the_same_in",
        args=(F, a, b, x),
        returns=same_test(a, b, x),
        guide=Guide([unfold(same_test)], sets=[EMPTY + a, EMPTY + b, EMPTY + a + b]),
    ),
    Contract(
        f"{IN}are_disjoint_outside",
        args=(F, a, b, unordered(A, tuple)),
        returns=apart_test(a, b, A),
        guide=Guide([unfold(apart_test)], sets=[A, A + b]),
    ),
    Contract(
        f"{IN}Node.all_reps",
        args=(Ref(Node, (nu,)),),
        given=(N[nu], *_ORDERED),
        returns=ordered(all_reps(nu), list, r),
        before=forest(sigma, f, N),
    ),
    Contract(
        f"{IN}StreamingCoverage._new_node",
        args=(SELF, unordered(parent(mu), tuple), level(mu)),
        given=(~N[mu], forall([t, x], ~sigma[mu, t].has(x)), forall(lower, ~is_child(N, lower, mu))),
        returns=Ref(Node, (mu,)),
        before=_FOREST,
        after=forest(sigma, f, with_node(N, mu), linked=N),
        guide=Guide(
            comprehensions={t: Invariant(done, {**_FOREST, **_some_sets})},
            keys={Node: (mu,), StreamingRepSet: (mu, t)},
        ),
    ),
    Contract(
        f"{IN}StreamingCoverage.find_node",
        args=(SELF, e, Ref(Node, (nu,))),
        given=(N[nu], level(nu) + n >= z, are_nodes(A), is_later(A, e), *_ORDERED),
        returns=Ref(Node, (_found,)),
        before=_FOREST,
        after=forest(sigma, f, with_node(N, _found)),
        guide=Guide(
            SEARCH,
            sets=[parent(nu), parent(child(nu, r, e))],
            letters={n: n - 1, mu: child(nu, r, e)},
            measure=n,
        ),
    ),
    Contract(
        f"{IN}StreamingCoverage.process_elem",
        args=(SELF, e, Ref(Node, (nu,))),
        given=(HAS_FREE(), N[nu], S.has(e), eq(f[e], m * -1), forall(t, is_later(sigma[nu, t], e)), *_ORDERED),
        returns=None,
        before={**_FOREST, **_clock(m)},
        after={**forest(process_elem(nu), f, N), **_clock(m + 1)},
        guide=Guide(
            [unfold(process_elem).forall(mu, t), rep_set_inside(w=EARLIER, k=z, T=sigma[nu, t] + e)],
            sets=[sigma[nu, t] + e],
            loops={
                t: Invariant(
                    done,
                    {**SETTINGS, **forest(_offered, f, N), **_clock(m + 1)},
                    forall(d, done[d], ~offered(sigma[nu, d]).has(e)),
                )
            },
            letters={w: EARLIER},
        ),
    ),
]
