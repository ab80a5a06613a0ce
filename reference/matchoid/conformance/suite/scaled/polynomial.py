"""Matchings and intersections of two matroids that brute force cannot solve, for the tag `large` and the hunt."""

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import Reach, Scaled
from matchoid.conformance.suite.mixtures import impose
from matchoid.conformance.suite.randomness import PortableRandom


def _matching(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """A random graph on n vertices, where k binds or does not."""
    builder = CaseBuilder(rng.pick([n // 2, n // 2 - 1, n // 3]))
    vertices, spread = [builder.vertex() for _ in range(n)], rng.magnitude(2, 10_000)
    for _ in range(n * rng.magnitude(2, 8)):
        u, step = rng.between(0, n - 1), rng.between(1, n - 1)
        builder.add([vertices[u], vertices[(u + step) % n]], spread + rng.between(0, spread))
    return builder


def _intersection(task: str, rank: int, rng: PortableRandom) -> CaseBuilder:
    builder, spread = CaseBuilder(rank), rng.magnitude(2, 10_000)
    for _ in range(3 * rank):
        builder.add(weight=spread + rng.between(0, spread))
    for _ in range(2):
        impose(builder, builder.items, rng.pick(["partition", "graphic", "transversal"]), rng, rank)
    return builder


KINDS = (
    Scaled(
        "many-edges",
        "search",
        "a search that gives up, or a wrong blossom, where brute force is out of reach",
        _matching,
        {"max-weight": Reach((), (40, 200), 1050, 0.5)},
        least=4,
        sweep=0.3,
    ),
    Scaled(
        "high-rank",
        "search",
        "a search that gives up, or a wrong augmenting path, where brute force is out of reach",
        _intersection,
        {"max-weight": Reach((), (12, 40), 140, 0.5)},
        sweep=0.3,
    ),
)
