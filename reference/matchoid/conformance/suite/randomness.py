"""Randomness that is the same in every Python. Only `Random.random` promises that, so all else is derived from it."""

from collections.abc import Iterable, Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")


class PortableRandom:
    def __init__(self, name: str) -> None:
        self._random = Random(name).random

    def between(self, low: int, high: int) -> int:
        """Both ends included."""
        return low + int(self._random() * (high - low + 1))

    def chance(self, probability: float) -> bool:
        return self._random() < probability

    def pick(self, options: Sequence[T]) -> T:
        return options[self.between(0, len(options) - 1)]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        return sorted(items, key=lambda _: self._random())

    def some(self, items: Iterable[T], count: int) -> list[T]:
        return self.shuffled(items)[:count]

    def magnitude(self, low: int, high: int) -> int:
        """Between the two, with each number of binary digits as likely as any other."""
        digits = self.between(low.bit_length(), high.bit_length())
        return self.between(max(low, 2**digits // 2), min(high, 2**digits - 1))
