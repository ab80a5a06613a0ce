"""Max-weight in whole units, and the one-leaf proofs of it that the polynomial algorithms give."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from math import gcd, lcm
from typing import Generic, NamedTuple, TypeVar

from matchoid.certificates.problem import Problem
from matchoid.certificates.proof import AtMostK, AtMostZ, Leaf, Proof, Rank, Rule
from matchoid.model.elements import E
from matchoid.model.numbers import Number, exact
from matchoid.solve.search.pieces import Piece

K = TypeVar("K")


def whole_units(weights: Mapping[K, Number]) -> tuple[Number, dict[K, int]]:
    """The greatest common divisor of the positive weights, and each of them as a multiple of it."""
    positive = {key: w for key, w in weights.items() if w.numerator > 0}
    above, below = gcd(*(w.numerator for w in positive.values())), lcm(*{w.denominator for w in positive.values()})
    units = {key: w.numerator // above * (below // w.denominator) for key, w in positive.items()}
    return exact(Fraction(above or 1, below), "the unit"), units


def heaviest_alone(P: Problem[E]) -> Proof[E]:
    """The proof that no solution beats the k heaviest elements, or the z heaviest points."""
    if P.coverage is None:
        most, (unit, units) = P.k, whole_units(dict(enumerate(map(P.w, P.X))))
    else:
        most, (unit, units) = P.z, whole_units(dict(enumerate(map(P.coverage.weight, P.holders))))
    if most is None or most >= len(units):
        return Proof(unit, [], [Leaf([])])
    price = sorted(units.values(), reverse=True)[most]
    return Proof(unit, [AtMostZ() if P.coverage else AtMostK()], [Leaf([(0, price)])])


class Solved(NamedTuple, Generic[E]):
    """An optimum, and multiples of rows that add up to its weight times `divisor`. All optima lie within `tight`."""

    best: Collection[E]
    tight: Collection[E]
    rows: list[Rule[E]]
    multipliers: list[int]
    divisor: int = 1

    def proof(self, unit: Number, units: Mapping[E, int], pieces: Iterable[Piece[E]]) -> Proof[E]:
        """With a row for the loops among these pieces, which the algorithms never see."""
        loops = [Rank(i, (), {e: units[e] for e in members}) for i, members, rank in pieces if rank == 0]
        terms = [(j, m) for j, m in enumerate([*self.multipliers, *[self.divisor] * len(loops)]) if m]
        return Proof(unit, [*self.rows, *loops], [Leaf(terms, self.divisor)])


def split_weights(
    best: Collection[E], w: Mapping[E, int], price: int, shares: Iterable[tuple[Piece[E], Mapping[E, int]]]
) -> Solved[E]:
    """Each weight is a `price` for a place among the k, and a share for each matroid, in which `best` is heaviest."""
    rows: list[Rule[E]] = [AtMostK()] if price else []
    multipliers, chosen, paid = [price] * len(rows), set(best), dict.fromkeys(w, price)
    for piece, share in shares:
        if c := {e: share[e] for e in piece.members if share.get(e, 0) > 0}:
            basis, m = [e for e in c if e in chosen], 1
            if piece.rank is not None:  # one rank row will do, as x ≤ 1 pays for what is above it
                c, m = dict.fromkeys(c, 1), min(map(c.__getitem__, basis))
            rows.append(Rank(piece.matroid, basis, c))
            multipliers.append(m)
            for e in c:
                paid[e] += m * c[e]
    return Solved(best, [e for e in w if paid[e] <= w[e]], rows, multipliers)


def homes_of(pieces: Sequence[Piece[E]], w: Mapping[E, int]) -> dict[E, list[int]]:
    """For each element of w, in order, the positions of its pieces."""
    homes: dict[E, list[int]] = {e: [] for e in w}
    for j, piece in enumerate(pieces):
        for e in filter(homes.__contains__, piece.members):
            homes[e].append(j)
    return homes
