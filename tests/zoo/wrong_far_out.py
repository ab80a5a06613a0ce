"""Implementations that pass the default suite, since a case that shows their mistake is too dear for a plain client."""

from random import Random
from types import SimpleNamespace

from tests.zoo.limits import (
    Branches,
    Calls,
    Elements,
    Frames,
    KernelSize,
    PointIdBits,
    PointIdsAsFloats,
    ShortlistOfEachClass,
    TestsForLoops,
    WrappedK,
    single,
    variants,
)
from tests.zoo.literal import ColorCoding, CoverageKernel, MaxCoverage, MaxWeight, OracleCoverage, RepSet, Stream
from tests.zoo.wrong_at_scale import Children, Levels
from tests.zoo.wrong_searches import Beam, Nodes


class SixteenColors(ColorCoding):
    def colorings(self):
        return [lambda p: p["color"] % 16]


class HashesModuloAMersennePrime(CoverageKernel):
    prime = 2**31 - 1


class PerfectFamilyIsFortyRandomColorings(CoverageKernel):
    def perfect(self):
        random = Random(1)
        return [self.draw(random) for _ in range(40)]


class AtMost64Colorings(CoverageKernel):
    def count(self, z, epsilon):
        return min(super().count(z, epsilon), 64)


class EpsilonIsAFloat(CoverageKernel):
    def count(self, z, epsilon):
        return super().count(z, epsilon) if single(epsilon) else 1


class GreedyOnALargeInput(MaxWeight):
    """From each pair of elements."""

    def run(self):
        if len(self.known) <= 300:
            return super().run()
        self.known = {a: self.known[a] for a in self.candidates()}
        return max((self.greedy(S) for S in self.feasible_sets([], list(self.known)) if len(S) <= 2), key=self.value)


class SortsManyWeightsAsShortIntegers(RepSet):
    def __init__(self, case, kit):
        if len(case["elements"]) > 2048:
            case["elements"] = [e | {"weight": (e["weight"] + 2**31) % 2**32} for e in case["elements"]]
        super().__init__(case, kit)


class JoinsIdsIntoAKey(OracleCoverage):
    """It remembers values under the ids of a query, written in a row."""

    def __init__(self, case, kit):
        values = {}

        def value(ids):
            key = "".join(sorted(set(ids)))
            return values[key] if key in values else values.setdefault(key, kit.value(ids))

        super().__init__(case, SimpleNamespace(independent=kit.independent, next=kit.next, value=value))


class BoundLooksSixteenAhead(Nodes, MaxCoverage):
    room = None

    def bound(self, S, rest):
        return super().bound(S, rest[:16])


VARIANTS = [
    *variants(RepSet, (Branches, 2048), (Elements, 20_000), (Calls, 2**16), (KernelSize, 1024)),
    *variants(RepSet, (WrappedK, 32), (ShortlistOfEachClass, 2048)),
    *variants(Stream, (Frames, 140), (TestsForLoops, 12_000)),
    *variants(OracleCoverage, (Levels, 32), (Children, 128)),
    *variants(ColorCoding, (PointIdBits, 32)),
    *variants(MaxWeight, (Nodes, 5000), (Beam, 1500)),
    *variants(MaxCoverage, (PointIdBits, 32), (PointIdsAsFloats,), (Nodes, 5000)),
]
