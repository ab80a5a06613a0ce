"""The graph of a file as a matching or an independent set problem, with the file's own names."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice

from matchoid.formats.graphs import at_most_one_of_each, uniform_matroids
from matchoid.formats.messages import Note, counted, quote
from matchoid.model.instance import Instance, trusted_instance
from matchoid.model.numbers import Number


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


def matching_instance(
    weights: Mapping[str, Number], sources: Sequence[str], targets: Sequence[str], note: Note
) -> Instance[str]:
    """Each edge is an element, and each vertex a matroid. `weights` has the ids of the edges, in order."""
    stars: dict[str, list[str]] = defaultdict(list)
    ends: dict[str, tuple[str, ...]] = {}
    pairs, loops, parallel = set(), [], []
    for e, u, v in zip(weights, sources, targets, strict=True):
        if u == v:
            loops.append(e)
            continue
        ends[e] = pair = (u, v) if u < v else (v, u)
        if pair in pairs:
            parallel.append(e)
        pairs.add(pair)
        stars[u].append(e)
        stars[v].append(e)
    if loops:
        note(f"{counted(len(loops), 'self loop')}, first {quote(loops[0])}: a self loop is in no matching")
    if parallel:
        note(
            f"{counted(len(parallel), 'repeated or reversed edge')}, first {quote(parallel[0])}: "
            "each is an element of its own, parallel to the earlier one"
        )
    _note_lookalikes(stars, note)
    matroids = uniform_matroids(stars, loops)
    ends.update(dict.fromkeys(loops, tuple(islice(matroids, 1))))
    return trusted_instance(weights, matroids, ends)


def independent_set_instance(
    weights: Mapping[str, Number], sources: Sequence[str], targets: Sequence[str], note: Note
) -> Instance[str]:
    """Appendix A: each vertex is an element, and each edge a matroid. `weights` has all the vertices, in order."""
    pairs: dict[frozenset[str], str] = {}
    for e, u, v in zip(edge_ids(sources, targets), sources, targets, strict=True):
        pairs.setdefault(frozenset((u, v)), e)
    if loops := [v for pair in pairs if len(pair) == 1 for v in pair]:
        note(f"{counted(len(loops), 'self loop')}, first at {quote(loops[0])}: such a vertex is in no independent set")
    if repeats := len(sources) - len(pairs):
        note(f"{counted(repeats, 'repeated or reversed edge')} left out: one is enough to keep two vertices apart")
    _note_lookalikes(weights, note)
    return at_most_one_of_each({e: pair for pair, e in pairs.items() if len(pair) == 2}, weights, loops)


def _note_lookalikes(vertices: Iterable[str], note: Note) -> None:
    spellings: dict[str, str] = {}
    for v in vertices:
        if (first := spellings.setdefault(unicodedata.normalize("NFKC", v).casefold(), v)) != v:
            note(f"{quote(first)} and {quote(v)} differ only in letter case or Unicode form, and are two vertices")
            return
