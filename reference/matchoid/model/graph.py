"""The graph behind a matching problem, so that an answer can name an edge by its ends."""

import re
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Generic

from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid

LEFT, RIGHT = "left ", "right "
"""What stands before a vertex's name in the name of its matroid, if the two sides are named separately."""


@dataclass(frozen=True)
class Graph(Generic[E]):
    """Edge j is the element `edges[j]`, from `sources[j]` to `targets[j]`, as the user named them.

    If it is `bipartite`, a source and a target are two vertices even when they have one name.

    >>> Graph("xyz", "abb", "bac").between("a", "b"), Graph("xyz", "abb", "bac", bipartite=True).between("a", "b")
    (('x', 'y'), ('x',))
    """

    edges: Sequence[E]
    sources: Sequence[Hashable]
    targets: Sequence[Hashable]
    bipartite: bool = False

    def between(self, u: Hashable, v: Hashable) -> tuple[E, ...]:
        """The edges that the pair can mean: those from u to v, and then those from v to u.

        In a bipartite graph a pair is turned round only if it cannot be a source and a target as it stands.
        """
        forward = self._by_ends.get((u, v), [])
        if u == v or (self.bipartite and u in self._sides[0] and v in self._sides[1]):
            return tuple(forward)
        return (*forward, *self._by_ends.get((v, u), []))

    @cached_property
    def _by_ends(self) -> dict[tuple[Hashable, Hashable], list[E]]:
        found: dict[tuple[Hashable, Hashable], list[E]] = {}
        for e, u, v in zip(self.edges, self.sources, self.targets, strict=True):
            found.setdefault((u, v), []).append(e)
        return found

    @cached_property
    def _sides(self) -> tuple[set[Hashable], set[Hashable]]:
        return set(self.sources), set(self.targets)


def converted_graph(elements: Iterable[E], M: Matchoid[E]) -> Graph[E] | None:
    """The elements that are as `convert` writes an edge: with the id `U--V`, and in the matroids of U and of V."""
    for left, right in (("", ""), (LEFT, RIGHT)):
        found = [(e, *ends) for e in elements if (ends := _ends(e, M.memberships(e), left, right))]
        if found:
            edges, sources, targets = zip(*found, strict=True)
            return Graph(edges, sources, targets, bipartite=bool(left))
    return None


def _ends(e: Hashable, matroids: Sequence[Index], left: str, right: str) -> tuple[str, str] | None:
    for name in (e, re.sub(r" #\d+\Z", "", e)) if isinstance(e, str) else ():
        for dashes in re.finditer("(?=--)", name):
            u, v = name[: dashes.start()], name[dashes.start() + 2 :]
            if left + u in matroids and right + v in matroids:
                return u, v
    return None
