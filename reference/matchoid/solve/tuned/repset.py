"""The tuned twin of Algorithm 1. It returns exactly the set that `rep_set` does.

Proposition 3.2 says that the flats spanned by J determine Y. So the twin never builds Y: it scans the elements from
the heaviest down to the first that no flat holds. And two calls with the same flats have the same subtree
(the claim `same-flats`).
"""

from collections.abc import Iterator, Sequence

from matchoid.algorithms.repset import Weight
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.solve.limit import Limit
from matchoid.solve.tuned.flats import Flat, Flats, FlatSet

_MOST_REMEMBERED = 2_000_000  # flats in the record of visited calls; past this, a call may be visited again


def lazy_rep_set(M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E], limit: Limit | None = None) -> tuple[E, ...]:
    """RepSet(T). The queries are distinct pairs of a flat and an element, so they stay within Theorem 3.6's bound."""
    calls = lazy_calls(flats := Flats(M, w, T), k, limit or Limit(), whole=False)
    return tuple(filter({flats.element(pick) for _, pick in calls if pick is not None}.__contains__, T))


def lazy_calls(flats: Flats[E], k: int, limit: Limit, *, whole: bool) -> Iterator[tuple[FlatSet[E], int | None]]:
    """The flats of each call to Guess, and its pick if it has one.

    Unless the `whole` tree is asked for, a subtree is skipped when all of its Y has been picked already.
    """
    M, picked = flats.M, 0
    visited: set[frozenset[Flat[E]]] = set()
    stack: list[tuple[FlatSet[E], int, int]] = [({}, 0, 0)] if k > 0 else []  # J, ‖J‖, elements known not to be in Y
    while stack:
        limit.check()
        J, norm, gone = stack.pop()
        yield J, (pick := flats.first_unspanned(J, gone))
        if pick is None:
            continue
        picked |= 1 << pick
        gone |= (2 << pick) - 1
        if norm >= (k - 1) * M.ell or not (whole or flats.first_unspanned(J, gone | picked) is not None):
            continue
        for i in M.matroids_of(flats.element(pick)):
            child = {**J, i: flats.extend(flats.of(J, i), pick)}
            if (key := frozenset(child.values())) not in visited:
                if len(visited) * len(key) < _MOST_REMEMBERED:
                    visited.add(key)
                stack.append((child, norm + 1, gone | child[i].inside))
