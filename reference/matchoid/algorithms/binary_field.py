"""The field of size 2^t. An element is an integer whose bits are the coefficients of a polynomial over GF(2)."""

from collections.abc import Sequence
from functools import cache


def evaluate(t: int, coefficients: Sequence[int], x: int) -> int:
    """The polynomial with these coefficients, lowest first, at x."""
    value = 0
    for coefficient in reversed(coefficients):
        value = multiply(t, value, x) ^ coefficient
    return value


def multiply(t: int, a: int, b: int) -> int:
    """The product in GF(2^t).

    >>> hex(multiply(8, 0x57, 0x83))
    '0xc1'
    """
    product = 0
    for bit in range(b.bit_length()):
        product ^= (b >> bit & 1) * a << bit
    return _remainder(product, modulus(t))


def digits(t: int, x: int, count: int) -> tuple[int, ...]:
    """The lowest `count` digits of x in base 2^t, each an element of the field."""
    return tuple((x >> t * place) % 2**t for place in range(count))


@cache
def modulus(t: int) -> int:
    """The least irreducible polynomial of degree t, by trial division."""
    divisors = range(2, 2 ** (t // 2 + 1))
    return next(p for p in range(2**t, 2 ** (t + 1)) if all(_remainder(p, d) for d in divisors))


def _remainder(a: int, divisor: int) -> int:
    while (shift := a.bit_length() - divisor.bit_length()) >= 0:
        a ^= divisor << shift
    return a
