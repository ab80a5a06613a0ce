"""Section 4. Algorithm 3 sees only the number of points covered, so renaming the points changes nothing.

Here `Setting.k` is z. A node refuses an element only after z others, so the matroids are chosen to crowd the nodes.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import product

from matchoid.algorithms.oracle_coverage import streaming_coverage
from matchoid.claims.setting import Setting
from matchoid.model.coverage import Coverage
from matchoid.model.elements import subsets
from matchoid.model.families import UniformMatroid
from matchoid.model.instance import Instance
from matchoid.model.matroid import Matroid
from proofs.exhaustive.domains import Sets, family, on_parts, parts, set_systems, unordered_pairs
from proofs.exhaustive.memo import quick_setting
from proofs.exhaustive.sweep import Cases, Family, Sweep

EACH_ELEMENT: Cases[Setting[int]] = Cases("every e", lambda s: ((s.instance, s.k, e) for e in s.X))
TREES: dict[str, Cases[Setting[int]]] = {
    "lemma-4.2": EACH_ELEMENT,
    "lemma-4.3": EACH_ELEMENT,
    "theorem-4.4": Cases("every O", lambda s: ((s.instance, s.k, O) for O in parts(s.X))),
}


def discards(s: Setting[int]) -> bool:
    """Whether a full node refused an element."""
    c = s.instance.coverage
    state = streaming_coverage(s.M, c.value_oracle(), s.k, s.X)
    return not state.enough and any(c.points(e) and not s.M.is_loop(e) for e in set(s.X) - state.kernel)


def systems(
    text: str,
    seconds: float,
    z: int,
    sets: Callable[[], Iterable[Sets]],
    matchoids: Callable[[], Iterable[Sequence[Matroid[int]]]],
) -> Family[Setting[int]]:
    def build(seed: tuple[Sets, Sequence[Matroid[int]]]) -> list[Setting[int]]:
        return [quick_setting(Instance(range(len(seed[0])), seed[1], points=dict(enumerate(seed[0]))), z)]

    return family(f"z = {z}, up to renaming points: {text}", seconds, lambda: product(sets(), matchoids()), build)


def any_matroid(z: int, n: int, sizes: Sequence[int], loops: bool, seconds: float) -> Family[Setting[int]]:
    text = f"every sequence of {n} sets of {min(sizes)} to {max(sizes)} points, under every matroid on a part of them"
    text += "" if loops else " that has no loop"
    return systems(text, seconds, z, lambda: set_systems(n, sizes), lambda: ([m] for m in on_parts(n, loops)))


def two_cliques(n: int, seconds: float) -> Family[Setting[int]]:
    text = f"every sequence of {n} sets of 1 point, under every two uniform matroids of rank 1 on parts of them"
    cliques = [m for m in on_parts(n, loops=False) if max(map(len, m.independent)) == 1]
    return systems(text, seconds, 2, lambda: set_systems(n, [1]), lambda: unordered_pairs(cliques))


def one_of_many(n: int, last: Sequence[tuple[int, ...]], about_last: str, seconds: float) -> Family[Setting[int]]:
    text = f"every sequence of {n} sets of 2 points, of which one may be taken, and then a free set {about_last}"

    def sets() -> Iterable[Sets]:
        return ((*first, P) for first in set_systems(n, [2]) for P in last)

    return systems(text, seconds, 3, sets, lambda: [[UniformMatroid(range(n), 1)]])


def sweeps(deep: bool) -> list[Sweep[Setting[int]] | Sweep[Coverage[int]]]:
    trees = [any_matroid(2, 3, [0, 1, 2], True, 3), any_matroid(2, 4, [1], False, 5), two_cliques(4, 8)]
    if deep:
        trees += [any_matroid(2, 5, [1], False, 150), two_cliques(5, 200), any_matroid(3, 4, [1, 2], False, 600)]
        trees += [one_of_many(5, [(p,) for p in range(11)], "of any 1 point", 460)]
    else:
        trees += [one_of_many(5, [(10,)], "of 1 new point", 42)]
    m = 6 if deep else 4
    triples = family(
        f"every three subsets of {m} points",
        8**m / 4000,
        lambda: product(subsets(range(m)), repeat=3),
        lambda sets: [Coverage(dict(enumerate(sets)), {})],
    )
    points: Cases[Coverage[int]] = Cases(
        "a, b and x distinct or not", lambda c: ((c, 0, b, x) for b in range(2) for x in range(3))
    )
    return [Sweep("points", [triples], {"lemma-4.1": points}), Sweep("trees", trees, TREES, discards)]
