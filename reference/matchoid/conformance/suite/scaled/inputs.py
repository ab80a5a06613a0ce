"""Many elements and many matroids, around an instance that is otherwise small."""

from matchoid.conformance.case import SHOWS_POINTS
from matchoid.conformance.suite.builder import CaseBuilder, Item
from matchoid.conformance.suite.kinds import LINEAR, MANY, Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.scaled.paths import cast, chain
from matchoid.model.numbers import exact
from matchoid.solve.tasks import TASKS


def _many_rivals(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """The two elements of the optimum are the last and the lightest."""
    return chain(CaseBuilder(2), task, 2, rng, copies=n // 2)


def _alike(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """The same, with all elements in the same two matroids, so that only the oracle tells them apart."""
    builder = CaseBuilder(2)
    i, j = builder.matroid("partition"), builder.matroid("partition")
    rivals = [Item({i: "b", j: "partner"}) for _ in range(n)]
    return cast(builder, task, rivals, Item({i: "b", j: "b"}), [Item({i: "partner", j: "partner"})], rng)


def _tied(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """The same, with one weight for all. The optimum comes in the middle, so that no rule for ties favors it."""
    builder = _alike(task, 2 * n, rng)
    for e in builder.items:
        e.weight = 1
    builder.point_weights = dict.fromkeys(builder.point_weights, 1)
    builder.items = builder.items[n:] + builder.items[:n]
    return builder


def _loops(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """After n light elements come n heavy loops, and then the best. Any loop that is taken for none displaces it.

    In `repset` the light ones have more matroids, so that two of the many queries agree under any hash of 32 bits.
    """
    builder = CaseBuilder(1)
    i = builder.matroid("partition", capacities={"closed": 0})
    more: dict[int, object] = {builder.vertex(): True for _ in range(7 * (task == "repset" and n > 2000))}
    for block, weight, count in [("open", 1, n), ("closed", 3, n), ("open", 2, 1)]:
        roles = {i: block, **(more if weight == 1 else {})}
        is_empty = task in LINEAR or (task == "oracle-coverage" and weight == 1)
        points = [] if is_empty else [builder.point(weight, 0)]
        builder.items += [Item(roles, weight, points) for _ in range(count)]
    return builder


def _best_last(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """One element is wanted, and it is the last, long after the next best. No matroids means no queries."""
    builder = CaseBuilder(1, cap=1 if task == "max-coverage" else None)
    for weight in [n - 1, *rng.shuffled(range(1, n - 1)), n]:
        builder.add(weight=weight)
    builder.as_coverage(task)
    return builder.long_odds("0.5") if task == "coverage-kernel" and n < 2000 else builder


def _both_ends(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """The first element and the last are wanted. Each of those between them displaces the one before it."""
    builder = CaseBuilder(2)
    for weight in [n, *range(1, n)]:
        builder.add(weight=weight)
    builder.as_coverage(task)
    builder.colors = {p: min(p, 1) for p in builder.point_weights}
    for e in builder.items[1:-1] if task == "oracle-coverage" else ():
        e.points = []
    return builder


def _far_apart(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """The partner and its rivals come first. After n light elements in new matroids, the rivals come again, and b.

    Those of `oracle-coverage` cover nothing, which leaves it to the first ones to fill a cache of values.
    """
    builder = chain(CaseBuilder(2), task, 2, rng, copies=2)
    *rivals, b, partner = builder.items
    first = list({tuple(e.roles): e for e in reversed(rivals)}.values())
    points = [builder.point(1, builder.colors[b.points[0]])] if task in SHOWS_POINTS else []
    between = [Item({builder.vertex(): True}, 1, points) for _ in range(n)]
    builder.items = [partner, *first, *between, *(e for e in rivals if e not in first), b]
    return builder


def pad(builder: CaseBuilder, task: str, n: int) -> CaseBuilder:
    """Put n elements in front, which are too light to matter, and of which a feasible set has at most one."""
    for e in builder.items if task in LINEAR else ():
        e.weight = exact(4 * e.weight, "a weight")
    builder.point_weights = {p: exact(4 * weight, "a weight") for p, weight in builder.point_weights.items()}
    count = n if task == "max-coverage" else task in SHOWS_POINTS  # a perfect family grows with the universe
    crowd, points = builder.vertex(), [[builder.point(1, 0)] for _ in range(count)] or [[]]
    builder.items[:0] = [Item({crowd: True}, 1, points[j % len(points)]) for j in range(n)]
    return builder


def _padded_path(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    return pad(chain(CaseBuilder(2 if task == "coverage-kernel" else 3), task, 3, rng, with_hub=True), task, n)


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


KINDS = (
    Scaled(
        "rivals",
        "limits",
        "room for only so many elements, or a look at only the heaviest",
        _many_rivals,
        {
            "repset": Reach((70, 10_300), (66_000,), MANY),
            "streaming-repset": Reach((70, 2100), (), MANY, 0.5),
            "oracle-coverage": Reach((260,), (520,), MANY, 0.5),
            "color-coding": Reach((260,), (4100,), MANY, 0.5),
            "coverage-kernel": Reach((70,), (1030,), MANY, 0.5),
            "max-weight": Reach((34, 70, 130), (4100,), MANY, 0.5),
            "max-coverage": Reach((70,), (600,), MANY, 0.5),
        },
    ),
    Scaled(
        "alike",
        "limits",
        "a shortlist for each matroid, or for each class of elements that look alike",
        _alike,
        dict.fromkeys(TASKS, Reach((), (), MANY, 1.5)) | {"color-coding": Reach((140,), (), MANY, 1.5)},
    ),
    Scaled(
        "tied",
        "limits",
        "room for only so many elements of one weight",
        _tied,
        dict.fromkeys(LINEAR + SHOWS_POINTS, Reach((), (), MANY // 2, 0.3))
        | {"max-weight": Reach((34,), (), MANY // 2, 0.3)},
    ),
    Scaled(
        "many-loops",
        "limits",
        "a test for loops that is given up or answered by a hash, or a shortlist that has the loops in it",
        _loops,
        dict.fromkeys(TASKS, Reach((), (), MANY // 2, 0.4))
        | dict.fromkeys(TASKS[5:], Reach((130,), (), MANY // 2, 0.4))
        | {"repset": Reach((260,), (), MANY // 2, 2), "streaming-repset": Reach((1030,), (), MANY // 2, 0.7)},
    ),
    Scaled(
        "last",
        "limits",
        "a count of elements or of points that is cut short, or kept in too few bits",
        _best_last,
        {"coverage-kernel": Reach((1030,), (66_000,), MANY, 2)}
        | dict.fromkeys(TASKS[5:], Reach((260,), (66_000,), MANY, 2)),  # plain recursion goes n calls deep
    ),
    Scaled(
        "ends",
        "limits",
        "a count of arrivals or of evictions in too few bits, or an element that is dropped for its age",
        _both_ends,
        {
            "repset": Reach((16_400,), (66_000,), MANY, 2),
            "streaming-repset": Reach((10_300,), (66_000,), MANY, 2.5),
            "oracle-coverage": Reach((4200,), (66_000,), MANY, 1.5),
            "color-coding": Reach((1030,), (66_000,), MANY, 2.5),
        },
    ),
    Scaled(
        "apart",
        "limits",
        "elements, sets of colors or names of matroids that are forgotten when they are long unused",
        _far_apart,
        dict.fromkeys(TASKS[1:5], Reach((), (), MANY)) | dict.fromkeys(TASKS[1:4], Reach((260,), (), MANY)),
    ),
    Scaled(
        "padded-path",
        "limits",
        "a shortcut that is taken only on a large input",
        _padded_path,
        dict.fromkeys(TASKS[:5], Reach((), (), MANY, 0.5)) | {"repset": Reach((260,), (), MANY, 0.7)},
    ),
    Scaled(
        "matroids",
        "limits",
        "a set of matroids in a machine word, or the number of one in a byte",
        _many_matroids,
        {"repset": Reach((66, 4200), (17_000,), MANY, 1.5), "streaming-repset": Reach((66, 1030), (17_000,), MANY, 1.5)}
        | dict.fromkeys(TASKS[2:5], Reach((260,), (4100,), MANY))
        | dict.fromkeys(TASKS[5:], Reach((66,), (4100,), MANY)),
        least=4,
    ),
)
