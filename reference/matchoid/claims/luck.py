"""Section 5: colorings are *lucky* when one of them well-colors the heaviest points of an optimum."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from math import perm

from matchoid.algorithms.bounds import z_bar
from matchoid.algorithms.color_coding import Coloring
from matchoid.algorithms.coverage_kernel import HashColoring
from matchoid.claims.color_coding import is_well_colored
from matchoid.exhaustive.optima import best_coverage, feasible_sets
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.instance import Instance

MOST_INDEX_BITS = 16
"""A larger family is not enumerated, and is taken to be z-wise independent."""

ODDS = 10**12


def optimal_points(instance: Instance[E], z: int, cap: int | None = None) -> Iterator[list[Point]]:
    """The z heaviest points of each optimum that has at most z elements, or `cap`."""
    M, c, X = instance.matchoid, instance.coverage, instance.elements
    best = best_coverage(M, c, z, X, cap)
    return (c.heaviest(O, z) for O in feasible_sets(M, X, z if cap is None else min(cap, z)) if c.value(O, z) == best)


def is_lucky(instance: Instance[E], z: int, colorings: Sequence[Coloring], cap: int | None = None) -> bool:
    return any(is_well_colored(h, Z) for Z in optimal_points(instance, z, cap) for h in colorings)


def well_coloring_share(h: HashColoring, Z: tuple[Point, ...]) -> Fraction:
    """The share of h's whole family that well-colors Z."""
    if (bits := h.family.index_bits) > MOST_INDEX_BITS:
        return Fraction(perm(z_bar(h.family.z), len(Z)), z_bar(h.family.z) ** len(Z))
    return Fraction(sum(is_well_colored(replace(h, index=index), Z) for index in range(2**bits)), 2**bits)


def chance_to_miss(instance: Instance[E], z: int, colorings: Sequence[HashColoring]) -> Fraction:
    """The probability that so many uniform draws from their family all fail to well-color one fixed optimum."""
    Z, chance = tuple(next(optimal_points(instance, z))), Fraction(1)
    for h, draws in Counter(replace(h, index=0) for h in colorings).items():
        chance *= (1 - well_coloring_share(h, Z)) ** draws
    return chance


def has_fair_seeds(luck: Iterator[bool], epsilon: Fraction) -> bool:
    """Bet on bad luck, seed after seed, until the stake is lost or has grown `ODDS` times.

    If each seed is unlucky with probability at most ε, the bet cannot gain on average. By Ville's inequality it then
    grows so far with probability at most 1/`ODDS`.
    """
    stake = Fraction(1)
    while 1 <= stake < ODDS:
        stake *= Fraction(1, 2) if next(luck) else (1 + epsilon) / (2 * epsilon)
    return stake < 1
