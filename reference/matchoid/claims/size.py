"""Counts of sets and calls, from above, by which a hopeless call to a claim is refused before it starts."""

from itertools import accumulate
from math import comb

from matchoid.algorithms.bounds import gamma
from matchoid.model.errors import InputError

MOST_STEPS = 20_000_000
"""About a minute."""


def require_small(steps: int, what: str) -> None:
    if steps > MOST_STEPS:
        raise InputError(
            f"{what}: the instance is too large to enumerate, as that could take more than {MOST_STEPS:,} steps. "
            "Use fewer elements or a smaller k or z. `matchoid.check` judges an answer on a large instance."
        )


def sets_of(n: int, k: int) -> int:
    """The sets of at most k out of n elements. The count stops once it is too large."""
    for total in accumulate(comb(n, size) for size in range(min(max(k, 0), n) + 1)):
        if total > MOST_STEPS:
            break
    return total


def calls_of(ell: int, k: int, n: int) -> int:
    """The calls of RepSet on n elements. No path picks an element twice, so none is longer than n."""
    return min(gamma(ell, k), gamma(ell, 2 + n // ell))


def stream_of(ell: int, k: int, n: int) -> int:
    """The steps of Algorithm 2 on n arrivals."""
    return n * calls_of(ell, k, n) * min(n, gamma(ell, k) + 1)
