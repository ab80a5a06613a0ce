"""Instances in which one element b is needed, and Guess reaches it by one path only, at the full depth (k−1)ℓ.

The optimum is b with k − 1 light *partners*. They span (k−1)ℓ dimensions, and each is filled by a heavy *rival*, which
is parallel to b in all its other matroids. A wrong turn at any rival removes b from Y, and so does stopping early.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product

from matchoid.conformance.suite.builder import CaseBuilder, Item
from matchoid.conformance.suite.kinds import LINEAR, Drawn, Listed, Recipe
from matchoid.conformance.suite.randomness import PortableRandom

_SIZES = ((1, 2), (1, 3), (1, 4), (1, 6), (2, 2), (2, 3), (2, 4), (3, 2), (3, 3), (3, 4))
_COVERAGE_SIZES = ((1, 2), (1, 3), (1, 4), (2, 2), (2, 2), (2, 3), (3, 2))


def hypergraph(
    task: str, ell: int, k: int, turns: Sequence[int], rng: PortableRandom, thin: bool = False
) -> CaseBuilder:
    """Matroids of rank 1. `turns` says where the right one stands in each rival's list. A thin rival has no other."""
    builder = CaseBuilder(k)
    own: list[int] = []  # the matroids of b
    spots: dict[int, int] = {}  # for each rival, the matroid that it shares with a partner
    for place in range(ell):
        spots |= {d: builder.vertex() for d, turn in enumerate(turns) if turn == place}
        own.append(builder.vertex())
    rivals = [builder.add([spots[d], *([] if thin else own[:-1])]) for d in range(len(turns))]
    b = builder.add(own[:1] if thin else own)
    mixed = rng.shuffled(spots.values())
    partners = [builder.add(mixed[j :: k - 1]) for j in range(k - 1)]
    return _cast(builder, task, rivals, b, partners, rng, may_tie=task not in LINEAR)


def _thin(task: str, rng: PortableRandom) -> CaseBuilder:
    ell, k = rng.pick(_SIZES[4:])
    return hypergraph(task, ell, k, [0] * (k - 1) * ell, rng, thin=True)


def _paths(task: str, deep: bool) -> Iterator[Recipe]:
    """Every path of the smaller trees, and of the larger ones a spread."""
    for ell, k in _SIZES if task in LINEAR else ():
        paths = list(product(range(ell), repeat=(k - 1) * ell))
        most = (729 if deep else 64) if task == "repset" else 16
        step = 1 if len(paths) <= most else ell * (len(paths) // (ell * most // 2)) + 1
        for turns in dict.fromkeys([*paths[::step], paths[-1]]):
            yield f"l{ell}-k{k}-{''.join(map(str, turns))}", partial(hypergraph, task, ell, k, turns)


def _wide(task: str, rng: PortableRandom) -> CaseBuilder:
    ell, k = rng.pick([(4, 2), (4, 2), (5, 2), (6, 2), (4, 3)])
    return hypergraph(task, ell, k, [rng.between(0, ell - 1) for _ in range((k - 1) * ell)], rng)


def _sizes(task: str, rng: PortableRandom) -> tuple[int, int]:
    if task == "coverage-kernel":
        return rng.pick([(1, 2), (2, 2), (2, 2), (1, 3)])
    return rng.pick(_SIZES if task in LINEAR else _COVERAGE_SIZES)


def _any_path(task: str, rng: PortableRandom) -> CaseBuilder:
    ell, k = _sizes(task, rng)
    return hypergraph(task, ell, k, [rng.between(0, ell - 1) for _ in range((k - 1) * ell)], rng)


def _intersection(task: str, rng: PortableRandom) -> CaseBuilder:
    """ℓ matroids on all elements, so that each J_i must grow to k − 1.

    In a partition, a rival is parallel to one partner. In a laminar group of capacity k − 1 it is spanned only by all
    of them together, and there are more rivals than dimensions, so that the whole of J_i must be used in the span. With
    some slack beside b, a wrong turn leaves the same Y as the right one, and only wastes depth.
    """
    (ell, k), laminar = _sizes(task, rng), rng.chance(0.5)
    builder, slack = CaseBuilder(k), rng.pick([1, 2, 9]) if task in LINEAR and (k - 1) * ell <= 4 else 1
    for _ in range(ell):
        if laminar:
            builder.matroid("laminar", capacities={"b": slack, "rest": k - 1})
        else:
            builder.matroid("partition")

    def role(block: int | None) -> object:
        return ["b" if block is None else "rest"] if laminar else f"block{block}"

    slots = rng.shuffled(product(range(ell), range(k - 1 + laminar * rng.between(1, 2))))
    rivals = [builder.add({i: role(block if i == home else None) for i in range(ell)}) for home, block in slots]
    b = builder.add({i: role(None) for i in range(ell)})
    partners = [builder.add({i: role(block) for i in range(ell)}) for block in range(k - 1)]
    return _cast(builder, task, rivals, b, partners, rng)


def _cast(
    builder: CaseBuilder,
    task: str,
    rivals: Sequence[Item],
    b: Item,
    partners: Sequence[Item],
    rng: PortableRandom,
    may_tie: bool = True,
) -> CaseBuilder:
    """Weights so close that the only feasible set of k elements wins, and what else the task needs to depend on b.

    Sometimes the rivals are worth just what b is. Sometimes they and b share more points, which raises z and not k.
    """
    alike = task == "coverage-kernel" or (may_tie and task != "oracle-coverage" and rng.chance(0.25))
    for j, e in enumerate([*rivals, b, *partners]):
        e.weight = 200 - (max(j, len(rivals)) if alike else j)
    shared = (
        rng.between(0, min(2, 5 - builder.size))
        if task in ("oracle-coverage", "color-coding") and rng.chance(0.5)
        else 0
    )
    builder.size += shared
    if task == "oracle-coverage":  # each of the z sets must be given its own copy of the rivals
        rivals = [*rivals, *(builder.add(e.roles) for _ in range(builder.size - (not shared)) for e in rivals)]
    builder.items = [*rivals, b, *partners]
    if task in LINEAR:
        return builder.reorder(rng)
    builder.as_coverage(task)
    palette = rng.shuffled(range(builder.size))
    builder.colors = {e.points[0]: palette[partners.index(e) + 1 if e in partners else 0] for e in builder.items}
    core = [builder.point(300, palette[-1 - j]) for j in range(shared)]
    for e in [*rivals, b]:
        e.points = (b if alike else e).points + core
    return builder.sometimes_randomized(task, rng) if alike or task == "oracle-coverage" else builder.reorder(rng)


_COVERAGE = {"oracle-coverage": 24, "color-coding": 60, "coverage-kernel": 6, "max-coverage": 16}

KINDS = (
    Listed("path", "tight", "a branch of Guess that is left out, or a depth bound below (k−1)ℓ", _paths),
    Drawn(
        "depth",
        "tight",
        "losing the one light element that completes the optimum, as a shallow RepSet does",
        _any_path,
        _COVERAGE,
    ),
    Drawn(
        "intersection",
        "tight",
        "losing a light element whose partners block its rivals, as a part J_i or a span that is too small does",
        _intersection,
        {"repset": 100, "streaming-repset": 24, "max-weight": 24} | _COVERAGE,
    ),
    Drawn("wide", "tight", "room for only three matroids an element", _wide, dict.fromkeys(LINEAR, 8)),
    Drawn(
        "thin",
        "tight",
        "a depth bound that uses the matroids of the pick, or of the elements so far, in place of ℓ",
        _thin,
        {"repset": 20, "streaming-repset": 20},
    ),
)
