"""The claims by id, and contracts that stay on under `python -O`."""

from collections.abc import Callable
from functools import wraps
from inspect import signature
from typing import Any, TypeVar, cast

import icontract

from matchoid.claims.arguments import adapted
from matchoid.claims.estimates import nothing
from matchoid.claims.size import require_small

F = TypeVar("F", bound=Callable[..., Any])

CLAIMS: dict[str, Callable[..., Any]] = {}


class _FalseClause(icontract.ViolationError):
    """`clause` is the text of the contract, and `claim` the id of the claim that has it."""

    def __init__(self, clause: str, claim: str = "") -> None:
        super().__init__(clause)
        self.clause, self.claim = clause, claim


class HypothesisError(_FalseClause):
    """A claim was applied to something that its statement does not cover."""

    def __str__(self) -> str:
        return f"{self.claim} does not apply, as this hypothesis is false: {self.clause}"


class ConclusionError(_FalseClause):
    """The hypotheses held and a conclusion did not. So an algorithm is wrong, or an oracle is no matroid."""

    def __str__(self) -> str:
        return f"{self.claim} fails, as this conclusion is false: {self.clause}"


def require(condition: Callable[..., object], clause: str) -> Callable[[F], F]:
    return icontract.require(condition, clause, enabled=True, error=lambda: HypothesisError(clause))


def ensure(condition: Callable[..., object], clause: str) -> Callable[[F], F]:
    def failure(result: object) -> ConclusionError:
        error = ConclusionError(clause)
        error.add_note(f"The proof had found {result!r:.500}")
        return error

    return icontract.ensure(condition, clause, enabled=True, error=failure)


def claim(name: str, steps: Callable[..., int] = nothing) -> Callable[[F], F]:
    """Register a function under the id that the spec, the proofs and failure messages use.

    `steps` estimates its work from the arguments that it names.
    """

    def register(function: F) -> F:
        shape, sizes = signature(function), list(signature(steps).parameters)

        @wraps(function)
        def checked(*arguments: Any, **keywords: Any) -> Any:
            (bound := shape.bind(*arguments, **keywords)).apply_defaults()
            given = adapted(shape.parameters, bound.arguments)
            require_small(steps(*map(given.__getitem__, sizes)), name)
            try:
                return function(**given)
            except _FalseClause as error:
                if error.claim and isinstance(error, HypothesisError):  # the proof is at fault, and not the caller
                    raise ConclusionError(f"its proof can use {error.claim}, since {error.clause}", name) from None
                if error.claim:
                    error.add_note(f"The proof of {name} rests on it.")
                error.claim = error.claim or name
                raise

        CLAIMS[name] = checked
        return cast("F", checked)

    return register


def implies(premise: bool, conclusion: bool) -> bool:
    return not premise or conclusion
