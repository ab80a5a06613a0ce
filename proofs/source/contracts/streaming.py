"""Algorithm 2. Its methods are translated again wherever Algorithms 3 and 4 call them."""

from collections.abc import Iterable

from matchoid.algorithms import repset
from matchoid.algorithms.streaming import StreamingRepSet
from proofs.source.contracts.vocabulary import HAS_FREE, M, function, is_later, objects, ordered
from proofs.source.guide import Guide, Invariant
from proofs.source.translator.contract import Contract
from proofs.source.translator.values import Heap, Ref
from proofs.unbounded.logic.language import EMPTY, D, R, T, e, f, k, w, x
from proofs.unbounded.logic.terms import TRUE, Term, Var
from proofs.unbounded.statements.guess import rep_set
from proofs.unbounded.theory.guess import rep_set_inside
from proofs.unbounded.theory.streaming import none_from_none, one_more


def streams(R: Term, w: Term = w, k: Term = k, keys: tuple[Var, ...] = (), exists: Term = TRUE) -> Heap:
    """Instances of Algorithm 2 that hold R, with the weights w."""
    return objects(StreamingRepSet, keys, exists, M=M, k=k, rep_set=repset.rep_set, R=ordered(R, dict, values=w))


CONTRACTS = [
    Contract(
        "matchoid.algorithms.streaming:StreamingRepSet.__init__",
        args=(Ref(StreamingRepSet), M, k),
        returns=None,
        before={},
        after=streams(EMPTY),
        guide=Guide(inline=True),
    ),
    Contract(
        "matchoid.algorithms.streaming:StreamingRepSet.arrive",
        args=(Ref(StreamingRepSet), e, w[e]),
        given=(HAS_FREE(), is_later(R, e)),
        returns=None,
        before=streams(R),
        after=streams(rep_set(R + e)),
        guide=Guide([rep_set_inside(T=R + e)], sets=[R + e], letters={f: w}, inline=True),
    ),
    Contract(
        "matchoid.algorithms.streaming:streaming_rep_set",
        args=(M, function(x, T.has(x), w[x]), k, ordered(T, Iterable, e)),
        given=(HAS_FREE(),),
        returns=ordered(rep_set(T)),
        guide=Guide(
            [none_from_none, one_more(A=D), rep_set_inside(T=D), rep_set_inside(T=rep_set(D) + e)],
            sets=[EMPTY, T, D + e, rep_set(D) + e],
            loops={e: Invariant(D, streams(rep_set(D)))},
            keys={StreamingRepSet: ()},
            letters={f: w},
        ),
    ),
]
