"""The value of a term in a finite interpretation. A term is translated to one Python expression.

A table over the atoms is a tuple, any other table a function, and a constructed value a tuple of name and arguments.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, TypeAlias

from proofs.unbounded.finite.reals import quotient
from proofs.unbounded.logic.definitions import definition
from proofs.unbounded.logic.language import ATOM
from proofs.unbounded.logic.terms import INT, REAL, Sort, Symbol, Term, Var

Function: TypeAlias = Callable[..., Any]

_INFIX = {"and": "and", "or": "or", "=": "==", "<": "<", "<=": "<=", "+": "+", "-": "-", "*": "*"}
_FORMS = {
    "true": "True",
    "false": "False",
    "not": "(not {0})",
    "=>": "(not {0} or {1})",
    "ite": "({1} if {0} else {2})",
    "to_real": "{0}",
    "/": "quotient({0}, {1})",
    "forall": "all({1} for {0} in domain['{sort}'])",
    "exists": "any({1} for {0} in domain['{sort}'])",
}
_SYMBOLS: dict[int, Symbol] = {}


def pinned(v: Term, formula: Term) -> Term | None:
    """t, if the formula says that the number v = t, among other things. The value of t may lie outside v's domain."""
    if formula.head == "and":
        return next((t for part in formula.args if (t := pinned(v, part)) is not None), None)
    if formula.head == "exists" and formula.bound != v:
        t = pinned(v, formula.args[1])
        return None if t is None or formula.bound in t.free else t
    says_so = formula.head == "=" and formula.args[0] == v and v.sort in (INT, REAL) and v not in formula.args[1].free
    return formula.args[1] if says_so else None


@cache
def _source(t: Term) -> str:
    args = [_source(arg) for arg in t.args]
    if isinstance(t, Var):
        return f"_{t.name}"
    if isinstance(t.head, int):
        return f"({t.head})"
    if isinstance(t.head, Symbol):
        _SYMBOLS[id(t.head)] = t.head
        return f"symbol[{id(t.head)}]({', '.join(args)})"
    if t.head == "at":
        return f"{args[0]}[{args[1]}]" if t.args[0].sort.keys == (ATOM,) else f"{args[0]}({', '.join(args[1:])})"
    if t.head == "exists" and (value := pinned(*t.args)) is not None:
        return f"any({args[1]} for {args[0]} in [{_source(value)}])"
    if t.head in _INFIX:
        return f"({f' {_INFIX[t.head]} '.join(args)})"
    return _FORMS[t.head].format(*args, sort=t.args[0].sort.name if t.args else "")


def _lambda(params: Sequence[Term], body: str) -> str:
    return f"lambda {', '.join(map(_source, params))}: {body}"


class Interpretation(dict[int, Function]):
    """Meanings for the `given` symbols, and what variables range over. Other symbols follow their definitions."""

    def __init__(self, given: Mapping[Symbol, Function], domains: Mapping[Sort, Sequence[Any]]) -> None:
        super().__init__({id(symbol): cache(meaning) for symbol, meaning in given.items()})
        self.domains = dict(domains)
        self._names = {
            "symbol": self,
            "domain": {sort.name: values for sort, values in domains.items()},
            "cache": cache,
            "quotient": quotient,
        }
        self._function = cache(lambda source: eval(source, self._names))

    def function(self, t: Term) -> Function:
        """The term as a function of its free variables, in the order of `t.free`."""
        function: Function = self._function(_lambda(t.free, _source(t)))
        return function

    def value(self, t: Term, values: Mapping[Var, Any]) -> Any:
        return self.function(t)(*(values[v] for v in t.free))

    def call(self, symbol: Symbol, *args: Any) -> Any:
        return self.function(symbol())(*args)

    def __missing__(self, key: int) -> Function:
        self[key] = cache(self._meaning(_SYMBOLS[key]))
        return self[key]

    def _meaning(self, symbol: Symbol) -> Any:
        kind, equations = definition(symbol)
        if kind == "constructor":
            return lambda *args: (symbol.name, *args)
        left, right = equations[0]
        body = _source(right)
        if kind == "choice":
            values = f"domain['{left.sort.name}']"
            body = f"next(({_source(left)} for {_source(left)} in {values} if {body}), {values}[0])"
        elif left.head == "at" and symbol.sort.keys == (ATOM,):
            body = f"tuple([{body} for {_source(left.args[1])} in domain['Atom']])"
        elif left.head == "at":
            body = f"cache({_lambda(left.args[1:], body)})"
        elif len(equations) > 1:
            cases = {
                constructor.name: self._function(_lambda([*left.args[:-1], *left.args[-1].args], _source(right)))
                for left, right in equations
                if isinstance(constructor := left.args[-1].head, Symbol)
            }
            return lambda *args: cases[args[-1][0]](*args[:-1], *args[-1][1:])
        params = symbol.params if kind == "choice" else (left.args[0] if left.head == "at" else left).args
        return self._function(_lambda(params, body))
