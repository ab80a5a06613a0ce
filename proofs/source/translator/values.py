"""Symbolic values, which also serve to describe what a function takes and returns.

A term stands for a bool, a number or an atom, which is any hashable value. A set term stands for a frozenset of atoms.
None, a tuple of values, a function and a class stand for themselves.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NoReturn, TypeAlias

from proofs.evidence import ProofFailure
from proofs.unbounded.logic.definitions import primitive
from proofs.unbounded.logic.language import ATOM, child, root
from proofs.unbounded.logic.terms import FALSE, INT, REAL, TRUE, Term, Var, ite
from proofs.unbounded.statements.axioms import arrival

Value: TypeAlias = Any
FREE = primitive("free", [], ATOM)()


@dataclass(frozen=True)
class Table:
    """An instance of `kind` with one `item` for each `index` that meets the `guard`. If it is `ordered`, they come in
    the order of their indices. A set or a dict is indexed by its items. A dict or a function has a `value` for each.
    """

    kind: Any
    index: tuple[Var, ...]
    guard: Term
    item: Value
    value: Value = None
    ordered: bool = False


@dataclass(frozen=True)
class Record:
    """An instance of a frozen dataclass. A field that is left out is unknown, and cannot be read."""

    kind: type
    fields: dict[str, Value]


@dataclass(frozen=True)
class Either:
    condition: Term
    then: Value
    otherwise: Value


@dataclass(frozen=True)
class View:
    """`describe(*terms)`, worked out only when it is needed, so that a record may hold one of its own kind."""

    describe: Callable[..., Value]
    terms: tuple[Term, ...]


COMPOUND = Table | Record | Either | View


def unfolded(v: Value) -> Value:
    return v.describe(*v.terms) if isinstance(v, View) else v


def refuse(what: str) -> NoReturn:
    raise ProofFailure(f"cannot translate {what}")


def of_sort(v: Value, *sorts: object) -> Term:
    return v if isinstance(v, Term) and v.sort in sorts else refuse("an operand of this type")


def listed(kind: type, *items: Value) -> Table:
    """No item or one."""
    (item,) = items or [None]
    return Table(kind, (), TRUE if items else FALSE, item, ordered=True)


def merge(condition: Term, a: Value, b: Value) -> Value:
    if isinstance(a, Term) and isinstance(b, Term) and (a.sort == b.sort or {a.sort, b.sort} == {INT, REAL}):
        return a if a == b else ite(condition, a, b)
    return a if a is b else Either(condition, a, b)


def as_key(v: Value) -> Term:
    """The names (j,) and (n, r, c) of Algorithm 3 are the nodes of the logic."""
    if isinstance(v, tuple):
        return root(*v) if len(v) == 1 else child(as_key(v[0]), *v[1:]) if len(v) == 3 else refuse("this key")
    return v if isinstance(v, Term) else refuse("this key")


def place(index: Var) -> Term:
    """Atoms are ordered by their arrival, and integers by their size."""
    return arrival(index) if index.sort == ATOM else of_sort(index, INT)


def letters(v: Value) -> set[Var]:
    parts = vars(v).values() if isinstance(v, COMPOUND) else v.values() if isinstance(v, dict) else v
    inner = map(letters, parts if isinstance(parts, Iterable) else ())
    return set(v.free) if isinstance(v, Term) else set().union(*inner)


def is_iterator(v: Value) -> bool:
    """Whether it may be used up by one pass."""
    if isinstance(v, Either):
        return is_iterator(v.then) or is_iterator(v.otherwise)
    return isinstance(v, Table) and v.kind in (Iterable, Iterator)


def stored(v: Value) -> Value:
    return refuse("an iterator that is stored") if is_iterator(v) else v
