"""Branch and bound on linear relaxations, which writes its tree down as a proof."""

from collections.abc import Callable, Iterator, Mapping
from typing import Generic

import numpy as np

from matchoid.certificates.proof import AtMostK, Branch, Leaf, Node, Proof, Rank
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.numbers import Number
from matchoid.solve.limit import Limit
from matchoid.solve.search.heuristics import LocalSearch
from matchoid.solve.search.pieces import Piece, circuit
from matchoid.solve.search.program import NEAR, Floats, Integers, Relaxed
from matchoid.solve.search.record import Record
from matchoid.solve.search.relaxed_rows import Rows

_ROUNDS_OF_CUTS = 12
_ROUNDS_OF_RANK_ROWS, _ROUNDS_BELOW_THE_ROOT = 100, 2
_NODES_A_ROUNDING = 8


class Brancher(Generic[E]):
    """The `elements` and `points` are those that matter, with their weights in units."""

    def __init__(
        self,
        record: Record[E],
        local_search: Callable[[], LocalSearch[E]],
        unit: Number,
        elements: Mapping[E, int],
        points: Mapping[Point, int],
        pieces: list[Piece[E]],
        limit: Limit,
    ) -> None:
        self.record, self.P, self.unit, self.limit = record, record.P, unit, limit
        self._local_search = local_search
        self.rows = Rows(self.P, elements, points, pieces, limit)
        self.program, self.X = self.rows.program, self.rows.X
        self.tree: list[Node[E]] = []
        self._ties: list[tuple[int, Integers, Integers]] = []
        self._total = sum(elements.values()) + sum(points.values())
        self._path: list[tuple[int, bool, float, int]] = []  # a column, its case, and its x and the bound before
        self._losses, self._trials = np.zeros((2, len(self.X))), np.zeros((2, len(self.X)))
        self._size = np.array([w / self._total for w in elements.values()]) if not points else np.ones(len(self.X))

    def proofs(self) -> Iterator[Proof[E] | None]:
        """The bound of the root if that is not enough, None at each later branch, and then the whole tree."""
        while True:
            if (leaf := self._impossible()) is None:
                relaxed = self._relax()
                self._learn(relaxed.bound)
                if relaxed.bound >= self._enough() and (j := self._choice(relaxed.x)) is not None:
                    yield None if self.tree else Proof(self.unit, list(self.rows.rules), [self._leaf(relaxed)])
                    self.tree.append(Branch(self.X[j]))
                    self._enter(j, True, relaxed.x[j], relaxed.bound)
                    continue
                leaf = self._leaf(relaxed)
                self._note_tie(relaxed)
            self.tree.append(leaf)
            while self._path and not self._path[-1][1]:
                self.program.fix(self._path.pop()[0], None)
            if not self._path:
                break
            j, _, share, bound = self._path.pop()
            self._enter(j, False, share, bound)
        yield Proof(self.unit, self.rows.rules, self.tree)

    def candidates(self) -> list[E]:
        """The elements that some leaf's bound leaves room for, in a set as good as the record."""
        found: set[E] = set()
        for _, needed, allowed in (tie for tie in self._ties if tie[0] == self._value()):
            local = self._local_search().fill(self.X[j] for j in needed.tolist())
            found.update(e for e in map(self.X.__getitem__, allowed.tolist()) if e in local.members or local.admits(e))
        return [e for e in self.X if e in found]

    def _note_tie(self, relaxed: Relaxed) -> None:
        """If this leaf may hold a set as good as the record: the elements that it must have, and those that it may."""
        if (room := relaxed.bound - self._value()) >= 0:
            rest, fixed = relaxed.rest[: len(self.X)], [j for j, *_ in self._path]
            needed, allowed = rest > room, -rest <= room
            needed[fixed] = allowed[fixed] = [taken for _, taken, *_ in self._path]
            self._ties.append((self._value(), np.flatnonzero(needed), np.flatnonzero(allowed)))

    def _value(self) -> int:
        return self.record.value // self.unit * self.program.divisor

    def _enter(self, j: int, taken: bool, share: float, bound: int) -> None:
        self._path.append((j, taken, share, bound))
        self.program.fix(j, taken)

    def _enough(self) -> int:
        """A case is closed by a bound below this."""
        return (max(self.record.value, self.record.goal) // self.unit + 1) * self.program.divisor

    def _leaf(self, relaxed: Relaxed) -> Leaf:
        used = np.flatnonzero(relaxed.multipliers)
        rules = map(self.rows.rule_of.__getitem__, used.tolist())
        return Leaf(list(zip(rules, relaxed.multipliers[used].tolist(), strict=True)), self.program.divisor)

    def _impossible(self) -> Leaf | None:
        """A leaf for this case, if the element that it has just taken does not fit."""
        if not self._path or not self._path[-1][1]:
            return None
        *rest, e = (self.X[j] for j, taken, *_ in self._path if taken)
        M = self.P.M
        for i in M.memberships(e):
            part = [x for x in rest if i in M.memberships(x)]
            if not M.oracle(i, frozenset([*part, e])):
                basis = circuit(M, i, part, e) if M.oracle(i, frozenset([e])) else []
                return Leaf([(self.rows.note(Rank(i, basis, dict.fromkeys([*basis, e], 1))), self._total)])
        return Leaf([(self.rows.note(AtMostK()), self._total)]) if len(rest) == self.P.k else None

    def _relax(self) -> Relaxed:
        """Solve this case, with more rows while they help, and look for a better solution near what that gives."""
        cuts = 0 if self.tree or self.P.coverage else _ROUNDS_OF_CUTS
        rank_rows = _ROUNDS_BELOW_THE_ROOT if self.tree else _ROUNDS_OF_RANK_ROWS
        before = None
        while (relaxed := self.program.solve(self._enough())).bound >= self._enough():
            is_whole = self._fractions(x := relaxed.x).max() < NEAR
            if (is_whole or len(self.tree) % _NODES_A_ROUNDING == 0) and self._round(x):
                continue
            if (is_whole or rank_rows > 0) and self.rows.add_rank_rows(x):
                rank_rows -= 1
            elif cuts and self._have_helped(before, relaxed.bound) and self.rows.add_rounded_sums(x):
                cuts, before = cuts - 1, relaxed.bound
            else:
                break
        return relaxed

    def _have_helped(self, before: int | None, bound: int) -> bool:
        """Whether the last cuts closed a fair part of the gap. None at all may be only a tie, which more can break."""
        return before is None or not self.program.divisor // 256 < before - bound < (bound - self._enough()) // 16

    def _round(self, x: Floats) -> bool:
        """Whether taking the elements in the order of x gives a new record."""
        share = x[: len(self.X)]
        order = [self.X[j] for j in np.argsort(-share, kind="stable")[: (share > NEAR).sum()].tolist()]
        local = self._local_search().fill(order)
        if (is_better := self.record.offer(local.members)) and self._fractions(x).max() > NEAR:
            self.record.offer(local.polish(self.X, self.limit).members)
        return is_better

    def _fractions(self, x: Floats) -> Floats:
        return np.minimum(x, 1 - x)[: len(self.X)]

    def _learn(self, bound: int) -> None:
        """Note how much the last choice cost the bound, for each part of x that it moved."""
        if self._path:
            j, taken, share, before = self._path[-1]
            loss = min(max(before - bound, 0) / (self._total * self.program.divisor), 1)
            self._losses[int(taken), j] += loss / max(abs(taken - share), 0.01)
            self._trials[int(taken), j] += 1

    def _choice(self, x: Floats) -> int | None:
        """The element whose two cases are expected to lower the bound most. None if all are fixed."""
        share = x[: len(self.X)]
        usual = (self._losses.sum(axis=1) + 1e-9) / ((self._trials * self._size).sum(axis=1) + 1e-9)
        out, taken = (self._losses + np.outer(usual, self._size)) / (self._trials + 1)
        score = out * share if self.P.coverage else np.minimum(out * share, taken * (1 - share))
        score = np.where(self._fractions(x) > NEAR, 1 + score / (score.max() or 1), share / 2)
        score[[j for j, *_ in self._path]] = -1
        return int(score.argmax()) if len(self._path) < len(self.X) else None
