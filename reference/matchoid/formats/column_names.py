"""The names that people give to the columns of an edge list."""

import re
from collections.abc import Sequence

_STEMS = ("node", "vertex", "v", "id", "end", "name", "character", "person", "protein", "gene", "user")
_ENDS = [
    *((a + suffix, b + suffix) for a, b in (("source", "target"), ("from", "to")) for suffix in ("", "id", "node")),
    *((stem + a, stem + b) for stem in _STEMS for a, b in ("12", "ab")),
    ("fromnodeid", "tonodeid"),
    ("source", "destination"),
    ("source", "dest"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("src", "trg"),
    ("tail", "head"),
    ("u", "v"),
    ("i", "j"),
]
WEIGHT = {"weight", "weights", "edgeweight", "w", "wt", "wgt", "gewicht", "poids", "peso"}
LIKELY_WEIGHT = {"value", "score", "strength", "count", "frequency", "profit"}
ROW_NUMBER = {"id", "edgeid", "index", "row", "unnamed0"}


def folded(name: str) -> str:
    """A name without letter case, punctuation or a unit in brackets.

    >>> folded("Edge_Weight (kg)")
    'edgeweight'
    """
    return re.sub(r"(?<=.)[(\[][^()\[\]]*[)\]]$|[\W_]", "", name.casefold())


def find_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """The places of the source and the target, if the cells have familiar names for them."""
    names = [folded(cell) for cell in cells]
    return next(((names.index(a), names.index(b)) for a, b in _ENDS if a in names and b in names), None)


def find_named(cells: Sequence[str], name: str) -> list[int]:
    """The places of a name that the user gave, in any letter case."""
    return [i for i, cell in enumerate(cells) if cell.casefold() == name.casefold()]
