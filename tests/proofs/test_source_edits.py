"""An edit that changes a result at any size must fail and be named, and a harmless one must pass."""

from collections.abc import Iterable
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import cache
from importlib import import_module
from inspect import getsource
from unittest.mock import patch

import pytest

from proofs.evidence import ProofFailure
from proofs.source import checks, guards, obligations, prove_function, translated
from proofs.source.contracts.streaming import stream
from proofs.source.guide import Guide
from proofs.source.parts import CLAIMS, PARTS, contracts_before
from proofs.source.translator.calls import Contract
from proofs.source.translator.values import Table
from proofs.unbounded.logic import solvers
from proofs.unbounded.logic.language import ATOM, EMPTY, T, append, i, k, p, w, z
from proofs.unbounded.logic.terms import FALSE, Var
from proofs.unbounded.statements.basics import length
from proofs.unbounded.statements.guess import rep_set
from tests.claims.bugs import compiled, functions
from tests.proofs.source_edits import HARMLESS, REBINDINGS, WRONG

CONTRACTS = {c.function.partition(":")[2]: c for part in PARTS for c in part.contracts}


@contextmanager
def edited(folder, name, old, new):
    """The module as if its file were edited. Its functions keep their identity, so its importers see the change."""
    module = import_module(f"matchoid.{name}")
    assert old in getsource(module), f"{name} no longer has this text"
    (path := folder / "edited.py").write_text(getsource(module).replace(old, new), encoding="utf-8")
    codes = dict(compiled(compile(path.read_text(encoding="utf-8"), path, "exec", dont_inherit=True)))
    with ExitStack() as undo:
        for function in list(functions(module)):
            undo.callback(setattr, function, "__code__", function.__code__)
            function.__code__ = codes[function.__qualname__]
        yield


@cache
def unedited(name):
    """`make prove` discharges these, so an edit needs only the obligations that it changes."""
    seen = set()
    prove_function(CONTRACTS[name], lambda o: o.name.startswith("source.") and seen.add(text(o)))
    return seen


def text(obligation):
    return solvers.script(obligation).partition("\n")[2]


def prove_changes(name):
    def discharge(obligation):
        if obligation.name.startswith("source.") and text(obligation) not in unedited(name):
            solvers.discharge(obligation)

    return prove_function(CONTRACTS[name], discharge)


@pytest.fixture(autouse=True)
def quick_and_without_exports(monkeypatch, tmp_path):
    """A false goal uses all the steps that it is given. The harmless edits show that these suffice for true ones."""
    monkeypatch.setattr(solvers, "Z3_STEPS", solvers.Z3_STEPS // 10)
    monkeypatch.setattr(solvers, "EXPORTS", tmp_path)


@pytest.mark.parametrize(("module", "name", "old", "new"), WRONG)
def test_a_wrong_edit_fails_and_is_named(monkeypatch, tmp_path, module, name, old, new):
    unedited(name)
    with edited(tmp_path, module, old, new), pytest.raises(ProofFailure, match=CONTRACTS[name].function) as failure:
        prove_changes(name)
    assert f"matchoid.{module}:" in str(failure.value)  # which may be that of a function without a contract


def test_every_contract_has_a_wrong_edit():
    assert {name for _, name, _, _ in WRONG} == set(CONTRACTS)


@pytest.mark.parametrize(("module", "name", "old", "new"), HARMLESS)
def test_a_harmless_edit_passes(tmp_path, module, name, old, new):
    unedited(name)
    with edited(tmp_path, module, old, new):
        assert f"matchoid.{module}:{name}" in prove_changes(name)


@pytest.mark.parametrize(("module", "name", "lines"), REBINDINGS)
def test_what_is_bound_at_the_end_of_a_module_is_what_is_read(tmp_path, module, name, lines):
    unedited(name)
    (path := tmp_path / "end.py").write_text(lines)
    with patch.dict(namespace := vars(import_module(f"matchoid.{module}"))), ExitStack() as undo:
        exec(compile(lines, path, "exec", dont_inherit=True), namespace, namespace.update(undo=undo, patch=patch))
        with pytest.raises(ProofFailure, match=f"matchoid.{module}:{name}"):
            prove_changes(name)


def test_a_file_that_is_not_the_running_code_is_refused(tmp_path):
    with edited(tmp_path, "algorithms.repset", "max(Y, key=w)", "min(Y, key=w)"):
        (path := tmp_path / "edited.py").write_text(path.read_text("utf-8").replace("min(", "max("), "utf-8")
        with pytest.raises(ProofFailure, match="guess_calls, whose code is not"):
            prove_changes("guess_calls")


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("tree", "while path:", "while 0 < len(path) < 10**9:"),
        ("tree", "iter(children(node))", "islice(children(node), 10**9)"),
        ("tree", "            break\n        else:\n            path.pop()", "        path.pop()"),
        ("tree", "            yield node", "            if node:\n                yield node"),
        (
            "fold",
            "    for item in () if",
            "    for item in () if until(state) else items:\n        state = step(state, item)\n"
            "        break\n    for item in () if",
        ),
        ("fold", "until", "stop"),
        ("fold", "    for item in () if", "    fuel = (a for a in '01' for b in '01')\n    for item in () if"),
        ("fold", "() if until(state) else items", "items"),
        ("fold", "state = step(state, item)", "state = step(state, item) or state"),
        ("fold", "until(state):\n            break", "until(state):\n            continue"),
        ("fold", "else items:", "else zip(range(10**9), items):"),
    ],
)
def test_a_changed_loop_is_refused(tmp_path, name, old, new):
    with edited(tmp_path, "algorithms.loops", old, new), pytest.raises(ProofFailure, match=f"loops:{name}"):
        guards.check_loops()


@pytest.mark.parametrize(
    ("old", "new"), [("path", "pending"), ("path =", "path: list[T] ="), ("while path", "while len(path) > 0")]
)
def test_a_loop_may_be_reworded(tmp_path, old, new):
    with edited(tmp_path, "algorithms.loops", old, new):
        guards.check_loops()


def with_tree(**changes):
    guide = CONTRACTS["guess_calls"].guide
    return {"guide": replace(guide, tree=guide.tree._replace(**changes))}


@pytest.mark.parametrize(
    ("name", "changes", "about"),
    [
        ("guess_calls", with_tree(bound=k), "the tree ends"),
        ("guess_calls", with_tree(depth=length(p) * -1), "the tree ends"),
        ("guess_calls", with_tree(depth=length(p) - 1), "each has a parent"),
        ("guess_calls", with_tree(made=FALSE), "the root"),
        ("guess_calls", with_tree(children=Table(Iterable, (i,), FALSE, append(p, i))), "the children"),
        ("streaming_rep_set", {"guide": Guide(state=stream(rep_set(T), w))}, "the first state"),
        ("streaming_rep_set", {"guide": Guide(state=stream(EMPTY, w))}, "the next state"),
        (
            "StreamingCoverage.find_node",
            {"guide": replace(CONTRACTS["StreamingCoverage.find_node"].guide, measure=z)},
            "the recursion ends",
        ),
    ],
)
def test_a_wrong_guide_proves_nothing(monkeypatch, name, changes, about):
    contract = replace(CONTRACTS[name], **changes)
    facts = [
        fact for text, fact in obligations.facts(translated(contract, contracts_before(contract))) if about in text
    ]
    with pytest.raises(ProofFailure, match="answers"):
        list(map(solvers.discharge, (obligation for fact in facts for obligation in fact.obligations)))


def test_a_guide_cannot_name_the_index_of_a_loop():
    contract = replace(CONTRACTS["streaming_rep_set"], guide=Guide(state=Var("e__1", ATOM)))
    with pytest.raises(ProofFailure, match="names an index"):
        translated(contract, [])


def test_literal_must_hand_over_everything():
    guards.check_literal()
    cut = patch("matchoid.solve.kernels.rep_set", lambda M, w, k, T: guards.repset.rep_set(M, w, k, T[:2999]))
    with cut, pytest.raises(ProofFailure, match="repset:rep_set"):
        guards.check_literal()


def test_a_contract_that_nothing_meets_is_refused():
    with pytest.raises(ProofFailure, match="no call meets"):
        obligations.check_consistent(Contract("f", (k,), k, given=(k > 0, k < 1)))


def test_every_claim_needs_algorithm_1_and_the_theory_below_it(monkeypatch):
    asked = set()
    monkeypatch.setattr(solvers, "discharge", lambda obligation: asked.add(obligation.name))
    evidence = checks(deep=False)[0].run()
    assert {"source.rep_set.1", "loop_by_oracle", "theorem_3_6"} < asked
    assert [item.claim for item in evidence] == list(CLAIMS)
    assert {"matchoid.algorithms.repset:rep_set", "matchoid.model.matchoid:Matchoid.spans"} < set(evidence[0].functions)
