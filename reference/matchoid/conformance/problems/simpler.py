"""Ways to simplify a classical problem. Each leaves a valid one, with its vertices or points numbered from 0."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations, islice
from typing import TypeAlias

from matchoid.conformance.problems.terms import Edge, Graph, SetSystem
from matchoid.conformance.reduction import Step, fewest, least, lighter
from matchoid.formats.native.document import parse_document
from matchoid.solve.jobs import max_weight

_GraphFails: TypeAlias = Callable[[Graph], bool]
_SetsFail: TypeAlias = Callable[[SetSystem], bool]

_SPARSE = 200
"""The number of edges up to which it is worth a run to try each local change."""


def _unpromising_edges(graph: Graph, fails: _GraphFails) -> None:
    """A solver seldom looks at an edge that is light at both its ends, so most of those can go at once."""
    order = _by_promise(graph, _best_edges(graph))
    least(len(order), 0, lambda count: fails(_on_edges(graph, order[:count])))


def _edges(graph: Graph, fails: _GraphFails) -> None:
    fewest(_by_promise(graph, _best_edges(graph)), lambda kept: fails(_on_edges(graph, kept)))


def _couples(graph: Graph, fails: _GraphFails) -> None:
    """Without both ends of an edge of an optimum, the rest of that optimum stays one, and so little else changes."""

    def fails_on(kept: Sequence[Sequence[int]]) -> bool:
        smaller = _on_vertices(graph, [v for group in kept for v in group])
        return smaller is not None and fails(smaller)

    best = _best_edges(graph)
    couple = {v: graph.edges[j][:2] for j in best for v in graph.edges[j][:2]}
    fewest(list(dict.fromkeys(couple.get(v, (v,)) for v in _clustered(graph, _by_promise(graph, best)))), fails_on)


def _vertices(graph: Graph, fails: _GraphFails) -> None:
    order = _clustered(graph, _by_promise(graph, ()))
    fewest(order, lambda kept: (smaller := _on_vertices(graph, kept)) is not None and fails(smaller))


def _best_edges(graph: Graph) -> set[int]:
    return {int(e[1:]) for e in max_weight(parse_document(graph.document()), work_limit=None).elements}


def _by_promise(graph: Graph, best: Collection[int]) -> list[int]:
    """The places of the edges: first the `best`, and then by how few heavier edges meet one of their ends."""
    seen: Counter[int] = Counter()
    rivals = {}
    for j in sorted(range(len(graph.edges)), key=lambda j: -graph.edges[j][2]):
        u, v, _ = graph.edges[j]
        rivals[j] = (j not in best, min(seen[u], seen[v]) * 2 + max(seen[u], seen[v]))
        seen.update((u, v))
    return sorted(rivals, key=rivals.__getitem__)


def _clustered(graph: Graph, order: Sequence[int]) -> list[int]:
    """The vertices, such that those that early edges join lie close together, and the isolated ones last."""
    cluster = {v: [v] for v in range(graph.vertices)}
    for j in order:
        small, large = sorted((cluster[v] for v in graph.edges[j][:2]), key=len)
        if small is not large:
            large += small
            cluster.update(dict.fromkeys(small, large))
    return [v for own in sorted({own[0]: own for own in cluster.values()}.values(), key=len, reverse=True) for v in own]


def _repeatedly(rewrite: Callable[[Graph], Iterator[Graph | None]], graph: Graph, fails: _GraphFails) -> None:
    """Take each rewriting that fails, and go on from about the same place."""
    place = 0
    while len(graph.edges) <= _SPARSE:
        for j, smaller in islice(enumerate(rewrite(graph)), place, None):
            if smaller is not None and fails(smaller):
                graph, place = smaller, j
                break
        else:
            return


def _shortened(graph: Graph) -> Iterator[Graph | None]:
    """With a path a, u, v, b made one edge from a to b, which is worth as much as a change along the path."""
    weight = {pair: w for u, v, w in graph.edges for pair in ((u, v), (v, u))}
    for u, v, middle in graph.edges:
        for (a, x), (b, y) in combinations([pair for pair in weight if pair[1] in (u, v)], 2):
            if len({a, x, b, y}) == 4 and (a, b) not in weight and (w := weight[a, x] + weight[b, y] - middle) >= 0:
                yield _without(replace(graph, edges=[*graph.edges, (min(a, b), max(a, b), w)]), u, v)


def _pruned(graph: Graph) -> Iterator[Graph | None]:
    """Without a leaf, whose edge's weight is taken off the other edges at its neighbor, and so off the optimum."""
    degree = Counter(v for edge in graph.edges for v in edge[:2])
    for u, v, price in graph.edges:
        for leaf, stem in ((u, v), (v, u)):
            if degree[leaf] == 1 < degree[stem]:
                edges = [(a, b, w - price * (stem in (a, b))) for a, b, w in graph.edges]
                yield _without(replace(graph, edges=[edge for edge in edges if edge[2] > 0]), leaf)


def _edge_weights(graph: Graph, fails: _GraphFails) -> None:
    def weighed(weights: Sequence[int]) -> Graph:
        return replace(graph, edges=[(u, v, weight) for (u, v, _), weight in zip(graph.edges, weights, strict=True)])

    lighter([weight for _, _, weight in graph.edges], lambda weights: fails(weighed(weights)))


def _without(graph: Graph, *gone: int) -> Graph | None:
    return _on_vertices(graph, [v for v in range(graph.vertices) if v not in gone])


def _on_edges(graph: Graph, kept: Sequence[int]) -> Graph:
    return replace(graph, edges=[graph.edges[j] for j in sorted(kept)])


def _on_vertices(graph: Graph, kept: Sequence[int]) -> Graph | None:
    """None if no vertex would be left, or none on one side."""
    number = {v: j for j, v in enumerate(sorted(kept))}
    left = None if graph.left is None else sum(v < graph.left for v in kept)
    edges: list[Edge] = [(number[u], number[v], w) for u, v, w in graph.edges if u in number and v in number]
    return Graph(len(kept), edges, left) if kept and left not in (0, len(kept)) else None


def _sets(system: SetSystem, fails: _SetsFail) -> None:
    fewest(system.sets, lambda kept: bool(kept) and fails(replace(system, sets=kept)))


def _sets_with_k(system: SetSystem, fails: _SetsFail) -> None:
    """A set that every solution has can go only together with its place in the solution."""

    def fails_on(kept: Sequence[Sequence[int]]) -> bool:
        k = system.k - len(system.sets) + len(kept)
        return k > 0 and bool(kept) and fails(replace(system, sets=kept, k=k))

    fewest(system.sets, fails_on)


def _k(system: SetSystem, fails: _SetsFail) -> None:
    least(system.k, 1, lambda k: fails(replace(system, k=k)))


def _members(system: SetSystem, fails: _SetsFail) -> None:
    def fails_on(kept: Sequence[tuple[int, int]]) -> bool:
        sets: list[list[int]] = [[] for _ in system.sets]
        for j, p in kept:
            sets[j].append(p)
        return fails(replace(system, sets=sets))

    fewest([(j, p) for j, own in enumerate(system.sets) for p in own], fails_on)


def _points(system: SetSystem, fails: _SetsFail) -> None:
    used = {p for own in system.sets for p in own}
    idle = [p for p in range(len(system.weights)) if p not in used]

    def fails_on(kept: Sequence[int]) -> bool:
        number = {p: j for j, p in enumerate(sorted(kept))}
        sets = [[number[p] for p in own if p in number] for own in system.sets]
        return bool(kept) and fails(SetSystem(sets, [system.weights[p] for p in number], system.k))

    if least(len(idle), 0, lambda count: fails_on([*used, *idle[:count]])) == len(idle):
        fewest(sorted(used), lambda kept: fails_on([*kept, *idle]))


def _point_weights(system: SetSystem, fails: _SetsFail) -> None:
    lighter(system.weights, lambda weights: fails(replace(system, weights=weights)))


GRAPH_STEPS: tuple[Step[Graph], ...] = (
    _unpromising_edges,
    _couples,
    _edges,
    _vertices,
    partial(_repeatedly, _shortened),
    partial(_repeatedly, _pruned),
    _edge_weights,
)
SET_STEPS: tuple[Step[SetSystem], ...] = (_sets, _k, _sets_with_k, _points, _members, _point_weights)
