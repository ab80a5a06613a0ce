"""A quick look at many lines of `jsonl` at once, so that a stream need not parse the elements that it rejects.

It never finds a fault. It either vouches for all the lines, or leaves them all to the careful reader.
"""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import chain, repeat
from operator import attrgetter, countOf, is_
from typing import Any

import msgspec
from msgspec import UNSET

from matchoid.formats.native.declarations import Declaration
from matchoid.formats.native.document import Header

_MOST_CHARACTERS = 4000  # of a line, and of a number written out: so no limit on numbers is near
_KEY_END = re.compile(r'"\s*:')
_NO_ROLES: dict[str, Any] = {}


class BulkLine(msgspec.Struct, forbid_unknown_fields=True, gc=False):
    id: str | int
    weight: Any = UNSET
    points: tuple[str | int, ...] | msgspec.UnsetType = UNSET
    roles: dict[str, bool | str | int | tuple[str | int, ...]] = msgspec.field(
        name="in", default_factory=lambda: _NO_ROLES
    )


_decode = msgspec.json.Decoder(BulkLine, float_hook=Decimal).decode


def decode_in_bulk(header: Header, text: str, lines: Sequence[str]) -> tuple[list[BulkLine], set[Declaration]] | None:
    """The lines of `text`, each weight an int or a Decimal, and the declarations whose roles remain to be checked.

    All else is as `parse_element` would have it.
    """
    if max(map(len, lines), default=0) > _MOST_CHARACTERS:
        return None
    try:
        records = list(map(_decode, lines))
    except (ValueError, ArithmeticError, RecursionError, msgspec.DecodeError):
        return None
    weights = list(map(attrgetter("weight"), records))
    tables = list(map(attrgetter("roles"), records))
    roles = list(chain.from_iterable(map(dict.values, tables)))
    absent = (
        sum(map(is_, weights, repeat(UNSET)))
        + sum(map(is_, tables, repeat(_NO_ROLES)))
        + countOf(map(attrgetter("points"), records), UNSET)
    )
    keys = 4 * len(records) - absent + len(roles)
    if text.count(":") != keys and len(_KEY_END.findall(text)) != keys:  # msgspec lets a key be repeated
        return None
    if any(map(is_, roles, repeat(False))) or (set(map(type, weights)) - {int} and not _settle_weights(records)):
        return None
    declarations = map(header.matroids.get, chain.from_iterable(tables), repeat(header.default))
    unchecked = set()
    for declaration, kind in set(zip(declarations, map(type, roles), strict=True)):
        if declaration is None:
            return None
        if kind not in declaration.plain:
            unchecked.add(declaration)
    return records, unchecked


def _settle_weights(records: list[BulkLine]) -> bool:
    """Fill in the default, and say whether each weight is a number of ordinary size."""
    for record in records:
        if (weight := record.weight) is UNSET:
            record.weight = 1
        elif type(weight) is not int and (type(weight) is not Decimal or abs(weight.adjusted()) > _MOST_CHARACTERS):
            return False
    return True
