"""Algorithm 2: StreamingRepSet."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Generic

from matchoid.algorithms.loops import fold
from matchoid.algorithms.repset import RepSet, Weight, rep_set
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number


@dataclass(frozen=True)
class StreamingRepSet(Generic[E]):
    """The state of Algorithm 2. `R` holds the kept elements, in arrival order, with their weights."""

    M: Matchoid[E]
    k: int
    rep_set: RepSet[E]
    R: Mapping[E, Number] = field(default_factory=dict)

    def after(self, e: E, weight: Number) -> StreamingRepSet[E]:
        """R ← RepSet(R + e)."""
        w = {**self.R, e: weight}
        return replace(self, R={a: w[a] for a in self.rep_set(self.M, w.__getitem__, self.k, tuple(w))})


def streaming_rep_set(
    M: Matchoid[E], w: Weight[E], k: int, stream: Iterable[E], rep_set: RepSet[E] = rep_set
) -> tuple[E, ...]:
    """A joint k-representative set for all of a stream, which is read once (Theorem 3.8)."""
    return tuple(fold(lambda state, e: state.after(e, w(e)), StreamingRepSet(M, k, rep_set), stream).R)
