"""Solvers that are exact on small inputs. Each passes suite 1."""

from itertools import islice
from math import comb
from random import Random

from tests.zoo.limits import (
    DecimalPlaces,
    Elements,
    FoldedIds,
    Frames,
    IdLength,
    MatroidMask,
    Memberships,
    PointIdBits,
    PointMask,
    PointsAnElement,
    WrappedK,
    single,
    variants,
    wrapped,
)
from tests.zoo.literal import MaxCoverage, MaxWeight


class Beam:
    def run(self):
        level = seen = [[]]
        for _ in range(min(self.most(), len(self.known))):
            larger = {frozenset([*S, a]): [*S, a] for S in level for a in self.known if a not in S and self.joins(S, a)}
            level = sorted(larger.values(), key=self.value, reverse=True)[: self.room]
            seen = seen + level[:1]
        return max(seen, key=self.value)


class Nodes:
    """Branch and bound, heaviest first, which gives up and returns the best so far."""

    def run(self):
        self.best = []
        for _ in islice(self.search([], sorted(self.known, key=lambda a: -self.value([a]))), self.room):
            pass
        return self.best

    def search(self, S, rest):
        yield
        self.best = max(self.best, S, key=self.value)
        for j, a in enumerate(rest if len(S) < self.most() else ()):
            if self.bound(S, rest[j:]) > self.value(self.best) and self.joins(S, a):
                yield from self.search([*S, a], rest[j + 1 :])

    def bound(self, S, rest):
        return self.value(S) + sum(max(self.value([a]), 0) for a in rest[: self.most() - len(S)])


class GreedyBound(Nodes):
    """Below the first levels, a greedy choice of gains is taken for a bound. It is one only at ℓ = 1."""

    def __init__(self, case, kit):
        super().__init__(case, kit)
        self.exact, self.room = self.room, None

    def bound(self, S, rest):
        if len(S) < self.exact:
            return super().bound(S, rest)
        gain, T = {a: self.value([*S, a]) - self.value(S) for a in rest}, list(S)
        for a in sorted(rest, key=gain.get, reverse=True):
            if len(T) < self.most() and gain[a] > 0 and self.joins(T, a):
                T.append(a)
        return self.value(S) + sum(gain[a] for a in T[len(S) :])


class Heuristic:
    """It takes over where a complete search seems too dear."""

    def run(self):
        n, k = len(self.known), min(self.most(), 5)
        return super().run() if comb(n, k) < 500 or k < 3 else self.guess_at_it()


class Seeds(Heuristic):
    """Greedy from every feasible set of so many elements."""

    def guess_at_it(self):
        most, self.most = self.most, lambda: min(most(), self.room)
        starts, self.most = list(self.feasible_sets([], list(self.known))), most
        return max(map(self.greedy, starts), key=self.value)


class SwapsFromStarts(Heuristic):
    """From every element and from random sets, drop one element and fill up greedily for as long as that gains."""

    def guess_at_it(self):
        random, X = Random(0), list(self.known)
        starts = [[a] for a in X] + [random.sample(X, len(X)) for _ in range(self.room)]
        return max([[], *(self.climb(self.greedy(self.fitting(order))) for order in starts)], key=self.value)

    def fitting(self, order):
        S = []
        for a in order:
            if len(S) < self.most() and self.joins(S, a) and self.value([*S, a]) > self.value(S):
                S.append(a)
        return S

    def climb(self, S):
        moves = (self.fitting([a, *S[:j], *S[j + 1 :]]) for a in self.known if a not in S for j in range(len(S)))
        better = next((T for T in moves if self.value(T) > self.value(S)), None)
        return S if better is None else self.climb(self.greedy(better))


class TriesFiftyThousandSets(MaxWeight):
    def run(self):
        return max(islice(self.feasible_sets([], list(self.known)), 50_000), key=self.value)


class SolutionSize:
    def most(self):
        return min(super().most(), self.room)


class Heaviest:
    def candidates(self):
        return sorted(super().candidates(), key=lambda a: -self.value([a]))[: self.room]


class ValueBits:
    """Only input that needs no more bits is taken this way, but its sums may."""

    def __init__(self, case, kit):
        super().__init__(case, kit)
        weights = [y["weight"] for x in self.known.values() for y in x.get("points", [x])]
        self.fits = all(abs(w) < 2 ** (self.room - 1) - 99 for w in weights)

    def value(self, S):
        return wrapped(super().value(S), self.room) if self.fits else super().value(S)


class PlainSumsIn32Bits(MaxCoverage):
    def value(self, S):
        return super().value(S) if "numbers" in self.case["tags"] else wrapped(super().value(S), 32)


class PlainSumsAsFloats(MaxCoverage):
    def value(self, S):
        return super().value(S) if "numbers" in self.case["tags"] else single(super().value(S))


class StopsWithinAGap:
    """A solver's default tolerance, such as one part in 10,000."""

    def run(self):
        sets = list(self.feasible_sets([], self.candidates()))
        best = max(map(self.value, sets))
        gap = 0 if "numbers" in self.case["tags"] else best // self.room
        return next(S for S in sets if self.value(S) >= best - gap)


class SetsByChecksum:
    """A set that has the checksum of another is lost."""

    def candidates(self):
        first = {}
        for a, x in self.known.items():
            ids = sorted(p["id"] for p in x["points"])
            keys = {
                "Sum": (sum(ids), sum(p * p for p in ids), sum(j * p for j, p in enumerate(ids))),
                "Base31": sum(p * 31**j for j, p in enumerate(reversed(ids))),
                "Digits": "".join(map(str, ids)),
            }
            first.setdefault((len(ids), keys[self.room]), (a, ids))
            if first[len(ids), keys[self.room]][1] == ids:
                yield a

    def run(self):
        return max(self.feasible_sets([], list(self.candidates())), key=self.value)


class CountedPoints:
    def value(self, S):
        return sum(sorted(self.weights(S), reverse=True)[: min(self.k, self.room)])


class LargeZIsNoLimit(MaxCoverage):
    def value(self, S):
        return super().value(S) if self.k <= 16 else sum(self.weights(S))


_EITHER = [(IdLength, 16), (FoldedIds,), (MatroidMask, 16, 64, 256), (Memberships, 8, 64), (Elements, 128, 256)]
_EITHER += [(ValueBits, 16, 32, 64), (StopsWithinAGap, 10_000), (GreedyBound, 2, 4), (Seeds, 3)]

VARIANTS = [
    *variants(MaxWeight, *_EITHER, (Frames, 16, 64), (SolutionSize, 8, 16), (Beam, 200, 1000), (Nodes, 1000)),
    *variants(MaxWeight, (SwapsFromStarts, 30), (WrappedK, 8), (MatroidMask, 1024), (DecimalPlaces, 300)),
    *variants(MaxCoverage, *_EITHER, (SolutionSize, 6, 8), (Beam, 50, 400), (Nodes, 1000), (Heaviest, 64)),
    *variants(
        MaxCoverage,
        (SwapsFromStarts, 30),
        (PointMask, 64, 256, 4096),
        (PointIdBits, 6, 16),
        (SetsByChecksum, "Sum", "Base31", "Digits"),
    ),
    *variants(MaxCoverage, (PointsAnElement, 32, 256), (CountedPoints, 16, 256)),
]
