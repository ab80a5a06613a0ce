"""The bound that prunes a search."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Generic

from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid
from matchoid.model.partial import Partial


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
