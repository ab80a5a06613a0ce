"""Algorithm 3. Where the store is any σ, S holds all that is stored, and f gives its dummy weights."""

from collections.abc import Iterable

from proofs.source.contracts.forest import F, N, clock, forest, node, nodes, sets, state, weights, with_node
from proofs.source.contracts.streaming import AFTER
from proofs.source.contracts.vocabulary import HAS_FREE, M, alike, is_later, ordered, unordered
from proofs.source.guide import Guide
from proofs.source.lemmas import reading, search
from proofs.source.lemmas import trees as lemmas
from proofs.source.lemmas.reading import only
from proofs.source.lemmas.trees import are_nodes, is_store
from proofs.source.translator.calls import Contract
from proofs.unbounded.logic.kernel import unfold
from proofs.unbounded.logic.language import (
    EMPTY,
    NIL,
    A,
    B,
    D,
    R,
    S,
    a,
    append,
    b,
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
    s,
    sigma,
    t,
    w,
    z,
)
from proofs.unbounded.logic.terms import BOOL, INT, Sort, Var, all_of, eq, forall, ite
from proofs.unbounded.statements.basics import items
from proofs.unbounded.statements.point_tests import apart_test, covered, gain, same_test, value
from proofs.unbounded.statements.trees import (
    EARLIER,
    all_reps,
    destination,
    enough,
    find_node,
    in_order,
    level,
    offered,
    process_elem,
    processed,
    reaches,
    store,
    stored,
    tree_kernel,
)
from proofs.unbounded.theory.sets import card_nonnegative

_IN = "matchoid.algorithms.oracle_coverage:"
_METHOD = f"{_IN}StreamingCoverage."
_FOREST = forest(sigma, f, N)
_ORDERED = (is_store(), alike(f, EARLIER, S))
_found, _s = find_node(sigma, e, nu, n), append(s, e)

# For the guides.
_done = Var("done", Sort("Numbers", (INT,), BOOL))
_R_t = ite(all_of(_done[t], reaches(nu, t)), offered(sigma[nu, t]), sigma[nu, t])
_AT_E = {sigma: store(s), f: weights(_s), S: stored(s) + e, A: items(s), B: enough(s), n: z, m: clock(s)}

CONTRACTS = [
    Contract(f"{_IN}marginal", args=(F, e, unordered(A, set)), returns=gain(e, A), guide=Guide(sets=[A, A + e])),
    Contract(
        f"{_IN}cover_the_same_in",
        args=(F, a, b, r),
        returns=same_test(a, b, r),
        guide=Guide([unfold(same_test)(x=r)], sets=[EMPTY + a, EMPTY + b, EMPTY + a + b]),
    ),
    Contract(
        f"{_IN}are_disjoint_outside",
        args=(F, a, b, unordered(A, tuple)),
        returns=apart_test(a, b, A),
        guide=Guide([unfold(apart_test)], sets=[A, A + b]),
    ),
    Contract(
        f"{_IN}Node.all_reps", args=(node(sigma, f, N, nu),), given=_ORDERED, returns=ordered(all_reps(nu), list, r)
    ),
    Contract(
        f"{_METHOD}with_child",
        args=(_FOREST, nu, r, e),
        given=(N[nu], is_store(), are_nodes(A), is_later(A, e)),
        returns=forest(sigma, f, with_node(N, child(nu, r, e))),
        guide=Guide([search.parts_of_a_child.forall(nu, r, c), search.has_room, search.child_is_older.forall(c)]),
    ),
    Contract(
        f"{_METHOD}find_node",
        args=(_FOREST, e, nu),
        given=(N[nu], level(nu) + n >= z, are_nodes(A), is_later(A, e), *_ORDERED),
        returns=(forest(sigma, f, with_node(N, _found)), _found),
        guide=Guide(search.SEARCH, letters={"StreamingCoverage.find_node": {n: n - 1}}, measure=n),
    ),
    Contract(
        f"{_METHOD}process_elem",
        args=(_FOREST, e, nu),
        given=(HAS_FREE(), N[nu], S.has(e), eq(f[e], m * -1), forall(t, is_later(sigma[nu, t], e)), *_ORDERED),
        returns=forest(process_elem(nu), f, N, clock=m + 1),
        guide=Guide(
            [unfold(process_elem).forall(mu, t), search.one_set_takes_it],
            done=_done,
            state=sets(_R_t, f),
            letters={AFTER: {R: sigma[nu, t], f: f, w: EARLIER}},
        ),
    ),
    Contract(
        f"{_METHOD}after",
        args=(state(s), e),
        given=(HAS_FREE(), in_order(_s), ~nonempty(enough(s))),
        returns=state(_s),
        guide=Guide(
            [
                lemmas.always_tidy,
                reading.new_weight_is_alike,
                lemmas.roots_stay(t=value(EMPTY + e)),
                unfold(processed),
                unfold(destination)(sigma=store(s)),
                card_nonnegative(A=covered(EMPTY + e)),
            ],
            sets=[EMPTY + e],
            letters={
                "StreamingCoverage.find_node": {**_AT_E, N: nodes(s)},
                "StreamingCoverage.process_elem": {**_AT_E, N: nodes(_s)},
            },
        ),
    ),
    Contract(
        f"{_METHOD}kernel",
        args=(state(s),),
        given=(in_order(s),),
        returns=tree_kernel(s),
        guide=Guide([lemmas.always_tidy, reading.weights_are_alike], letters={"Node.all_reps": {S: stored(s)}}),
    ),
    Contract(
        f"{_IN}empty_trees", args=(M, F, z), returns=state(NIL), guide=Guide([search.parts_of_a_child.forall(nu, r, c)])
    ),
    Contract(
        f"{_IN}streaming_coverage",
        args=(M, F, z, ordered(items(s), Iterable, e)),
        given=(HAS_FREE(), in_order(s)),
        returns=state(s),
        guide=Guide(
            [reading.only_none, reading.only_all(D=items(s)), reading.next_is_read, unfold(processed)(s=only(s))],
            sets=[EMPTY, D + e],
            state=state(only(s)),
            letters={"StreamingCoverage.after": {s: only(s)}},
        ),
    ),
]
