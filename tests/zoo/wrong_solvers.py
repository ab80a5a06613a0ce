"""One mistake each in an exact solver."""

from tests.zoo import wrong_repset
from tests.zoo.literal import MaxCoverage, MaxWeight


class Greedy(MaxWeight):
    def run(self):
        return self.greedy()


class GreedyFromEveryStart(MaxWeight):
    def run(self):
        return max([[], *(self.greedy([a]) for a in self.known if self.k and self.admits(a))], key=self.value)


class LargestSetFirst(MaxWeight):
    def value(self, S):
        return len(S), super().value(S)


class OneElementTooMany(MaxWeight):
    def most(self):
        return self.k + 1


class NoElementsMeansNoLimit(MaxWeight):
    def run(self):
        self.k = self.k or 99
        return super().run()


class NeverTheEmptySet(MaxWeight):
    def value(self, S):
        return bool(S), super().value(S)


class OnlyPairsAreTested(MaxWeight):
    def joins(self, S, a):
        return all(MaxWeight.joins(self, [x], a) for x in S)


class SumsAsDoubles(MaxWeight):
    def value(self, S):
        return float(super().value(S))


class SearchesAShallowKernel(wrong_repset.DepthOneTooSmall, MaxWeight):
    pass


class SearchesOnlyTheHeaviest(MaxWeight):
    def candidates(self):
        return sorted(self.known, key=self.weight, reverse=True)[: 2 * self.k * self.ell]


class GreedyCoverage(MaxCoverage):
    def run(self):
        return self.greedy()


class SharedPointsCountTwice(MaxCoverage):
    def weights(self, S):
        return [p["weight"] for a in S for p in self.known[a]["points"]]


class AllPointsCount(MaxCoverage):
    def value(self, S):
        return sum(self.weights(S))


class CountsPoints(MaxCoverage):
    def value(self, S):
        return min(len(self.weights(S)), self.k)


class PrefersReachingZPoints(MaxCoverage):
    def value(self, S):
        return len(self.weights(S)) >= self.k, super().value(S)


class IgnoresTheCapOnElements(MaxCoverage):
    def most(self):
        return self.k


class IgnoresTheMatroids(MaxCoverage):
    def joins(self, S, a):
        return True


class DropsSetsThatLieInOthers(MaxCoverage):
    def candidates(self):
        P = {a: {p["id"] for p in x["points"]} for a, x in self.known.items()}
        return [a for a in P if not any(P[a] < P[b] for b in P)]
