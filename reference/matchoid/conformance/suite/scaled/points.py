"""Many points, large sets, a large z and large ids of points."""

from collections.abc import Sequence
from itertools import count

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import MANY, Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom


def shadowed(z: int, heavy: Sequence[int], light: int) -> CaseBuilder:
    """The optimum covers these points. If the light one is taken for another, or has its color, rivals push it out.

    The rivals also win a tie, by arrival or by name, in either direction.
    """
    builder = CaseBuilder(z, universe=max(*heavy, light) + 1)
    builder.point_weights = {p: 5 if p == light else 9 + j for j, p in enumerate([*heavy, light])}
    builder.colors = {p: j for j, p in enumerate(builder.point_weights)}
    crowd = builder.vertex()
    for j, p in enumerate([*heavy, light, *heavy]):
        builder.add([crowd], points=[p]).name = f"r{j}"
    builder.add([builder.vertex()], points=heavy)
    return builder


def roomy(universe: int) -> int:
    """A universe of which a table is either harmless, or refused at once."""
    return universe if universe <= 2**24 else max(universe, 2**40)


def _far_apart(task: str, gap: int, rng: PortableRandom) -> CaseBuilder:
    low = rng.between(0, 9)
    builder = shadowed(2, [low], low + gap)
    builder.universe = roomy(low + gap + 1)
    return builder.long_odds() if task == "coverage-kernel" else builder


def _high_bit(task: str, bit: int, rng: PortableRandom) -> CaseBuilder:
    return _far_apart(task, 2**bit, rng)


def _same_slot(task: str, bit: int, rng: PortableRandom) -> CaseBuilder:
    """The heaviest point comes after the lightest, and their ids differ only in this bit."""
    builder = CaseBuilder(1, point_weights={1: 1, 0: 5, 2**bit + 1: 9}, universe=roomy(2**bit + 2))
    crowd = builder.vertex()
    for p in builder.point_weights:
        builder.add([crowd], points=[p])
    return builder


MODULI = (1009 * 997, 1_000_003, 2**31 - 1, 998_244_353, 10**9 + 7, 10**9 + 9, 2**32 - 5, 2**32 + 15)


def _modulus(task: str, size: int, rng: PortableRandom) -> CaseBuilder:
    """The two ids agree modulo the least of the usual primes that is at least `size`."""
    return _far_apart(task, min(gap for gap in (10_007 * 3, 251 * 257, 65_521, 65_537, *MODULI) if gap >= size), rng)


def _any_modulus(task: str, size: int, rng: PortableRandom) -> CaseBuilder:
    """They agree modulo one of those, or modulo the prime next to a power of two or of ten."""
    edge, step = rng.pick([2 ** rng.between(10, 36), 10 ** rng.between(3, 10)]), rng.pick([1, -1])
    primes = (q for q in count(edge + step, 2 * step) if pow(2, q - 1, q) == pow(3, q - 1, q) == 1)
    return _far_apart(task, rng.pick([next(primes), rng.pick(MODULI)]), rng)


def _neighbors(task: str, bit: int, rng: PortableRandom) -> CaseBuilder:
    """Two ids that differ only in their lowest bit."""
    builder = shadowed(2, [2**bit], 2**bit + 1)
    builder.universe = roomy(2**bit + 2)
    return builder.long_odds() if task == "coverage-kernel" else builder


def _last_point(task: str, m: int, rng: PortableRandom) -> CaseBuilder:
    """Two pairs of sets cover nearly all of m points. The better wins by two that are last by id, use and weight.

    Past 2,147 points the sum no longer fits in 31 bits.
    """
    builder = CaseBuilder(m, cap=2, universe=m)
    budget, least = builder.matroid("uniform", rank=2), 999_000 if m > 1000 else 200
    weights = [least + rng.between(0, 99) for _ in range(m - 2)]
    first, *common = map(builder.point, weights)
    last = [builder.point(weights[0] // 2 + 1) for _ in range(2)]
    for own, order in [([first], common), (last, common[::2] + common[1::2])]:
        builder.add([budget], points=order[: m // 2])
        builder.add([budget], points=order[m // 2 :] + own)
    return builder


def _exactly_z(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    """One set wins on its z heaviest points. On fewer the one before it wins, and on more the one after it."""
    builder = CaseBuilder(z, cap=1)
    crowd, w = builder.vertex(), rng.between(10, 99)
    for weights in ([w + 1, *[w] * (z - 2)], [w] * z, [*[w] * (z - 1), w - 1, w - 1]):
        builder.add([crowd], points=map(builder.point, weights))
    return builder


def _large_set(task: str, size: int, rng: PortableRandom) -> CaseBuilder:
    """The z points that make the best set are among many light ones: by id and by place, one is first and one last."""
    z = 2 if task == "coverage-kernel" else 4
    builder = CaseBuilder(z, universe=size + 2 * z, keeps_order=True)
    places = [0, *rng.some(range(1, size + z - 1), z - 2), size + z - 1]
    best = [builder.point(1, j % z) for j in range(size + z)]
    for c, p in enumerate(places):
        builder.point_weights[p], builder.colors[p] = 100 + c, c
    crowd, light = builder.vertex(), [p for p in rng.some(best, 24) if p not in places]
    rivals = [[*places[:c], *places[c + 1 :], builder.point(50, c), *light] for c in range(z)]
    for points in [*rivals, best, *rivals]:
        builder.add([crowd], points=points)
    return builder.long_odds() if task == "coverage-kernel" else builder


def _near_copies(task: str, size: int, rng: PortableRandom) -> CaseBuilder:
    """Three sets agree in so many points at their start, and as many at their end. The second is best in the middle."""
    builder = CaseBuilder(1, universe=2 * size + 3, keeps_order=True)
    crowd, start = builder.vertex(), [builder.point() for _ in range(size)]
    middle, end = list(map(builder.point, (2, 3, 2))), [builder.point() for _ in range(size)]
    for p in middle:
        builder.add([crowd], points=[*start, p, *end])
    return builder.long_odds("0.5") if task == "coverage-kernel" else builder


def _round_value(task: str, bits: int, rng: PortableRandom) -> CaseBuilder:
    """The only element that is enough has 2^bits points."""
    builder = CaseBuilder(2)
    crowd = builder.vertex()
    for size in (1, 2**bits):
        builder.add([crowd], points=[builder.point() for _ in range(size)])
    return builder


def _popular(task: str, bits: int, rng: PortableRandom) -> CaseBuilder:
    """Just 2^bits sets cover a point of the optimum, and the heaviest set rules them all out."""
    builder = CaseBuilder(2)
    u, v, shared = builder.vertex(), builder.vertex(), builder.point(6)
    builder.add([u, v], points=[builder.point(10)])
    builder.add([v], points=[builder.point(7)])
    for _ in range(2**bits):
        builder.add([u], points=[shared])
    return builder


_IDS = ("color-coding", "coverage-kernel", "max-coverage")

KINDS = (
    Scaled(
        "point-bit",
        "limits",
        "ids of points that are cut to so many bits",
        _high_bit,
        dict.fromkeys(_IDS, Reach((8, 12, 16), (20, 31, 32, 52))),
    ),
    Scaled(
        "point-slot",
        "limits",
        "weights of points in a table that sees only so many bits of an id",
        _same_slot,
        {"color-coding": Reach((20,), (24, 52)), "max-coverage": Reach((16,), (24, 52))},
    ),
    Scaled(
        "modulus",
        "hashing",
        "a hash modulo a prime that is smaller than the universe",
        _modulus,
        {"coverage-kernel": Reach((30_021, 64_507, 65_521, 65_537), MODULI)},
        least=30_000,
        sweep=0,
    ),
    Scaled(
        "any-modulus",
        "hashing",
        "ids of points that are taken modulo a prime",
        _any_modulus,
        dict.fromkeys(_IDS, Reach()),
        sweep=0.2,
    ),
    Scaled(
        "neighbors",
        "limits",
        "ids of points that are rounded, as in a floating-point number",
        _neighbors,
        dict.fromkeys(_IDS, Reach((12,), (24,), 52)),
    ),
    Scaled(
        "last-point",
        "limits",
        "a set of points in a machine word, or a sum in 32 bits",
        _last_point,
        {"max-coverage": Reach((9, 17, 33, 65, 257, 2200, 8700), (17_000,), MANY)},
        least=8,
    ),
    Scaled(
        "exactly-z",
        "limits",
        "a limit on z, or a z that is not applied once it is large",
        _exactly_z,
        {"max-coverage": Reach((9, 17, 33, 65, 257), (4100,), MANY, 0.5)},
    ),
    Scaled(
        "large-set",
        "limits",
        "room for only so many points an element",
        _large_set,
        dict.fromkeys(_IDS[1:], Reach((40, 600), (40_000,), MANY)) | {"color-coding": Reach((4200,), (40_000,), MANY)},
    ),
    Scaled(
        "near-copies",
        "limits",
        "sets that are taken for the same on a look at some of their points",
        _near_copies,
        dict.fromkeys(_IDS, Reach((260,), (), MANY // 2, 0.3)) | {"coverage-kernel": Reach((), (), MANY // 2, 0.3)},
    ),
    Scaled(
        "round-value",
        "limits",
        "a value of the oracle in too few bits",
        _round_value,
        {"oracle-coverage": Reach((8, 12), (16,), 19)},
    ),
    Scaled(
        "popular",
        "limits",
        "a count of the sets that cover a point, in too few bits",
        _popular,
        {"max-coverage": Reach((4,), (8,), 16, 0.3)},
    ),
)
