"""Expressions, and the frames in which names are looked up."""

import ast
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import partial
from itertools import chain
from types import BuiltinFunctionType, FunctionType
from typing import Any, NamedTuple

from matchoid.model import matchoid
from proofs.source.translator.code import assigned, class_attribute, is_generated
from proofs.source.translator.pairs import merge
from proofs.source.translator.primitives import METHODS, arithmetic, compare, of_sort, truth
from proofs.source.translator.run import Lazy, State
from proofs.source.translator.tables import Tables
from proofs.source.translator.values import (
    FREE,
    Record,
    Ref,
    Table,
    Value,
    both,
    either,
    empty,
    listed,
    negated,
    refuse,
)
from proofs.unbounded.logic.terms import FALSE, INT, REAL, TRUE, Term, term


@dataclass(eq=False)
class Frame:
    """A scope with its `names`. That of a generator collects its `yields`, each with the state at that moment."""

    place: str
    module: dict[str, Any]
    names: set[str] = field(default_factory=set)
    outer: "Frame | None" = None
    yields: list[tuple[State, Value]] | None = None


@dataclass(eq=False)
class Closure:
    node: ast.FunctionDef | ast.Lambda
    frame: Frame
    defaults: tuple[object, ...] = ()


class Outcome(NamedTuple):
    """One way in which a block can end: at its last line, or by `exit`."""

    state: State
    exit: ast.stmt | None = None
    value: Value = None


def constant(x: object) -> Value:
    if type(x) is bool:
        return TRUE if x else FALSE
    if x is None or type(x) in (FunctionType, BuiltinFunctionType, type) or (type(x) is tuple and not x):
        return x
    if x is matchoid.FREE and type(x).__bases__ == (Enum,) and "__eq__" not in vars(type(x)):  # no user's name
        return FREE
    return term(x) if type(x) is int else refuse(f"the value {x!r}")


class Expressions(Tables, ABC):
    @abstractmethod
    def call(self, function: Value, /, *args: Value, **named: Value) -> Value: ...

    @abstractmethod
    def loop(self, source: Value, body: Callable[[Table], list[Outcome]], frame: Frame | None) -> list[Outcome]: ...

    def value(self, node: ast.expr, frame: Frame) -> Value:
        value = partial(self.value, frame=frame)
        match node:
            case ast.Constant():
                return constant(node.value)
            case ast.Name():
                return self.variable(node.id, frame)
            case ast.Attribute():
                return self.attribute(value(node.value), node.attr)
            case ast.Subscript():
                return self.call(self.attribute(value(node.value), "__getitem__"), value(node.slice))
            case ast.Call(ast.Attribute(owner, "from_iterable"), [ast.GeneratorExp(part, loops)], []) if (
                value(owner) is chain
            ):
                last = ast.comprehension(ast.Name("an item", ast.Store()), part, [], 0)
                return value(ast.GeneratorExp(ast.Name("an item"), [*loops, last]))
            case ast.Call() if all(k.arg for k in node.keywords):
                function, args = value(node.func), list(map(value, node.args))
                return self.call(function, *args, **{str(k.arg): value(k.value) for k in node.keywords})
            case ast.BinOp():
                return arithmetic(self, node.op, value(node.left), value(node.right))
            case ast.UnaryOp(ast.USub()):
                return of_sort(value(node.operand), INT, REAL) * -1
            case ast.UnaryOp(ast.Not()):
                return negated(self.test(node.operand, frame))
            case ast.Compare():
                return self.comparison(value(node.left), list(zip(node.ops, node.comparators, strict=True)), frame)
            case ast.BoolOp(op, [first, *rest]):
                a, b = value(first), partial(value, ast.BoolOp(op, rest) if rest[1:] else rest[0])
                return self.choice(truth(self, a), *((lambda: a, b) if isinstance(op, ast.Or) else (b, lambda: a)))
            case ast.IfExp():
                return self.choice(self.test(node.test, frame), partial(value, node.body), partial(value, node.orelse))
            case ast.Lambda(ast.arguments(defaults=[], kwonlyargs=[])):
                return Closure(node, frame)
            case ast.List([]) if list in self.guide.keys:
                self.write(stack := self.allocate(list), "items", empty(list))
                self.write(stack, "length", term(0))
                return stack
            case ast.Tuple(parts) if not any(isinstance(part, ast.Starred) for part in parts):
                return tuple(map(value, parts))
            case ast.Tuple(parts) | ast.List(parts) | ast.Set(parts):
                items = empty(kind := {ast.Tuple: tuple, ast.List: list, ast.Set: set}[type(node)])
                for part in parts:
                    more = value(part.value) if isinstance(part, ast.Starred) else (value(part),)
                    items = self.joined(items, replace(self.collection(more), value=None), kind)
                return self.distinct(items, set) if kind is set else items
            case ast.Dict():
                items = empty(dict)
                for key, entry in zip(node.keys, node.values, strict=True):
                    more = replace(listed((value(key),)), kind=dict, value=value(entry)) if key else value(entry)
                    items = self.joined(items, more if more.kind is dict else refuse("this as a dict"), dict)
                return items
            case ast.GeneratorExp() | ast.ListComp() | ast.SetComp() | ast.DictComp():
                inner = Frame(frame.place, frame.module, set().union(*map(assigned, node.generators)), frame)
                element = ast.Tuple([node.key, node.value]) if isinstance(node, ast.DictComp) else node.elt
                source = value(node.generators[0].iter)
                lazy = Lazy(self.now.scope, partial(self.comprehension, source, node.generators, element, inner))
                convert = {ast.ListComp: list, ast.SetComp: set, ast.DictComp: dict}.get(type(node))
                return self.call(convert, lazy.produce()) if convert else lazy
        return refuse(f"`{ast.unparse(node)}`")

    def test(self, node: ast.expr, frame: Frame) -> Term:
        if not isinstance(node, ast.BoolOp):
            return truth(self, self.value(node, frame))
        is_or, tests = isinstance(node.op, ast.Or), list[Term]()
        for part in node.values:
            with self.assuming(both(*(map(negated, tests) if is_or else tests))):
                tests.append(self.test(part, frame))
        return either(*tests) if is_or else both(*tests)

    def choice(self, condition: Term, then: Callable[[], Value], otherwise: Callable[[], Value]) -> Value:
        values = []
        for holds, branch in ((condition, then), (negated(condition), otherwise)):
            with self.assuming(holds):
                values.append(None if holds == FALSE else branch())
        return merge(condition, *values)

    def comparison(self, left: Value, chained: Sequence[tuple[ast.cmpop, ast.expr]], frame: Frame) -> Term:
        holds = compare(self, chained[0][0], left, right := self.value(chained[0][1], frame))
        with self.assuming(holds):
            return both(holds, self.comparison(right, chained[1:], frame) if chained[1:] else TRUE)

    def comprehension(self, source: Value, parts: list[ast.comprehension], element: ast.expr, frame: Frame) -> Table:
        first, *rest = parts
        rows = []

        def body(row: Table) -> list[Outcome]:
            self.assign(first.target, row.item, frame)
            holds = self.test(ast.BoolOp(ast.And(), first.ifs), frame)
            if not rest and not first.ifs:  # only here may the element have an effect
                rows.append(replace(row, item=self.value(element, frame), value=None))
                return [Outcome(self.now)]
            with self.assuming(holds):
                if rest:
                    inner = self.comprehension(self.value(rest[0].iter, frame), rest, element, frame)
                    inner = replace(inner, order=term(0), once=both(row.once, inner.once))
                    rows.append(self.nested(row.index, both(row.guard, holds), inner))
                else:
                    rows.append(replace(row, guard=both(row.guard, holds), item=self.value(element, frame), value=None))
            return [Outcome(self.now)]

        self.loop(source, body, None)
        return replace(self.in_scope(rows[0]), kind=Iterable) if rows else empty(Iterable)

    def variable(self, name: str, frame: Frame) -> Value:
        if name in frame.names:
            return self.now.variables[frame, name] if (frame, name) in self.now.variables else refuse(f"{name} here")
        if frame.outer:
            return self.variable(name, frame.outer)
        return constant(frame.module[name])

    def assign(self, target: ast.expr, value: Value, frame: Frame) -> None:
        match target:
            case ast.Name():
                self.now = self.now._replace(variables={**self.now.variables, (frame, target.id): value})
            case ast.Tuple(targets) if isinstance(value, tuple):
                for part, item in zip(targets, value, strict=True):
                    self.assign(part, item, frame)
            case ast.Attribute() if isinstance(owner := self.value(target.value, frame), Ref):
                if class_attribute(owner.kind, target.attr):
                    refuse(f"an assignment to the method {target.attr}")
                self.write(owner, target.attr, value)
            case _:
                refuse(f"an assignment to `{ast.unparse(target)}`")

    def attribute(self, owner: Value, name: str) -> Value:
        kind: Any = int if isinstance(owner, Term) and owner.sort == INT else getattr(owner, "kind", None)
        if owner is dict and name == "fromkeys":
            return dict.fromkeys
        if kind is dict and name == "__getitem__":
            return replace(owner, kind=Callable, item=(owner.item,))
        if (kind, name) in METHODS and (kind is not list or isinstance(owner, Ref)):
            return partial(METHODS[kind, name], self, owner)
        if not isinstance(owner, Record | Ref):
            refuse(f"the attribute {name}")
        if isinstance(owner, Record) and not is_generated(owner.kind):
            refuse(f"the class {owner.kind.__name__}, whose constructor may change what it is given")
        found = class_attribute(owner.kind, name)
        if isinstance(found, property):
            return self.call(found.fget, owner)
        if isinstance(owner, Record) and name in owner.fields:
            return owner.fields[name]
        if found:
            return partial(self.call, found, owner)
        return self.read(owner, name) if isinstance(owner, Ref) else refuse(f"the attribute {name}")
