"""Algorithm 2: StreamingRepSet."""

from collections.abc import Iterable
from typing import Generic

from matchoid.algorithms.repset import RepSet, Weight, rep_set
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number


class StreamingRepSet(Generic[E]):
    """A running instance of Algorithm 2. `R` holds the kept elements, in arrival order, with their weights."""

    def __init__(self, M: Matchoid[E], k: int, rep_set: RepSet[E] = rep_set) -> None:
        self.M, self.k, self.rep_set = M, k, rep_set
        self.R: dict[E, Number] = {}

    def arrive(self, e: E, weight: Number) -> None:
        """R ← RepSet(R + e)."""
        w = {**self.R, e: weight}
        self.R = {a: w[a] for a in self.rep_set(self.M, w.__getitem__, self.k, tuple(w))}


def streaming_rep_set(
    M: Matchoid[E], w: Weight[E], k: int, stream: Iterable[E], rep_set: RepSet[E] = rep_set
) -> tuple[E, ...]:
    """A joint k-representative set for all of a stream, which is read once (Theorem 3.8)."""
    state = StreamingRepSet(M, k, rep_set)
    for e in stream:
        state.arrive(e, w(e))
    return tuple(state.R)
