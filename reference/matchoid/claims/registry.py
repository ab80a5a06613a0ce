"""The claims by id, and contracts that stay on under `python -O`."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

import icontract

F = TypeVar("F", bound=Callable[..., Any])

CLAIMS: dict[str, Callable[..., Any]] = {}


class HypothesisError(icontract.ViolationError):
    """A claim was applied to something that its statement does not cover."""


require = partial(icontract.require, enabled=True, error=HypothesisError)
ensure = partial(icontract.ensure, enabled=True)


def claim(name: str) -> Callable[[F], F]:
    """Register a function under the id that the spec, the proofs and failure messages use."""

    def register(function: F) -> F:
        CLAIMS[name] = function
        return function

    return register


def implies(premise: bool, conclusion: bool) -> bool:
    return not premise or conclusion
