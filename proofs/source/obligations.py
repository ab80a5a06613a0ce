"""From the goals of a translation to facts of the kernel. Whatever this cites, the kernel checks."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

import z3  # type: ignore[import-untyped]

from proofs.evidence import ProofFailure
from proofs.source.lemmas.guess import size_tells_emptiness
from proofs.source.translator.calls import Translator
from proofs.source.translator.contract import Contract
from proofs.unbounded.logic.definitions import definition
from proofs.unbounded.logic.kernel import Fact, Instance, Step, have, theorem
from proofs.unbounded.logic.language import ATOM, SET
from proofs.unbounded.logic.smtlib import script
from proofs.unbounded.logic.terms import FALSE, TRUE, Symbol, Term, eq, forall
from proofs.unbounded.statements.axioms import card
from proofs.unbounded.theory.sets import same


def facts(run: Translator) -> Iterator[tuple[str, Fact]]:
    """For each goal, what it is about and a fact that is still to be verified."""
    name = run.contract.function.partition(":")[2]
    for number, goal in enumerate(dict.fromkeys(run.goals), start=1):
        made = _made(run, [*goal.known, goal.formula])
        given = [*(run.facts[symbol] for symbol in made if run.facts[symbol] != TRUE), *goal.known]
        by = [*_identities(run, made), *run.guide.by, *_equal_sets(run, made), *_sizes([*given, goal.formula])]
        yield goal.about, theorem(f"source.{name}.{number}", given=given, then=goal.formula, by=by)


def _made(run: Translator, formulas: Iterable[Term]) -> list[Symbol]:
    """The symbols of the run on which these formulas depend."""
    found: dict[Symbol, None] = {}
    for formula in (pending := list(formulas)):
        for t in formula.subterms():
            if isinstance(t.head, Symbol) and t.head in run.facts and t.head not in found:
                found[t.head] = None
                pending += [run.facts[t.head], definition(t.head).equations[0][1]]
    return list(found)


def _equal_sets(run: Translator, made: Sequence[Symbol]) -> Iterator[Instance]:
    """A set that the code builds is one of the guide's if it has the same members."""
    for symbol in (symbol for symbol in made if symbol.sort == SET):
        for other in run.guide.sets:
            if set(other.free) <= {*symbol.params, *run.start.scope}:
                yield same(symbol(), other).forall(*(v for v in symbol.params if v not in run.start.scope))


def _identities(run: Translator, made: Sequence[Symbol]) -> Iterator[Step]:
    """Show first, and in the order of the code, what its sets and choices are."""
    for symbol, other in product((symbol for symbol in run.facts if symbol in made), run.guide.built):
        if symbol.sort == other.sort:
            general = [v for v in symbol.params if v not in run.start.scope and v.sort == ATOM]
            cited = [same(symbol(), other).forall(*general)] if other.sort == SET else []
            yield have(forall(general, eq(symbol(), other)), *run.guide.by, *cited)


def _sizes(formulas: Sequence[Term]) -> Iterator[Instance]:
    """So that the code may ask for a length where it could ask for emptiness."""
    letters = {v for formula in formulas for v in formula.free}
    for counted in dict.fromkeys(t.args[0] for formula in formulas for t in formula.subterms() if t.head is card):
        yield size_tells_emptiness(A=counted).forall(*(v for v in counted.free if v not in letters))


def check_consistent(contract: Contract) -> None:
    """A contract that no call can meet would be proved of any code. This finds the plain cases."""
    (absurd,) = theorem("absurd", given=contract.given, then=FALSE, by=contract.guide.by).obligations
    solver = z3.SimpleSolver(ctx=z3.Context())
    solver.set("rlimit", 30_000)
    solver.from_string(script(absurd))
    if solver.check() == z3.unsat:
        raise ProofFailure(f"{contract.function}: no call meets its contract")
