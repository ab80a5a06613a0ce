"""A feasible set that a search grows one element at a time, and the bound that prunes such a search."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic

from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid


@dataclass(frozen=True)
class Partial(Generic[E]):
    """A feasible set, with its part in each matroid."""

    M: Matchoid[E]
    members: tuple[E, ...] = ()
    parts: Mapping[Index, frozenset[E]] = field(default_factory=dict)

    def part(self, i: Index) -> frozenset[E]:
        return self.parts.get(i, frozenset())

    def admits(self, e: E) -> bool:
        """Whether e is outside the set, and the set stays feasible with it."""
        return not any(self.M.spans(i, self.part(i), e) for i in self.M.matroids_of(e))

    def plus(self, e: E) -> "Partial[E]":
        grown = {i: self.part(i) | {e} for i in self.M.matroids_of(e)}
        return Partial(self.M, (*self.members, e), {**self.parts, **grown})


class Relaxation(Generic[E]):
    """The matchoid in which each element keeps only its most crowded matroid.

    That is a direct sum of matroids, so greedy is optimal in it, and its optimum bounds the true one from above.
    """

    def __init__(self, M: Matchoid[E], T: Sequence[E]) -> None:
        self.M = M
        self._crowd = Counter(i for e in T for i in M.matroids_of(e))

    def greedy(self, S: Partial[E], candidates: Iterable[E]) -> Iterator[E]:
        """The candidates that greedy adds to S, given them heaviest first. Each alone can truly join S."""
        parts: dict[Index, frozenset[E]] = {}
        for e in candidates:
            i = max(self.M.matroids_of(e), key=self._crowd.__getitem__)
            if S.admits(e) and (i not in parts or self.M.is_independent(i, parts[i] | {e})):
                parts[i] = parts.get(i, S.part(i)) | {e}
                yield e
