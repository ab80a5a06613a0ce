"""Searches for something smaller that still fails. Each goes on from the last thing that `fails` accepted."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeAlias, TypeVar

T = TypeVar("T")

Step: TypeAlias = Callable[[T, Callable[[T], bool]], None]
"""It offers simpler forms of a thing to a test, which remembers the last one that failed."""

_FEW = 60


def fewest(items: Sequence[T], fails: Callable[[Sequence[T]], bool]) -> Sequence[T]:
    """Drop all the items, then halves, quarters and so on down to single ones, the later ones first.

    >>> fewest(range(100), lambda kept: {7, 42} <= set(kept))
    [7, 42]
    """
    size = len(items)
    while size:
        for end in range(len(items), 0, -size):
            if fails(rest := [*items[: max(end - size, 0)], *items[end:]]):
                items = rest
        size = 0 if size == 1 else (min(size, len(items)) + 1) // 2
    return items


def least(number: int, floor: int, fails: Callable[[int], bool]) -> int:
    """Try the floor, and then bisect.

    >>> least(1000, 1, lambda n: n > 64)
    65
    """
    trying = floor
    while floor < number:
        if fails(trying):
            number = trying
        else:
            floor = trying + 1
        trying = (floor + number) // 2
    return number


def lighter(weights: Sequence[int], fails: Callable[[Sequence[int]], bool]) -> None:
    """Lower all the weights together, or else each by itself if they are few. None is brought below 1."""
    if any(fails(lower) for lower in _lowered(weights) if sum(lower) < sum(weights)) or len(weights) > _FEW:
        return
    weights = list(weights)

    def fails_with(j: int, weight: int) -> bool:
        return fails([*weights[:j], weight, *weights[j + 1 :]])

    for j, weight in enumerate(weights):
        weights[j] = least(weight, 1, partial(fails_with, j))


def _lowered(weights: Sequence[int]) -> Iterator[list[int]]:
    rank = {weight: r for r, weight in enumerate(sorted({0, *weights}))}
    yield [min(weight, 1) for weight in weights]
    yield [rank[weight] for weight in weights]
    lightest = min(filter(None, weights), default=1)
    for shift in (lightest - 1, lightest // 2):
        yield [max(weight - shift, 0) for weight in weights]
    for divisor in (1000, 100, 10, 5, 3, 2):
        yield [-(-weight // divisor) for weight in weights]
