"""Set systems that break solvers of maximum coverage. Each function makes one quantity about as large as it is told."""

from collections.abc import Iterable, Sequence

from matchoid.conformance.problems.terms import SetSystem
from matchoid.conformance.suite.randomness import PortableRandom


def wide(rng: PortableRandom, points: int) -> SetSystem:
    """A few sets over many points. Only some hundreds of points are in use, the last ones among them."""
    used = sorted({*(rng.between(0, points - 1) for _ in range(400)), *range(max(points - 3, 0), points)})
    share = rng.pick([0.1, 0.25, 0.4])
    sets = [[p for p in used if rng.chance(share)] for _ in range(rng.between(4, 12))]
    return _shuffled(rng, sets, _weights(rng, points), rng.between(1, 4))


def last_point(rng: PortableRandom, points: int) -> SetSystem:
    """The last point decides, and only if it is told from those that it equals modulo a power of two."""
    last = points - 1
    twins = sorted({last % 2**bits for bits in range(last.bit_length())})
    rival = next(p for p in range(points) if p not in twins)
    weights = [3 if p in twins else 2 if p == last else 1 for p in range(points)]
    return _shuffled(rng, [twins, [last], [rival], [rival, twins[0]]], weights, 2)


def many(rng: PortableRandom, sets: int) -> SetSystem:
    """The best sets are among the smallest, since the large ones all share their heaviest points."""
    k, points = rng.between(2, 3), rng.between(20, 90)
    shared, rest = range(6), range(6, points)
    family = [[*shared, *rng.some(rest, 2)] for _ in range(max(sets - k + 1, 1))]
    family += [rng.some(rest, 5) for _ in range(k - 1)]
    return _shuffled(rng, family, [rng.between(10, 14) for _ in range(points)], k)


def planted(rng: PortableRandom, sets: int) -> SetSystem:
    """k sets cover every point once. The others are larger, and no swap or two leads from them to the k."""
    k = rng.between(3, min(max(sets // 5, 3), 7))
    size = rng.between(10, 20)
    order = rng.shuffled(range(k * size))
    family = [order[j::k] for j in range(k)] + [rng.some(order, size + size // 4) for _ in range(sets - k)]
    return _shuffled(rng, family, _weights(rng, k * size), k)


def long(rng: PortableRandom, k: int) -> SetSystem:
    """Most sets are apart from all others. In a few places, two beat the larger one that lies across them."""
    traps = rng.between(1, min(max(k // 2, 1), 3))
    sets = [own for p in range(0, 4 * traps, 4) for own in ([p, p + 1], [p + 1, p + 2], [p + 2, p + 3])]
    weights = [30, 40, 40, 30] * traps
    for weight in [*(rng.between(100, 10_000) for _ in range(k - 2 * traps)), rng.between(1, 20)]:
        sets.append([len(weights)])
        weights.append(weight)
    return _shuffled(rng, sets, weights, k)


def huge(rng: PortableRandom, points: int) -> SetSystem:
    """Weights around 2^24, 2^31, 2^32 or 2^38 in sets of one size, where either the last bits decide or the first."""
    middle = 2 ** rng.pick([24, 30, 31, 32, 38])
    radius, size = rng.pick([8, middle // 2]), rng.between(1, max(points // 4, 1))
    sets = [rng.some(range(points), size) for _ in range(rng.between(6, 12))]
    return _shuffled(rng, sets, [middle + rng.between(-radius, radius) for _ in range(points)], rng.between(2, 3))


def tiny(rng: PortableRandom, points: int) -> SetSystem:
    """With empty and repeated sets, points that weigh 0, and a k that may exceed the number of sets."""
    sets = [rng.some(range(points), rng.between(0, min(points, 5))) for _ in range(rng.between(1, 9))]
    sets += rng.some(sets, rng.between(0, 1))
    return _shuffled(rng, sets, _weights(rng, points), rng.between(1, 4))


def _weights(rng: PortableRandom, points: int) -> list[int]:
    low, high = rng.pick([(1, 1), (0, 3), (1, 20), (1, 1000)])
    return [rng.between(low, high) for _ in range(points)]


def _shuffled(rng: PortableRandom, sets: Iterable[Sequence[int]], weights: Sequence[int], k: int) -> SetSystem:
    return SetSystem(rng.shuffled([rng.shuffled(own) for own in sets]), weights, k)
