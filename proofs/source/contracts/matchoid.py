"""The methods of `Matchoid` that the algorithms call."""

from collections.abc import Sequence

from proofs.source.contracts.vocabulary import HAS_FREE, M, unordered
from proofs.source.guide import Guide
from proofs.source.lemmas.guess import loop_by_oracle
from proofs.source.translator.calls import Contract
from proofs.unbounded.logic.kernel import unfold
from proofs.unbounded.logic.language import EMPTY, A, e, i
from proofs.unbounded.statements.axioms import homes
from proofs.unbounded.statements.matroids import feasible, ground, independent, span
from proofs.unbounded.theory.matchoids import has_a_home
from proofs.unbounded.theory.matroids import is_independent, span_by_oracle, span_in_ground

_FREE = unfold(HAS_FREE)

CONTRACTS = [
    Contract(
        "matchoid.model.matchoid:Matchoid.matroids_of",
        args=(M, e),
        given=(HAS_FREE(),),
        returns=unordered(homes(e), Sequence, i),
        guide=Guide([_FREE, has_a_home]),
    ),
    Contract(
        "matchoid.model.matchoid:Matchoid.is_independent",
        args=(M, i, A),
        given=(HAS_FREE(), A <= ground(i)),
        returns=independent(i, A),
        guide=Guide([_FREE]),
    ),
    Contract(
        "matchoid.model.matchoid:Matchoid.spans",
        args=(M, i, A, e),
        given=(HAS_FREE(), independent(i, A)),
        returns=span(i, A).has(e),
        guide=Guide([span_by_oracle(x=e), span_in_ground(x=e), is_independent], sets=[A + e]),
    ),
    Contract(
        "matchoid.model.matchoid:Matchoid.is_loop",
        args=(M, e),
        given=(HAS_FREE(),),
        returns=~feasible(EMPTY + e),
        guide=Guide([_FREE, loop_by_oracle], sets=[EMPTY + e]),
    ),
]
