"""Names in a `matchoid/1` instance that are exact by its rules, but were perhaps meant as one."""

from collections.abc import Collection, Iterator, Mapping
from itertools import chain
from typing import Any

from matchoid.formats.native.declarations import Declaration
from matchoid.formats.text.messages import Doubt, Note, quote
from matchoid.model.lookalikes import Twins, difference, twins_among, twins_between


def note_lookalike_points(points: Collection[str], weighed: Collection[str], note: Note) -> None:
    if twins := _twins(points, weighed):
        note(Doubt(f"{difference(twins)}, and are two points"))


def note_lookalike_roles(
    members: Mapping[str, Mapping[str, Any]],
    declared: Mapping[str, Declaration],
    default: Declaration | None,
    note: Note,
) -> None:
    """Among the names of the matroids, and in each one among those of its blocks, vertices or slots."""
    if default and (twins := _twins([name for name in members if members[name]], declared)):
        note(Doubt(f"{difference(twins)}, and are two matroids"))
    for name, roles in members.items():
        declaration = declared.get(name, default)
        if declaration and declaration.part and (twins := _twins(dict.fromkeys(_names(roles)), declaration.listed)):
            note(Doubt(f"matroid {quote(name)}: {difference(twins)}, and are two {declaration.part}"))
            return


def _names(roles: Mapping[str, Any]) -> Iterator[str]:
    return chain.from_iterable([role] if isinstance(role, str) else role for role in roles.values())


def _twins(used: Collection[str], listed: Collection[str]) -> Twins | None:
    """Two names that the header lists are meant to differ, so one of the two must be missing from it."""
    unlisted = [name for name in used if name not in listed]
    return twins_between(unlisted, listed) or twins_among(unlisted)
