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
from matchoid.model.partial import Partial


def nothing() -> int:
    return 0


def _pairs(s: Setting[E], passes: int, lemmas: int) -> int:
    """Passes over all the sets of at most k elements, and then Lemma 3.5 along a path for each feasible (B, b)."""
    n, k, ell = len(s.X), min(s.k, len(s.X)), s.M.ell
    fixed, each = 3 * passes * sets_of(n, k) + calls_of(ell, s.k, n) * n, k * (k * ell * lemmas + passes * 5) + 1
    if fixed > MOST_STEPS or fixed + each * sets_of(n, k) <= MOST_STEPS:
        return fixed
    found = [(Partial(s.M), 0)]
    for S, start in found:
        if fixed + each * len(found) > MOST_STEPS:
            break
        found += [(S.plus(s.X[j]), j + 1) for j in range(start, n if len(S.members) < k else 0) if S.admits(s.X[j])]
    return fixed + each * len(found)


def every_pair(s: Setting[E]) -> int:
    return _pairs(s, passes=1, lemmas=0)


def every_pair_and_element(s: Setting[E]) -> int:
    return _pairs(s, passes=len(s.T), lemmas=0)


def every_legitimate_path(s: Setting[E]) -> int:
    return _pairs(s, passes=1, lemmas=30)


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
    run = ((n + 1) << bounds.z_bar(z)) + (stream_of(instance.ell, z, n) << colors)
    colorings = bounds.perfect_colorings(len(c.numbers), z) if epsilon is None else bounds.random_colorings(z, epsilon)
    return colorings * (run + sets_of(n, z))


def every_solution(P: Problem[E]) -> int:
    return 1 << len(P.X) + len(P.holders)
