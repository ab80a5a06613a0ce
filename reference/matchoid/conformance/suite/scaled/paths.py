"""Large k, ℓ and depth, in trees of Guess that are hardly more than one path.

As in `tight`, the optimum is one needed element b with its partners, and heavier rivals stand in its way.
"""

from collections.abc import Sequence

from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.suite.builder import CaseBuilder, Item
from matchoid.conformance.suite.kinds import LINEAR, Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom


def chain(
    builder: CaseBuilder, task: str, ell: int, rng: PortableRandom, copies: int = 1, *, with_hub: bool = False
) -> CaseBuilder:
    """Each of the ℓ matroids of each partner holds a rival, so that b is picked at depth (k−1)ℓ.

    Where only an optimum is asked for, one more matroid, the hub, admits just one of b and the rivals.
    """
    hub = [builder.vertex()] if with_hub or (ell > 1 and not task.endswith("repset")) else []
    homes = [[builder.vertex() for _ in range(ell)] for _ in range(builder.size - 1)]
    copies = max(copies, builder.size) if task == "oracle-coverage" else copies  # each of the z sets takes one
    rivals = [_in(*hub, i) for home in homes for i in home for _ in range(copies)]
    partners = [_in(*home) for home in homes]
    return cast(builder, task, rng.shuffled(rivals), _in(*hub or [builder.vertex()]), partners, rng)


def _in(*matroids: int) -> Item:
    return Item(dict.fromkeys(matroids, True))


def cast(
    builder: CaseBuilder, task: str, rivals: Sequence[Item], b: Item, partners: Sequence[Item], rng: PortableRandom
) -> CaseBuilder:
    """Add them, with weights so close that no rival makes up for a partner. The partners come last, as they branch."""
    builder.items += (everyone := [*rivals, b, *partners])
    for j, e in enumerate(everyone):
        e.weight = 3 * len(everyone) - j
    if task in LINEAR:
        return builder
    palette = rng.shuffled(range(color_count(builder.size)))
    for e in [*rivals, b]:
        e.points, e.weight = [builder.point(e.weight, palette[0])], 1
    for e, color in zip(partners, palette[1:], strict=False):
        e.points, e.weight = [builder.point(e.weight + 3 * len(everyone) * (task == "color-coding"), color)], 1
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


def _long(task: str, k: int, rng: PortableRandom) -> CaseBuilder:
    return chain(CaseBuilder(k), task, 2, rng)


def _wrong_turns(task: str, k: int, rng: PortableRandom) -> CaseBuilder:
    """A turn into the hub leaves the partners, and 2^k calls. One comes before b in either order of the branches."""
    builder = chain(CaseBuilder(k), task, 2, rng, with_hub=True)
    builder.items[1].roles = dict(reversed(builder.items[1].roles.items()))
    return builder


def _fork(task: str, ell: int, rng: PortableRandom) -> CaseBuilder:
    """The rival shares all its ℓ matroids with b but the last, where it meets the partner."""
    builder = CaseBuilder(2)
    *shared, last = (builder.vertex() for _ in range(ell))
    rivals = [_in(*shared, last) for _ in range(2 if task == "oracle-coverage" else 1)]
    return cast(builder, task, rivals, _in(*shared), [_in(last)], rng)


def _twins(task: str, ell: int, rng: PortableRandom) -> CaseBuilder:
    """The same, where all ℓ matroids have the same elements, and the right branch is the one in the middle."""
    builder = CaseBuilder(2)
    matroids = [builder.matroid("partition") for _ in range(ell)]
    b, partner = (Item(dict.fromkeys(matroids, block)) for block in ("b", "partner"))
    rivals = [Item(b.roles | {ell // 2: "partner"}) for _ in range(2 if task == "oracle-coverage" else 1)]
    return cast(builder, task, rivals, b, [partner], rng)


def _busy(task: str, ell: int, rng: PortableRandom) -> CaseBuilder:
    """A fork in which each wrong branch meets two more rivals with matroids of their own, and so makes ℓ² calls."""
    builder = CaseBuilder(2)
    *shared, last = (builder.vertex() for _ in range(ell))
    rivals = [_in(*shared, last), *(_in(*(builder.vertex() for _ in shared), last) for _ in range(2))]
    return cast(builder, task, rivals, _in(*shared), [_in(last)], rng)


def _bush(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """Guess picks all n elements of a binary tree, at a depth of only log n. The last one that it reaches is b.

    An element has a matroid for each of its children, which also holds all that is below the other child. The partner
    is in those that lead to b.
    """
    builder = CaseBuilder(2)
    hub = [] if task.endswith("repset") else [builder.vertex()]
    above, taken, tree = {1: hub}, {1: list[int]()}, {}
    for j in range(1, n + 1):
        own = [builder.vertex(), builder.vertex()] if 2 * j <= n else []
        tree[j] = _in(*above[j], *own)
        for side, i in enumerate(own):
            above[2 * j + side], taken[2 * j + side] = [*above[j], own[1 - side]], [*taken[j], i]
    b = tree.pop(last := 2 ** ((n + 1).bit_length() - 1) - 1)
    return cast(builder, task, list(tree.values()), b, [_in(*taken[last])], rng)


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
    return cast(builder, task, rivals, b, [], rng)


def _all_needed(task: str, k: int, rng: PortableRandom) -> CaseBuilder:
    """The optimum is all k elements. They are in no matroid, which spares the queries.

    In `max-weight` 2,400 of them weigh more than 2³¹. In `max-coverage`, past 16, only z limits their number.
    """
    *rivals, b = (Item({}) for _ in range(k))
    builder = cast(CaseBuilder(k), task, rivals, b, [], rng)
    for e in builder.items if task == "max-weight" else ():
        e.weight += 900_000
    builder.cap = builder.cap if k <= 16 else None
    return builder


def _doubling(task: str, k: int, rng: PortableRandom) -> CaseBuilder:
    """The same, with two matroids for each. Guess picks each element twice as often as the one before it."""
    builder = CaseBuilder(k)
    *rivals, b = (_in(builder.vertex(), builder.vertex()) for _ in range(k))
    return cast(builder, task, rivals, b, [], rng)


def _idle_k(task: str, bits: int, rng: PortableRandom) -> CaseBuilder:
    """k is far more than the input can use. Cut to so many bits it is 0, or else the greatest signed number."""
    builder = _doubling(task, 3, rng)
    k = 2**bits + rng.pick([0, 2 ** (bits - 1) - 1]) * (bits > 16)
    builder.size = k if k <= 2**24 else 2**40 + k  # of which a table is refused at once
    builder.cap = builder.cap and builder.size
    return builder


KINDS = (
    Scaled(
        "deep",
        "limits",
        "a path of Guess with room for only so many calls, or a kernel with room for only so many elements",
        _depth,
        {
            "repset": Reach((9, 17, 33, 65, 130), (260, 1030), 8400),
            "streaming-repset": Reach((9, 17, 33), (65, 260), 1050),
            "oracle-coverage": Reach((9, 17), (65,), 1050),
            "color-coding": Reach((9, 33), (65,), 1050),
            "coverage-kernel": Reach((9,), (65,), 1050),
            "max-weight": Reach((9, 17, 33, 65), (130,), 4200),
            "max-coverage": Reach((9, 17, 33), (130,), 4200, 0.3),
        },
        least=4,
    ),
    Scaled(
        "long",
        "limits",
        "a depth bound that falls short once k is large",
        _long,
        {"repset": Reach((66,), (), 4200, 0.5), "streaming-repset": Reach((18,), (), 530, 0.5)},
    ),
    Scaled(
        "wrong-turns",
        "limits",
        "a limit on the number of calls to Guess",
        _wrong_turns,
        {"repset": Reach((12,), (17,), 22), "streaming-repset": Reach((), (), 22)}
        | dict.fromkeys(("oracle-coverage", "max-weight"), Reach((), (), 22, 0.5)),
    ),
    Scaled(
        "fork",
        "limits",
        "room for only so many matroids an element, or so many branches a call",
        _fork,
        dict.fromkeys(LINEAR, Reach((9, 65, 1030), (), 67_000, 0.5))
        | dict.fromkeys(("oracle-coverage", "color-coding", "max-coverage"), Reach((9, 260), (1030,), 67_000, 0.4))
        | {"coverage-kernel": Reach((65,), (257,), 67_000, 0.5)},
    ),
    Scaled(
        "twins",
        "limits",
        "matroids that are taken for the same, as they have the same elements",
        _twins,
        dict.fromkeys(LINEAR, Reach((66,), (), 4200, 0.3))
        | dict.fromkeys(("oracle-coverage", "color-coding", "max-coverage"), Reach((18,), (), 4200, 0.3))
        | {"coverage-kernel": Reach((), (), 4200, 0.3)},
    ),
    Scaled(
        "doubling",
        "limits",
        "a count of picks or of calls in too few bits",
        _doubling,
        dict.fromkeys(LINEAR[:2], Reach((10,), (), 22, 0.5)),
    ),
    Scaled(
        "idle-k",
        "limits",
        "k, z or the depth (k−1)ℓ in too few bits",
        _idle_k,
        dict.fromkeys((*LINEAR, "max-coverage"), Reach((8,), (), 39)),
        sweep=0.1,
    ),
    Scaled(
        "busy",
        "limits",
        "a limit on the number of calls to Guess, where k is small",
        _busy,
        {"repset": Reach((17,), (66,), 170, 0.5), "streaming-repset": Reach((11,), (), 170, 0.5)}
        | {"color-coding": Reach((11,), (), 170), "coverage-kernel": Reach((), (), 170, 0.5)},
    ),
    Scaled(
        "bush",
        "limits",
        "room for only so many elements in a kernel, or so many sets Y",
        _bush,
        {"repset": Reach((70,), (1030,), 34_000), "streaming-repset": Reach((20,), (), 2100)}
        | dict.fromkeys(("color-coding", "coverage-kernel"), Reach((), (), 2100, 0.7))
        | dict.fromkeys(("max-weight", "max-coverage"), Reach((), (), 34_000, 0.5)),
        least=3,
    ),
    Scaled(
        "circuit",
        "limits",
        "a limit on k, or on the size of a part J_i or of a query",
        _circuit,
        {
            "repset": Reach((9, 10, 17, 18, 34, 66), (260,), 2100),
            "streaming-repset": Reach((9, 10, 18, 34), (66,), 530),
            "color-coding": Reach((7, 8), (16,), 270),
            "max-weight": Reach((9, 10), (70, 260), 2100),
            "max-coverage": Reach((9,), (70,), 2100, 0.5),
        },
    ),
    Scaled(
        "all-needed",
        "limits",
        "room for only so many elements in a solution",
        _all_needed,
        {
            "repset": Reach((260,), (), 17_000),
            "streaming-repset": Reach((132,), (260,), 4200),
            "oracle-coverage": Reach((9, 17, 33), (66,), 1050),
            "max-weight": Reach((17,), (1030,), 17_000, 0.5),
            "max-coverage": Reach((11,), (260,), 4200, 0.5),
        },
    ),
)
