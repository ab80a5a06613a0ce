"""Instances for Algorithm 4 in which one element b is needed, and only the set R_C of one C keeps it.

The optimum is b, which brings the colors C, and a *base* with heavy points of other colors. Decoys share a matroid of
rank 1 with b, and beat it under every other set of colors, or under a wrong w_C.
"""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import Drawn, Listed, Recipe
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.model.elements import subsets


def one_color_set(task: str, z: int, C: tuple[int, ...], rng: PortableRandom) -> CaseBuilder:
    builder = CaseBuilder(z)
    crowd, apart = builder.vertex(), builder.vertex()
    others = rng.some((c for c in range(color_count(z)) if c not in C), z - len(C))
    heavy = [builder.point(1000 + c, c) for c in others]

    def each(colors: tuple[int, ...], *weights: int) -> list[int]:
        return [builder.point(weight + c, c) for c in colors for weight in weights]

    lighter = [[], each(C, 0), each(C, 0, 10)]  # further points of the same colors, which must not count
    spare = [builder.point(20 + c, c) for c in rng.some(others, rng.between(0, len(others)))]
    builder.add([crowd], points=each(C, 200) + rng.pick(lighter) + spare)
    builder.add([crowd], points=each(C, 180) + heavy)  # wins where a color of the base takes part
    builder.add([crowd], points=each(C, 160, 170))  # wins if all points of a color are added up
    for smaller in combinations(C, len(C) - 1) if len(C) > 1 else ():
        builder.add([crowd], points=each(smaller, 210))
    if len(C) > 1:
        builder.add([crowd], points=each(C[:1], 250) + each(C[1:], 30))  # wins if only the heaviest point counts
    if heavy:
        builder.add([apart], points=heavy)
    builder.items = rng.shuffled(builder.items)
    return builder.sometimes_randomized(task, rng)


def _color_sets(task: str, deep: bool) -> Iterator[Recipe]:
    for z in (1, 2, 3, 4) if task == "color-coding" else ():
        for C in subsets(range(color_count(z)), z):
            for variant in range(8 if deep else 3) if C else ():
                yield f"z{z}-{''.join(map(str, C))}-{variant}", partial(one_color_set, task, z, C)


def _any_color_set(task: str, rng: PortableRandom) -> CaseBuilder:
    z = rng.pick({"color-coding": [5, 6], "coverage-kernel": [1, 2, 2], "max-coverage": [2, 3, 4]}[task])
    return one_color_set(task, z, tuple(rng.some(range(color_count(z)), rng.between(1, min(z, 4)))), rng)


def _tied_points(task: str, rng: PortableRandom) -> CaseBuilder:
    """The points of b are tied, so only a few choices of its heaviest are well-colored or fit beside the base."""
    builder = CaseBuilder(z := rng.between(2, 4))
    crowd, colors = builder.vertex(), rng.some(range(color_count(z)), z)
    heavy = [builder.point(99, c) for c in colors[: rng.between(0, z - 2)]]
    C = colors[len(heavy) :]
    for smaller in combinations(C, len(C) - 1):
        builder.add([crowd], points=[builder.point(11, c) for c in smaller])
    builder.add([crowd], points=heavy + [builder.point(9, c) for c in C])
    builder.add([crowd], points=[builder.point(10, c) for c in [*colors, *C[:1] * rng.pick([0, 6])]])
    builder.add([builder.vertex()], points=heavy or [builder.point(1, C[0])])
    return builder


def _split_base(task: str, rng: PortableRandom) -> CaseBuilder:
    """The base is z − |C| elements, and each blocks a rival of b. So R_C must reach that deep."""
    builder = CaseBuilder(z := rng.between(3, 5))
    crowd, colors, size = builder.vertex(), rng.some(range(color_count(z)), z), rng.between(2, z - 1)
    for c in colors[size:]:
        builder.add([vertex := builder.vertex()], points=[builder.point(1000 + c, c)])
        builder.add([vertex], points=[builder.point(205 + own, own) for own in colors[:size]])
    for smaller in combinations(colors[:size], size - 1):
        builder.add([crowd], points=[builder.point(220 + c, c) for c in smaller])
    builder.add([crowd], points=[builder.point(200 + c, c) for c in colors[:size]])
    return builder


def _few_points(task: str, rng: PortableRandom) -> CaseBuilder:
    """The best set has fewer than z points. Others have more, of little or no weight."""
    builder = CaseBuilder(z := rng.between(3, 4))
    crowd = builder.vertex()
    for _ in range(rng.between(3, 7)):
        colors = rng.some(range(4), rng.between(1, z - rng.chance(0.8)))
        builder.add([crowd], points=[builder.point(rng.between(0, 24 // len(colors) ** 2), c) for c in colors])
    return builder


KINDS = (
    Drawn("split-base", "coloring", "a smaller k for larger sets of colors", _split_base, {"color-coding": 12}),
    Drawn(
        "tied-points",
        "coloring",
        "points that are discarded before they are colored",
        _tied_points,
        {"color-coding": 30},
    ),
    Listed("color-set", "coloring", "a set C of colors that is left out, or a wrong weight w_C", _color_sets),
    Drawn(
        "palette",
        "coloring",
        "a wrong weight w_C, a point that is counted twice, or z colors in place of z̄",
        _any_color_set,
        {"color-coding": 12, "coverage-kernel": 14, "max-coverage": 30},
    ),
    Drawn(
        "few-points",
        "coloring",
        "solutions that cover fewer than z points",
        _few_points,
        {"color-coding": 24, "max-coverage": 20},
    ),
)
