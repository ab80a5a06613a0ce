"""The graph of a file as a matching or an independent set problem, with the file's own names."""

from collections import defaultdict
from collections.abc import Container, Mapping, Sequence
from functools import partial
from itertools import chain, compress
from operator import eq

from matchoid.formats.graphs import at_most_one_of_each, name_of_loops
from matchoid.formats.text.messages import Doubt, Note, counted, quote
from matchoid.model.families import UniformMatroid
from matchoid.model.graph import LEFT, RIGHT, Graph
from matchoid.model.instance import Instance, trusted_instance, with_origin
from matchoid.model.lookalikes import difference, twins_among
from matchoid.model.matchoid import Tables
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import Number

_RANK_1 = UniformMatroid[str]((), 1)


def edge_ids(sources: Sequence[str], targets: Sequence[str]) -> list[str]:
    """`U--V`, with a number after it if that is taken.

    >>> edge_ids("aab", "bba")
    ['a--b', 'a--b #2', 'b--a']
    """
    ids: dict[str, int] = {}
    for plain in map("--".join, zip(sources, targets, strict=True)):
        e = plain
        while e in ids:
            ids[plain] += 1
            e = f"{plain} #{ids[plain]}"
        ids[e] = 1
    return list(ids)


def vertices_of(sources: Sequence[str], targets: Sequence[str], bipartite: bool) -> tuple[Sequence[str], Sequence[str]]:
    return ([LEFT + u for u in sources], [RIGHT + v for v in targets]) if bipartite else (sources, targets)


def matching_instance(
    values: Sequence[Number], sources: Sequence[str], targets: Sequence[str], note: Note, bipartite: bool = False
) -> Instance[str]:
    """Each edge is an element, and each vertex a matroid. `values` are the weights of the edges.

    The oracle needs only a matroid's rank. Their ground sets take long to list, so that waits until they are used.
    """
    weights, named = dict(zip(edge_ids(sources, targets), values, strict=True)), (sources, targets)
    sources, targets = vertices_of(sources, targets, bipartite)
    pairs = [(u, v) if u < v else (v, u) for u, v in zip(sources, targets, strict=True)]
    ends: dict[str, tuple[str, ...]] = dict(zip(weights, pairs, strict=True))
    loops, parallel, seen = list(compress(weights, map(eq, sources, targets))), [], set()
    for e, pair in ends.items():
        if pair in seen and pair[0] != pair[1]:
            parallel.append(e)
        seen.add(pair)
    if loops:
        note(f"{counted(len(loops), 'self loop')}, first {quote(loops[0])}: a self loop is in no matching")
    if parallel:
        note(
            f"{counted(len(parallel), 'repeated or reversed edge')}, first {quote(parallel[0])}: "
            "each is an element of its own, parallel to the earlier one"
        )
    _note_lookalikes(*named, note, bipartite)
    shapes = {name_of_loops({*sources, *targets}): UniformMatroid[str]((), 0)} if loops else {}
    ends.update(dict.fromkeys(loops, tuple(shapes)))
    ell = 2 if len(loops) < len(ends) else 1
    instance = trusted_instance(weights, Tables(_Shapes(shapes), ends), ell, partial(_stars, ends, tuple(shapes)))
    return with_origin(instance, graph=Graph(instance.elements, *named, bipartite))


class _Shapes(dict[str, Matroid[str]]):
    """Matroids without their ground sets. One that is not listed has rank 1."""

    def __missing__(self, name: str) -> Matroid[str]:
        return self.setdefault(name, _RANK_1)


def _stars(ends: Mapping[str, Sequence[str]], of_rank_0: Container[str]) -> dict[str, Matroid[str]]:
    members: dict[str, list[str]] = defaultdict(list)
    for e, names in ends.items():
        for name in names:
            members[name].append(e)
    return {
        name: UniformMatroid(members[name], int(name not in of_rank_0))
        for name in sorted(members, key=lambda name: (name not in of_rank_0, name))
    }


def independent_set_instance(
    weights: Mapping[str, Number], sources: Sequence[str], targets: Sequence[str], note: Note, bipartite: bool = False
) -> Instance[str]:
    """Appendix A: each vertex is an element, and each edge a matroid. `weights` has all the vertices, in order."""
    named, (sources, targets) = (sources, targets), vertices_of(sources, targets, bipartite)
    pairs: dict[frozenset[str], str] = {}
    for e, u, v in zip(edge_ids(sources, targets), sources, targets, strict=True):
        pairs.setdefault(frozenset((u, v)), e)
    if loops := [v for pair in pairs if len(pair) == 1 for v in pair]:
        note(f"{counted(len(loops), 'self loop')}, first at {quote(loops[0])}: such a vertex is in no independent set")
    if repeats := len(sources) - len(pairs):
        note(f"{counted(repeats, 'repeated or reversed edge')} left out: one is enough to keep two vertices apart")
    _note_lookalikes(*named, note, bipartite)
    return at_most_one_of_each({e: pair for pair, e in pairs.items() if len(pair) == 2}, weights, loops)


def _note_lookalikes(sources: Sequence[str], targets: Sequence[str], note: Note, bipartite: bool) -> None:
    for names in (sources, targets) if bipartite else [chain(sources, targets)]:
        if twins := twins_among(dict.fromkeys(names)):
            note(Doubt(f"{difference(twins)}, and are two vertices"))
            return
