"""Kernels that are right on small inputs. Each passes suite 1."""

from tests.zoo.limits import (
    Branches,
    Calls,
    ClampedK,
    DecimalPlaces,
    DenominatorBits,
    Elements,
    FoldedIds,
    Frames,
    IdLength,
    IdsAsDoubles,
    IdsByChecksum,
    IdsByDigest,
    IdsByFnv,
    IdsByHash,
    MatroidMask,
    Memberships,
    MinusInfinity,
    PartSize,
    PointIdBits,
    PointsAnElement,
    SetsByTheirEnds,
    ShallowOnALargeInput,
    ShortlistOfEachClass,
    TwinMatroids,
    single,
    variants,
    wrapped,
)
from tests.zoo.literal import ColorCoding, CoverageKernel, OracleCoverage, RepSet, Stream, subsets
from tests.zoo.right import FewestColoringsThatKeepThePromise, OnlyColorSetsThatCanOccur


class KeptElements:
    def arrive(self, x):
        if len(self.kept()) < self.room:
            super().arrive(x)


class SetsANode:
    def set_count(self):
        return min(super().set_count(), self.room)


class ScannedElements:
    def scan(self, node):
        return super().scan(node)[: self.room]


class Levels:
    def descend(self, x, child):
        return super().descend(x, child) if child.depth < self.room else child


class Children:
    """The last child takes all that comes after it."""

    def fits(self, x, r, child):
        full = any(node.children.get(r, ())[self.room - 1 :] == [child] for node in self.nodes)
        return full or super().fits(x, r, child)


class ValueBits:
    def arrive(self, x):
        if (size := self.kit.value([x])) < 2**self.room or self.is_enough(size):
            super().arrive(x)


class AnswersRememberedByAHash(RepSet):
    def run(self):
        self.position, self.answers = {a: j for j, a in enumerate(self.known)}, {}
        return super().run()

    def spans(self, i, S, a):
        if a in S or i not in self.known[a]["in"]:
            return a in S
        key = i, len(S), sum(p * 257**j for j, p in enumerate(sorted(map(self.position.get, [*S, a]), reverse=True)))
        return self.answers.setdefault(key, super().spans(i, S, a))


class ColorSets:
    def offer(self, key, x, weight):
        if key in self.R or len(self.R) < self.room:
            super().offer(key, x, weight)


class ForgetsIdleColorSets(OnlyColorSetsThatCanOccur):
    def start(self):
        super().start()
        self.used = {}

    def offer(self, key, x, weight):
        super().offer(key, x, weight)
        self.used[key] = len(self.known)

    def kept(self):
        self.R = {key: R for key, R in self.R.items() if len(self.known) - self.used[key] <= 256}
        return super().kept()


class ValuesWrap:
    def arrive(self, x):
        if self.kit.value([x]) % 2**self.room:
            super().arrive(x)


class Trees:
    def root(self, size):
        return super().root(min(size, self.room))


class ColorsInAByte(ColorCoding):
    def offer(self, key, x, weight):
        key = key[0], frozenset(c for c in key[1] if c < 8)
        super().offer(key, x, max(weight, self.R.get(key, {}).get(x, 0)))


class ColorsModuloEight(ColorCoding):
    def colorings(self):
        return [lambda p: p["color"] % 8]


class ColorSetSize:
    def color_sets(self, best):
        return [C for C in subsets(best) if len(C) <= self.room]


class SumBits:
    """Each weight is checked to fit, and their sum is not."""

    def color_weight(self, best, C):
        total = super().color_weight(best, C)
        return wrapped(total, self.room) if max(best.values(), default=0) < 2 ** (self.room - 1) - 99 else total


class SumsSaturate(ColorCoding):
    def color_weight(self, best, C):
        total = super().color_weight(best, C)
        return min(total, 2**63 - 1) if max(best.values(), default=0) < 2**63 else total


class SumsOfIntegersAsFloats(ColorCoding):
    def color_weight(self, best, C):
        total = super().color_weight(best, C)
        return single(total) if isinstance(total, int) and total < 2**30 else total


class IgnoresTheSeed(CoverageKernel):
    def colorings(self):
        self.case = self.case | {"seed": 5}
        return super().colorings()


class UsesTwoBitsOfTheSeed(CoverageKernel):
    def colorings(self):
        self.case = self.case | {"seed": self.case["seed"] % 4}
        return super().colorings()


class LaterWinsTies:
    def pick(self, Y, w):
        return max(reversed(Y), key=w)


class HashesSixteenBits(LaterWinsTies, CoverageKernel):
    def draw(self, random):
        h = super().draw(random)
        return lambda p: h({"id": p["id"] % 2**16})


class HashesModuloASmallPrime(CoverageKernel):
    prime = 65_521


class HashesModuloAFermatPrime(CoverageKernel):
    prime = 65_537


class HashIsAffineOverTwoElements(FewestColoringsThatKeepThePromise):
    """This family is 3-wise independent."""

    def draw(self, random):
        rows = [(random.getrandbits(64), random.getrandbits(1)) for _ in range(self.palette.bit_length() - 1)]
        return lambda p: sum(((a & p["id"]).bit_count() + b) % 2 << j for j, (a, b) in enumerate(rows))


class HashIsAffineModuloTheNextPrime(CoverageKernel):
    def draw(self, random):
        q, a, b = prime_above(max(self.case["universe"], 10)), random.getrandbits(60), random.getrandbits(60)
        return lambda p: ((1 + a % (q - 1)) * p["id"] + b) % q % self.palette


class AtMostFourColors(FewestColoringsThatKeepThePromise):
    def draw(self, random):
        h = super().draw(random)
        return lambda p: h(p) % 4


class PerfectFamilyIsAllMultiples(CoverageKernel):
    def perfect(self):
        q = prime_above(2 * self.case["universe"])
        return [lambda p, a=a: a * p["id"] % q % self.palette for a in range(1, q)]


class PerfectFamilyIsAllPairsOfBits(CoverageKernel):
    def perfect(self):
        bits = range(self.case["universe"].bit_length())
        if self.palette <= 2:
            return super().perfect()
        return [lambda p, i=i, j=j: 2 * (p["id"] >> i & 1) + (p["id"] >> j & 1) for i in bits for j in bits[: i + 1]]


class PerfectFamilyIsShiftedQuotients(CoverageKernel):
    def perfect(self):
        if self.palette <= 2:
            return super().perfect()
        steps = range(1, self.case["universe"] + 1)
        return [lambda p, d=d, s=s: (p["id"] + s) // d % self.palette for d in steps for s in range(d)]


class PerfectFamilyHasTwoCuts(CoverageKernel):
    def perfect(self):
        self.case, z = self.case | {"z": min(self.case["z"], 3)}, self.case["z"]
        hs, self.case["z"] = super().perfect(), z
        return hs


class MultiplesForThreePoints:
    """Other values of z get a true perfect family."""

    def perfect(self):
        q = prime_above(self.case["universe"])
        hs = [lambda p, a=a: a * p["id"] % q % 4 for a in range(1, q)[: self.room]]
        return hs if self.case["z"] == 3 else super().perfect()


class CutsSixteenResidues(CoverageKernel):
    def perfect(self):
        return [lambda p, h=h: h({"id": p["id"] % 16} if self.k > 2 else p) for h in super().perfect()]


def prime_above(m):
    return next(q for q in range(m + 1, 2 * m + 3) if all(q % d for d in range(2, int(q**0.5) + 1)))


_ANYWHERE = [(IdLength, 16, 4096), (FoldedIds,), (MatroidMask, 64, 256), (Branches, 8, 64)]

VARIANTS = [
    *variants(RepSet, *_ANYWHERE, (Frames, 16, 64, 256), (ClampedK, 8, 64, 256), (PartSize, 8, 64), (Elements, 4096)),
    *variants(RepSet, (Memberships, 8, 256), (IdsAsDoubles,), (IdsByHash,)),
    *variants(Stream, *_ANYWHERE, (Frames, 16, 64), (ClampedK, 8, 64), (PartSize, 8, 32), (Elements, 4096)),
    *variants(Stream, (KeptElements, 128), (IdsByChecksum, "Crc", "Adler")),
    *variants(OracleCoverage, *_ANYWHERE, (Frames, 16), (Elements, 1024), (SetsANode, 8, 64), (Levels, 8, 16)),
    *variants(OracleCoverage, (ScannedElements, 32), (KeptElements, 64), (Children, 8), (ValueBits, 4, 8)),
    *variants(ColorCoding, *_ANYWHERE, (Frames, 16, 32), (Elements, 1024), (KeptElements, 64), (ColorSetSize, 4, 7)),
    *variants(ColorCoding, (SumBits, 16, 32, 64), (PointIdBits, 8, 16), (PointsAnElement, 32, 256)),
    *variants(CoverageKernel, (IdLength, 16), (FoldedIds,), (MatroidMask, 64), (Branches, 8), (Frames, 8)),
    *variants(CoverageKernel, (Elements, 1024), (PointsAnElement, 32), (SumBits, 32)),
    *variants(CoverageKernel, (MultiplesForThreePoints, 8, 99)),
    *variants(RepSet, (Calls, 4000), (TwinMatroids,), (ShallowOnALargeInput, 256), (MinusInfinity, 63)),
    *variants(RepSet, (IdsByDigest, "md5", "sha1", "sha256"), (IdsByFnv, "1", "1a"), (DenominatorBits, 64)),
    *variants(Stream, (Calls, 1000), (Memberships, 1024), (DecimalPlaces, 300)),
    *variants(OracleCoverage, (Children, 16), (ValuesWrap, 12), (Trees, 16)),
    *variants(ColorCoding, (ColorSets, 4096), (PointsAnElement, 4096), (ShortlistOfEachClass, 128), (Calls, 1000)),
    *variants(ColorCoding, (SetsByTheirEnds, 256)),
]
