"""A kind of case is a family of instances that is after one sort of mistake."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeAlias

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.randomness import PortableRandom

Recipe: TypeAlias = tuple[str, Callable[[PortableRandom], CaseBuilder]]
"""A case's label, and how to make it."""

LINEAR = ("repset", "streaming-repset", "max-weight")
MANY = 270_000
"""Past 2¹⁸. Larger inputs would take the kit itself too much memory."""

_DEEP_FACTOR = 10


@dataclass(frozen=True)
class Listed:
    """A fixed list of cases for each task, which is longer in a deep run."""

    name: str
    tag: str
    purpose: str
    listing: Callable[[str, bool], Iterable[Recipe]]

    def recipes(self, task: str, seed: int | None, deep: bool) -> Iterable[Recipe]:
        return self.listing(task, deep)


@dataclass(frozen=True)
class Drawn:
    """So many random cases for each task. A seed adds as many again, and a deep run has ten times as many."""

    name: str
    tag: str
    purpose: str
    draw: Callable[[str, PortableRandom], CaseBuilder]
    counts: Mapping[str, int]

    def recipes(self, task: str, seed: int | None, deep: bool) -> Iterator[Recipe]:
        for prefix in [""] if seed is None else ["", f"seed{seed}-"]:
            for j in range(self.counts.get(task, 0) * (_DEEP_FACTOR if deep else 1)):
                yield f"{prefix}{j}", partial(self.draw, task)


@dataclass(frozen=True)
class Range:
    """The sizes of a kind in a hunt, and its shares of the time to `climb` to larger ones and to `sweep` quick ones."""

    least: int
    most: int
    climb: float
    sweep: float


@dataclass(frozen=True)
class Reach:
    """The sizes of a `Scaled` kind in one task: by default, under the tag `large`, and at `most` in a hunt."""

    default: Sequence[int] = ()
    large: Sequence[int] = ()
    most: int = 0
    share: float = 1


@dataclass(frozen=True)
class Scaled:
    """One quantity, of any size from `least` on, decides the answer, and the others stay small."""

    name: str
    tag: str
    purpose: str
    build: Callable[[str, int, PortableRandom], CaseBuilder]
    reach: Mapping[str, Reach]
    least: int = 2
    sweep: float = 0.04

    def range(self, task: str) -> Range:
        reach = self.reach[task]
        return Range(self.least, max(self.least, reach.most, *reach.default, *reach.large), reach.share, self.sweep)

    def recipes(self, task: str, seed: int | None, deep: bool) -> Iterator[Recipe]:
        for size in self.reach[task].default if task in self.reach else ():
            yield str(size), partial(self.build, task, size)

    def large(self) -> Listed:
        def listing(task: str, deep: bool) -> Iterator[Recipe]:
            for size in self.reach[task].large if task in self.reach else ():
                yield f"{self.name}-{size}", partial(self.build, task, size)

        return Listed("large", "large", self.purpose, listing)


Kind: TypeAlias = Listed | Drawn | Scaled
