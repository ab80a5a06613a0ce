"""The algorithms once more, straight from the paper and with no cache. Each step is a method, for variants to replace.

Nothing here comes from the package, so these also test the suite from outside.
"""

from itertools import combinations
from math import ceil, e, log
from random import Random


def subsets(items):
    return [frozenset(S) for size in range(len(items) + 1) for S in combinations(items, size)]


class RepSet:
    """Algorithm 1."""

    task = "repset"

    def __init__(self, case, kit):
        self.case, self.kit, self.ell = case, kit, case["ell"]
        self.k = case["z"] if "z" in case else case["k"]
        self.known = {x["id"]: x for x in case.get("elements", ())}

    @classmethod
    def answer(cls, case, kit):
        return list(cls(case, kit).run())

    def run(self):
        return self.rep_set([a for a in self.known if self.admits(a)], self.weight)

    def weight(self, a):
        return self.known[a]["weight"]

    def admits(self, a):
        return all(self.kit.independent(i, [a]) for i in self.known[a]["in"])

    def matroids(self, a):
        return self.known[a]["in"] or ["free"]

    def rep_set(self, T, w):
        R = self.guess({}, list(T), w)
        return [a for a in T if a in R]

    def guess(self, J, Y, w):
        if not Y:
            return set()
        R = {x := self.pick(Y, w)}
        if self.goes_on(J, x):
            for i in self.branches(J, x):
                R |= self.guess(self.plus(J, i, x), self.remaining(J, Y, i, x), w)
        return R

    def pick(self, Y, w):
        return max(Y, key=w)

    def norm(self, J):
        return sum(map(len, J.values()))

    def depth(self):
        return (self.k - 1) * self.ell

    def goes_on(self, J, x):
        return self.norm(J) < self.depth()

    def branches(self, J, x):
        return self.matroids(x)

    def plus(self, J, i, x):
        return {**J, i: [*J.get(i, ()), x]}

    def remaining(self, J, Y, i, x):
        return [a for a in Y if not self.spans(i, [*J.get(i, ()), x], a)]

    def spans(self, i, S, a):
        return a in S or (i in self.known[a]["in"] and not self.kit.independent(i, [*S, a]))


class Stream(RepSet):
    """Algorithm 2, and the loop of every stream."""

    task = "streaming-repset"
    done = False

    def run(self):
        self.start()
        while not self.done and (x := self.kit.next(self.kept())) is not None:
            self.known[x["id"]] = x
            if self.admits(x["id"]):
                self.arrive(x["id"])
        return self.result()

    def start(self):
        self.R = []

    def arrive(self, x):
        self.R = self.rep_set([*self.R, x], self.weight)

    def kept(self):
        return self.R

    def result(self):
        return self.kept()


class Node:
    def __init__(self, parent, sets, depth):
        self.parent, self.sets, self.depth, self.children = parent, [[] for _ in range(sets)], depth, {}


class OracleCoverage(Stream):
    """Algorithm 3."""

    task = "oracle-coverage"

    def start(self):
        self.nodes, self.enough = [], []
        self.roots = {size: self.node([], 0) for size in range(1, self.k)}

    def node(self, parent, depth):
        self.nodes.append(Node(parent, self.set_count(), depth))
        return self.nodes[-1]

    def set_count(self):
        return self.case["z"]

    def gain(self, a, A):
        return self.kit.value([*A, a]) - self.kit.value(A)

    def arrive(self, x):
        size = self.kit.value([x])
        if self.is_enough(size):
            self.enough, self.done = [x], True
        elif size:
            self.process(x, self.find(x, self.root(size)))

    def is_enough(self, size):
        return size >= self.case["z"]

    def root(self, size):
        return self.roots[size]

    def reps(self, node):
        return [r for R in node.sets for r in R]

    def find(self, x, node):
        for r in self.scan(node):
            if self.overlaps(x, r, node.parent):
                for child in self.children(node, r):
                    if self.fits(x, r, child):
                        return self.descend(x, child)
                node.children.setdefault(r, []).append(child := self.node([r], node.depth + 1))
                return child
        return node

    def scan(self, node):
        return self.reps(node)

    def children(self, node, r):
        return node.children.get(r, ())

    def descend(self, x, child):
        return self.find(x, child)

    def overlaps(self, x, r, p):
        return self.gain(x, p) != self.gain(x, [r, *p])

    def fits(self, x, r, child):
        return all(self.same(r, a, x) for a in self.reps(child))

    def same(self, r, a, x):
        return self.gain(r, [a]) == self.gain(r, [x]) == self.gain(r, [a, x])

    def dummy(self, T):
        return lambda a: -T.index(a)

    def process(self, x, node):
        for R in node.sets:
            R[:] = self.rep_set([*R, x], self.dummy([*R, x]))
            if x in R:
                return

    def kept(self):
        return self.enough or [r for node in self.nodes for r in self.reps(node)]


class ColorCoding(Stream):
    """Algorithm 4."""

    task = "color-coding"

    def start(self):
        self.palette = 1 << (self.case["z"] - 1).bit_length()
        self.hs, self.R = self.colorings(), {}

    def colorings(self):
        return [lambda p: p["color"]]

    def arrive(self, x):
        for run, h in enumerate(self.hs):
            best = self.by_color(self.known[x]["points"], h)
            for C in self.color_sets(best):
                self.offer((run, C), x, self.color_weight(best, C))

    def by_color(self, points, h):
        return {h(p): p["weight"] for p in sorted(points, key=lambda p: p["weight"])}

    def color_sets(self, best):
        return subsets(best)

    def color_weight(self, best, C):
        return sum(best[c] for c in C)

    def offer(self, key, x, weight):
        w = {**self.R.get(key, {}), x: weight}
        self.R[key] = {a: w[a] for a in self.rep_set(w, w.get)}

    def kept(self):
        return {a for R in self.R.values() for a in R}


class CoverageKernel(ColorCoding):
    """Theorem 5.2, with polynomials modulo a prime, or with a perfect family from residues and thresholds."""

    task = "coverage-kernel"
    prime = 2**61 - 1

    def colorings(self):
        if self.case["epsilon"] is None:
            return self.perfect()
        random = Random(self.case["seed"])
        return [self.draw(random) for _ in range(self.count(self.case["z"], self.case["epsilon"]))]

    def count(self, z, epsilon):
        return ceil(e**z * log(1 / epsilon))

    def draw(self, random):
        a = [random.randrange(self.prime) for _ in range(self.case["z"])]
        return lambda p: sum(c * p["id"] ** j for j, c in enumerate(a)) % self.prime % self.palette

    def perfect(self):
        m, z = self.case["universe"], self.case["z"]
        if z == 2:
            return [lambda p, bit=bit: p["id"] >> bit & 1 for bit in range(m.bit_length())]
        cuts = combinations(range(1, m), min(z, m) - 1)
        return [lambda p, cut=cut: sum(p["id"] >= c for c in cut) for cut in cuts]


class MaxWeight(RepSet):
    """Every feasible subset of the kernel."""

    task = "max-weight"

    def run(self):
        return max(self.feasible_sets([], self.candidates()), key=self.value)

    def candidates(self):
        return super().run()

    def most(self):
        return self.k

    def value(self, S):
        return sum(map(self.weight, S))

    def joins(self, S, a):
        return all(
            self.kit.independent(i, [x for x in [*S, a] if i in self.known[x]["in"]]) for i in self.known[a]["in"]
        )

    def feasible_sets(self, S, rest):
        yield S
        for j, a in enumerate(rest if len(S) < self.most() else ()):
            if self.joins(S, a):
                yield from self.feasible_sets([*S, a], rest[j + 1 :])

    def greedy(self, S=()):
        S = list(S)
        while len(S) < self.most() and (options := [a for a in self.known if a not in S and self.joins(S, a)]):
            if self.value(larger := max(([*S, a] for a in options), key=self.value)) <= self.value(S):
                break
            S = larger
        return S


class MaxCoverage(MaxWeight):
    """Every feasible set."""

    task = "max-coverage"

    def candidates(self):
        return list(self.known)

    def most(self):
        return min(self.k, self.case.get("k", self.k))

    def weights(self, S):
        return {p["id"]: p["weight"] for a in S for p in self.known[a]["points"]}.values()

    def value(self, S):
        return sum(sorted(self.weights(S), reverse=True)[: self.k])


LITERAL = [RepSet, Stream, OracleCoverage, ColorCoding, CoverageKernel, MaxWeight, MaxCoverage]
