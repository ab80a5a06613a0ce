"""Elements are any hashable values. Their order is their arrival order, and it breaks ties."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import combinations
from typing import TypeVar
from unicodedata import normalize

E = TypeVar("E", bound=Hashable)


def in_order(items: Iterable[E]) -> tuple[E, ...]:
    """The items in their own order. A set has none, so it is given one that does not depend on the hash seed.

    >>> in_order(["b", "a"]), in_order({"b", "a"}), in_order({10, 9})
    (('b', 'a'), ('a', 'b'), (9, 10))
    """
    return tuple(sorted(items, key=_sort_key) if isinstance(items, set | frozenset) else items)


def _sort_key(item: object) -> tuple[object, ...]:
    if isinstance(item, tuple | frozenset):
        return (type(item).__name__, [_sort_key(part) for part in in_order(item)])
    return (type(item).__name__, item if isinstance(item, int | str) else repr(item))


def spelling(name: str) -> str:
    """The same text for names that differ only in letter case or Unicode form."""
    return normalize("NFKC", name).casefold()


def subsets(items: Sequence[E], at_most: int | None = None) -> Iterator[tuple[E, ...]]:
    """Every subset, smallest first.

    >>> list(subsets("ab"))
    [(), ('a',), ('b',), ('a', 'b')]
    """
    largest = len(items) if at_most is None else min(at_most, len(items))
    return (subset for size in range(largest + 1) for subset in combinations(items, size))
