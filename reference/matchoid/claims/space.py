"""Measuring the working space of Guess, for the space bounds of Theorems 3.8, 4.4 and 5.2."""

from collections.abc import Iterable, Sequence
from typing import Generic

from matchoid.algorithms.low_space import low_space_picks, low_space_rep_set, steps
from matchoid.algorithms.repset import Weight
from matchoid.claims.registry import ConclusionError
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid


class PathMeter(Generic[E]):
    """The low-space RepSet, which also records the most steps that its path has had, and the elements that it got."""

    def __init__(self) -> None:
        self.steps = 0
        self.held: set[E] = set()

    def __call__(self, M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E]) -> tuple[E, ...]:
        self.steps = max([self.steps, *(len(steps(path)) for path, _ in low_space_picks(M, w, k, T))])
        self.held.update(T)
        return low_space_rep_set(M, w, k, T)

    def require_seen(self, elements: Iterable[E]) -> None:
        """A run that goes round the meter would seem to need no space at all."""
        if not self.held.issuperset(elements):
            raise ConclusionError("each element that is processed goes through the low-space Guess as it arrives")
