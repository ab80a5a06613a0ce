"""The two hash families of Section 5. Both color the points 0, ..., m − 1 with z̄ colors, for z ≥ 1."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from hashlib import shake_256
from itertools import count, islice
from math import ceil, comb, perm

from matchoid.algorithms.binary_field import digits, evaluate
from matchoid.algorithms.color_coding import color_count
from matchoid.algorithms.set_census import census

_BATCH, _LONG_BATCH = 12, 256
"""How many polynomials one census tries: few enough for at most 2^12 counts, or more once no more sets are left."""


def well_colored_probability(z: int) -> Fraction:
    """The chance that z points get z different colors, when each gets one of z̄ independently. It exceeds e^−z."""
    return Fraction(perm(color_count(z), z), color_count(z) ** z)


@dataclass(frozen=True)
class IndependentFamily:
    """The polynomials of degree below z over GF(2^t), cut to their low bits: a z-wise independent family.

    Exactly one such polynomial takes any z given values at z distinct points, and every color is the low bits of
    equally many values. A function's index is its z coefficients, which is z·t bits.
    """

    m: int
    z: int

    @cached_property
    def t(self) -> int:
        """The field holds all the points and all the colors (erratum 11)."""
        return (max(self.m, color_count(self.z), 2) - 1).bit_length()

    @property
    def index_bits(self) -> int:
        return self.z * self.t

    def color(self, index: int, x: int) -> int:
        return evaluate(self.t, digits(self.t, index, self.z), x) % color_count(self.z)

    def draw(self, seed: int, number: int) -> int:
        """An index at random. It comes from the seed and the draw's number by SHAKE-256, the same on every machine."""
        block = shake_256(b"%x %x" % (seed, number)).digest(self.index_bits // 8 + 1)
        return int.from_bytes(block) % (1 << self.index_bits)


@dataclass(frozen=True)
class PerfectFamily:
    """A z-perfect family of 2^O(z)·log m·log log m functions: some function is injective on any z points.

    A function has two stages. The first reads a point's digits as a polynomial over a field of size q = O(z² log m)
    and evaluates it at a *place*. Two points collide at fewer places than they have digits, so among `places` places
    one separates all pairs of any z points. The second stage colors the field with one of `polynomials`.
    """

    m: int
    z: int

    @cached_property
    def t(self) -> int:
        """The smallest field, of size q = 2^t, that has enough places."""
        return next(t for t in count(1) if self._places(t) <= 2**t and color_count(self.z) <= 2**t)

    @property
    def places(self) -> int:
        return self._places(self.t)

    @cached_property
    def second_stage(self) -> IndependentFamily:
        return IndependentFamily(min(self.m, 2**self.t), self.z)

    @property
    def index_bits(self) -> int:
        """O(z·(log z + log log m))."""
        return self.t + self.second_stage.index_bits

    def color(self, index: int, x: int) -> int:
        polynomial, place = divmod(index, 2**self.t)
        return self.second_stage.color(polynomial, evaluate(self.t, digits(self.t, x, self._digits(self.t)), place))

    def indices(self, spend: Callable[[int], object] = lambda steps: None) -> list[int]:
        """The whole family. `spend` hears of the work of finding it, and may stop that by raising."""
        return [p * 2**self.t + place for p in self._polynomials(spend) for place in range(self.places)]

    def _polynomials(self, spend: Callable[[int], object]) -> Iterator[int]:
        """Polynomials that together well-color every z-set of the small field.

        By z-wise independence, the average polynomial well-colors a share p of any list of z-sets. So the scan below,
        which cycles through all polynomials, always finds one that does as well, and ln C(q,z) / p + 1 are enough.
        The sets that are left are only counted, since a list of them would break Theorem 5.2's space (erratum 12).
        """
        family, p = self.second_stage, well_colored_probability(self.z)
        if family.m <= color_count(self.z):
            yield 2**family.t if self.z > 1 else 0  # the polynomial x, or a constant where there is one color
            return
        size = 2**family.index_bits
        stride = family.draw(0, 0) | 1  # any odd stride visits every index; a large one varies all coefficients
        scan = (tries * stride % size for tries in count(1))
        kept: list[list[int]] = []
        left = comb(family.m, self.z)
        while left:
            spend(comb(family.m, self.z))
            batch = list(islice(scan, _BATCH if left > 2**_BATCH else min(ceil(4 / p), _LONG_BATCH)))
            colorings = [[family.color(index, x) for x in range(family.m)] for index in batch]
            sets = census(family.m, self.z, kept, colorings)
            for j, index in enumerate(batch):
                missed = {good: number for good, number in sets.items() if not good >> j & 1}
                if left and sum(missed.values()) <= (1 - p) * left:
                    sets, left = missed, sum(missed.values())
                    kept.append(colorings[j])
                    yield index

    def _digits(self, t: int) -> int:
        return -(-max(self.m - 1, 1).bit_length() // t)

    def _places(self, t: int) -> int:
        return comb(self.z, 2) * (self._digits(t) - 1) + 1
