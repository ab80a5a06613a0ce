"""CrossHair's symbolic integers, in forms that code can use while CrossHair's tracer is off."""

from collections import Counter
from collections.abc import Sequence
from typing import TypeAlias, TypeVar, cast

from matchoid.model.numbers import Number

T = TypeVar("T")

Sum: TypeAlias = Counter[int]
"""A linear combination of the integers: the coefficient for each position."""


class Inputs:
    """The arguments of one run of a harness. Every look at them is a branch that CrossHair explores both ways."""

    def __init__(self, choices: Sequence[int], weights: Sequence[int], point_weights: Sequence[int]) -> None:
        self._integers = [*choices, *weights, *point_weights]
        self._answers: dict[tuple[object, ...], bool] = {}
        self._unused = list(range(len(choices)))
        unknowns = [cast("Number", _Weight(self, Counter([j]))) for j in range(len(choices), len(self._integers))]
        self.weights, self.point_weights = unknowns[: len(weights)], unknowns[len(weights) :]

    def choose(self, options: Sequence[T]) -> T:
        """The option at a new symbolic index, by bisection. An index beyond either end means that end."""
        index, low, high = Counter([self._unused.pop(0)]), 0, len(options)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (low, middle) if self.is_below(index, middle) else (middle, high)
        return options[low]

    def is_below(self, combination: Sum, bound: int) -> bool:
        from crosshair import ResumedTracing, realize

        terms = sorted((j, factor) for j, factor in combination.items() if factor)
        if (key := (bound, *terms)) not in self._answers:
            with ResumedTracing():  # type: ignore[no-untyped-call]
                value = 0
                for j, factor in terms:
                    value += factor * self._integers[j]
                answer = value < bound
            self._answers[key] = realize(answer)
        return self._answers[key]


class _Weight:
    """An integer that stays symbolic. Any use but linear arithmetic and comparing raises TypeError."""

    denominator = 1

    def __init__(self, inputs: Inputs, combination: Sum, constant: int = 0) -> None:
        self.inputs, self.combination, self.constant = inputs, combination, constant
        self.numerator = self

    def __add__(self, other: "_Weight | int") -> "_Weight":
        if isinstance(other, int):
            return _Weight(self.inputs, self.combination, self.constant + other)
        combination = self.combination.copy()
        combination.update(other.combination)
        return _Weight(self.inputs, combination, self.constant + other.constant)

    __radd__ = __add__

    def __mul__(self, n: int) -> "_Weight":
        if not isinstance(n, int):
            return NotImplemented
        return _Weight(self.inputs, Counter({j: n * f for j, f in self.combination.items()}), n * self.constant)

    __rmul__ = __mul__

    def __floordiv__(self, n: int) -> "_Weight":
        return self if isinstance(n, int) and n == 1 else NotImplemented

    def __neg__(self) -> "_Weight":
        return self * -1

    def __sub__(self, other: "_Weight | int") -> "_Weight":
        return self + -other

    def __lt__(self, other: "_Weight | int") -> bool:
        difference = self + -other
        return self.inputs.is_below(difference.combination, -difference.constant)

    def __gt__(self, other: "_Weight | int") -> bool:
        return -self < -other

    def __le__(self, other: "_Weight | int") -> bool:
        return not self > other

    def __ge__(self, other: "_Weight | int") -> bool:
        return not self < other

    def __eq__(self, other: object) -> bool:
        number = cast("_Weight | int", other)
        return self <= number and self >= number

    def __bool__(self) -> bool:
        raise TypeError("a symbolic weight has no truth value")
