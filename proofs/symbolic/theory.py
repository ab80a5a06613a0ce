"""Unknowns, the axioms that bind them, and a memory of what Z3 has said about them.

Each statement has one bit, and a set of statements is an integer.
"""

from collections import defaultdict
from typing import NamedTuple

from proofs.symbolic.solver import Formula, Solver, negation


class World:
    """All the statements that are made in a domain."""

    def __init__(self) -> None:
        self._statements: list[Formula] = []

    def part(self, axioms: Formula) -> "Theory":
        """Add axioms on unknowns of their own. Questions about those are put to these axioms alone, which is fast."""
        return Theory(self, axioms)

    def question(self, formula: Formula) -> tuple[int, int]:
        """The bits of a formula and of its negation."""
        self._statements += [formula, negation(formula)]
        return 1 << len(self._statements) - 2, 1 << len(self._statements) - 1

    def statements(self, bits: int) -> dict[int, Formula]:
        found = {}
        while bits:
            bits ^= (bit := bits & -bits)
            found[bit] = self._statements[bit.bit_length() - 1]
        return found


class Question(NamedTuple):
    theory: "Theory"
    yes: int
    no: int


class Theory:
    """Some of a world's axioms. Only an `unsat` from Z3 ever rules a statement out."""

    def __init__(self, world: World, axioms: Formula) -> None:
        self._world, self._solver = world, Solver(axioms)
        self._conflicts: defaultdict[int, list[int]] = defaultdict(list)  # sets of facts that rule a statement out
        self._verdicts: dict[tuple[int, int], bool | None] = {}

    def question(self, formula: Formula) -> Question:
        return Question(self, *self._world.question(formula))

    def verdict(self, facts: int, question: Question) -> bool | None:
        """The answer that some consistent facts force, or None if they leave it open."""
        key = facts, question.yes
        if key not in self._verdicts:
            self._verdicts[key] = self._verdict(facts, question)
        return self._verdicts[key]

    def _verdict(self, facts: int, question: Question) -> bool | None:
        for is_conflict in (self._recalls_conflict, self._finds_conflict):
            if is_conflict(facts, question.no):
                return True
            if is_conflict(facts, question.yes):
                return False
        return None

    def _recalls_conflict(self, facts: int, statement: int) -> bool:
        return any(facts & conflict == conflict for conflict in reversed(self._conflicts[statement]))

    def _finds_conflict(self, facts: int, statement: int) -> bool:
        statements = self._world.statements(facts | statement)
        positions = self._solver.conflict(list(statements.values()))
        if positions is not None:
            bits = list(statements)
            self._conflicts[statement].append(sum({bits[j] for j in positions} - {statement}))
        return positions is not None
