"""A kind of case is a family of instances that is after one sort of mistake."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import TypeAlias

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.randomness import PortableRandom

Recipe: TypeAlias = tuple[str, Callable[[PortableRandom], CaseBuilder]]
"""A case's label, and how to make it."""

LINEAR = ("repset", "streaming-repset", "max-weight")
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


Kind: TypeAlias = Listed | Drawn
