"""Functions that must return exactly what a literal algorithm does, on every path."""

from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple, cast

from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.algorithms.streaming import streaming_rep_set
from matchoid.solve.tuned.repset import lazy_rep_set
from matchoid.solve.tuned.streaming import lazy_streaming_rep_set
from proofs.evidence import Evidence
from proofs.symbolic.matchoids import Shape
from proofs.symbolic.paths import Leaf, Path, refute, verify
from proofs.symbolic.weighted import Weighted


class Pair(NamedTuple):
    """Two functions of (M, w, k, T), and the claim that the twin inherits."""

    literal: RepSet[int]
    twin: RepSet[int]
    claim: str


TWINS = (
    Pair(rep_set, lazy_rep_set, "theorem-3.6"),
    Pair(streaming_rep_set, lazy_streaming_rep_set, "theorem-3.8"),
)


def one_level_short(code: RepSet[int]) -> RepSet[int]:
    """The depth bound (k−1)ℓ − 1, for k ≥ 2. The code uses ℓ for that bound only, so it is told a fractional ℓ."""
    return lambda M, w, k, T: code(replace(M, ell=cast("int", M.ell - Fraction(1, k - 1))), w, k, T)


def agree(pair: Pair, shape: Shape, order: str) -> list[Evidence]:
    u = Weighted(shape, order)
    goal = f"{pair.twin.__name__} returns exactly what {pair.literal.__name__} does"

    def program(twin: RepSet[int], path: Path) -> Leaf:
        M, w = u.on(path), u.weights(path)
        R = pair.literal(M, w, u.k, u.T)
        return Leaf(twin(M, w, u.k, u.T) == R, u.discards(M, R))

    counts = verify(u.world, partial(program, pair.twin))
    refute(u.world, partial(program, one_level_short(pair.literal)))
    return [Evidence(pair.claim, "confirmed", u.domain, goal, counts)]
