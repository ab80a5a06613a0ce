"""Two values: one or the other by a condition, and one as the other describes it."""

from collections.abc import Callable
from dataclasses import replace

from proofs.source.translator.values import (
    UNORDERED,
    Either,
    Record,
    Ref,
    Some,
    Table,
    Value,
    atoms,
    both,
    either,
    empty,
    free,
    inhabited,
    listed,
    member,
    negated,
    where,
)
from proofs.unbounded.logic.terms import (
    FALSE,
    INT,
    REAL,
    TRUE,
    Term,
    eq,
    forall,
    ite,
)


def _comparable(a: Value, b: Value) -> bool:
    return isinstance(a, Term) and isinstance(b, Term) and (a.sort == b.sort or {a.sort, b.sort} == {INT, REAL})


def _alike(a: Table, b: Table) -> bool:
    return [v.sort for v in a.index] == [v.sort for v in b.index]


def merge(condition: Term, a: Value, b: Value) -> Value:
    """a if the condition holds, else b."""
    if condition in (TRUE, FALSE) or a == b:
        return b if condition == FALSE else a
    if _comparable(a, b):
        return ite(condition, a, b)
    if isinstance(a, tuple) and isinstance(b, tuple) and len(a) == len(b):
        return tuple(merge(condition, x, y) for x, y in zip(a, b, strict=True))
    if isinstance(a, Ref) and isinstance(b, Ref) and a.kind is b.kind:
        return Ref(a.kind, merge(condition, a.keys, b.keys))
    if isinstance(a, tuple | Table) and isinstance(b, tuple | Table):
        s, t = (listed(x) if isinstance(x, tuple) else x for x in (a, b))
        kind = s.kind if issubclass(t.kind, s.kind) else t.kind if issubclass(s.kind, t.kind) else None
        s, t = (x if x.guard != FALSE else replace(y, guard=FALSE) for x, y in ((s, t), (t, s)))
        if kind and _alike(s, t) and (s.value is None) == (t.value is None):
            t = t.at(*(s := s.apart(t, condition)).index)
            guard = either(both(condition, s.guard), both(~condition, t.guard))
            return Table(kind, s.index, guard, *merge(condition, *((x.item, x.value, x.order, x.once) for x in (s, t))))
    free((a, b))
    return Either(condition, a, b)


def same(a: Value, b: Value) -> Term:
    """A formula under which the value a is as b describes it. `...` describes anything, and cannot be read."""
    if a == b or b is ...:
        return TRUE
    if isinstance(a, Either):
        return both(where(a.condition, same(a.then, b)), where(~a.condition, same(a.otherwise, b)))
    if isinstance(b, Either):
        return both(where(b.condition, same(a, b.then)), where(~b.condition, same(a, b.otherwise)))
    if _comparable(a, b):
        return eq(a, b)
    if isinstance(a, tuple) and isinstance(b, tuple) and len(a) == len(b):
        return both(*map(same, a, b))
    if isinstance(a, Ref) and isinstance(b, Ref) and a.kind is b.kind:
        return same(a.keys, b.keys)
    if isinstance(a, Record) and isinstance(b, Record) and a.kind is b.kind:
        return both(*(same(a.fields.get(name, ...), value) for name, value in b.fields.items()))
    if isinstance(a, dict) and isinstance(b, dict):  # heaps
        return both(*(same(a.get(key, empty(dict)), b.get(key, empty(dict))) for key in {**a, **b}))
    if isinstance(b, Table) and b.kind is Some and isinstance(a, Term):
        return member(b, a)
    if isinstance(b, Table) and isinstance(a, tuple | Table):
        return _same_table(listed(a) if isinstance(a, tuple) else a, b)
    return FALSE


def _same_table(a: Table, b: Table) -> Term:
    a = a if _alike(a, b) else atoms(a)
    if not issubclass(a.kind, b.kind):
        return FALSE
    if FALSE in (a.guard, b.guard):
        return both(negated(inhabited(a)), negated(inhabited(b)))
    if not _alike(a, b):
        return FALSE
    a = a.at(*(b := b.apart(a)).index)
    b2 = b.apart(a, b.index)
    ordered = forall(b2.index, b2.guard, b.order < b2.order, a.order < a.at(*b2.index).order)
    rows = both(
        a.guard,
        same(a.item, b.item),
        TRUE if b.value is None else same(a.value, b.value),
        where(b.once, a.once),
        TRUE if b.order in (UNORDERED, a.order) else ordered,
    )
    no_more = TRUE if b.kind is Callable else where(a.guard, b.guard)
    return forall(b.index, both(no_more, where(b.guard, rows)))
