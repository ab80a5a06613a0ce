"""The paper's bounds, with the constants of its proofs in place of O(·).

They import no algorithm, so that a bug in one cannot raise its own limit.
A bound can have more digits than memory has room for. So each stops growing at `CEILING`, which no input reaches.
"""

from decimal import Context, Decimal, localcontext
from fractions import Fraction
from itertools import count
from math import ceil, comb, floor, perm

from matchoid.model.numbers import CEILING


def gamma(ell: int, k: int) -> int:
    """Γ(ℓ,k), the number of nodes in an ℓ-ary tree of depth (k−1)ℓ (Theorem 3.6).

    >>> gamma(1, 7), gamma(2, 5), gamma(3, 2), gamma(2, 0)
    (7, 511, 40, 0)
    """
    return _geometric_sum(ell, (k - 1) * ell + 1)


def repset_queries(ell: int, k: int, n: int) -> int:
    """The independence queries of RepSet on n elements: Γ(ℓ,k)·n (Theorem 3.6), and ℓ·n to find the loops."""
    return (gamma(ell, k) + ell) * n


def path_bits(ell: int, k: int, n: int) -> int:
    """The path of Guess: (k−1)ℓ steps, each one of n elements and one of at most nℓ matroids (Theorem 3.8)."""
    return max(k - 1, 0) * ell * (n.bit_length() + (n * ell).bit_length())


def oracle_nodes(ell: int, z: int) -> int:
    """The nodes of Algorithm 3: z − 1 trees of depth z − 1, with 2^(z−1) children for each of a node's elements."""
    return max(z - 1, 0) * _geometric_sum(_power(2, z - 1) * z * gamma(ell, z), z)


def oracle_kernel_size(ell: int, z: int) -> int:
    """The elements of Algorithm 3: z sets of Γ(ℓ,z) in each node, or the one that is enough (Theorem 4.4)."""
    return min(max(1, oracle_nodes(ell, z) * z * gamma(ell, z)), CEILING)


def oracle_value_queries(ell: int, z: int, n: int) -> int:
    """The value queries of Algorithm 3 on n elements (Theorem 4.4).

    An arrival asks for f(e) and visits at most z nodes. In each it asks 4 queries for each stored element, and 6 for
    each element of the at most 2^(z−1) children of one of them.
    """
    return n * (1 + z * z * gamma(ell, z) * (4 + 6 * _power(2, z - 1)))


def color_kernel_size(ell: int, z: int, colorings: int = 1) -> int:
    """The elements of Algorithm 4: Γ(ℓ,z) for each of the 2^z̄ sets of colors, under each coloring (Theorem 5.2)."""
    return min(colorings * _power(2, z_bar(z)) * gamma(ell, z), CEILING)


def color_queries(ell: int, z: int, colorings: int, n: int) -> int:
    """The independence queries of the offline form: one RepSet for each coloring and set of colors (Theorem 5.3)."""
    return colorings * _power(2, z_bar(z)) * repset_queries(ell, z, n)


def random_colorings(z: int, epsilon: Fraction) -> int:
    """⌈e^z·ln(1/ε)⌉, which is enough to fail with probability at most ε (Theorem 5.2, erratum 4).

    >>> random_colorings(3, Fraction(1, 100)), random_colorings(1, Fraction(95, 100))
    (93, 1)
    """
    with localcontext(Context(prec=60)):
        return min(max(1, ceil(Decimal(min(z, 10**4)).exp() * _ln(1 / epsilon))), CEILING)


def random_kernel_size(ell: int, z: int, epsilon: Fraction) -> int:
    """4^z·⌈e^z·ln(1/ε)⌉·Γ(ℓ,z): the bound that Theorem 5.2 states, which rounds 2^z̄ up to 4^z (erratum 4)."""
    return min(_power(4, z) * random_colorings(z, epsilon) * gamma(ell, z), CEILING)


def perfect_colorings(m: int, z: int) -> int:
    """The most functions that the z-perfect family on m points may have, for 1 ≤ z ≤ m: 2^O(z)·log m·log log m.

    It takes the least field, of size q = 2^t ≥ z̄, that has C(z,2)·(d − 1) + 1 places, where a point has d digits in
    base q. Each place needs ⌊ln C(q,z) / p⌋ + 1 polynomials, as one well-colors z points with probability p.
    """
    if m <= (colors := z_bar(z)):
        return 1
    for t in count(1):
        if (places := comb(z, 2) * (((m - 1).bit_length() - 1) // t) + 1) <= 2**t:  # and then 2^t ≥ z̄
            break
    p = Fraction(perm(colors, z), colors**z)
    with localcontext(Context(prec=60)):
        return places * (floor(Fraction(_ln(Fraction(comb(min(m, 2**t), z)))) / p) + 1)


def z_bar(z: int) -> int:
    """z̄, the least power of two that is at least z."""
    return 1 << max(z - 1, 0).bit_length()


def _ln(x: Fraction) -> Decimal:
    return (Decimal(x.numerator) / x.denominator).ln()


def _power(base: int, exponent: int) -> int:
    if (base.bit_length() - 1) * exponent > 2 * CEILING.bit_length():
        return CEILING**2
    return int(base ** max(exponent, 0))


def _geometric_sum(base: int, terms: int) -> int:
    """1 + base + base² + ..., with so many terms."""
    if base >= CEILING and terms > 1:
        return CEILING
    return min(max(terms, 0) if base == 1 else (_power(base, terms) - 1) // (base - 1), CEILING)
