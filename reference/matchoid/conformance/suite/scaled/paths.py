"""Large k, ℓ and depth, in trees of Guess that are hardly more than one path.

As in `tight`, the optimum is one needed element b with its partners, and heavier rivals stand in its way.
"""

from collections.abc import Sequence

from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.suite.builder import CaseBuilder, Item
from matchoid.conformance.suite.kinds import LINEAR, Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom


def chain(builder: CaseBuilder, task: str, ell: int, rng: PortableRandom, copies: int = 1) -> CaseBuilder:
    """Each of the ℓ matroids of each partner holds a rival, so that b is picked at depth (k−1)ℓ.

    Where only an optimum is asked for, one more matroid admits just one of b and the rivals.
    """
    hub = [] if task.endswith("repset") or ell == 1 else [builder.vertex()]
    homes = [[builder.vertex() for _ in range(ell)] for _ in range(builder.size - 1)]
    copies = max(copies, builder.size) if task == "oracle-coverage" else copies  # each of the z sets takes one
    rivals = [Item(dict.fromkeys([*hub, i], True)) for home in homes for i in home for _ in range(copies)]
    partners = [Item(dict.fromkeys(home, True)) for home in homes]
    return _cast(builder, task, rivals, Item(dict.fromkeys(hub or [builder.vertex()], True)), partners, rng)


def _cast(
    builder: CaseBuilder, task: str, rivals: Sequence[Item], b: Item, partners: Sequence[Item], rng: PortableRandom
) -> CaseBuilder:
    """Add them, with weights so close that no rival makes up for a partner. The partners come last, as they branch."""
    cast = [*rivals, b, *partners]
    for j, e in enumerate([*rng.shuffled(rivals), b, *partners]):
        e.weight = 3 * len(cast) - j
    builder.items += [*rng.shuffled(rivals), b, *partners]
    if task in LINEAR:
        return builder
    palette = rng.shuffled(range(color_count(builder.size)))
    for e in [*rivals, b]:
        e.points, e.weight = [builder.point(e.weight, palette[0])], 1
    for e, color in zip(partners, palette[1:], strict=False):
        e.points, e.weight = [builder.point(e.weight + 3 * len(cast) * (task == "color-coding"), color)], 1
    if task == "coverage-kernel":  # only the same point has b's color under every coloring
        for e in rivals:
            e.points = b.points
        if len(rivals) < 32:  # or a wrong kernel would take too long to lose with all the seeds
            builder.long_odds()
    builder.cap = builder.size if task == "max-coverage" else None
    return builder


def _depth(task: str, depth: int, rng: PortableRandom) -> CaseBuilder:
    """A path of at least that depth, with both k and ℓ well below it where the task allows."""
    partners = rng.between(2, min(depth // 2, 8)) if task.endswith("repset") else 1
    return chain(CaseBuilder(partners + 1), task, -(-depth // partners), rng)


def _fork(task: str, ell: int, rng: PortableRandom) -> CaseBuilder:
    """The rival shares all its ℓ matroids with b but the last, where it meets the partner."""
    builder = CaseBuilder(2)
    *shared, last = (builder.vertex() for _ in range(ell))
    rivals = [Item(dict.fromkeys([*shared, last], True)) for _ in range(2 if task == "oracle-coverage" else 1)]
    return _cast(builder, task, rivals, Item(dict.fromkeys(shared, True)), [Item({last: True})], rng)


def _busy(task: str, ell: int, rng: PortableRandom) -> CaseBuilder:
    """The same, where each wrong branch meets two more rivals with matroids of their own, and so makes ℓ² calls."""
    builder = CaseBuilder(2)
    *shared, last = (builder.vertex() for _ in range(ell))
    builder.add([*shared, last], 9)
    for weight in (8, 7):
        builder.add([*(builder.vertex() for _ in shared), last], weight)
    builder.add(shared, 6)
    builder.add([last], 5)
    return builder


def _circuit(task: str, k: int, rng: PortableRandom) -> CaseBuilder:
    """The k heaviest elements are a circuit of the one matroid, so it takes all of J to see that b is needed."""
    builder = CaseBuilder(k)
    if task == "color-coding":
        return chain(builder, task, 1, rng)
    roles: list[object]
    if rng.chance(0.5):
        i, roles = builder.matroid("partition", capacities={"heavy": k - 1}), [*["heavy"] * k, "light"]
    else:
        i, roles = builder.matroid("graphic"), [*([f"v{j}", f"v{(j + 1) % k}"] for j in range(k)), ["v0", "end"]]
    *rivals, b = (Item({i: role}) for role in roles)
    if task.startswith("max-") and k % 2 == 0:  # so that it is not only a solver's shortcut for ℓ = 1 that runs
        b.roles[builder.vertex()] = True
    return _cast(builder, task, rivals, b, [], rng)


def _all_needed(task: str, k: int, rng: PortableRandom) -> CaseBuilder:
    """The optimum is all k elements. They are in no matroid, which spares the queries."""
    *rivals, b = (Item({}) for _ in range(k))
    return _cast(CaseBuilder(k), task, rivals, b, [], rng)


KINDS = (
    Scaled(
        "deep",
        "limits",
        "a path of Guess with room for only so many calls, or a kernel with room for only so many elements",
        _depth,
        {
            "repset": Reach((9, 17, 33, 65, 130), (260, 1030), lambda d: d * d // 8),
            "streaming-repset": Reach((9, 17, 33), (65, 260), lambda d: d**3 // 30),
            "oracle-coverage": Reach((9, 17), (65,), lambda d: d**3),
            "color-coding": Reach((9, 17, 33), (65,), lambda d: d**3),
            "coverage-kernel": Reach((9,), (65,), lambda d: d**3 // 12, most=140),
            "max-weight": Reach((9, 17, 33, 65), (130,), lambda d: 4 * d * d),
            "max-coverage": Reach((9, 17, 33), (130,), lambda d: 4 * d * d),
        },
        least=4,
    ),
    Scaled(
        "fork",
        "limits",
        "room for only so many matroids an element, or so many branches a call",
        _fork,
        dict.fromkeys(LINEAR, Reach((9, 17, 33, 65, 257), (1025,), lambda ell: ell * ell // 20))
        | dict.fromkeys(
            ("oracle-coverage", "color-coding", "max-coverage"),
            Reach((9, 33, 65, 257), (1025,), lambda ell: ell * ell // 10),
        )
        | {"coverage-kernel": Reach((9, 65), (257,), lambda ell: 40 * ell)},
    ),
    Scaled(
        "busy",
        "limits",
        "a limit on the number of calls to Guess",
        _busy,
        {"repset": Reach((17,), (66,), lambda ell: ell**3 // 8, most=110)},
    ),
    Scaled(
        "circuit",
        "limits",
        "a limit on k, or on the size of a part J_i or of a query",
        _circuit,
        {
            "repset": Reach((9, 10, 17, 18, 34, 66), (260,), lambda k: k * k),
            "streaming-repset": Reach((9, 10, 18, 34), (66,), lambda k: k**3 // 4, most=130),
            "color-coding": Reach((7, 8), (16,), lambda z: 2 ** color_count(z) // 4 if z < 17 else z**4, most=34),
            "max-weight": Reach((9, 10), (70, 260), lambda k: min(2**k * k, 200 * k)),
            "max-coverage": Reach((9,), (70,), lambda k: min(2**k * k, 200 * k)),
        },
    ),
    Scaled(
        "all-needed",
        "limits",
        "room for only so many elements in a solution",
        _all_needed,
        {
            "repset": Reach((260,), (), lambda k: k * k // 8),
            "streaming-repset": Reach((132,), (260,), lambda k: k**3 // 30),
            "oracle-coverage": Reach((9, 17, 33), (66,), lambda z: 3 * z * z, most=130),
            "max-weight": Reach((17,), (1030,), lambda k: min(2**k // 4, 100 * k)),
            "max-coverage": Reach((11,), (260,), lambda k: min(2**k // 2, 100 * k)),
        },
    ),
)
