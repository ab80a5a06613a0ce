"""Exact numbers. No float takes part in any result."""

from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from typing import TypeAlias

from matchoid.model.errors import InputError

Number: TypeAlias = int | Fraction
NumberLike: TypeAlias = int | Fraction | Decimal | float

CEILING: int = 10**4000
"""Where the bounds on sizes and queries stop growing. No input reaches it."""


def exact(value: NumberLike, what: str) -> Number:
    """The exact value of a finite number. A float means the decimal that it prints as.

    >>> exact(0.1, "the weight"), exact(2.0, "the weight")
    (Fraction(1, 10), 2)
    """
    if isinstance(value, bool) or not isinstance(value, int | Real | Decimal):
        raise InputError(f"{what} must be a number, not {value!r}")
    if isinstance(value, int):
        return value
    try:
        fraction = Fraction(value if isinstance(value, Fraction | Decimal) else str(value))
    except (ValueError, OverflowError):
        raise InputError(f"{what} must be finite, not {value}") from None
    return fraction.numerator if fraction.denominator == 1 else fraction


def natural(value: object, what: str) -> int:
    """The value, if it is one of 0, 1, 2, ..."""
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < 0:
        raise InputError(f"{what} must be a whole number, 0 or more, not {value!r}")
    return int(value)
