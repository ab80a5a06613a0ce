"""Instances for Theorem 5.2 whose optimum is lost unless a coloring separates chosen points."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import combinations

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import Drawn, Listed, Recipe
from matchoid.conformance.suite.randomness import PortableRandom


def copies(
    Z: Sequence[int], universe: int, epsilon: str | None, runs: int, rng: PortableRandom, times: int = 1
) -> CaseBuilder:
    """The optimum covers Z, one point an element. Each heavier point has z copies, which fill R_C for its color.

    A case with many seeds has free elements, since they cost no queries.
    """
    z = len(Z)
    builder = CaseBuilder(z, epsilon=None if epsilon is None else Fraction(epsilon), runs=runs, universe=universe)
    matroids = [builder.matroid("uniform", rank=z)] if runs <= 10 else []
    for weight, p in enumerate(rng.shuffled(Z), start=1):
        builder.point_weights[p] = weight
        for _ in range(times * z if weight > 1 else 1):
            builder.add(matroids, points=[p])
    builder.items.reverse()  # or the set for no colors would keep the light point, as one of the first
    return builder


def _facets(Z: Sequence[int], universe: int, epsilon: str | None, runs: int, rng: PortableRandom) -> CaseBuilder:
    """One element covers Z. Earlier ones that lack a point of it match it under any coloring that repeats a color."""
    builder = CaseBuilder(len(Z), epsilon=None if epsilon is None else Fraction(epsilon), runs=runs, universe=universe)
    crowd = builder.vertex()
    builder.point_weights = dict(zip(Z, rng.some(range(1, 20), len(Z)), strict=True))
    for points in [*combinations(Z, len(Z) - 1), Z]:
        builder.add([crowd], points=points)
    return builder


def _padded(epsilon: str | None, runs: int, rng: PortableRandom) -> CaseBuilder:
    """Two rivals have light points of every color. The one that is needed wins only on a part of its colors."""
    builder = CaseBuilder(2, epsilon=None if epsilon is None else Fraction(epsilon), runs=runs)
    crowd, apart, heavy = builder.vertex(), builder.vertex(), builder.point(9)
    padding = [builder.point(1 + j) for j in range(7)]
    for matroid, points in [(crowd, [heavy, *padding]), (crowd, [builder.point(8), *padding]), (apart, [heavy])]:
        builder.add([matroid], points=points)
    return builder


def _point_sets(task: str, deep: bool) -> Iterator[Recipe]:
    if task != "coverage-kernel":
        return
    sets: list[tuple[Sequence[int], int]] = [(Z, 6) for z in (2, 3) for Z in combinations(range(6), z)]
    sets += [((0, 4, 8), 9), ((1, 3, 7), 9), ((0, 1, 8), 9), ((0, 1, 2, 4), 5), ((0, 2, 3, 5), 6)]
    sets += [((0, 8), 9), ((0, 16), 17), ((1, 13), 17), ((0, 30), 33), ((0, 32), 33)]
    for j, (Z, universe) in enumerate(sets):
        label = f"m{universe}-{'-'.join(map(str, Z))}"
        if deep or len(Z) < 4:  # a right perfect family may be too large for the time limit at z = 4
            yield f"{label}-whole", partial(_facets, Z, universe, None, 1)
        if deep or (j % 3 == 0 and len(Z) < 4):
            yield f"{label}-spread", partial(copies, Z, universe, None, 1)
    for pair in combinations(range(32), 2) if deep else ():
        yield f"pair-{pair[0]}-{pair[1]}", partial(_facets, pair, 32, None, 1)
    yield "m257", partial(_facets, (0, 256), 257, None, 1)
    yield "m65537", partial(_facets, (0, 65536), 65537, "0.5", 34)
    yield "many-copies", partial(copies, (0, 1), 2, "0.1", 10, times=8)
    for j in range(3):
        yield f"padded{j}", partial(_padded, None, 1)
    yield "padded", partial(_padded, "0.5", 34)
    yield "three", partial(_facets, (2, 5, 11), 12, "0.1", 10)
    yield "four", partial(_facets, (1, 2, 7, 8), 9, "0.5", 34)
    for gap in (2, 3, 4, 5, 6, 8, 16, 64, 210, 256, 1024):
        yield f"gap{gap}", partial(copies, (1, 1 + gap), 2 + gap, "0.1", 10)
    yield "gaps4", partial(copies, (0, 4, 8), 9, "0.1", 10)
    yield "gaps16", partial(copies, (3, 19, 35), 40, "0.1", 10)


def _chances(task: str, deep: bool) -> Iterator[Recipe]:
    """Each ε is one at which some shortage of colorings loses far more often than it may."""
    trials = [
        (2, "0.01", 40),
        (2, "1e-12", 50),
        (3, "0.001", 16),
        (3, "0.05", 40),
        (4, "0.37", 50),
        (1, "0.95", 449),
    ]
    for z, epsilon, runs in trials + [(4, "0.14", 200), (4, "0.001", 30)] * deep if task == "coverage-kernel" else ():
        yield f"z{z}-{epsilon}", partial(copies, range(1, 3 * z, 3), 3 * z, epsilon, runs)


def _any_points(task: str, rng: PortableRandom) -> CaseBuilder:
    universe = rng.between(5, 12)
    return rng.pick([copies, _facets])(rng.some(range(universe), rng.pick([2, 2, 3])), universe, None, 1, rng)


KINDS = (
    Listed("points", "hashing", "a hash family that never separates some points", _point_sets),
    Listed("chance", "hashing", "too few random colorings, or colorings that are not independent", _chances),
    Drawn("perfect", "hashing", "a hash family that is not perfect", _any_points, {"coverage-kernel": 8}),
)
