"""Every matroid on the elements 0, ..., n − 1.

A subset is a bit mask, and a family of subsets is an integer whose bit number `mask` is set for each member.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from matchoid.model.elements import subsets


@dataclass(frozen=True)
class TableMatroid:
    """A matroid by its table of independent sets. Bit j of a mask stands for `elements[j]`."""

    elements: tuple[int, ...]
    table: int

    def groundset(self) -> tuple[int, ...]:
        return self.elements

    def is_independent(self, subset: frozenset[int], /) -> bool:
        return bool(self.table >> sum(1 << self.elements.index(e) for e in subset) & 1)

    def bases(self) -> list[tuple[int, ...]]:
        independent = [S for S in subsets(self.elements) if self.is_independent(frozenset(S))]
        return [S for S in independent if len(S) == len(independent[-1])]


def labelled_matroids(elements: Sequence[int]) -> list[TableMatroid]:
    """All matroids on these elements.

    >>> [len(labelled_matroids(range(n))) for n in range(5)]
    [1, 2, 5, 16, 68]
    """
    return [TableMatroid(tuple(elements), table) for table in _tables(len(elements))]


def unlabelled_matroids(n: int) -> list[TableMatroid]:
    """One matroid from each isomorphism class.

    >>> [len(unlabelled_matroids(n)) for n in range(5)]
    [1, 2, 4, 8, 17]
    """
    return [TableMatroid(tuple(range(n)), table) for table in _orbit_representatives(n)]


def matroids_on_subsets(n: int) -> list[TableMatroid]:
    """All matroids whose ground set is any part of 0, ..., n − 1."""
    return [matroid for X_i in subsets(range(n)) for matroid in labelled_matroids(X_i)]


def matchoids(n: int, s: int) -> Iterator[tuple[TableMatroid, ...]]:
    """All lists of s matroids on parts of 0, ..., n − 1."""
    return product(matroids_on_subsets(n), repeat=s)


@cache
def _tables(n: int) -> tuple[int, ...]:
    """A matroid is fixed by the deletion D and the contraction C of its last element e.

    Either e is a loop, or it is a coloop (C = D), or C is a quotient of D of rank one less: every flat of C is a flat
    of D. Each such pair occurs. The independent sets are those of D, and those of C with e added.
    """
    if n == 0:
        return (1,)
    by_rank: dict[int, list[tuple[int, int]]] = {}
    for table in _tables(n - 1):
        ranks = _ranks(n - 1, table)
        by_rank.setdefault(ranks[-1], []).append((table, _flats(n - 1, ranks)))
    return tuple(
        D | C << 2 ** (n - 1)
        for r, deletions in by_rank.items()
        for D, flats in deletions
        for C in (0, D, *(C for C, flats_of_C in by_rank.get(r - 1, ()) if flats_of_C | flats == flats))
    )


def _ranks(n: int, table: int) -> list[int]:
    ranks: list[int] = []
    for mask in range(2**n):
        smaller = (ranks[mask ^ 1 << j] for j in range(n) if mask >> j & 1)
        ranks.append(mask.bit_count() if table >> mask & 1 else max(smaller))
    return ranks


def _flats(n: int, ranks: list[int]) -> int:
    return sum(1 << A for A in range(2**n) if all(A >> j & 1 or ranks[A | 1 << j] > ranks[A] for j in range(n)))


@cache
def _orbit_representatives(n: int) -> tuple[int, ...]:
    """Exchanging the names j and j + 1 moves the masks that have only j up by 2^j. These exchanges give all orders."""
    movers = [sum(1 << mask for mask in range(2**n) if mask >> j & 3 == 1) for j in range(n - 1)]
    seen: set[int] = set()
    representatives = []
    for representative in _tables(n):
        if representative in seen:
            continue
        representatives.append(representative)
        seen.add(representative)
        orbit = [representative]
        for table in orbit:
            for j, mover in enumerate(movers):
                changed = (table ^ table >> 2**j) & mover
                if (image := table ^ changed ^ changed << 2**j) not in seen:
                    seen.add(image)
                    orbit.append(image)
    return tuple(representatives)
