"""Ties, loops, free elements, awkward numbers, awkward arrival orders and extreme parameters."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import partial

from matchoid.conformance.case import SHOWS_POINTS
from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import LINEAR, Drawn, Listed, Recipe
from matchoid.conformance.suite.mixtures import mixture, modest
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.model.numbers import Number, exact
from matchoid.solve.tasks import TASKS

_SCALES: Sequence[Callable[[int], Number]] = (
    lambda j: 2**31 - 4 + j,  # around the end of 32 bits
    lambda j: 2**53 + j,  # neighbors are the same double
    lambda j: 10**30 + j,  # past 64 bits
    lambda j: 10 ** (j % 3) * (9 - j // 3 % 9) + 10**7 * (j == 0),  # as text they sort otherwise
    lambda j: Fraction(j + 1, 100),  # all round to 0
    lambda j: 1 + Fraction(j, 10**20),  # all the same double
    lambda j: Fraction(j + 1, 10**15),  # all within a usual tolerance
    lambda j: Fraction(j + 1, 21),  # mostly sent as strings
)


def _reweigh(builder: CaseBuilder, task: str, weight: Callable[[int], Number], rng: PortableRandom) -> CaseBuilder:
    """Give the elements, or the points, the weights weight(0), weight(1), ... in a random order."""
    if task in LINEAR:
        for j, e in enumerate(rng.shuffled(builder.items)):
            e.weight = exact(weight(j), "a weight")
    else:
        builder.point_weights = {
            p: exact(weight(j), "a weight") for j, p in enumerate(rng.shuffled(builder.point_weights))
        }
    return builder


def _ties(task: str, rng: PortableRandom) -> CaseBuilder:
    low, levels = rng.pick([(1, 1), (1, 2), (0, 1), (0, 2), (0, 3), (5, 3)])
    return _reweigh(modest(task, rng), task, lambda j: low + j % levels, rng)


def _signs(task: str, rng: PortableRandom) -> CaseBuilder:
    top = rng.between(-2, 3)
    return _reweigh(modest(task, rng), task, lambda j: top - j, rng)


def _numbers(task: str, rng: PortableRandom) -> CaseBuilder:
    builder = mixture(task, rng, 8, 1 + (task in LINEAR), rng.between(1, 2))
    return _reweigh(builder, task, rng.pick(_SCALES), rng)


def _single_file(
    task: str, rng: PortableRandom, matroids: Callable[[CaseBuilder, int], list[int]], count: int
) -> CaseBuilder:
    """Elements that would beat all others, put in front of a plain instance that needs all its own elements."""
    builder = CaseBuilder(k := rng.between(1, 2 if task == "coverage-kernel" else 3))
    plain = builder.matroid("uniform", rank=k)
    for j in range(count * k if task == "oracle-coverage" else count):
        builder.add(matroids(builder, plain), 50 - j)
    for j in range(k):
        builder.add([plain], 9 - j)
    return builder.as_coverage(task).sometimes_randomized(task, rng)


def _loops(task: str, rng: PortableRandom) -> CaseBuilder:
    def homes(builder: CaseBuilder, plain: int) -> list[int]:
        loop = [builder.matroid("uniform", rank=0)]
        return rng.pick([loop, [plain, *loop]])

    if rng.chance(0.5):
        return _single_file(task, rng, homes, rng.between(1, 4))
    builder = modest(task, rng)
    void = builder.matroid("partition", capacities={"closed": 0})
    for e in rng.some(builder.items, len(builder.items) // 2):
        e.roles = dict(rng.shuffled([*list(e.roles.items())[1:], (void, rng.pick(["closed", "closed", "open"]))]))
    return builder


def _free(task: str, rng: PortableRandom) -> CaseBuilder:
    if rng.chance(0.4):
        builder = _single_file(task, rng, lambda builder, plain: [], rng.between(1, 5))
        for e in builder.items[-rng.between(0, 2) :]:
            e.roles = {}
        return builder
    builder = modest(task, rng)
    for e in rng.some(builder.items, rng.between(1, 4)):
        e.roles = {}
    return builder


def _lone_free(task: str, rng: PortableRandom) -> CaseBuilder:
    """The heaviest element is free, and the optimum needs every element."""
    builder = CaseBuilder(k := rng.between(2, 2 if task == "coverage-kernel" else 4))
    plain = builder.matroid("uniform", rank=k)
    for j in range(k):
        builder.add([plain] if j and rng.chance(0.6) else [], 9 - j)
    builder.as_coverage(task)
    builder.colors = dict(enumerate(range(k)))
    return builder.sometimes_randomized(task, rng)


def _empty_sets(task: str, rng: PortableRandom) -> CaseBuilder:
    builder = modest(task, rng)
    for e in builder.items[: rng.between(1, len(builder.items) - 1)]:
        e.points = []
    return builder


def _late_and_light(task: str, rng: PortableRandom) -> CaseBuilder:
    """A long run of heavy elements that all conflict, rising or falling, and one light element that is needed."""
    builder = CaseBuilder(k := rng.between(2, 3))
    hub, n = builder.vertex(), rng.between(12, 40)
    for weight in range(100, 100 + n)[:: rng.pick([1, -1])]:
        builder.add([hub, builder.vertex()] if k == 2 else [hub], weight)
    for weight in range(1, k):
        builder.add([builder.vertex()], weight)
    builder.items = builder.items[:: rng.pick([1, 1, -1])]
    return builder.as_coverage(task)


def _long_wait(task: str, n: int, rising: bool, _: PortableRandom) -> CaseBuilder:
    """The same, far longer, and with elements that only the oracle tells apart."""
    builder = CaseBuilder(2)
    blocks = builder.matroid("partition")
    for weight in range(10, 10 + n)[:: 1 if rising else -1]:
        builder.add({blocks: "heavy"}, weight)
    builder.add({blocks: "light"}, 1)
    return builder.as_coverage(task)


def _long_waits(task: str, deep: bool) -> Iterator[Recipe]:
    lengths = {"repset": (30, 1100), "streaming-repset": (30, 1100), "max-weight": (110,), "oracle-coverage": (110,)}
    for n in lengths.get(task, ()):
        for rising in (False, True):
            yield f"n{n}-{'rising' if rising else 'falling'}", partial(_long_wait, task, n, rising)


def _run_together(task: str, rng: PortableRandom) -> CaseBuilder:
    """The ids of two elements that fit together, written in a row, are the id of a loop."""
    builder = CaseBuilder(2)
    blocks = builder.matroid("partition", capacities={"closed": 0})
    for name, block, weight in [("12", "closed", 4), ("21", "closed", 3), ("1", "one", 2), ("2", "two", 1)]:
        builder.add({blocks: block}, weight).name = name
    return builder.as_coverage(task)


def _extreme(task: str, n: int, size: int, cap: int | None, rng: PortableRandom) -> CaseBuilder:
    builder = mixture(task, rng, n, 1 + (size < 9), size)
    builder.cap = cap
    return builder


def _edges(task: str, deep: bool) -> Iterator[Recipe]:
    for n, size in [(0, 1), (0, 2), (1, 1), (1, 2), (2, 1), (2, 3), (3, 4)] + [(5, 50)] * (task in LINEAR):
        if task != "coverage-kernel" or size < 4:
            yield f"n{n}-size{size}", partial(_extreme, task, n, size, None)
    if task == "max-weight":
        yield "n4-size0", partial(_extreme, task, 4, 0, None)
    if task == "max-coverage":
        yield "n4-size2-k0", partial(_extreme, task, 4, 2, 0)
        yield "n4-size2-k9", partial(_extreme, task, 4, 2, 9)
        yield "n5-size40", partial(_extreme, task, 5, 40, None)


def _counts(tasks: Sequence[str], count: int) -> dict[str, int]:
    return {task: count if task in LINEAR else count // (6 if task == "coverage-kernel" else 2) for task in tasks}


KINDS = (
    Listed("long", "order", "giving up on a long run of elements that are of no use", _long_waits),
    Drawn("names", "edge", "a cache whose keys run ids together", _run_together, dict.fromkeys(TASKS[:3], 1)),
    Listed("edge", "edge", "no elements, one element, and parameters beyond the size of the input", _edges),
    Drawn("ties", "ties", "equal weights, and weights of 0", _ties, _counts(LINEAR + SHOWS_POINTS, 48)),
    Drawn(
        "signs", "negative", "negative weights, which a representative set must serve too", _signs, _counts(LINEAR, 36)
    ),
    Drawn("loops", "loops", "a loop that is picked, kept or counted", _loops, _counts(TASKS, 48)),
    Drawn("free", "free", "elements in no matroid (erratum 2)", _free, _counts(TASKS, 36)),
    Drawn("lone-free", "free", "an element in no matroid that stops Guess (erratum 2)", _lone_free, _counts(TASKS, 12)),
    Drawn(
        "empty-sets",
        "empty-sets",
        "elements that cover nothing (erratum 3)",
        _empty_sets,
        _counts(("oracle-coverage", *SHOWS_POINTS), 18),
    ),
    Drawn(
        "numbers",
        "numbers",
        "weights that are rounded, compared as text or compared with a tolerance",
        _numbers,
        _counts(LINEAR + SHOWS_POINTS, 48),
    ),
    Drawn(
        "late",
        "order",
        "a light element that is judged by its weight or by its place in the stream",
        _late_and_light,
        dict.fromkeys(("repset", "streaming-repset", "oracle-coverage"), 12),
    ),
)
