"""Terms of many-sorted first-order logic with arithmetic. A formula is a term of sort BOOL."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from proofs.evidence import ProofFailure
from proofs.unbounded.logic.sorts import BOOL as BOOL
from proofs.unbounded.logic.sorts import INT as INT
from proofs.unbounded.logic.sorts import REAL as REAL
from proofs.unbounded.logic.sorts import Sealed, check_all, check_name, result_sort
from proofs.unbounded.logic.sorts import Sort as Sort

Operand: TypeAlias = "Term | int"


@dataclass(frozen=True)
class Term(Sealed):
    """`head` is a symbol, a numeral, or an operator of SMT-LIB. A quantifier's `args` are its variable and its body."""

    head: "Symbol | int | str"
    args: tuple["Term", ...]
    sort: Sort

    def __post_init__(self) -> None:
        check_all(self.args, Term, Var)
        check_all((self.sort,), Sort)
        head, sorts = self.head, tuple(arg.sort for arg in self.args)
        if type(head) is Symbol:
            sort = head.sort if sorts == tuple(v.sort for v in head.params) else None
        elif type(head) is int:
            sort = None if sorts else INT
        elif type(self) is Var:
            check_name(head, r"\?[A-Za-z_][A-Za-z0-9_]*")
            sort = None if sorts else self.sort
        else:
            sort = result_sort(head, sorts) if type(head) is str else None
        if sort != self.sort:
            name, operands = getattr(head, "name", head), ", ".join(sort.name for sort in sorts)
            raise ProofFailure(f"{name}({operands}) is no term of the sort {self.sort.name}, and not a variable")
        if self.bound is not None:
            letters([self.bound])

    @cached_property
    def free(self) -> tuple["Var", ...]:
        """The free variables, in order of appearance."""
        if isinstance(self, Var):
            return (self,)
        return tuple(dict.fromkeys(v for arg in self.args for v in arg.free if v != self.bound))

    @property
    def bound(self) -> "Term | None":
        return self.args[0] if self.head in ("forall", "exists") else None

    def subterms(self) -> Iterator["Term"]:
        yield self
        for arg in self.args:
            yield from arg.subterms()

    def __getitem__(self, key: "Operand | tuple[Operand, ...]") -> "Term":
        if self.sort.value is None:
            raise ProofFailure(f"{self.sort.name} is no table")
        keys = key if isinstance(key, tuple) else (key,)
        return Term(
            "at", (self, *(cast(x, sort) for x, sort in zip(keys, self.sort.keys, strict=True))), self.sort.value
        )

    def has(self, x: "Term") -> "Term":
        """x ∈ self. A set is a table of truth values."""
        return cast(self[x], BOOL)

    def __invert__(self) -> "Term":
        return Term("not", (cast(self, BOOL),), BOOL)

    def __add__(self, other: Operand) -> "Term":
        return _operator("+", self, other)

    def __sub__(self, other: Operand) -> "Term":
        return _operator("-", self, other)

    def __mul__(self, other: Operand) -> "Term":
        return _operator("*", self, other)

    def __truediv__(self, other: Operand) -> "Term":
        """A quotient of reals. Nothing is known of x / 0."""
        return Term("/", (cast(self, REAL), cast(other, REAL)), REAL)

    def __or__(self, other: "Term") -> "Term":
        return _on_sets("|", self, other)

    def __and__(self, other: "Term") -> "Term":
        return _on_sets("&", self, other)

    def __le__(self, other: Operand) -> "Term":
        return _operator("<=", self, other)

    def __lt__(self, other: Operand) -> "Term":
        return _operator("<", self, other)

    def __ge__(self, other: Operand) -> "Term":
        return _operator("<=", other, self)

    def __gt__(self, other: Operand) -> "Term":
        return _operator("<", other, self)

    def __bool__(self) -> bool:
        raise ProofFailure("a formula has no truth value in Python: use all_of, any_of and ~")


class Var(Term):
    def __init__(self, name: str, sort: Sort) -> None:
        super().__init__(f"?{name}", (), sort)

    @property
    def name(self) -> str:
        return str(self.head)[1:]


def letters(variables: Term | Sequence[Term]) -> tuple[Var, ...]:
    """One variable or several, as a tuple. Any other term is refused."""
    terms = (variables,) if isinstance(variables, Term) else tuple(variables)
    checked = tuple(v for v in terms if type(v) is Var)
    if len(checked) < len(terms):
        raise ProofFailure("a term that is not a variable stands where only a variable can")
    return checked


@dataclass(frozen=True, eq=False)
class Symbol(Sealed):
    """A function or a predicate. It carries no meaning: `definitions` keeps that, for the symbols that it made."""

    name: str
    params: tuple[Var, ...]
    sort: Sort

    def __post_init__(self) -> None:
        check_name(self.name)
        check_all(self.params, Var)
        check_all((self.sort,), Sort)

    def __call__(self, *last: Operand) -> Term:
        """Leading arguments that are left out are the parameters themselves, so RepSet(T) is RepSet(w, k, T)."""
        args = (*self.params[: len(self.params) - len(last)], *last)
        return Term(self, tuple(cast(arg, v.sort) for arg, v in zip(args, self.params, strict=True)), self.sort)


TRUE, FALSE = Term("true", (), BOOL), Term("false", (), BOOL)


def term(value: Operand) -> Term:
    t = Term(value, (), INT) if isinstance(value, int) else value
    check_all((t,), Term, Var)
    return t


def cast(value: Operand, sort: Sort) -> Term:
    """The term, which must have this sort. An integer serves as a real."""
    t = term(value)
    if (t.sort, sort) == (INT, REAL):
        return Term("to_real", (t,), REAL)
    if t.sort != sort:
        raise ProofFailure(f"expected {sort.name}, not {t.sort.name}")
    return t


def _alike(left: Operand, right: Operand) -> tuple[Term, Term]:
    sort = REAL if term(right).sort == REAL else term(left).sort
    return cast(left, sort), cast(right, sort)


def _on_sets(name: str, left: Operand, right: Operand) -> Term:
    from proofs.unbounded.logic.language import NOTATION  # late, since those definitions are made of terms

    if (key := (name, term(left).sort, term(right).sort)) not in NOTATION:
        raise ProofFailure(f"{key[1].name} {name} {key[2].name} has no meaning")
    return NOTATION[key](left, right)


def _operator(name: str, left: Operand, right: Operand) -> Term:
    if term(left).sort not in (INT, REAL):
        return _on_sets(name, left, right)
    args = _alike(left, right)
    return Term(name, args, BOOL if name in ("<", "<=") else args[0].sort)


def eq(left: Operand, right: Operand) -> Term:
    """Equality, which for formulas is "exactly when"."""
    return Term("=", _alike(left, right), BOOL)


def ite(condition: Term, then: Operand, otherwise: Operand) -> Term:
    branches = _alike(then, otherwise)
    return Term("ite", (cast(condition, BOOL), *branches), branches[0].sort)


def _connective(name: str, unit: Term, parts: Sequence[Term]) -> Term:
    args = tuple(cast(part, BOOL) for part in parts) or (unit,)
    return args[0] if len(args) == 1 else Term(name, args, BOOL)


def all_of(*parts: Term) -> Term:
    return _connective("and", TRUE, parts)


def any_of(*parts: Term) -> Term:
    return _connective("or", FALSE, parts)


def implies(*parts: Term) -> Term:
    """The last formula follows from all the others."""
    *premises, conclusion = parts
    return Term("=>", (all_of(*premises), cast(conclusion, BOOL)), BOOL) if premises else cast(conclusion, BOOL)


def _quantifier(name: str, variables: Var | Sequence[Var], body: Term) -> Term:
    for v in reversed(letters(variables)):
        body = Term(name, (v, body), BOOL)
    return body


def forall(variables: Var | Sequence[Var], *parts: Term) -> Term:
    """For all values that meet the other formulas, the last one holds."""
    return _quantifier("forall", variables, implies(*parts))


def exists(variables: Var | Sequence[Var], *parts: Term) -> Term:
    """Some values meet all the formulas."""
    return _quantifier("exists", variables, all_of(*parts))


def substitute(t: Term, values: Mapping[Var, Term]) -> Term:
    """Replace free variables, all at once. A bound variable is renamed if it would capture one."""
    values = {v: cast(values[v], v.sort) for v in t.free if v in values}
    if not values:
        return t
    if isinstance(t, Var):
        return values[t]
    if isinstance(bound := t.bound, Var):
        taken = {v.name for part in (t, *values.values()) for v in part.free}
        name = bound.name
        while name in taken:
            name += "_"
        values = {**values, bound: Var(name, bound.sort)}
    return Term(t.head, tuple(substitute(arg, values) for arg in t.args), t.sort)
