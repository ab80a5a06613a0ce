"""What is to be proved of one function."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from proofs.source.translator.values import Table, Value, free
from proofs.unbounded.logic.kernel import Fact, Instance
from proofs.unbounded.logic.terms import TRUE, Term, Var

Citations: TypeAlias = Sequence[Fact | Instance]
Heap: TypeAlias = dict[tuple[type, str], Table]
"""For each class and attribute, a dict from the keys of the objects that have it to its value."""


class Invariant(NamedTuple):
    """The heap, and a formula that `holds`, when a loop has been through the indices in the table `done`."""

    done: Var
    heap: Heap
    holds: Term = TRUE


class Tree(NamedTuple):
    """The calls of a recursive generator, each with a `name`. The `root` is called first, and each call that is `made`
    makes the calls that `children` names. It gets `args`, and finds and leaves `heap`. `depth` rises, up to `bound`.
    """

    name: Var
    root: Term
    children: Table
    made: Term
    args: tuple[Value, ...]
    heap: Heap
    depth: Term
    bound: Term


@dataclass(frozen=True)
class Guide:
    """Help for the proof, all of which is checked. It speaks of the contract's letters, and of no name in the code."""

    by: Citations = ()
    sets: Sequence[Term] = ()  # what the sets that the code builds may be equal to
    built: Sequence[Term] = ()  # what everything of their sort that it builds or chooses is equal to
    loops: Mapping[Var, Invariant] = field(default_factory=dict)  # by the index of what they run over
    comprehensions: Mapping[Var, Invariant] = field(default_factory=dict)
    tree: Tree | None = None
    keys: Mapping[type, tuple[Term, ...]] = field(default_factory=dict)  # of the objects that the function creates
    letters: Mapping[Var, Term] = field(default_factory=dict)  # for those of a callee that its arguments do not show
    letters_in: Mapping[str, Mapping[Var, Term]] = field(default_factory=dict)  # the same, for one callee
    measure: Term | None = None  # falls at a recursive call
    inline: bool = False  # callers are to translate the body again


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
