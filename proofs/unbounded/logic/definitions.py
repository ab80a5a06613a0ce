"""The four ways to define a symbol. Each always has a solution, so none can add an assumption.

A solver sees every definition but the opaque ones, which a proof cites through `kernel.unfold`.
"""

from collections.abc import Collection, Mapping, Sequence
from types import MappingProxyType
from typing import Literal, NamedTuple

from proofs.evidence import ProofFailure
from proofs.unbounded.logic.terms import BOOL, INT, Operand, Sort, Symbol, Term, Var, cast, ite, letters, term


class Definition(NamedTuple):
    """Each equation is a left and a right side. A choice has its variable and its condition."""

    kind: Literal["pending", "primitive", "constructor", "abbreviation", "equations", "opaque", "choice"]
    equations: tuple[tuple[Term, Term], ...] = ()


_CHECKED: dict[Symbol, Definition] = {}


def definition(symbol: Symbol) -> Definition:
    """What this module has accepted for the symbol. The kernel and the export have no other source of equations."""
    if type(symbol) is not Symbol or symbol not in _CHECKED:
        raise ProofFailure(f"{symbol.name} was not made by a definition")
    return _CHECKED[symbol]


def _symbol(name: str, params: Sequence[Var], sort: Sort, meaning: Definition) -> Symbol:
    symbol = Symbol(name, letters(params), sort)
    _CHECKED[symbol] = meaning
    return symbol


# The only datatypes. Each is the finite terms that its constructors build, and no function adds another.
ATOM, LIST, NODE = Sort("Atom"), Sort("Atoms"), Sort("Node")
_CONSTRUCTOR = Definition("constructor")
nil = _symbol("nil", [], LIST, _CONSTRUCTOR)
append = _symbol("append", [Var("s", LIST), Var("a", ATOM)], LIST, _CONSTRUCTOR)
root = _symbol("root", [Var("n", INT)], NODE, _CONSTRUCTOR)
child = _symbol("child", [Var("nu", NODE), Var("r", ATOM), Var("c", ATOM)], NODE, _CONSTRUCTOR)
_CONSTRUCTORS = MappingProxyType({LIST: (nil, append), NODE: (root, child)})


def primitive(name: str, params: Sequence[Var], sort: Sort) -> Symbol:
    """A symbol of which only the axioms speak. It can never be defined."""
    return _symbol(name, params, sort, Definition("primitive"))


def declare(name: str, params: Sequence[Var], sort: Sort) -> Symbol:
    """A name for `by_cases` or `by_levels` to define. Until then nothing else can use it."""
    return _symbol(name, params, sort, Definition("pending"))


def define(name: str, params: Sequence[Var], body: Term, opaque: bool = False) -> Symbol:
    """name(params) = body."""
    symbol = declare(name, params, term(body).sort)
    _check(symbol(), body, symbol.params)
    _CHECKED[symbol] = Definition("opaque" if opaque else "abbreviation", ((symbol(), body),))
    return symbol


def table(
    name: str, params: Sequence[Var], sort: Sort, keys: Sequence[Var], body: Operand, opaque: bool = False
) -> Symbol:
    """name(params)[keys] = body. For a set this is {key : body}."""
    symbol = declare(name, params, sort)
    left = symbol()[tuple(keys)]
    right = cast(body, left.sort)
    _check(left, right, [*symbol.params, *left.args[1:]])
    _CHECKED[symbol] = Definition("opaque" if opaque else "equations", ((left, right),))
    return symbol


def choose(name: str, params: Sequence[Var], x: Var, condition: Term) -> Symbol:
    """name(params) is an x that meets the condition, if there is one."""
    symbol = declare(name, params, x.sort)
    _check(x, cast(condition, BOOL), [*symbol.params, x])
    _CHECKED[symbol] = Definition("choice", ((x, condition),))
    return symbol


def by_cases(equations: Mapping[Term, Operand]) -> None:
    """Structural recursion on the last argument: one equation for each symbol and constructor."""
    equations = {term(left): right for left, right in equations.items()}  # read once
    group = _pending(equations)
    for left, right in equations.items():
        *others, pattern = left.args
        parts = [v for v in pattern.args if v.sort == pattern.sort]
        _check(left, term(right), [*others, *pattern.args], dict.fromkeys(group, parts))
    cases = {f: tuple((left, cast(r, f.sort)) for left, r in equations.items() if left.head is f) for f in group}
    for symbol, own in cases.items():
        if tuple(left.args[-1].head for left, _ in own) != _CONSTRUCTORS.get(symbol.params[-1].sort):
            raise ProofFailure(f"{symbol.name} needs one equation for each constructor, in their order")
    for symbol, own in cases.items():
        _CHECKED[symbol] = Definition("equations", own)


def by_levels(n: Var, equations: Mapping[Term, tuple[Operand, Operand]]) -> None:
    """Recursion on the last argument n, with one right side for n ≤ 0 and one for n > 0. It is always opaque.

    The second may use any of the symbols at n − 1, and the earlier ones at n. A left side may be a table's entry.
    """
    (n,), equations = letters([n]), {term(left): sides for left, sides in equations.items()}  # read once
    calls = [left.args[0] if left.head == "at" else left for left in equations]
    group = _pending(calls)
    if len(group) < len(calls) or any(call.args[-1] != cast(n, INT) for call in calls):
        raise ProofFailure(f"each symbol needs one equation, with {n.name} as its last argument")
    bodies = []
    for place, (call, (left, (base, step))) in enumerate(zip(calls, equations.items(), strict=True)):
        variables = [*call.args, *(left.args[1:] if left.head == "at" else ())]
        _check(left, term(base), variables)
        _check(left, term(step), variables, {f: [n - 1, n] if f in group[:place] else [n - 1] for f in group})
        bodies.append((left, cast(ite(n <= 0, base, step), left.sort)))
    for symbol, equation in zip(group, bodies, strict=True):
        _CHECKED[symbol] = Definition("opaque", (equation,))


def _pending(calls: Collection[Term]) -> list[Symbol]:
    group = [f for call in calls if isinstance(f := call.head, Symbol) and definition(f).kind == "pending"]
    if len(group) < len(calls):
        raise ProofFailure("only a declared symbol can be defined, and only once")
    return list(dict.fromkeys(group))


def _check(
    left: Term, right: Term, variables: Sequence[Term], smaller: Mapping[Symbol, Sequence[Term]] | None = None
) -> None:
    """Refuse a loose variable, and a symbol not yet defined unless its last argument is one of the `smaller`."""
    name = next((t.head.name for t in left.subterms() if isinstance(t.head, Symbol)), "a choice")
    if len({v for v in variables if type(v) is Var}) < len(variables) or not set(right.free) <= set(variables):
        raise ProofFailure(f"{name} needs distinct parameters, and no other free variable")
    rebound = {t.bound for t in right.subterms()}
    for t in right.subterms():
        if isinstance(t.head, Symbol) and definition(t.head).kind == "pending":
            allowed = (smaller or {}).get(t.head, ())
            if not any(t.args[-1] == last and rebound.isdisjoint(last.free) for last in allowed):
                raise ProofFailure(f"the definition of {name} is circular at {t.head.name}")
