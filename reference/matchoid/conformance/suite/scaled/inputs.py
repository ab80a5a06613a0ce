"""Many elements, many matroids and large weights, around an instance that is otherwise tiny."""

from matchoid.conformance.case import SHOWS_POINTS
from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import LINEAR, Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.scaled.paths import chain
from matchoid.solve.tasks import TASKS


def _many_rivals(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """The two elements of the optimum are the last and the lightest."""
    return chain(CaseBuilder(2), task, 2, rng, copies=n // 2)


def _best_last(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """One element is wanted, and it is the last, long after the next best. No matroids means no queries."""
    builder = CaseBuilder(1, cap=1 if task == "max-coverage" else None)
    for weight in [n - 1, *rng.shuffled(range(1, n - 1)), n]:
        builder.add(weight=weight)
    builder.as_coverage(task)
    for e in builder.items[:-1] if task == "oracle-coverage" else ():
        e.points = []
    return builder.long_odds("0.5") if task == "coverage-kernel" else builder


def _many_matroids(task: str, count: int, rng: PortableRandom) -> CaseBuilder:
    """The matroids that matter come after all the others, by name and by first use.

    Brute force may try each set in each matroid, so in a `max-` task a few loops have all the others.
    """
    builder, solver = CaseBuilder(2), task.startswith("max-")
    each = -(-count // 4) if solver else 2
    for _ in range(-(-count // each)):
        builder.add([builder.matroid("uniform", rank=1 - solver) for _ in range(each)])
    if task not in LINEAR:
        light = builder.point(1, 0)
        for e in builder.items:
            e.points = [] if task == "oracle-coverage" else [light]
    return chain(builder, task, 2, rng, copies=3)


def _carry(task: str, bits: int, rng: PortableRandom) -> CaseBuilder:
    """Every weight is below 2^bits, and the optimum is just above. Sets just below come before it and after it."""
    half = 2 ** (bits - 1)
    pairs = [uneven := (half + half // 4, half - half // 4 - 1), (half + 1, half + 1), uneven[::-1]]
    builder = CaseBuilder(2)
    if task == "max-weight":  # the three perfect matchings of K4
        a, b, c, d = (builder.vertex() for _ in range(4))
        for (first, second), (u, v, w) in zip(pairs, [(b, c, d), (c, b, d), (d, b, c)], strict=True):
            builder.add([a, u], first)
            builder.add([v, w], second)
        return builder
    crowd = builder.vertex()
    if task == "coverage-kernel":  # only the same points have the same colors under every coloring
        p, q, *light = map(builder.point, [half + 1, half + 2, *[1] * 20])
        for points in ([p, *light], [q, *light], [p, q], [p, *light], [q, *light]):
            builder.add([crowd], points=points)
        return builder.long_odds()
    for pair in pairs:
        if task in LINEAR:  # a representative set adds nothing up
            builder.add([crowd], sum(pair) - len(builder.items))
        else:
            builder.add([crowd], points=map(builder.point, pair, (0, 1)))
    return builder


KINDS = (
    Scaled(
        "rivals",
        "limits",
        "room for only so many elements, or a look at only the heaviest",
        _many_rivals,
        {
            "repset": Reach((70, 10_300), (66_000,), lambda n: 8 * n),
            "streaming-repset": Reach((70, 2100), (), lambda n: 12 * n, most=20_000),
            "oracle-coverage": Reach((260,), (520,), lambda n: 40 * n),
            "color-coding": Reach((70, 260), (4100,), lambda n: 25 * n),
            "coverage-kernel": Reach((70,), (1030,), lambda n: 50 * n),
            "max-weight": Reach((34, 70, 130), (4100,), lambda n: min(n * n, 60 * n)),
            "max-coverage": Reach((70,), (600,), lambda n: min(n * n, 60 * n)),
        },
    ),
    Scaled(
        "last",
        "limits",
        "a count of elements or of points that is cut short, or kept in too few bits",
        _best_last,
        {
            "repset": Reach((1030,), (66_000,), lambda n: 3 * n),
            "streaming-repset": Reach((10_300,), (66_000,), lambda n: 3 * n),
        }
        | {"oracle-coverage": Reach((4200,), (66_000,), lambda n: 8 * n)}
        | dict.fromkeys(TASKS[3:5], Reach((1030,), (66_000,), lambda n: 16 * n))
        | dict.fromkeys(TASKS[5:], Reach((260,), (66_000,), lambda n: 16 * n)),  # plain recursion goes n calls deep
    ),
    Scaled(
        "matroids",
        "limits",
        "a set of matroids in a machine word, or the number of one in a byte",
        _many_matroids,
        {"repset": Reach((66, 4200), (17_000,), lambda count: 20 * count)}
        | {"streaming-repset": Reach((66, 1030), (17_000,), lambda count: 20 * count)}
        | dict.fromkeys(TASKS[2:5], Reach((260,), (4100,), lambda count: 10 * count))
        | dict.fromkeys(TASKS[5:], Reach((66,), (4100,), lambda count: 20 * count)),
        least=4,
    ),
    Scaled(
        "carry",
        "limits",
        "weights or sums that wrap around, saturate or are rounded",
        _carry,
        dict.fromkeys(LINEAR + SHOWS_POINTS, Reach((7, 8, 15, 16, 20, 26, 31, 32, 55, 63, 64, 127, 128), (), int))
        | {"coverage-kernel": Reach((15, 16, 31, 32, 63, 64), (), int, most=128)},
        least=4,
    ),
)
