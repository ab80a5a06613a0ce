"""The rows of a linear relaxation, each with the rule that justifies it, and the search for violated ones."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Generic

import numpy as np

from matchoid.certificates.problem import Problem
from matchoid.certificates.proof import AtMostK, AtMostZ, Cover, Rank, Rule, Sum
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.solve.limit import Limit
from matchoid.solve.search.pieces import Piece, circuit
from matchoid.solve.search.program import NEAR, Floats, Inequality, Program

_VIOLATION = 0.02
_MOST_CUTS = 30
_DIVISORS = np.arange(2, 7)


class Rows(Generic[E]):
    """The columns are the `elements` and then the `points`. Row r of the program is `rules[rule_of[r]]`."""

    def __init__(
        self,
        P: Problem[E],
        elements: Mapping[E, int],
        points: Mapping[Point, int],
        pieces: list[Piece[E]],
        limit: Limit,
    ) -> None:
        self.M, self.X = P.M, list(elements)
        self.column = column = {e: j for j, e in enumerate(self.X)}
        self.rules: list[Rule[E]] = []
        self.rule_of: list[int] = []
        self._known: set[tuple[frozenset[tuple[int, int]], int]] = set()
        self._new: list[Inequality] = []
        self._alone: dict[int, int] = {}
        self._unlisted: list[Piece[E]] = []  # the pieces whose first row is not all that there is to them
        if P.k is not None and P.k < len(elements):
            self._add(AtMostK(), dict.fromkeys(range(len(elements)), 1), P.k)
        if P.z is not None and P.z < len(points):
            self._add(AtMostZ(), dict.fromkeys(range(len(elements), len(elements) + len(points)), 1), P.z)
        for j, p in enumerate(points, len(elements)):
            self._add(Cover(p), {column[e]: -1 for e in P.holders[p]} | {j: 1}, 0)
        for piece in pieces:
            self._add_piece(piece)
        entries = sum(len(row.coefficients) for row in self._new)
        self.program = Program([*elements.values(), *points.values()], entries, limit)
        self._flush()

    def note(self, rule: Rule[E]) -> int:
        """The position of a new rule, which need be no row of the program."""
        self.rules.append(rule)
        return len(self.rules) - 1

    def add_rank_rows(self, x: Floats) -> bool:
        """Add some that x violates. If x is whole and not feasible, there is one."""
        for piece in self._unlisted:
            share = {e: s for e in piece.members if (s := x[self.column[e]]) > NEAR}
            order, worst = sorted(share, key=share.__getitem__, reverse=True), {}
            for basis, members in self._components(piece, order):
                if (excess := sum(map(share.__getitem__, members)) - len(basis)) > _VIOLATION:
                    worst[frozenset(basis)] = excess, basis
            for _, basis in sorted(worst.values(), key=lambda found: -found[0])[:_MOST_CUTS]:
                B, i = frozenset(basis), piece.matroid
                self._add_rank(piece, basis, [e for e in piece.members if e in B or not self.M.oracle(i, B | {e})])
        return self._flush()

    def add_rounded_sums(self, x: Floats) -> bool:
        """Add Gomory's cuts, where they have a small divisor. The odd sets of a b-matching are among those."""
        for u in list(self.program.basis_rows(x, _MOST_CUTS)):
            multiples = np.outer(_DIVISORS, u)
            if len(fits := np.flatnonzero(abs(multiples - np.rint(multiples)).max(axis=1) < NEAR)):
                d = int(_DIVISORS[fits[0]])
                m = np.rint(u * d).astype(np.int64) % d
                a, b = self.program.combined(m)
                # A variable at 1 loses nothing if x ≤ 1 tops up its coefficient.
                topped = [j for j in np.flatnonzero((x > 1 - NEAR) & (a % d != 0)).tolist() if self._homes(j)]
                extra = -a[topped] % d
                a[topped] += extra
                a, b = a // d, (b + int(extra.sum())) // d
                if a.dot(x) > b + _VIOLATION:
                    terms = [(self.rule_of[r], int(m[r])) for r in np.flatnonzero(m)]
                    terms += zip(map(self._at_most_1, topped), extra.tolist(), strict=True)
                    self._add(Sum(terms, d), {j: int(a[j]) for j in np.flatnonzero(a).tolist()}, b)
        return self._flush()

    def _homes(self, j: int) -> Sequence[object]:
        return self.M.memberships(self.X[j])

    def _at_most_1(self, j: int) -> int:
        if j not in self._alone:
            e = self.X[j]
            self._alone[j] = self.note(Rank(self.M.memberships(e)[0], [e], {e: 1}))
        return self._alone[j]

    def _add_piece(self, piece: Piece[E]) -> None:
        if piece.rank is not None:
            self._add_rank(piece, piece.members[: piece.rank], piece.members)
            return
        last = {e: found for found in self._components(piece, piece.members) for e in found[0]}
        for basis, members in {id(found): found for found in last.values()}.values():
            self._add_rank(piece, basis, members)
            if len(basis) > 1:
                self._unlisted.append(piece._replace(members=members))

    def _components(self, piece: Piece[E], order: Sequence[E]) -> Iterator[tuple[list[E], list[E]]]:
        """As these elements arrive, each connected component that they form: a basis, and all its members so far."""
        basis: list[E] = []
        home: dict[E, tuple[list[E], list[E]]] = {}
        for e in order:
            if self.M.oracle(piece.matroid, frozenset([*basis, e])):
                basis.append(e)
                home[e] = [e], [e]
                continue
            joined = {id(home[b]): home[b] for b in circuit(self.M, piece.matroid, basis, e)}.values()
            found = [b for own, _ in joined for b in own], [*(x for _, members in joined for x in members), e]
            home.update(dict.fromkeys(found[0], found))
            yield found

    def _add_rank(self, piece: Piece[E], basis: Sequence[E], members: Sequence[E]) -> None:
        coefficients = dict.fromkeys(map(self.column.__getitem__, members), 1)
        self._add(Rank(piece.matroid, basis, dict.fromkeys(members, 1)), coefficients, len(basis))

    def _add(self, rule: Rule[E], coefficients: Mapping[int, int], bound: int) -> None:
        if (key := (frozenset(coefficients.items()), bound)) not in self._known:
            self._known.add(key)
            self.rule_of.append(self.note(rule))
            self._new.append(Inequality(coefficients, bound))

    def _flush(self) -> bool:
        new, self._new = self._new, []
        if new:
            self.program.add(new)
        return bool(new)
