"""One mistake each in Algorithm 3."""

from tests.zoo import wrong_repset
from tests.zoo.literal import OracleCoverage


class AsPrintedHasNoTreeForAnEmptySet(OracleCoverage):
    def arrive(self, x):
        if not self.kit.value([x]):
            self.root(0)
        super().arrive(x)


class EmptySetsInTheFirstTree(OracleCoverage):
    def arrive(self, x):
        if self.k > 1 and not self.kit.value([x]):
            self.process(x, self.root(1))
        super().arrive(x)


class ALoopThatIsEnoughIsReturned(OracleCoverage):
    def admits(self, a):
        return self.kit.value([a]) >= self.k or super().admits(a)


class EnoughOnlyAtExactlyZ(OracleCoverage):
    def arrive(self, x):
        if self.kit.value([x]) <= self.k:
            super().arrive(x)


class EnoughOnePointEarly(OracleCoverage):
    def is_enough(self, size):
        return size >= max(self.k - 1, 1)


class OneTreeForAllSizes(OracleCoverage):
    def root(self, size):
        return self.roots[1]


class LastTwoTreesShared(OracleCoverage):
    def root(self, size):
        return self.roots[min(size, max(self.k - 2, 1))]


class OneSetANode(OracleCoverage):
    def set_count(self):
        return 1


class OneSetTooFew(OracleCoverage):
    def set_count(self):
        return max(self.k - 1, 1)


class AtMostFourSets(OracleCoverage):
    def set_count(self):
        return min(self.k, 4)


class AddedToEverySet(OracleCoverage):
    def process(self, x, node):
        for R in node.sets:
            R[:] = self.rep_set([*R, x], self.dummy([*R, x]))


class NewcomersAreHeavier(OracleCoverage):
    def dummy(self, T):
        return T.index


class RepSetForOneElementFewer(OracleCoverage):
    def depth(self):
        return (self.k - 2) * self.ell


class RepSetOneLevelShort(wrong_repset.DepthOneTooSmall, OracleCoverage):
    pass


class RepSetOnTheFirstBranch(wrong_repset.FirstBranchOnly, OracleCoverage):
    pass


class EverythingStaysAtTheRoot(OracleCoverage):
    def find(self, x, node):
        return node


class NoDescentBelowAChild(OracleCoverage):
    def descend(self, x, child):
        return child


class NoDescentBelowAGrandchild(OracleCoverage):
    def descend(self, x, child):
        return child if child.depth == 2 else self.find(x, child)


class OnlyTheFirstSetIsScanned(OracleCoverage):
    def scan(self, node):
        return node.sets[0]


class TheLastTwoSetsAreNotScanned(OracleCoverage):
    def scan(self, node):
        return [r for R in node.sets[:-2] + node.sets[:1] for r in R]


class OnlyEqualSetsOverlap(OracleCoverage):
    def overlaps(self, x, r, p):
        return self.gain(x, p) > 0 == self.gain(x, [r, *p])


class OverlapIgnoresTheParent(OracleCoverage):
    def overlaps(self, x, r, p):
        return super().overlaps(x, r, [])


class AnOverlappingElementIsDropped(OracleCoverage):
    def process(self, x, node):
        if not node.depth:
            super().process(x, node)


class TheFirstChildAlwaysFits(OracleCoverage):
    def fits(self, x, r, child):
        return True


class AlwaysANewChild(OracleCoverage):
    def fits(self, x, r, child):
        return False


class SameNumberOfSharedPointsFits(OracleCoverage):
    def same(self, r, a, x):
        return self.gain(r, [a]) == self.gain(r, [x])


class FewerSharedPointsFit(OracleCoverage):
    def same(self, r, a, x):
        return self.gain(r, [a]) == self.gain(r, [a, x])


class ResultLacksTheLastSet(OracleCoverage):
    def result(self):
        return self.enough or [r for node in self.nodes for R in node.sets[:-1] for r in R]


class ResultLacksGrandchildren(OracleCoverage):
    def result(self):
        return self.enough or [r for node in self.nodes if node.depth < 2 for r in self.reps(node)]


class KeepListLacksTheChildren(OracleCoverage):
    def kept(self):
        return self.enough or [r for root in self.roots.values() for r in self.reps(root)]


class NodesNeverFill(OracleCoverage):
    def process(self, x, node):
        node.sets[0].append(x)


class LargeSetsGetASmallerK(OracleCoverage):
    def process(self, x, node):
        self.k = -(-self.case["z"] // self.kit.value([x]))
        super().process(x, node)


class OnlyZElementsAreScanned(OracleCoverage):
    def scan(self, node):
        return sorted(self.reps(node), key=list(self.known).index)[: self.k]
