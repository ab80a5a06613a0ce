"""The matroid interface, with rank and span derived from independence alone (Section 2)."""

from collections.abc import Collection, Iterable
from typing import Protocol

from matchoid.model.elements import E, in_order


class Matroid(Protocol[E]):
    """Any object with these two methods is a matroid. There is nothing to inherit from."""

    def groundset(self) -> Collection[E]:
        """The elements that this matroid constrains."""

    def is_independent(self, subset: frozenset[E], /) -> bool:
        """Whether a subset of the ground set is independent."""


def rank(matroid: Matroid[E], subset: Iterable[E]) -> int:
    """The size of a largest independent part of `subset`. By augmentation, any maximal part is a largest one."""
    basis: frozenset[E] = frozenset()
    for e in in_order(subset):
        if matroid.is_independent(basis | {e}):
            basis |= {e}
    return len(basis)


def span(matroid: Matroid[E], subset: Collection[E]) -> frozenset[E]:
    """The elements that do not raise the rank of `subset`.

    >>> from matchoid.model.families import GraphicMatroid
    >>> graph = GraphicMatroid({"a": (1, 2), "b": (2, 3), "c": (1, 3), "d": (3, 4)})
    >>> rank(graph, "abc"), sorted(span(graph, "ab"))
    (2, ['a', 'b', 'c'])
    """
    r = rank(matroid, subset)
    return frozenset(e for e in matroid.groundset() if rank(matroid, {*subset, e}) == r)
