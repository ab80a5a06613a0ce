"""The checkers of a `fail`. Each returns if the witness shows the answer R to be wrong, and else raises `Rejected`."""

from collections.abc import Callable, Collection

from matchoid.certificates.problem import Problem, require
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid
from matchoid.model.numbers import Number


def confirm_dependent(M: Matchoid[E], R: Collection[E], i: Index, part: Collection[E]) -> None:
    """A part of R is dependent in matroid i."""
    require(set(part) <= set(R) and all(i in M.memberships(e) for e in part), "the set is no part of R in the matroid")
    require(bool(part) and not M.oracle(i, frozenset(part)), "the set is independent")


def confirm_better(P: Problem[E], O: Collection[E], than: Number) -> None:
    """O is a solution that is worth more than this: the answer's value, or a proved bound on all sets in a kernel."""
    require(P.feasible_value(O) > than, "O is no better")


def confirm_unrepresented(P: Problem[E], T: Collection[E], R: Collection[E], B: Collection[E], b: E) -> None:
    """Definition 3.1 fails: b is in B and in T, and no element of R that weighs as much can take its place in B."""
    P.feasible_value(B)
    require(b in B and b in T, "b is not in both B and T")
    rest = frozenset(B) - {b}
    rivals = (e for e in R if P.w(e) >= P.w(b) and e not in rest)
    require(not any(P.M.is_feasible(rest | {e}) for e in rivals), "a kept element can replace b")


def confirm_well_colored(
    c: Coverage[E], z: int, h: Callable[[Point], int], O: Collection[E], Z: Collection[Point]
) -> None:
    """Z is a choice of the z heaviest points of O, or all if it has fewer, and no two of them share a color."""
    covered = c.covered(O)
    require(covered.issuperset(Z) and len(Z) == min(z, len(covered)), "Z has the wrong points, or the wrong number")
    require(len(set(map(h, Z))) == len(Z), "two points of Z share a color")
    require(sum(map(c.weight, Z)) == c.value(O, z), "Z is not the heaviest points of O")
