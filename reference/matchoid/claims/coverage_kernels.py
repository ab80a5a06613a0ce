"""Section 5: kernels for weighted coverage, from many colorings."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain, count
from math import ceil, exp, log
from typing import Generic, NamedTuple

from matchoid.algorithms import bounds
from matchoid.algorithms.color_coding import StreamingMaxCoverage
from matchoid.algorithms.coverage_kernel import (
    HashColoring,
    deterministic_colorings,
    offline_coverage_kernel,
    randomized_colorings,
    streaming_coverage_kernel,
)
from matchoid.algorithms.repset import rep_set
from matchoid.claims import estimates
from matchoid.claims.luck import chance_to_miss, has_fair_seeds, is_lucky
from matchoid.claims.registry import claim, ensure, implies, require
from matchoid.claims.space import PathMeter
from matchoid.exhaustive.optima import best_coverage
from matchoid.model.counters import Queries
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.instance import Instance


def colorings_for(instance: Instance[E], z: int, epsilon: Fraction | None, seed: int) -> list[HashColoring]:
    """Random colorings for an ε, and the perfect family for none."""
    m, number = len(instance.coverage.numbers), instance.coverage.numbers.__getitem__
    if epsilon is None:
        return deterministic_colorings(m, number, z)
    return randomized_colorings(m, number, z, epsilon, seed)


def e_to_the_z_ln(z: int, epsilon: Fraction) -> float:
    """e^z·ln(1/ε), worked out apart from the algorithm's own count."""
    return exp(z) * (log(epsilon.denominator) - log(epsilon.numerator))


def most_colorings(instance: Instance[E], z: int, epsilon: Fraction | None) -> int:
    """u, the number of colorings that the bounds allow. A float is given the benefit of its rounding."""
    if epsilon is None:
        return bounds.perfect_colorings(len(instance.coverage.numbers), z)
    return ceil(e_to_the_z_ln(z, epsilon) + 1e-9)


def size_bound(instance: Instance[E], z: int, epsilon: Fraction | None) -> int:
    """u·2^z̄·Γ(ℓ,z)."""
    return bounds.color_kernel_size(instance.ell, z, most_colorings(instance, z, epsilon))


def keeps_the_optimum(instance: Instance[E], z: int, R: frozenset[E]) -> bool:
    M, c = instance.matchoid, instance.coverage
    return best_coverage(M, c, z, instance.arrange(R)) == best_coverage(M, c, z, instance.elements)


def is_rarely_unlucky(
    instance: Instance[E], z: int, epsilon: Fraction, colorings: Sequence[HashColoring], seed: int
) -> bool:
    """By the true probability over their family; and, if this seed is unlucky, by the seeds that follow it."""
    draws = chain([colorings], (colorings_for(instance, z, epsilon, other) for other in count(seed + 1)))
    luck = (is_lucky(instance, z, drawn) for drawn in draws)
    return has_fair_seeds(luck, epsilon) and chance_to_miss(instance, z, colorings) <= epsilon


def is_within_the_printed_bound(instance: Instance[E], z: int, epsilon: Fraction | None, R: frozenset[E]) -> bool:
    return epsilon is None or len(R) <= pow(4.0, z) * max(e_to_the_z_ln(z, epsilon), 1) * bounds.gamma(instance.ell, z)


def has_short_names(instance: Instance[E], z: int, colorings: Sequence[HashColoring]) -> bool:
    """Whether each coloring is named by z + 1 elements of a field, whose size is below 2·max(m, z̄, 2)."""
    t = max(len(instance.coverage.numbers), bounds.z_bar(z), 2).bit_length()
    return all(h.index.bit_length() <= h.family.index_bits <= (z + 1) * t for h in colorings)


class StreamedKernel(NamedTuple, Generic[E]):
    R: frozenset[E]
    colorings: Sequence[HashColoring]
    most_sets: int
    most_points_in_a_set: int
    path_steps: int


@claim("theorem-5.2", estimates.all_colorings)
@require(lambda z, epsilon: z >= 1 and (epsilon is None or 0 < epsilon < 1), "z ≥ 1, and 0 < ε < 1 if there is an ε")
@ensure(
    lambda instance, z, result: implies(
        is_lucky(instance, z, result.colorings), keeps_the_optimum(instance, z, result.R)
    ),
    "R keeps the optimum whenever a coloring well-colors the heaviest points of one",
)
@ensure(
    lambda instance, z, epsilon, result: implies(epsilon is None, is_lucky(instance, z, result.colorings)),
    "the perfect family always has such a coloring",
)
@ensure(
    lambda instance, z, epsilon, seed, result: (
        epsilon is None or is_rarely_unlucky(instance, z, epsilon, result.colorings, seed)
    ),
    "the random colorings lack one with probability at most ε",
)
@ensure(
    lambda instance, z, epsilon, result: len(result.colorings) <= most_colorings(instance, z, epsilon),
    "there are at most u colorings: ⌈e^z·ln(1/ε)⌉ random ones (erratum 4), or 2^O(z)·log m·log log m perfect ones",
)
@ensure(
    lambda instance, z, epsilon, result: len(result.R) <= result.most_sets <= size_bound(instance, z, epsilon),
    "R, and the sets stored between arrivals, number at most u·2^z̄·Γ(ℓ,z) (erratum 9)",
)
@ensure(
    lambda instance, z, epsilon, result: is_within_the_printed_bound(instance, z, epsilon, result.R),
    "with an ε, |R| ≤ 4^z·max(e^z·ln(1/ε), 1)·Γ(ℓ,z)",
)
@ensure(lambda z, result: result.most_points_in_a_set <= bounds.z_bar(z), "a stored set has at most z̄ points")
@ensure(
    lambda instance, z, result: result.path_steps <= (z - 1) * instance.ell, "an update needs a path of (z−1)ℓ steps"
)
@ensure(
    lambda instance, z, result: has_short_names(instance, z, result.colorings),
    "a coloring is named by at most (z + 1)·(⌊log max(m, z̄, 2)⌋ + 1) bits",
)
def theorem_5_2(instance: Instance[E], z: int, epsilon: Fraction | None = None, seed: int = 0) -> StreamedKernel[E]:
    """Algorithm 4 under enough colorings streams a kernel for Maximum (M,z)-Coverage, at random or for certain."""
    M, c = instance.matchoid, instance.coverage
    colorings = colorings_for(instance, z, epsilon, seed)
    stream = [(x, c.points(x)) for x in instance.elements]
    path = PathMeter[E]()

    def one_at_a_time() -> Iterator[tuple[E, Sequence[Point]]]:
        for x, points in stream:
            yield x, points
            path.require_seen([x])

    R = streaming_coverage_kernel(M, z, c.weight, colorings, one_at_a_time(), path)
    watched = [StreamingMaxCoverage(M, z, c.weight, h, rep_set) for h in colorings]
    most_sets = most_points = 0
    for x, points in stream:
        watched = [run.after(x, points) for run in watched]
        stored = [len(kept) for run in watched for kept in run.points.values()]
        most_sets, most_points = max(most_sets, len(stored)), max([most_points, *stored])
    return StreamedKernel(R, colorings, most_sets, most_points, path.steps)


class OfflineKernel(NamedTuple, Generic[E]):
    R: frozenset[E]
    colorings: Sequence[HashColoring]
    queries: int


def query_bound(instance: Instance[E], z: int, epsilon: Fraction | None) -> int:
    return bounds.color_queries(instance.ell, z, most_colorings(instance, z, epsilon), len(instance.elements))


@claim("theorem-5.3", estimates.all_colorings)
@require(lambda z, epsilon: z >= 1 and (epsilon is None or 0 < epsilon < 1), "z ≥ 1, and 0 < ε < 1 if there is an ε")
@ensure(
    lambda instance, z, epsilon, result: implies(
        epsilon is None or is_lucky(instance, z, result.colorings), keeps_the_optimum(instance, z, result.R)
    ),
    "R keeps the optimum: always without an ε, and with one whenever a coloring well-colors its heaviest points",
)
@ensure(
    lambda instance, z, epsilon, seed, result: (
        epsilon is None or is_rarely_unlucky(instance, z, epsilon, result.colorings, seed)
    ),
    "the random colorings lack one with probability at most ε",
)
@ensure(
    lambda instance, z, epsilon, result: len(result.R) <= size_bound(instance, z, epsilon),
    "|R| ≤ u·2^z̄·Γ(ℓ,z), with the u of Theorem 5.2",
)
@ensure(
    lambda instance, z, epsilon, result: result.queries <= query_bound(instance, z, epsilon),
    "it takes at most u·2^z̄·(Γ(ℓ,z) + ℓ)·n independence queries",
)
def theorem_5_3(instance: Instance[E], z: int, epsilon: Fraction | None = None, seed: int = 0) -> OfflineKernel[E]:
    """The same kernels can be computed offline, with a number of queries linear in n."""
    queries = Queries()
    colorings = colorings_for(instance, z, epsilon, seed)
    M = queries.count_independence(instance.matchoid)
    R = offline_coverage_kernel(M, instance.coverage, z, colorings, instance.elements)
    return OfflineKernel(R, colorings, queries.independence)
