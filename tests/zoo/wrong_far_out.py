"""Implementations that pass the default suite, since a case that shows their mistake is too dear for a plain client."""

from random import Random

from tests.zoo.limits import Branches, Elements, Frames, PointIdBits, variants
from tests.zoo.literal import ColorCoding, CoverageKernel, MaxCoverage, MaxWeight, OracleCoverage, RepSet, Stream
from tests.zoo.wrong_at_scale import Levels
from tests.zoo.wrong_searches import Beam, Nodes


class SixteenColors(ColorCoding):
    def colorings(self):
        return [lambda p: p["color"] % 16]


class HashesModuloAMersennePrime(CoverageKernel):
    prime = 2**31 - 1


class PerfectFamilyIsFortyRandomColorings(CoverageKernel):
    def perfect(self):
        random = Random(1)
        return [self.draw(random) for _ in range(40)]


VARIANTS = [
    *variants(RepSet, (Branches, 512), (Elements, 11_000)),
    *variants(Stream, (Frames, 140)),
    *variants(OracleCoverage, (Levels, 32)),
    *variants(ColorCoding, (PointIdBits, 32)),
    *variants(MaxWeight, (Nodes, 5000), (Beam, 1500)),
    *variants(MaxCoverage, (PointIdBits, 32), (Nodes, 5000)),
]
