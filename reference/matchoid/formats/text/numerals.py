"""Exact numbers to and from text. `Decimal` does the conversions, because `int` and `str` stop at 4300 digits."""

import re
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from math import gcd, log

from matchoid.formats.text.limits import MOST_DIGITS, MOST_EXPONENT
from matchoid.formats.text.messages import quote
from matchoid.model.errors import InputError
from matchoid.model.numbers import Number, exact, shown

# A group that repeats possessively must be atomic: before 3.11.5, Python keeps what its failed last try consumed.
NUMERAL = re.compile(r"[+-]?(?:\d++/\d++|(?:\d++\.?\d*+|\.\d++)(?:[eE][+-]?\d++)?)", re.ASCII)
SHORT_DECIMAL = re.compile(r"-?[0-9]{1,30}+(?>\.[0-9]{1,30}+)?+(?>[eE][+-]?[0-9]{1,2}+)?+")
"""The usual numerals, which are far from every limit."""


def short_decimal(text: str) -> Number:
    """The value of a `SHORT_DECIMAL`."""
    if "e" in text or "E" in text:
        return exact(Decimal(text), text)
    whole, _, places = text.partition(".")
    return Fraction(int(whole + places), 10 ** len(places)) if places.strip("0") else int(whole)


def parse_number(value: object, what: str) -> Number:
    """The exact value of a number, or of a string that holds a decimal or a fraction.

    >>> parse_number("1/3", "the weight"), parse_number(0.1, "the weight"), parse_number("2.5e3", "the weight")
    (Fraction(1, 3), Fraction(1, 10), 2500)
    """
    if isinstance(value, str) and SHORT_DECIMAL.fullmatch(value):
        return short_decimal(value)
    if isinstance(value, int | Fraction) and not isinstance(value, bool):
        return exact(value, what)
    text = str(value) if isinstance(value, float | Decimal) else value
    if not isinstance(text, str) or not NUMERAL.fullmatch(text):
        raise InputError(f"{what} must be a finite number, not {describe(value)}")
    digits, _, exponent = text.lower().partition("e")
    if len(digits) - sum(map(digits.count, "+-./")) > MOST_DIGITS:
        raise InputError(f"{what} has more digits than the limit of {MOST_DIGITS}")
    if exponent and Decimal(exponent).copy_abs() > MOST_EXPONENT:
        raise InputError(f"{what} has an exponent beyond the limit of {MOST_EXPONENT}: {quote(text)}")
    above, _, below = text.partition("/")
    if below and not below.strip("0"):
        raise InputError(f"{what} divides by zero: {quote(text)}")
    return exact(Fraction(Decimal(above)) / int(Decimal(below)) if below else Decimal(above), what)


def format_number(n: Number) -> str:
    """A decimal where a finite one exists, or else a fraction.

    >>> [format_number(n) for n in (12, Fraction(-1, 40), Fraction(1, 3))]
    ['12', '-0.025', '1/3']
    """
    if n.denominator == 1:
        return str(Decimal(n.numerator))
    if (decimal := _as_decimal(n)) is None:
        return f"{Decimal(n.numerator)}/{Decimal(n.denominator)}"
    return "-" * (n < 0) + _with_point(*decimal)


def readable_numeral(n: Number) -> str:
    """As `format_number`, but with an exponent for more than 100 zeros, and within the limits of `parse_number`.

    >>> [readable_numeral(n) for n in (Fraction(-15, 10**10001), 12 * 10**200, Fraction(1, 40))]
    ['-1.5e-10000', '12e200', '0.025']
    """
    if type(n) is int and n.bit_length() < 300:
        return str(n)
    if decimal := _as_decimal(n):
        digits, power = decimal
        is_plain = -100 - len(digits) <= power <= 100 and max(len(digits) + max(power, 0), 1 - power) <= MOST_DIGITS
        exponent = 0 if is_plain else max(-MOST_EXPONENT, min(power, MOST_EXPONENT))
        if len((text := _with_point(digits, power - exponent)).replace(".", "")) <= MOST_DIGITS:
            return "-" * (n < 0) + text + f"e{exponent}" * bool(exponent)
    if len((text := f"{Decimal(n.numerator)}/{Decimal(n.denominator)}").lstrip("-")) - 1 > MOST_DIGITS:
        raise InputError(f"the number {shown(n)} would be written with more digits than the limit of {MOST_DIGITS}")
    return text


def _as_decimal(n: Number) -> tuple[str, int] | None:
    """The digits d, with no 0 at their end, and the power p such that |n| = d·10^p, if there are any."""
    above, below = abs(n.numerator), n.denominator
    twos = ((part := below if below > 1 else above) & -part).bit_length() - 1
    if below == 1:
        power = round(log(gcd(above >> twos, 5**twos), 5))
        return str(Decimal((above >> power) // 5**power)), power
    if 5 ** (fives := round(log(below >> twos, 5))) != below >> twos:
        return None
    places = max(twos, fives)
    return str(Decimal((above << places - twos) * 5 ** (places - fives))), -places


def _with_point(digits: str, power: int) -> str:
    padded = digits.zfill(1 - power)
    return digits + "0" * power if power >= 0 else f"{padded[:power]}.{padded[power:]}"


def describe(value: object) -> str:
    """A decoded JSON value in a few words, for a message."""
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, str):
        return quote(value)
    if isinstance(value, int | Fraction | float | Decimal):
        return quote(format_number(value) if isinstance(value, int | Fraction) else str(value)).strip("'")
    if isinstance(value, list | tuple):
        return f"a list of length {len(value)}"
    return "an object" if isinstance(value, Mapping) else f"a Python {type(value).__name__}"
