"""Roughly how many steps each claim takes. These decide only whether a call is refused, and never its result."""

from fractions import Fraction

from matchoid.algorithms import bounds
from matchoid.algorithms.color_coding import Coloring
from matchoid.certificates.problem import Problem
from matchoid.claims.setting import Setting
from matchoid.claims.size import MOST_STEPS, calls_of, sets_of, stream_of
from matchoid.model.coverage import Coverage
from matchoid.model.elements import E
from matchoid.model.instance import Instance


def nothing() -> int:
    return 0


def every_pair(s: Setting[E]) -> int:
    """Every (B, b), against the run."""
    n, k, ell = len(s.X), s.k, s.M.ell
    return sets_of(n, k) * (n + min(k, n) ** 2 * ell) + calls_of(ell, k, n) * n


def every_pair_and_element(s: Setting[E]) -> int:
    return every_pair(s) * len(s.T)


def every_two_calls(s: Setting[E]) -> int:
    return len(s.calls) * (len(s.calls) + len(s.X))


def one_stream(s: Setting[E]) -> int:
    return stream_of(s.M.ell, s.k, len(s.T))


def the_trees(instance: Instance[E], z: int) -> int:
    """A run of Algorithm 3."""
    n = len(instance.elements)
    return max(z, 0) * (stream_of(instance.ell, z, n) + n * n + z)


def colors_of_an_element(c: Coverage[E], h: Coloring, b: E) -> int:
    return 1 << len(set(map(h, c.points(b))))


def one_coloring(instance: Instance[E], z: int) -> int:
    n = len(instance.elements)
    return (n + 1) * (sets_of(n, z) + calls_of(instance.ell, z, n)) << min(bounds.z_bar(z), 64)


def all_colorings(instance: Instance[E], z: int, epsilon: Fraction | None) -> int:
    if z < 1 or not (epsilon is None or 0 < epsilon < 1):
        return 0  # the hypothesis will say what is wrong
    if z > 16:
        return MOST_STEPS + 1
    n, c = len(instance.elements), instance.coverage
    colors = min(max(map(len, c.point_lists.values()), default=0), bounds.z_bar(z))
    run = (((n + 1) << bounds.z_bar(z)) + (stream_of(instance.ell, z, n) << colors)) // 10
    colorings = bounds.perfect_colorings(len(c.numbers), z) if epsilon is None else bounds.random_colorings(z, epsilon)
    return colorings * (run + sets_of(n, z))


def every_solution(P: Problem[E]) -> int:
    return 1 << len(P.X) + len(P.holders)
