"""The checker of certificates, on every small proof, right or wrong."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from typing import Any

from matchoid.certificates.problem import Problem
from matchoid.certificates.proof import AtMostK, AtMostZ, Branch, Cover, Leaf, Node, Proof, Rank, Rule, Sum
from matchoid.exhaustive.matroids import unlabelled_matroids
from matchoid.model.coverage import Coverage
from matchoid.model.elements import subsets
from matchoid.model.families import UniformMatroid
from matchoid.model.matchoid import matchoid_of
from proofs.exhaustive.domains import Listed, family, on_parts, parts
from proofs.exhaustive.sweep import Cases, Sweep

TRIANGLE = matchoid_of({i: UniformMatroid({0, 1, 2} - {i}, 1) for i in range(3)})
STARS: list[Rule[int]] = [Rank(i, [(i + 1) % 3], dict.fromkeys({0, 1, 2} - {i}, 1)) for i in range(3)]


def rank_rows(P: Problem[int]) -> Iterator[tuple[Any, ...]]:
    for values, basis in product(product((None, 0, 1, 2), repeat=len(P.X)), parts(P.X)):
        coefficients = {e: c for e, c in zip(P.X, values, strict=True) if c is not None}
        yield P, Proof(1, [Rank(0, basis, coefficients)], [Leaf([(0, 1)])])


def sums(P: Problem[int]) -> Iterator[tuple[Any, ...]]:
    first: list[Rule[int]] = [*STARS, AtMostK()] if P.coverage is None else [Cover(0), Cover(1), AtMostK(), AtMostZ()]
    for ms, d, m, divisor in product(product(range(3), repeat=4), (1, 2, 3), (1, 3), (1, 2)):
        yield P, Proof(1, [*first, Sum(list(enumerate(ms)), d)], [Leaf([(4, m)], divisor)])


def trees(P: Problem[int]) -> Iterator[tuple[Any, ...]]:
    nodes: Sequence[Node[int]] = [Branch(0), Branch(1), Leaf([]), Leaf([(2, 3)])]
    for unit, length in product((Fraction(1), Fraction(2, 3)), range(6)):
        yield from ((P, Proof(unit, STARS, tree)) for tree in product(nodes, repeat=length))


def sweeps(deep: bool) -> list[Sweep[Problem[int]]]:
    n = 5 if deep else 4
    matroids = family(
        f"every matroid on any part of 3 elements, and on {n} up to isomorphism, with weights 1, 2, ...",
        60 if deep else 4,
        lambda: [*((3, m) for m in on_parts(3, loops=True)), *((n, Listed(m)) for m in unlabelled_matroids(n))],
        lambda seed: [Problem(matchoid_of({0: seed[1]}), range(seed[0]), lambda e: e + 1)],
    )
    weights = (-1, Fraction(1, 2), 3)
    triangles = family(
        "the matchings of a triangle at k = 1, with all weights in {-1, 1/2, 3}",
        6,
        lambda: product(weights, repeat=3),
        lambda w: [Problem(TRIANGLE, range(3), w.__getitem__, 1)],
    )
    covers = family(
        "a set that covers two points, of weights 1/2 and 3, beside any other, at k and z in {1, 2}",
        4,
        lambda: product(subsets((0, 1)), (1, 2), (1, 2)),
        lambda seed: [
            Problem(
                matchoid_of({}),
                range(2),
                int,
                seed[1],
                Coverage({0: (0, 1), 1: seed[0]}, {0: weights[1], 1: 3}),
                seed[2],
            )
        ],
    )
    texts = (
        "every rank row with any basis and coefficients up to 2",
        "every sum of the four first rows with multipliers up to 2 and divisors up to 3, as the one row of a leaf",
        "every list of up to 5 branches and leaves of two kinds each, with the units 1 and 2/3",
    )
    return [
        Sweep("rank rows", [matroids], {"certificate-rules": Cases(texts[0], rank_rows)}),
        Sweep("sums", [triangles, covers], {"certificate-rules": Cases(texts[1], sums)}),
        Sweep("trees", [triangles], {"certificate-rules": Cases(texts[2], trees)}),
    ]
