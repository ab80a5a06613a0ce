"""Every path of a deterministic Python function whose inputs are unknowns.

The function learns about the unknowns only by asking questions. Where the axioms and the earlier answers leave a
question open, the path forks, and the function is run again for the other answer. At the end of a path, each goal is
proved for all the values of the unknowns that lead there.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from proofs.evidence import ProofFailure
from proofs.symbolic.solver import Formula, constant, negation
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
    """The end of a path: the clauses of each goal, and whether the algorithm chose to discard an element.

    A domain is vacuous unless the `hypothesis` of the goals can hold on some path with a discard.
    """

    goals: Mapping[str, Sequence[Formula | bool]]
    discarded: bool
    hypothesis: Formula = constant(True)


Program: TypeAlias = Callable[[Path], Leaf]


class Refuted(ProofFailure):
    """A goal is false somewhere on a path."""


def leaves(program: Program) -> Iterator[tuple[int, Leaf]]:
    """Each path, as its facts and its leaf. Every model of the axioms follows exactly one of them."""
    scripts: list[list[int]] = [[]]
    while scripts:
        leaf = program(path := Path(scripts.pop()))
        if path.forks < len(path.script):
            raise ProofFailure("not deterministic: the same answers led to an earlier end")
        scripts += path.untaken
        yield path.facts, leaf


def verify(world: World, program: Program, only: str | None = None) -> dict[str, int]:
    """Prove every goal, or only one, on every path. Returns the counts."""
    judge, paths, discards, is_vacuous = world.whole(), 0, 0, True
    asked: dict[int, Question] = {}  # by id() of the clause, which the question keeps alive

    def follows(clause: Formula | bool, facts: int) -> bool:
        if isinstance(clause, bool):
            return clause
        if id(clause) not in asked:
            asked[id(clause)] = judge.question(clause)
        return judge.rules_out(facts, asked[id(clause)].no)

    for facts, leaf in leaves(program):
        for name in leaf.goals if only is None else [only]:
            if not all(follows(clause, facts) for clause in leaf.goals[name]):
                answers = ", ".join(" ".join(fact.sexpr().split()) for fact in world.statements(facts).values())
                raise Refuted(f"{name!r} is false after the answers {answers}")
        paths, discards = paths + 1, discards + leaf.discarded
        if is_vacuous and leaf.discarded:
            is_vacuous = follows(negation(leaf.hypothesis), facts)
    if is_vacuous:
        raise ProofFailure("vacuous: no path both discards an element and meets the hypothesis")
    return {"leaves": paths, "leaves with a discard": discards}


def refute(world: World, wrong: Program, goal: str) -> None:
    """Fail unless the goal is false for a wrong program."""
    try:
        verify(world, wrong, only=goal)
    except Refuted:
        return
    raise ProofFailure(f"vacuous: {goal!r} holds for a wrong variant too")
