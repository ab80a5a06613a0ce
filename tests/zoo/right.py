"""Right implementations whose answers differ from the reference's."""

from math import ceil, log, perm

from tests.zoo.literal import (
    ColorCoding,
    CoverageKernel,
    MaxCoverage,
    MaxWeight,
    OracleCoverage,
    RepSet,
    Stream,
    subsets,
)


class LaterWinsTies(RepSet):
    def pick(self, Y, w):
        return max(reversed(Y), key=w)


class BranchesOnlyWhereThereIsRoom(RepSet):
    def branches(self, J, x):
        return [i for i in self.matroids(x) if len(J.get(i, ())) < self.k - 1]


class KeepsAllOfASmallInput(RepSet):
    def run(self):
        fits = len(self.known) <= sum(self.ell**q for q in range(self.depth() + 1))
        return [*self.known, *self.known] if fits else super().run()


class StreamKeepsRoomyBranchesAndLaterTies(BranchesOnlyWhereThereIsRoom, LaterWinsTies, Stream):
    pass


class StreamRebuildsOnlyWhenFull(Stream):
    def arrive(self, x):
        self.R = [*self.R, x]
        if len(self.R) > sum(self.ell**q for q in range(self.depth() + 1)):
            self.R = self.rep_set(self.R, self.weight)


class FindNodeScansBackwards(OracleCoverage):
    def scan(self, node):
        return self.reps(node)[::-1]


class StopsAtTheFirstPairThatIsEnough(OracleCoverage):
    def arrive(self, x):
        for a in self.kept():
            shared = set(self.known[a]["in"]) & set(self.known[x]["in"])
            if self.k > 1 and self.kit.value([a, x]) >= self.k and all(self.kit.independent(i, [a, x]) for i in shared):
                self.enough, self.done = [a, x], True
                return
        super().arrive(x)


class OnlyColorSetsThatCanOccur(ColorCoding):
    """C is never empty, has at most z colors, and leaves room for at most z − |C| other elements."""

    def color_sets(self, best):
        return [C for C in subsets(best) if 0 < len(C) <= self.case["z"]]

    def offer(self, key, x, weight):
        self.k = self.case["z"] - len(key[1]) + 1
        super().offer(key, x, weight)


class FewestColoringsThatKeepThePromise(OnlyColorSetsThatCanOccur, CoverageKernel):
    """It does lose the optimum, nearly as often as ε allows."""

    def count(self, z, epsilon):
        lucky = perm(self.palette, z) / self.palette**z
        return 1 if z == 1 else ceil(log(epsilon) / log(1 - lucky))


class BruteForcePreferringLargeSets(MaxWeight):
    def run(self):
        return max(self.feasible_sets([], list(self.known)), key=lambda S: (self.value(S), len(S)))


class CoverageInReverse(MaxCoverage):
    def candidates(self):
        return list(self.known)[::-1]
