"""Section 3, and our facts about RepSet.

Four symmetries shrink the domains. They are arguments about the statements, and are not machine-checked.

- *Relabelling.* No statement depends on the names of the elements. So, with distinct weights, name them from the
  lightest up: all labelled matroids under that one weight order are all matroids under every weight order. RepSet and
  its exchanges only compare weights. The order of arrival is a further choice, and lightest first evicts the most.
- *Swapping* the two matroids permutes the children of each call, and changes no call, pick or feasible set.
- *Loops.* A loop is in no feasible set and in no Y, and costs at most one query for each of its matroids, which the
  bounds allow. So deleting it changes no call and no exchange, unless ℓ falls from 2 to 1. That happens only if the
  ground sets share nothing but loops. So every matchoid of two matroids reduces to one without loops, or to two
  matroids without loops on disjoint ground sets, with one loop added to both.
- *Truncation.* At ℓ = 1, the six results ask only about sets of at most k elements: B, J_i + e and B − b + e. So for
  them, the matroids of rank at most k stand for all.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from typing import Any

from matchoid.claims.guess import is_legitimate
from matchoid.claims.representative_sets import pairs
from matchoid.claims.setting import Setting
from matchoid.exhaustive.matroids import TableMatroid, labelled_matroids, unlabelled_matroids
from matchoid.model.instance import Instance
from proofs.exhaustive.domains import Listed, family, on_parts, parts, unordered_pairs
from proofs.exhaustive.memo import by_identity, quick_setting
from proofs.exhaustive.sweep import Cases, Family, Sweep

Seed = tuple[int, Sequence[Listed]]
"""The number of elements, and the matroids."""


@by_identity
def legitimate(s: Setting[int]) -> list[tuple[Any, ...]]:
    sets = list(pairs(s))
    return [(s, call, B, b) for call in s.calls for B, b in sets if b in call.Y and is_legitimate(s, call, B, b)]


def in_each_matroid(s: Setting[int]) -> Iterator[tuple[Any, ...]]:
    return ((*case, i) for case in legitimate(s) for e in case[1].picked for i in s.M.matroids_of(e))


ONCE: Cases[Setting[int]] = Cases("", lambda s: [(s,)])
EACH_CALL: Cases[Setting[int]] = Cases("every call", lambda s: ((s, call) for call in s.calls))
EACH_R: Cases[Setting[int]] = Cases("every R ⊆ T", lambda s: ((s, R) for R in parts(s.T)))
RESULTS: dict[str, Cases[Setting[int]]] = {
    "proposition-3.2": EACH_CALL,
    "lemma-3.4": Cases("every call, every (B, b) with |B| ≤ k, and every matroid", in_each_matroid),
    "lemma-3.5": Cases("every call, and every (B, b) with |B| ≤ k", legitimate),
    "theorem-3.6": ONCE,
    "theorem-3.7": Cases("every O", lambda s: ((s, O) for O in parts(s.X, s.k))),
    "theorem-3.8": ONCE,
}
DEFINITIONS_AND_FACTS: dict[str, Cases[Setting[int]]] = {
    "definition-3.1": EACH_R,
    "definition-3.3": Cases(
        "every call, and every (B, b) with |B| ≤ k", lambda s: ((s, c, *pair) for pair in pairs(s) for c in s.calls)
    ),
    "order-independence": Cases(
        "every A ⊆ T, with B = T − A", lambda s: ((s, A, frozenset(s.T) - A) for A in parts(s.T))
    ),
    "least-representative-set": ONCE,
    "few-candidates": EACH_R,
    "same-flats": EACH_CALL,
    "roomy-branches": ONCE,
}


def discards(s: Setting[int]) -> bool:
    return s.k > 0 and len(s.run[0]) < sum(not s.M.is_loop(e) for e in s.T)


def listed(values: Iterable[object]) -> str:
    return f"{{{', '.join(map(str, values))}}}"


def ascending(
    text: str, seconds: float, seeds: Callable[[], Iterable[Seed]], ks: Sequence[int]
) -> Family[Setting[int]]:
    def build(seed: Seed) -> list[Setting[int]]:
        instance = Instance(range(seed[0]), seed[1], weights={e: e + 1 for e in range(seed[0])})
        return [quick_setting(instance, k) for k in ks]

    return family(
        f"{text} (k in {listed(ks)}, weights 1, ..., n, T = X arriving lightest first)", seconds, seeds, build
    )


def shared_loop(n: int, matroid: Listed) -> Listed:
    """The same table has no independent set with a new last element."""
    return Listed(TableMatroid((*matroid.groundset(), n), matroid.table.table))


def reduced_pairs(sizes: Iterable[int]) -> Iterator[Seed]:
    """Every matchoid of two matroids with one of these sizes, once it is reduced as the module's docstring says."""
    for n in sizes:
        yield from ((n, pair) for pair in unordered_pairs(on_parts(n, loops=False)))
        for pair in unordered_pairs(on_parts(n - 1, loops=False) if n else []):
            if set(pair[0].groundset()).isdisjoint(pair[1].groundset()):
                yield n, [shared_loop(n - 1, matroid) for matroid in pair]


def two_matroids(sizes: Sequence[int], ks: Sequence[int], seconds: float) -> Family[Setting[int]]:
    text = f"every matchoid of two matroids on n in {listed(sizes)} elements in every weight order"
    return ascending(
        f"{text}, up to relabelling, swapping and deleting loops", seconds, lambda: reduced_pairs(sizes), ks
    )


def one_matroid(sizes: Sequence[int], ks: Sequence[int], seconds: float) -> Family[Setting[int]]:
    text = f"every matroid on n in {listed(sizes)} elements in every weight order, up to relabelling"
    return ascending(text, seconds, lambda: ((n, [Listed(m)]) for n in sizes for m in labelled_matroids(range(n))), ks)


def truncated(n: int, k: int, seconds: float) -> Family[Setting[int]]:
    def seeds() -> Iterator[Seed]:
        too_large = sum(1 << mask for mask in range(2**n) if mask.bit_count() > k)
        return ((n, [Listed(m)]) for m in labelled_matroids(range(n)) if not m.table & too_large)

    text = f"every matroid on {n} elements in every weight order, up to relabelling and truncation to rank k"
    return ascending(text, seconds, seeds, [k])


def one_of_each_class(sizes: Sequence[int], ks: Sequence[int], seconds: float) -> Family[Setting[int]]:
    text = f"every matroid on n in {listed(sizes)} elements up to isomorphism, in one weight order only"
    return ascending(text, seconds, lambda: ((n, [Listed(m)]) for n in sizes for m in unlabelled_matroids(n)), ks)


def corners(weights: Sequence[tuple[int, ...]], text: str, seconds: float) -> Family[Setting[int]]:
    """Loops, ties, negative weights, T ≠ X and k = 0, which the larger domains leave out."""

    def build(pair: Sequence[Listed]) -> Iterator[Setting[int]]:
        for w in weights:
            instance = Instance(range(3), pair, weights=dict(enumerate(w)))
            yield from (quick_setting(instance, k, T) for k in range(3) for T in [(0, 1, 2), (0, 1)])

    text = f"every matchoid of two matroids on 3 elements, loops included, up to swapping (k in {{0, 1, 2}}, {text}, "
    return family(f"{text}T = X or its first two)", seconds, lambda: unordered_pairs(on_parts(3, loops=True)), build)


def sweeps(deep: bool) -> list[Sweep[Setting[int]]]:
    if deep:
        tied = corners(list(product((-1, 0, 1), repeat=3)), "all weights in {-1, 0, 1}", 200)
        results = [two_matroids(range(5), range(1, 5), 30), two_matroids([5], [1, 2, 3], 1700), tied]
        results += [one_matroid(range(7), range(1, 7), 200), truncated(7, 2, 15), truncated(7, 3, 400)]
        results += [one_of_each_class([7], [1, 4, 5, 6, 7], 40)]
        facts = [two_matroids(range(5), range(1, 5), 100), two_matroids([5], [2], 1500), tied]
        facts += [one_matroid(range(7), range(1, 5), 500)]
    else:
        tied = corners([(0, 0, -1)], "weights 0, 0, -1", 7)
        results = [two_matroids(range(5), [1, 2, 3], 18), two_matroids([5], [2], 430), tied]
        results += [one_matroid(range(6), range(1, 5), 6), truncated(6, 2, 2), truncated(7, 2, 15)]
        results += [one_of_each_class([6, 7], range(1, 5), 15)]
        facts = [two_matroids(range(5), [2], 21), tied, one_matroid(range(6), [2, 3], 14)]
    return [Sweep("repset", results, RESULTS, discards), Sweep("facts", facts, DEFINITIONS_AND_FACTS, discards)]
