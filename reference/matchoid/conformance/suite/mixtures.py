"""Random matchoids of six families, crowded enough that most elements can go."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from matchoid.conformance.suite.builder import CaseBuilder, Item
from matchoid.conformance.suite.kinds import LINEAR, Drawn
from matchoid.conformance.suite.randomness import PortableRandom

FAMILIES = ("uniform", "partition", "laminar", "graphic", "linear", "transversal")


def impose(
    builder: CaseBuilder, members: Sequence[Item], family: str, rng: PortableRandom, rank: int | None = None
) -> None:
    """Put the members in a new matroid that has no loop and about this rank."""
    rank = rank or rng.between(1, max(2, min(builder.size, 4) + 1))
    settings: dict[str, dict[str, Any]] = {
        "uniform": {"rank": rank},
        "partition": {"capacities": {"g0": rng.between(1, 2)}},
        "laminar": {"capacities": {"g0": max(rank - 1, 1), "g1": 1, "inner": rng.between(1, 2)}},
        "linear": {"field": rng.pick([2, 3, "Q"])},
    }
    i = builder.matroid(family, **settings.get(family, {}))
    for e in members:
        e.roles[i] = _role(family, rank, rng)


def _role(family: str, rank: int, rng: PortableRandom) -> object:
    names, one = [f"g{j}" for j in range(rank + 1)], rng.between(0, rank - 1)
    match family:
        case "partition":
            return names[one]
        case "laminar":
            return rng.pick([["g0"], ["g0", "inner"], ["g1"]])
        case "graphic":
            return rng.some(names, 2)
        case "linear":
            return [1 if j == one else rng.pick([0, 0, 1, 2]) for j in range(rank)]
        case "transversal":
            return rng.some(names, rng.between(1, 2))
    return True


def mixture(task: str, rng: PortableRandom, n: int, ell: int, size: int, *, uneven: bool = False) -> CaseBuilder:
    """n elements of distinct weights, each in ℓ matroids, or in 1 to ℓ if uneven, and listed in any order."""
    builder = CaseBuilder(size)
    for weight in rng.some(range(1, 4 * n + 9), n):
        builder.add(weight=weight if task in LINEAR else 1)
    count = ell + rng.pick([0, 0, 1, 2])
    homes = {e: rng.some(range(count), rng.between(1, ell) if uneven else ell) for e in builder.items}
    families = FAMILIES[:2] if rng.chance(0.35) else FAMILIES  # some for solvers that know only the simplest
    for i in range(count):
        impose(builder, [e for e in builder.items if i in homes[e]], rng.pick(families), rng)
    for e in builder.items:
        e.roles = {i: e.roles[i] for i in homes[e]}
    if task not in LINEAR:
        points = [builder.point(weight) for weight in rng.some(range(1, 60), size + rng.between(0, 4))]
        largest = max(size - 1, 1) if task == "oracle-coverage" else min(size + 1, 3)
        for e in builder.items:
            e.points = rng.some(points, rng.between(1, largest))
    if task == "max-coverage":
        builder.cap = rng.pick([None, None, 1, 2, 3])
    return builder.reorder(rng).sometimes_randomized(task, rng)


def modest(task: str, rng: PortableRandom, *, uneven: bool = False) -> CaseBuilder:
    """A mixture at sizes where a literal implementation of the task is quick."""
    if task == "coverage-kernel":
        return mixture(task, rng, rng.between(4, 7), rng.between(1, 2), rng.pick([1, 2, 2]), uneven=uneven)
    if task in LINEAR:
        ell, k = rng.pick(
            [(1, 2), (1, 3), (1, 4), (2, 1), (2, 2), (2, 2), (2, 3), (2, 3), (2, 4), (3, 2), (3, 2), (3, 3)]
        )
    else:
        ell, k = rng.pick(
            [(1, 1), (1, 2), (1, 3), (1, 4), (2, 2), (2, 3), (3, 2), (1, 3 + 3 * (task == "max-coverage"))]
        )
    return mixture(task, rng, rng.between(6, 12 if task != "repset" else 16), ell, k, uneven=uneven)


def _crowd(task: str, rng: PortableRandom) -> CaseBuilder:
    """Far more elements than the kernel may keep."""
    if task == "coverage-kernel":
        z = rng.pick([1, 1, 1, 2])
        builder = mixture(task, rng, 30 if z == 1 else 100, 1, z)
        builder.epsilon, builder.runs = Fraction(4, 5), 104
    elif task in LINEAR:
        ell, k = rng.pick([(1, 1), (1, 2), (1, 3), (2, 1), (2, 2), (2, 2), (3, 2), (2, 3)])
        n = {"repset": 240 if k < 3 else 100, "streaming-repset": 70, "max-weight": 40}[task]
        return mixture(task, rng, n, ell, min(k, 2) if task == "max-weight" else k)
    else:
        builder = mixture(task, rng, 40 if task == "max-coverage" else 70, 1, rng.pick([1, 2, 2, 2]))
    if rng.chance(0.7):  # no two sets alike, so that dropping repeats is not enough
        for e, weight in zip(builder.items, rng.shuffled(range(100, 100 + len(builder.items))), strict=True):
            e.points = [builder.point(weight)]
    return builder


def _counts(linear: int, coverage: int, kernel: int) -> dict[str, int]:
    others = dict.fromkeys(("oracle-coverage", "color-coding", "max-coverage"), coverage)
    return dict.fromkeys(LINEAR, linear) | others | {"coverage-kernel": kernel}


KINDS = (
    Drawn(
        "mixture",
        "random",
        "any mistake that matroids of different families show together",
        modest,
        _counts(150, 50, 12),
    ),
    Drawn(
        "uneven",
        "random",
        "the assumption that every element is in ℓ matroids, or that all list them alike",
        lambda task, rng: modest(task, rng, uneven=True),
        _counts(80, 20, 4),
    ),
    Drawn("crowd", "crowd", "keeping or asking more than the theorem's bounds allow", _crowd, _counts(16, 8, 6)),
)
