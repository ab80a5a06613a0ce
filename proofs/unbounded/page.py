"""spec/statements.md: the axioms, the statements, and every definition that they need."""

import ast
from collections.abc import Iterable, Iterator
from difflib import unified_diff
from inspect import getsource
from itertools import islice, pairwise
from pathlib import Path
from textwrap import fill

from proofs.evidence import ProofFailure
from proofs.unbounded import statements
from proofs.unbounded.logic import language
from proofs.unbounded.logic.definitions import definition
from proofs.unbounded.logic.language import SET
from proofs.unbounded.logic.terms import BOOL, Symbol, Term, Var
from proofs.unbounded.notation import LEGEND, lines, membership, ranges, show
from proofs.unbounded.results import CLAIMS, modules
from proofs.unbounded.statements.axioms import AXIOMS
from proofs.unbounded.statements.form import Claim, Statement

PAGE = Path(__file__).parents[2] / "spec" / "statements.md"
DRAFT = Path(__file__).parents[2] / "build" / "statements.md"

INTRODUCTION = """\
# Formal statements

What is proved for all sizes of each entry of [claims.md](claims.md). This page is generated from
`proofs/unbounded/statements/`, and `make prove` fails if the two differ. A claim counts as proved only when each of its
formulas here is exactly a proved fact. The words are a guide; the formulas are what is proved."""

_STANDARD = {"empty", "all", "nonempty", "disjoint", *(symbol.name for symbol in language.NOTATION.values())}


def _wording() -> dict[int, str]:
    """The string below each assignment in `statements/`, by the identity of what is assigned."""
    words = {}
    for module in modules(statements):
        for pair in pairwise(ast.parse(getsource(module)).body):
            match pair:
                case ast.Assign([ast.Name(name)]), ast.Expr(ast.Constant(str(text))):
                    words[id(vars(module)[name])] = fill(" ".join(text.split()), 116)
    return words


def needed(formulas: Iterable[Term]) -> list[Symbol]:
    """The symbols of these formulas and of their definitions, each after those that it uses, or by recursion with."""
    seen: set[Symbol] = set()

    def visit(terms: Iterable[Term]) -> Iterator[Symbol]:
        for t in (t for formula in terms for t in formula.subterms()):
            if isinstance(t.head, Symbol) and t.head not in seen:
                seen.add(t.head)
                yield from visit(side for equation in definition(t.head).equations for side in equation)
                yield t.head

    symbols = list(visit(formulas))
    if len({symbol.name for symbol in symbols}) < len(symbols):
        raise ProofFailure("two symbols of the statements have one name")
    return [f for f in symbols if f.name not in _STANDARD and definition(f).kind != "constructor"]


def _block(rows: Iterable[str]) -> str:
    return "\n".join(["```text", *rows, "```"])


def _for_all(letters: Iterable[Var]) -> list[str]:
    return [f"for {text}:"] if (text := ranges(letters)) else []


def _statement(statement: Statement) -> Iterator[str]:
    yield from _for_all(statement.formula.free)
    conclusions = statement.then.args if statement.then.head == "and" else [statement.then]
    for word, formulas in (("if", statement.given), ("then" if statement.given else "", conclusions)):
        for number, formula in enumerate(formulas):
            first, *rest = lines(show(formula), 7)
            yield from (f"  {'and' if number else word:5}{first.strip()}", *rest)


def _definition(symbol: Symbol) -> Iterator[str]:
    kind, equations = definition(symbol)
    sides = [symbol(), *([] if kind == "choice" else (left for left, _ in equations))]
    lefts = [left.args[0] if left.head == "at" and symbol.sort == SET else left for left in sides[bool(sides[1:]) :]]
    yield from _for_all(dict.fromkeys(v for left in lefts for v in left.free))
    if kind == "primitive":
        yield f"  {show(symbol())} {membership(symbol.sort)} is given"
    for left, right in equations:
        if kind == "choice":
            yield from lines(f"{show(symbol())} := some {ranges([left])}, if any, such that {show(right)}", 2)
        elif left.head == "at" and symbol.sort == SET:
            yield from lines(f"{show(left.args[0])} := {{{show(left.args[1])} : {show(right)}}}", 2)
        else:
            yield from lines(f"{show(left)} {':⇔' if left.sort == BOOL else ':='} {show(right)}", 2)


def _claim(claim: Claim, words: dict[int, str]) -> Iterator[str]:
    if claim.caveat:
        yield fill(f"{'Caveat' if claim.whole else 'In part'}: {claim.caveat}.", 116)
    for statement in claim.statements:
        yield from (words.get(id(statement), ""), _block(_statement(statement)))
    symbols = needed(statement.formula for statement in claim.statements)
    yield fill("Definitions: " + ", ".join(f"[{f.name}](#{f.name.lower()})" for f in symbols), 120)


def text() -> str:
    words, axioms = _wording(), [Statement(fact.name, fact.statement) for fact in AXIOMS]
    parts = [INTRODUCTION, "## Setting", "### Notation", _block(LEGEND.splitlines()), "### Axioms"]
    parts += [*(_block(_statement(axiom)) for axiom in axioms), "## Claims"]
    for name, claim in CLAIMS.items():
        parts += [f"### {name}", *_claim(claim, words)]
    parts.append("## Definitions")
    stated = (statement for claim in CLAIMS.values() for statement in claim.statements)
    for symbol in needed(statement.formula for statement in (*axioms, *stated)):
        parts += [f"### {symbol.name}", words.get(id(symbol), ""), _block(_definition(symbol))]
    return "\n\n".join(filter(None, parts)) + "\n"


def check() -> None:
    """Raise unless the page is what the statements print. What they print is then left in `DRAFT`."""
    old, new = PAGE.read_text(encoding="utf-8") if PAGE.exists() else "", text()
    if old != new:
        DRAFT.parent.mkdir(exist_ok=True)
        DRAFT.write_text(new, encoding="utf-8")
        changes = "\n".join(islice(unified_diff(old.splitlines(), new.splitlines(), lineterm="", n=2), 2, 16))
        advice = "If that is meant, copy build/statements.md there."
        raise ProofFailure(f"the statements differ from spec/statements.md. {advice}\n{changes}")
