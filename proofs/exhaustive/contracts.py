"""A claim's own hypotheses, body and conclusions, called directly. icontract's wrapper costs more than most of them."""

from collections.abc import Callable
from inspect import signature, unwrap
from typing import Any

from matchoid.claims import CLAIMS
from proofs.evidence import ProofFailure

Condition = tuple[Callable[..., object], list[int], str]
"""A predicate, the positions of its arguments, and its text."""


class Refuted(ProofFailure):
    """The hypotheses held, the body returned, and a conclusion was false."""


class Contracts:
    def __init__(self, claim: str) -> None:
        function: Any = CLAIMS[claim]
        self.claim, self.body = claim, unwrap(function)
        names = [*signature(self.body).parameters, "result"]

        def bind(contract: Any) -> Condition:
            return contract.condition, [names.index(name) for name in contract.condition_args], contract.description

        self.hypotheses = [bind(contract) for group in function.__preconditions__ for contract in group]
        self.conclusions = [bind(contract) for contract in function.__postconditions__]

    def applies_to(self, arguments: tuple[Any, ...]) -> bool:
        return first_false(self.hypotheses, arguments) is None

    def conclude(self, arguments: tuple[Any, ...]) -> Any:
        """The witness, which has met every conclusion."""
        result = self.body(*arguments)
        if (text := first_false(self.conclusions, (*arguments, result))) is not None:
            raise Refuted(f"{self.claim}: {text}: false for {arguments} with the result {result}")
        return result

    def __call__(self, *arguments: Any) -> Any:
        """The claim function, for one claim's use of another."""
        if (text := first_false(self.hypotheses, arguments)) is not None:
            raise ProofFailure(f"{self.claim} is used where this fails: {text}")
        return self.conclude(arguments)


def first_false(conditions: list[Condition], values: tuple[Any, ...]) -> str | None:
    for predicate, positions, text in conditions:
        if not predicate(*map(values.__getitem__, positions)):
            return str(text)
    return None
