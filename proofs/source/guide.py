"""Hints for the translator. It checks whatever it takes from here, so a wrong hint can only make a proof fail."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple, TypeAlias

from proofs.source.translator.values import Heap, Record, Ref, Table, Value
from proofs.unbounded.logic.kernel import Fact, Instance
from proofs.unbounded.logic.terms import TRUE, Term, Var

Citations: TypeAlias = Sequence[Fact | Instance]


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


def match(pattern: Value, actual: Value, as_set: Callable[[Value], Term]) -> dict[Var, Term]:
    """A guess at the letters of a pattern. Whoever uses it must still compare the two."""
    inner = partial(match, as_set=as_set)
    if isinstance(pattern, Var) and isinstance(actual, Term):
        return {pattern: actual}
    if isinstance(pattern, Term) and isinstance(actual, Term) and pattern.head == actual.head:
        return inner(pattern.args, actual.args)
    if isinstance(pattern, Ref) and isinstance(actual, Ref):
        return inner(pattern.keys, actual.keys)
    if isinstance(pattern, Record) and isinstance(actual, Record):
        return inner(tuple(pattern.fields.values()), tuple(map(actual.fields.get, pattern.fields)))
    if isinstance(pattern, Table) and isinstance(actual, Table) and pattern.kind is dict:
        return {v: t for v, t in inner(pattern.guard, actual.guard).items() if v not in pattern.index}
    if isinstance(pattern, tuple) and isinstance(actual, tuple):
        return {v: t for pair in zip(pattern, actual, strict=False) for v, t in inner(*pair).items()}
    if isinstance(pattern, Table) and pattern.value is None and pattern.guard.head == "at":
        return inner(pattern.guard.args[0], as_set(actual))
    return {}
