"""Inputs of real size. They run only on request, since a literal implementation or brute force would time out."""

from collections.abc import Iterator
from functools import partial

from matchoid.conformance.suite.dice import Dice
from matchoid.conformance.suite.draft import Draft
from matchoid.conformance.suite.kinds import LINEAR, Listed, Recipe
from matchoid.conformance.suite.mixtures import impose


def _edges(hubs: int, dice: Dice) -> Draft:
    """20,000 edges on 4,000 vertices. With hubs, the heavier half of the edges all end at one of those."""
    draft, n = Draft(4), 20_000
    vertices = [draft.vertex() for _ in range(4000)]
    for weight in dice.shuffled(range(1, n + 1)):
        u = dice.between(0, hubs - 1) if hubs and weight > n // 2 else dice.between(hubs, 3998)
        draft.add([vertices[u], vertices[dice.between(max(u + 1, hubs), 3999)]], weight)
    return draft


def _two_matroids(dice: Dice) -> Draft:
    draft = Draft(4)
    for weight in dice.shuffled(range(1, 3001)):
        draft.add(weight=weight)
    for family in ("partition", "graphic"):
        impose(draft, draft.items, family, dice, rank=6)
    return draft


def _sets(dice: Dice) -> Draft:
    draft = Draft(6)
    blocks, points = draft.matroid("partition"), [draft.point(weight) for weight in dice.some(range(1, 5000), 300)]
    for _ in range(2000):
        own = {dice.pick(points): None for _ in range(dice.between(1, 4))}
        draft.add({blocks: f"g{dice.between(0, 2)}"}, points=own)
    return draft


def _listing(task: str, deep: bool) -> Iterator[Recipe]:
    if task in LINEAR:
        yield "edges", partial(_edges, 0)
        yield "hubs", partial(_edges, 3)
        yield "two-matroids", _two_matroids
    elif task == "max-coverage":
        yield "sets", _sets


KIND = Listed("large", "large", "shortcuts and limits that only an input of real size meets", _listing)
