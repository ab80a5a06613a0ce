"""Branch and bound on linear relaxations, which writes its tree down as a proof."""

from collections.abc import Iterator, Mapping
from typing import Generic

import numpy as np

from matchoid.certificates.proof import AtMostK, Branch, Leaf, Node, Proof, Rank
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.numbers import Number
from matchoid.solve.limit import Limit
from matchoid.solve.search.heuristics import Draft
from matchoid.solve.search.pieces import Piece, circuit
from matchoid.solve.search.program import NEAR, Floats, Relaxed
from matchoid.solve.search.record import Record
from matchoid.solve.search.relaxed_rows import Rows

ROUNDS = 12
NODE_ROUNDS = 0
EVERY = 8
MODE = 3


class Brancher(Generic[E]):
    """The `elements` and `points` are those that matter, with their weights in units."""

    def __init__(
        self,
        record: Record[E],
        unit: Number,
        elements: Mapping[E, int],
        points: Mapping[Point, int],
        pieces: list[Piece[E]],
        limit: Limit,
    ) -> None:
        self.record, self.P, self.unit, self.limit = record, record.P, unit, limit
        self.rows = Rows(self.P, elements, points, pieces, limit)
        self.program, self.X = self.rows.program, self.rows.X
        self.tree: list[Node[E]] = []
        self._root: Relaxed | None = None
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
                self._root = relaxed if not self.tree else self._root
                if relaxed.bound >= self._enough() and (j := self._choice(relaxed.x)) is not None:
                    yield None if self.tree else Proof(self.unit, list(self.rows.rules), [self._leaf(relaxed)])
                    self.tree.append(Branch(self.X[j]))
                    self._enter(j, True, relaxed.x[j], relaxed.bound)
                    continue
                leaf = self._leaf(relaxed)
            self.tree.append(leaf)
            while self._path and not self._path[-1][1]:
                self.program.fix(self._path.pop()[0], None)
            if not self._path:
                break
            j, _, share, bound = self._path.pop()
            self._enter(j, False, share, bound)
        yield Proof(self.unit, self.rows.rules, self.tree)

    def candidates(self) -> list[E]:
        """The elements that the root's bound leaves room for in a set as good as the record."""
        if self._root is None:
            return self.X
        room = self._root.bound - self.record.value // self.unit * self.program.divisor
        return [e for e, rest in zip(self.X, self._root.rest.tolist(), strict=False) if -rest <= room]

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
        rounds = 0
        while (relaxed := self.program.solve(self._enough())).bound >= self._enough():
            x, rounds = relaxed.x, rounds + 1
            is_whole = self._fractions(x).max() < NEAR
            if is_whole or not self.tree or len(self.tree) % EVERY == 0:
                before = self.record.value
                self._round(x)
                if relaxed.bound < self._enough():
                    break
                if self.record.value > before and is_whole:
                    continue
            if (is_whole or rounds <= (2 if self.tree else 100)) and self.rows.add_rank_rows(x):
                continue
            if self.P.coverage or rounds > (NODE_ROUNDS if self.tree else ROUNDS) or not self.rows.add_rounded_sums(x):
                break
        return relaxed

    def _round(self, x: Floats) -> None:
        share = x[: len(self.X)]
        order = [self.X[j] for j in np.argsort(-share, kind="stable")[: (share > NEAR).sum()].tolist()]
        draft = Draft(self.P).fill(order)
        if self.record.offer(draft.members) and self._fractions(x).max() > NEAR:
            self.record.offer(draft.polish(self.X, self.limit).members)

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
        if MODE == 0:
            score = out * share * taken * (1 - share)
        if MODE == 1:
            score = share * (1 - share) * self._size
        if MODE == 2:
            score = share * self._size
        if MODE == 3:
            score = share * out
        if MODE == 4:
            score = np.minimum(share * out, taken * (1 - share))
        score = np.where(self._fractions(x) > NEAR, 1 + score / (score.max() or 1), share / 2)
        score[[j for j, *_ in self._path]] = -1
        return int(score.argmax()) if len(self._path) < len(self.X) else None
