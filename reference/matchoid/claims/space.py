"""Measuring the working space of Guess, for the space bounds of Theorems 3.8, 4.4 and 5.2."""

from collections.abc import Sequence

from matchoid.algorithms.low_space import low_space_picks, low_space_rep_set
from matchoid.algorithms.repset import Weight
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid


class PathMeter:
    """The low-space RepSet, which also records the most steps that its path has had."""

    def __init__(self) -> None:
        self.steps = 0

    def __call__(self, M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E]) -> tuple[E, ...]:
        self.steps = max([self.steps, *(len(path) for path, _ in low_space_picks(M, w, k, T))])
        return low_space_rep_set(M, w, k, T)
