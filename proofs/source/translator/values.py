"""Symbolic values. A term, None, a tuple of values and a function stand for themselves; the rest are below."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from types import FunctionType
from typing import Any, NoReturn, TypeAlias

from proofs.evidence import ProofFailure
from proofs.unbounded.logic.definitions import primitive
from proofs.unbounded.logic.language import ATOM, SET, c
from proofs.unbounded.logic.terms import (
    FALSE,
    INT,
    TRUE,
    Sort,
    Term,
    Var,
    all_of,
    any_of,
    eq,
    exists,
    implies,
    substitute,
    term,
)

Value: TypeAlias = Any
UNORDERED = term(0)

# An atom is any hashable Python value. Colors are atoms that are also integers.
INTEGERS, number, FREE = primitive("integers", [], SET)(), primitive("number", [c], INT), primitive("free", [], ATOM)()


@dataclass(frozen=True)
class Table:
    """An instance of `kind` with an `item` for each `index` that meets the `guard`. A dict or a function maps the item
    to a `value`. Items of smaller `order` come first, and ties say nothing. Where `once` fails, the item may repeat.
    """

    kind: Any
    index: tuple[Var, ...]
    guard: Term
    item: Value
    value: Value = None
    order: Term = UNORDERED
    once: Term = TRUE

    def at(self, *terms: Term) -> "Table":
        parts = put(
            (self.guard, self.item, self.value, self.order, self.once), dict(zip(self.index, terms, strict=True))
        )
        return Table(self.kind, terms, *parts)  # type: ignore[arg-type]

    def apart(self, *others: Value) -> "Table":
        """The same table, indexed by letters that are not free in the others."""
        return self.at(*fresh(self.index, free((self, *others))))


Heap: TypeAlias = dict[tuple[type, str], Table]
"""For each class and attribute, a dict from the keys of the objects that have it to its value."""


@dataclass(frozen=True)
class Record:
    """An instance of a frozen dataclass. A field that is left out is unknown, and cannot be read."""

    kind: type
    fields: Mapping[str, Value]


@dataclass(frozen=True)
class Ref:
    """A mutable object. `keys` name it among those of its class, and its attributes are in the heap."""

    kind: type
    keys: tuple[Term, ...] = ()


@dataclass(frozen=True)
class Either:
    condition: Term
    then: Value
    otherwise: Value


class Some:
    """The kind of a table that stands for one of its items, and does not say which."""


def refuse(what: str) -> NoReturn:
    raise ProofFailure(f"cannot translate {what}")


def empty(kind: type) -> Table:
    return Table(kind, (), FALSE, None)


def letter(sort: Sort) -> Var:
    return Var(f"some_{sort.name}", sort)


def fresh(wanted: Sequence[Var], taken: Collection[Var]) -> tuple[Var, ...]:
    names, result = {v.name for v in taken}, []
    for v in wanted:
        result.append(next(Var(n, v.sort) for j in range(len(names) + 1) if (n := v.name + "_" * j) not in names))
        names.add(result[-1].name)
    return tuple(result)


def both(*parts: Term) -> Term:
    flat = [p for part in parts for p in (part.args if part.head == "and" else [part]) if p != TRUE]
    return FALSE if FALSE in flat else all_of(*flat)


def either(*parts: Term) -> Term:
    return TRUE if TRUE in parts else any_of(*(part for part in parts if part != FALSE))


def negated(formula: Term) -> Term:
    return TRUE if formula == FALSE else FALSE if formula == TRUE else ~formula


def where(premise: Term, conclusion: Term) -> Term:
    return TRUE if conclusion == TRUE or premise == FALSE else implies(premise, conclusion)


def free(v: Value) -> set[Var]:
    """The free letters. A closure or a generator has none that can be listed, so it cannot be stored in a table."""
    if isinstance(v, Term):
        return set(v.free)
    if isinstance(v, tuple | dict):
        return set[Var]().union(*map(free, v.values() if isinstance(v, dict) else v))
    if isinstance(v, Table | Record | Ref | Either):
        inner = free(tuple(getattr(v, f.name) for f in fields(v) if f.name != "kind"))
        return inner - set(v.index) if isinstance(v, Table) else inner
    return set() if v is None or v is ... or isinstance(v, FunctionType) else refuse(f"a stored {type(v).__name__}")


def put(v: Value, terms: Mapping[Var, Term]) -> Value:
    """Substitution, which captures nothing."""
    if isinstance(v, Term):
        return substitute(v, terms)
    if not (terms := {x: terms[x] for x in free(v) if x in terms and terms[x] != x}):
        return v
    if isinstance(v, tuple | dict):
        return tuple(put(x, terms) for x in v) if isinstance(v, tuple) else {k: put(x, terms) for k, x in v.items()}
    v = v.apart(*terms.values()) if isinstance(v, Table) else v
    return replace(v, **{f.name: put(getattr(v, f.name), terms) for f in fields(v) if f.name not in ("kind", "index")})


def listed(items: tuple[Value, ...]) -> Table:
    """A tuple of terms, or of objects with one key, as a table."""
    if not items:
        return empty(tuple)
    keys = [x.keys[0] if isinstance(x, Ref) and len(x.keys) == 1 else x for x in items]
    if not all(isinstance(k, Term) for k in keys) or len({getattr(x, "kind", None) for x in items}) > 1:
        refuse("this tuple as a collection")
    (v,) = fresh([letter(keys[0].sort)], free(items))
    item = Ref(items[0].kind, (v,)) if isinstance(items[0], Ref) else v
    return Table(tuple, (v,), any_of(*(eq(v, k) for k in keys)), item, once=TRUE if len(items) == 1 else FALSE)


def atoms(t: Table) -> Table:
    """A range, as a table of atoms."""
    if [v.sort for v in t.index] != [INT] or t.item != t.index[0]:
        return t
    (v,) = fresh([c], free(t))
    row = t.at(number(v))
    return replace(row, index=(v,), guard=both(INTEGERS.has(v), row.guard), item=v)


def member(t: Table, x: Term) -> Term:
    if t.index == (t.item,):
        return t.at(x).guard
    t = t.apart(x)
    return exists(t.index, t.guard, eq(t.item, x)) if t.guard != FALSE else FALSE


def inhabited(t: Table) -> Term:
    return exists(t.index, t.guard) if t.guard != FALSE else FALSE
