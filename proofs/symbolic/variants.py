"""Wrong variants of RepSet, made by wrapping the real code."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import cast

from matchoid.algorithms.repset import RepSet, Weight, rep_set
from matchoid.model.matchoid import Matchoid


def one_level_short(code: RepSet[int]) -> RepSet[int]:
    """The depth bound (k−1)ℓ − 1, for k ≥ 2. The code uses ℓ for that bound only, so it is told a fractional ℓ."""
    return lambda M, w, k, T: code(replace(M, ell=cast("int", M.ell - Fraction(1, k - 1))), w, k, T)


def keeps_one(M: Matchoid[int], w: Weight[int], k: int, T: Sequence[int]) -> tuple[int, ...]:
    return rep_set(M, w, 1, T)


def keeps_all(M: Matchoid[int], w: Weight[int], k: int, T: Sequence[int]) -> tuple[int, ...]:
    return tuple(T)
