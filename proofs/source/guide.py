"""Hints for the translator. It checks whatever it takes from here, so a wrong hint can only make a proof fail."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple, TypeAlias

from proofs.source.translator.values import Either, Record, Table, Value, View, as_key
from proofs.unbounded.logic.kernel import Fact, Instance
from proofs.unbounded.logic.language import NODE, SET, D
from proofs.unbounded.logic.terms import Term, Var, substitute, term

Citations: TypeAlias = Sequence[Fact | Instance]
Letters: TypeAlias = Mapping[Var, Term]
NO_MEASURE = term(0)


class Tree(NamedTuple):
    """The nodes of a `tree`. One with this `name` is `made` if it is the `root`, or the `children` of a node that is
    made name it. `node` describes it. Its `depth` is more than its parent's, and at most `bound`.
    """

    name: Var
    root: Term
    children: Table
    made: Term
    node: Value
    depth: Term
    bound: Term


@dataclass(frozen=True)
class Guide:
    """It speaks of the contract's letters and of those that index its collections, and of no name in the code."""

    by: Citations = ()
    sets: Sequence[Term] = ()  # what the sets that the code builds may be equal to
    done: Var = D  # the indices that a `fold` has been through
    state: Value = None  # and its state by then
    tree: Tree | None = None
    measure: Term = NO_MEASURE  # falls at a recursive call
    letters: Mapping[str, Letters | Callable[[Collection[Var]], Letters]] = field(default_factory=dict)
    """By the name of a callee, those of its letters that its arguments do not show. They may depend on the loops."""

    def guess(
        self, callee: str, wanted: Value, actual: Value, scope: Sequence[Var], as_set: Callable[[Value], Term]
    ) -> dict[Var, Term]:
        """Values for the letters of a callee's contract."""
        indices, given = {plain(v): v for v in scope}, self.letters.get(callee.partition(":")[2], {})
        given = given(indices) if callable(given) else given
        return _match(wanted, actual, as_set) | {v: substitute(t, indices) for v, t in given.items()}


def plain(index: Var) -> Var:
    """The letter from which the translator made this one."""
    return Var(index.name.partition("__")[0], index.sort)


def _match(pattern: Value, actual: Value, as_set: Callable[[Value], Term]) -> dict[Var, Term]:
    match_ = partial(_match, as_set=as_set)
    match pattern, actual:
        case _, Either():
            return match_(pattern, actual.then)
        case Var(), Term() | tuple() if isinstance(actual, Term) or pattern.sort == NODE:
            return {pattern: as_key(actual)}
        case Term(), Term() if pattern.head == actual.head:
            return match_(pattern.args, actual.args)
        case View(), View():
            return match_(pattern.terms, actual.terms)
        case Record(), Record():
            return match_(tuple(pattern.fields.values()), tuple(map(actual.fields.get, pattern.fields)))
        case tuple(), tuple():
            return {v: t for pair in zip(pattern, actual, strict=False) for v, t in match_(*pair).items()}
        case Table(), Table() if pattern.value is not None or pattern.index != (pattern.item,):
            found = match_((pattern.item, pattern.value, pattern.guard), (actual.item, actual.value, actual.guard))
            return {v: t for v, t in found.items() if v not in pattern.index}
        case Table(), Table() | tuple() | Term() if pattern.guard.head == "at" and pattern.guard.args[0].sort == SET:
            return match_(pattern.guard.args[0], as_set(actual)) if isinstance(pattern.guard.args[0], Var) else {}
    return {}
