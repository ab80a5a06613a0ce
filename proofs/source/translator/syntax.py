"""Expressions and statements. No name is assigned twice and no value changes, so the order of evaluation is free."""

import __future__

import ast
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import TypeAlias

from proofs.source.translator.code import constant, name_of, stored_names
from proofs.source.translator.primitives import distinct, of_kind, operate, truth
from proofs.source.translator.run import Run
from proofs.source.translator.values import Either, Table, Value, is_iterator, listed, refuse, stored
from proofs.unbounded.logic.terms import FALSE, TRUE, Var, all_of, exists, term

Names: TypeAlias = Mapping[str, Value]
"""The variables that are in reach, and under HOME the function whose module has the rest."""
HOME, UNSET = "the function", object()
_LAZY_ANNOTATIONS = __future__.annotations.compiler_flag  # without it, a `def` runs its annotations


class GoesOn:
    """What a round of a loop gives if it does not return."""


@dataclass(eq=False)
class Closure:
    node: ast.FunctionDef | ast.Lambda
    names: Names


@dataclass
class Once:
    """A variable that holds an iterator. It may be read once, and in no further loop."""

    iterator: Value
    scope: tuple[Var, ...] | None


def _returned(v: Value) -> Value:
    """The value of a round that is known to return."""
    if not isinstance(v, Either):
        return v
    a, b = _returned(v.then), _returned(v.otherwise)
    return b if a is GoesOn else a if b is GoesOn else Either(v.condition, a, b)


class Syntax(Run):
    def value(self, node: ast.expr, names: Names) -> Value:
        value = partial(self.value, names=names)
        match node:
            case ast.Constant():
                return constant(node.value)
            case ast.Name() if node.id not in names:
                return constant({**names[HOME].__builtins__, **names[HOME].__globals__}[node.id])
            case ast.Name() if isinstance(once := names[node.id], Once):
                once.scope = None if once.scope == self.scope else refuse("an iterator that may be used twice")
                return once.iterator
            case ast.Name() if names[node.id] is not UNSET:
                return names[node.id]
            case ast.Attribute():
                return self.attribute(value(node.value), node.attr)
            case ast.Subscript():
                return self.call(self.attribute(value(node.value), "__getitem__"), value(node.slice))
            case ast.Call() if all(k.arg for k in node.keywords):
                named = {str(k.arg): value(k.value) for k in node.keywords}
                return self.call(value(node.func), *map(value, node.args), **named)
            case ast.Lambda():
                return Closure(node, names)
            case ast.BinOp():
                return operate(self, node.op, value(node.left), value(node.right))
            case ast.UnaryOp(ast.USub()):
                return operate(self, ast.Mult(), value(node.operand), term(-1))
            case ast.UnaryOp(ast.Not()):
                return ~truth(self, value(node.operand))
            case ast.Compare():
                operands = list(map(value, [node.left, *node.comparators]))
                return all_of(*map(partial(operate, self), node.ops, operands, operands[1:]))
            case ast.BoolOp(op, [first, *rest]):
                a, b = value(first), partial(value, ast.BoolOp(op, rest) if rest[1:] else rest[0])
                return self.choice(truth(self, a), *((lambda: a, b) if isinstance(op, ast.Or) else (b, lambda: a)))
            case ast.IfExp(test, then, otherwise):
                return self.choice(truth(self, value(test)), partial(value, then), partial(value, otherwise))
            case ast.Tuple([ast.Starred(front), last]):
                items, more = distinct(self.call(tuple, value(front))), listed(tuple, value(last))
                self.oblige(~operate(self, ast.In(), more.item, items), "the item is new")
                return self.joined(items, more)
            case ast.Tuple():
                return tuple(stored(value(part)) for part in node.elts)
            case ast.Set():
                return reduce(self.joined, (self.call(set, (value(part),)) for part in node.elts), listed(set))
            case ast.Dict():
                return reduce(self.joined, map(partial(self.entries, names), node.keys, node.values), listed(dict))
            case ast.GeneratorExp(item, loops):
                inner = {**names, **dict.fromkeys(stored_names(node), UNSET)}
                return self.comprehension(value(loops[0].iter), loops, item, inner)
            case ast.ListComp(item, loops) | ast.SetComp(item, loops):
                return self.call(list if isinstance(node, ast.ListComp) else set, value(ast.GeneratorExp(item, loops)))
            case ast.DictComp():
                pairs = value(ast.GeneratorExp(ast.Tuple([node.key, node.value]), node.generators))
                return self.keyed(replace(pairs, kind=dict, item=pairs.item[0], value=pairs.item[1]))
        return refuse(f"`{ast.unparse(node)}`")

    def entries(self, names: Names, key: ast.expr | None, entry: ast.expr) -> Table:
        v = stored(self.value(entry, names))
        return replace(listed(dict, self.value(key, names)), value=v) if key else of_kind(self, v, dict)

    def comprehension(self, source: Value, loops: list[ast.comprehension], item: ast.expr, names: Names) -> Table:
        (first, *rest), rows = loops, self.rows(source)
        with self.assuming(rows.guard, *rows.index):
            names = self.bind(names, first.target, rows.item)
            holds = all_of(*(truth(self, self.value(test, names)) for test in first.ifs))
            with self.assuming(holds):
                last = self.value(rest[0].iter if rest else item, names)
                inner = self.comprehension(last, rest, item, names) if rest else listed(Iterator, stored(last))
        guard = all_of(*(part for part in (rows.guard, holds, inner.guard) if part != TRUE))
        return Table(Iterator, rows.index + inner.index, guard, inner.item, ordered=rows.ordered and not inner.index)

    def bind(self, names: Names, target: ast.expr, v: Value) -> Names:
        if isinstance(target, ast.Tuple) and isinstance(v, tuple):
            for part, item in zip(target.elts, v, strict=True):
                names = self.bind(names, part, item)
            return names
        if not isinstance(target, ast.Name) or names[target.id] is not UNSET:
            refuse(f"this assignment to `{ast.unparse(target)}`")
        new = {**names, target.id: Once(v, self.scope) if is_iterator(v) else v}
        new |= {name: Closure(f.node, new) for name, f in new.items() if isinstance(f, Closure) and f.names is names}
        return new  # in which the functions of this scope see the new variable too

    def block(self, nodes: Sequence[ast.stmt], names: Names, end: Value = None) -> Value:
        """What these statements return, or else `end`."""
        if not nodes:
            return end
        (node, *rest), self.place = nodes, f"{name_of(names[HOME])}, line {nodes[0].lineno}"
        match node:
            case ast.Expr(ast.Constant()):
                return self.block(rest, names, end)
            case ast.Return(ast.expr() as result):
                return self.value(result, names)
            case ast.Continue():
                return GoesOn
            case ast.Assign([target], v) | ast.AnnAssign(target, _, ast.expr() as v):
                return self.block(rest, self.bind(names, target, self.value(v, names)), end)
            case ast.FunctionDef(decorator_list=[]) if names[HOME].__code__.co_flags & _LAZY_ANNOTATIONS:
                return self.block(rest, self.bind(names, ast.Name(node.name), Closure(node, names)), end)
            case ast.If():
                branches = (partial(self.block, [*branch, *rest], names, end) for branch in (node.body, node.orelse))
                return self.choice(truth(self, self.value(node.test, names)), *branches)
            case ast.For(orelse=[]):  # a search for the first round that returns
                rows = self.rows(self.value(node.iter, names))
                with self.assuming(rows.guard, *rows.index):
                    result = self.block(node.body, self.bind(names, node.target, rows.item), GoesOn)
                    returns = self.each(result, lambda v: FALSE if v is GoesOn else TRUE)
                hits = replace(rows, guard=all_of(rows.guard, returns), item=_returned(result))
                first = partial(self.earliest_best, hits, term(0))
                return self.choice(exists(hits.index, hits.guard), first, partial(self.block, rest, names, end))
        return refuse(f"`{ast.unparse(node).splitlines()[0]}`")
