"""What a hunt draws: a kind of the suite at any size, a matchoid at random, or points for a hash family to separate."""

from bisect import bisect_right
from collections.abc import Callable
from fractions import Fraction
from math import comb

from matchoid.algorithms.bounds import gamma, random_colorings
from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.suite import SUITES
from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.colorings import one_color_set
from matchoid.conformance.suite.hunt.sprawl import sprawl
from matchoid.conformance.suite.kinds import Drawn, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.scaled.families import AWKWARD, to_separate
from matchoid.conformance.suite.scaled.points import MODULI, roomy, shadowed
from matchoid.conformance.suite.tight import hypergraph

_KINDS = SUITES[2]  # for good, since an id keeps its meaning


def draw(task: str, work: int, rng: PortableRandom) -> tuple[str, CaseBuilder]:
    """A purpose and a case, which costs a literal implementation up to about so many messages.

    Half are tiny at every level, since a mistake that shows in one case of a thousand needs thousands of them.
    """
    hashing = [_congruent, *[_perfect] * 5, *[_randomized] * 4]
    own = {"coverage-kernel": hashing, "color-coding": [_color_set], "oracle-coverage": []}
    source = rng.pick([*[_scaled] * 5, *[_any_matchoid] * 2, _drawn, *own.get(task, [_any_path])])
    return source(task, rng.pick([work, min(work, 4000)]), rng)


def _affordable(low: int, high: int, cost: Callable[[int], int], work: int) -> int:
    """The greatest size that the work pays for, and at least the lowest."""
    return low + bisect_right(range(low + 1, high + 1), work, key=cost)


def _scaled(task: str, work: int, rng: PortableRandom) -> tuple[str, CaseBuilder]:
    """A limit shows at every size past it, so half of the sizes are near the greatest. Searches come twice as often."""
    kinds = [kind for kind in _KINDS if isinstance(kind, Scaled) and task in kind.reach]
    reach = (kind := rng.pick(kinds + [kind for kind in kinds if kind.tag == "search"])).reach[task]
    most = _affordable(kind.least, max(reach.most, *reach.default, *reach.large), reach.work, work)
    least = rng.pick([kind.least, kind.least, max(kind.least, most - most // 4), most])
    return kind.purpose, kind.build(task, rng.magnitude(least, most), rng)


def _drawn(task: str, work: int, rng: PortableRandom) -> tuple[str, CaseBuilder]:
    kind = rng.pick([kind for kind in _KINDS if isinstance(kind, Drawn) and task in kind.counts])
    return kind.purpose, kind.draw(task, rng)


def _any_matchoid(task: str, work: int, rng: PortableRandom) -> tuple[str, CaseBuilder]:
    return "any mistake that a random matchoid shows", sprawl(task, work, rng)


def _any_path(task: str, work: int, rng: PortableRandom) -> tuple[str, CaseBuilder]:
    ell = rng.between(2, _affordable(2, 6, lambda ell: 4 * ell**3, work))
    k = rng.between(2, _affordable(2, 7, lambda k: gamma(ell, k) if k > 2 else 0, min(work, 30_000) * 4))
    turns = [rng.between(0, ell - 1) for _ in range((k - 1) * ell)]
    return "a branch of Guess that is left out, deep in a large tree", hypergraph(task, ell, k, turns, rng)


def _color_set(task: str, work: int, rng: PortableRandom) -> tuple[str, CaseBuilder]:
    z = rng.between(2, _affordable(4, 11, lambda z: 10 * 2**z + 2 ** color_count(z) // 8, work))
    C = tuple(rng.some(range(color_count(z)), rng.between(1, z)))
    return "a set C of colors that is left out, or a wrong weight w_C", one_color_set(task, z, C, rng)


def _congruent(task: str, work: int, rng: PortableRandom) -> tuple[str, CaseBuilder]:
    builder = shadowed(4, rng.some(MODULI, 3), 0)
    builder.universe = roomy(max(MODULI))
    return "a hash modulo a prime that is smaller than the universe", builder.long_odds()


def _perfect(task: str, work: int, rng: PortableRandom) -> tuple[str, CaseBuilder]:
    """A plain perfect family has a coloring for each set of points, so most universes are small."""
    z, level = rng.between(2, _affordable(3, 8, lambda z: 8 * 3**z, work)), (work // 400).bit_length()
    if z > 4:
        Z = rng.pick([rng.some(range(rng.between(z + 1, 2 * z + 4)), z), *(Z for Z in AWKWARD[:6] if len(Z) == z)])
    elif level > 2 and rng.chance(0.1):
        shift = rng.between(16, 36)
        Z = [p << shift for p in _points(z, 4, rng)]
    else:
        Z = _points(z, rng.between(3, {2: min(2 * level + 4, 19), 3: 3 + level, 4: 4 + level // 4}[z]), rng)
    universe = roomy(max(Z) + rng.pick([1, 1, rng.magnitude(1, max(Z))]))
    return "a hash family that is not perfect", to_separate(Z, universe, None, rng)


def _randomized(task: str, work: int, rng: PortableRandom) -> tuple[str, CaseBuilder]:
    if work > 50_000 and rng.chance(0.2):  # it takes thousands of colorings, and two lost seeds fail it
        return "a limit on the number of colorings", to_separate(_points(8, 6, rng), 200, "1e-6", rng)
    work = rng.pick([work, min(work, 4000)])
    z = rng.between(2, _affordable(3, 8, lambda z: 2 * 5**z, work))
    Z = _points(z, rng.between(3, min(3 * work.bit_length() - 16, 45)), rng)
    builder = to_separate(Z, roomy(max(Z) + 1), "0.95" if z > 4 else "0.9", rng)
    epsilon, runs = rng.pick([(Fraction(1, 4), 150), (Fraction(1, 20), 50), (Fraction(1, 1000), 12)])
    if rng.chance(0.3) and runs * random_colorings(z, epsilon) * comb(2 * z, z) // 2 <= work:
        builder.epsilon, builder.runs = epsilon, runs  # this also shows a loss that is only some times too likely
    return "random colorings that separate some points too seldom", builder


def _points(z: int, bits: int, rng: PortableRandom) -> list[int]:
    """z ids of about so many bits: at random, or a pattern that is stretched and shifted."""
    if rng.chance(0.4):
        Z: dict[int, None] = {}
        while len(Z) < z:
            Z[rng.between(0, 2**bits - 1)] = None
        return list(Z)
    pattern = rng.pick([range(z), rng.some(range(2 * z + 2), z), *[Z for Z in AWKWARD if len(Z) == z] * 2])
    room = max(2**bits // max(pattern), 1)
    stride = rng.pick([1, rng.magnitude(1, room), 2 ** (room.bit_length() - 1)])
    start = rng.pick([0, rng.magnitude(0, room)])
    return [start + stride * p for p in pattern]
