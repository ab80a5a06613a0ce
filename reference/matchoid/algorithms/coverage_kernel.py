"""Theorems 5.2 and 5.3: Algorithm 4 under enough colorings, random or deterministic, streaming or offline."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from matchoid.algorithms.bounds import random_colorings
from matchoid.algorithms.color_coding import Coloring, PointWeight, StreamingMaxCoverage, color_rep_sets
from matchoid.algorithms.hashing import IndependentFamily, PerfectFamily
from matchoid.algorithms.loops import fold
from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid


@dataclass(frozen=True)
class HashColoring:
    """A member of a hash family as a coloring. `number` gives each point, whatever its name, a number below m."""

    family: IndependentFamily | PerfectFamily
    index: int
    number: Callable[[Point], int]

    def __call__(self, p: Point) -> int:
        return self.family.color(self.index, self.number(p))


def randomized_colorings(
    m: int, number: Callable[[Point], int], z: int, epsilon: Fraction, seed: int
) -> list[HashColoring]:
    """Colorings of which one well-colors any fixed z points, except with probability ε."""
    family = IndependentFamily(m, max(z, 1))
    return [HashColoring(family, family.draw(seed, j), number) for j in range(random_colorings(z, epsilon))]


def deterministic_colorings(
    m: int, number: Callable[[Point], int], z: int, spend: Callable[[int], object] = lambda steps: None
) -> list[HashColoring]:
    """Colorings of which one well-colors any z points."""
    family = PerfectFamily(m, max(z, 1))
    return [HashColoring(family, index, number) for index in family.indices(spend)]


def streaming_coverage_kernel(
    M: Matchoid[E],
    z: int,
    w: PointWeight,
    colorings: Iterable[Coloring],
    stream: Iterable[tuple[E, Sequence[Point]]],
    rep_set: RepSet[E] = rep_set,
) -> frozenset[E]:
    """Theorem 5.2: one instance of Algorithm 4 for each coloring, side by side. The stream is read once."""

    def arrive(
        instances: list[StreamingMaxCoverage[E]], item: tuple[E, Sequence[Point]]
    ) -> list[StreamingMaxCoverage[E]]:
        e, points = item
        return [instance.after(e, points) for instance in instances]

    instances = fold(arrive, [StreamingMaxCoverage(M, z, w, h, rep_set) for h in colorings], stream)
    return frozenset(e for instance in instances for e in instance.kernel)


def offline_coverage_kernel(
    M: Matchoid[E],
    coverage: Coverage[E],
    z: int,
    colorings: Iterable[Coloring],
    X: Sequence[E],
    rep_set: RepSet[E] = rep_set,
) -> frozenset[E]:
    """Theorem 5.3: the same with RepSet in place of StreamingRepSet."""
    return frozenset(
        e for h in colorings for R_C in color_rep_sets(M, coverage, z, h, X, rep_set).values() for e in R_C
    )
