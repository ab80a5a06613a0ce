"""Instances for Algorithm 4 in which one element b is needed, and only the set R_C of one C keeps it.

The optimum is b, which brings the colors C, and a *base* with heavy points of other colors. Decoys share a matroid of
rank 1 with b, and beat it under every other set of colors, or under a wrong w_C.
"""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.suite.dice import Dice
from matchoid.conformance.suite.draft import Draft
from matchoid.conformance.suite.kinds import Drawn, Listed, Recipe
from matchoid.model.elements import subsets


def _one_color_set(task: str, z: int, C: tuple[int, ...], dice: Dice) -> Draft:
    draft = Draft(z)
    crowd, apart = draft.vertex(), draft.vertex()
    others = dice.some((c for c in range(color_count(z)) if c not in C), z - len(C))
    heavy = [draft.point(1000 + c, c) for c in others]

    def each(colors: tuple[int, ...], *weights: int) -> list[int]:
        return [draft.point(weight + c, c) for c in colors for weight in weights]

    lighter = [[], each(C, 0), each(C, 0, 10)]  # further points of the same colors, which must not count
    spare = [draft.point(20 + c, c) for c in dice.some(others, dice.between(0, len(others)))]
    draft.add([crowd], points=each(C, 200) + dice.pick(lighter) + spare)
    draft.add([crowd], points=each(C, 180) + heavy)  # wins where a color of the base takes part
    draft.add([crowd], points=each(C, 160, 170))  # wins if all points of a color are added up
    for smaller in combinations(C, len(C) - 1) if len(C) > 1 else ():
        draft.add([crowd], points=each(smaller, 210))
    if len(C) > 1:
        draft.add([crowd], points=each(C[:1], 250) + each(C[1:], 30))  # wins if only the heaviest point counts
    if heavy:
        draft.add([apart], points=heavy)
    draft.items = dice.shuffled(draft.items)
    return draft.sometimes_randomized(task, dice)


def _color_sets(task: str, deep: bool) -> Iterator[Recipe]:
    for z in (1, 2, 3, 4) if task == "color-coding" else ():
        for C in subsets(range(color_count(z)), z):
            for variant in range(8 if deep else 3) if C else ():
                yield f"z{z}-{''.join(map(str, C))}-{variant}", partial(_one_color_set, task, z, C)


def _any_color_set(task: str, dice: Dice) -> Draft:
    z = dice.pick({"color-coding": [5, 6], "coverage-kernel": [1, 2, 2], "max-coverage": [2, 3, 4]}[task])
    return _one_color_set(task, z, tuple(dice.some(range(color_count(z)), dice.between(1, min(z, 4)))), dice)


def _tied_points(task: str, dice: Dice) -> Draft:
    """The points of b are tied, so only a few choices of its heaviest are well-colored or fit beside the base."""
    draft = Draft(z := dice.between(2, 4))
    crowd, colors = draft.vertex(), dice.some(range(color_count(z)), z)
    heavy = [draft.point(99, c) for c in colors[: dice.between(0, z - 2)]]
    C = colors[len(heavy) :]
    for smaller in combinations(C, len(C) - 1):
        draft.add([crowd], points=[draft.point(11, c) for c in smaller])
    draft.add([crowd], points=heavy + [draft.point(9, c) for c in C])
    draft.add([crowd], points=[draft.point(10, c) for c in [*colors, *C[:1] * dice.pick([0, 6])]])
    draft.add([draft.vertex()], points=heavy or [draft.point(1, C[0])])
    return draft


def _split_base(task: str, dice: Dice) -> Draft:
    """The base is z − |C| elements, and each blocks a rival of b. So R_C must reach that deep."""
    draft = Draft(z := dice.between(3, 5))
    crowd, colors, size = draft.vertex(), dice.some(range(color_count(z)), z), dice.between(2, z - 1)
    for c in colors[size:]:
        draft.add([vertex := draft.vertex()], points=[draft.point(1000 + c, c)])
        draft.add([vertex], points=[draft.point(205 + own, own) for own in colors[:size]])
    for smaller in combinations(colors[:size], size - 1):
        draft.add([crowd], points=[draft.point(220 + c, c) for c in smaller])
    draft.add([crowd], points=[draft.point(200 + c, c) for c in colors[:size]])
    return draft


def _few_points(task: str, dice: Dice) -> Draft:
    """The best set has fewer than z points. Others have more, of little or no weight."""
    draft = Draft(z := dice.between(3, 4))
    crowd = draft.vertex()
    for _ in range(dice.between(3, 7)):
        colors = dice.some(range(4), dice.between(1, z - dice.chance(0.8)))
        draft.add([crowd], points=[draft.point(dice.between(0, 24 // len(colors) ** 2), c) for c in colors])
    return draft


KINDS = (
    Drawn("split-base", "coloring", "a smaller k for larger sets of colors", _split_base, {"color-coding": 12}),
    Drawn(
        "tied-points",
        "coloring",
        "points that are discarded before they are colored",
        _tied_points,
        {"color-coding": 30},
    ),
    Listed("color-set", "coloring", "a set C of colors that is left out, or a wrong weight w_C", _color_sets),
    Drawn(
        "palette",
        "coloring",
        "a wrong weight w_C, a point that is counted twice, or z colors in place of z̄",
        _any_color_set,
        {"color-coding": 12, "coverage-kernel": 14, "max-coverage": 30},
    ),
    Drawn(
        "few-points",
        "coloring",
        "solutions that cover fewer than z points",
        _few_points,
        {"color-coding": 24, "max-coverage": 20},
    ),
)
