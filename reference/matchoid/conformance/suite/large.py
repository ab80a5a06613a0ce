"""Inputs of real size. They run only on request, since a literal implementation or brute force would time out."""

from collections.abc import Iterator
from functools import partial

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import LINEAR, Listed, Recipe
from matchoid.conformance.suite.mixtures import impose
from matchoid.conformance.suite.randomness import PortableRandom


def _edges(hubs: int, rng: PortableRandom) -> CaseBuilder:
    """20,000 edges on 4,000 vertices. With hubs, the heavier half of the edges all end at one of those."""
    builder, n = CaseBuilder(4), 20_000
    vertices = [builder.vertex() for _ in range(4000)]
    for weight in rng.shuffled(range(1, n + 1)):
        u = rng.between(0, hubs - 1) if hubs and weight > n // 2 else rng.between(hubs, 3998)
        builder.add([vertices[u], vertices[rng.between(max(u + 1, hubs), 3999)]], weight)
    return builder


def _two_matroids(rng: PortableRandom) -> CaseBuilder:
    builder = CaseBuilder(4)
    for weight in rng.shuffled(range(1, 3001)):
        builder.add(weight=weight)
    for family in ("partition", "graphic"):
        impose(builder, builder.items, family, rng, rank=6)
    return builder


def _sets(rng: PortableRandom) -> CaseBuilder:
    builder = CaseBuilder(6)
    blocks, points = builder.matroid("partition"), [builder.point(weight) for weight in rng.some(range(1, 5000), 300)]
    for _ in range(2000):
        own = {rng.pick(points): None for _ in range(rng.between(1, 4))}
        builder.add({blocks: f"g{rng.between(0, 2)}"}, points=own)
    return builder


def _listing(task: str, deep: bool) -> Iterator[Recipe]:
    if task in LINEAR:
        yield "edges", partial(_edges, 0)
        yield "hubs", partial(_edges, 3)
        yield "two-matroids", _two_matroids
    elif task == "max-coverage":
        yield "sets", _sets


KIND = Listed("large", "large", "shortcuts and limits that only an input of real size meets", _listing)
