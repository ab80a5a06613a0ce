"""Unknown real weights, as objects that the real code can add and compare."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import TypeAlias, cast

from matchoid.model.numbers import Number
from proofs.symbolic.paths import Path
from proofs.symbolic.solver import Formula, Term, all_of, real, total
from proofs.symbolic.theory import Question, World

Sum: TypeAlias = tuple[int, ...]
"""A sum of weights, by their positions."""


class Weights:
    """The unknowns w_0, w_1, ..., under some axioms."""

    def __init__(self, world: World, count: int, axioms: Callable[[Sequence[Term]], Iterable[Formula]]) -> None:
        self._terms = [real(f"w{j}") for j in range(count)]
        self._theory = world.part(all_of(axioms(self._terms)))
        self.less = cache(self._less)

    def on(self, path: Path) -> list[Number]:
        """What the real code is given. Any use but adding and comparing raises TypeError."""
        return [cast("Number", _Unknown(self, path, (j,))) for j in range(len(self._terms))]

    def _less(self, a: Sum, b: Sum) -> Question:
        return self._theory.question(total(self._terms[j] for j in a) < total(self._terms[j] for j in b))


class _Unknown:
    def __init__(self, weights: Weights, path: Path, summands: Sum) -> None:
        self.weights, self.path, self.summands = weights, path, summands

    def __add__(self, other: object) -> "_Unknown":
        return _Unknown(self.weights, self.path, self.summands + _summands(other))

    __radd__ = __add__

    def __lt__(self, other: object) -> bool:
        return self.path.decide(self.weights.less(self.summands, _summands(other)))

    def __gt__(self, other: object) -> bool:
        return self.path.decide(self.weights.less(_summands(other), self.summands))

    def __le__(self, other: object) -> bool:
        return not self > other

    def __ge__(self, other: object) -> bool:
        return not self < other

    def __eq__(self, other: object) -> bool:
        return self <= other and self >= other

    def __bool__(self) -> bool:
        raise TypeError("an unknown weight has no truth value")


def _summands(value: object) -> Sum:
    if isinstance(value, _Unknown):
        return value.summands
    if value == 0:
        return ()
    raise TypeError(f"an unknown weight cannot meet {value!r}")
