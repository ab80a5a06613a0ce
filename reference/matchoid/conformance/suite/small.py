"""All small matroids, all pairs of them, and the classical ones."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import combinations_with_replacement

from matchoid.conformance.suite.builder import CaseBuilder, Item
from matchoid.conformance.suite.kinds import LINEAR, Drawn, Listed, Recipe
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.exhaustive.matroids import TableMatroid, labelled_matroids, unlabelled_matroids
from matchoid.model import named


def _impose(builder: CaseBuilder, members: Sequence[Item], bases: Iterable[Iterable[int]]) -> None:
    i = builder.matroid("explicit", bases=[[members[j] for j in basis] for basis in bases])
    for e in members:
        e.roles[i] = True


def _ranked(task: str, k: int, matroids: Sequence[TableMatroid], rng: PortableRandom) -> CaseBuilder:
    """Element 0 is the heaviest. Labelled matroids therefore come in every order of weight."""
    builder, n = CaseBuilder(k), len(matroids[0].elements)
    members = [builder.add(weight=n - j) for j in range(n)]
    for matroid in matroids:
        _impose(builder, members, matroid.bases())
    return builder.as_coverage(task).reorder(rng)


def _matroids(task: str, deep: bool) -> Iterator[Recipe]:
    if task == "coverage-kernel":
        return
    for n in range(1, 6 if deep else 5):
        for matroid in labelled_matroids(range(n)):
            for k in range(1, min(n, 3) + 1) if task in LINEAR else (2,):
                yield f"n{n}-{matroid.table:x}-k{k}", partial(_ranked, task, k, [matroid])
    for n in (6, 7) if deep else (6,):
        for matroid in unlabelled_matroids(n) if task in LINEAR else ():
            yield f"n{n}-{matroid.table:x}-k4", partial(_ranked, task, 4, [matroid])
    for matroid in unlabelled_matroids(5) if task in LINEAR else ():
        yield f"n5-{matroid.table:x}-k4", partial(_ranked, task, 4, [matroid])


def _pairs(task: str, deep: bool) -> Iterator[Recipe]:
    """Every pair on 3 elements, and every pair with no loop on 4."""
    for n in (3, 4) if task in LINEAR else ():
        matroids = [
            M for M in labelled_matroids(range(n)) if n == 3 or all(M.is_independent(frozenset({e})) for e in range(n))
        ]
        for pair in combinations_with_replacement(matroids, 2):
            for k in (2, 3) if deep else (2,):
                yield f"n{n}-{pair[0].table:x}-{pair[1].table:x}-k{k}", partial(_ranked, task, k, pair)


def _classical(task: str, rng: PortableRandom) -> CaseBuilder:
    make = rng.pick(
        [named.vamos, named.vamos, named.non_pappus, named.non_pappus, named.pappus, named.fano, named.non_fano]
    )
    bases = [sorted(ord(e) - ord("a") for e in basis) for basis in make().bases()]
    builder, n = CaseBuilder(len(bases[0]) - rng.chance(0.2)), 1 + max(map(max, bases))
    members = [builder.add(weight=weight) for weight in rng.shuffled(range(1, n + 1))]
    for _ in range(rng.between(1, 2)):
        _impose(builder, rng.shuffled(members), bases)
    return builder.as_coverage(task).reorder(rng)


KINDS = (
    Listed("matroid", "small", "any mistake that one matroid on a few elements can show", _matroids),
    Listed("pair", "small", "any mistake that two matroids on a few elements can show", _pairs),
    Drawn(
        "classical",
        "nonlinear",
        "reliance on a linear representation, which Vámos and non-Pappus lack",
        _classical,
        dict.fromkeys(LINEAR, 24) | {"oracle-coverage": 4, "color-coding": 6, "max-coverage": 8},
    ),
)
