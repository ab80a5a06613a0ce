"""Harnesses for Section 5, with z = 2."""

from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from functools import partial

from matchoid.algorithms.color_coding import color_rep_sets
from matchoid.algorithms.coverage_kernel import offline_coverage_kernel
from matchoid.algorithms.repset import Weight
from matchoid.claims.color_coding import Sides
from matchoid.model.coverage import Point
from matchoid.model.elements import subsets
from matchoid.model.instance import Instance
from matchoid.model.matchoid import Matchoid
from proofs.crosshair.harness import Arguments, Harness, Sabotage

COLORS: dict[Point, int] = {0: 0, 1: 1, 2: 0}
COLORING = "the points have the colors 0, 1, 0"
FAMILIES = "z = 2; the perfect family, and the random one for ε = 3/4 and the seed 0"


def _gains(instance: Instance[int]) -> Iterator[Arguments]:
    given, X = {"c": instance.coverage, "h": COLORS.__getitem__}, instance.elements
    sets = list(map(frozenset, subsets((0, 1))))
    return (
        {**given, "C": C, "A": frozenset(A), "D": D, "b": b} for C in sets for D in sets for A in subsets(X) for b in X
    )


def _solutions(instance: Instance[int]) -> Iterator[Arguments]:
    c, X, h = instance.coverage, instance.elements, COLORS.__getitem__
    given = {"instance": instance, "z": 2, "h": h, "R": color_rep_sets(instance.matchoid, c, 2, h, X)}
    return ({**given, "O": frozenset(O), "Z": frozenset(Z)} for O in subsets(X) for Z in subsets(list(COLORS), 2))


def _families(instance: Instance[int]) -> Iterator[Arguments]:
    return ({"instance": instance, "z": 2, "epsilon": epsilon} for epsilon in (None, Fraction(3, 4)))


def _discards(instance: Instance[int], R: Collection[int]) -> bool:
    return any(e not in R and instance.coverage.points(e) for e in instance.elements)


def _keeps_the_first(M: Matchoid[int], w: Weight[int], k: int, T: Sequence[int]) -> tuple[int, ...]:
    return tuple(T[:1])


SECTION_5 = (
    Harness(
        "inequality-1",
        f"{COLORING}; all C, A, D and b",
        _gains,
        Sabotage("matchoid.claims.color_coding.Sides", lambda left, right: Sides(right, left)),
    ),
    Harness(
        "lemma-5.1",
        f"z = 2; {COLORING}; R is what color_rep_sets returns; all O and Z",
        _solutions,
        Sabotage(
            "matchoid.claims.color_coding.max", lambda items, **options: (min if options else max)(items, **options)
        ),
        lambda given, result: _discards(given["instance"], {e for R_C in given["R"].values() for e in R_C}),
    ),
    Harness(
        "theorem-5.2",
        FAMILIES,
        _families,
        Sabotage("matchoid.claims.space.low_space_rep_set", _keeps_the_first),
        lambda given, result: _discards(given["instance"], result.R),
    ),
    Harness(
        "theorem-5.3",
        FAMILIES,
        _families,
        Sabotage(
            "matchoid.claims.coverage_kernels.offline_coverage_kernel",
            partial(offline_coverage_kernel, rep_set=_keeps_the_first),
        ),
        lambda given, result: _discards(given["instance"], result.R),
    ),
)
