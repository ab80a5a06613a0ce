"""From a hash family to the list of colorings: every chosen member gets there, and colors as the family does."""

from matchoid.algorithms.coverage_kernel import HashColoring
from matchoid.algorithms.hashing import IndependentFamily, PerfectFamily
from proofs.source.contracts.vocabulary import function
from proofs.source.translator.calls import Contract
from proofs.source.translator.values import Record, Table, Value
from proofs.unbounded.logic.definitions import primitive
from proofs.unbounded.logic.language import ATOM, d, m, n, t, u, z
from proofs.unbounded.logic.terms import INT, TRUE, Term, Var, all_of, ite
from proofs.unbounded.statements.letters import epsilon

seed = Var("seed", INT)

# Names for what the code that is not translated returns. Nothing is assumed of them.
point_number, hashed = primitive("point_number", [u], INT), primitive("hashed", [n, d], ATOM)
listed_index, listed_count = primitive("listed_index", [m, z, t], INT), primitive("listed_count", [m, z], INT)
drawn_index, drawn_count = primitive("drawn_index", [m, z, seed, t], INT), primitive("drawn_count", [z, epsilon], INT)

_NUMBER, _SPEND = function([u], TRUE, point_number(u)), function([d], TRUE, None)
_Z = ite(z >= 1, z, 1)
_IN = "matchoid.algorithms.coverage_kernel:"


def _first(count: Term, item: Value) -> Table:
    return Table(list, (t,), all_of(t >= 0, t < count), item, ordered=True)


def _coloring(family: Record, index: Term) -> Record:
    return Record(HashColoring, {"family": family, "index": index, "number": _NUMBER})


def _family(kind: type, z: Term = z) -> Record:
    return Record(kind, {"m": m, "z": z})


ASSUMED = [
    Contract("matchoid.algorithms.bounds:random_colorings", args=(z, epsilon), returns=drawn_count(z, epsilon)),
    Contract(
        "matchoid.algorithms.hashing:IndependentFamily.draw",
        args=(_family(IndependentFamily), seed, t),
        returns=drawn_index(m, z, seed, t),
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
        args=(_coloring(Record(PerfectFamily, {"color": function([n, d], TRUE, hashed(n, d))}), n), u),
        returns=hashed(n, point_number(u)),
    ),
    Contract(
        f"{_IN}randomized_colorings",
        args=(m, _NUMBER, z, epsilon, seed),
        returns=_first(drawn_count(z, epsilon), _coloring(_family(IndependentFamily, _Z), drawn_index(m, _Z, seed, t))),
    ),
    Contract(
        f"{_IN}deterministic_colorings",
        args=(m, _NUMBER, z, _SPEND),
        returns=_first(listed_count(m, _Z), _coloring(_family(PerfectFamily, _Z), listed_index(m, _Z, t))),
    ),
]
