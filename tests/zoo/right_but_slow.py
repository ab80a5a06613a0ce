"""Right implementations that take no care over speed. A new version of the suite may at most double their work."""

from functools import cache
from itertools import combinations
from math import ceil, e, log
from random import Random

from tests.zoo.literal import ColorCoding, CoverageKernel, MaxCoverage, MaxWeight, RepSet, Stream, subsets


class AllSubsets(MaxWeight):
    """The brute force of the manual."""

    def candidates(self):
        return list(self.known)

    def feasible_sets(self, S, rest):
        return filter(self.is_feasible, (S for size in range(self.most() + 1) for S in combinations(rest, size)))

    def is_feasible(self, S):
        return all(self.kit.independent(i, S) for a in S for i in self.known[a]["in"])


class AllSubsetsInAllMatroids(AllSubsets):
    def run(self):
        self.names = sorted({i for x in self.known.values() for i in x["in"]})
        return super().run()

    def is_feasible(self, S):
        return all(self.kit.independent(i, S) for i in self.names)


class AllSubsetsCover(AllSubsets, MaxCoverage):
    task = "max-coverage"


class AllSubsetsInAllMatroidsCover(AllSubsetsInAllMatroids, MaxCoverage):
    task = "max-coverage"


class CoverageInATableOfPoints(MaxCoverage):
    def weights(self, S):
        table = [0] * self.case["universe"]
        for p in (p for a in S for p in self.known[a]["points"]):
            table[p["id"]] = p["weight"]
        return table


class AsksAboutEveryElement(RepSet):
    """It leaves it to the oracle to know who is in a matroid."""

    def spans(self, i, S, a):
        return a in S or (i != "free" and not self.kit.independent(i, [*S, a]))


class StreamAsksAboutEveryElement(AsksAboutEveryElement, Stream):
    pass


class StreamStoresOnlyItsPath(Stream):
    """The Guess of Theorem 3.8, which derives Y anew in each call."""

    def guess(self, J, Y, w):
        return super().guess(J, [a for a in self.T if not any(self.spans(i, J[i], a) for i in J)], w)

    def remaining(self, J, Y, i, x):
        return None

    def rep_set(self, T, w):
        self.T = T
        return super().rep_set(T, w)


class ATableOfAllColorSets(ColorCoding):
    def start(self):
        super().start()
        self.table = subsets(range(self.palette))
        self.R = {(run, C): {} for run in range(len(self.hs)) for C in self.table}

    def color_sets(self, best):
        return [C for C in self.table if C <= best.keys()]


class TablesOfColorsAndOfColorSets(ATableOfAllColorSets, CoverageKernel):
    """A coloring is a list as long as the universe."""

    def draw(self, random):
        colors = [random.randrange(self.palette) for _ in range(self.case["universe"])]
        return lambda p: colors[p["id"]]


class Remembers(CoverageKernel):
    """No query is sent twice, without which a large family would not pass suite 1 in time."""

    def start(self):
        self.ask = cache(self.kit.independent)
        super().start()

    def spans(self, i, S, a):
        return a in S or (i in self.known[a]["in"] and not self.ask(i, frozenset([*S, a])))


class AColoringForEachSetOfPoints(Remembers):
    def perfect(self):
        m, z = self.case["universe"], self.case["z"]
        return [lambda p, Z=Z: Z.index(p["id"]) if p["id"] in Z else 0 for Z in combinations(range(m), min(z, m))]


class DrawsColoringsUntilTheyArePerfect(Remembers):
    """As many as the union bound asks for, and again if a check of all sets of points finds a gap."""

    def perfect(self):
        m, z, random = self.case["universe"], self.case["z"], Random(0)
        while True:
            hs = [random.choices(range(self.palette), k=m) for _ in range(1 + ceil(e**z * z * log(m)))]
            if all(any(len({h[x] for x in Z}) == z for h in hs) for Z in combinations(range(m), z)):
                return [lambda p, h=h: h[p["id"]] for h in hs]


class HashesInTwoStages(Remembers):
    """Fredman, Komlós and Szemerédi's maps into z² slots, and then every way to cut the slots into z runs."""

    def perfect(self):
        m, z = self.case["universe"], self.case["z"]
        q = next(q for q in range(m + 1, 2 * m + 2) if all(q % d for d in range(2, q)))
        return [
            lambda p, a=a, cut=cut: sum(a * p["id"] % q % z**2 >= c for c in cut)
            for a in range(1, q)
            for cut in combinations(range(1, z**2), z - 1)
        ]
