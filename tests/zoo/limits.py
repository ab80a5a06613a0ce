"""Limits that any task can have. Each is mixed into the literal implementation of a task."""

from fractions import Fraction
from hashlib import new
from struct import pack, unpack
from zlib import adler32, crc32


def wrapped(x, bits, signed=True):
    half = 2 ** (bits - 1) * signed
    return (x + half) % 2**bits - half


def single(x):
    return unpack("f", pack("f", min(x, 10**38)))[0]


class Frames:
    """The path of Guess is an array."""

    def depth(self):
        return min(super().depth(), self.room - 1)


class ClampedK:
    def __init__(self, case, kit):
        super().__init__(case, kit)
        self.k = min(self.k, self.room)


class WrappedK:
    def __init__(self, case, kit):
        super().__init__(case, kit)
        self.k = wrapped(self.k, self.room)


class Calls:
    calls = 0

    def rep_set(self, T, w):
        self.calls = 0
        return super().rep_set(T, w)

    def guess(self, J, Y, w):
        self.calls += 1
        return super().guess(J, Y, w) if self.calls <= self.room else set()


class KernelSize:
    def rep_set(self, T, w):
        return sorted(super().rep_set(T, w), key=w, reverse=True)[: self.room]


class ShallowOnALargeInput:
    def depth(self):
        return super().depth() if len(self.known) <= self.room else self.k


class TwinMatroids:
    """Of many matroids with the same elements, only the first and the last get a branch."""

    def branches(self, J, x):
        names = super().branches(J, x)
        are_twins = len(names) > 16 and all(y["in"] == names for y in self.known.values())
        return [names[0], names[-1]] if are_twins else names


class TestsForLoops:
    """Once so many elements in a row were no loops, it stops asking."""

    clean = 0

    def admits(self, a):
        self.clean = self.clean + 1 if self.clean >= self.room or super().admits(a) else 0
        return self.clean > 0


class Branches:
    def branches(self, J, x):
        return super().branches(J, x)[: self.room]


class PartSize:
    """Only the newest elements of J_i are sent with a query."""

    def spans(self, i, S, a):
        return a in S or super().spans(i, S[-self.room :], a)


class Wraps:
    """Weights and their sums are unsigned words."""

    def weight(self, a):
        return super().weight(a) % 2**self.room

    def value(self, S):
        return super().value(S) % 2**self.room

    def color_weight(self, best, C):
        return super().color_weight(best, C) % 2**self.room


class Learning:
    """Passes each element through `learn` as it comes, in a case or in a stream."""

    def __init__(self, case, kit):
        self.numbers, self.taken = {}, 0
        elements = filter(None, map(self.take, case.get("elements", ())))
        super().__init__(case | {"elements": list(elements)}, _Kit(kit, self.take))

    def take(self, x):
        self.taken += 1
        return self.learn(x)

    def number(self, name):
        return self.numbers.setdefault(name, len(self.numbers))


class _Kit:
    def __init__(self, kit, take):
        self.independent, self.value, self.kit, self.take = kit.independent, kit.value, kit, take

    def next(self, keep):
        x = self.kit.next(keep)
        return x and self.take(x)


class Elements(Learning):
    def learn(self, x):
        return x if self.taken <= self.room else None


class ShortlistOfEachClass(Learning):
    """There is room for only so many elements with each list of matroids."""

    def learn(self, x):
        self.numbers[key] = count = self.numbers.get(key := tuple(x["in"]), 0) + 1
        return x if count <= self.room or not key else None


class MatroidMask(Learning):
    def learn(self, x):
        return x | {"in": [i for i in x["in"] if self.number(i) < self.room]}


class Memberships(Learning):
    def learn(self, x):
        return x | {"in": x["in"][: self.room]}


class IdLength(Learning):
    def learn(self, x):
        return x | {"id": x["id"][: self.room]}


class FoldedIds(Learning):
    """Ids are keys of a table that ignores case."""

    def learn(self, x):
        return x | {"id": self.numbers.setdefault(x["id"].lower(), x["id"])}


class IdsAsDoubles(Learning):
    def learn(self, x):
        key = float(x["id"]) if x["id"].isdigit() else x["id"]
        return x | {"id": self.numbers.setdefault(key, x["id"])}


class IdsByHash(Learning):
    """A table of ids holds only 64 bits for each: its number, or a hash of its last characters."""

    def learn(self, x):
        key = int(x["id"]) if x["id"].isdigit() else sum(ord(c) * 31**j for j, c in enumerate(x["id"][:-33:-1]))
        return x | {"id": self.numbers.setdefault(key % 2**64, x["id"])}


class IdsByChecksum(Learning):
    def learn(self, x):
        key = {"Crc": crc32, "Adler": adler32}[self.room](x["id"].encode()) if len(x["id"]) > 8 else x["id"]
        return x | {"id": self.numbers.setdefault(key, x["id"])}


class IdsByDigest(Learning):
    def learn(self, x):
        return x | {"id": self.numbers.setdefault(new(self.room, x["id"].encode()).digest()[:4], x["id"])}


class IdsByFnv(Learning):
    def learn(self, x):
        h = 0x811C9DC5
        for c in x["id"][:8].encode():
            h = ((h ^ c) * 0x01000193 if self.room == "1a" else h * 0x01000193 ^ c) % 2**32
        return x | {"id": self.numbers.setdefault((h, x["id"][8:]), x["id"])}


class Reweighing(Learning):
    def learn(self, x):
        points = {"points": list(map(self.learn, x["points"]))} if "points" in x else {}
        return x | points | {"weight": self.read(x["weight"])}


class DecimalPlaces(Reweighing):
    def read(self, w):
        return w if 10**5000 % w.denominator else Fraction(int(w * 10**self.room), 10**self.room)


class DenominatorBits(Reweighing):
    def read(self, w):
        return w.limit_denominator(2**self.room) if w.denominator % 2 and w.denominator > 1 else w


class MinusInfinity(Reweighing):
    def read(self, w):
        return max(w, -(2**self.room))


class PointIdsAsFloats(Learning):
    def learn(self, x):
        return x | {"points": [self.numbers.setdefault(single(p["id"]), p) for p in x["points"]]}


class SetsByTheirEnds(Learning):
    def learn(self, x):
        ids = [p["id"] for p in x["points"]]
        key = len(ids), *ids[: self.room], *ids[-self.room :]
        return x | {"points": self.numbers.setdefault(key, x["points"])}


class PointsAnElement(Learning):
    def learn(self, x):
        return x | {"points": x["points"][: self.room]}


class PointIdBits(Learning):
    """A table of points is indexed by the low bits of an id."""

    def learn(self, x):
        return x | {"points": [self.numbers.setdefault(p["id"] % 2**self.room, p) for p in x["points"]]}


class PointMask(Learning):
    def learn(self, x):
        return x | {"points": [p for p in x["points"] if self.number(p["id"]) < self.room]}


def variants(literal, *limits):
    """A class for each pair of a limit and its rooms, such as RepSetFrames16."""
    return [
        type(f"{literal.__name__}{limit.__name__}{room or ''}", (limit, literal), {"room": room})
        for limit, *rooms in limits
        for room in rooms or [None]
    ]
