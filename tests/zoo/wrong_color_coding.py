"""One mistake each in Algorithm 4 and Theorem 5.2."""

from math import ceil, e, log
from random import Random

from tests.zoo import wrong_repset
from tests.zoo.literal import ColorCoding, CoverageKernel, subsets


class SingleColorsOnly(ColorCoding):
    def color_sets(self, best):
        return [frozenset({c}) for c in best]


class AllItsColorsOnly(ColorCoding):
    def color_sets(self, best):
        return [frozenset(best)]


class ProperSubsetsOnly(ColorCoding):
    def color_sets(self, best):
        return subsets(best)[:-1]


class TheSetOfAllColorsIsMissing(ColorCoding):
    def color_sets(self, best):
        return [C for C in subsets(best) if len(C) < max(self.palette, 3)]


class OneColorSetIsMissing(ColorCoding):
    def color_sets(self, best):
        return [C for C in subsets(best) if C != {0, 2, 3}]


class ZColorsInPlaceOfZBar(ColorCoding):
    def color_sets(self, best):
        return subsets([c for c in best if c < self.k])


class ColorSetsToldApartBySize(ColorCoding):
    def offer(self, key, x, weight):
        key = key[0], len(key[1])
        super().offer(key, x, max(weight, self.R.get(key, {}).get(x, 0)))


class KeepsTheLightestOfAColor(ColorCoding):
    def by_color(self, points, h):
        return {h(p): p["weight"] for p in sorted(points, key=lambda p: -p["weight"])}


class KeepsTheLastOfAColor(ColorCoding):
    def by_color(self, points, h):
        return {h(p): p["weight"] for p in points}


class AddsUpAllPointsOfAColor(ColorCoding):
    def by_color(self, points, h):
        return {h(p): sum(q["weight"] for q in points if h(q) == h(p)) for p in points}


class PointsWeighOne(ColorCoding):
    def color_weight(self, best, C):
        return len(C)


class HeaviestPointInPlaceOfTheSum(ColorCoding):
    def color_weight(self, best, C):
        return max((best[c] for c in C), default=0)


class AllColorsCountForEverySet(ColorCoding):
    def color_weight(self, best, C):
        return sum(best.values())


class PointWeightsAsDoubles(ColorCoding):
    def color_weight(self, best, C):
        return float(super().color_weight(best, C))


class OneElementAColorSet(ColorCoding):
    def depth(self):
        return 0


class ColorSetSizeInPlaceOfZ(ColorCoding):
    def offer(self, key, x, weight):
        self.k = len(key[1])
        super().offer(key, x, weight)


class ColorRepSetOneLevelShort(wrong_repset.DepthOneTooSmall, ColorCoding):
    pass


class ColorRepSetOnTheFirstBranch(wrong_repset.FirstBranchOnly, ColorCoding):
    pass


class ColorRepSetKeepsLoops(wrong_repset.AsPrintedAssumesNoLoops, ColorCoding):
    pass


class AnEvictionFromOneSetEvictsFromAll(ColorCoding):
    def offer(self, key, x, weight):
        before = set(self.R.get(key, ()))
        super().offer(key, x, weight)
        gone = before - set(self.R[key])
        self.R = {C: {a: R[a] for a in R if a not in gone} for C, R in self.R.items()}


class ColorSetsNeverEvict(ColorCoding):
    def offer(self, key, x, weight):
        before = self.R.get(key, {})
        super().offer(key, x, weight)
        self.R[key] |= before


class AsPrintedRoundsTheColoringsDown(CoverageKernel):
    def count(self, z, epsilon):
        return int(e**z * log(1 / epsilon))


class AsPrintedTakesLnEpsilon(CoverageKernel):
    def count(self, z, epsilon):
        return max(1, ceil(e**z * log(epsilon)))


class ColoringsLackTheFactorEToTheZ(CoverageKernel):
    def count(self, z, epsilon):
        return ceil(log(1 / epsilon))


class ColoringsIgnoreEpsilon(CoverageKernel):
    def count(self, z, epsilon):
        return 2**z


class EveryColoringFromTheSameSeed(CoverageKernel):
    def draw(self, random):
        return super().draw(Random(self.case["seed"]))


class ColorIsAnAffineMapModuloZBar(CoverageKernel):
    def draw(self, random):
        a, b = random.randrange(self.prime), random.randrange(self.prime)
        return lambda p: (a * p["id"] + b) % self.palette


class HashSeesTheLowByteOnly(CoverageKernel):
    def draw(self, random):
        h = super().draw(random)
        return lambda p: h({"id": p["id"] % 256})


class HashIsAConstant(CoverageKernel):
    def draw(self, random):
        color = random.randrange(self.palette)
        return lambda p: color


class TwoColorsOnly(CoverageKernel):
    def draw(self, random):
        h = super().draw(random)
        return lambda p: h(p) % 2


class ColoringsShareTheirSets(CoverageKernel):
    def offer(self, key, x, weight):
        super().offer((0, key[1]), x, weight)


class ResultOfTheLastColoringOnly(CoverageKernel):
    def result(self):
        return {a for (run, _), R in self.R.items() if run == len(self.hs) - 1 for a in R}


class KernelRepSetOnTheFirstBranch(wrong_repset.FirstBranchOnly, CoverageKernel):
    pass


class KernelAddsUpAllPointsOfAColor(AddsUpAllPointsOfAColor, CoverageKernel):
    pass


class KernelKeepsEverything(CoverageKernel):
    def kept(self):
        return self.known


class PerfectFamilyIsOneResidue(CoverageKernel):
    def perfect(self):
        return [lambda p: p["id"] % self.palette]


class PerfectFamilyLacksItsLastFunctions(CoverageKernel):
    def perfect(self):
        return super().perfect()[:-2] or super().perfect()


class PerfectFamilySeparatesPairsOnly(CoverageKernel):
    def perfect(self):
        return [lambda p, bit=bit: p["id"] >> bit & self.palette - 1 for bit in range(8)]


class KeepsTheZHeaviestPoints(ColorCoding):
    def by_color(self, points, h):
        return super().by_color(sorted(points, key=lambda p: -p["weight"])[: self.k], h)


class HeaviestColorsFirst(ColorCoding):
    def color_sets(self, best):
        order = sorted(best, key=best.get, reverse=True)
        return {frozenset(C) for j, c in enumerate(order) for C in ([c], order[: j + 1])}


class FreshColorAtEverySight(CoverageKernel):
    def draw(self, random):
        return lambda p: random.randrange(self.palette)


class KernelUsesAllItsColorsOnly(AllItsColorsOnly, CoverageKernel):
    pass
