"""Instances for Algorithm 3 in which one element b is needed, and decoys fill every node that it might wrongly enter.

Only b together with a *base* covers z points. The decoys and b share a matroid of rank 1, so each of a node's z sets
holds one of them, and z decoys fill it. A decoy is useless because it wastes a point on the base, or is smaller than b.
"""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import product

from matchoid.conformance.suite.builder import CaseBuilder, Item
from matchoid.conformance.suite.kinds import Drawn, Listed, Recipe
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.model.elements import subsets


class _SunflowerBuilder:
    """`own` are the points of b, and `taken` those of the base."""

    def __init__(self, z: int, size: int) -> None:
        self.builder, self.size = CaseBuilder(z), size
        self.crowd, self.apart = self.builder.vertex(), self.builder.vertex()
        self.own, self.taken = self.fresh(size), self.fresh(z - size)

    def fresh(self, count: int) -> list[int]:
        return [self.builder.point() for _ in range(count)]

    def flower(self, core: Iterable[int], petals: int = 1, size: int | None = None) -> list[Item]:
        """Decoys with this core, filled up with new points. One that would do as well as b is barred from the base."""
        core, size = list(dict.fromkeys(core)), self.size if size is None else size
        useful = size - len(set(core) & set(self.taken)) >= self.size
        matroids = [self.crowd, self.apart] if useful else [self.crowd]
        return [self.builder.add(matroids, points=core + self.fresh(size - len(core))) for _ in range(petals)]

    def plant_b(self) -> None:
        self.builder.add([self.crowd], points=self.own)

    def with_base(self) -> CaseBuilder:
        self.builder.add([self.apart], points=self.taken)
        return self.builder


def one_set(z: int, size: int, place: int, _: PortableRandom) -> CaseBuilder:
    flowers = _SunflowerBuilder(z, size)
    for j, p in enumerate([*flowers.taken, None]):
        if j == place:
            flowers.plant_b()
        if p is not None:
            flowers.flower([p])
    return flowers.with_base()


def _sets(task: str, deep: bool) -> Iterator[Recipe]:
    for z in range(2, 9 if deep else 7) if task == "oracle-coverage" else ():
        for size in range(1, min(z, 4)):
            for place in range(z - size + 1):
                yield f"z{z}-f{size}-set{place + 1}", partial(one_set, z, size, place)


def one_child(
    size: int, core: tuple[int, ...], others: list[tuple[int, ...]], depth: int, rng: PortableRandom
) -> CaseBuilder:
    """A parent r, with a full child for each of the `others`, and b meeting it in `core`. Place 0 of r is wasted.

    Each level of `depth` adds one point that they all share, and one ancestor.
    """
    flowers = _SunflowerBuilder(size + depth + 1, size + depth)
    shared, free = flowers.own[:depth], flowers.own[depth:]
    for level in range(depth):
        flowers.flower(shared[: level + 1])
    r = flowers.taken + [free.pop() if j in core else flowers.fresh(1)[0] for j in range(1, size)]
    flowers.flower(shared + r)
    for other in rng.shuffled(others):
        flowers.flower(shared + [r[j] for j in other], flowers.builder.size)
    flowers.plant_b()
    return flowers.with_base()


def _children(task: str, deep: bool) -> Iterator[Recipe]:
    for size, depth in [(2, 0), (3, 0), (2, 1), (3, 1), (2, 2)] + [(4, 0)] * deep if task == "oracle-coverage" else ():
        cores = list(subsets(range(1, size)))
        wasted = [(0, *core) for core in cores]
        for core, others in product(cores, [[other] for other in wasted] + [wasted] * (depth == 0)):
            label = "-".join("".join(map(str, places)) or "none" for places in [core, *others])
            yield f"f{size}-depth{depth}-{label}", partial(one_child, size, core, others, depth)


def hidden_overlap(depth: int, petal: int, leaders: int, which: int, _: PortableRandom) -> CaseBuilder:
    """In the node of b, a few decoys with petals of their own, and then many that overlap one of those."""
    flowers = _SunflowerBuilder(depth + petal + leaders, depth + petal)
    for level in range(depth):
        flowers.flower(flowers.own[: level + 1])
    for p in flowers.taken:
        flowers.flower([*flowers.own[:depth], p])
    flowers.flower([*flowers.own[:depth], flowers.taken[which]], flowers.builder.size)
    flowers.plant_b()
    return flowers.with_base()


def _overlaps(task: str, deep: bool) -> Iterator[Recipe]:
    for depth, petal, leaders in product(range(3), (1, 2), range(1, 5)) if task == "oracle-coverage" else ():
        for which in range(leaders) if deep or depth + petal + leaders <= 5 else ():
            label = f"depth{depth}-petal{petal}-set{which + 1}of{leaders}"
            yield label, partial(hidden_overlap, depth, petal, leaders, which)
    for j in (1, 2, 3) if task == "oracle-coverage" else ():
        yield f"depth{2 + j}", partial(hidden_overlap, 2 + j, 1, 1, 0)
        yield f"bystanders{j}", partial(_bystanders, j)


def _bystanders(leaders: int, _: PortableRandom) -> CaseBuilder:
    """The same at a root whose sets have begun with z elements of another matroid, of which the optimum takes one."""
    builder = hidden_overlap(0, 1, leaders, leaders - 1, _)
    builder.size += 1
    last, other = builder.items[-3], builder.vertex()
    builder.items[-2:-2] = [Item(last.roles, points=last.points)]
    builder.items[:0] = [Item({other: True}, points=[builder.point()]) for _ in range(builder.size)]
    return builder


def _repeats(distinct: int, _: PortableRandom) -> CaseBuilder:
    """The same few sets, more often than the trees have room for."""
    builder = CaseBuilder(2)
    crowd, points = builder.vertex(), [builder.point() for _ in range(distinct)]
    for j in range(60):
        builder.add([crowd], points=[points[j % distinct]])
    return builder


def _repeated(task: str, deep: bool) -> Iterator[Recipe]:
    for distinct in (1, 2, 60) if task == "oracle-coverage" else ():
        yield f"points{distinct}", partial(_repeats, distinct)


def _thicket(task: str, rng: PortableRandom) -> CaseBuilder:
    """Flowers of any size, on cores taken from b, from the base and from earlier decoys, before and after b."""
    z = rng.pick([3, 3, 4, 4, 5])
    flowers = _SunflowerBuilder(z, rng.between(2, z - 1))
    before, after = rng.between(1, 4), rng.pick([0, 0, 1, 2])
    for j in range(before + after):
        size = flowers.size if rng.chance(0.75) else rng.between(1, z - 1)
        source = rng.pick([flowers.own, *(e.points for e in flowers.builder.items[-6:])])
        core = rng.some(flowers.taken, rng.chance(0.8)) + rng.some(source, rng.between(0, size))
        flowers.flower(list(dict.fromkeys(core))[:size], rng.pick([1, 1, z, z]), size)
        if j + 1 == before:
            flowers.plant_b()
    builder = flowers.with_base()
    builder.items.insert(rng.pick([0, len(builder.items) - 1]), builder.items.pop())
    return builder


def _wrong_size(z: int, size: int, other: int, _: PortableRandom) -> CaseBuilder:
    flowers = _SunflowerBuilder(z, size)
    flowers.flower([], z + 1, other)
    flowers.plant_b()
    flowers.flower([], z, other)
    return flowers.with_base()


def _sizes(task: str, deep: bool) -> Iterator[Recipe]:
    for z in (3, 4, 5) if task == "oracle-coverage" else ():
        for size, other in product(range(1, z), range(z)):
            yield f"z{z}-f{size}-among{other}", partial(_wrong_size, z, size, other)


def _enough(task: str, rng: PortableRandom) -> CaseBuilder:
    """One element covers z points or more. A loop that does so too may come first."""
    builder = CaseBuilder(z := rng.between(1, 4))
    crowd, loops = builder.vertex(), builder.matroid("uniform", rank=0)
    sizes = [rng.between(min(1, z - 1), z - 1) for _ in range(rng.between(0, 2 * z))]
    for matroid, size in [(loops, z)] * rng.chance(0.4) + rng.shuffled(
        (crowd, size) for size in [*sizes, z + rng.chance(0.5)]
    ):
        builder.add([matroid], points=[builder.point() for _ in range(size)])
    return builder


KINDS = (
    Listed("set", "sunflower", "a node with fewer than z sets, or one of its sets missing from the result", _sets),
    Listed("child", "sunflower", "FindNode entering a child whose elements meet the parent otherwise", _children),
    Listed("size", "sunflower", "elements of different sizes in one tree, or a tree that is missing", _sizes),
    Listed("overlap", "sunflower", "FindNode missing an overlap, or not descending far enough", _overlaps),
    Listed("repeats", "crowd", "trees that grow without bound", _repeated),
    Drawn(
        "thicket", "sunflower", "any node that is not a sunflower, or an eviction", _thicket, {"oracle-coverage": 70}
    ),
    Drawn(
        "enough", "sunflower", "the early return for an element that covers z points", _enough, {"oracle-coverage": 24}
    ),
)
