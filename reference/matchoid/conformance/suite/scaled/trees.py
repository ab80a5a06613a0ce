"""Trees of Algorithm 3 with many sets in a node, many levels, many children, and large elements."""

from itertools import islice

from matchoid.conformance.suite.builder import CaseBuilder, Item
from matchoid.conformance.suite.kinds import Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.sunflowers import hidden_overlap, one_set
from matchoid.model.elements import subsets


def _children(task: str, count: int, rng: PortableRandom) -> CaseBuilder:
    """So many children of one element come before that of b. Each wastes the point of the base.

    The last two come z times, and so fill whichever node takes them in.
    """
    builder = CaseBuilder(z := (count - 1).bit_length() + 2)
    crowd, (wasted, *rest) = builder.vertex(), (builder.point() for _ in range(z - 1))
    cores = [(wasted, *core) for core in islice(subsets(rest), count)]
    for core in [(wasted, *rest), *cores[:-2], *cores[-2:] * z, rest[:1]]:
        builder.add([crowd], points=[*core, *(builder.point() for _ in range(z - 1 - len(core)))])
    builder.add([builder.vertex()], points=[wasted])
    return builder


def _many_stored(task: str, count: int, rng: PortableRandom) -> CaseBuilder:
    """So many elements of too few points make a tree with a node for every two. Then b needs new nodes in another."""
    size = count.bit_length() + 1
    builder = hidden_overlap(size, 1, 1, 0, rng)
    crowd, paths = builder.items[0].roles, {0: list[int]()}
    for j in range(1, count + 1):
        paths[j] = [*paths[(j - 1) // 2], builder.point()]
    del paths[0]
    builder.items[:0] = [
        Item(crowd, points=[*path, *(builder.point() for _ in range(size - len(path)))]) for path in paths.values()
    ]
    return builder


def _near_sizes(task: str, size: int, rng: PortableRandom) -> CaseBuilder:
    """The z petals of a sunflower fill a node of their tree. b has the same core, and one point more than they have."""
    builder = CaseBuilder(z := size + 2)
    crowd, core = builder.vertex(), [builder.point() for _ in range(size - 1)]
    for petal in [*[1] * (z + 1), 2]:
        builder.add([crowd], points=[*core, *(builder.point() for _ in range(petal))])
    builder.add([builder.vertex()], points=[builder.point()])
    return builder


def _oracle(default: tuple[int, ...], large: int, most: int, share: float = 1) -> dict[str, Reach]:
    return {"oracle-coverage": Reach(default, (large,), most, share)}


KINDS = (
    Scaled(
        "last-set",
        "limits",
        "room for only so many sets in a node",
        lambda task, z, rng: one_set(z, 1, z - 1, rng),
        _oracle((9, 65), 130, 2100),
    ),
    Scaled(
        "last-overlap",
        "limits",
        "FindNode scanning only so many elements of a node",
        lambda task, leaders, rng: hidden_overlap(0, 1, leaders, leaders - 1, rng),
        _oracle((9, 33), 66, 1050),
    ),
    Scaled(
        "levels",
        "limits",
        "room for only so many levels in a tree",
        lambda task, depth, rng: hidden_overlap(depth, 1, 1, 0, rng),
        _oracle((9, 17), 66, 1050),
    ),
    Scaled(
        "near-sizes",
        "limits",
        "large elements of different sizes in one tree",
        _near_sizes,
        _oracle((17,), 260, 1050, 1.5),
    ),
    Scaled("children", "limits", "room for only so many children of an element", _children, _oracle((18,), 132, 4200)),
    Scaled(
        "stored",
        "limits",
        "room for only so many elements or nodes in all the trees",
        _many_stored,
        _oracle((70,), 1030, 67_000, 1.5),
    ),
    Scaled(
        "high-value",
        "limits",
        "room for only so many trees, or a value f(e) in a byte",
        lambda task, z, rng: one_set(z, z - 2, 2, rng),
        {"oracle-coverage": Reach((12, 20, 36, 68, 260), (), 67_000, 0.5)},
        least=3,
    ),
)
