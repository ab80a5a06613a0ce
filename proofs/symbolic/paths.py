"""Every path of a deterministic Python function whose inputs are unknowns.

The function learns about the unknowns only by asking questions. Where the axioms and the earlier answers leave a
question open, the path forks, and the function is run again for the other answer.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from proofs.evidence import ProofFailure
from proofs.symbolic.theory import Question, Theory, World


class Path:
    """One run. At its forks it follows a script, and beyond the script it answers yes."""

    def __init__(self, script: list[int]) -> None:
        self.script, self.forks = script, 0
        self.untaken: list[list[int]] = []
        self._facts: dict[Theory, int] = {}
        self._answers: dict[int, bool] = {}

    def decide(self, question: Question) -> bool:
        if (answer := self._answers.get(question.yes)) is None:
            answer = question.theory.verdict(self._facts.get(question.theory, 0), question)
            answer = self._answers[question.yes] = self._fork(question) if answer is None else answer
        return answer

    @property
    def facts(self) -> int:
        """The answers given at forks. All the other answers follow from them."""
        return sum(self._facts.values())

    def _fork(self, question: Question) -> bool:
        if self.forks == len(self.script):
            self.untaken.append([*self.script, question.no])
            self.script.append(question.yes)
        choice = self.script[self.forks]
        if choice not in (question.yes, question.no):
            raise ProofFailure("not deterministic: the same answers led to another question")
        self.forks += 1
        self._facts[question.theory] = self._facts.get(question.theory, 0) | choice
        return choice == question.yes


class Leaf(NamedTuple):
    """The end of a path: whether the goal holds there, and whether the algorithm chose to discard an element."""

    holds: bool
    discarded: bool


Program: TypeAlias = Callable[[Path], Leaf]


class Refuted(ProofFailure):
    """The goal is false on a path."""


def leaves(program: Program) -> Iterator[tuple[int, Leaf]]:
    """Each path, as its facts and its leaf. Every model of the axioms follows exactly one of them."""
    scripts: list[list[int]] = [[]]
    while scripts:
        leaf = program(path := Path(scripts.pop()))
        if path.forks < len(path.script):
            raise ProofFailure("not deterministic: the same answers led to an earlier end")
        scripts += path.untaken
        yield path.facts, leaf


def verify(world: World, program: Program) -> dict[str, int]:
    """The goal must hold on every path. Returns the counts."""
    paths = discards = 0
    for facts, leaf in leaves(program):
        if not leaf.holds:
            answers = ", ".join(" ".join(fact.sexpr().split()) for fact in world.statements(facts).values())
            raise Refuted(f"the goal is false after the answers {answers}")
        paths, discards = paths + 1, discards + leaf.discarded
    if not discards:
        raise ProofFailure("vacuous: no path discards an element")
    return {"leaves": paths, "leaves with a discard": discards}


def refute(world: World, wrong: Program) -> None:
    """Fail unless the goal is false for a wrong program."""
    try:
        verify(world, wrong)
    except Refuted:
        return
    raise ProofFailure("vacuous: the goal holds for a wrong variant too")
