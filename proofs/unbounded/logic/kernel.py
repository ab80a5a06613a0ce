"""The proof kernel: the only code that makes a `Fact`, or says what must be shown for one.

A fact holds for all values of its free variables. It is immutable and cites only facts that exist already, so no cycle
can form. It counts as proved when `verify` returns.
"""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import InitVar, dataclass, field, replace
from typing import TypeAlias
from weakref import WeakKeyDictionary

from proofs.evidence import ProofFailure
from proofs.unbounded.logic.definitions import definition
from proofs.unbounded.logic.language import ATOM, EMPTY, LIST, NIL, SET, append, insert
from proofs.unbounded.logic.sorts import Sealed, check_all, check_name
from proofs.unbounded.logic.terms import (
    BOOL,
    INT,
    Operand,
    Symbol,
    Term,
    Var,
    cast,
    eq,
    exists,
    forall,
    implies,
    letters,
    substitute,
)

_KERNEL = object()
_TITLE = r"[ -.0-\[\]-~]+"  # one line of ASCII without slashes, since it goes into comments and names a file


@dataclass(frozen=True, eq=False)
class Obligation(Sealed):
    """What a solver must show: the named `cited` instances and the `hypotheses` imply the `goal`."""

    name: str
    cited: tuple[tuple[str, Term], ...]
    hypotheses: tuple[Term, ...]
    goal: Term

    def __post_init__(self) -> None:
        check_all(self.cited, tuple)
        check_all(self.hypotheses, Term, Var)
        for name in (self.name, *(name for name, _ in self.cited)):
            check_name(name, _TITLE)
        for formula in (*(formula for _, formula in self.cited), *self.hypotheses, self.goal):
            cast(formula, BOOL)


@dataclass(frozen=True, eq=False)
class Fact(Sealed):
    maker: InitVar[object]
    name: str
    statement: Term = field(repr=False)
    is_axiom: bool = False
    uses: tuple["Fact", ...] = field(default=(), repr=False)
    obligations: tuple[Obligation, ...] = field(default=(), repr=False)

    def __post_init__(self, maker: object) -> None:
        if maker is not _KERNEL:
            raise ProofFailure(f"{self.name} is no axiom, definition or theorem")
        check_name(self.name, _TITLE)
        _MADE[self] = dict(vars(self))

    def __call__(self, **values: Operand) -> "Instance":
        return Instance(self, values)

    def forall(self, *variables: Var) -> "Instance":
        return self().forall(*variables)


_MADE: WeakKeyDictionary[Fact, dict[str, object]] = WeakKeyDictionary()


def _genuine(fact: Fact) -> Fact:
    """The fact, if this module made it and it is still as it was made."""
    if type(fact) is not Fact or _MADE.get(fact) != vars(fact):
        raise ProofFailure("something that the kernel did not make is not a fact")
    return fact


@dataclass(frozen=True)
class Instance(Sealed):
    """A fact with terms for some letters. Other letters mean what they do in the proof, unless they are `general`."""

    fact: Fact | None
    values: Mapping[str, Operand]
    general: tuple[Var, ...] = ()

    def __post_init__(self) -> None:
        check_all(self.general, Var, Term)

    def forall(self, *variables: Var) -> "Instance":
        return replace(self, general=(*self.general, *variables))


def hypothesis(**values: Operand) -> Instance:
    """An instance of the induction hypothesis. The schema decides what that is."""
    return Instance(None, values)


@dataclass(frozen=True)
class Step(Sealed):
    witnesses: tuple[Var, ...]
    formula: Term
    by: tuple[Fact | Instance, ...]

    def __post_init__(self) -> None:
        check_all(self.witnesses, Var, Term)


def have(formula: Term, *by: Fact | Instance) -> Step:
    """Prove a formula, which the rest of the proof may then use."""
    return Step((), formula, by)


def obtain(witnesses: Var | Sequence[Var], formula: Term, *by: Fact | Instance) -> Step:
    """Prove that some values meet a formula, and give them these letters, which must be new."""
    return Step(letters(witnesses), formula, by)


Script: TypeAlias = Sequence[Fact | Instance | Step]
"""The steps in order, and the instances that take them to the goal."""


@dataclass(frozen=True)
class Induction(Sealed):
    """On a list: from `on` to `on` followed by `new`. On a finite set: from `on` to `on` + `new`, for new ∉ on."""

    on: Var
    new: Var
    base: Sequence[Fact | Instance]
    step: Script


@dataclass(frozen=True)
class Descent(Sealed):
    """Strong induction: the statement may be used wherever the integer `measure` is smaller and not negative."""

    measure: Term
    step: Script


def axiom(name: str, statement: Term) -> Fact:
    """An assumption. `verify` accepts it only if it is on the list."""
    return Fact(_KERNEL, name, cast(statement, BOOL), is_axiom=True)


def unfold(symbol: Symbol) -> Fact:
    """The definition of an opaque symbol or of a choice, as a fact about its parameters."""
    kind, equations = definition(symbol)
    if kind not in ("opaque", "choice"):
        raise ProofFailure(f"{symbol.name} has no definition to unfold")
    ((left, right),) = equations
    statement = implies(right, substitute(right, {left: symbol()})) if isinstance(left, Var) else eq(left, right)
    return Fact(_KERNEL, f"definition of {symbol.name}", statement)


def theorem(name: str, *, given: Sequence[Term] = (), then: Term, by: Script | Induction | Descent) -> Fact:
    """The fact that `given` implies `then`, with the obligations that its proof leaves."""
    given = tuple(given)  # read once
    if then in given:
        raise ProofFailure(f"{name} assumes its goal")
    statement = implies(*given, then)
    if type(by) is Induction:
        letters([by.on, by.new])
        if by.on.sort not in (LIST, SET) or by.new.sort != ATOM or by.new in statement.free:
            raise ProofFailure(f"{name}: induction is on a list or a set, and adds a new atom")
        is_list = by.on.sort == LIST
        first, following = (NIL, append(by.on, by.new)) if is_list else (EMPTY, insert(by.on, by.new))
        proof = _Proof(statement)
        proof.show(f"{name}.base", [], substitute(statement, {by.on: first}), by.base)
        *context, goal = (substitute(formula, {by.on: following}) for formula in (*given, then))
        proof.induction = by
        proof.run(f"{name}.step", context if is_list else [~by.on.has(by.new), *context], goal, by.step)
    elif type(by) is Descent:
        proof = _Proof(statement, by)
        proof.run(name, list(given), then, by.step)
    elif isinstance(by, Sequence):
        proof = _Proof(statement)
        proof.run(name, list(given), then, by)
    else:
        raise ProofFailure(f"{name} has no proof")
    return Fact(_KERNEL, name, statement, uses=tuple(proof.uses), obligations=tuple(proof.obligations))


@dataclass
class _Proof:
    statement: Term
    induction: Induction | Descent | None = None
    uses: list[Fact] = field(default_factory=list)
    obligations: list[Obligation] = field(default_factory=list)

    @property
    def fixed(self) -> set[Var]:
        """The letters on whose present values the induction hypothesis depends."""
        if isinstance(self.induction, Descent):
            return set(cast(self.induction.measure, INT).free)
        return {self.induction.on} if self.induction else set()

    def run(self, name: str, context: list[Term], goal: Term, script: Script) -> None:
        for number, step in enumerate((step for step in script if type(step) is Step), start=1):
            if self.fixed.union(*(formula.free for formula in (*context, goal))).intersection(step.witnesses):
                raise ProofFailure(f"{name}: the witness of step {number} needs a new letter")
            self.show(f"{name}.{number}", context, exists(step.witnesses, step.formula), step.by)
            context = [*context, step.formula]
        self.show(name, context, goal, [item for item in script if not isinstance(item, Step)])

    def show(self, name: str, context: Sequence[Term], goal: Term, by: Sequence[Fact | Instance]) -> None:
        cited = tuple(self.cite(name, item() if isinstance(item, Fact) else item) for item in by)
        self.obligations.append(Obligation(name, cited, tuple(context), goal))

    def cite(self, name: str, instance: Instance) -> tuple[str, Term]:
        if type(instance) is not Instance:
            raise ProofFailure(f"{name} cites something that is not a fact")
        if (fact := instance.fact) is not None:
            self.uses.append(_genuine(fact))
            return fact.name, forall(
                instance.general, substitute(fact.statement, _values(name, fact.statement, instance))
            )
        values = _values(name, self.statement, instance)
        formula = substitute(self.statement, values)
        if self.induction is None or self.fixed.intersection(instance.general):
            raise ProofFailure(f"{name} assumes its goal")
        if isinstance(self.induction, Descent):
            measure = cast(self.induction.measure, INT)
            smaller = substitute(measure, values)
            formula = implies(smaller >= 0, smaller < measure, formula)
        elif self.induction.on in values:
            raise ProofFailure(f"{name} assumes its goal")
        return "induction hypothesis", forall(instance.general, formula)


def _values(name: str, statement: Term, instance: Instance) -> dict[Var, Term]:
    free = {v.name: v for v in statement.free}
    if unknown := set(instance.values) - set(free):
        raise ProofFailure(f"{name} cites a fact that has no letter {min(unknown)}")
    return {free[letter]: cast(value, free[letter].sort) for letter, value in instance.values.items()}


def closure(facts: Sequence[Fact]) -> Iterator[Fact]:
    """These facts and all that they rest on, each once, and after those that it uses."""
    seen: set[Fact] = set()

    def visit(some: Sequence[Fact]) -> Iterator[Fact]:
        for fact in some:
            if _genuine(fact) not in seen:
                seen.add(fact)
                yield from visit(fact.uses)
                yield fact

    return visit(facts)


def verify(facts: Sequence[Fact], axioms: Collection[Fact], discharge: Callable[[Obligation], None]) -> int:
    """Discharge all that these facts rest on, or raise. Returns the number of obligations."""
    needed = list(closure(facts))
    if unlisted := [fact.name for fact in needed if fact.is_axiom and fact not in axioms]:
        raise ProofFailure(f"{unlisted[0]} is neither proved nor a listed axiom")
    obligations = [obligation for fact in needed for obligation in fact.obligations]
    for obligation in obligations:
        discharge(obligation)
    return len(obligations)
