"""The matroids and set systems that the domains are made of."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations, combinations_with_replacement
from typing import Any, TypeVar

from matchoid.exhaustive.matroids import TableMatroid, matroids_on_subsets
from matchoid.model.elements import subsets
from proofs.exhaustive.sweep import Family

S = TypeVar("S")
Sets = tuple[tuple[int, ...], ...]


def family(
    text: str, seconds: float, seeds: Callable[[], Iterable[Any]], build: Callable[[Any], Iterable[S]]
) -> Family[S]:
    return Family(text, lambda: (partial(build, seed) for seed in seeds()), seconds)


def parts(items: Iterable[int], at_most: int | None = None) -> Iterator[frozenset[int]]:
    return map(frozenset, subsets(sorted(items), at_most))


@dataclass(frozen=True, eq=False)
class Listed:
    """A matroid that looks its independent sets up."""

    table: TableMatroid

    @cached_property
    def independent(self) -> frozenset[frozenset[int]]:
        return frozenset(filter(self.table.is_independent, parts(self.table.elements)))

    def groundset(self) -> tuple[int, ...]:
        return self.table.elements

    def is_independent(self, subset: frozenset[int], /) -> bool:
        return subset in self.independent


def on_parts(n: int, loops: bool) -> list[Listed]:
    """Every matroid on any part of 0, ..., n − 1, or those that have no loop."""
    return [Listed(m) for m in matroids_on_subsets(n) if loops or all(map(m.is_independent, singletons(m)))]


def singletons(matroid: TableMatroid) -> list[frozenset[int]]:
    return [frozenset({e}) for e in matroid.elements]


def unordered_pairs(matroids: Sequence[Listed]) -> Iterator[tuple[Listed, Listed]]:
    return combinations_with_replacement(matroids, 2)


def set_systems(n: int, sizes: Collection[int], used: int = 0) -> Iterator[Sets]:
    """Every sequence of n sets of these sizes, repeats included, at least once up to renaming the points.

    Number the points in order of first appearance. Then each set is some of the `used` points and the next new ones.

    >>> list(set_systems(2, [2]))
    [((0, 1), (2, 3)), ((0, 1), (0, 2)), ((0, 1), (1, 2)), ((0, 1), (0, 1))]
    """
    if n == 0:
        yield ()
        return
    for size in sizes:
        for old in subsets(range(used), size):
            new = range(used, used + size - len(old))
            yield from (((*old, *new), *rest) for rest in set_systems(n - 1, sizes, new.stop))


def multisets(n: int, m: int, sizes: Collection[int]) -> Iterator[Sets]:
    """Every choice of n sets of these sizes from m points, repeats included, in one order: by size, then by points."""
    return combinations_with_replacement([P for size in sizes for P in combinations(range(m), size)], n)
