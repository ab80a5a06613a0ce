"""Optima that only a complete search finds. Beams, budgets of nodes, local search and unsound bounds miss them."""

from itertools import combinations

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import MANY, Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.scaled.inputs import pad


def _posed(builder: CaseBuilder, task: str) -> CaseBuilder:
    builder.cap = builder.size if task == "max-coverage" else None
    return builder.as_coverage(task)


def _haystack(task: str, n: int, k: int, ell: int, spoilers: int, rng: PortableRandom) -> CaseBuilder:
    """Any k − 1 elements are feasible. A set of k needs all of the ℓ lightest, which come last, and wins narrowly.

    Matroid j is uniform of rank k − 1 on all elements but the j-th of those. The heaviest few are spoilers: each
    conflicts with the last element, so a search must first try all the sets that have one of them.
    """
    builder = CaseBuilder(k)
    matroids = [builder.matroid("uniform", rank=k - 1) for _ in range(ell)]
    light = 300_000 // ell
    conflicts = [builder.vertex() for _ in range(spoilers)]
    for less in [*range(spoilers), *rng.shuffled(range(spoilers, n - ell))]:
        builder.add(matroids + conflicts[less : less + 1], light * ell // (ell - 1) - n * k - less)
    for j in range(ell):
        builder.add([*matroids[:j], *matroids[j + 1 :], *conflicts * (j == ell - 1)], light + j)
    return _posed(builder, task)


def _rising(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """The best five of n elements are the last five. None is in a matroid, so a long search needs no queries."""
    builder = CaseBuilder(5)
    for weight in sorted(rng.some(range(100, 100 + 2 * n), n)):
        builder.add(weight=weight)
    return builder


def _staircase(task: str, k: int, rng: PortableRandom) -> CaseBuilder:
    """A path of k light edges with heavier ones between them. Only a change of all of it gains, and just 1."""
    builder = CaseBuilder(k)
    left, right = builder.matroid("partition"), builder.matroid("partition")
    light = [1000 * (k - 1) + more for more in rng.shuffled(range(k))]
    heavy = [1000 * k + j + 1 for j in range(k - 1)]
    heavy[0] -= k + 1
    light[0] -= k
    for j in range(2 * k - 1):
        builder.add({left: f"v{(j + 1) // 2}", right: f"v{j // 2}"}, (heavy if j % 2 else light)[j // 2])
    builder.items = rng.shuffled(builder.items)
    return _posed(builder, task)


def _traps(task: str, traps: int, anchors: int, rng: PortableRandom, weight: int = 90_000) -> CaseBuilder:
    """Paths of three edges, each with a middle that tempts greedy, beside edges that any good set has."""
    builder = CaseBuilder(2 * traps + anchors)
    for j in range(anchors):
        builder.add([builder.vertex()], weight + j)
    for j in range(traps):
        u, v, middle = builder.vertex(), builder.vertex(), 80_000 - 1000 * j
        for ends, weight in [([u], middle - 100), ([u, v], middle), ([v], 101 + j)]:
            builder.add(ends, weight)
    builder.items = rng.shuffled(builder.items)
    return _posed(builder, task)


def _triangles(task: str, count: int, rng: PortableRandom) -> CaseBuilder:
    """The first and heaviest edge is a trap that costs 1. No bound from matroids sees that a triangle gives one edge.

    So a search tries the triangles in every way before it leaves the trap.
    """
    builder = CaseBuilder(3 * count + 2)
    u, v = builder.vertex(), builder.vertex()
    builder.add([u, v], 999_999)
    for j in range(count):
        for ends in combinations([builder.vertex() for _ in range(3)], 2):
            builder.add(ends, 700_000 - 1000 * j - rng.between(0, 999))
    builder.add([u], 500_001)
    builder.add([v], 499_999)
    return _posed(builder, task)


def _exact_cover(task: str, n: int, k: int, rng: PortableRandom, width: int = 16) -> CaseBuilder:
    """The last k sets divide the points among them. The others are half as large again, and overlap at random."""
    builder = CaseBuilder(m := width * k, cap=k)
    budget, points = builder.matroid("uniform", rank=k), [builder.point(rng.between(90, 99)) for _ in range(m)]
    for _ in range(n - k):
        builder.add([budget], points=rng.some(points, 3 * width // 2))
    for j in range(k):
        builder.add([budget], points=points[j::k])
    return builder


def _packing(task: str, k: int, rng: PortableRandom) -> CaseBuilder:
    """k light triples are disjoint, among twice as many heavier ones at random: three-dimensional matching."""
    builder = CaseBuilder(k)
    sides = [builder.matroid("partition") for _ in range(3)]
    for j in range(3 * k):
        blocks = {i: f"v{j if j < k else rng.between(0, k - 1)}" for i in sides}
        builder.add(blocks, 100 * k + 3 * j)
    builder.items = rng.shuffled(builder.items)
    return _posed(builder, task)


_SOLVERS = ("max-weight", "max-coverage")

KINDS = (
    Scaled(
        "needle",
        "search",
        "a beam, or a search from many starts, where only one set of three elements is feasible",
        lambda task, n, rng: _haystack(task, n, 3, 3, 0, rng),
        {
            "max-weight": Reach((34, 50), (150,), 1050),
            "max-coverage": Reach((28,), (100,), 1050),
        },
        least=5,
    ),
    Scaled(
        "haystack",
        "search",
        "a limit on the nodes of a search, or on the width of a beam",
        lambda task, n, rng: _haystack(task, n, 3 * n // 8, 2, n // 4, rng),
        {
            "max-weight": Reach((12, 14, 15), (24,), 70, 2),
            "max-coverage": Reach((14,), (20,), 70, 2),
        },
        least=8,
    ),
    Scaled(
        "rising",
        "search",
        "a limit on the sets that a search in the order of the input tries",
        _rising,
        {"max-weight": Reach((25,), (), 140)},
        least=6,
    ),
    Scaled(
        "staircase",
        "search",
        "swaps of a few elements at a time, or a bound that takes greedy to be optimal",
        _staircase,
        {
            "max-weight": Reach((5, 7), (12,), 270, 0.7),
            "max-coverage": Reach((6,), (10,), 270, 0.7),
        },
    ),
    Scaled(
        "anchors",
        "search",
        "a bound that holds only for ℓ = 1, once the first choices are made",
        lambda task, anchors, rng: _traps(task, 2, anchors, rng),
        dict.fromkeys(_SOLVERS, Reach((2, 4), (33,), 1050, 0.4)),
        least=1,
    ),
    Scaled(
        "traps",
        "search",
        "greedy from every choice of a few elements, or from random starts",
        lambda task, traps, rng: _traps(task, traps, 0, rng),
        dict.fromkeys(_SOLVERS, Reach((4,), (14,), 70, 0.7)),
    ),
    Scaled(
        "triangles",
        "search",
        "a search with good bounds that gives up, or that settles for a small gap",
        _triangles,
        dict.fromkeys(_SOLVERS, Reach((2,), (12,), 70, 3)),
    ),
    Scaled(
        "packing",
        "search",
        "a search that is exact only for one or two matroids",
        _packing,
        {
            "max-weight": Reach((4, 5), (12,), 40, 1.5),
            "max-coverage": Reach((4,), (9,), 40, 1.5),
        },
    ),
    Scaled(
        "cover-of-3",
        "search",
        "greedy coverage from many starts, with swaps or with a beam",
        lambda task, n, rng: _exact_cover(task, n, 3, rng),
        {"max-coverage": Reach((22,), (70,), 1050)},
        least=4,
    ),
    Scaled(
        "cover-of-5",
        "search",
        "greedy coverage after a complete search for the first few sets",
        lambda task, n, rng: _exact_cover(task, n, 5, rng),
        {"max-coverage": Reach((12,), (24,), 270)},
        least=6,
    ),
    Scaled(
        "cover-of-many",
        "search",
        "a limit on the nodes of a search among overlapping sets",
        lambda task, k, rng: _exact_cover(task, 3 * k, k, rng),
        {"max-coverage": Reach((), (), 20, 1.5)},
    ),
    Scaled(
        "wide-cover",
        "search",
        "a heuristic that takes over when there are many points",
        lambda task, m, rng: _exact_cover(task, 10, 4, rng, m // 4 + 1),
        {"max-coverage": Reach((), (), MANY, 0.5)},
        least=16,
    ),
    Scaled(
        "tail",
        "search",
        "a bound that adds up only the next few gains, or a heuristic that takes over when k is large",
        lambda task, anchors, rng: _traps(task, 2, anchors, rng, weight=2000),
        dict.fromkeys(_SOLVERS, Reach((), (33,), 1050, 0.4)),
    ),
    Scaled(
        "padded-stairs",
        "search",
        "local search that takes over on a large input",
        lambda task, n, rng: pad(_staircase(task, 5, rng), task, n),
        dict.fromkeys(_SOLVERS, Reach((), (), MANY, 0.7)),
    ),
    Scaled(
        "padded-traps",
        "search",
        "greedy from many starts that takes over on a large input",
        lambda task, n, rng: pad(_traps(task, 4, 0, rng), task, n),
        dict.fromkeys(_SOLVERS, Reach((), (), MANY, 0.5)),
    ),
)
