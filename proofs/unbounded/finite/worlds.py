"""Real matchoids on four elements, as interpretations of the primitive symbols.

Each has at most two matroids, counting the free one of erratum 2. Variables range over every atom and set, every path
of Guess, every stream in arrival order, every node that a run with z ≤ 3 can reach, the integers from −1 to 3, and a
few reals and tables. Among these are the fields of 2 and 4 elements, and a pairwise independent family.
"""

from collections.abc import Collection, Iterable, Mapping
from functools import cache, partial, reduce
from itertools import compress, product
from math import exp, log
from operator import xor
from random import Random
from typing import Any

from matchoid import GraphicMatroid, Instance, PartitionMatroid, UniformMatroid
from matchoid.algorithms.binary_field import multiply
from matchoid.exhaustive.matroids import matroids_on_subsets
from matchoid.model import matroid
from matchoid.model.elements import subsets
from matchoid.model.matchoid import FREE
from proofs.unbounded.finite.evaluation import Function, Interpretation
from proofs.unbounded.finite.reals import Real
from proofs.unbounded.logic.language import ATOM, COLORING, FAMILY, LIST, NODE, SET, STORE, WEIGHTS
from proofs.unbounded.logic.terms import INT, REAL, Sort, Symbol
from proofs.unbounded.statements import axioms
from proofs.unbounded.statements.certificates import COEFFICIENTS
from proofs.unbounded.statements.letters import COLORINGS, CURVE, OPERATION, SCORE, SPELLING

ATOMS = range(4)


def as_set(members: Collection[int]) -> tuple[bool, ...]:
    return tuple(x in members for x in ATOMS)


def members(A: Iterable[bool]) -> tuple[int, ...]:
    return tuple(compress(ATOMS, A))


def as_list(atoms: Iterable[int]) -> Any:
    start: tuple[Any, ...] = ("nil",)
    return reduce(lambda s, a: ("append", s, a), atoms, start)


def _nodes() -> list[Any]:
    """The trees for the sizes 1 and 2, each as deep as its size."""

    def children(nodes: list[Any]) -> list[Any]:
        return [("child", nu, r, c) for nu in nodes for r, c in product(ATOMS, ATOMS)]

    roots = [("root", 1), ("root", 2)]
    return [*roots, *children(roots), *children(children(roots[1:]))]


def _store(nu: Any, t: int) -> tuple[bool, ...]:
    """A root that holds 0, and its child that holds 1."""
    return as_set([e for e, home in enumerate([("root", 2), ("child", ("root", 2), 0, 1)]) if (nu, t) == (home, 1)])


_COLORINGS = [(0, 1, 0, 1), (0, 1, 2, 3), (0, 0, 0, 1)]
_BITS = list(product((0, 1), repeat=2))
_PATHS = [p for n in range(len(ATOMS) + 1) for p in product((0, 1), repeat=n)]
_PARTS = [(), (0,), (1,), (2,), (0, 1)]
DOMAINS: Mapping[Sort, list[Any]] = {
    ATOM: list(ATOMS),
    SET: [as_set(A) for A in subsets(ATOMS)],
    LIST: [as_list(s) for s in sorted({*_PATHS, *subsets(ATOMS)}, key=lambda s: (len(s), s))],
    NODE: _nodes(),
    INT: list(range(-1, 4)),
    WEIGHTS: [(4, 3, 2, 1), (1, 1, 1, 1), (0, 5, 2, 5), (2, -1, 3, 0)],
    FAMILY: [(as_set(A), as_set(B), as_set(()), as_set(())) for A in _PARTS for B in _PARTS],
    COEFFICIENTS: [(1, 1, 0, 0), (0, 0, 0, 0), (1, 1, 1, 1), (0, 1, 0, -1), (2, 1, 0, 0)],
    COLORING: list(dict.fromkeys([*_COLORINGS, *product((0, 1), repeat=4), *((c,) * 4 for c in ATOMS)])),
    STORE: [_store],
    REAL: [Real(x) for x in (0, 1, -1, 0.5, log(2), 2)],
    CURVE: [lambda x: Real(exp(x))],
    SCORE: [sum, lambda A: int(not any(A)), lambda A: 0],
    COLORINGS: [tuple((b, a ^ b, a, b) for a, b in _BITS), tuple((c,) * 4 for c in ATOMS)],
    OPERATION: [xor, partial(multiply, 2)],
    SPELLING: [tuple(map(as_list, _BITS)), tuple(as_list([a]) for a in ATOMS)],
}


def interpret(instance: Instance[int], overrides: Mapping[Symbol, Function] | None = None) -> Interpretation:
    """The matroids are numbered from 0, and the free matroid of erratum 2 comes after them."""
    M = instance.matchoid
    index = {i: FREE if i == len(instance.matroids) else i for i in ATOMS}

    def rank(i: int, A: tuple[bool, ...]) -> int:
        part = M.part(index[i], members(A))
        return matroid.rank(instance.matroids[i], part) if i in instance.matroids else len(part)

    meanings: dict[Symbol, Function] = {
        axioms.card: sum,
        axioms.total: lambda f, A: sum(compress(f, A)),
        axioms.rank: rank,
        axioms.homes: lambda e: tuple(index[i] in M.matroids_of(e) for i in ATOMS),
        axioms.most_homes: lambda: M.ell,
        axioms.arrival: instance.elements.index,
        axioms.points: lambda e: as_set(instance.coverage.covered([e])),  # type: ignore[arg-type]
    }
    return Interpretation({**meanings, **(overrides or {})}, DOMAINS)


def _blocks(*blocks: Iterable[int]) -> PartitionMatroid[int]:
    return PartitionMatroid({e: number for number, block in enumerate(blocks) for e in block})


def _instance(matroids: list[matroid.Matroid[int]], *points: tuple[int, ...]) -> Instance[int]:
    return Instance(ATOMS, matroids, points=dict(enumerate(points)))


INSTANCES = (
    _instance([_blocks((0, 1), (2, 3)), _blocks((0, 2), (1, 3))], (0, 1), (1, 2), (1, 3), (0, 1)),  # a 4-cycle
    _instance([_blocks((0, 1, 2), (3,))], (0,), (1,), (2,), (3,)),  # Algorithm 3 discards 2
    _instance([GraphicMatroid({0: (0, 1), 1: (1, 1), 2: (1, 2)})], (0, 1), (2,), (1, 2, 3), ()),  # a loop; 3 is free
    _instance([UniformMatroid(ATOMS, 3), UniformMatroid(ATOMS, 1)], (0,), (0,), (1, 2), (3,)),
    _instance([UniformMatroid(ATOMS, 3)], (0, 1), (0, 2), (0, 2), (3,)),
    _instance([_blocks((0, 2), (1, 3)), _blocks((1, 2), (0,), (3,))], (0,), (1, 2), (2, 3), (1,)),  # a path
)


DEEP = _instance([UniformMatroid(ATOMS, 3), UniformMatroid(ATOMS, 3)], (0,), (0, 1), (2,), (1, 3))
"""ℓ = 2, and for k = 3 Guess picks the lightest element only at depth 3."""


def seeded_instances() -> list[Instance[int]]:
    """Forty instances whose elements mostly cover two points, so that they meet in many ways."""
    random = Random(1)
    matroids: list[matroid.Matroid[int]] = [UniformMatroid(ATOMS, 3), UniformMatroid(ATOMS, 1), _blocks((0, 1), (2, 3))]

    def points() -> tuple[int, ...]:
        return tuple(sorted(random.sample(ATOMS, random.choice([2, 2, 2, 1]))))

    return [_instance([random.choice(matroids)], *(points() for _ in ATOMS)) for _ in range(40)]


def one_matroid_instances() -> list[Instance[int]]:
    """Every matroid on any part of the atoms."""
    return [_instance([M], (0,), (0, 1), (2,), (1,)) for M in matroids_on_subsets(len(ATOMS))]


@cache
def worlds() -> list[Interpretation]:
    return [interpret(instance) for instance in INSTANCES]
