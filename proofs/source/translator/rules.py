"""The rules of proof: when a value meets a description, and induction for `fold` and for `tree`."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from proofs.source.translator.primitives import truth
from proofs.source.translator.run import Run
from proofs.source.translator.values import Either, Record, Table, Value, View, as_key, place, refuse, stored, unfolded
from proofs.unbounded.logic.language import LIST, SET
from proofs.unbounded.logic.terms import FALSE, INT, TRUE, Term, Var, all_of, any_of, cast, eq, exists, forall


def expect(run: Run, about: str, a: Value, b: Value) -> None:
    """The value a must be as b describes it."""
    meets = partial(expect, run, about)
    match a, b:
        case View(), View() if a.describe is b.describe:
            meets(a.terms, b.terms)
        case (Either(), _) | (_, Either()):
            run.each(a, lambda one: run.each(b, partial(meets, one)))
        case (View(), _) | (_, View()):
            meets(unfolded(a), unfolded(b))
        case tuple(), tuple() if len(a) == len(b):
            list(map(meets, a, b))
        case Record(), Record() if a.kind is b.kind:
            meets(tuple(run.attribute(a, name) for name in b.fields), tuple(b.fields.values()))
        case _, Table() if b.kind is Callable:
            row = run.put(b, {})
            with run.assuming(row.guard, *row.index):
                meets(run.call(a, *row.index), row.value)
        case Term() | tuple(), Term() if b.sort != SET:
            run.oblige(eq(cast(as_key(a), b.sort), b), about)
        case Term() | tuple() | Table(), Term() | Table():
            a, b = run.aligned(run.rows(a), run.rows(b))
            with run.assuming(a.guard, *b.index):
                run.oblige(b.guard, about)
            with run.assuming(b.guard, *b.index):
                run.oblige(a.guard, about)
                meets((a.item, a.value), (b.item, b.value))
            run.oblige(TRUE if issubclass(a.kind, b.kind) and a.ordered >= b.ordered else FALSE, about)
        case _ if a is not b:
            run.oblige(FALSE, about)


def fold(run: Run, step: Value, state: Value, items: Value, until: Value = ...) -> Value:
    """Induction on the set of the indices that are `done`. The guide says what the state is by then."""
    rows, done = run.rows(items), run.fresh(run.guide.done)
    other = run.rows(rows) if rows.ordered else refuse("a fold in no known order")
    (i,), (j,) = rows.index, other.index

    def described(is_done: Term) -> tuple[Value, Term]:
        state = stored(run.put(run.guide.state, {run.guide.done: run.tabulate(done.sort, j, is_done)}))
        return state, FALSE if until is ... else truth(run, run.call(until, state))

    expect(run, "the first state", state, described(FALSE)[0])
    comes_next = forall(j, eq(done[j], all_of(other.guard, place(j) < place(i))))
    with run.assuming(all_of(rows.guard, comes_next), done, i):
        old, stops = described(done[j])
        new = run.choice(stops, lambda: old, lambda: run.call(step, old, rows.item))
        expect(run, "the next state", new, described(any_of(done[j], eq(j, i)))[0])
    return described(other.guard)[0]


def tree(run: Run, root: Value, children: Value) -> Table:
    """The guide names each node by a list. The nodes that it says are `made` must be just those below the root."""
    guide = run.guide.tree or refuse("a tree without a guide")

    def at(name: Term) -> Any:
        return run.put((guide.made, cast(guide.depth, INT), guide.node, guide.children), {guide.name: name})

    name, parent = (run.fresh(Var(guide.name.name, LIST)) for _ in range(2))
    (made, depth, node, below), (parent_made, parent_depth, _, siblings) = at(name), at(parent)
    expect(run, "the root", (TRUE, stored(root)), at(guide.root)[::2])
    with run.assuming(made, name):
        child_made, child_depth, child, _ = at(below.item)
        expect(run, "the children", run.call(children, node), replace(below, kind=Iterable, item=child))
        with run.assuming(below.guard, *below.index):
            run.oblige(all_of(child_made, depth < child_depth, child_depth <= guide.bound), "the tree ends")
        is_child = all_of(parent_made, parent_depth >= 0, siblings.guard, eq(name, siblings.item))
        run.oblige(any_of(eq(name, guide.root), exists([parent, *siblings.index], is_child)), "each has a parent")
    return Table(Iterator, (name,), made, node)
