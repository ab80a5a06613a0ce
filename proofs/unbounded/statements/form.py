"""What a statement and a claim are. The string below a definition or a statement is its wording on the page."""

from collections.abc import Sequence
from typing import NamedTuple

from proofs.unbounded.logic.terms import Term, implies


class Statement(NamedTuple):
    """For all values of its letters, `given` implies `then`."""

    name: str
    then: Term
    given: Sequence[Term] = ()

    @property
    def formula(self) -> Term:
        return implies(*self.given, self.then)


class Claim(NamedTuple):
    """An entry of spec/claims.md. `caveat` says what is a definition or a hypothesis, and so not proved.

    A claim is not `whole` if its statements leave out a part of that entry.
    """

    statements: Sequence[Statement]
    caveat: str = ""
    whole: bool = True
