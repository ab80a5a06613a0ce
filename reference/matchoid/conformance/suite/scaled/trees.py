"""Trees of Algorithm 3 with many sets in a node, many levels, many children, and large elements."""

from itertools import islice
from math import isqrt

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.sunflowers import hidden_overlap, one_child, one_set
from matchoid.model.elements import subsets


def _children(task: str, count: int, rng: PortableRandom) -> CaseBuilder:
    """So many full children of one element come before that of b."""
    size = (count - 1).bit_length() + 1
    wasted = [(0, *core) for core in islice(subsets(range(1, size)), count)]
    return one_child(size, (1,), wasted, 0, rng)


def _many_stored(task: str, count: int, rng: PortableRandom) -> CaseBuilder:
    """So many elements of too few points fill the roots of all the trees, before the two that are needed."""
    builder = CaseBuilder(z := isqrt(count) + 5)
    crowd = builder.vertex()
    for size in [*(3 + j % (z - 5) for j in range(count)), z - 2]:
        builder.add([crowd], points=[builder.point() for _ in range(size)])
    builder.add([builder.vertex()], points=[builder.point(), builder.point()])
    return builder


def _oracle(default: tuple[int, ...], large: int, factor: int) -> dict[str, Reach]:
    return {"oracle-coverage": Reach(default, (large,), lambda size: factor * size * size)}


KINDS = (
    Scaled(
        "last-set",
        "limits",
        "room for only so many sets in a node",
        lambda task, z, rng: one_set(z, 1, z - 1, rng),
        _oracle((9, 65), 130, 4),
    ),
    Scaled(
        "last-overlap",
        "limits",
        "FindNode scanning only so many elements of a node",
        lambda task, leaders, rng: hidden_overlap(0, 1, leaders, leaders - 1, rng),
        _oracle((9, 33), 66, 12),
    ),
    Scaled(
        "levels",
        "limits",
        "room for only so many levels in a tree",
        lambda task, depth, rng: hidden_overlap(depth, 1, 1, 0, rng),
        _oracle((9, 17), 66, 20),
    ),
    Scaled("children", "limits", "room for only so many children of an element", _children, _oracle((9,), 132, 12)),
    Scaled(
        "stored",
        "limits",
        "room for only so many elements in all the trees",
        _many_stored,
        {"oracle-coverage": Reach((70,), (1030,), lambda count: 4 * count * isqrt(count))},
    ),
    Scaled(
        "high-value",
        "limits",
        "room for only so many trees, or a value f(e) in a byte",
        lambda task, z, rng: one_set(z, z - 2, 2, rng),
        {"oracle-coverage": Reach((12, 20, 36, 68, 260), (), lambda z: z * z // 8, most=520)},
        least=3,
    ),
)
