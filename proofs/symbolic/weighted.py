"""An unknown matchoid with unknown real weights."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from matchoid.algorithms.repset import Weight
from matchoid.model.matchoid import Matchoid
from proofs.symbolic.matchoids import Shape, UnknownMatchoid
from proofs.symbolic.numbers import Weights
from proofs.symbolic.paths import Path
from proofs.symbolic.solver import Formula, Term


class Order(NamedTuple):
    words: str
    axioms: Callable[[Sequence[Term]], Iterable[Formula]]


ORDERS = {
    "falling": Order("all distinct weights, heaviest arriving first", lambda w: (a > b for a, b in pairwise(w))),
    "rising": Order("all distinct weights, lightest arriving first", lambda w: (a < b for a, b in pairwise(w))),
    "any": Order("all weights, ties included, in every arrival order", lambda w: ()),
}


class Weighted(UnknownMatchoid):
    """The elements of T arrive as 0, 1, 2, ... A shape is closed under renaming, so only the weights set the order."""

    def __init__(self, shape: Shape, order: str) -> None:
        super().__init__(shape)
        self.domain = f"{shape.describe()}; {ORDERS[order].words}"
        self.w = Weights(self.world, shape.n, ORDERS[order].axioms)

    def weights(self, path: Path) -> Weight[int]:
        return self.w.on(path).__getitem__

    def discards(self, M: Matchoid[int], R: Sequence[int]) -> bool:
        """Whether R lacks an element that is no loop."""
        return any(e not in R and not M.is_loop(e) for e in self.T)
