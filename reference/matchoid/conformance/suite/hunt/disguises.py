"""Changes that a hunt switches on at random. The judge works out the answer afresh, so each is fair."""

from fractions import Fraction
from statistics import median_high

from matchoid.conformance.case import SHOWS_POINTS
from matchoid.conformance.suite.builder import CaseBuilder, Item
from matchoid.conformance.suite.kinds import LINEAR
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.scaled.keys import SPELLINGS, rename
from matchoid.conformance.suite.scaled.points import roomy
from matchoid.model.numbers import Number, exact


def disguise(builder: CaseBuilder, task: str, rng: PortableRandom) -> None:
    if rng.chance(0.15) and not builder.matroid_names:
        _add_loops(builder, rng)
    if rng.chance(0.3):
        _rescale(builder, task, rng)
    elif rng.chance(0.25):
        lift(builder, task, rng)
    perfect = task == "coverage-kernel" and builder.epsilon is None  # its family grows with the universe
    if task in SHOWS_POINTS and not perfect and builder.universe is None and rng.chance(0.25):
        _spread_points(builder, rng.between(1, 52 - len(builder.point_weights).bit_length()), rng)
    if len(builder.items) + len(builder.matroids) < 100 and rng.chance(0.15):
        rename(builder, rng.pick([*SPELLINGS.values(), _unary]), rng)
    if rng.chance(0.3):
        for e in builder.items:
            e.roles = dict(rng.shuffled(e.roles.items()))


def lift(builder: CaseBuilder, task: str, rng: PortableRandom) -> CaseBuilder:
    """Add the same to each positive weight, so that they are alike as doubles, and a short integer wraps among them."""
    weights = [e.weight for e in builder.items] if task in LINEAR else builder.point_weights.values()
    more = max(2**64 + rng.pick([0, 2**31, 2**31, 2**63]) - median_high([w for w in weights if w > 0] or [0]), 0)
    for e in builder.items if task in LINEAR else ():
        e.weight = exact(e.weight + more * (e.weight > 0), "a weight")
    builder.point_weights = {p: exact(w + more * (w > 0), "a weight") for p, w in builder.point_weights.items()}
    return builder


def _unary(j: int) -> str:
    """Names of which different sets are the same when written in a row."""
    return "a" * (j + 1)


def _add_loops(builder: CaseBuilder, rng: PortableRandom) -> None:
    void = builder.matroid("uniform", rank=0)
    for e in rng.some(builder.items, rng.between(1, 2)):
        builder.items.insert(rng.between(0, len(builder.items)), Item({void: True}, 2 * e.weight, e.points))


def _rescale(builder: CaseBuilder, task: str, rng: PortableRandom) -> None:
    """Up to the greatest weight that needs no tag, or by any whole number or fraction."""
    weights = [e.weight for e in builder.items] if task in LINEAR else builder.point_weights.values()
    factors: list[Number] = [max(10**6 // max([1, *weights, *(-w for w in weights)]), 1), rng.magnitude(1, 2**40)]
    factor = rng.pick([*factors, *factors, rng.magnitude(1, 2**130), Fraction(1, rng.magnitude(2, 2**60))])
    if task in LINEAR:
        for e in builder.items:
            e.weight = exact(e.weight * factor, "a weight")
    else:
        builder.point_weights = {p: exact(w * factor, "a weight") for p, w in builder.point_weights.items()}


def _spread_points(builder: CaseBuilder, bits: int, rng: PortableRandom) -> None:
    """Ids that agree in so many low bits. They stay below 2⁵³, where a double still holds them."""
    low = rng.between(0, 2**bits - 1)
    number = {p: low + (j << bits) for j, p in enumerate(rng.shuffled(builder.point_weights))}
    builder.point_weights = {number[p]: w for p, w in builder.point_weights.items()}
    builder.colors = {number[p]: color for p, color in builder.colors.items()}
    for e in builder.items:
        e.points = [number[p] for p in e.points]
    builder.universe = roomy(max(number.values(), default=0) + 1)
