"""Contracts and calls. A call goes to a primitive, relies on a contract, or is translated in place."""

import ast
import dataclasses
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, is_dataclass
from functools import partial
from types import FunctionType
from typing import Any

from matchoid.algorithms import loops
from proofs.source.guide import Guide
from proofs.source.translator.code import constant, function_named, members, name_of, plain, stored_names, syntax
from proofs.source.translator.primitives import FUNCTIONS, METHODS
from proofs.source.translator.rules import expect, fold, tree
from proofs.source.translator.run import Run
from proofs.source.translator.syntax import HOME, UNSET, Closure, Syntax
from proofs.source.translator.values import Either, Record, Table, Value, listed, refuse, stored, unfolded
from proofs.unbounded.logic.terms import INT, Term, all_of, cast


@dataclass(frozen=True)
class Contract:
    """For all values of the letters that meet `given`: the function, called with `args` and its own defaults for the
    rest, ends without an exception, changes nothing, and `returns` this.
    """

    function: str
    args: tuple[Value, ...]
    returns: Value
    given: tuple[Term, ...] = ()
    guide: Guide = field(default_factory=Guide)


def _arguments(function: Any, args: Sequence[Value], named: Mapping[str, Value]) -> dict[str, Value]:
    if isinstance(function, Closure):
        names, defaults = [parameter.arg for parameter in function.node.args.args], list[object]()
    else:
        names, defaults = function.__code__.co_varnames[: function.__code__.co_argcount], function.__defaults__ or []
    if len(args) > len(names) or set(named) - set(names[len(args) :]):
        refuse("these arguments")
    given, default = dict(zip(names, args, strict=False), **named), dict(zip(names[::-1], defaults[::-1], strict=False))
    return {name: given[name] if name in given else constant(default[name]) for name in names}


def _construct(kind: Any, /, *args: Value, **named: Value) -> Record:
    empty = {f.name: listed(dict) for f in fields(kind)[len(args) :] if f.default_factory is dict}
    _, *values = _arguments(members(kind)["__init__"], (None, *args), empty | named).items()
    return Record(kind, {name: stored(v) for name, v in values})


def _replace(run: Run, old: Record, /, **changes: Value) -> Record:
    return _construct(old.kind, **{f.name: old.fields[f.name] for f in fields(old.kind)} | changes)


PRIMITIVES: Mapping[Any, Any] = {**FUNCTIONS, dataclasses.replace: _replace, loops.fold: fold, loops.tree: tree}


class Translator(Syntax):
    """Translates one function. It may rely on the `earlier` contracts, and on its own where the measure falls."""

    def __init__(self, contract: Contract, earlier: Iterable[Contract]) -> None:
        super().__init__(contract.function, contract.guide)
        self.contract, self.translated = contract, dict[str, None]()
        self.contracts = {function_named(c.function): c for c in (*earlier, contract)}

    def translate(self) -> None:
        """Collect the goals. Any exception means that there is no proof."""
        with self.assuming(all_of(*self.contract.given)):
            result = self.in_place(function_named(self.contract.function), self.contract.args, {})
            expect(self, "the result", result, self.contract.returns)

    def attribute(self, owner: Value, name: str) -> Value:
        if isinstance(owner := unfolded(owner), Either):
            return self.each(owner, lambda one: self.attribute(one, name))
        if not isinstance(owner, Record):
            return partial(METHODS[owner.sort if isinstance(owner, Term) else owner.kind, name], self, owner)
        if name in (own := members(owner.kind))["__dataclass_fields__"] or name in owner.fields:
            return owner.fields[name]
        if type(own[name]) is property:
            return self.call(own[name].fget, owner)
        return partial(self.call, own[name], owner) if type(own[name]) is FunctionType else refuse(f"`.{name}`")

    def call(self, function: Value, /, *args: Value, **named: Value) -> Value:
        match function:
            case Either():
                return self.each(function, lambda one: self.call(one, *args, **named))
            case partial():  # a method, as `attribute` made it
                return function(*args, **named)
            case Table() if function.kind is Callable:
                return self.look_up(function, *args, **named)
            case _ if function in PRIMITIVES:
                return PRIMITIVES[function](self, *args, **named)
            case type() if is_dataclass(function):
                return _construct(function, *args, **named)
        return (self.rely if function in self.contracts else self.in_place)(function, args, named)

    def in_place(self, function: Any, args: Sequence[Value], named: Mapping[str, Value]) -> Value:
        closure = function if isinstance(function, Closure) else Closure(plain(syntax(function)), {HOME: function})
        node, values, here = closure.node, _arguments(function, args, named), self.place
        self.translated[name_of(closure.names[HOME])] = None
        unset = {**closure.names, **dict.fromkeys({*values, *stored_names(node)}, UNSET)}
        names = self.bind(unset, ast.Tuple(list(map(ast.Name, values))), tuple(values.values()))
        result = self.value(node.body, names) if isinstance(node, ast.Lambda) else self.block(node.body, names)
        self.place = here
        return result

    def rely(self, function: Any, args: Sequence[Value], named: Mapping[str, Value]) -> Value:
        contract, actual = self.contracts[function], tuple(_arguments(function, args, named).values())
        wanted = tuple(_arguments(function, contract.args, {}).values())
        letters = self.guide.guess(contract.function, wanted, actual, self.scope, self.as_set)
        wanted, given, result = self.put((wanted, all_of(*contract.given), contract.returns), letters)
        expect(self, about := f"what {contract.function} requires", actual, wanted)
        self.oblige(given, about)
        if contract is self.contract:
            smaller = cast(self.put(self.guide.measure, letters), INT)
            self.oblige(all_of(smaller >= 0, smaller < self.guide.measure), "the recursion ends")
        return result
