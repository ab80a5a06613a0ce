"""What a certificate is about, and what it holds (spec/certificate.md).

A *row* is an inequality that every feasible set S obeys. In it, x_e is 1 if e is in S, y_p is 1 if p is among the z
heaviest points of S, and all else is 0.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeAlias

from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.matchoid import Index
from matchoid.model.numbers import Number

Terms: TypeAlias = Sequence[tuple[int, int]]
"""Positions of rows, each with its multiplier."""


@dataclass(frozen=True)
class Rank(Generic[E]):
    """Σ c_e·x_e ≤ c(basis). If every coefficient c_e is 1, that is x(F) ≤ rank(F)."""

    matroid: Index
    basis: Collection[E]
    coefficients: Mapping[E, int]


@dataclass(frozen=True)
class Cover:
    """y_p ≤ Σ x_e, over the elements that cover p."""

    point: Point


@dataclass(frozen=True)
class AtMostK:
    """Σ x_e ≤ k."""


@dataclass(frozen=True)
class AtMostZ:
    """Σ y_p ≤ z."""


@dataclass(frozen=True)
class Sum:
    """A sum of multiples of earlier rows, with each number divided and rounded down."""

    terms: Terms
    divisor: int = 1


@dataclass(frozen=True)
class Branch(Generic[E]):
    """The tree for the sets with this element follows, and then the tree for those without it."""

    element: E


@dataclass(frozen=True)
class Leaf:
    """A bound, from the sum of these multiples of rows, divided by `divisor`."""

    terms: Terms
    divisor: int = 1


Rule: TypeAlias = Rank[E] | Cover | AtMostK | AtMostZ | Sum
Node: TypeAlias = Branch[E] | Leaf


@dataclass(frozen=True)
class Proof(Generic[E]):
    """An upper bound on every feasible set. Weights are counted in `unit`s, and the tree is listed in preorder."""

    unit: Number
    rows: Sequence[Rule[E]]
    tree: Sequence[Node[E]]
