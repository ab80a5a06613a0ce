"""The main loop of Algorithm 3."""

from collections.abc import Iterable, Iterator

from matchoid.algorithms.oracle_coverage import Node, StreamingCoverage
from proofs.source.contracts.forest import (
    NODES,
    SELF,
    SETTINGS,
    F,
    N,
    clock,
    forest,
    is_child,
    lower,
    nodes,
    read,
    state,
    weights,
)
from proofs.source.contracts.oracle_nodes import IN, done
from proofs.source.contracts.vocabulary import HAS_FREE, M, ordered, unordered
from proofs.source.guide import Guide, Invariant, Tree
from proofs.source.lemmas import reading
from proofs.source.lemmas import trees as lemmas
from proofs.source.lemmas.reading import only
from proofs.source.translator.contract import Contract
from proofs.source.translator.values import Either, Ref, Table, both
from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import unfold
from proofs.unbounded.logic.language import (
    EMPTY,
    NIL,
    A,
    D,
    S,
    append,
    e,
    f,
    m,
    mu,
    n,
    nonempty,
    nu,
    root,
    s,
    sigma,
    t,
    z,
)
from proofs.unbounded.logic.terms import FALSE, all_of, eq
from proofs.unbounded.statements.basics import items
from proofs.unbounded.statements.point_tests import covered, value
from proofs.unbounded.statements.trees import (
    destination,
    enough,
    in_order,
    level,
    processed,
    store,
    stored,
    tree,
    tree_kernel,
)
from proofs.unbounded.theory.sets import card_nonnegative

_s, _place = append(s, e), destination(store(s), e)
_AFTER_S = {sigma: store(s), f: weights(s), N: nodes(s), S: stored(s)}
_some_roots = table("some_roots", [done], NODES, [nu], all_of(eq(nu, root(tree(nu))), done[tree(nu)]))()

CONTRACTS = [
    Contract(
        f"{IN}StreamingCoverage.__init__",
        args=(SELF, M, F, z),
        returns=None,
        before={},
        after=state(NIL),
        guide=Guide(
            comprehensions={t: Invariant(done, {**SETTINGS, **forest(store(NIL), weights(NIL), _some_roots)})},
            letters={sigma: store(NIL), f: weights(NIL), N: _some_roots, mu: root(t)},
        ),
    ),
    Contract(
        f"{IN}StreamingCoverage.arrive",
        args=(SELF, e),
        given=(HAS_FREE(), in_order(_s), ~nonempty(enough(s))),
        returns=Either(processed(e), Ref(Node, (_place,)), None),
        before=state(s),
        after=state(_s),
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
            letters={**_AFTER_S, f: weights(_s), S: stored(s) + e, A: items(s), n: z, m: clock(s)},
            letters_in={f"{IN}StreamingCoverage.process_elem": {N: nodes(_s)}},
        ),
    ),
    Contract(
        f"{IN}StreamingCoverage.nodes",
        args=(SELF,),
        given=(in_order(s),),
        returns=Table(list, (nu,), nodes(s)[nu], Ref(Node, (nu,)), order=level(nu), once=FALSE),
        before=state(s),
        guide=Guide(
            [lemmas.node_of_stream.forall(mu), lemmas.roots_stay.forall(t)],
            tree=Tree(
                nu,
                root(t),
                Table(Iterator, (lower,), is_child(nodes(s), lower, nu), lower),
                both(nodes(s)[nu], eq(t, tree(nu))),
                (Ref(Node, (nu,)),),
                state(s),
                level(nu),
                z,
            ),
        ),
    ),
    Contract(
        f"{IN}StreamingCoverage.kernel",
        args=(SELF,),
        given=(in_order(s),),
        returns=unordered(tree_kernel(s)),
        before=state(s),
        guide=Guide([lemmas.always_tidy, reading.weights_are_alike], letters=_AFTER_S),
    ),
    Contract(
        f"{IN}streaming_coverage",
        args=(M, F, z, ordered(items(s), Iterable, e)),
        given=(HAS_FREE(), in_order(s)),
        returns=SELF,
        before={},
        after=state(read(s)),
        guide=Guide(
            [reading.only_none, reading.only_all(D=items(s)), reading.all_is_read, reading.next_is_read],
            sets=[EMPTY, D + e],
            loops={e: Invariant(D, state(only(s)), ~nonempty(enough(only(s))))},
            keys={StreamingCoverage: ()},
            letters={s: only(s)},
        ),
    ),
]
