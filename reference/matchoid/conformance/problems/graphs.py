"""Graphs that break solvers of matching and of assignment. Each function is told about how many vertices to use."""

from collections.abc import Callable, Iterable, Sequence
from itertools import combinations, pairwise, product
from math import isqrt
from typing import TypeAlias

from matchoid.conformance.problems.terms import Edge, Graph
from matchoid.conformance.suite.randomness import PortableRandom

Pair: TypeAlias = tuple[int, int]
Weights: TypeAlias = Callable[[PortableRandom, int], Callable[[int, int], int]]
"""For so many vertices, a way to weigh a pair."""


def spread(rng: PortableRandom, n: int) -> Callable[[int, int], int]:
    low, high = rng.pick([(1, 30), (1, 100), (1, 1000), (1, 10**6), (100, 130), (500, 1000)])
    return lambda u, v: rng.between(low, high)


def tied(rng: PortableRandom, n: int) -> Callable[[int, int], int]:
    low, high = rng.pick([(1, 1), (0, 1), (1, 2), (1, 3), (0, 5), (8, 10), (1, 10)])
    return lambda u, v: rng.between(low, high)


def additive(rng: PortableRandom, n: int) -> Callable[[int, int], int]:
    """Nearly the sum of a price at each end, so that nearly every edge is tight at some time."""
    most, noise = rng.pick([5, 50, 1000]), rng.pick([1, 3, 10])
    price = [rng.between(1, most) for _ in range(n)]
    return lambda u, v: price[u] + price[v] + rng.between(0, noise)


def geometric(rng: PortableRandom, n: int) -> Callable[[int, int], int]:
    """Near points of a square attract each other, and so clusters of odd size become blossoms."""
    side = rng.pick([20, 1000])
    at = [(rng.between(0, side), rng.between(0, side)) for _ in range(n)]
    return lambda u, v: 2 * side - isqrt((at[u][0] - at[v][0]) ** 2 + (at[u][1] - at[v][1]) ** 2)


def products(rng: PortableRandom, n: int) -> Callable[[int, int], int]:
    """All vertices want the same partners, and each augmentation moves every one that is matched."""
    rank = [1 + v % 1000 for v in rng.shuffled(range(n))]
    return lambda u, v: rank[u] * rank[v]


def huge(rng: PortableRandom, n: int) -> Callable[[int, int], int]:
    """Around 2^24, 2^31, 2^32 or 2^38, where either the last bits decide or the first."""
    middle = 2 ** rng.pick([24, 30, 31, 32, 38])
    radius = rng.pick([8, middle // 2])
    return lambda u, v: middle + rng.between(-radius, radius)


def mixed(rng: PortableRandom, n: int) -> Callable[[int, int], int]:
    return rng.pick([spread, spread, tied, additive, geometric])(rng, n)


def random_graph(degrees: Sequence[int], weights: Weights, rng: PortableRandom, n: int) -> Graph:
    """With one of these mean degrees, or complete if that is too many."""
    m, w = n * rng.pick(degrees) // 2, weights(rng, n)
    if 4 * m >= n * (n - 1):
        pairs = rng.some(combinations(range(n), 2), m)
    else:
        pairs = _distinct(m, lambda: (u := rng.between(0, n - 1), (u + rng.between(1, n - 1)) % n))
    return _shuffled(rng, n, [(u, v, w(u, v)) for u, v in pairs])


def two_sided(shares: Sequence[int], degrees: Sequence[int], weights: Weights, rng: PortableRandom, n: int) -> Graph:
    """One of `shares` is the percentage of vertices on the left, and a degree is the mean on the larger side."""
    left = min(max(n * rng.pick(shares) // 100, 1), n - 1)
    m, w = max(left, n - left) * rng.pick(degrees), weights(rng, n)
    if 2 * m >= left * (n - left):
        pairs = rng.some(product(range(left), range(left, n)), m)
    else:
        pairs = _distinct(m, lambda: (rng.between(0, left - 1), rng.between(left, n - 1)))
    return _shuffled(rng, n, [(u, v, w(u, v)) for u, v in pairs], left)


def degenerate(rng: PortableRandom, n: int) -> Graph:
    """A table with a few kinds of row and of column, of which some may be all 0 or all missing."""
    left, kinds = rng.between(max(n // 3, 1), max(2 * n // 3, 1)), rng.between(1, 5)
    kind = [rng.between(0, kinds - 1) for _ in range(n)]
    table = [[rng.pick([None, 0, 1, 2, 3, 5, 5]) for _ in range(kinds)] for _ in range(kinds)]
    cells = ((u, v, table[kind[u]][kind[v]]) for u, v in product(range(left), range(left, n)))
    return _shuffled(rng, n, [(u, v, weight) for u, v, weight in cells if weight is not None], left)


def long_path(rng: PortableRandom, n: int) -> Graph:
    """The heavy edges of a path are one fewer than its light ones, and all of those weigh just more or just less."""
    half = max(n // 2, 2)
    path = [j // 2 + half * (j % 2) for j in range(2 * half)]
    light = half - 1 + rng.pick([1, 1, 1, -1])
    edges = [(min(pair), max(pair), light + j % 2) for j, pair in enumerate(pairwise(path))]
    return _shuffled(rng, 2 * half, edges, half)


def nested(rng: PortableRandom, n: int) -> Graph:
    """Odd cycles of odd cycles, the inner ones heavier. Lighter edges lead in from outside, and force them open."""
    core, step = max(2 * n // 3, 3), rng.pick([1, 2, 6, 20])
    blossoms, weight = [[v] for v in range(core)], step * (2 * core + rng.between(0, 2 * core))
    deepens, found = rng.pick([0.2, 0.6, 1.0]), {}
    while len(blossoms) >= 3:
        size = 5 if len(blossoms) >= 5 and rng.chance(0.3) else 3
        cycle, blossoms = blossoms[:size], blossoms[size:]
        for a, b in pairwise([*cycle, cycle[0]]):
            found[rng.pick(a), rng.pick(b)] = weight + rng.between(0, step)
        blossoms.insert(0 if rng.chance(deepens) else len(blossoms), [v for part in cycle for v in part])
        weight -= rng.between(0, step)
    for u in range(core, n):
        for _ in range(rng.between(1, 2)):
            found[u, rng.between(0, u - 1)] = rng.between(weight // 3, weight + step)
    return _shuffled(rng, max(n, core), [(u, v, weight) for (u, v), weight in found.items()])


def _distinct(count: int, draw: Callable[[], Pair]) -> list[Pair]:
    pairs: dict[Pair, None] = {}
    while len(pairs) < count:
        u, v = sorted(draw())
        pairs[u, v] = None
    return list(pairs)


def _shuffled(rng: PortableRandom, n: int, edges: Iterable[Edge], left: int | None = None) -> Graph:
    """Neither the numbers of the vertices nor the order of the edges gives anything away."""
    name = rng.shuffled(range(left or 0)) + rng.shuffled(range(left or 0, n))
    turned = ((v, u, weight) if left is None and rng.chance(0.5) else (u, v, weight) for u, v, weight in edges)
    return Graph(n, rng.shuffled([(name[u], name[v], weight) for u, v, weight in turned]), left)
