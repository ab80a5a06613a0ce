"""Calls to Guess in words, and a tree of them as text."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from matchoid.algorithms.repset import Call
from matchoid.explain.paths import matroid_name
from matchoid.explain.story import braces, branches
from matchoid.formats.native.exact_json import format_number
from matchoid.model.instance import Instance
from matchoid.model.matchoid import Index

MOST_DEPTH = 40


@dataclass
class Node:
    """A call in words. `hidden` counts the calls below it that are not drawn."""

    number: int
    depth: int
    matroid: str
    removed: str
    J: str
    Y: str
    pick: str
    weight: str
    children: "dict[Index, Node]" = field(default_factory=dict)
    hidden: int = 0
    on_path: bool = False

    @property
    def size(self) -> int:
        return 1 + self.hidden + sum(child.size for child in self.children.values())


def describe(instance: Instance[str], call: Call[str], number: int) -> Node:
    w, left = instance.weight, set(call.Y)
    removed = sorted((a for a in call.parent.Y if a not in left), key=w, reverse=True) if call.parent else []
    parts = [f"{matroid_name(i)}: {braces(_arranged(instance, J_i), 3)}" for i, J_i in call.J.parts.items()]
    J, Y = "; ".join(parts) or "∅", braces(sorted(call.Y, key=w, reverse=True), 4)
    pick, weight = "", ""
    for pick in call.picked:
        weight = format_number(w(pick)) if pick in left or pick in instance.elements else "no element"
    return Node(number, call.J.norm, matroid_name(call.i), braces(removed, 4), J, Y, pick, weight)


def _arranged(instance: Instance[str], J_i: frozenset[str]) -> list[str]:
    """In arrival order. A wrong implementation may also name what is no element."""
    known = J_i if len(J_i) == 1 else instance.arrange(J_i)
    return [*known, *sorted(J_i.difference(known), key=str)]


def drawn(node: Node, first: str = "", other: str = "") -> Iterator[str]:
    """The tree as text. `first` stands before its first line, and `other` before the rest."""
    head = f"{first}{'* ' * node.on_path}call {node.number}: " + (
        f"picks {node.pick} ({node.weight})" if node.weight else "nothing is left"
    )
    yield head + (f", after the span in {node.matroid} removed {node.removed}" if node.depth else "")
    below = branches(len(node.children) + bool(node.hidden), other)
    yield f"{other}{'│' if below else ' '}  J = {node.J}   Y = {node.Y}"
    for child, (head, tail) in zip(node.children.values(), below, strict=False):
        yield from drawn(child, head, tail)
    if node.hidden:
        yield f"{below[-1][0]}... {node.hidden:,} more"
