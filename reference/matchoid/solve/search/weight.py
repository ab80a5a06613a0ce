"""Branch and bound for the heaviest feasible set of at most k elements."""

from collections.abc import Iterator, Sequence
from itertools import islice

from matchoid.algorithms.repset import Weight
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number
from matchoid.model.partial import Partial
from matchoid.solve.limit import Limit
from matchoid.solve.search.relaxation import Relaxation


def heaviest_set(M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E], limit: Limit) -> tuple[E, ...]:
    """An optimum within T. For ℓ = 1 the relaxation is exact, and the search is one greedy pass."""
    *_, best = (), *heavier_sets(M, w, k, T, limit, 0)
    return best


def heavier_sets(
    M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E], limit: Limit, floor: Number
) -> Iterator[tuple[E, ...]]:
    """Feasible sets, each heavier than the floor and the one before, up to an optimum."""
    order = sorted((e for e in T if w(e) > 0), key=w, reverse=True)
    position = {e: j for j, e in enumerate(order)}
    relaxation = Relaxation(M, order)
    stack = [(Partial(M), 0)]  # the elements taken, and the first position that is still open
    while stack:
        S, start = stack.pop()
        limit.spend(5 + 4 * len(S.members))
        still_open = map(order.__getitem__, range(start, len(order)))
        extra = tuple(islice(relaxation.greedy(S, still_open), min(k, len(order)) - len(S.members)))
        bound = sum(map(w, S.members + extra))
        if bound <= floor:
            continue
        if M.is_feasible(S.members + extra):
            floor = bound
            yield S.members + extra
        else:
            after = position[extra[0]] + 1
            stack += [(S, after), (S.plus(extra[0]), after)]
