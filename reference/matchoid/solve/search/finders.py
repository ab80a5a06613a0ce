"""The choice of the algorithm that finds an optimum with its proof."""

from collections.abc import Collection, Generator, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, Generic

from matchoid.certificates.problem import Problem
from matchoid.certificates.proof import Leaf, Proof
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.matroid import Matroid
from matchoid.solve.limit import Limit
from matchoid.solve.search.direct import can_be_retraced, is_promising, retraced
from matchoid.solve.search.duals import whole_units
from matchoid.solve.search.heuristics import LocalSearch
from matchoid.solve.search.pieces import matchoid_of_pieces, pieces_of
from matchoid.solve.search.polynomial import Algorithm, first_optimum, polynomial_algorithm
from matchoid.solve.search.record import Record

_FEW_TIED = 1_000  # breaking ties by weights takes a bit for each element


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

    def improve(self, start: Collection[E]) -> None:
        """Offer what greedy makes of this set and of the empty one. Exchanges follow, unless an optimum soon will."""
        for local in map(self._local_search, dict.fromkeys([tuple(start), ()])):
            self.record.offer(local.fill(self.order).members)
            if not self.algorithm:
                self.record.offer(local.polish(self.order, self.limit).members)

    def favors_direct_search(self) -> bool:
        return is_promising(self._in_units, self.order, self._useful(self.record.best))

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
                brancher = Brancher(
                    self.record, self._local_search, self.unit, self._elements, self._points, self._pieces, self.limit
                )
                yield from brancher.proofs()
            self.candidates = brancher.candidates()

    def first_optimum(self, T: Sequence[E], steps: int) -> Collection[E] | None:
        """After `proofs`, the optimum that the direct search of T would give, if so many steps can tell."""
        P, best, candidates = self._in_units, self.record.best, self.candidates
        if len(candidates) == len(best) and P.coverage is None:
            return best
        if self.algorithm and len(candidates) <= _FEW_TIED:
            return first_optimum(self.algorithm, self._usable, candidates, P.k, self.limit)
        if not can_be_retraced(self.record.P):
            return None
        if not self.favors_direct_search():
            if len(candidates) > _FEW_TIED:
                return None
            steps //= 25
        within, floor = [*filter(frozenset(candidates).__contains__, T)], P.value(self._useful(best)) - 1
        with self.limit.allowance(steps + 4 * len(within)):
            return retraced(replace(P, M=self.limit.watch(P.M)), within, floor, self.limit)
        return None

    @cached_property
    def _in_units(self) -> Problem[E]:
        """The same problem, in the form that is quickest to search."""
        P = self.record.P
        c = P.coverage and replace(P.coverage, point_weights=dict.fromkeys(P.holders, 0) | self._points)
        return replace(P, M=matchoid_of_pieces(P.M, self._pieces), w=self._elements.__getitem__, coverage=c)

    def _local_search(self, start: Iterable[E] = ()) -> LocalSearch[E]:
        return LocalSearch(self._in_units, self._useful(start))

    def _useful(self, S: Iterable[E]) -> list[E]:
        return [e for e in S if e in self._elements]
