"""Section 5, and the fact about smaller parameters. Here `Setting.k` is z, and point p weighs 2^p."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import product
from typing import Any

from matchoid.algorithms.color_coding import color_count, color_rep_sets
from matchoid.algorithms.coverage_kernel import offline_coverage_kernel
from matchoid.claims.coverage_kernels import colorings_for
from matchoid.claims.setting import Setting
from matchoid.exhaustive.optima import feasible_sets
from matchoid.model.coverage import Coverage
from matchoid.model.elements import subsets
from matchoid.model.families import PartitionMatroid
from matchoid.model.instance import Instance
from proofs.exhaustive.domains import Sets, family, multisets, parts
from proofs.exhaustive.memo import quick_setting
from proofs.exhaustive.sweep import Cases, Family, Sweep


def colorings(m: int, colors: int) -> Iterator[Callable[[Any], int]]:
    """Every coloring up to renaming the colors, which only renames the sets C: each new color is the least unused."""
    tables = product(range(colors), repeat=m)
    return (h.__getitem__ for h in tables if all(h[p] <= max(h[:p], default=-1) + 1 for p in range(m)))


def solutions(s: Setting[int]) -> Iterator[tuple[Any, ...]]:
    c: Any = s.instance.coverage
    for h in colorings(len(c.point_weights), color_count(s.k)):
        R = color_rep_sets(s.M, c, s.k, h, s.X)
        for O in map(frozenset, feasible_sets(s.M, s.X)):
            yield s.instance, s.k, h, R, O, frozenset(c.heaviest(O, s.k))


def smaller(s: Setting[int]) -> Iterator[tuple[Any, ...]]:
    perfect = colorings_for(s.instance, s.k, None, 0)
    return ((s.instance, s.k, perfect, y, cap) for y in range(1, s.k + 1) for cap in range(1, y + 1))


KERNELS: Cases[Setting[int]] = Cases(
    "the perfect family, and the random one for ε = 9/10 and seed 0 only",
    lambda s: ((s.instance, s.k, epsilon, 0) for epsilon in (None, Fraction(9, 10))),
)
CLAIMS: dict[str, Cases[Setting[int]]] = {
    "lemma-5.1": Cases(
        "every coloring up to renaming colors; R_C = RepSet(X_C); every O, with its z heaviest points as Z", solutions
    ),
    "theorem-5.2": KERNELS,
    "theorem-5.3": KERNELS,
    "smaller-parameters": Cases("the perfect family, and every 1 ≤ cap ≤ y ≤ z", smaller),
}


def discards(s: Setting[int]) -> bool:
    """Whether an element is dropped under all the colorings of the perfect family. No set is empty, or a loop."""
    perfect = colorings_for(s.instance, s.k, None, 0)
    return len(offline_coverage_kernel(s.M, s.instance.coverage, s.k, perfect, s.X)) < len(s.X)


def systems(z: int, m: int, sizes: Sequence[int], blocks: Sequence[str], seconds: float) -> Family[Setting[int]]:
    """A matchoid is written as the block of each element in each partition matroid, such as `aabb+abab`."""
    n = len(blocks[0].partition("+")[0])

    def build(seed: tuple[Sets, str]) -> list[Setting[int]]:
        matroids = [PartitionMatroid(dict(enumerate(word))) for word in seed[1].split("+")]
        weights = {p: 2**p for p in range(m)}
        return [quick_setting(Instance(range(n), matroids, points=dict(enumerate(seed[0])), point_weights=weights), z)]

    text = (
        f"z = {z}: every multiset of {n} sets of {min(sizes)} to {max(sizes)} out of {m} points weighing 1, 2, 4, ..., "
        "arriving in one order (by size, then by points), "
        f"under the partition matchoids that take one element a block, with the blocks {', '.join(blocks)}"
    )
    return family(text, seconds, lambda: product(multisets(n, m, sizes), blocks), build)


def gains(c: Coverage[int]) -> Iterator[tuple[Any, ...]]:
    for h, C, D in product(colorings(len(c.point_weights), 2), parts(range(2)), parts(range(2))):
        yield c, h, C, frozenset({0}), D, 1


def sweeps(deep: bool) -> list[Sweep[Setting[int]] | Sweep[Coverage[int]]]:
    kernels = [
        systems(1, 3, [1, 2], ["aab"], 1),
        systems(2, 3, [1, 2, 3], ["aaaa", "aaab", "aabb", "abab", "abcd", "aaab+abbb"], 17),
        systems(3, 4, [1, 2], ["aaab"], 22),
    ]
    if deep:
        kernels += [systems(2, 4, [1, 2, 3], ["aaaab", "ababa", "abcde", "aaabb+abbbb"], 1000)]
        kernels += [systems(3, 5, [1, 2], ["aaabb"], 2000)]
    m = 4 if deep else 3
    pairs = family(
        f"every P(A) and P(b) out of {m} points, with all weights in {{0, 1, 2}}",
        24**m / 5000,
        lambda: product(product(subsets(range(m)), repeat=2), product(range(3), repeat=m)),
        lambda seed: [Coverage(dict(enumerate(seed[0])), dict(enumerate(seed[1])))],
    )
    cases = Cases("A is one element; every coloring with 2 colors up to renaming them; every C and D", gains)
    return [Sweep("gains", [pairs], {"inequality-1": cases}), Sweep("colorings", kernels, CLAIMS, discards)]
