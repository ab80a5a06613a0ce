"""Which colorings well-color how many z-sets, found without a list of the sets.

A set of colorings is an integer, with bit j for the j-th. Only one such integer for each pair of points is stored.
"""

from collections import Counter
from collections.abc import Sequence


def census(m: int, z: int, kept: Sequence[Sequence[int]], new: Sequence[Sequence[int]]) -> dict[int, int]:
    """Count the z-sets of m points that no `kept` coloring well-colors, by the set of `new` colorings that do.

    >>> census(3, 2, kept=[[0, 0, 1]], new=[[0, 0, 0], [0, 1, 1]])  # {0, 1} is left, and only the second colors it
    {2: 1}
    """
    colorings, any_kept = [*new, *kept], 1 << len(new)
    separating = [[sum((h[x] != h[y]) << j for j, h in enumerate(colorings)) for y in range(x)] for x in range(m)]
    counts: Counter[int] = Counter()

    def extend(with_point: list[int], missing: int) -> None:
        """`with_point[y]` is the colorings that well-color the points chosen so far with y, which is below them all."""
        if missing == 1:
            for good in with_point:
                if good < any_kept:
                    counts[good] += 1
            return
        for x, good in enumerate(with_point[missing - 1 :], start=missing - 1):
            extend([good & with_y & pair for with_y, pair in zip(with_point, separating[x], strict=False)], missing - 1)

    extend([(1 << len(colorings)) - 1] * m, z)
    return dict(counts)
