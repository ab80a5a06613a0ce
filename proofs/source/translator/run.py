"""One symbolic run: where it is, what it has assumed, and what it owes."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NamedTuple

from proofs.source.guide import match
from proofs.source.translator.contract import Contract, letters_of
from proofs.source.translator.pairs import merge, same
from proofs.source.translator.values import (
    Heap,
    Ref,
    Some,
    Table,
    Value,
    atoms,
    both,
    either,
    empty,
    free,
    fresh,
    letter,
    listed,
    member,
    put,
    refuse,
    where,
)
from proofs.unbounded.logic.definitions import choose, table
from proofs.unbounded.logic.language import ATOM, SET
from proofs.unbounded.logic.terms import FALSE, TRUE, Sort, Symbol, Term, Var, eq, forall


class State(NamedTuple):
    """The letters in scope, what is known of them, the heap, and the variables by frame and name."""

    scope: tuple[Var, ...]
    known: tuple[Term, ...]
    heap: Heap
    variables: Mapping[tuple[object, str], Value]


class Goal(NamedTuple):
    about: str
    known: tuple[Term, ...]
    formula: Term


@dataclass(eq=False)
class Lazy:
    """An iterator, which can be run once. That of a generator function also has the function and its arguments."""

    scope: tuple[Var, ...] | None
    produce: Callable[[], Table]
    function: Value = None
    args: tuple[Value, ...] = ()


class Run:
    def __init__(self, contract: Contract) -> None:
        self.contract, self.guide, self.place = contract, contract.guide, contract.function
        scope = letters_of(contract)
        self.start = self.now = State(scope, contract.given, contract.before or {}, {})
        self.comprehensions = dict(self.guide.comprehensions)  # each serves once
        self.goals: list[Goal] = []
        self.facts: dict[Symbol, Term] = {}  # what is assumed of each symbol that the run has made
        self.touches = self.writes = 0  # how often the heap has been read, and written

    def oblige(self, formula: Term, about: str) -> None:
        """The formula must hold here. It is split into parts that a solver finds easier."""
        if formula.head == "and":
            for part in formula.args:
                self.oblige(part, about)
        elif formula.head == "=>":
            with self.assuming(formula.args[0]):
                self.oblige(formula.args[1], about)
        elif formula.head == "forall" and isinstance(bound := formula.bound, Var):
            (v,) = fresh([bound], {*self.now.scope, *formula.free})
            with self.assuming(TRUE, v):
                self.oblige(put(formula.args[1], {bound: v}), about)
        elif formula != TRUE and formula not in self.now.known and FALSE not in self.now.known:
            self.goals.append(Goal(f"{self.place}: {about}", self.now.known, formula))

    def assume(self, formula: Term, *letters: Var) -> None:
        parts = formula.args if formula.head == "and" else () if formula == TRUE else (formula,)
        self.now = self.now._replace(scope=(*self.now.scope, *letters), known=(*self.now.known, *parts))

    @contextmanager
    def assuming(self, formula: Term, *letters: Var) -> Iterator[None]:
        before = self.now
        self.assume(formula, *letters)
        yield
        if self.now.heap is not before.heap:
            refuse("an effect inside an expression")
        self.now = before

    def in_scope(self, value: Value, *more: Var) -> Value:
        if loose := free(value) - {*self.now.scope, *more}:
            refuse(f"this without a value for the letter {min(v.name for v in loose)}")
        return value

    def tabulate(self, sort: Sort, key: Var, body: Term) -> Term:
        """The table of the logic that has `body` at each `key`."""
        if body.head == "at" and body.args[1:] == (key,) and key not in body.args[0].free and body.args[0].sort == sort:
            return body.args[0]
        symbol = table(f"table_{len(self.facts)}", [v for v in body.free if v != key], sort, [key], body)
        self.facts[symbol] = TRUE
        return symbol()

    def some(self, v: Var, condition: Term, premise: Term = TRUE) -> Term:
        """A v that meets the condition. The caller knows that there is one, here and under the premise."""
        letters = dict.fromkeys(x for x in (*condition.free, *self.now.scope[len(self.start.scope) :]) if x != v)
        symbol = choose(f"some_{len(self.facts)}", list(letters), v, condition)
        premise = both(*self.now.known[len(self.start.known) :], premise)
        fact = where(premise, put(condition, {v: symbol()}))
        self.facts[symbol] = forall([x for x in fact.free if x not in self.start.scope], fact)
        return symbol()

    def collection(self, v: Value, effects: bool = False) -> Table:
        """What iterating over v gives, indexed by letters that are not in scope."""
        if isinstance(v, Lazy):
            writes = self.writes
            self.use(v)
            v = v.produce()
            if self.writes != writes and not effects:
                refuse("an iterator with effects")
        elif isinstance(v, Ref) and v.kind is list:
            v = self.read(v, "items")
        v = listed(v) if isinstance(v, tuple) else v
        if not isinstance(v, Table) or v.kind in (Callable, Some) or not (v.index or v.guard == FALSE):
            refuse("this as a collection")
        return v.apart(self.now.scope) if v.guard != FALSE else empty(v.kind)

    def use(self, iterator: Lazy) -> None:
        if iterator.scope != self.now.scope:
            refuse("an iterator that may be used twice")
        iterator.scope = None

    def as_set(self, v: Value) -> Term:
        t = atoms(self.collection(v))
        (x,) = fresh([letter(ATOM)], free(t))
        return self.tabulate(SET, x, member(t, x))

    def row(self, t: Table, key: Value) -> Table:
        """The row of a dict or a function for this key. Its guard says whether there is one."""
        if t.guard == FALSE:
            return t
        t = t.apart(self.now.scope)
        found = match(t.item, key, self.as_set)
        row = t.at(*(found[v] if v in found else refuse("this key") for v in t.index))
        self.oblige(same(key, row.item), "the form of a key or an argument")
        return row

    def look_up(self, t: Table, key: Value, about: str) -> Value:
        self.oblige((row := self.row(t, key)).guard, about)
        if isinstance(row.value, Table) and row.value.kind is Some:
            one = row.value.apart(self.now.scope)
            return one.at(self.some(one.index[0], one.guard, row.guard)).item
        return row.value

    def read(self, ref: Ref, name: str) -> Value:
        self.touches += 1
        return self.look_up(self.now.heap.get((ref.kind, name), empty(dict)), ref.keys, f"{name} is set")

    def write(self, ref: Ref, name: str, value: Value) -> None:
        index = fresh([letter(key.sort) for key in ref.keys], self.now.scope)
        old = self.now.heap.get((ref.kind, name), empty(dict))
        old = Table(dict, index, FALSE, index, value) if old.guard == FALSE else old.at(*index)
        here, self.writes = both(*map(eq, index, ref.keys)), self.writes + 1
        new = replace(old, guard=either(here, old.guard), value=merge(here, self.in_scope(value), old.value))
        self.now = self.now._replace(heap={**self.now.heap, (ref.kind, name): new})

    def allocate(self, kind: type) -> Ref:
        ref = Ref(kind, self.in_scope(self.guide.keys[kind]) if kind in self.guide.keys else refuse(f"a new {kind}"))
        for (owner, _), objects in self.now.heap.items():
            if owner is kind:
                self.oblige(~self.row(objects, ref.keys).guard, f"the {kind.__name__} is new")
        return ref
