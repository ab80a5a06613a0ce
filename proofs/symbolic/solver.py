"""Z3, behind typed names. A query has a resource limit and no time limit, and `unknown` is a failure."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, TypeAlias

import z3  # type: ignore[import-untyped]

from proofs.evidence import ProofFailure

Formula: TypeAlias = Any
Term: TypeAlias = Any

RESOURCE_LIMIT = 2_000_000_000
"""Z3's `rlimit` for one query. It counts solver steps, so the speed of the machine has no effect."""

boolean, real, constant = z3.Bool, z3.Real, z3.BoolVal


def all_of(formulas: Iterable[Formula]) -> Formula:
    return _join(z3.Z3_mk_and, list(formulas) or [constant(True)])


def any_of(formulas: Iterable[Formula]) -> Formula:
    return _join(z3.Z3_mk_or, list(formulas) or [constant(False)])


def _join(connective: Any, formulas: list[Formula]) -> Formula:
    """`z3.And` or `z3.Or` without their coercions, which cost more than the solving does."""
    return z3.BoolRef(connective(z3.main_ctx().ref(), len(formulas), _array(formulas)))


def _array(formulas: Sequence[Formula]) -> Any:
    return (z3.Ast * len(formulas))(*(formula.ast for formula in formulas))


@cache
def negation(formula: Formula) -> Formula:
    return z3.Not(formula)


def implies(premises: Iterable[Formula], alternatives: Iterable[Formula]) -> Formula:
    """If all the premises hold, then some alternative does."""
    return any_of([*map(negation, premises), *alternatives])


def total(terms: Iterable[Term]) -> Term:
    return z3.Sum([z3.IntVal(0), *terms])


class Solver:
    """Some axioms, to be asked about again and again."""

    def __init__(self, axioms: Formula) -> None:
        self._solver = z3.SimpleSolver()
        self._solver.set(rlimit=RESOURCE_LIMIT)
        self._solver.add(axioms)

    def conflict(self, facts: Sequence[Formula]) -> list[int] | None:
        """The positions of some facts that together contradict the axioms, or None if all can hold at once."""
        context, solver = z3.main_ctx().ref(), self._solver.solver
        answer = z3.Z3_solver_check_assumptions(context, solver, len(facts), _array(facts))
        if answer == z3.Z3_L_TRUE:
            return None
        if answer != z3.Z3_L_FALSE:
            raise ProofFailure(f"Z3 answered unknown: {self._solver.reason_unknown()}")
        core = self._solver.unsat_core()
        position = {fact.ast.value: j for j, fact in enumerate(facts)}  # equal formulas are one object inside Z3
        return [position[z3.Z3_ast_vector_get(context, core.vector, j).value] for j in range(len(core))]
