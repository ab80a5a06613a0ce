"""An ℓ-matchoid as the algorithms see it: who belongs where, and one independence oracle (Section 2)."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Generic, TypeAlias

from matchoid.model.elements import E
from matchoid.model.families import clone_labels
from matchoid.model.matroid import Matroid

Index: TypeAlias = Hashable
"""The name i of a matroid M_i."""


class _Added(Enum):
    FREE = "free"


FREE = _Added.FREE
"""The index of the free matroid that all elements in no matroid share (erratum 2)."""


@dataclass(frozen=True)
class Matchoid(Generic[E]):
    """Matroids M_i on ground sets X_i, where no element is in more than `ell` of them.

    It holds no list of elements, so it serves a stream as well as a file. `clones` is a hint for the tuned code
    (see `clone_labels`), which the paper's algorithms never look at.
    """

    ell: int
    memberships: Callable[[E], Sequence[Index]]
    oracle: Callable[[Index, frozenset[E]], bool]
    clones: Callable[[Index], Callable[[E], Hashable] | None] = field(default=lambda i: None)

    def matroids_of(self, e: E) -> Sequence[Index]:
        """X(e), which is never empty."""
        return self.memberships(e) or (FREE,)

    def is_independent(self, i: Index, subset: frozenset[E]) -> bool:
        """Whether a subset of X_i is independent in M_i. The free matroid costs no query."""
        return i is FREE or self.oracle(i, subset)

    def spans(self, i: Index, independent: frozenset[E], e: E) -> bool:
        """Whether e is in the span of an independent set of M_i. At most one query."""
        return i in self.matroids_of(e) and (e in independent or not self.is_independent(i, independent | {e}))

    def part(self, i: Index, subset: Iterable[E]) -> frozenset[E]:
        """S ∩ X_i."""
        return frozenset(e for e in subset if i in self.matroids_of(e))

    def is_feasible(self, subset: Iterable[E]) -> bool:
        """Whether S ∩ X_i is independent in every M_i."""
        parts: dict[Index, set[E]] = {}
        for e in subset:
            for i in self.memberships(e):
                parts.setdefault(i, set()).add(e)
        return all(self.oracle(i, frozenset(part)) for i, part in parts.items())

    def is_loop(self, e: E) -> bool:
        """Whether e is in no feasible set."""
        return not all(self.oracle(i, frozenset({e})) for i in self.memberships(e))


@dataclass(frozen=True)
class Tables(Generic[E]):
    """Matroid objects, and who belongs to which. Unlike a closure, this can be sent to another process."""

    matroids: Mapping[Any, Matroid[E]]
    members: Mapping[E, Sequence[Index]]

    def memberships(self, e: E) -> Sequence[Index]:
        return self.members.get(e, ())

    def oracle(self, i: Index, subset: frozenset[E]) -> bool:
        return self.matroids[i].is_independent(subset)

    def clones(self, i: Index) -> Callable[[E], Hashable] | None:
        return None if i is FREE else clone_labels(self.matroids[i])

    def matchoid(self, ell: int) -> Matchoid[E]:
        return Matchoid(ell, self.memberships, self.oracle, self.clones)


def matchoid_of(matroids: Mapping[Any, Matroid[E]]) -> Matchoid[E]:
    """The matchoid of some named matroids, with the least ℓ that fits, and at least 1."""
    members: dict[E, list[Index]] = defaultdict(list)
    for i, matroid in matroids.items():
        for e in frozenset(matroid.groundset()):
            members[e].append(i)
    return Tables(matroids, members).matchoid(max(map(len, members.values()), default=1))
