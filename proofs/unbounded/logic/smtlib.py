"""An obligation as a script in SMT-LIB 2, which is unsatisfiable only if the obligation holds."""

from collections.abc import Iterable, Iterator

from proofs.evidence import ProofFailure
from proofs.unbounded.logic.definitions import definition
from proofs.unbounded.logic.kernel import Obligation
from proofs.unbounded.logic.terms import BOOL, INT, REAL, Sort, Symbol, Term, Var


def script(obligation: Obligation) -> str:
    """Every sort but the numbers is uninterpreted, so nothing is assumed that the script does not show."""
    cited = [formula for _, formula in obligation.cited]
    formulas = [*cited, *obligation.hypotheses, obligation.goal]
    symbols = _symbols(formulas)
    sides = [side for symbol in symbols for equation in _visible(symbol) for side in equation]
    terms = [t for formula in (*formulas, *sides) for t in formula.subterms()]
    sorts = dict.fromkeys(sort for t in terms for sort in _sorts(t.sort) if sort not in (BOOL, INT, REAL))
    for names in (symbols, sorts, {t for t in terms if isinstance(t, Var)}):
        if len({named.name for named in names}) < len(names):
            raise ProofFailure(f"{obligation.name} has two things with one name")
    lines = [f"; {obligation.name}", "(set-logic ALL)", *(f"(declare-sort {_sort(sort)} 0)" for sort in sorts)]
    lines += [_declaration(f"at.{sort.name}", [sort, *sort.keys], sort.value) for sort in sorts if sort.value]
    lines += map(_introduction, symbols)
    lines += [_equation(*equation) for f in symbols if definition(f).kind == "equations" for equation in _visible(f)]
    lines += [_declaration(text(v), [], v.sort) for v in dict.fromkeys(v for t in formulas for v in t.free)]
    lines += [f"; {name}\n(assert {text(formula)})" for name, formula in obligation.cited]
    lines += ["; hypotheses", *(f"(assert {text(formula)})" for formula in obligation.hypotheses)]
    return "\n".join([*lines, "; the goal, denied", f"(assert {text(~obligation.goal)})", "(check-sat)", ""])


def text(t: Term) -> str:
    if isinstance(t.head, int):
        return str(t.head) if t.head >= 0 else f"(- {-t.head})"
    if t.bound is not None:
        variables, body = [t.bound], t.args[1]
        while body.head == t.head and body.args[0] not in variables:
            variables, body = [*variables, body.args[0]], body.args[1]
        return f"({t.head} ({_binders(variables)}) {text(body)})"
    head = _name(t.head) if isinstance(t.head, Symbol) else f"at.{t.args[0].sort.name}" if t.head == "at" else t.head
    return f"({head} {' '.join(map(text, t.args))})" if t.args else head


def _name(symbol: Symbol) -> str:
    """The prefix keeps our names apart from those of the solvers' theories."""
    return f"${symbol.name}"


def _sort(sort: Sort) -> str:
    return sort.name if sort in (BOOL, INT, REAL) else f"%{sort.name}"


def _visible(symbol: Symbol) -> tuple[tuple[Term, Term], ...]:
    kind, equations = definition(symbol)
    if kind == "pending":
        raise ProofFailure(f"{symbol.name} was never defined")
    return equations if kind in ("abbreviation", "equations") else ()


def _symbols(formulas: Iterable[Term]) -> list[Symbol]:
    """The symbols of these formulas and of their visible definitions, an abbreviation after those that it uses."""
    seen: set[Symbol] = set()

    def visit(terms: Iterable[Term]) -> Iterator[Symbol]:
        for t in (t for formula in terms for t in formula.subterms()):
            if isinstance(t.head, Symbol) and t.head not in seen:
                seen.add(t.head)
                yield from visit(side for equation in _visible(t.head) for side in equation)
                yield t.head

    return list(visit(formulas))


def _sorts(sort: Sort) -> list[Sort]:
    return [sort, *(inner for part in (*sort.keys, sort.value) if part for inner in _sorts(part))]


def _binders(variables: Iterable[Term]) -> str:
    return " ".join(f"({v.head} {_sort(v.sort)})" for v in variables)


def _declaration(name: str, arguments: Iterable[Sort], result: Sort) -> str:
    return f"(declare-fun {name} ({' '.join(map(_sort, arguments))}) {_sort(result)})"


def _introduction(symbol: Symbol) -> str:
    kind, equations = definition(symbol)
    if kind != "abbreviation":
        return _declaration(_name(symbol), (v.sort for v in symbol.params), symbol.sort)
    return f"(define-fun {_name(symbol)} ({_binders(symbol.params)}) {_sort(symbol.sort)} {text(equations[0][1])})"


def _equation(left: Term, right: Term) -> str:
    """The triggers say when to use it: at its left side, and for op(A)[x] also where op(A) and A[x] both occur."""
    body = f"(= {text(left)} {text(right)})"
    if not left.free:
        return f"(assert {body})"
    triggers = [text(left)]
    if left.head == "at":
        call, *keys = left.args
        triggers += [f"{text(A[tuple(keys)])} {text(call)}" for A in call.args if A.sort == call.sort]
    return f"(assert (forall ({_binders(left.free)}) (! {body} {' '.join(f':pattern ({t})' for t in triggers)})))"
