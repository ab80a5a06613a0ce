"""New collections from old ones."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from proofs.source.translator.pairs import merge, same
from proofs.source.translator.run import Run
from proofs.source.translator.values import (
    INTEGERS,
    UNORDERED,
    Table,
    Value,
    both,
    empty,
    free,
    fresh,
    inhabited,
    letter,
    number,
    put,
    refuse,
    where,
)
from proofs.unbounded.logic.language import SET, C, c
from proofs.unbounded.logic.terms import FALSE, REAL, Term, Var, any_of, eq, exists, forall, ite


def colors(A: Term) -> Table:
    """A set as the tuple of its integers in increasing order, which is the only tuple that can be a key."""
    (v,) = fresh([c], A.free)
    return Table(tuple, (v,), A.has(v), v, order=number(v))


class Tables(Run):
    def distinct(self, t: Table, kind: Any) -> Table:
        """The set of the items, or the dict in which the last value of an item wins."""
        if t.guard == FALSE:
            return empty(kind)
        t = t.apart(self.now.scope)
        item: Value
        with self.assuming(t.guard, *t.index):
            if isinstance(t.item, Term):
                key = item = t.item
            else:
                item = colors(key := self.as_set(t.item))
                self.oblige(both(same(t.item, item), key <= INTEGERS), "a key is a tuple of increasing integers")
        if isinstance(key, Var) and key in t.index:
            v, others, guard = key, [x for x in t.index if x != key], t.guard
        else:
            (v,), others = fresh([C if key.sort == SET else letter(key.sort)], {*self.now.scope, *t.index}), [*t.index]
            item, guard = colors(v) if key.sort == SET else v, both(t.guard, eq(key, v))
        value = t.value if kind is dict else None
        if free(value) & set(others):
            (x,) = others if len(others) == 1 else refuse("a dict whose keys may repeat")
            (y,) = fresh([x], {*self.now.scope, *t.index, v})
            is_last = both(guard, forall(y, put(guard, {x: y}), put(t.order, {x: y}) <= t.order))
            value = put(value, {x: self.some(x, is_last, exists(x, guard))})
        order = t.order if kind is dict and not others else UNORDERED
        return Table(kind, (v,), exists(others, guard), item, value, order)

    def joined(self, s: Table, t: Table, kind: Any) -> Table:
        """The items of s and then those of t. Each must be indexed by its items."""
        if FALSE in (s.guard, t.guard):
            return replace(t if s.guard == FALSE else s, kind=kind)
        t = t.at(*(s := s.apart(self.now.scope)).index)
        if s.item != t.item or free(s.item) != set(s.index):
            refuse("this union")
        (top,) = fresh([letter(REAL)], self.now.scope)
        last = self.some(top, forall(s.index, s.guard, s.order < top)) if kind in (dict, tuple, list) else UNORDERED
        order = ite(s.guard, s.order, last)
        if kind is dict:
            return Table(dict, s.index, any_of(s.guard, t.guard), s.item, merge(t.guard, t.value, s.value), order)
        repeats = inhabited(replace(s, guard=both(s.guard, t.guard)))
        once = both(~repeats, where(s.guard, s.once), where(t.guard, t.once))
        return Table(kind, s.index, any_of(s.guard, t.guard), s.item, None, ite(repeats, 0, order), once)

    def nested(self, index: Sequence[Var], guard: Term, t: Table) -> Table:
        """All the items of t, for each index that meets the guard. A letter that an equation fixes is dropped."""
        if FALSE in (guard, t.guard):
            return empty(t.kind)
        t = t.apart(self.now.scope, tuple(index))
        t = replace(t, index=(*index, *t.index), guard=both(guard, t.guard))
        for part in t.guard.args if t.guard.head == "and" and len(t.index) > 1 else ():
            for v, value in (part.args, part.args[::-1]) if part.head == "=" else ():
                if isinstance(v, Var) and v in t.index and v not in value.free:
                    row = t.at(*(value if x == v else x for x in t.index))
                    return replace(row, index=tuple(x for x in t.index if x != v))
        return t
