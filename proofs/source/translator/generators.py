"""The bodies of functions and of generators, and the rule for `unroll`."""

import ast
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce
from itertools import combinations
from typing import Any

from proofs.source.translator.code import assigned, own_nodes
from proofs.source.translator.expressions import Closure, Frame, Outcome
from proofs.source.translator.pairs import merge, same
from proofs.source.translator.run import Lazy, State
from proofs.source.translator.statements import Statements
from proofs.source.translator.values import Table, Value, both, either, empty, fresh, put, refuse
from proofs.unbounded.logic.terms import FALSE, TRUE, eq, exists, forall


class Generators(Statements):
    function: Closure  # the one whose contract is being checked

    def body(self, function: Closure, args: Sequence[Value], yields: Any = None) -> list[Outcome]:
        node, outer = function.node, function.frame
        names = [parameter.arg for parameter in node.args.args]
        frame = Frame(outer.place, outer.module, {*names, *assigned(node)}, outer, yields)
        for name, value in zip(names, args, strict=True):
            self.assign(ast.Name(name), value, frame)
        lines = node.body if isinstance(node, ast.FunctionDef) else [ast.Return(node.body, lineno=node.lineno)]
        place, outcomes = self.place, self.block(lines, frame)
        self.place = place
        return outcomes

    def generator(self, function: Closure, args: tuple[Value, ...]) -> Lazy | None:
        def produce() -> Table:
            before, writes, yields = self.now, self.writes, list[tuple[State, Value]]()
            self.body(function, args, yields)
            if self.writes != writes and function is not self.function:
                refuse("a generator with effects")
            self.now = before
            return self.yielded(before, yields)

        is_generator = any(isinstance(node, ast.Yield | ast.YieldFrom) for node in own_nodes(function.node))
        return Lazy(self.now.scope, produce, function, args) if is_generator else None

    def yielded(self, start: State, yields: Sequence[tuple[State, Value]]) -> Table:
        """All that is yielded, in no known order. For each index, at most one `yield` may be reached."""
        tables = []
        for state, value in yields:
            index, guard = state.scope[len(start.scope) :], both(*state.known[len(start.known) :])
            tables.append(self.nested(index, guard, Table(Iterable, (), TRUE, value, once=FALSE)))
        tables = [t.at(*tables[0].index) for t in tables]
        for s, t in combinations(tables, 2):
            self.oblige(~exists(s.index, s.guard, t.guard), "one yield at a time")
        item = reduce(lambda item, t: merge(t.guard, t.item, item), tables, tables[0].item) if tables else None
        return replace(tables[0], guard=either(*(t.guard for t in tables)), item=item) if tables else empty(Iterable)

    def unrolled(self, root: Lazy, /) -> Table:
        """The results of all calls. The body is run once, for any call that the guide's tree names."""
        tree, before, yields = self.guide.tree or refuse("this recursion"), self.now, list[tuple[State, Value]]()
        name, children = tree.name, tree.children.apart(self.now.scope, tree.name)
        self.in_scope(tuple(tree), name if name not in before.scope else refuse("these nested recursions"))
        self.in_scope((tree.root, tree.bound))
        self.use(root)
        made, args, heap = put((tree.made, tree.args, tree.heap), {name: tree.root})
        self.oblige(both(made, same((root.args, before.heap), (args, heap))), "the first call")
        self.now = before._replace(heap=tree.heap)
        self.assume(tree.made, name)
        entry, (other,) = self.now, fresh([name], {*self.now.scope, *children.index})
        made, args, heap, depth = put((tree.made, tree.args, tree.heap, tree.depth), {name: children.item})
        bounded = both(made, tree.depth < depth, depth <= tree.bound)
        self.oblige(forall(children.index, children.guard, bounded), "the recursion ends")
        is_child = put(both(tree.made, children.guard, tree.depth >= 0), {name: other})
        is_child = exists([other, *children.index], is_child, eq(name, put(children.item, {name: other})))
        self.oblige(either(eq(name, tree.root), is_child), "each call in the tree has a parent")
        for state, _, _ in self.body(root.function, tree.args, yields):
            self.now = state
            self.oblige(same(state.heap, tree.heap), "a call leaves the heap as it was")
        self.now = entry
        calls = [(s, v) for s, v in yields if isinstance(v, Lazy)]
        if any(v.function is not root.function or v.scope != s.scope for s, v in calls):
            refuse("this recursion")
        actual = self.yielded(entry, [(s, (v.args, s.heap)) for s, v in calls])
        wanted = replace(children, kind=Iterable, item=(args, heap), once=FALSE)
        self.oblige(same(actual, wanted), "the recursive calls")
        results = self.yielded(entry, [(s, v) for s, v in yields if not isinstance(v, Lazy)])
        self.now = before
        return self.nested([name], tree.made, results)
