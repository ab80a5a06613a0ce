"""Weights that are large, small or close together. Past 10⁶, and as fractions, they have the tag `numbers`.

By default each is below 10³⁰⁸. A reader of JSON may refuse a larger one before its program can see the tag and skip it.
"""

from collections.abc import Sequence
from fractions import Fraction

from matchoid.conformance.case import SHOWS_POINTS
from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import LINEAR, Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.model.numbers import Number, exact


def _carry(task: str, bits: int, rng: PortableRandom) -> CaseBuilder:
    """Every weight is below 2^bits, and the optimum is just above. Sets just below come before it and after it."""
    half = 2 ** (bits - 1)
    pairs = [uneven := (half + half // 4, half - half // 4 - 1), (half + 1, half + 1), uneven[::-1]]
    builder = CaseBuilder(2)
    if task == "max-weight":  # the three perfect matchings of K4
        a, b, c, d = (builder.vertex() for _ in range(4))
        for (first, second), (u, v, w) in zip(pairs, [(b, c, d), (c, b, d), (d, b, c)], strict=True):
            builder.add([a, u], first)
            builder.add([v, w], second)
        return builder
    crowd = builder.vertex()
    if task == "coverage-kernel":  # only the same points have the same colors under every coloring
        p, q, *light = map(builder.point, [half + 1, half + 2, *[1] * 20])
        for points in ([p, *light], [q, *light], [p, q], [p, *light], [q, *light]):
            builder.add([crowd], points=points)
        return builder.long_odds()
    for pair in pairs:
        if task in LINEAR:  # a representative set adds nothing up
            builder.add([crowd], sum(pair) - len(builder.items))
        else:
            builder.add([crowd], points=map(builder.point, pair, (0, 1)))
    return builder


def _best_of(task: str, weights: Sequence[Number], beside: Number | None = None) -> CaseBuilder:
    """The optimum is the heaviest of these rivals, and perhaps one element `beside` it."""
    builder = CaseBuilder(1 if beside is None else 2)
    crowd = builder.vertex()
    for weight in weights:
        builder.add([crowd], exact(weight, "a weight"))
    if beside is not None:
        builder.add([builder.vertex()], beside)
    builder.as_coverage(task).colors = {p: p // len(weights) for p in builder.point_weights}
    return builder


def _fine(task: str, digits: int, rng: PortableRandom) -> CaseBuilder:
    """A decimal that is tiny, and wins only in its last place, beside a huge number."""
    unit = Fraction(1, 10**digits)
    return _best_of(task, [unit, unit + unit**2, unit], None if task == "coverage-kernel" else 10 ** min(digits, 300))


def _ratios(task: str, bits: int, rng: PortableRandom) -> CaseBuilder:
    """Neighbors among the fractions with denominators of so many bits, and around them lesser ones at random."""
    low, high = (Fraction(q - 1, q) for q in (2**bits + 1, 2**bits + 3))
    others = [
        Fraction(q * rng.between(1, 98) // 99, q)
        for q in (2**bits * rng.between(500, 999) // 1001 | 1 for _ in range(8))
    ]
    return _best_of(task, [*others[:4], low, high, low, *others[4:]])


def _debts(task: str, bits: int, rng: PortableRandom) -> CaseBuilder:
    return _best_of(task, [-(2**bits) - less for less in (2, 1, 2)])


_WEIGHED = LINEAR + SHOWS_POINTS
_EDGES = (7, 8, 15, 16, 20, 26, 31, 32, 55, 63, 64, 127, 128, 256)
_MOST_BITS = 4200  # some readers of JSON refuse a number of over 4,300 digits

KINDS = (
    Scaled(
        "carry",
        "limits",
        "weights or sums that wrap around, saturate or are rounded",
        _carry,
        dict.fromkeys(_WEIGHED, Reach((*_EDGES, 1024), (), _MOST_BITS))
        | dict.fromkeys(LINEAR[:2], Reach((*_EDGES, 1023), (), _MOST_BITS))
        | {"coverage-kernel": Reach((15, 16, 31, 32, 63, 64), (), _MOST_BITS)},
        least=4,
    ),
    Scaled(
        "fine",
        "limits",
        "decimals with only so many places, or weights that are dropped as negligible",
        _fine,
        dict.fromkeys(_WEIGHED, Reach((4, 20, 330), (), 1300)) | {"coverage-kernel": Reach((330,), (), 1300)},
    ),
    Scaled(
        "ratios",
        "limits",
        "fractions that are approximated, or compared by products that overflow",
        _ratios,
        dict.fromkeys(_WEIGHED, Reach((12, 24, 48, 96, 1030), (), _MOST_BITS))
        | {"coverage-kernel": Reach((48,), (), _MOST_BITS)},
    ),
    Scaled(
        "debts",
        "limits",
        "a finite number that stands for minus infinity",
        _debts,
        dict.fromkeys(LINEAR[:2], Reach((31, 64, 1020), (), _MOST_BITS)),
    ),
)
