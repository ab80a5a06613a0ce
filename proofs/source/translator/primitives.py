"""The table of primitives: what Python's own operators, functions and methods do to symbolic values."""

import ast
import operator
from collections.abc import Callable, Collection, Iterable, Mapping, Set
from dataclasses import replace
from itertools import combinations, islice
from typing import Any

from proofs.source.translator.pairs import merge
from proofs.source.translator.run import Lazy
from proofs.source.translator.tables import Tables
from proofs.source.translator.values import (
    FREE,
    INTEGERS,
    Record,
    Ref,
    Table,
    Value,
    atoms,
    both,
    either,
    empty,
    fresh,
    inhabited,
    member,
    negated,
    number,
    refuse,
)
from proofs.unbounded.logic.language import ATOM, SET, WEIGHTS, C, n, t
from proofs.unbounded.logic.terms import BOOL, FALSE, INT, REAL, TRUE, Term, cast, eq, forall, ite, term
from proofs.unbounded.statements.axioms import card, total
from proofs.unbounded.statements.basics import bit_length, power

Key = Callable[[Value], Value]


def of_sort(v: Value, *sorts: object) -> Term:
    return v if isinstance(v, Term) and v.sort in sorts else refuse("an operand of this type")


def _of_kind(run: Tables, v: Value, kind: type) -> Table:
    items = refuse("an iterator here") if isinstance(v, Lazy) else run.collection(v)
    return items if issubclass(items.kind, kind) else refuse(f"this as a {kind.__name__}")


def _once(run: Tables, items: Table) -> Table:
    """The items, which must be indexed by one atom and must not repeat."""
    run.oblige(forall(items.index, items.guard, items.once), "no item repeats")
    return items if [v.sort for v in items.index] in ([], [ATOM]) else refuse("counting these items")


def truth(run: Tables, v: Value) -> Term:
    if isinstance(v, Term):
        return v if v.sort == BOOL else ~eq(of_sort(v, INT, REAL), 0)
    return FALSE if v is None else inhabited(_of_kind(run, v, Collection))


def arithmetic(run: Tables, op: ast.operator, a: Value, b: Value) -> Value:
    if isinstance(op, ast.BitOr):
        left, right = (_of_kind(run, v, dict if getattr(a, "kind", None) is dict else Set) for v in (a, b))
        return run.distinct(run.joined(left, right, left.kind), left.kind)
    if isinstance(op, ast.Add) and not isinstance(a, Term):
        return run.joined(_of_kind(run, a, tuple), _of_kind(run, b, tuple), tuple)
    if isinstance(op, ast.LShift | ast.Pow):
        run.oblige(of_sort(b, INT) >= 0, "the exponent is not negative")
        return power(of_sort(a, INT), b) if isinstance(op, ast.Pow) else of_sort(a, INT) * power(2, b)
    apply = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}.get(type(op))
    return apply(of_sort(a, INT, REAL), of_sort(b, INT, REAL)) if apply else refuse(type(op).__name__)


def compare(run: Tables, op: ast.cmpop, a: Value, b: Value) -> Term:
    if opposite := {ast.NotEq: ast.Eq, ast.NotIn: ast.In, ast.IsNot: ast.Is}.get(type(op)):
        return negated(compare(run, opposite(), a, b))
    if isinstance(op, ast.In):
        items = _of_kind(run, b, Collection)
        return run.row(items, a).guard if items.kind is dict else member(items, of_sort(a, ATOM, INT))
    if isinstance(op, ast.Is) and FREE not in (a, b):  # only numbers and objects are known not to be None
        other = b if a is None else a if b is None else refuse("this use of `is`")
        if other is not None and not isinstance(other, Ref | Record):
            of_sort(other, INT, REAL)
        return TRUE if other is None else FALSE
    if isinstance(op, ast.Eq) and () in (a, b):
        return negated(inhabited(_of_kind(run, a if b == () else b, tuple)))
    if isinstance(op, ast.Eq | ast.Is):
        return eq(of_sort(a, ATOM, BOOL, INT, REAL), of_sort(b, ATOM, BOOL, INT, REAL))
    apply = {ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge}[type(op)]
    return cast(apply(of_sort(a, INT, REAL), of_sort(b, INT, REAL)), BOOL)


def _copy(kind: type) -> Callable[..., Table]:
    def convert(run: Tables, v: Value = (), /) -> Table:
        items = run.collection(v)
        if kind is dict and items.kind is not dict and items.index:
            key, value = items.item if isinstance(items.item, tuple) else refuse("this as pairs")
            items = replace(items, item=key, value=value)
        return run.distinct(items, kind) if kind in (set, frozenset, dict) else replace(items, kind=kind, value=None)

    return convert


def _len(run: Tables, v: Value, /) -> Term:
    if isinstance(v, Ref) and v.kind is list:
        return of_sort(run.read(v, "length"), INT)
    items = _once(run, atoms(_of_kind(run, v, Collection)))
    return card(run.tabulate(SET, items.index[0], items.guard)) if items.index else term(0)


def _sum(run: Tables, v: Value, /) -> Term:
    if not (items := _once(run, run.collection(v))).index:
        return term(0)
    summands = run.tabulate(WEIGHTS, items.index[0], of_sort(items.item, INT, REAL))
    return total(summands, run.tabulate(SET, items.index[0], items.guard))


def _any(run: Tables, v: Value, /, wanted: bool = True) -> Term:
    if not (items := run.collection(v)).index:
        return FALSE
    with run.assuming(items.guard, *items.index):
        holds = truth(run, items.item)
    return inhabited(replace(items, guard=both(items.guard, holds if wanted else negated(holds))))


def _keys(run: Tables, items: Table, key: Key | None) -> Term:
    with run.assuming(items.guard, *items.index):
        value = key(items.item) if key else items.item
        if isinstance(value, Term) and value.sort == ATOM:
            run.oblige(INTEGERS.has(value), "what is compared is an integer")
            return number(value)
        return of_sort(value, INT, REAL)


def _sorted(run: Tables, v: Value, /, *, key: Key | None = None, reverse: Value = FALSE) -> Table:
    if not (items := run.collection(v)).index:
        return empty(list)
    order = _keys(run, items, key)
    return replace(items, kind=list, value=None, order=merge(of_sort(reverse, BOOL), order * -1, order))


def _extreme(sign: int) -> Callable[..., Value]:
    def extreme(run: Tables, v: Value, /, *others: Value, key: Key | None = None) -> Value:
        if others:
            a, b = (of_sort(x, INT, REAL) for x in (v, *others)) if not key else refuse("a key here")
            return ite(b * sign > a * sign, b, a)
        items = run.collection(v)
        run.oblige(inhabited(items), "there is an item to choose")
        (x,), size = items.index, _keys(run, items, key)
        sized = replace(items, value=size if sign > 0 else size * -1)
        other = sized.apart(run.now.scope, x)
        wins = [other.value <= sized.value, ~both(eq(other.value, sized.value), other.order < sized.order)]
        is_best = both(items.guard, forall(other.index, other.guard, both(*wins)))
        return items.at(run.some(x, is_best, inhabited(items))).item

    return extreme


def _range(run: Tables, /, *bounds: Value) -> Table:
    low, high = bounds if bounds[1:] else (term(0), *bounds)
    (v,) = fresh([t], run.now.scope)
    return Table(range, (v,), both(of_sort(low, INT) <= v, v < of_sort(high, INT)), v, order=v)


def _combinations(run: Tables, v: Value, size: Value, /) -> Lazy:
    items = _once(run, atoms(run.collection(v)))
    run.oblige(of_sort(size, INT) >= 0, "the size is not negative")
    (A,), (x,) = fresh([C], run.now.scope), items.index
    guard = both(forall(x, A.has(x), items.guard), eq(size, card(A)))
    subsets = Table(Iterable, (A,), guard, Table(tuple, (x,), A.has(x), items.item, order=items.order))
    return Lazy(run.now.scope, lambda: subsets)


def _islice(run: Tables, v: Value, count: Value, /) -> Lazy:
    def produce() -> Table:
        (j,) = (items := run.collection(v)).index
        is_place = both(eq(items.order, j), items.once, j >= 0, either(eq(j, 0), items.at(j - 1).guard))
        run.oblige(forall(j, items.guard, is_place), "the items are indexed by their places")
        return replace(items, kind=Iterable, guard=both(items.guard, j < count), value=None)

    run.oblige(of_sort(count, INT) >= 0, "the count is not negative")
    return Lazy(run.now.scope, produce)


def _get(run: Tables, d: Value, key: Value, default: Value = None, /) -> Value:
    row = run.row(_of_kind(run, d, dict), key)
    return merge(row.guard, row.value, default)


def _view(part: Callable[[Table], Value]) -> Callable[[Tables, Value], Table]:
    return lambda run, d, /: replace(items := _of_kind(run, d, dict), kind=Collection, item=part(items), value=None)


def _resize(run: Tables, stack: Ref, change: int, item: Value) -> None:
    old, length = run.collection(stack), run.read(stack, "length")
    run.oblige(length + change >= 0, "the list is not empty")
    (v,) = old.index or fresh([n], run.now.scope)
    item = old.item if change < 0 else merge(eq(v, length), item, old.item) if old.index else item
    run.write(stack, "items", Table(list, (v,), both(v >= 0, v < length + change), item, order=v))
    run.write(stack, "length", length + change)


def _pop(run: Tables, stack: Ref, /) -> Value:
    _resize(run, stack, -1, None)
    return ...


FUNCTIONS: Mapping[Any, Callable[..., Value]] = {
    **{kind: _copy(kind) for kind in (tuple, list, set, frozenset, dict)},
    bool: lambda run, v, /: truth(run, v),
    len: _len,
    sum: _sum,
    any: lambda run, v, /: _any(run, v),
    all: lambda run, v, /: negated(_any(run, v, False)),
    sorted: _sorted,
    max: _extreme(1),
    min: _extreme(-1),
    range: _range,
    combinations: _combinations,
    islice: _islice,
    dict.fromkeys: lambda run, v, /: run.distinct(replace(run.collection(v), value=None), dict),
}

METHODS: Mapping[tuple[type, str], Callable[..., Value]] = {
    (dict, "get"): _get,
    (dict, "keys"): _view(lambda d: d.item),
    (dict, "values"): _view(lambda d: d.value),
    (dict, "items"): _view(lambda d: (d.item, d.value)),
    (list, "append"): lambda run, stack, item, /: _resize(run, stack, 1, item),
    (list, "pop"): _pop,
    (int, "bit_length"): lambda run, v, /: bit_length(ite(v < 0, v * -1, v)),
}
