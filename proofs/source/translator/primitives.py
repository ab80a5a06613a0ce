"""The table of primitives: what Python's own operators, functions and methods do to symbolic values."""

import ast
import operator
from collections.abc import Callable, Collection, Iterator, Mapping, Set
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import Any

from proofs.source.translator.run import Run
from proofs.source.translator.values import FREE, Either, Table, Value, as_key, merge, of_sort, place, refuse
from proofs.unbounded.logic.language import ATOM, SET, WEIGHTS, C, t
from proofs.unbounded.logic.terms import (
    BOOL,
    FALSE,
    INT,
    REAL,
    TRUE,
    Term,
    all_of,
    eq,
    exists,
    forall,
    ite,
    term,
)
from proofs.unbounded.statements.axioms import card, total
from proofs.unbounded.statements.basics import bit_length, power

_ON_NUMBERS: Mapping[type, Callable[[Term, Term], Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul,
    ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge,
}  # fmt: skip


def of_kind(run: Run, v: Value, kind: type) -> Table:
    return rows if issubclass((rows := run.rows(v)).kind, kind) else refuse(f"this as a {kind.__name__}")


def truth(run: Run, v: Value) -> Any:
    if isinstance(v, Either):
        return run.each(v, partial(truth, run))
    if isinstance(v, Term) and v.sort != SET:
        return v if v.sort == BOOL else ~eq(of_sort(v, INT, REAL), 0)
    return exists((rows := of_kind(run, v, Collection)).index, rows.guard)


def operate(run: Run, op: ast.AST, a: Value, b: Value) -> Any:
    match op:
        case ast.NotEq() | ast.NotIn():
            return ~operate(run, ast.Eq() if isinstance(op, ast.NotEq) else ast.In(), a, b)
        case ast.Is() if a is None is b:
            return TRUE
        case ast.Eq() | ast.Is() if isinstance(op, ast.Eq) or FREE in (a, b):
            return eq(of_sort(a, ATOM, BOOL, INT, REAL), b)
        case ast.In():
            return run.at(run.keyed(run.rows(b)), as_key(a)).guard
        case ast.BitOr():
            union = run.joined(of_kind(run, a, Set), of_kind(run, b, Set))
            return run.as_set(union) if union.kind is frozenset else union
        case ast.LShift():
            run.oblige(of_sort(b, INT) >= 0, "the shift is not negative")
            return of_sort(a, INT) * power(2, b)
    return _ON_NUMBERS[type(op)](of_sort(a, INT, REAL), of_sort(b, INT, REAL))


def _copy(kind: type, run: Run, v: Value = (), /) -> Table:
    return replace(run.rows(v), kind=kind, value=None)


def _set(run: Run, v: Value = (), /) -> Table:
    return run.keyed(replace(run.rows(v), kind=set, value=None, ordered=False))


def distinct(rows: Table) -> Table:
    return rows if rows.index in ((), (rows.item,)) else refuse("items that may repeat")


def _sum(run: Run, v: Value, /) -> Term:
    (i,) = (rows := run.rows(v)).index
    return total(run.tabulate(WEIGHTS, i, of_sort(rows.item, INT, REAL)), run.tabulate(SET, i, rows.guard))


def _keys(run: Run, rows: Table, key: Callable[[Value], Value]) -> Table:
    """The items, each with its key as its value."""
    with run.assuming(rows.guard, *rows.index):
        return replace(rows, value=key(rows.item))


def _quantifier(over: Callable[..., Term], run: Run, v: Value, /) -> Term:
    rows = _keys(run, run.rows(v), partial(truth, run))
    return over(rows.index, rows.guard, rows.value)


def _sorted(run: Run, v: Value, /, *, key: Value, reverse: Value = FALSE) -> Table:
    b = run.rows(a := _keys(run, run.rows(v), partial(run.call, key)))
    with run.assuming(all_of(a.guard, b.guard, place(*a.index) < place(*b.index)), *a.index, *b.index):
        run.oblige(ite(reverse, a.value > of_sort(b.value, INT, REAL), a.value < b.value), "the keys give the order")
    return replace(a, kind=list, value=None, ordered=True)


def _extreme(sign: int, run: Run, v: Value, /, *other: Value, key: Value = None) -> Value:
    if other:
        a, b = (of_sort(n, INT, REAL) for n in (v, *other)) if key is None else refuse("a key here")
        return ite(b * sign > a * sign, b, a)
    rows = _keys(run, run.rows(v), partial(run.call, key))
    run.oblige(exists(rows.index, rows.guard), "there is an item to choose")
    return run.earliest_best(rows, rows.value if sign > 0 else rows.value * -1)


def _range(run: Run, /, *bounds: Value) -> Table:
    low, high = bounds if bounds[1:] else (term(0), *bounds)
    return Table(range, (i := run.fresh(t),), all_of(of_sort(low, INT) <= i, i < of_sort(high, INT)), i, ordered=True)


def _combinations(run: Run, v: Value, size: Value, /) -> Table:
    run.oblige(of_sort(size, INT) >= 0, "the size is not negative")
    A, (i,) = run.fresh(C), (rows := run.rows(v)).index
    guard = all_of(forall(i, A.has(i), rows.guard), eq(size, card(A)))
    return Table(Iterator, (A,), guard, replace(rows, kind=tuple, guard=A.has(i), value=None))


def _get(run: Run, d: Table, key: Value, default: Value = None, /) -> Value:
    return merge((row := run.at(d, as_key(key))).guard, row.value, default)


FUNCTIONS: Mapping[Any, Callable[..., Value]] = {
    tuple: partial(_copy, tuple),
    list: partial(_copy, list),
    set: _set,
    frozenset: lambda run, v=(), /: run.as_set(_set(run, v)),
    len: lambda run, v, /: card(run.as_set(distinct(of_kind(run, v, Collection)))),
    sum: _sum,
    any: partial(_quantifier, exists),
    all: partial(_quantifier, forall),
    sorted: _sorted,
    max: partial(_extreme, 1),
    min: partial(_extreme, -1),
    range: _range,
    combinations: _combinations,
}

METHODS: Mapping[tuple[object, str], Callable[..., Value]] = {
    (dict, "__getitem__"): Run.look_up,
    (dict, "get"): _get,
    (dict, "keys"): lambda run, d, /: replace(d, kind=Collection, value=None),
    (dict, "values"): lambda run, d, /: replace(d, kind=Collection, item=d.value, value=None),
    (dict, "items"): lambda run, d, /: replace(d, kind=Collection, item=(d.item, d.value), value=None),
    (INT, "bit_length"): lambda run, n, /: bit_length(ite(n < 0, n * -1, n)),
}
