"""Max-weight where a polynomial algorithm gives the optimum with its proof: one matroid, a matching, two matroids."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial
from typing import TypeAlias

from matchoid.certificates.problem import Problem
from matchoid.model.elements import E
from matchoid.solve.limit import Limit
from matchoid.solve.search.duals import Solved, homes_of, split_weights
from matchoid.solve.search.intersection import heaviest_common_set, two_sides
from matchoid.solve.search.matching import heaviest_matching
from matchoid.solve.search.pieces import Piece

Algorithm: TypeAlias = Callable[[Mapping[E, int], int | None, Limit], Solved[E]]
"""From positive weights, heaviest first and none of a loop, and k."""

_MOST_VISITS = 2_000_000  # elements times augmentations, beyond which a relaxation with listed rows is quicker


def polynomial_algorithm(P: Problem[E], pieces: Sequence[Piece[E]], w: Mapping[E, int]) -> Algorithm[E] | None:
    pieces = [piece for piece in pieces if piece.rank != 0]
    ell = max(map(len, homes_of(pieces, w).values()), default=0)
    if ell <= 1:
        return partial(_greedy, P, pieces)
    if ell == 2 and all(piece.rank == 1 for piece in pieces):
        return partial(heaviest_matching, pieces)
    if ell > 2 or (sides := two_sides(pieces, w)) is None:
        return None
    ranks = [piece.rank for piece in pieces if piece.rank is not None]
    if len(ranks) == len(pieces) and len(w) * min(sum(ranks) // 2, P.k or len(w)) > _MOST_VISITS:
        return None
    return partial(heaviest_common_set, P.M, sides, pieces)


def first_optimum(
    algorithm: Algorithm[E], w: Mapping[E, int], tight: Collection[E], k: int | None, limit: Limit
) -> Collection[E]:
    """Of all optima, the one that has the first element in which it differs from any other.

    Each element gains a tiny weight, more than that of all later ones together.
    """
    n = len(tight)
    return algorithm({e: (w[e] << n) + (1 << (n - 1 - j)) for j, e in enumerate(tight)}, k, limit).best


def _greedy(P: Problem[E], pieces: Sequence[Piece[E]], w: Mapping[E, int], k: int | None, limit: Limit) -> Solved[E]:
    best: list[E] = []
    parts: dict[int, frozenset[E]] = {}
    counts: Counter[int] = Counter()
    for e, homes in homes_of(pieces, w).items():
        if len(best) == k:
            break
        limit.check()
        for j in homes:
            if (rank := pieces[j].rank) is None:
                if not P.M.oracle(pieces[j].matroid, part := parts.get(j, frozenset()) | {e}):
                    break
                parts[j] = part
            elif counts[j] == rank:
                break
            counts[j] += 1
        else:
            best.append(e)
    price = min(map(w.__getitem__, best), default=max(w.values(), default=0)) if len(best) == k else 0
    share = {e: w[e] - price for e in w}
    return split_weights(best, w, price, ((piece, share) for piece in pieces))
