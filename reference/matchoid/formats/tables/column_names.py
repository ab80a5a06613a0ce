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
_SIDES = {"from", "to", "source", "target", "src", "dst", "start", "end", "first", "second"}
_ROLES = (
    "actor after alter ancestor arrival artist author away before begin black buyer caller child city client col "
    "column customer departure doctor donor driver edge ego employee entity finish first follower friend guest hero "
    "home host in input item job label leader left loser machine man manager member mentor object other out output "
    "owner parent partner patient place player product project receiver recipient right school second seller sender "
    "sink start station stop student subject task teacher team white winner woman word worker "
    "von nach quelle ziel knoten de vers cible origine origen destino desde hasta da para van naar"
)
_COLUMN_WORDS = {*_ROLES.split(), *_STEMS, *(name for pair in _ENDS for name in pair), *WEIGHT}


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


def sounds_like_a_column(name: str) -> bool:
    """Whether a name has a word that says what a vertex is, rather than which."""
    return any({word, word.removesuffix("s")} & _COLUMN_WORDS for word in _words(name))


def are_alike(a: str, b: str) -> bool:
    """Whether two headings name things of one kind.

    >>> [are_alike(*pair) for pair in [("hero1", "hero2"), ("FromCity", "to_city"), ("worker_id", "task_id")]]
    [True, True, False]
    """
    one, other = ([word for word in _words(name) if len(word) > 1 and word not in _SIDES] for name in (a, b))
    return find_ends([a, b]) is not None or one == other


def _words(name: str) -> list[str]:
    return [word.lower() for word in re.findall(r"[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*", name)]


def find_named(cells: Sequence[str], name: str) -> list[int]:
    """The places of a name that the user gave, in any letter case."""
    return [i for i, cell in enumerate(cells) if cell.casefold() == name.casefold()]
