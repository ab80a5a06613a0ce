"""Terms in mathematical notation, with every argument shown."""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise

from proofs.unbounded.logic.language import ALL, ATOM, EMPTY, LIST, NODE, SET, insert, nonempty
from proofs.unbounded.logic.terms import BOOL, INT, REAL, Sort, Symbol, Term, Var

WIDTH = 100

LEGEND = """\
𝔸 is the finite set of atoms: elements, indices of matroids, points and colors. A bound letter with
no range is an atom. A quantifier reaches as far to the right as its brackets allow.
A + a and A − a add and remove one member. f[x] is the value of f at x, and Σ(f, A) is its sum over A.
⟨⟩ is the empty list, and s ▹ a is s followed by a. A node is root(n) or child(ν, r, c).
‖K‖ is norm(K), |A| is card(A), m^n is power(m, n), and ℓ is ell."""

# How tightly each form binds. An operand that binds no more tightly than its operator gets brackets.
_BINDER, _ARROW, _JUNCTION, _RELATION, _SUM, _PRODUCT, _POWER, _ATOMIC = range(8)
_OPERATORS = {
    "=>": (" ⇒ ", _ARROW),
    "and": (" ∧ ", _JUNCTION),
    "or": (" ∨ ", _JUNCTION),
    "=": (" = ", _RELATION),
    "<": (" < ", _RELATION),
    "<=": (" ≤ ", _RELATION),
    "+": (" + ", _SUM),
    "-": (" − ", _SUM),
    "*": ("·", _PRODUCT),
    "/": ("/", _PRODUCT),
}
_INFIX = {
    "subset": (" ⊆ ", _RELATION),
    "with": (" + ", _SUM),
    "without": (" − ", _SUM),
    "union": (" ∪ ", _SUM),
    "intersection": (" ∩ ", _SUM),
    "difference": (" ∖ ", _SUM),
    "append": (" ▹ ", _SUM),
    "power": ("^", _POWER),
}
_FORMS = {
    "card": "|{}|",
    "norm": "‖{}‖",
    "total": "Σ({}, {})",
    "ell": "ℓ",
    "nil": "⟨⟩",
    "nonempty": "{} ≠ ∅",
    "disjoint": "{} ∩ {} = ∅",
}
_LETTERS = {
    "mu": "μ",
    "nu": "ν",
    "sigma": "σ",
    "epsilon": "ε",
    "phi": "φ",
    "psi": "ψ",
    "alpha": "α",
    "beta": "β",
    "lam": "λ",
}
_SORTS = {ATOM: "𝔸", SET: "2^𝔸", LIST: "Lists", NODE: "Nodes", INT: "ℤ", REAL: "ℝ", BOOL: "{true, false}"}


def show(t: Term, within: int = -1) -> str:
    text, binding = _form(t)
    return text if binding > within else f"({text})"


def ranges(letters: Iterable[Term]) -> str:
    """What the letters range over, as in `A, B ⊆ 𝔸; k ∈ ℤ`."""
    groups: dict[Sort, list[str]] = {}
    for v in letters:
        groups.setdefault(v.sort, []).append(show(v))
    return "; ".join(f"{', '.join(names)} {membership(sort)}" for sort, names in groups.items())


def membership(sort: Sort) -> str:
    return "⊆ 𝔸" if sort == SET else f"∈ {_range(sort)}"


def _range(sort: Sort) -> str:
    if sort in _SORTS or sort.value is None:
        return _SORTS.get(sort, sort.name)
    return f"({' × '.join(map(_range, sort.keys))} → {_range(sort.value)})"


def _form(t: Term) -> tuple[str, int]:
    if isinstance(t, Var):
        return _LETTERS.get(t.name, t.name), _ATOMIC
    if isinstance(t.head, int):
        return str(t.head).replace("-", "−"), _ATOMIC if t.head >= 0 else _SUM
    if isinstance(t.head, Symbol):
        return _call(t.head, t)
    match t.head, t.args:
        case "to_real", (number,):
            return _form(number)
        case "forall" | "exists", (v, body):
            inner = show(body) if body.bound is not None else f": {show(body)}"
            return f"{'∀' if t.head == 'forall' else '∃'}{_bound(v)}{' ' * (inner[0] != ':')}{inner}", _BINDER
        case "ite", (condition, then, otherwise):
            return f"if {show(condition, _BINDER)} then {show(then, _BINDER)} else {show(otherwise, _BINDER)}", _BINDER
        case "at", (table, x) if table.sort == SET:
            return _joined(" ∈ ", _RELATION, (x, table))
        case "at", (table, *keys):
            return f"{show(table, _POWER)}[{', '.join(map(show, keys))}]", _ATOMIC
        case "not", (Term("at", (table, x)),) if table.sort == SET:
            return _joined(" ∉ ", _RELATION, (x, table))
        case "not", (Term("=", sides),) if sides[0].sort != BOOL:
            return _joined(" ≠ ", _RELATION, sides)
        case "not", (formula,) if formula.head is nonempty:
            return _joined(" = ", _RELATION, (*formula.args, EMPTY))
        case "not", (formula,):
            return f"¬{show(formula, _RELATION)}", _PRODUCT
        case "=", (left, _) if left.sort == BOOL:
            return _joined(" ⇔ ", _ARROW, t.args)
    return _joined(*_OPERATORS[t.head], t.args) if t.args else (t.head, _ATOMIC)


def _bound(v: Term) -> str:
    return show(v) if v.sort == ATOM else ranges([v])


def _call(symbol: Symbol, t: Term) -> tuple[str, int]:
    if t in (EMPTY, ALL):
        return "∅" if t == EMPTY else "𝔸", _ATOMIC
    if symbol is insert and (members := _listed(t)):
        return f"{{{', '.join(map(show, members))}}}", _ATOMIC
    if symbol.name in _INFIX:
        return _joined(*_INFIX[symbol.name], t.args)
    if (form := _FORMS.get(symbol.name, "")) and form.count("{}") == len(t.args):
        is_relation = symbol.sort == BOOL
        operands = (show(arg, _SUM if is_relation else -1) for arg in t.args)
        return form.format(*operands), _RELATION if is_relation else _ATOMIC
    return f"{symbol.name}({', '.join(map(show, t.args))})" if t.args else symbol.name, _ATOMIC


def _listed(t: Term) -> list[Term] | None:
    """a and b, for ∅ + a + b."""
    if t.head is insert and (members := _listed(t.args[0])) is not None:
        return [*members, t.args[1]]
    return [] if t == EMPTY else None


def _joined(operator: str, binding: int, operands: Iterable[Term]) -> tuple[str, int]:
    """Sums and products are read from the left, so B − b + e needs no brackets."""
    first, *others = operands
    from_the_left = operator.strip() in ("+", "−", "·", "▹")
    return operator.join([show(first, binding - from_the_left), *(show(t, binding) for t in others)]), binding


def lines(text: str, indent: int = 0) -> Iterator[str]:
    """A long formula, broken before the connectives that are in the fewest brackets."""
    depths = list(accumulate((c in "({[") - (c in ")}]") for c in text))
    order = [" ⇔ ⇒ ", " then else ", " ∧ ∨ ", " = ≤ < ", " + "]
    breaks = [
        ((depths[found.start()], rank), found.start())
        for rank, words in enumerate(order)
        for found in re.finditer(f" (?:{'|'.join(map(re.escape, words.split()))}) ", text)
    ]
    if indent + len(text) <= WIDTH or not breaks:
        yield " " * indent + text
        return
    cuts = [place for key, place in breaks if key == min(breaks)[0]]
    for start, end in pairwise([0, *cuts, len(text)]):
        yield from lines(text[start:end].strip(), indent + 2 * (start > 0))
