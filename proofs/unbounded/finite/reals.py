"""Stand-ins for the reals that an exponential or a quotient gives. Only the search for models uses them."""

from collections.abc import Callable
from math import isclose
from operator import add, mul, sub


def _closed(operation: Callable[[float, float], float]) -> Callable[[float, float], "Real"]:
    return lambda left, right: Real(operation(float(left), float(right)))


class Real(float):
    """A float that equals whatever differs from it only by rounding."""

    __add__ = __radd__ = _closed(add)
    __mul__ = __rmul__ = _closed(mul)
    __sub__ = _closed(sub)
    __rsub__ = _closed(lambda left, right: right - left)
    __hash__ = float.__hash__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, int | float) and isclose(self, other, rel_tol=1e-12, abs_tol=1e-12)

    def __le__(self, other: float) -> bool:
        return self == other or float(self) < float(other)

    def __ge__(self, other: float) -> bool:
        return self == other or float(self) > float(other)

    def __lt__(self, other: float) -> bool:
        return not self >= other

    def __gt__(self, other: float) -> bool:
        return not self <= other


def quotient(left: float, right: float) -> Real:
    return Real(left / right if right else 0)
