"""The best that is known of a problem while it is searched."""

from collections.abc import Collection
from typing import Generic

from matchoid.certificates.problem import Problem
from matchoid.model.elements import E
from matchoid.model.numbers import Number


class Record(Generic[E]):
    """A search need not tell apart the sets that are worth no more than the `goal`."""

    def __init__(self, P: Problem[E], goal: Number = 0) -> None:
        self.P, self.goal = P, goal
        self.best: tuple[E, ...] = ()
        self.value: Number = 0

    def offer(self, S: Collection[E]) -> bool:
        """Keep a feasible set if it is better, and say whether it was."""
        if (value := self.P.value(S)) <= self.value:
            return False
        self.best, self.value = tuple(S), value
        return True
