"""Section 5: coverage under one coloring h."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

from matchoid.algorithms.bounds import z_bar
from matchoid.algorithms.color_coding import (
    Coloring,
    Colors,
    StreamingMaxCoverage,
    color_weights,
    heaviest_of_each_color,
)
from matchoid.algorithms.repset import rep_set
from matchoid.claims import estimates
from matchoid.claims.registry import claim, ensure, require
from matchoid.exhaustive.optima import unrepresented
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E, subsets
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number


def colors(c: Coverage[E], h: Coloring, S: Iterable[E]) -> set[int]:
    """h(P(S))."""
    return set(map(h, c.covered(S)))


def f(c: Coverage[E], h: Coloring, C: Iterable[int], S: Collection[E]) -> Number:
    """f_C(S): the weight of the heaviest point of each color of C that S covers. So w_C(e) is f_C({e})."""
    return sum(max(c.weight(p) for p in c.covered(S) if h(p) == color) for color in C)


def is_well_colored(h: Coloring, Z: Collection[Point]) -> bool:
    return len(set(map(h, Z))) == len(Z)


class Sides(NamedTuple):
    left: Number
    right: Number


@claim("inequality-1", estimates.colors_of_an_element)
@require(lambda c, h, C, A: C <= colors(c, h, A), "C ⊆ h(P(A))")
@require(lambda c, h, D, b: D <= colors(c, h, [b]), "D ⊆ h(P(b))")
@require(lambda C, D: C.isdisjoint(D), "C and D are disjoint")
@ensure(lambda result: result.left <= result.right, "f_C(A) + w_D(b) ≤ f_{C∪D}(A + b)")
def inequality_1(c: Coverage[E], h: Coloring, C: frozenset[int], A: frozenset[E], D: frozenset[int], b: E) -> Sides:
    """Gains on disjoint sets of colors add up. D is the paper's C′. Returns both sides, with Algorithm 4's w_D."""
    w = color_weights(heaviest_of_each_color(c.points(b), c.weight, h), c.weight)
    return Sides(f(c, h, C, A) + w[D], f(c, h, C | D, A | {b}))


def represents_color_set(instance: Instance[E], z: int, h: Coloring, C: Colors, R_C: Collection[E]) -> bool:
    c, X = instance.coverage, instance.elements
    w_C = {e: f(c, h, C, [e]) for e in X if C <= colors(c, h, [e])}  # its keys are X_C
    return set(R_C) <= set(w_C) and not any(unrepresented(instance.matchoid, w_C.__getitem__, z, X, w_C, R_C))


def represents_all_color_sets(instance: Instance[E], z: int, h: Coloring, R: Mapping[Colors, Collection[E]]) -> bool:
    return all(represents_color_set(instance, z, h, C, R.get(C, ())) for C in map(frozenset, subsets(range(z_bar(z)))))


def matches(c: Coverage[E], S: Collection[E], Z: Collection[Point]) -> bool:
    """Whether S covers |Z| points that together weigh as much as Z."""
    return len(c.covered(S)) >= len(Z) and c.value(S, len(Z)) >= sum(map(c.weight, Z))


def given_or_computed(
    instance: Instance[E], z: int, h: Coloring, R: Mapping[Any, Collection[E]] | None
) -> Mapping[Colors, Collection[E]]:
    if R is not None:
        return {frozenset(C): R_C for C, R_C in R.items() if isinstance(C, tuple | frozenset)}
    run = StreamingMaxCoverage(instance.matchoid, z, instance.coverage.weight, h, rep_set)
    for e in instance.elements:
        run = run.after(e, instance.coverage.points(e))
    return {C: R_C.R for C, R_C in run.streams.items()}


@claim("lemma-5.1", estimates.one_coloring)
@require(
    lambda instance, z, h, R: (
        R is None or represents_all_color_sets(instance, z, h, given_or_computed(instance, z, h, R))
    ),
    "each R_C is a joint z-representative set for (X_C, M, w_C)",
)
@require(lambda z, h, Z: is_well_colored(h, Z) and all(h(p) in range(z_bar(z)) for p in Z), "Z is well-colored by h")
@require(lambda instance, z, O, Z: len(Z) <= z and Z <= instance.coverage.covered(O), "Z is at most z points of P(O)")
@require(lambda instance, O: instance.is_feasible(O), "O is feasible")
@ensure(
    lambda instance, z, h, R, O, result: (
        result <= {e for R_C in given_or_computed(instance, z, h, R).values() for e in R_C}
        and instance.is_feasible(result)
        and len(result) <= len(O)
    ),
    "S lies in the union of the sets R_C, is feasible, and has |S| ≤ |O|",
)
@ensure(
    lambda instance, Z, result: matches(instance.coverage, result, Z), "S covers |Z| points that weigh at least w(Z)"
)
def lemma_5_1(
    instance: Instance[E],
    z: int,
    h: Coloring,
    R: Mapping[Any, Collection[E]] | None,
    O: frozenset[E],
    Z: frozenset[Point],
) -> frozenset[E]:
    """Representative sets for all sets of colors match every well-colored solution. Returns O moved into them.

    A key of R is a tuple or a frozenset of colors. With None for R, they are the sets of Algorithm 4.
    """
    c, R = instance.coverage, given_or_computed(instance, z, h, R)
    duty: dict[E, Colors] = {}  # the colors of the points of Z that each b_r is the first to cover
    for b in instance.arrange(O):
        if new := Z.intersection(c.points(b)) - c.covered(duty):
            duty[b] = frozenset(map(h, new))
    S = frozenset(duty)
    for b, C in duty.items():
        rest = S - {b}
        exchanges = [e for e in R.get(C, ()) if e not in rest and instance.is_feasible(rest | {e})]
        S = rest | {max(exchanges, key=lambda e: f(c, h, C, [e]), default=b)}
    return S
