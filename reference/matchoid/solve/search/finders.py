"""The choice of the algorithm that finds an optimum with its proof."""

from collections.abc import Collection, Generator, Mapping
from typing import Any, Generic

from matchoid.certificates.proof import Leaf, Proof
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.matroid import Matroid
from matchoid.solve.limit import Limit
from matchoid.solve.search.duals import whole_units
from matchoid.solve.search.pieces import pieces_of
from matchoid.solve.search.polynomial import Algorithm, first_optimum, polynomial_algorithm
from matchoid.solve.search.record import Record


class Finder(Generic[E]):
    """It looks only at what can add to a solution, with the weights in whole units and the best elements first."""

    def __init__(self, record: Record[E], matroids: Mapping[Any, Matroid[E]], limit: Limit) -> None:
        self.record, self.limit, P = record, limit, record.P
        self._points: dict[Point, int] = {}
        if (c := P.coverage) is None:
            self.unit, worth = whole_units({e: P.w(e) for e in P.X})
        else:
            self.unit, self._points = whole_units({p: c.weight(p) for p in P.holders})
            worth = {e: w for e in P.X if (w := sum(self._points.get(p, 0) for p in c.points(e)))}
        self.order = sorted(worth, key=worth.__getitem__, reverse=True)
        self._elements = {e: 0 if c else worth[e] for e in self.order}
        self._pieces = pieces_of(P.M, matroids, self.order)
        loops = {e for piece in self._pieces if piece.rank == 0 for e in piece.members}
        self._usable = {e: w for e, w in self._elements.items() if e not in loops}
        self.algorithm: Algorithm[E] | None = None if c else polynomial_algorithm(P, self._pieces, self._usable)
        self.candidates: Collection[E] = self.order  # every optimum lies within them

    def proofs(self) -> Generator[Proof[E] | None, None, None]:
        """Proofs of falling bounds, the last of which meets the record. A long search yields None at each node."""
        if not self.order:
            yield Proof(1, [], [Leaf([])])
        elif self.algorithm:
            solved = self.algorithm(self._usable, self.record.P.k, self.limit)
            self.candidates = solved.tight
            self.record.offer(solved.best)
            yield solved.proof(self.unit, self._elements, self._pieces)
        else:
            from matchoid.solve.search.branching import Brancher
            from matchoid.solve.search.program import leaving_no_trace

            with leaving_no_trace():
                brancher = Brancher(self.record, self.unit, self._elements, self._points, self._pieces, self.limit)
                yield from brancher.proofs()
            self.candidates = brancher.candidates()

    def first_optimum(self) -> Collection[E] | None:
        """After `proofs`, the optimum that the direct search would give, if that is cheap to tell."""
        if len(self.candidates) == len(self.record.best) and not self._points:
            return self.record.best
        if self.algorithm is None:
            return None
        return first_optimum(self.algorithm, self._usable, self.candidates, self.record.P.k, self.limit)
