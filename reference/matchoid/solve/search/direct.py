"""The direct search, which needs no library and writes no proof. It is quickest where few elements are chosen."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, islice

from matchoid.certificates.problem import Problem
from matchoid.model.elements import E
from matchoid.model.numbers import Number
from matchoid.model.partial import Partial
from matchoid.solve.limit import Limit
from matchoid.solve.search.coverage import CoverSearch, best_cover
from matchoid.solve.search.relaxation import Relaxation
from matchoid.solve.search.weight import heavier_sets, heaviest_set

_HOPELESS = 150


def direct_optimum(P: Problem[E], T: Sequence[E], limit: Limit) -> tuple[E, ...]:
    if P.coverage is None:
        return heaviest_set(P.M, P.w, len(T) if P.k is None else P.k, T, limit)
    return best_cover(P.M, P.coverage, _z(P), P.k, T, limit)


def can_be_retraced(P: Problem[E]) -> bool:
    """Whether the search takes the sets in an order that does not depend on which it has found."""
    return P.coverage is None or 2 * _z(P) >= len(P.holders) or len(set(map(P.coverage.weight, P.holders))) == 1


def retraced(P: Problem[E], T: Sequence[E], floor: Number, limit: Limit) -> tuple[E, ...] | None:
    """The first set above the floor. If only optima are, and T has them all, that is `direct_optimum`, but sooner."""
    k = len(T) if P.k is None else P.k
    if P.coverage is None:
        return next(heavier_sets(P.M, P.w, k, T, limit, floor), None)
    search = CoverSearch(P.M, P.coverage, _z(P), T, limit)
    sets = search.sets_above_floor(min(k, _z(P)))
    search.floor = floor
    return next(sets, None)


def is_promising(P: Problem[E], order: Sequence[E], best: Sequence[E]) -> bool:
    """Whether the search might end soon, given a good solution, and the elements by what each is worth alone.

    Its work grows with the size of a solution, times the gap to its first bound as counted in average elements.
    """
    relaxed = islice(Relaxation(P.M, order).greedy(Partial(P.M), order), None if P.k is None else min(P.k, len(order)))
    most = P.value(best) * (1 + Fraction(_HOPELESS, max(len(best), 1) ** 2))
    return P.value(order) <= most or all(bound <= most for bound in accumulate(P.value([e]) for e in relaxed))


def _z(P: Problem[E]) -> int:
    return len(P.coverage.numbers) if P.coverage and P.z is None else P.z or 0
