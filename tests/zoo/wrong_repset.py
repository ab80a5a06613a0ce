"""One mistake each in Algorithms 1 and 2."""

from tests.zoo.literal import RepSet, Stream


class AsPrintedStopsAtAFreeElement(RepSet):
    def branches(self, J, x):
        return self.known[x]["in"]


class AsPrintedLetsAnExchangeLieInB(RepSet):
    """The printed Definition 3.1 is met once the heaviest element can join anything."""

    def goes_on(self, J, x):
        return super().goes_on(J, x) and any(
            not self.kit.independent(i, [a for a in self.known if i in self.known[a]["in"]])
            for i in self.known[x]["in"]
        )


class AsPrintedAssumesNoLoops(RepSet):
    def admits(self, a):
        return True


class LoopsSoughtInTheFirstMatroidOnly(RepSet):
    def admits(self, a):
        return all(self.kit.independent(i, [a]) for i in self.known[a]["in"][:1])


class FreeElementsDropped(RepSet):
    def admits(self, a):
        return bool(self.known[a]["in"]) and super().admits(a)


class FreeElementsAllKept(RepSet):
    def run(self):
        return {*super().run(), *(a for a in self.known if not self.known[a]["in"])}


class FreeMatroidHasRankOne(RepSet):
    def spans(self, i, S, a):
        return not self.known[a]["in"] if i == "free" else super().spans(i, S, a)


class DepthOneTooSmall(RepSet):
    def depth(self):
        return super().depth() - 1


class DepthOneTooSmallInLargeTrees(RepSet):
    def depth(self):
        return min(super().depth(), 8)


class DepthOneTooLarge(RepSet):
    def depth(self):
        return super().depth() + 1


class DepthIgnoresEll(RepSet):
    def depth(self):
        return self.k - 1


class DepthAddsEll(RepSet):
    def depth(self):
        return min(super().depth(), self.k + self.ell - 2)


class DepthFromTheMatroidsOfThePick(RepSet):
    def goes_on(self, J, x):
        return self.norm(J) < (self.k - 1) * len(self.matroids(x))


class NormCountsParts(RepSet):
    def norm(self, J):
        return len(J)


class StopsWhenOnePartIsFull(RepSet):
    def goes_on(self, J, x):
        return super().goes_on(J, x) and all(len(J_i) < self.k - 1 for J_i in J.values())


class RoomTestOneTooSmall(RepSet):
    def branches(self, J, x):
        return [i for i in self.matroids(x) if len(J.get(i, ())) < max(self.k - 2, 1)]


class FirstBranchOnly(RepSet):
    def branches(self, J, x):
        return self.matroids(x)[:1]


class ThirdBranchForgotten(RepSet):
    def branches(self, J, x):
        return self.matroids(x)[:2]


class NeverTheSameMatroidTwice(RepSet):
    def branches(self, J, x):
        return [i for i in self.matroids(x) if i not in J]


class MatroidsInIncreasingOrderOnly(RepSet):
    def branches(self, J, x):
        return [i for i in self.matroids(x) if i >= max(J, default="") or self.ell == 1]


class PicksTheLightest(RepSet):
    def pick(self, Y, w):
        return min(Y, key=w)


class PicksTheFirst(RepSet):
    def pick(self, Y, w):
        return Y[0]


class PicksByAbsoluteWeight(RepSet):
    def pick(self, Y, w):
        return max(Y, key=lambda a: abs(w(a)))


class BestSoFarStartsAtZero(RepSet):
    def pick(self, Y, w):
        return max(Y, key=lambda a: max(w(a), 0))


class DropsZeroWeights(RepSet):
    def admits(self, a):
        return self.weight(a) != 0 and super().admits(a)


class WeightsAsDoubles(RepSet):
    def weight(self, a):
        return float(super().weight(a))


class WeightsAsIntegers(RepSet):
    def weight(self, a):
        return int(super().weight(a))


class WeightsAsText(RepSet):
    def weight(self, a):
        return str(super().weight(a))


class TiesLeaveWithThePick(RepSet):
    def remaining(self, J, Y, i, x):
        return [a for a in super().remaining(J, Y, i, x) if self.weight(a) < self.weight(x)]


class SpanOfThePickAlone(RepSet):
    def remaining(self, J, Y, i, x):
        return [a for a in Y if not self.spans(i, [x], a)]


class SpanOfTheLastTwo(RepSet):
    def remaining(self, J, Y, i, x):
        return [a for a in Y if not self.spans(i, [*J.get(i, ())[-1:], x], a)]


class SpanBeforeThePickIsAdded(RepSet):
    def remaining(self, J, Y, i, x):
        return [a for a in Y if a != x and not self.spans(i, J.get(i, []), a)]


class SpanInEveryMatroidOfThePick(RepSet):
    def remaining(self, J, Y, i, x):
        return [a for a in Y if not any(self.spans(j, [*J.get(j, ()), x], a) for j in self.matroids(x))]


class SpanTakesElementsOutsideTheMatroid(RepSet):
    def spans(self, i, S, a):
        return i not in self.matroids(a) or super().spans(i, S, a)


class PickStaysInY(RepSet):
    def spans(self, i, S, a):
        return a not in S and super().spans(i, S, a)


class JIsNotRestoredAfterABranch(RepSet):
    def plus(self, J, i, x):
        J[i] = [*J.get(i, ()), x]
        return J


class PickJoinsEveryPart(RepSet):
    def plus(self, J, i, x):
        return {**J, **{j: [*J.get(j, ()), x] for j in self.matroids(x)}}


class YIsNotRestoredAfterABranch(RepSet):
    def remaining(self, J, Y, i, x):
        Y[:] = super().remaining(J, Y, i, x)
        return list(Y)


class NoBranchingBelowAKnownPick(RepSet):
    def goes_on(self, J, x):
        seen = vars(self).setdefault("seen", set())
        return x not in seen and not seen.add(x) and super().goes_on(J, x)


class CallsRememberedByYAndDepthOnly(RepSet):
    def guess(self, J, Y, w):
        seen, key = vars(self).setdefault("seen", set()), (self.norm(J), *Y)
        return set() if key in seen or seen.add(key) else super().guess(J, Y, w)


class SpansCachedWithoutTheMatroid(RepSet):
    def spans(self, i, S, a):
        return vars(self).setdefault("cache", {}).setdefault((*S, a), super().spans(i, S, a))


class HeaviestGammaElements(RepSet):
    def rep_set(self, T, w):
        return sorted(T, key=w, reverse=True)[: sum(self.ell**q for q in range(self.depth() + 1))]


class KeepsEverything(RepSet):
    def run(self):
        return self.known


class SpanByRankCostsTooMuch(RepSet):
    def spans(self, i, S, a):
        members = [x for x in [*S, a] if i in self.known[x]["in"]]
        for j in range(len(members)):
            self.kit.independent(i, members[: j + 1])
        return super().spans(i, S, a)


class StreamNeverEvicts(Stream):
    def arrive(self, x):
        if x in self.rep_set([*self.R, x], self.weight):
            self.R = [*self.R, x]


class StreamPrefersTheOld(Stream):
    def arrive(self, x):
        self.R = self.rep_set(T := [*self.R, x], lambda a: -T.index(a))


class StreamRejectsWhatIsLighterThanAll(Stream):
    def arrive(self, x):
        if len(self.R) < self.k or self.weight(x) >= min(map(self.weight, self.R)):
            super().arrive(x)


class StreamRejectsWhatConflictsWithAHeavier(Stream):
    def arrive(self, x):
        rivals = [(i, a) for a in self.R for i in self.known[a]["in"] if self.weight(a) >= self.weight(x)]
        if not any(self.spans(i, [a], x) for i, a in rivals):
            super().arrive(x)


class StreamEvictsTheLightest(Stream):
    def arrive(self, x):
        room = sum(self.ell**q for q in range(self.depth() + 1))
        self.R = sorted([*self.R, x], key=self.weight, reverse=True)[:room]


class StreamLearnsEllAsItGoes(Stream):
    def depth(self):
        return (self.k - 1) * max(len(self.matroids(a)) for a in self.known)


class StreamRemembersWhatItDropped(Stream):
    def arrive(self, x):
        self.R = self.rep_set([a for a in self.known if self.admits(a)], self.weight)


class StreamShrinksOnlyAtTheEnd(Stream):
    def arrive(self, x):
        self.R = [*self.R, x]

    def result(self):
        return self.rep_set(self.R, self.weight)


class StreamEndsWhenFull(Stream):
    def arrive(self, x):
        super().arrive(x)
        self.done = len(self.R) == sum(self.ell**q for q in range(self.depth() + 1))


class StreamDepthOneTooSmall(DepthOneTooSmallInLargeTrees, Stream):
    pass


class RoomForThreeMatroids(RepSet):
    def branches(self, J, x):
        return self.matroids(x)[:3]


class OnlyTheHundredHeaviestAreSeen(RepSet):
    def rep_set(self, T, w):
        return super().rep_set(sorted(T, key=w, reverse=True)[:100], w)


class EqualWeightAndMatroidsMeansParallel(RepSet):
    def rep_set(self, T, w):
        return super().rep_set({(w(a), *self.known[a]["in"]): a for a in T}.values(), w)
