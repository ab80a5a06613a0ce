"""From a hash family to the list of colorings: every chosen member gets there, and colors as the family does."""

from collections.abc import Callable, Iterator

from matchoid.algorithms.coverage_kernel import HashColoring
from matchoid.algorithms.hashing import IndependentFamily, PerfectFamily
from proofs.source.contracts.vocabulary import function
from proofs.source.translator.contract import Contract
from proofs.source.translator.values import Record, Table, Value, both
from proofs.unbounded.logic.definitions import primitive
from proofs.unbounded.logic.language import ATOM, d, m, n, t, u, z
from proofs.unbounded.logic.terms import INT, TRUE, Term, Var, ite
from proofs.unbounded.statements.letters import epsilon

seed = Var("seed", INT)

# Names for what the code that is not translated returns. Nothing is assumed of them.
point_number, hashed = primitive("point_number", [u], INT), primitive("hashed", [n, d], ATOM)
listed_index, listed_count = primitive("listed_index", [m, z, t], INT), primitive("listed_count", [m, z], INT)
drawn_index, drawn_count = primitive("drawn_index", [m, z, seed, t], INT), primitive("drawn_count", [z, epsilon], INT)

_NUMBER, _SPEND = function(u, TRUE, point_number(u)), function(d, TRUE, None)
_Z = ite(z >= 1, z, 1)
_IN = "matchoid.algorithms.coverage_kernel:"


def _first(count: Term, item: Value, kind: type = list) -> Table:
    return Table(kind, (t,), both(t >= 0, t < count), item, order=t)


def _coloring(family: Record, index: Term) -> Record:
    return Record(HashColoring, {"family": family, "index": index, "number": _NUMBER})


def _family(kind: type, z: Term = z) -> Record:
    return Record(kind, {"m": m, "z": z})


# The endless `sample` is read as any n of its draws that are enough.
ASSUMED = [
    Contract("matchoid.algorithms.bounds:random_colorings", args=(z, epsilon), returns=drawn_count(z, epsilon)),
    Contract(
        "matchoid.algorithms.hashing:IndependentFamily.sample",
        args=(_family(IndependentFamily), seed),
        returns=_first(n, drawn_index(m, z, seed, t), Iterator),
    ),
    Contract(
        "matchoid.algorithms.hashing:PerfectFamily.indices",
        args=(_family(PerfectFamily), _SPEND),
        returns=_first(listed_count(m, z), listed_index(m, z, t)),
    ),
]

CONTRACTS = [
    Contract(
        f"{_IN}HashColoring.__call__",
        args=(_coloring(Record(PerfectFamily, {"color": Table(Callable, (n, d), TRUE, (n, d), hashed(n, d))}), n), u),
        returns=hashed(n, point_number(u)),
    ),
    Contract(
        f"{_IN}randomized_colorings",
        args=(m, _NUMBER, z, epsilon, seed),
        given=(drawn_count(z, epsilon) >= 0, drawn_count(z, epsilon) <= n),
        returns=_first(drawn_count(z, epsilon), _coloring(_family(IndependentFamily, _Z), drawn_index(m, _Z, seed, t))),
    ),
    Contract(
        f"{_IN}deterministic_colorings",
        args=(m, _NUMBER, z, _SPEND),
        returns=_first(listed_count(m, _Z), _coloring(_family(PerfectFamily, _Z), listed_index(m, _Z, t))),
    ),
]
