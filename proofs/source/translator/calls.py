"""Calls: of a primitive, through a contract, or by translating the body in place."""

import ast
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import MISSING, fields, replace
from functools import partial
from types import BuiltinFunctionType
from typing import Any

from matchoid.algorithms import recursion
from proofs.evidence import ProofFailure
from proofs.source.guide import match
from proofs.source.translator.code import class_attribute, function_named, is_frozen, is_generated, name_of, syntax
from proofs.source.translator.contract import Contract, letters_of
from proofs.source.translator.expressions import Closure, Frame, Outcome, constant
from proofs.source.translator.generators import Generators
from proofs.source.translator.pairs import merge, same
from proofs.source.translator.primitives import FUNCTIONS
from proofs.source.translator.run import Lazy
from proofs.source.translator.values import Record, Table, Value, both, put, refuse
from proofs.unbounded.logic.terms import Term

_SIMPLE = ast.Expr | ast.Assign | ast.AnnAssign | ast.AugAssign | ast.Return | ast.Break | ast.Continue | ast.Pass
_OTHERS = ast.If | ast.For | ast.FunctionDef | ast.Assert


def closure_of(function: Any) -> Closure:
    return Closure(
        syntax(function),
        Frame(name_of(function), {**function.__builtins__, **function.__globals__}),
        function.__defaults__ or (),
    )


def bind(
    names: Sequence[str], args: Sequence[Value], named: Mapping[str, Value], default: Callable[[str], Value]
) -> tuple[Value, ...]:
    if len(args) > len(names) or set(named) - set(names[len(args) :]):
        refuse("these arguments")
    return (*args, *(named[name] if name in named else default(name) for name in names[len(args) :]))


def arguments(function: Closure, args: Sequence[Value], named: Mapping[str, Value]) -> tuple[Value, ...]:
    given = function.node.args
    if given.vararg or given.kwarg or given.kwonlyargs or given.posonlyargs:
        refuse("this signature")
    names = [parameter.arg for parameter in given.args]
    defaults = dict(zip(names[::-1], function.defaults[::-1], strict=False))
    return bind(names, args, named, lambda name: constant(defaults[name]))


class Translator(Generators):
    """Translates one function. It may rely on the `earlier` contracts, and on its own where the measure falls."""

    def __init__(self, contract: Contract, earlier: Iterable[Contract]) -> None:
        super().__init__(contract)
        self.contracts = {function_named(c.function): c for c in (*earlier, contract) if not c.guide.inline}
        self.translated: dict[str, None] = {}
        try:
            self.check()
        except Exception as error:
            reason = error if str(error).startswith("cannot translate") else f"cannot translate this ({error!r})"
            raise ProofFailure(f"{contract.function}, at {self.place}: {reason}") from None

    def check(self) -> None:
        self.function = function = self.enter_function(function_named((contract := self.contract).function))
        args = arguments(function, list(map(self.handed, contract.args)), {})
        generator = self.generator(function, args)
        for state, _, value in [Outcome(self.now, None, generator)] if generator else self.body(function, args):
            self.now, self.place = state, contract.function
            if isinstance(value, Lazy):
                value = replace(self.collection(value, effects=contract.before is None), kind=Iterator)
            value = self.graph(value, contract.returns) if contract.before is None else value
            self.oblige(same(value, contract.returns), "the result")
            if contract.before is not None:
                self.oblige(same(self.now.heap, {**contract.before, **(contract.after or {})}), "the state afterwards")

    def handed(self, value: Value) -> Value:
        """What a contract promises only to be iterable may be an iterator."""
        is_lazy = isinstance(value, Table) and value.kind in (Iterable, Iterator)
        return Lazy(self.now.scope, lambda: value) if is_lazy else value

    def graph(self, value: Value, wanted: Value) -> Value:
        """A closure or a method as a table on the wanted domain. It holds until a variable or an attribute changes."""
        if not isinstance(value, Closure | partial) or getattr(wanted, "kind", None) is not Callable:
            return value
        domain = wanted.apart(self.now.scope)
        with self.assuming(domain.guard, *domain.index):
            return replace(domain, value=self.call(value, *domain.item))

    def enter_function(self, function: Any) -> Closure:
        """Even where it is never reached, an unknown statement could change what a name means."""
        for node in ast.walk((closure := closure_of(function)).node):
            if isinstance(node, ast.stmt | ast.NamedExpr) and not isinstance(node, _SIMPLE | _OTHERS):
                refuse(f"`{ast.unparse(node).splitlines()[0]}` in {name_of(function)}")
        self.translated[name_of(function)] = None
        return closure

    def call(self, function: Value, /, *args: Value, **named: Value) -> Value:
        if isinstance(function, partial):  # a method, as `attribute` made it
            return function(*args, **named)
        if isinstance(function, Table) and function.kind is Callable and not named:
            return self.look_up(function, args, "the argument is in the domain")
        if function is recursion.unroll:
            return Lazy(self.now.scope, partial(self.unrolled, *args, **named))
        if isinstance(function, type | BuiltinFunctionType) and function in FUNCTIONS:
            key = {"key": partial(self.call, named["key"])} if "key" in named else {}
            return FUNCTIONS[function](self, *args, **{**named, **key})
        if isinstance(function, type):
            return self.construct(function, args, named)
        if not isinstance(function, Closure) and function in self.contracts:
            return self.rely(self.contracts[function], closure_of(function), args, named)
        function = function if isinstance(function, Closure) else self.enter_function(function)
        args = arguments(function, args, named)
        return self.generator(function, args) or self.in_place(function, args)

    def in_place(self, function: Closure, args: Sequence[Value]) -> Value:
        before, (*others, last) = self.now, self.body(function, args)
        if any(o.state.scope != before.scope or (others and o.state.heap is not before.heap) for o in (*others, last)):
            refuse("a call that returns from a loop, or has an effect on some paths, without a contract")
        self.now, value = before if others else last.state, last.value
        for state, _, other in others:
            value = merge(both(*state.known[len(before.known) :]), other, value)
        return value

    def rely(self, contract: Contract, function: Closure, args: Sequence[Value], named: Mapping[str, Value]) -> Value:
        wanted, touches = arguments(function, contract.args, {}), self.touches
        args = [self.collection(a) if isinstance(a, Lazy) else a for a in arguments(function, args, named)]
        letters = {v: self.guide.letters.get(v, v) for v in letters_of(contract)}
        letters |= {**self.guide.letters_in.get(contract.function, {}), **match(wanted, tuple(args), self.as_set)}
        self.in_scope(tuple(letters.values()))
        wanted, given, before, after, result = put(
            (wanted, contract.given, contract.before, contract.after, contract.returns), letters
        )
        if before is None and isinstance(result, Table) and result.kind is tuple and isinstance(result.item, Term):
            args = list(map(self.graph, args, wanted))  # the callee has nowhere to keep a function for later
        self.oblige(both(*given, same(tuple(args), wanted)), f"what {contract.function} requires")
        if contract is self.contract:
            measure = self.in_scope(self.guide.measure) if self.guide.measure is not None else refuse("this recursion")
            self.oblige(both(put(measure, letters) >= 0, put(measure, letters) < measure), "the recursion ends")
        if before is not None:  # the attributes that the contract leaves out are out of the function's reach
            own = {key: t for key, t in self.now.heap.items() if key in {**before, **(after or {})}}
            self.oblige(same(own, before), f"the state that {contract.function} requires")
            self.touches = touches + 1 if self.touches == touches else refuse("an iterator that reads the heap here")
        if after:
            self.now, self.writes = self.now._replace(heap={**self.now.heap, **after}), self.writes + 1
        return self.handed(result)

    def construct(self, kind: type, args: Sequence[Value], named: Mapping[str, Value]) -> Value:
        init = class_attribute(kind, "__init__")
        if not is_generated(kind):
            self.call(init, ref := self.allocate(kind), *args, **named)
            return ref
        own = {f.name: f for f in fields(kind)}
        code = init.__code__
        if code.co_varnames[1 : code.co_argcount] != tuple(own) or any(class_attribute(kind, name) for name in own):
            refuse(f"the fields of {kind.__name__}")

        def default(name: str) -> Value:
            factory = own[name].default_factory
            return constant(own[name].default) if factory is MISSING else self.call(constant(factory))

        values = dict(zip(own, bind(list(own), args, named, default), strict=True))
        if is_frozen(kind):
            return Record(kind, values)
        ref = self.allocate(kind)
        for name, value in values.items():
            self.write(ref, name, value)
        return ref
