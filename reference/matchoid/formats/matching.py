"""A graph as a matching problem: each edge is an element, and each vertex a uniform matroid of rank 1."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from typing import TypeAlias

from matchoid.formats.messages import Note, counted, quote
from matchoid.model.families import UniformMatroid
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number

Edge: TypeAlias = tuple[str, str, Number]


def matching_instance(edges: Iterable[Edge], note: Note) -> Instance[str]:
    """Self loops lie in one further matroid, of rank 0, and in no other.

    >>> matching_instance([("a", "b", 2), ("a", "b", 3)], print).elements
    1 repeated or reversed edge, first 'a--b #2': each is an element of its own, parallel to the earlier one
    ('a--b', 'a--b #2')
    """
    weights: dict[str, Number] = {}
    repeats: dict[str, int] = {}
    stars: dict[str, list[str]] = defaultdict(list)
    pairs: set[tuple[str, str]] = set()
    loops, parallel = [], []
    for u, v, weight in edges:
        e = plain = f"{u}--{v}"
        while e in weights:
            repeats[plain] = repeats.get(plain, 1) + 1
            e = f"{plain} #{repeats[plain]}"
        weights[e] = weight
        if u == v:
            loops.append(e)
            continue
        if (pair := (u, v) if u < v else (v, u)) in pairs:
            parallel.append(e)
        pairs.add(pair)
        stars[u].append(e)
        stars[v].append(e)
    matroids = {v: UniformMatroid(star, 1) for v, star in stars.items()}
    if loops:
        note(f"{counted(len(loops), 'self loop')}, first {quote(loops[0])}: a self loop is in no matching")
        name = "self loops"
        while name in matroids:
            name += "'"
        matroids[name] = UniformMatroid(loops, 0)
    if parallel:
        note(
            f"{counted(len(parallel), 'repeated or reversed edge')}, first {quote(parallel[0])}: "
            "each is an element of its own, parallel to the earlier one"
        )
    _note_lookalikes(stars, note)
    return Instance(weights, matroids, weights=weights)


def _note_lookalikes(vertices: Iterable[str], note: Note) -> None:
    spellings: dict[str, str] = {}
    for v in vertices:
        if (first := spellings.setdefault(unicodedata.normalize("NFKC", v).casefold(), v)) != v:
            note(f"{quote(first)} and {quote(v)} differ only in letter case or Unicode form, and are two vertices")
            return
