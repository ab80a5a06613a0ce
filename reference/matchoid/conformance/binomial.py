"""The test for a randomized algorithm, which may lose the optimum on a share ε of its seeds."""

from fractions import Fraction
from functools import lru_cache
from math import comb

FALSE_ALARM = Fraction(1, 10**10)
"""For one case. No run of the suite has 10,000 randomized cases, so a whole run stays below 10⁻⁶."""


@lru_cache(256)
def tolerated(runs: int, epsilon: Fraction, false_alarm: Fraction = FALSE_ALARM) -> int:
    """The least c for which more than c losses in so many runs have probability at most `false_alarm`.

    >>> tolerated(10, Fraction(1, 10)), tolerated(9, Fraction(1, 10)), tolerated(40, Fraction(1, 100))
    (9, 9, 9)
    """
    tail = Fraction(0)
    for losses in range(runs, 0, -1):
        tail += comb(runs, losses) * epsilon**losses * (1 - epsilon) ** (runs - losses)
        if tail > false_alarm:
            return losses
    return 0
