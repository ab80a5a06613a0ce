"""Optima that only a complete search finds. Beams, budgets of nodes, local search and unsound bounds miss them."""

from math import comb

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom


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


def _traps(task: str, traps: int, anchors: int, rng: PortableRandom) -> CaseBuilder:
    """Paths of three edges, each with a middle that tempts greedy, beside heavy edges that any good set begins with."""
    builder = CaseBuilder(2 * traps + anchors)
    for j in range(anchors):
        builder.add([builder.vertex()], 90_000 + j)
    for j in range(traps):
        u, v, middle = builder.vertex(), builder.vertex(), 80_000 - 1000 * j
        for ends, weight in [([u], middle - 100), ([u, v], middle), ([v], 101 + j)]:
            builder.add(ends, weight)
    builder.items = rng.shuffled(builder.items)
    return _posed(builder, task)


def _exact_cover(task: str, n: int, k: int, rng: PortableRandom) -> CaseBuilder:
    """The last k sets divide the points among them. The others are half as large again, and overlap at random."""
    builder = CaseBuilder(m := 16 * k, cap=k)
    budget, points = builder.matroid("uniform", rank=k), [builder.point(rng.between(90, 99)) for _ in range(m)]
    for _ in range(n - k):
        builder.add([budget], points=rng.some(points, 24))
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


def _sets(n: int, k: int) -> int:
    return sum(comb(n, size) for size in range(k + 1))


_SOLVERS = ("max-weight", "max-coverage")

KINDS = (
    Scaled(
        "needle",
        "search",
        "a beam, or a search from many starts, where only one set of three elements is feasible",
        lambda task, n, rng: _haystack(task, n, 3, 3, 0, rng),
        {
            "max-weight": Reach((34, 50), (150,), lambda n: _sets(n, 3)),
            "max-coverage": Reach((28,), (100,), lambda n: _sets(n, 3)),
        },
        least=5,
    ),
    Scaled(
        "haystack",
        "search",
        "a limit on the nodes of a search, or on the width of a beam",
        lambda task, n, rng: _haystack(task, n, 3 * n // 8, 2, n // 4, rng),
        {
            "max-weight": Reach((12, 14, 15), (24,), lambda n: _sets(n, 3 * n // 8)),
            "max-coverage": Reach((14,), (20,), lambda n: _sets(n, 3 * n // 8)),
        },
        least=8,
    ),
    Scaled(
        "rising",
        "search",
        "a limit on the sets that a search in the order of the input tries",
        _rising,
        {"max-weight": Reach((25,), (), lambda n: _sets(n, 5) // 8, most=60)},
        least=6,
    ),
    Scaled(
        "staircase",
        "search",
        "swaps of a few elements at a time, or a bound that takes greedy to be optimal",
        _staircase,
        {
            "max-weight": Reach((5, 7), (12,), lambda k: min(4**k, 10_000 * k)),
            "max-coverage": Reach((6,), (10,), lambda k: min(4**k, 10_000 * k)),
        },
    ),
    Scaled(
        "anchors",
        "search",
        "a bound that holds only for ℓ = 1, once the first choices are made",
        lambda task, anchors, rng: _traps(task, 2, anchors, rng),
        dict.fromkeys(_SOLVERS, Reach((2, 4), (33,), lambda anchors: min(200 * 2**anchors, 5000 * anchors))),
        least=1,
    ),
    Scaled(
        "traps",
        "search",
        "greedy from every choice of a few elements, or from random starts",
        lambda task, traps, rng: _traps(task, traps, 0, rng),
        dict.fromkeys(_SOLVERS, Reach((4,), (14,), lambda traps: min(3 * 8**traps, 2000 * traps))),
    ),
    Scaled(
        "packing",
        "search",
        "a search that is exact only for one or two matroids",
        _packing,
        {
            "max-weight": Reach((4, 5), (12,), lambda k: min(6**k, 10_000 * k)),
            "max-coverage": Reach((4,), (9,), lambda k: min(6**k, 10_000 * k)),
        },
    ),
    Scaled(
        "cover-of-3",
        "search",
        "greedy coverage from many starts, with swaps or with a beam",
        lambda task, n, rng: _exact_cover(task, n, 3, rng),
        {"max-coverage": Reach((22,), (70,), lambda n: 2 * _sets(n, 3))},
        least=4,
    ),
    Scaled(
        "cover-of-5",
        "search",
        "greedy coverage after a complete search for the first few sets",
        lambda task, n, rng: _exact_cover(task, n, 5, rng),
        {"max-coverage": Reach((12,), (24,), lambda n: 2 * _sets(n, 5))},
        least=6,
    ),
)
