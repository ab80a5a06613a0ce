"""The tuned twin of Theorem 5.3. It returns exactly the set that `offline_coverage_kernel` does.

Renaming the colors changes no set R_C but its name, so colorings that split the points alike are run once. So are sets
of colors, under any colorings, that come to the same weighted list X_C. Elements with the same points are colored once.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from matchoid.algorithms.color_coding import Coloring, Colors, color_weights
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number
from matchoid.solve.limit import Limit
from matchoid.solve.tuned.repset import lazy_rep_set

_MOST_REMEMBERED = 5_000_000  # entries in the record of finished work; past this, some may be done again


def lazy_coverage_kernel(
    M: Matchoid[E], coverage: Coverage[E], z: int, colorings: Iterable[Coloring], X: Sequence[E], limit: Limit
) -> frozenset[E]:
    M = replace(M, oracle=lru_cache(2**16)(M.oracle))
    alike: dict[frozenset[Point], list[int]] = defaultdict(list)
    for position, e in enumerate(X):
        alike[frozenset(coverage.points(e))].append(position)
    groups, universe = list(alike.values()), list(dict.fromkeys(p for e in X for p in coverage.points(e)))
    lightest_first = [sorted(points, key=coverage.weight) for points in alike]
    done, kernel = _Record(), set[E]()
    for h in colorings:
        names: dict[int, int] = {}
        colors = {p: names.setdefault(h(p), len(names)) for p in universe}
        if done.has(tuple(colors.values())):
            continue
        lists: dict[Colors, list[tuple[int, Number]]] = defaultdict(list)
        for group, points in enumerate(lightest_first):
            limit.check()
            heaviest = {colors[p]: p for p in points}  # a heavier point overwrites a lighter one
            for C, w_C in color_weights(heaviest, coverage.weight).items():
                lists[C].append((group, w_C))
        for entries in lists.values():
            if not done.has(tuple(entries)):
                w = {X[j]: w_C for j, w_C in sorted((j, w_C) for group, w_C in entries for j in groups[group])}
                kernel.update(lazy_rep_set(M, w.__getitem__, z, list(w), limit))
    return frozenset(kernel)


class _Record:
    def __init__(self) -> None:
        self._seen: set[tuple[Hashable, ...]] = set()
        self._size = 0

    def has(self, work: tuple[Hashable, ...]) -> bool:
        """Whether this was asked before."""
        if work in self._seen:
            return True
        if self._size < _MOST_REMEMBERED:
            self._seen.add(work)
            self._size += len(work)
        return False
