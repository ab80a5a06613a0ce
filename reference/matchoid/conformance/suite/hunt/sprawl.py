"""Random matchoids in which every quantity is drawn over orders of magnitude, and every feature is on or off."""

from math import comb

from matchoid.algorithms.bounds import gamma
from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import LINEAR
from matchoid.conformance.suite.mixtures import FAMILIES, impose
from matchoid.conformance.suite.randomness import PortableRandom


def sprawl(task: str, work: int, rng: PortableRandom) -> CaseBuilder:
    """Of the sizes that the work pays for, the dearest of a few draws."""
    sizes = [(rng.magnitude(4, 2000), rng.magnitude(1, 5), rng.magnitude(1, 15)) for _ in range(rng.pick([3, 40]))]
    cheap = [size for size in sizes if _cost(task, *size) <= work]
    n, ell, size = max(cheap, key=lambda size: _cost(task, *size), default=(6, 1, 2))
    builder = CaseBuilder(size)
    for weight in _weights(n, task in LINEAR, rng):
        builder.add(weight=weight if task in LINEAR else 1)
    _constrain(builder, ell, rng)
    if task not in LINEAR:
        _cover(builder, task, rng)
    builder.reorder(rng)
    return builder.long_odds() if task == "coverage-kernel" and (size > 2 or n > 20 or rng.chance(0.5)) else builder


def _cost(task: str, n: int, ell: int, size: int) -> int:
    tree = gamma(ell, size)
    kept = min(tree, n)
    match task:
        case "repset":
            return tree * max(n, 50)
        case "streaming-repset":
            return tree * kept * n
        case "oracle-coverage":
            return tree * kept * n * size + 8 * n * min(n, tree << size)
        case "color-coding":
            return (tree * kept * n << min(size, 4)) + (n << color_count(size)) // 50
        case "coverage-kernel":
            return tree * kept * n * int(5**size)
    return sum(comb(n, j) for j in range(size + 1))


def _weights(count: int, signed: bool, rng: PortableRandom) -> list[int]:
    """Few or many values, far apart or close together, and perhaps of 0 or less."""
    spread = rng.magnitude(1, 500_000)
    low = rng.pick([1, 1, 0, 4 * spread // 5, 10**6 - spread, -spread // 2 * signed])
    choose = rng.pick([rng.between, rng.between, rng.magnitude])
    return [low + choose(0, spread) for _ in range(count)]


def _constrain(builder: CaseBuilder, ell: int, rng: PortableRandom) -> None:
    """A few matroids of any families on most elements, or many of a low rank on a few each, as in a hypergraph."""
    k, sparse = builder.size, rng.chance(0.4)
    count = ell * k + rng.magnitude(0, 2 * ell * k) if sparse else ell + rng.magnitude(0, 3)
    fewest = rng.pick([ell, ell, 1, 0])
    homes = {e: rng.some(range(count), rng.between(fewest, ell)) for e in builder.items}
    families = ["uniform"] if sparse and rng.chance(0.7) else rng.some(FAMILIES, rng.between(1, 3))
    for i in range(count):
        rank = rng.pick([1, 1, 1, 2]) if sparse else rng.between(max(k // 2, 1), k + 1)
        impose(builder, [e for e in builder.items if i in homes[e]], rng.pick(families), rng, rank)


def _cover(builder: CaseBuilder, task: str, rng: PortableRandom) -> None:
    if task == "max-coverage":
        m = rng.magnitude(4, 600)
        builder.cap, builder.size = builder.size, rng.pick([m, m, rng.magnitude(1, m), builder.size])
        largest = rng.between(1, max(2 * m // builder.cap, 1))
    else:
        m = builder.size + rng.magnitude(0, 4 if task == "oracle-coverage" else min(len(builder.items), 100))
        largest = rng.between(1, min(builder.size + (task != "oracle-coverage"), 4))
    points, fewest = list(map(builder.point, _weights(m, False, rng))), rng.pick([0, 1, 1, largest])
    for e in builder.items:
        e.points = list({rng.pick(points): None for _ in range(rng.between(fewest, largest))})
