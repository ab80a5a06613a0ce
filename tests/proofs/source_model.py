"""The goals of a translation, evaluated on Python values. No solver takes part."""

import operator
from functools import cache
from itertools import product

from matchoid.model.elements import subsets
from proofs.unbounded.logic.definitions import definition
from proofs.unbounded.logic.language import ATOM, NODE, SET
from proofs.unbounded.logic.terms import INT, Symbol, Var

OPERATORS = {
    "true": lambda: True,
    "false": lambda: False,
    "not": operator.not_,
    "=": operator.eq,
    "<": operator.lt,
    "<=": operator.le,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "to_real": lambda n: n,
    "at": lambda table, key: table(key),
}


class Model:
    """The atoms are the integers that `arrivals` lists, in that order. A table is a function."""

    def __init__(self, arrivals):
        self.atoms = sorted(arrivals)
        self.nodes = [(j,) for j in range(3)] + [((1,), r, c) for r in arrivals for c in arrivals]
        self.apply = cache(self._apply)
        self.primitives = {
            "card": lambda A: sum(map(A, self.atoms)),
            "total": lambda f, A: sum(map(f, filter(A, self.atoms))),
            "arrival": arrivals.index,
            "root": lambda j: (j,),
            "child": lambda *name: name,
        }

    def domain(self, sort):
        if sort == SET:
            return (frozenset(A).__contains__ for A in subsets(self.atoms))
        return {ATOM: self.atoms, INT: range(-2, len(self.atoms) + 2), NODE: self.nodes}[sort]

    def value(self, t, letters):
        if isinstance(t, Var):
            return letters[t.head]
        if isinstance(t.head, int):
            return t.head
        if t.bound is not None:
            cases = (self.value(t.args[1], {**letters, t.bound.head: v}) for v in self.domain(t.bound.sort))
            return all(cases) if t.head == "forall" else any(cases)
        args = (self.value(arg, letters) for arg in t.args)
        if isinstance(t.head, Symbol):
            return self.apply(t.head, *args)
        if t.head == "ite":
            return self.value(t.args[1 if next(args) else 2], letters)
        if t.head == "=>":
            return not next(args) or next(args)
        return {"and": all, "or": any}[t.head](args) if t.head in ("and", "or") else OPERATORS[t.head](*args)

    def _apply(self, symbol, *args):
        kind, equations = definition(symbol)
        if kind in ("primitive", "constructor"):
            return self.primitives[symbol.name](*args)
        ((left, right),), letters = equations, {v.head: x for v, x in zip(symbol.params, args, strict=True)}
        if kind == "choice":
            return next((v for v in self.domain(left.sort) if self.value(right, {**letters, left.head: v})), 0)
        if left.head == "at":
            return cache(lambda key: self.value(right, {**letters, left.args[1].head: key}))
        return self.value(right, letters)

    def meets(self, run, letters):
        """Whether every goal holds, for these letters and all values of the others."""
        letters = {v.head: x for v, x in letters.items()}
        for goal in run.goals:
            others = list({v for t in (*goal.known, goal.formula) for v in t.free if v.head not in letters})
            for values in product(*(self.domain(v.sort) for v in others)):
                own = {**letters, **{v.head: x for v, x in zip(others, values, strict=True)}}
                if all(self.value(t, own) for t in goal.known) and not self.value(goal.formula, own):
                    return False
        return True
