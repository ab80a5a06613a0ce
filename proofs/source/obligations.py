"""From the goals of a translation to facts of the kernel. Whatever this cites, the kernel checks."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import product

import z3  # type: ignore[import-untyped]

from proofs.evidence import ProofFailure
from proofs.source.guide import plain
from proofs.source.lemmas.guess import size_tells_emptiness
from proofs.source.translator.calls import Contract, Translator
from proofs.source.translator.run import Goal
from proofs.unbounded.logic.definitions import definition
from proofs.unbounded.logic.kernel import Fact, Instance, theorem
from proofs.unbounded.logic.language import ATOM, SET
from proofs.unbounded.logic.smtlib import script
from proofs.unbounded.logic.terms import FALSE, Symbol, Term, Var, all_of, eq, implies, substitute, term
from proofs.unbounded.statements.axioms import arrival, card
from proofs.unbounded.statements.basics import best
from proofs.unbounded.theory.sets import best_is_best, same

_RIVAL = Var("rival", ATOM)


def facts(run: Translator) -> Iterator[tuple[str, Fact]]:
    """For each goal, what it is about and a fact that is still to be verified."""
    name = run.contract.function.partition(":")[2]
    for number, goal in enumerate(dict.fromkeys(run.goals), start=1):
        by = list({(i.fact, *i.values.items(), i.general): i for i in _citations(run, goal)}.values())
        yield goal.about, theorem(f"source.{name}.{number}", given=goal.known, then=goal.formula, by=by)


def _citations(run: Translator, goal: Goal) -> Iterator[Instance]:
    formulas = [*goal.known, goal.formula]
    terms, free = _terms(run, formulas), {v for formula in formulas for v in formula.free}
    meanings: dict[Var, list[Term]] = defaultdict(list)  # a guide's letter is an index, or an item that was chosen
    for v in goal.scope:
        meanings[plain(v)].append(v)
    for t in terms:
        bound = [v for v in t.free if v not in free]
        if t.head is card:  # so that the code may ask for a length where it could ask for emptiness
            yield size_tells_emptiness(A=t.args[0]).forall(*bound)
        if t.head is best:
            yield _is_best(t).forall(_RIVAL, *bound)
            if t.args[1].head in run.tables and not bound:
                meanings[plain(_key(t.args[1]))].append(t)
    for hint in run.guide.by:
        yield from _instances(hint() if isinstance(hint, Fact) else hint, meanings)
    for t, other in product(terms, run.guide.sets):
        if t.head in run.tables and t.sort == SET:
            bound = [v for v in t.free if v not in free]
            for same_set in _instances(same(other, other), meanings | {plain(v): [v] for v in bound}):
                yield same(t, term(same_set.values["A"])).forall(*bound)


@cache
def _is_best(chosen: Term) -> Fact:
    """What is known of a choice, with its tables written out, since a solver does not look into them by itself."""
    w, A = chosen.args
    other = _RIVAL
    wins = all_of(
        _entry(w, other) <= _entry(w, chosen),
        implies(eq(_entry(w, other), _entry(w, chosen)), arrival(chosen) <= arrival(other)),
    )
    return theorem(
        "source.choice",
        given=[_entry(A, other)],
        then=all_of(_entry(A, chosen), wins),
        by=[best_is_best(w=w, A=A, x=other)],
    )


def _entry(table: Term, key: Term) -> Term:
    if not isinstance(table.head, Symbol) or not table.head.name.startswith("table_"):
        return table[key]
    terms = dict(zip((*table.head.params, _key(table)), (*table.args, key), strict=True))
    return substitute(definition(table.head).equations[0][1], terms)


def _key(table: Term) -> Var:
    assert isinstance(table.head, Symbol)
    (key,) = definition(table.head).equations[0][0].args[1].free
    return key


def _terms(run: Translator, formulas: Iterable[Term]) -> list[Term]:
    """The subterms of these formulas, and of what the tables in them stand for."""
    found: dict[Term, None] = {}
    for formula in (pending := list(formulas)):
        for t in formula.subterms():
            if t not in found and isinstance(t.head, Symbol) and t.head in run.tables:
                pending.append(_entry(t, _key(t)))
            found[t] = None
    return list(found)


def _instances(hint: Instance, meanings: dict[Var, list[Term]]) -> Iterator[Instance]:
    """The hint, for each way to read its letters."""
    assert hint.fact is not None
    values = {v.name: term(hint.values.get(v.name, v)) for v in hint.fact.statement.free}
    own: Sequence[Var] = list(
        dict.fromkeys(v for t in values.values() for v in t.free if meanings.get(v) and v not in hint.general)
    )
    for reading in product(*(meanings[v] for v in own)):
        terms = dict(zip(own, reading, strict=True))
        yield hint.fact(**{name: substitute(t, terms) for name, t in values.items()}).forall(*hint.general)


def check_consistent(contract: Contract) -> None:
    """A contract that no call can meet would be proved of any code. This finds the plain cases."""
    (absurd,) = theorem("absurd", given=contract.given, then=FALSE, by=contract.guide.by).obligations
    solver = z3.SimpleSolver(ctx=z3.Context())
    solver.set("rlimit", 30_000)
    solver.from_string(script(absurd))
    if solver.check() == z3.unsat:
        raise ProofFailure(f"{contract.function}: no call meets its contract")
