"""The solvers find the counterexamples to errata 1 and 2, and none once the text is repaired.

They are told only the size. The matroid, its ground set, the weights and, for erratum 1, the set R are unknowns.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from operator import add

from matchoid.model.elements import subsets
from proofs.unbounded.logic import solvers
from proofs.unbounded.logic.kernel import Obligation
from proofs.unbounded.logic.smtlib import script
from proofs.unbounded.logic.terms import BOOL, INT, TRUE, Term, Var, all_of, any_of, implies, term

DOMAIN = "one matroid on part of 3 elements, k = 2"
X = range(3)
SETS = [frozenset(S) for S in subsets(X)]
SMALL = [S for S in SETS if len(S) <= 2]

w = {e: Var(f"weight_{e}", INT) for e in X}
in_matroid = {e: Var(f"in_matroid_{e}", BOOL) for e in X}
independent = {S: Var("_".join(["independent", *map(str, sorted(S))]), BOOL) for S in SETS}

SETTING = (
    *(w[e] >= 0 for e in X),
    independent[frozenset()],
    *(implies(independent[B], independent[A]) for A in SETS for B in SETS if A < B),
    *(
        implies(independent[A], independent[B], any_of(*(independent[A | {e}] for e in sorted(B - A))))
        for A in SETS
        for B in SETS
        if len(A) < len(B)
    ),
)


def feasible(S: Iterable[int]) -> Term:
    return all_of(*(implies(*(in_matroid[e] for e in sorted(A)), independent[A]) for A in SETS if A <= set(S)))


def weight(S: Iterable[int]) -> Term:
    return reduce(add, (w[e] for e in sorted(S)), term(0))


def holds_an_optimum(R: Mapping[int, Term]) -> Term:
    def matches(O: frozenset[int]) -> Term:
        return any_of(*(all_of(*(R[e] for e in sorted(S)), feasible(S), weight(S) >= weight(O)) for S in SMALL))

    return all_of(*(implies(feasible(O), matches(O)) for O in SMALL))


def by_definition_3_1(repaired: bool) -> tuple[list[Term], Term]:
    """Any representative set holds an optimum."""
    R = {e: Var(f"in_R_{e}", BOOL) for e in X}

    def has_exchange(B: frozenset[int], b: int) -> Term:
        allowed = (e for e in X if not repaired or e not in B - {b})
        return any_of(*(all_of(R[e], w[e] >= w[b], feasible(B - {b} | {e})) for e in allowed))

    return [implies(feasible(B), has_exchange(B, b)) for B in SMALL for b in sorted(B)], holds_an_optimum(R)


def by_guess(repaired: bool) -> tuple[list[Term], Term]:
    """RepSet holds an optimum. Guess has the root and at most one child, which as printed needs a matroid."""

    def picks(Y: Mapping[int, Term]) -> dict[int, Term]:
        return {e: all_of(Y[e], *(implies(Y[a], w[e] > w[a] if a < e else w[e] >= w[a]) for a in X)) for e in X}

    first = picks({e: feasible({e}) for e in X})
    branches = {e: all_of(first[e], TRUE if repaired else in_matroid[e]) for e in X}
    second = picks({a: any_of(*(all_of(branches[e], feasible({a, e})) for e in X if e != a)) for a in X})
    return [], holds_an_optimum({e: any_of(first[e], second[e]) for e in X})


def _check(name: str, statement: Callable[[bool], tuple[list[Term], Term]]) -> None:
    def obligation(version: str) -> Obligation:
        hypotheses, goal = statement(version == "repaired")
        return Obligation(f"{name}.{version}", (), (*SETTING, *hypotheses), goal)

    solvers.expect("sat", obligation("printed"))
    solvers.expect("unsat", obligation("repaired"))
    solvers.export(f"{name}.counterexample", solvers.ask_cvc5(script(obligation("printed")) + "(get-model)"))


def check_erratum_1() -> None:
    _check("erratum_1", by_definition_3_1)


def check_erratum_2() -> None:
    _check("erratum_2", by_guess)
