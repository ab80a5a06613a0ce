"""One symbolic run: what is known at this point, what is owed, and how collections are read and built."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from types import FunctionType
from typing import NamedTuple

from proofs.source.guide import Guide
from proofs.source.translator.values import (
    COMPOUND,
    Either,
    Table,
    Value,
    as_key,
    letters,
    listed,
    merge,
    of_sort,
    place,
    refuse,
)
from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.language import EMPTY, SET, WEIGHTS, x
from proofs.unbounded.logic.terms import (
    FALSE,
    TRUE,
    Sort,
    Symbol,
    Term,
    Var,
    all_of,
    any_of,
    eq,
    exists,
    substitute,
)
from proofs.unbounded.statements.basics import best


class Goal(NamedTuple):
    """What is `known` must imply the `formula`, for all values of their letters."""

    about: str
    scope: tuple[Var, ...]
    known: tuple[Term, ...]
    formula: Term


def _parts(formula: Term) -> list[Term]:
    return [p for part in formula.args for p in _parts(part)] if formula.head == "and" else [formula]


class Run(ABC):
    def __init__(self, place: str, guide: Guide) -> None:
        self.place, self.guide, self.numbers = place, guide, count()
        if any("__" in v.name for v in letters((guide.state, guide.tree, guide.measure))):
            refuse("with a guide that names an index of the translator's own")
        self.scope: tuple[Var, ...] = ()  # the indices of the loops around this point
        self.known: tuple[Term, ...] = (TRUE,)
        self.goals: list[Goal] = []
        self.tables: list[Symbol] = []

    @abstractmethod
    def call(self, function: Value, /, *args: Value, **named: Value) -> Value: ...

    @abstractmethod
    def attribute(self, owner: Value, name: str) -> Value: ...

    def oblige(self, formula: Term, about: str) -> None:
        for part in _parts(formula):
            if part not in self.known and (part.head != "=" or part.args[0] != part.args[1]):
                self.goals.append(Goal(f"{self.place}: {about}", self.scope, self.known, part))

    @contextmanager
    def assuming(self, formula: Term, *index: Var) -> Iterator[None]:
        before = self.scope, self.known
        self.scope, self.known = (*self.scope, *index), (*self.known, *_parts(formula))
        yield
        self.scope, self.known = before

    def choice(self, condition: Term, then: Callable[[], Value], otherwise: Callable[[], Value]) -> Value:
        if condition in (TRUE, FALSE):
            return then() if condition == TRUE else otherwise()
        with self.assuming(condition):
            a = then()
        with self.assuming(~condition):
            return merge(condition, a, otherwise())

    def each(self, v: Value, f: Callable[[Value], Value]) -> Value:
        """f(v), for each case of v."""
        if isinstance(v, Either):
            return self.choice(v.condition, lambda: self.each(v.then, f), lambda: self.each(v.otherwise, f))
        return f(v)

    def fresh(self, like: Var) -> Var:
        return Var(f"{like.name.partition('__')[0]}__{next(self.numbers)}", like.sort)

    def put(self, v: Value, terms: Mapping[Var, Term]) -> Value:
        """Substitution. Every index gets a new letter, so none is captured."""
        if isinstance(v, Term):
            return substitute(v, terms)
        if isinstance(v, tuple):
            return tuple(self.put(part, terms) for part in v)
        if isinstance(v, dict):
            return {name: self.put(part, terms) for name, part in v.items()}
        if isinstance(v, COMPOUND):
            return type(v)(**self.put(vars(v), {**terms, **{i: self.fresh(i) for i in getattr(v, "index", ())}}))
        return v if v is None or isinstance(v, bool | type | FunctionType) else refuse("a stored closure")

    def at(self, t: Table, *index: Term) -> Table:
        """The row of t with this index. Its guard says whether there is one."""
        if t.guard == FALSE:
            return t
        guard, item, value = self.put((t.guard, t.item, t.value), dict(zip(t.index, index, strict=True)))
        return Table(t.kind, index, guard, item, value, t.ordered)  # type: ignore[arg-type]

    def look_up(self, t: Table, /, *key: Value) -> Value:
        self.oblige((row := self.at(t, *map(as_key, key))).guard, "the key or the argument is in the domain")
        return row.value

    def rows(self, v: Value) -> Table:
        """What iterating over v gives, indexed by new letters."""
        if isinstance(v, Either):
            s, t = self.aligned(self.rows(v.then), self.rows(v.otherwise))
            row = {part: merge(v.condition, vars(s)[part], vars(t)[part]) for part in ("guard", "item", "value")}
            return replace(s, **row, ordered=s.ordered and t.ordered) if s.kind is t.kind else refuse("two types")
        if isinstance(v, Term):
            return Table(frozenset, (i := self.fresh(x),), of_sort(v, SET).has(i), i)
        v = listed(tuple, *v) if isinstance(v, tuple) else v
        rows: Table = self.put(v, {}) if isinstance(v, Table) and v.kind is not Callable else refuse("these items")
        return rows

    def aligned(self, s: Table, t: Table) -> tuple[Table, Table]:
        """The same two tables, with one index."""

        def like(a: Table, b: Table) -> Table:
            if a.guard == FALSE:
                return replace(b, kind=a.kind, guard=FALSE, ordered=True)
            return self.keyed(a) if b.index and not a.index else a

        s, t = like(s, t), like(t, s)
        index = t.index if [i.sort for i in s.index] == [i.sort for i in t.index] else refuse("items of two types")
        return replace(self.at(s, *index), index=index), t

    def keyed(self, t: Table) -> Table:
        """Each item once, as its own index. So a value must depend on nothing but its item."""
        if t.guard == FALSE:
            return t
        key = as_key(t.item)
        i = key if isinstance(key, Var) and key in t.index else self.fresh(Var(x.name, key.sort))
        others = [j for j in t.index if j != i]
        guard = exists(others, t.guard if i == key else all_of(t.guard, eq(i, key)))
        value = refuse("a dict whose keys may repeat") if letters(t.value) & set(others) else t.value
        return Table(t.kind, (i,), guard, i, value, t.ordered and not others)

    def joined(self, s: Table, t: Table) -> Table:
        """The items of s, and then the new ones of t. Where both have a value, that of t wins."""
        s, t = self.aligned(self.keyed(s), self.keyed(t))
        if (ordered := s.ordered and t.ordered) and FALSE not in (s.guard, t.guard):
            old = self.rows(s)
            with self.assuming(all_of(old.guard, t.guard, ~s.guard), *old.index, *s.index):
                self.oblige(place(*old.index) < place(*s.index), "what is added comes last")
        guard = t.guard if s.guard == FALSE else any_of(s.guard, t.guard)
        return Table(s.kind, s.index, guard, s.item, merge(t.guard, t.value, s.value), ordered)

    def tabulate(self, sort: Sort, key: Var, body: Term) -> Term:
        """The table of the logic that has `body` at each `key`. These definitions are all that a run adds."""
        if body.head == "at" and body.args[1:] == (key,) and key not in body.args[0].free and body.args[0].sort == sort:
            return body.args[0]
        self.tables.append(table(f"table_{len(self.tables)}", [v for v in body.free if v != key], sort, [key], body))
        return self.tables[-1]()

    def as_set(self, v: Value) -> Term:
        t = self.keyed(self.rows(v))
        return EMPTY if t.guard == FALSE else self.tabulate(SET, t.index[0], t.guard)

    def earliest_best(self, t: Table, key: Term) -> Value:
        """The first item with the greatest key, if there are items."""
        (i,) = t.index if t.ordered else refuse("a choice among items in no known order")
        return self.at(t, best(self.tabulate(WEIGHTS, i, key), self.tabulate(SET, i, t.guard))).item
