"""An unknown matchoid with unknown real weights, and what Section 3 says of it, as formulas."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import pairwise, permutations
from typing import NamedTuple

from matchoid.algorithms.repset import Weight
from matchoid.model.matchoid import Matchoid
from proofs.symbolic.matchoids import Shape, UnknownMatchoid
from proofs.symbolic.numbers import Weights
from proofs.symbolic.paths import Path
from proofs.symbolic.solver import Formula, Term, all_of, constant, implies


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
        self.as_heavy = {(a, b): self.w.at_least((a,), (b,)) for a in self.T for b in self.T}
        self.represents, self.is_kernel = cache(self._represents), cache(self._is_kernel)

    def weights(self, path: Path) -> Weight[int]:
        return self.w.on(path).__getitem__

    def discards(self, M: Matchoid[int], R: Sequence[int]) -> bool:
        """Whether R lacks an element that is no loop."""
        return any(e not in R and not M.is_loop(e) for e in self.T)

    def is_exchange(self, B: frozenset[int], b: int, e: int) -> Formula:
        return constant(False) if e in B - {b} else all_of([self.as_heavy[e, b], self.feasible(B - {b} | {e})])

    def _represents(self, R: tuple[int, ...], T: tuple[int, ...]) -> Formula | bool:
        """Definition 3.1. An element of R is an exchange for itself."""
        return set(R) <= set(T) and all_of(
            implies([self.feasible(B)], (self.is_exchange(B, b, e) for e in R))
            for B in self.solutions(self.X)
            for b in sorted(B.intersection(T).difference(R))
        )

    def _is_kernel(self, R: tuple[int, ...]) -> Formula:
        """Each solution O ⊆ T has a feasible S ⊆ R that is as heavy, element for element."""
        return all_of(
            implies([self.feasible(O)], (self._matches(S, sorted(O)) for S in permutations(sorted(set(R)), len(O))))
            for O in self.solutions(self.T)
            if not O.issubset(R)
        )

    def _matches(self, S: tuple[int, ...], O: list[int]) -> Formula:
        return all_of([self.feasible(frozenset(S)), *(self.as_heavy[pair] for pair in zip(S, O, strict=True))])
