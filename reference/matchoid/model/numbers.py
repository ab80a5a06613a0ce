"""Exact numbers. No float takes part in any result."""

from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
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
        raise InputError(f"{what} must be a number, as an int, a Fraction or a float is, not {shown(value)}")
    if isinstance(value, int):
        return value
    if isinstance(value, Integral) and hasattr(value, "__index__"):
        return int(value)
    if isinstance(value, Fraction) and not type(value.numerator) is type(value.denominator) is int:
        value = Fraction(int(value.numerator), int(value.denominator))  # those of NumPy would overflow
    try:
        fraction = Fraction(value if isinstance(value, Fraction | Decimal) else str(value))
    except (ValueError, OverflowError):
        raise InputError(f"{what} must be finite, not {value}") from None
    return fraction.numerator if fraction.denominator == 1 else fraction


def natural(value: object, what: str) -> int:
    """The value, if it is one of 0, 1, 2, ..."""
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < 0:
        raise InputError(f"{what} must be a whole number, 0 or more, not {shown(value)}")
    return int(value)


def integer(value: object, what: str) -> int:
    """The value, if it is an integer of Python, NumPy or SageMath."""
    if not isinstance(value, Integral):
        raise InputError(f"{what} must be an integer, not {shown(value)}")
    return int(value)


def shown(value: object) -> str:
    """Any value on one short line, for a message. `repr` refuses a number of more than 4300 digits.

    >>> shown("a"), shown(Fraction(1, 3)), shown(-(10**5000))
    ("'a'", '1/3', 'about -1.00e+5000')
    """
    if isinstance(value, Fraction | int) and max(abs(value.numerator), value.denominator) >= 10**40:
        return f"about {Context(3, Emin=MIN_EMIN, Emax=MAX_EMAX).divide(value.numerator, value.denominator):.2e}"
    try:
        text = str(value) if isinstance(value, Fraction) else repr(value)
    except ValueError:
        text = "\n"
    if "\n" in text or text.startswith("<") or (len(text) > 200 and not isinstance(value, str)):
        return f"an object of type {type(value).__name__}"
    return text if len(text) <= 200 else text[:197] + "..."
