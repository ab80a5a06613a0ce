"""Algorithm 4 on an unknown matchoid, with unknown sets of points and unknown point weights."""

from collections.abc import Iterable
from functools import cache
from itertools import combinations

from matchoid.algorithms.color_coding import StreamingMaxCoverage, color_count, color_rep_sets
from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import subsets
from proofs.evidence import Evidence
from proofs.symbolic.matchoids import Shape, UnknownMatchoid
from proofs.symbolic.numbers import Weights
from proofs.symbolic.obligations import Obligation, establish
from proofs.symbolic.paths import Leaf, Path
from proofs.symbolic.solver import Formula, all_of, any_of, boolean, constant, implies
from proofs.symbolic.variants import keeps_one

STREAMED = "StreamingMaxCoverage keeps a match for every well-colored Z under a feasible O with |O| ≤ z"
OFFLINE = "so does color_rep_sets"


class Colored(UnknownMatchoid):
    """The points are 0, ..., m − 1, and the color of p is p mod z̄."""

    def __init__(self, shape: Shape, m: int) -> None:
        super().__init__(shape)
        self.points = range(m)
        self.colors: dict[Point, int] = {p: p % color_count(self.k) for p in self.points}
        self.w = Weights(self.world, m, lambda w: (w_p >= 0 for w_p in w))
        free = self.world.part(constant(True))
        self._has = {(e, p): free.question(boolean(f"P{e} has {p}")) for e in self.T for p in self.points}
        self.is_kernel, self._covers = cache(self._is_kernel), cache(self._feasibly_covers)

    def coverage(self, path: Path) -> Coverage[int]:
        point_lists = {e: [p for p in self.points if path.decide(self._has[e, p])] for e in self.T}
        return Coverage(point_lists, dict(zip(self.colors, self.w.on(path), strict=True)))

    def _is_kernel(self, R: frozenset[int]) -> Formula:
        """Lemma 5.1: some feasible S ⊆ R with |S| ≤ |O| covers |Z| points that weigh at least w(Z)."""
        return all_of(
            implies([self._covers(O, Z)], self._matches(R, len(O), Z))
            for Z in subsets(self.points, self.k)
            if len({self.colors[p] for p in Z}) == len(Z)
            for O in self.solutions(self.T)
        )

    def _matches(self, R: frozenset[int], size: int, Z: tuple[int, ...]) -> Iterable[Formula]:
        for others in combinations(self.points, len(Z)):
            covered = any_of(self._covers(S, others) for S in self.solutions(R) if len(S) <= size)
            yield all_of([covered, self.w.at_least(others, Z)])

    def _feasibly_covers(self, S: frozenset[int], Z: tuple[int, ...]) -> Formula:
        return all_of([self.feasible(S), *(any_of(self._has[e, p].formula for e in sorted(S)) for p in Z)])


def algorithm_4(shape: Shape, m: int) -> list[Evidence]:
    """z is the shape's k. An element counts as discarded only if it is no loop and covers a point."""
    u, z = Colored(shape, m), shape.k

    def program(code: RepSet[int], path: Path) -> Leaf:
        M, c, h = u.on(path), u.coverage(path), u.colors.__getitem__
        state = StreamingMaxCoverage(M, z, c.weight, h, code)
        for e in u.T:
            state.arrive(e, c.points(e))
        offline = frozenset(e for R_C in color_rep_sets(M, c, z, h, u.T, code).values() for e in R_C)
        discarded = any(e not in state.kernel | offline and c.points(e) and not M.is_loop(e) for e in u.T)
        return Leaf({STREAMED: [u.is_kernel(state.kernel)], OFFLINE: [u.is_kernel(offline)]}, discarded)

    domain = (
        f"{shape.describe('z')}; all sets P(e) out of {m} points, where p has the color p mod z̄; "
        "all point weights of 0 or more; every arrival order"
    )
    obligations = [Obligation("lemma-5.1", goal, keeps_one) for goal in (STREAMED, OFFLINE)]
    return establish(u.world, domain, program, rep_set, obligations)
