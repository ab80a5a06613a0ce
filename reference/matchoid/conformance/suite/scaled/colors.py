"""Many colors, large sets of colors, and many sets R_C in use, for Algorithm 4."""

from itertools import combinations, islice

from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.scaled.points import shadowed


def _high_color(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    """The last color is lost if its highest bit is cut, or if all the high colors are taken for one, or for none."""
    builder, last = shadowed(z, [0, 1], 2), color_count(z) - 1
    builder.colors = {0: last // 2, 1: rng.between(last // 2 + 1, last - 1), 2: last}
    return builder


def _all_colors(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    """One element has z colors. On any fewer of them, another beats it."""
    builder = CaseBuilder(z)
    crowd, colors = builder.vertex(), rng.some(range(color_count(z)), z)
    heavier = [builder.point(101, c) for c in colors]
    for points in combinations(heavier, z - 1):
        builder.add([crowd], points=points)
    builder.add([crowd], points=[builder.point(100, c) for c in colors])
    return builder


def _many_kept(task: str, count: int, rng: PortableRandom) -> CaseBuilder:
    """So many elements are each the first for their set of colors. The last and lightest one is needed."""
    builder = CaseBuilder(z := 8 if count < 128 else 16)
    crowd, apart, (own, *others) = builder.vertex(), builder.vertex(), rng.shuffled(range(z))
    heavy = [builder.point(100 + c, c) for c in others]
    for points in islice((points for size in range(1, z) for points in combinations(heavy, size)), count):
        builder.add([crowd], points=points)
    builder.add([apart], points=heavy[:7])
    for p in heavy[7:]:
        builder.add([builder.vertex()], points=[p])
    builder.add([crowd], points=[builder.point(1, own)])
    return builder


def _many_sets(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    """An element with z − 1 colors opens 2^(z−1) sets. Then b needs one more."""
    builder = CaseBuilder(z)
    crowd, (own, *others) = builder.vertex(), rng.some(range(color_count(z)), z)
    heavy = [builder.point(100 + c, c) for c in others]
    builder.add([crowd], points=heavy[:1])
    builder.add(points=heavy)
    builder.add([crowd], points=[builder.point(1, own)])
    return builder


KINDS = (
    Scaled(
        "high-color",
        "limits",
        "a set of colors, or a color, in too few bits",
        _high_color,
        {"color-coding": Reach((8, 9), (16,), 67_000)},
        least=3,
    ),
    Scaled(
        "all-colors",
        "limits",
        "a limit on the size of a set C of colors",
        _all_colors,
        {"color-coding": Reach((6, 8), (9, 12), 20)},
    ),
    Scaled(
        "kept",
        "limits",
        "room for only so many kept elements, or so many sets of colors",
        _many_kept,
        {"color-coding": Reach((70,), (260, 520), 17_000)},
    ),
    Scaled(
        "color-sets",
        "limits",
        "room for only so many sets of colors",
        _many_sets,
        {"color-coding": Reach((14,), (), 21)},
        least=3,
    ),
)
