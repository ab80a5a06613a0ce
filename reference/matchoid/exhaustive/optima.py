"""Feasible sets, optima and representation, by trying every subset."""

from collections.abc import Callable, Collection, Iterator, Sequence

from matchoid.model.coverage import Coverage
from matchoid.model.elements import E, subsets
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number


def feasible_sets(M: Matchoid[E], X: Sequence[E], at_most: int | None = None) -> Iterator[tuple[E, ...]]:
    """Every feasible subset of X, smallest first."""
    return filter(M.is_feasible, subsets(X, at_most))


def best_weight(M: Matchoid[E], w: Callable[[E], Number], k: int, X: Sequence[E]) -> Number:
    """The greatest weight of a feasible set of at most k elements of X."""
    return max(sum(map(w, S)) for S in feasible_sets(M, X, k))


def best_coverage(M: Matchoid[E], coverage: Coverage[E], z: int, X: Sequence[E], k: int | None = None) -> Number:
    """The greatest weight of z points under a feasible subset of X. One element a point is enough to cover them."""
    return max(coverage.value(S, z) for S in feasible_sets(M, X, z if k is None else min(k, z)))


def can_cover(M: Matchoid[E], coverage: Coverage[E], z: int, X: Sequence[E]) -> bool:
    """Whether a feasible subset of X covers z points."""
    return any(len(coverage.covered(S)) >= z for S in feasible_sets(M, X, z))


def unrepresented(
    M: Matchoid[E], w: Callable[[E], Number], k: int, X: Sequence[E], T: Collection[E], R: Collection[E]
) -> Iterator[tuple[tuple[E, ...], E]]:
    """Every pair (B, b) for which R has no exchange. B ranges over all of X, and b over B ∩ T."""
    feasible = {frozenset(B): B for B in feasible_sets(M, X, k)}
    for members, B in feasible.items():
        for b in B:
            rest = members - {b}
            if b in T and not any(e not in rest and w(e) >= w(b) and rest | {e} in feasible for e in R):
                yield B, b
