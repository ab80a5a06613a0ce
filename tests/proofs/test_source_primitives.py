"""Each primitive against Python: the goals must accept what Python returns, and nothing else."""

import re
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from random import Random
from types import ModuleType

import pytest

from matchoid.algorithms.loops import fold
from proofs.evidence import ProofFailure
from proofs.source import translated
from proofs.source.contracts.vocabulary import function, ordered, unordered
from proofs.source.guide import Guide
from proofs.source.translator.calls import PRIMITIVES, Contract
from proofs.source.translator.primitives import METHODS
from proofs.unbounded.logic.language import A, B, D, R, a, f, g, k, x
from proofs.unbounded.logic.terms import BOOL, REAL, TRUE, Var, all_of, exists, ite
from proofs.unbounded.statements.axioms import card, total
from tests.proofs.source_model import Model

# The arguments are a sequence S, a frozenset U, weights w, an integer k and an atom a. An atom is returned as (atom,).
EXPRESSIONS = [
    "tuple(S)",
    "list(e for e in S if e not in U)",
    "[e for e in S if w(e) > 0 if e != a]",
    "set(S)",
    "frozenset(e for e in U if w(e) > k)",
    "frozenset()",
    "not S",
    "not U",
    "len(S)",
    "len(U | {a})",
    "sum(w(e) for e in S)",
    "sum(1 for e in U if e != a)",
    "any(w(e) for e in S)",
    "all(w(e) >= k for e in U)",
    "any(e in U for e in S)",
    "(max(S, key=w),)",
    "(min(S, key=w),)",
    "w(max((e for e in S if e in U), key=lambda e: -w(e)))",
    "max(k, 3) - min(k, 2 * k)",
    "any(n == 2 for n in range(k))",
    "all(n * n != 9 for n in range(2, k))",
    "1 << k",
    "(k - 5).bit_length()",
    "-k if k < 3 <= len(S) else k + 1",
    "k and len(S) or 7",
    "k == 2 or w(a) != 0",
    "k if None is None else 0",
    "tuple(S) or (a,)",
    "[e for e in (tuple(S) if k > 1 else (a,)) if e in U]",
    "set(S) | {a}",
    "frozenset({a, max(S, key=w)}) | U",
    "{e: w(e) for e in S}",
    "{**{e: w(e) for e in U}, a: k}",
    "{**{e: 1 for e in U}, **{e: 2 for e in S}}",
    "{e: w(e) for e in S}[a]",
    "{e: w(e) for e in S}.__getitem__(a)",
    "{e: w(e) for e in S}.get(a, k)",
    "a in {e: 0 for e in S}",
    "list({e: 0 for e in S}.keys())",
    "sum({e: w(e) for e in S}.values())",
    "[e for e, v in {e: w(e) for e in S}.items() if v <= k]",
    "{d for e in S for d in U if w(d) < w(e)}",
    "{d: w(d) for e in S for d in U if w(d) < w(e)}",
    "replace(Pair(k), left=len(S)).left + len(Pair(k).right)",
    "Pair(right={a: k}, left=w(a)).plus(Pair(0).twice)",
    "(Pair(k) if a in U else Pair(1, {a: 2})).plus(3)",
]
SMALL = [
    "any(sum(w(e) for e in C) == 2 for C in combinations(S, k))",
    "any(all(e in U for e in C) for n in range(k, len(S)) for C in combinations(S, n) if a in C)",
    "{frozenset(C): sum(w(e) for e in C) for C in combinations(S, 2)}.get(U, 9)",
    "{((1,), e, a): k for e in S}.get(((k,), a, a), 9)",
    "(k,) in {(j,) for j in range(2)}",
]
BODIES = [
    "for e in S:\n  if w(e) > k:\n   return (e,)\n return (a,)",
    "for e in S:\n  if e in U:\n   for d in S:\n    if w(d) > w(e):\n     return w(d) - w(e)\n return 9",
    "for e in S:\n  if e in U:\n   continue\n  return w(e)\n return 9",
    "def g():\n  return h() + n\n def h():\n  return n\n if k > 1:\n  n = 2\n else:\n  n = k\n return g()",
    "def g():\n  return w(e)\n for e in S:\n  if any(g() > w(e) for e in U):\n   return g()\n return 9",
    "def g(n):\n  return n + k\n m, (t,) = 2, (g(1),)\n if t > 3:\n  u: int = m\n else:\n  u = g(n=t)\n return u",
]
# These have a goal that an input need not meet: the order must be that of arrival.
IN_ORDER = [
    "sorted(U, key=w)",
    "sorted(U, key=w, reverse=k > 1)",
    "(*S, a)",
    "(*(e for e in S if e != a), a)",
    "{**{e: w(e) for e in S}, a: k}",
]
FOLDS = {
    "fold(lambda n, e: n + w(e), k, S)": total(f, D) + k,
    "fold(lambda n, e: n + 1, 0, S, until=lambda n: n >= 2)": ite(card(D) >= 2, 2, card(D)),
    "fold(lambda seen, e: seen or e in U, False, S)": exists(x, all_of(D.has(x), B.has(x))),
}
REFUSED = [
    "return S[:10]",
    "return S[0]",
    "return tuple(reversed(S))",
    "return k // 2",
    "return 1.5",
    "return not a",
    "return a == k",
    "return a is None",
    "return S == U",
    "return S + (a,)",
    "return U | {a: k}",
    "return {a: w(e) for e in S}",
    "return (max(U, key=w),)",
    "return len([d for e in S for d in U])",
    "return fold(lambda n, e: n, 0, U)",
    "return (*(a for e in S), a)",
    "return Pair(k).nothing",
    "p = lambda n=max(S, key=w): n\n return k",
    "return {w(a), 0}",
    "return bool(k)",
    "def g(*n):\n  return k\n return g()",
    "p = []\n p.append(a)\n return len(p)",
    "return (n := k)",
    "while k:\n  pass",
    "assert k\n return k",
    "return len(S) if w else 0",
    "t = (e for e in S)\n return any(w(e) for e in t) and any(w(e) for e in t)",
    "t = (e for e in S) if k else ()\n return {d for e in U for d in t}",
    "t = (e for e in S)\n return not t",
    "t = ((e for e in S), k)\n return k",
    "t = (e for e in S)\n def g():\n  return set(t)\n return g() | g()",
    "n = 0\n for e in S:\n  n = n + 1\n return n",
    "def g():\n  return k\n k = 1\n return g()",
    "def g():\n  return len(S)\n n = g()\n len = max\n return n",
    "def g():\n  return g()\n return g()",
    "for e in S:\n  n = 1\n return (e,)",
    "for e in U:\n  return (e,)\n return (a,)",
    "t = {e: 0 for e in S}\n t[a] = 1\n return t",
    "return [g() for g in [lambda: e for e in S]]",
    "return k\n yield",
    "if False:\n  global len\n return len(S)",
]

ARGS = (ordered(A, Sequence), B, function([x], TRUE, f[x]), k, a)
TRUTH, NUMBER = Var("truth", BOOL), Var("amount", REAL)
PAIR = """
from __future__ import annotations
@dataclass(frozen=True)
class Pair:
 left: int
 right: dict = field(default_factory=dict)
 def plus(self, n):
  return self.left + n + len(set(self.right) | set(self.right))
 @property
 def twice(self):
  return 2 * self.left
"""


@pytest.fixture
def define(tmp_path, monkeypatch):
    def define(body):
        (path := tmp_path / "snippets.py").write_text(f"{PAIR}\ndef snippet(S, U, w, k, a):\n {body}\n")
        monkeypatch.setitem(sys.modules, "matchoid.snippets", module := ModuleType("matchoid.snippets"))
        vars(module).update({tool.__name__: tool for tool in (combinations, dataclass, field, fold, replace)})
        exec(compile(path.read_text(), path, "exec"), vars(module))
        return module.snippet

    return define


def translate(returns, state=None):
    return translated(Contract("matchoid.snippets:snippet", ARGS, returns, guide=Guide(state=state)), [])


def shape(result):
    """A value with letters, that can describe any result of this type."""
    if isinstance(result, int):
        return TRUTH if isinstance(result, bool) else NUMBER
    return replace(unordered(R, type(result)), value=g[x] if isinstance(result, dict) else None)


def described(result):
    if isinstance(result, int):
        return {TRUTH: result, NUMBER: result}
    return {R: result.__contains__, g: result.get if isinstance(result, dict) else None}


def wrong(result, atoms):
    if isinstance(result, int):
        return [not result] if isinstance(result, bool) else [result - 1, result + 1]
    rows = list(result.items()) if isinstance(result, dict) else [(e, 0) for e in result]
    others = [rows[:-1], rows[1:], *([*rows, (e, 0)] for e in atoms[:3] if e not in result)]
    others += [[*rows[:-1], (e, v + 1)] for e, v in rows[-1:] if isinstance(result, dict)]
    return [dict(other) for other in others if other != rows]


def inputs(body, sizes):
    random = Random(body)
    for n in sizes:
        arrivals = random.sample(range(n), n)
        S, U = tuple(e for e in arrivals if random.random() < 0.7), frozenset(random.sample(arrivals, n // 2))
        w, size, atom = (
            [random.randint(-2, 3) for _ in arrivals].__getitem__,
            random.randint(-1, n),
            random.randrange(n),
        )
        yield arrivals, (S, U, w, size, atom), {A: S.__contains__, B: U.__contains__, f: w, k: size, a: atom}


@pytest.mark.parametrize("body", [*(f"return {e}" for e in [*EXPRESSIONS, *SMALL, *IN_ORDER, *FOLDS]), *BODIES])
def test_the_goals_hold_of_pythons_result_and_of_no_other(define, body):
    snippet, expression, met = define(body), body.removeprefix("return "), 0
    sizes = [1, 2, 3, 3, 4, 5, 6, 8, 14, 40] if expression in EXPRESSIONS else [1, 2, 3, 4, 5, 5, 6] * 4
    for arrivals, args, letters in inputs(body, sizes):
        model = Model(arrivals)
        try:
            result = snippet(*args)
        except (KeyError, ValueError):
            run = translate(None)
            run.goals = [goal for goal in run.goals if not goal.about.endswith("the result")]
            assert not model.meets(run, letters), "Python raises, and no goal fails"
            continue
        run = translate(shape(result), FOLDS.get(expression))
        met += (is_met := model.meets(run, letters | described(result)))
        assert is_met or expression in IN_ORDER
        assert not any(model.meets(run, letters | described(other)) for other in wrong(result, arrivals))
        if not isinstance(result, int):
            in_order = model.meets(translate(replace(shape(result), ordered=True)), letters | described(result))
            assert not in_order or list(result) == sorted(set(result), key=arrivals.index)
            assert in_order == is_met or "U" in body or "set(" in body
    assert met


def test_every_primitive_has_a_case():
    """The guides of `tree` need a solver, so its cases are among the edits."""
    words = set(re.findall(r"(\w+)\(", " ".join([*EXPRESSIONS, *SMALL, *IN_ORDER, *FOLDS, "tree("])))
    assert {primitive.__name__ for primitive in PRIMITIVES} | {name for _, name in METHODS} <= words


@pytest.mark.parametrize("body", REFUSED)
def test_the_rest_is_refused(define, body):
    define(body)
    with pytest.raises(ProofFailure, match=r"snippets:snippet.*cannot translate"):
        translate(None)


@pytest.mark.parametrize(("body", "kind"), [("(e for e in S)", Sequence), ("list(S)", tuple), ("set(S)", frozenset)])
def test_the_type_of_a_collection_counts(define, body, kind):
    define(f"return {body}")
    assert not Model([0]).meets(translate(unordered(A, kind)), {A: lambda e: False})
