"""The look-ups through which an instance's tables reach the algorithms. A is the set of keys that a table has."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from matchoid.model.coverage import Coverage
from matchoid.model.matchoid import Tables
from proofs.source.contracts.color_coding import points_of
from proofs.source.contracts.forest import F
from proofs.source.contracts.vocabulary import function, unordered
from proofs.source.guide import Guide
from proofs.source.lemmas.colors import LISTS, listed_is_a_point, point_is_listed
from proofs.source.translator.calls import Contract
from proofs.source.translator.values import Record, Table
from proofs.unbounded.logic.language import A, B, K, S, e, g, i, u, x, y
from proofs.unbounded.logic.terms import TRUE, all_of, ite
from proofs.unbounded.statements.matroids import independent
from proofs.unbounded.statements.point_tests import covered


@dataclass(frozen=True)
class _AnyMatroid:
    is_independent: object


_MATROID = Record(_AnyMatroid, {"is_independent": function([B], TRUE, independent(i, B))})
_IN = "matchoid.model.coverage:Coverage."
_SETS = Record(Coverage, {"points": function([e], TRUE, points_of(e))})

CONTRACTS = [
    Contract(
        "matchoid.model.matchoid:Tables.memberships",
        args=(Record(Tables, {"members": Table(dict, (x,), A.has(x), x, unordered(K[x], Sequence, i))}), e),
        returns=Table(Sequence, (i,), all_of(A.has(e), K[e].has(i)), i),
    ),
    Contract(
        "matchoid.model.matchoid:Tables.oracle",
        args=(Record(Tables, {"matroids": Table(dict, (i,), A.has(i), i, _MATROID)}), e, S),
        given=(A.has(e),),
        returns=independent(e, S),
    ),
    Contract(
        f"{_IN}points",
        args=(Record(Coverage, {"point_lists": Table(dict, (x,), A.has(x), x, points_of(x))}), e),
        returns=replace(points_of(e), guard=all_of(A.has(e), points_of(e).guard)),
    ),
    Contract(
        f"{_IN}weight",
        args=(Record(Coverage, {"point_weights": Table(dict, (x,), A.has(x), x, g[x])}), u),
        returns=ite(A.has(u), g[u], 1),
    ),
    Contract(
        f"{_IN}covered",
        args=(_SETS, S),
        given=(LISTS(),),
        returns=covered(S),
        guide=Guide([listed_is_a_point.forall(e, y), point_is_listed.forall(e, u)]),
    ),
    Contract(f"{_IN}value_oracle", args=(_SETS,), given=(LISTS(),), returns=F),
]
