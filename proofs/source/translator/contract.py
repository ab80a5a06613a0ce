"""What is to be proved of one function."""

from dataclasses import dataclass, field

from proofs.source.guide import Guide
from proofs.source.translator.values import Heap, Value, free
from proofs.unbounded.logic.terms import Term, Var


@dataclass(frozen=True)
class Contract:
    """For all values of the letters that meet `given`: the function, called with `args` and its own defaults for the
    rest, ends without an exception and `returns` this. It turns the heap `before` into `after`, or else is pure.
    """

    function: str
    args: tuple[Value, ...]
    returns: Value
    given: tuple[Term, ...] = ()
    before: Heap | None = None
    after: Heap | None = None
    guide: Guide = field(default_factory=Guide)


def letters_of(contract: Contract) -> tuple[Var, ...]:
    parts = (contract.args, contract.returns, contract.given, contract.before, contract.after)
    return tuple(sorted(free(parts), key=lambda v: v.name))
