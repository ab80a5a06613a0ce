"""Algorithm 2."""

from collections.abc import Iterable

from matchoid.algorithms import repset
from matchoid.algorithms.streaming import StreamingRepSet
from proofs.source.contracts.vocabulary import HAS_FREE, M, alike, function, is_later, ordered
from proofs.source.guide import Guide
from proofs.source.translator.calls import Contract
from proofs.source.translator.values import Record
from proofs.unbounded.logic.language import EMPTY, D, R, T, e, f, k, w, x
from proofs.unbounded.logic.terms import Term
from proofs.unbounded.statements.guess import rep_set
from proofs.unbounded.theory.guess import rep_set_inside
from proofs.unbounded.theory.streaming import none_from_none, one_more

AFTER = "StreamingRepSet.after"


def stream(R: Term, f: Term, k: Term = k) -> Record:
    """Algorithm 2 when it holds R, with the weights f."""
    return Record(StreamingRepSet, {"M": M, "k": k, "rep_set": repset.rep_set, "R": ordered(R, dict, values=f)})


STEP = Contract(
    f"matchoid.algorithms.streaming:{AFTER}",
    args=(stream(R, f), e, f[e]),
    given=(HAS_FREE(), is_later(R, e), alike(f, w, R + e)),
    returns=stream(rep_set(R + e), f),
    guide=Guide([rep_set_inside(T=R + e)], letters={"rep_set": {T: R + e}}),
)

DRIVER = Contract(
    "matchoid.algorithms.streaming:streaming_rep_set",
    args=(M, function([x], T.has(x), w[x]), k, ordered(T, Iterable, e)),
    given=(HAS_FREE(),),
    returns=ordered(rep_set(T)),
    guide=Guide([none_from_none, one_more(A=D), rep_set_inside(T=D)], sets=[EMPTY, D + e], state=stream(rep_set(D), w)),
)
