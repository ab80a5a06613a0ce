"""Checks on the shape of decoded JSON. Each returns its value with a type, or says what was expected."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

from matchoid.formats.text.messages import quote, suggestion
from matchoid.formats.text.numerals import describe, format_number, parse_number
from matchoid.model.errors import InputError

T = TypeVar("T")

_SURROGATE = re.compile("[\ud800-\udfff]")


def as_object(value: object, what: str) -> Mapping[Any, Any]:
    if not isinstance(value, Mapping):
        raise InputError(f"{what} must be an object, not {describe(value)}")
    return value


def as_list(value: object, what: str) -> Sequence[Any]:
    if not isinstance(value, list | tuple):
        raise InputError(f"{what} must be a list, not {describe(value)}")
    return value


def as_name(value: object, what: str) -> str:
    """A string, or an integer as its digits."""
    if isinstance(value, str):
        if not value.isascii() and _SURROGATE.search(value):
            raise InputError(f"{what} holds half of a surrogate pair, which is not text: {quote(value)}")
        return value
    if (integer := _integer(value, what)) is None:
        raise InputError(f"{what} must be a string or an integer, not {describe(value)}")
    return format_number(integer)


def as_names(value: object, what: str) -> tuple[str, ...]:
    each = f"each entry of {what}"
    return tuple(as_name(item, each) for item in as_list(value, what))


def as_count(value: object, what: str) -> int:
    if (integer := _integer(value, what)) is None or integer < 0:
        raise InputError(f"{what} must be a whole number, 0 or more, not {describe(value)}")
    return integer


def as_table(value: object, what: str, convert: Callable[[Any, str], T]) -> dict[str, T]:
    """An object from names to values of one kind."""
    table: dict[str, T] = {}
    for key, item in as_object(value, what).items():
        if (name := as_name(key, f"each key of {what}")) in table:
            raise InputError(f"the key {quote(name)} is repeated in {what}")
        table[name] = convert(item, f"{what}[{quote(name)}]")
    return table


def check_keys(members: Mapping[Any, Any], required: Sequence[str], optional: Sequence[str] = ()) -> None:
    for key in members:
        if key not in required and key not in optional:
            hint = suggestion(key if isinstance(key, str) else "", [*required, *optional])
            raise InputError(f"unknown key {describe(key)}{hint}")
    for key in required:
        if key not in members:
            raise InputError(f"the key {key!r} is missing")


def _integer(value: object, what: str) -> int | None:
    """As in JSON Schema, 2.0 is an integer and "2" is not."""
    if value is None or isinstance(value, bool | str | list | tuple | Mapping):
        return None
    number = parse_number(value, what)
    return number if isinstance(number, int) else None
