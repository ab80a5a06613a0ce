"""Random matchoids of six families, crowded enough that most elements can go."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from matchoid.conformance.suite.dice import Dice
from matchoid.conformance.suite.draft import Draft, Item
from matchoid.conformance.suite.kinds import LINEAR, Drawn

FAMILIES = ("uniform", "partition", "laminar", "graphic", "linear", "transversal")


def impose(draft: Draft, members: Sequence[Item], family: str, dice: Dice, rank: int | None = None) -> None:
    """Put the members in a new matroid that has no loop and about this rank."""
    rank = rank or dice.between(1, max(2, min(draft.size, 4) + 1))
    settings: dict[str, dict[str, Any]] = {
        "uniform": {"rank": rank},
        "partition": {"capacities": {"g0": dice.between(1, 2)}},
        "laminar": {"capacities": {"g0": max(rank - 1, 1), "g1": 1, "inner": dice.between(1, 2)}},
        "linear": {"field": dice.pick([2, 3, "Q"])},
    }
    i = draft.matroid(family, **settings.get(family, {}))
    for e in members:
        e.roles[i] = _role(family, rank, dice)


def _role(family: str, rank: int, dice: Dice) -> object:
    names, one = [f"g{j}" for j in range(rank + 1)], dice.between(0, rank - 1)
    match family:
        case "partition":
            return names[one]
        case "laminar":
            return dice.pick([["g0"], ["g0", "inner"], ["g1"]])
        case "graphic":
            return dice.some(names, 2)
        case "linear":
            return [1 if j == one else dice.pick([0, 0, 1, 2]) for j in range(rank)]
        case "transversal":
            return dice.some(names, dice.between(1, 2))
    return True


def mixture(task: str, dice: Dice, n: int, ell: int, size: int, *, uneven: bool = False) -> Draft:
    """n elements of distinct weights, each in ℓ matroids, or in 1 to ℓ if uneven, and listed in any order."""
    draft = Draft(size)
    for weight in dice.some(range(1, 4 * n + 9), n):
        draft.add(weight=weight if task in LINEAR else 1)
    count = ell + dice.pick([0, 0, 1, 2])
    homes = {e: dice.some(range(count), dice.between(1, ell) if uneven else ell) for e in draft.items}
    families = FAMILIES[:2] if dice.chance(0.35) else FAMILIES  # some for solvers that know only the simplest
    for i in range(count):
        impose(draft, [e for e in draft.items if i in homes[e]], dice.pick(families), dice)
    for e in draft.items:
        e.roles = {i: e.roles[i] for i in homes[e]}
    if task not in LINEAR:
        points = [draft.point(weight) for weight in dice.some(range(1, 60), size + dice.between(0, 4))]
        largest = max(size - 1, 1) if task == "oracle-coverage" else min(size + 1, 3)
        for e in draft.items:
            e.points = dice.some(points, dice.between(1, largest))
    if task == "max-coverage":
        draft.cap = dice.pick([None, None, 1, 2, 3])
    return draft.reorder(dice).sometimes_randomized(task, dice)


def modest(task: str, dice: Dice, *, uneven: bool = False) -> Draft:
    """A mixture at sizes where a literal implementation of the task is quick."""
    if task == "coverage-kernel":
        return mixture(task, dice, dice.between(4, 7), dice.between(1, 2), dice.pick([1, 2, 2]), uneven=uneven)
    if task in LINEAR:
        ell, k = dice.pick(
            [(1, 2), (1, 3), (1, 4), (2, 1), (2, 2), (2, 2), (2, 3), (2, 3), (2, 4), (3, 2), (3, 2), (3, 3)]
        )
    else:
        ell, k = dice.pick(
            [(1, 1), (1, 2), (1, 3), (1, 4), (2, 2), (2, 3), (3, 2), (1, 3 + 3 * (task == "max-coverage"))]
        )
    return mixture(task, dice, dice.between(6, 12 if task != "repset" else 16), ell, k, uneven=uneven)


def _crowd(task: str, dice: Dice) -> Draft:
    """Far more elements than the kernel may keep."""
    if task == "coverage-kernel":
        z = dice.pick([1, 1, 1, 2])
        draft = mixture(task, dice, 30 if z == 1 else 100, 1, z)
        draft.epsilon, draft.runs = Fraction(4, 5), 104
    elif task in LINEAR:
        ell, k = dice.pick([(1, 1), (1, 2), (1, 3), (2, 1), (2, 2), (2, 2), (3, 2), (2, 3)])
        n = {"repset": 240 if k < 3 else 100, "streaming-repset": 70, "max-weight": 40}[task]
        return mixture(task, dice, n, ell, min(k, 2) if task == "max-weight" else k)
    else:
        draft = mixture(task, dice, 40 if task == "max-coverage" else 70, 1, dice.pick([1, 2, 2, 2]))
    if dice.chance(0.7):  # no two sets alike, so that dropping repeats is not enough
        for e, weight in zip(draft.items, dice.shuffled(range(100, 100 + len(draft.items))), strict=True):
            e.points = [draft.point(weight)]
    return draft


def _counts(linear: int, coverage: int, kernel: int) -> dict[str, int]:
    others = dict.fromkeys(("oracle-coverage", "color-coding", "max-coverage"), coverage)
    return dict.fromkeys(LINEAR, linear) | others | {"coverage-kernel": kernel}


KINDS = (
    Drawn(
        "mixture",
        "random",
        "any mistake that matroids of different families show together",
        modest,
        _counts(150, 50, 12),
    ),
    Drawn(
        "uneven",
        "random",
        "the assumption that every element is in ℓ matroids, or that all list them alike",
        lambda task, dice: modest(task, dice, uneven=True),
        _counts(80, 20, 4),
    ),
    Drawn("crowd", "crowd", "keeping or asking more than the theorem's bounds allow", _crowd, _counts(16, 8, 6)),
)
