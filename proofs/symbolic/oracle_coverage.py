"""Algorithm 3 on an unknown matchoid, with an unknown coverage function behind its value oracle."""

from functools import cache
from itertools import count

from matchoid.algorithms.oracle_coverage import streaming_coverage
from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.model.coverage import ValueOracle
from matchoid.model.elements import subsets
from proofs.evidence import Evidence
from proofs.symbolic.matchoids import Shape, UnknownMatchoid
from proofs.symbolic.obligations import Obligation, establish
from proofs.symbolic.paths import Leaf, Path
from proofs.symbolic.solver import Formula, Term, all_of, any_of, implies, integer, total
from proofs.symbolic.theory import Question
from proofs.symbolic.variants import keeps_one

KERNEL = "if a feasible set of at most z elements covers z points, streaming_coverage keeps such a set"


class Covering(UnknownMatchoid):
    """Each region of the Venn diagram of the sets P(e) has an unknown number of points, so the universe is any."""

    def __init__(self, shape: Shape, fewest: int, most: int) -> None:
        super().__init__(shape)
        self._regions = {owners: integer(f"points of exactly {list(owners)}") for owners in subsets(self.T) if owners}
        sizes = [self._f(frozenset({e})) for e in self.T]
        axioms = [points >= 0 for points in self._regions.values()]
        self._theory = self.world.part(all_of([*axioms, *(all_of([fewest <= f_e, f_e <= most]) for f_e in sizes)]))
        self._exceeds, self.can_cover = cache(self._ask_exceeds), cache(self._can_cover)

    def value_oracle(self, path: Path) -> ValueOracle[int]:
        return lambda S: next(value for value in count() if not path.decide(self._exceeds(S, value)))

    def _f(self, S: frozenset[int]) -> Term:
        return total(points for owners, points in self._regions.items() if not S.isdisjoint(owners))

    def _ask_exceeds(self, S: frozenset[int], value: int) -> Question:
        return self._theory.question(self._f(S) > value)

    def _can_cover(self, R: frozenset[int]) -> Formula:
        return any_of(all_of([self.feasible(S), self._f(S) >= self.k]) for S in self.solutions(R))


def algorithm_3(shape: Shape, fewest: int, most: int) -> list[Evidence]:
    """z is the shape's k. An element counts as discarded only if ProcessElem refuses it."""
    u, z = Covering(shape, fewest, most), shape.k
    hypothesis = u.can_cover(frozenset(u.T))
    is_kernel = cache(lambda R: implies([hypothesis], [u.can_cover(R)]))

    def program(code: RepSet[int], path: Path) -> Leaf:
        M, f = u.on(path), u.value_oracle(path)
        state = streaming_coverage(M, f, z, u.T, code)
        R = state.kernel
        refused = not state.enough and any(e not in R and not M.is_loop(e) and f(frozenset({e})) > 0 for e in u.T)
        return Leaf({KERNEL: [is_kernel(R)]}, refused, hypothesis)

    sizes = f"{fewest} to {most}" if fewest < most else f"exactly {most}"
    domain = f"{shape.describe('z')}; every coverage function with {sizes} points an element; every arrival order"
    return establish(u.world, domain, program, rep_set, [Obligation("theorem-4.4", KERNEL, keeps_one)])
