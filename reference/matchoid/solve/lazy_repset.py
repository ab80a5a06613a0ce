"""The tuned twin of Algorithm 1. It returns exactly the set that `rep_set` does.

Proposition 3.2 says that the flats spanned by J determine Y. So the twin never builds Y: it scans the elements from
the heaviest down to the first that no flat holds. And two calls with the same flats have the same subtree.
"""

from collections.abc import Sequence

from matchoid.algorithms.repset import Weight
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.solve.flats import Flat, Flats, FlatSet
from matchoid.solve.limit import Limit

_MOST_REMEMBERED = 2_000_000  # flats in the record of visited calls; past this, a call may be visited again


def lazy_rep_set(M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E], limit: Limit | None = None) -> tuple[E, ...]:
    """RepSet(T). The queries are distinct pairs of a flat and an element, so they stay within Theorem 3.6's bound."""
    order = sorted(T, key=w, reverse=True)  # stable, so the earlier of two equal weights comes first
    flats, limit = Flats(M, order), limit or Limit()
    kept: dict[int, E] = {}
    kept_mask = 0
    visited: set[frozenset[Flat[E]]] = set()
    stack: list[tuple[FlatSet[E], int, int]] = [({}, 0, 0)] if k > 0 else []  # J, ‖J‖, elements known not to be in Y
    while stack:
        limit.check()
        J, norm, gone = stack.pop()
        if (pick := flats.first_unspanned(J, gone)) is None:
            continue
        kept[pick] = order[pick]
        kept_mask |= 1 << pick
        gone |= (2 << pick) - 1
        if norm >= (k - 1) * M.ell or flats.first_unspanned(J, gone | kept_mask) is None:
            continue  # a leaf, or a subtree that could only pick what is kept already
        for i in M.matroids_of(order[pick]):
            child = {**J, i: flats.extend(flats.of(J, i), pick)}
            if (key := frozenset(child.values())) not in visited:
                if len(visited) * len(key) < _MOST_REMEMBERED:
                    visited.add(key)
                stack.append((child, norm + 1, gone | child[i].inside))
    return tuple(filter(set(kept.values()).__contains__, T))
