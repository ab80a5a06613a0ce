"""Classes of small instances. Structure is chosen by symbolic indices, and weights stay symbolic throughout."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from matchoid.exhaustive.matroids import TableMatroid, labelled_matroids, matroids_on_subsets, unlabelled_matroids
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import subsets
from matchoid.model.families import PartitionMatroid, UniformMatroid
from matchoid.model.instance import Instance
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import Number
from proofs.crosshair.harness import Domain
from proofs.crosshair.inputs import Inputs


class _Weighted(Instance[int]):
    """An instance with symbolic weights, which the constructor of `Instance` would refuse as no numbers."""

    def __init__(self, inputs: Inputs, n: int, matroids: Iterable[Matroid[int]], points: Iterable[Sequence[int]] = ()):
        super().__init__(range(n), matroids, points=dict(enumerate(points)))
        self._symbolic = inputs.weights
        point_weights: Mapping[Point, Number] = dict(enumerate(inputs.point_weights))
        self.coverage = replace(self.coverage, point_weights=point_weights)

    def weight(self, e: int) -> Number:
        return self._symbolic[e]


def _loopless(matroids: Iterable[TableMatroid]) -> list[TableMatroid]:
    return [m for m in matroids if all(m.is_independent(frozenset({e})) for e in m.elements)]


def matroids(n: int) -> Domain:
    words = f"every matroid on {n} elements, up to isomorphism"
    return Domain(f"matroids-{n}", words, lambda inputs: inputs.choose(unlabelled_matroids(n)))


def one_matroid(n: int) -> Domain:
    """With all the matroids on all the parts of X, and all weights, every arrival order is there too."""
    return Domain(
        f"one-matroid-{n}",
        f"n = {n}, ℓ = 1: every matroid on any part of X, loops included; all integer weights",
        lambda inputs: _Weighted(inputs, n, [inputs.choose(matroids_on_subsets(n))]),
    )


def two_matroids(n: int, on_parts: bool = False) -> Domain:
    def draw(inputs: Inputs) -> Instance[int]:
        options = _loopless(matroids_on_subsets(n) if on_parts else labelled_matroids(range(n)))
        return _Weighted(inputs, n, [inputs.choose(options), inputs.choose(options)])

    where = "any parts of X" if on_parts else "X"
    words = f"n = {n}, ℓ ≤ 2: every two matroids on {where} without loops; all integer weights"
    return Domain(f"two-matroids-{n}" + "-on-parts" * on_parts, words, draw)


def venn(most: int) -> Domain:
    def draw(inputs: Inputs) -> Coverage[str]:
        points = [(owners, j) for owners in subsets("abx") if owners for j in range(inputs.choose(range(most + 1)))]
        return Coverage({e: [p for p in points if e in p[0]] for e in "abx"}, {})

    return Domain(f"venn-{most}", f"three sets with 0 to {most} points in each of the seven Venn regions", draw)


def single_points(n: int) -> Domain:
    def draw(inputs: Inputs) -> tuple[Instance[int], int]:
        names: list[int] = []
        for _ in range(n):
            names.append(inputs.choose(range(len(set(names)) + 1)))
        matroid = inputs.choose(_loopless(labelled_matroids(range(n))))
        return Instance(range(n), [matroid], points={e: [p] for e, p in enumerate(names)}), 2

    words = f"z = 2, n = {n}, ℓ = 1: every matroid on X without loops; one point an element, shared in every way"
    return Domain(f"single-points-{n}", words, draw)


def sunflowers(n: int) -> Domain:
    def draw(inputs: Inputs) -> tuple[Instance[int], int]:
        X = range(n)
        points = {e: inputs.choose([("p", "q"), ("p", f"a{e}"), (f"a{e}", f"b{e}")]) for e in X}
        options: list[Matroid[int]] = [UniformMatroid(X, 2), PartitionMatroid({e: e == n - 1 for e in X})]
        return Instance(X, [inputs.choose(options)], points=points), 3

    words = (
        f"z = 3, n = {n}, ℓ = 1: each element covers p and q, or p and a point of its own, or two points of its own; "
        "the matroid has rank 2, and is uniform or makes all but the last element parallel"
    )
    return Domain(f"sunflowers-{n}", words, draw)


def weighted_points(free: int) -> Domain:
    """Three elements on three points. The last `free` elements cover any points."""

    def draw(inputs: Inputs) -> Instance[int]:
        points = [(e,) if e < 3 - free else inputs.choose(list(subsets(range(3)))) for e in range(3)]
        return _Weighted(inputs, 3, [inputs.choose(_loopless(labelled_matroids(range(3))))], points)

    words = (
        f"n = 3, ℓ = 1: every matroid on X without loops; P(e) = {{e}} for e < {3 - free}, and otherwise any part of "
        "{0, 1, 2}; all integer point weights of 0 or more"
    )
    return Domain(f"weighted-points-{free}", words, draw)
