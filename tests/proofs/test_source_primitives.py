"""Each primitive against Python: the goals must accept what Python returns, and nothing else."""

import re
import sys
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, combinations, islice
from random import Random
from types import ModuleType

import pytest

from matchoid.model.elements import subsets
from proofs.evidence import ProofFailure
from proofs.source.contracts import color_coding
from proofs.source.contracts.vocabulary import function, ordered, unordered
from proofs.source.guide import Guide
from proofs.source.translator.calls import Translator
from proofs.source.translator.contract import Contract
from proofs.source.translator.primitives import FUNCTIONS, METHODS
from proofs.unbounded.logic.language import A, B, R, a, f, g, k, w, x
from proofs.unbounded.logic.terms import BOOL, FALSE, REAL, TRUE, Var
from tests.proofs.source_model import Model

# The arguments are a sequence S, a frozenset U, weights w, an integer k and an atom a. An atom is returned as [atom].
EXPRESSIONS = [
    "tuple(S)",
    "list(e for e in S if e not in U)",
    "set(S)",
    "frozenset(e for e in U if w(e) > k)",
    "bool(S)",
    "not U",
    "len(S)",
    "len(U | {a})",
    "len(range(k))",
    "sum(w(e) for e in S)",
    "sum(1 for e in U if e != a)",
    "any(w(e) for e in S)",
    "all(w(e) >= k for e in U)",
    "any(e in U for e in S)",
    "sorted(U)",
    "sorted(S, reverse=True)",
    "sorted(U, key=lambda e: e)",
    "[max(S, key=w)]",
    "[min(S, key=w)]",
    "[max(U)]",
    "max(w(e) for e in U)",
    "max(k, 3) - min(k, 2 * k)",
    "tuple(range(k))",
    "list(range(2, k))",
    "tuple(islice(range(len(S)), k))",
    "1 << k",
    "3 ** max(k, 0)",
    "tuple(S) == ()",
    "() != tuple(e for e in U if w(e) > k)",
    "tuple(e for e in S if e != a) + (a,)",
    "{e: w(e) for e in S} | {a: k}",
    "(k - 5).bit_length()",
    "-k if k < 3 <= len(S) else k + 1",
    "k and len(S) or 7",
    "k == 2 or w(a) != 0",
    "k is None",
    "tuple(S) or (a,)",
    "{*S, a}",
    "frozenset({a}) | U",
    "(*(e for e in S if e != a), a)",
    "{e: w(e) for e in S}",
    "dict((e, k) for e in S)",
    "{**{e: w(e) for e in S}, a: k}",
    "{e: w(e) for e in S}[a]",
    "{e: w(e) for e in S}.get(a, k)",
    "a in {e: 0 for e in S}",
    "list({e: 0 for e in S}.keys())",
    "list(dict.fromkeys(S))",
    "sum({e: w(e) for e in S}.values())",
    "[e for e, v in {e: w(e) for e in S}.items() if v <= k]",
    "{a: w(e) for e in S}",
    "{d for e in S for d in U if w(d) < w(e)}",
    "set(chain.from_iterable((e, a) for e in S))",
]
SMALL = [
    "any(sum(w(e) for e in C) == 2 for C in combinations(S, k))",
    "any(all(e in U for e in C) for n in range(k, len(S)) for C in combinations(S, n) if a in C)",
]
BODIES = [
    "for e in S:\n  if w(e) > k:\n   return [e]\n return [a]",
    "for e in S:\n  if e in U:\n   continue\n  if w(e) < 0:\n   return w(e)\n return 9",
    "def g():\n  for e in S:\n   if e in U:\n    yield e\n return set(g())",
    "def g():\n  if k > 1:\n   yield from S\n return set(g())",
    "n: int\n assert k < 3\n return k",
    "def g():\n  return k\n k += 1\n return g()",
    "p = []\n p.append(a)\n p.append(max(S, key=w))\n p.append(a)\n p.pop()\n return {e for e in p if len(p) == 2}",
]
REFUSED = [
    "return S[:10]",
    "return S[0]",
    "return tuple(reversed(S))",
    "return k // 2",
    "return 1.5",
    "return bool(a)",
    "return a == k",
    "return a is None",
    "return S == U",
    "return list(S) == ()",
    "return S + (a,)",
    "return U | {a: k}",
    "p = lambda n=max(S, key=w): n\n return k",
    "def g(n={e: 0 for e in S}[a]):\n  return n\n return k",
    "p = []\n p.append(a)\n return len(range(k, p.pop()))",
    "p = []\n assert p.append(a) is None\n return len(p)",
    "return (n := k)",
    "while k:\n  pass",
    "return len(S) if w else 0",
    "t = (e for e in S)\n return any(w(e) for e in t) and any(w(e) for e in t)",
    "t = (e for e in S)\n return {d for e in U for d in t}",
    "t = (e for e in S)\n return bool(t)",
    "n = 0\n for e in S:\n  n += 1\n return n",
    "for e in S:\n  pass\n return [e]",
    "t = list(S)\n t.pop()\n return t",
    "t = {e: 0 for e in S}\n t[a] = 1\n return t",
    "return [lambda: e for e in S]",
    "def g():\n  for e in S:\n   yield e\n   if w(e):\n    break\n return set(g())",
    "if False:\n  global len\n return len(S)",
    "n = 0\n t = (e for e in S if w(e) >= n)\n for e in t:\n  n = 1\n return k",
    "return snippet(S, U, w, k, a)",
]

ARGS = (ordered(A, Sequence), unordered(B), function(x, TRUE, f[x]), k, a)
TRUTH, NUMBER = Var("truth", BOOL), Var("amount", REAL)


@pytest.fixture
def define(tmp_path, monkeypatch):
    def define(body):
        (path := tmp_path / "snippets.py").write_text(f"def snippet(S, U, w, k, a):\n {body}\n")
        vars(module := ModuleType("matchoid.snippets")).update(
            chain=chain, combinations=combinations, islice=islice, subsets=subsets
        )
        exec(compile(path.read_text(), path, "exec"), vars(module))
        monkeypatch.setitem(sys.modules, module.__name__, module)
        return module.snippet

    return define


def translate(returns, body=""):
    guide = Guide(keys={list: ()} if "[]" in body else {})
    return Translator(Contract("matchoid.snippets:snippet", ARGS, returns, guide=guide), [])


def shape(result):
    """A value with letters, that can describe any result of this type."""
    if isinstance(result, int):
        return TRUTH if isinstance(result, bool) else NUMBER
    items = unordered(R, type(result))
    return (
        items
        if isinstance(result, set | frozenset)
        else replace(items, order=w[x], value=g[x] if isinstance(result, dict) else None)
    )


def described(result):
    if isinstance(result, int):
        return {TRUTH: result, NUMBER: result}
    place = {e: j for j, e in enumerate(result)}
    return {R: place.__contains__, w: place.get, g: result.get if isinstance(result, dict) else None}


def wrong(result, atoms):
    if isinstance(result, int):
        return [not result] if isinstance(result, bool) else [result - 1, result + 1]
    rows = list(result.items()) if isinstance(result, dict) else [(e, 0) for e in result]
    others = [rows[:-1], rows[1:], *([*rows, (e, 0)] for e in atoms[:3] if e not in result)]
    others += [] if isinstance(result, set | frozenset) else [[*rows[:-2], *rows[:-3:-1]]]
    others += [[*rows[:-1], (e, v + 1)] for e, v in rows[-1:] if isinstance(result, dict)]
    return [dict(other) for other in others if other != rows]


@pytest.mark.parametrize("body", [*(f"return {e}" for e in EXPRESSIONS + SMALL), *BODIES])
def test_the_goals_hold_of_pythons_result_and_of_no_other(define, body):
    snippet, random, runs = define(body), Random(body), {}
    for n in (
        [1, 2, 3, 4, 5, 5, 6, 6]
        if "combinations" in body
        else [1, 2, 3, 3, 4, 5, 6, 8, 14, 16 if body in BODIES else 40]
    ):
        arrivals = random.sample(range(n), n)
        S, U = tuple(e for e in arrivals if random.random() < 0.7), frozenset(random.sample(arrivals, n // 2))
        weights, size, atom = [random.randint(-2, 3) for _ in arrivals], random.randint(-1, n), random.randrange(n)
        model, letters = (
            Model(arrivals),
            {A: S.__contains__, B: U.__contains__, f: weights.__getitem__, k: size, a: atom},
        )
        try:
            result = snippet(S, U, weights.__getitem__, size, atom)
        except (AssertionError, KeyError, ValueError):
            assert not model.meets(translate(..., body), letters), "Python raises, and no goal fails"
            continue
        run = runs.get(type(result)) or runs.setdefault(type(result), translate(shape(result), body))
        assert model.meets(run, letters | described(result))
        assert not any(model.meets(run, letters | described(other)) for other in wrong(result, arrivals))
    assert runs


def test_every_primitive_has_a_case():
    words = set(re.findall(r"(\w+)\(", " ".join(EXPRESSIONS + SMALL + BODIES)))
    assert {primitive.__name__ for primitive in FUNCTIONS} | {name for _, name in METHODS} <= words


@pytest.mark.parametrize("body", ["return tuple(U)", "return sorted(S, key=w)", "return (*S, a)"])
def test_an_order_that_is_not_known_is_not_invented(define, body):
    result, members = define(body)((0, 1), frozenset({0, 1}), lambda e: 0, 0, 0), {0, 1}.__contains__
    letters, run = {A: members, B: members, f: lambda e: 0, k: 0, a: 0}, translate(shape(result))
    assert not any(Model([0, 1]).meets(run, letters | described(order)) for order in ([0, 1], [1, 0]))


@pytest.mark.parametrize("body", REFUSED)
def test_the_rest_is_refused(define, body):
    define(body)
    with pytest.raises(ProofFailure, match=r"snippets:snippet.*cannot translate"):
        translate(..., body)


def test_a_slice_of_a_range_is_no_sequence(define):
    define("return subsets(islice(range(k), 1))")
    (contract,) = (c for c in color_coding.CONTRACTS if c.function.endswith(":subsets"))
    run = Translator(Contract("matchoid.snippets:snippet", ARGS, ...), [contract])
    assert FALSE in [goal.formula for goal in run.goals]
