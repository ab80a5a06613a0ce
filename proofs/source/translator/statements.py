"""Statements, with the rule for a loop."""

import ast
from collections.abc import Callable, Sequence
from dataclasses import replace

from proofs.source.guide import Invariant
from proofs.source.translator.code import assigned
from proofs.source.translator.expressions import Closure, Expressions, Frame, Outcome
from proofs.source.translator.pairs import same
from proofs.source.translator.primitives import arithmetic, of_sort
from proofs.source.translator.run import State
from proofs.source.translator.values import Table, Value, both, either, negated, put, refuse
from proofs.unbounded.logic.terms import FALSE, INT, REAL, TRUE, Term, Var, eq, exists, forall


def calls_in(*nodes: ast.AST | None) -> bool:
    return any(isinstance(part, ast.Call) for node in nodes if node for part in ast.walk(node))


class Statements(Expressions):
    def block(self, nodes: Sequence[ast.stmt], frame: Frame) -> list[Outcome]:
        outcomes = [Outcome(self.now)]
        for node in nodes:
            pending, outcomes = outcomes, []
            for outcome in pending:
                self.now, self.place = outcome.state, f"{frame.place}, line {node.lineno}"
                outcomes += [outcome] if outcome.exit else self.statement(node, frame)
        return outcomes

    def statement(self, node: ast.stmt, frame: Frame) -> list[Outcome]:
        match node:
            case ast.Pass() | ast.Expr(ast.Constant()) | ast.AnnAssign(ast.Name(), _, None):
                pass
            case ast.Assert():  # -O skips it, so it must have no effect
                with self.assuming(TRUE):
                    self.oblige(self.test(node.test, frame), "the assertion")
            case ast.Expr(ast.Yield(ast.expr() as item)) if frame.yields is not None:
                value = self.value(item, frame)
                frame.yields.append((self.now, value))
            case ast.Expr(ast.YieldFrom(items)) if frame.yields is not None:
                row = self.collection(self.value(items, frame), effects=True)
                with self.assuming(row.guard, *row.index):
                    frame.yields.append((self.now, row.item))
            case ast.Expr():
                self.value(node.value, frame)
            case ast.Assign([target], item) | ast.AnnAssign(target, _, ast.expr() as item):
                self.assign(target, self.value(item, frame), frame)
            case ast.AugAssign(ast.Name() | ast.Attribute(ast.Name()) as target):
                old = of_sort(self.value(target, frame), INT, REAL)
                self.assign(target, arithmetic(self, node.op, old, self.value(node.value, frame)), frame)
            case ast.FunctionDef(_, ast.arguments(defaults=[], kwonlyargs=[]), _, []) if not calls_in(
                node.args, node.returns
            ):
                self.assign(ast.Name(node.name), Closure(node, frame), frame)
            case ast.Return(item):
                value = self.value(item, frame) if item else None
                return [Outcome(self.now, node, value)]
            case ast.Break() | ast.Continue():
                return [Outcome(self.now, node)]
            case ast.If():
                holds, before, outcomes = self.test(node.test, frame), self.now, []
                for condition, nodes in ((holds, node.body), (negated(holds), node.orelse)):
                    self.now = before
                    self.assume(condition)
                    outcomes += self.block(nodes, frame) if condition != FALSE else []
                return outcomes
            case ast.For(orelse=[]):
                return self.for_loop(node, frame)
            case _:
                refuse(f"`{ast.unparse(node).splitlines()[0]}`")
        return [Outcome(self.now)]

    def for_loop(self, node: ast.For, frame: Frame) -> list[Outcome]:
        """A variable that the loop assigns is not carried from one round to the next, or out of the loop."""
        source, own = self.value(node.iter, frame), {(frame, name) for name in assigned(node)}

        def forget(state: State) -> State:
            return state._replace(variables={name: v for name, v in state.variables.items() if name not in own})

        def body(row: Table) -> list[Outcome]:
            self.assign(node.target, row.item, frame)
            return [Outcome(o.state) if isinstance(o.exit, ast.Continue) else o for o in self.block(node.body, frame)]

        self.now = forget(self.now)  # before the source runs, since it may be lazy
        outcomes = self.loop(source, body, frame)
        return [o if isinstance(o.exit, ast.Return) else Outcome(forget(o.state)) for o in outcomes]

    def loop(self, source: Value, body: Callable[[Table], list[Outcome]], frame: Frame | None) -> list[Outcome]:
        """Run the body once, for any round. Without an invariant, a round that goes on must restore the heap."""
        touches, row = self.touches, self.collection(source)
        is_live, before = self.touches != touches, self.now
        if row.guard == FALSE:
            return [Outcome(before)]
        index = Var(row.index[0].name.rstrip("_"), row.index[0].sort)
        invariant = self.guide.loops.get(index) if frame else self.comprehensions.pop(index, None)
        if invariant:
            self.enter(row, invariant)
        self.assume(row.guard, *row.index)
        entry, writes = self.now, self.writes
        outcomes = body(row)
        exits, rounds = [o for o in outcomes if o.exit], [o.state for o in outcomes if not o.exit]
        if is_live and self.writes != writes:
            refuse("a loop that changes the heap, over an iterator that reads it")
        if frame and frame.yields is not None and (exits or invariant):
            refuse("a loop in a generator that may stop early, or that has an effect")
        for self.now in rounds:
            if invariant:
                (v,), (y,) = row.index, row.apart(self.now.scope).index
                self.establish(invariant, self.tabulate(invariant.done.sort, y, either(invariant.done[y], eq(y, v))))
            elif self.now.heap is not before.heap:
                self.oblige(same(self.now.heap, before.heap), "a round leaves the heap as it was")
        self.now = before
        if invariant:
            heap, holds = put(
                invariant[1:], {invariant.done: self.tabulate(invariant.done.sort, row.index[0], row.guard)}
            )
            self.now = before._replace(heap=heap)
            self.assume(holds)
        elif exits:
            goes_on = either(*(exists(s.scope[len(entry.scope) :], *s.known[len(entry.known) :]) for s in rounds))
            self.assume(forall(row.index, row.guard, goes_on))
            earlier = replace(row, value=goes_on).apart(*(o.state.scope for o in exits))
            first = forall(earlier.index, earlier.guard, earlier.order < row.order, earlier.value)
            exits = [o._replace(state=o.state._replace(known=(*o.state.known, first))) for o in exits]
        return [*exits, Outcome(self.now)]

    def enter(self, row: Table, invariant: Invariant) -> None:
        """Establish the invariant, and assume it of any set of indices that can come before this one."""
        done, (v,) = invariant.done, row.index
        if done in self.now.scope or done == v:
            refuse("these nested loops")
        self.in_scope(invariant[1:], done)
        self.oblige(forall(v, row.guard, row.once), "no item repeats")
        self.establish(invariant, self.tabulate(done.sort, v, FALSE))
        other = row.apart(self.now.scope, v, done)
        (y,) = other.index
        self.now = self.now._replace(heap=invariant.heap)
        self.assume(invariant.holds, done)
        self.assume(both(~done[v], forall(y, done[y], both(other.guard, other.order <= row.order))))
        self.assume(forall(y, other.guard, other.order < row.order, done[y]))

    def establish(self, invariant: Invariant, done: Term) -> None:
        heap, holds = put(invariant[1:], {invariant.done: done})
        self.oblige(both(holds, same(self.now.heap, heap)), "the invariant of the loop")
