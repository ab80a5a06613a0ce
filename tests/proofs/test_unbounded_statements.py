"""The statements stand apart from the scripts, and the page shows exactly them."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

from matchoid.claims import CLAIMS as REGISTERED
from matchoid.explain.statements import sections, statement
from proofs import unbounded
from proofs.evidence import ProofFailure
from proofs.unbounded import notation, page, results
from proofs.unbounded.logic.definitions import define, definition
from proofs.unbounded.logic.kernel import theorem
from proofs.unbounded.logic.language import EMPTY, A, B, T, a, b, k, m, n, w, x
from proofs.unbounded.logic.terms import Symbol, all_of, any_of, eq, exists, forall, implies, ite
from proofs.unbounded.results import CLAIMS
from proofs.unbounded.statements.basics import power
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.guess import LEMMA_3_5, rep_set
from proofs.unbounded.theory import descent

FOLDER = Path(unbounded.__file__).parent
HALF = LEMMA_3_5._replace(then=LEMMA_3_5.then.args[0])
FORMULAS = [s.formula for claim in CLAIMS.values() for s in claim.statements]


@pytest.fixture(autouse=True)
def _scratch(monkeypatch, tmp_path):
    monkeypatch.setattr(page, "DRAFT", tmp_path / "statements.md")


def run(claim):
    (check,) = (check for check in unbounded.checks(deep=False) if check.name == claim)
    return check.run()


@pytest.mark.parametrize(("folder", "allowed"), [("statements", "logic|statements"), ("logic", "logic")])
def test_what_must_be_read_imports_no_script(folder, allowed):
    for path in (FOLDER / folder).glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                for name in (f"{getattr(node, 'module', '')}.{alias.name}".lstrip(".") for alias in node.names):
                    ours = name.startswith(("proofs", "matchoid")) or getattr(node, "level", 0)
                    assert not ours or re.match(rf"proofs\.(evidence|unbounded\.({allowed}))\.", name), path


def test_the_statements_write_every_argument():
    program = """
import runpy, sys
from pathlib import Path
from proofs.unbounded.logic.terms import Symbol
call = Symbol.__call__
def strict(symbol, *args):
    caller = sys._getframe(1)
    if Path(caller.f_code.co_filename).parent.name == "statements" and len(args) != len(symbol.params):
        print(symbol.name, caller.f_code.co_filename, caller.f_lineno)
    return call(symbol, *args)
Symbol.__call__ = strict
for path in Path("proofs/unbounded/statements").glob("*.py"):
    runpy.run_path(str(path))
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=FOLDER.parents[1], capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_every_result_is_stated_and_has_its_facts():
    assert set(CLAIMS) == {name for name in REGISTERED if not name.startswith("definition")}
    for claim in CLAIMS.values():
        assert [fact.statement for fact in results.facts_for(claim)] == [s.formula for s in claim.statements]


def test_a_script_that_proves_half_of_lemma_3_5_proves_no_claim(monkeypatch):
    monkeypatch.setattr(descent, "lemma_3_5", theorem("lemma_3_5", given=HALF.given, then=HALF.then, by=[]))
    with pytest.raises(ProofFailure, match="no fact equals the statement lemma_3_5"):
        run("lemma-3.5")


def test_a_symbol_of_the_same_name_is_another_symbol(monkeypatch):
    stated, other = define("holds", [A], A <= EMPTY), define("holds", [A], A <= A)
    monkeypatch.setattr(descent, "lemma_3_5", theorem("holds", then=other(A), by=[]))
    with pytest.raises(ProofFailure, match="no fact equals"):
        results.facts_for(Claim([Statement("holds", stated(A))]))
    with pytest.raises(ProofFailure, match="one name"):
        page.needed([stated(A), other(A)])


def test_the_page_is_current():
    page.check()


def test_half_a_statement_differs_from_the_page(monkeypatch):
    monkeypatch.setitem(CLAIMS, "lemma-3.5", Claim([HALF]))
    with pytest.raises(ProofFailure, match=r"(?s)differ from spec/statements\.md.*\n-.*fits\(B, b, pick\(w, T, p\)\)"):
        run("lemma-3.5")
    assert page.DRAFT.read_text(encoding="utf-8") == page.text()


def test_a_script_cannot_change_a_statement_unseen(monkeypatch):
    monkeypatch.setattr(unbounded, "scripted_facts", lambda: monkeypatch.setitem(CLAIMS, "lemma-3.5", Claim([HALF])))
    with pytest.raises(ProofFailure, match="differ from"):
        run("lemma-3.5")


def test_an_edited_page_fails_the_proofs(monkeypatch, tmp_path):
    edited = page.text().replace("(k − 1)·ℓ", "k·ℓ", 1)
    monkeypatch.setattr(page, "PAGE", tmp_path / "page.md")
    page.PAGE.write_text(edited, encoding="utf-8")
    with pytest.raises(ProofFailure, match="differ from"):
        run("lemma-4.1")


@pytest.mark.parametrize(
    ("term", "text"),
    [
        (rep_set(T), "rep_set(w, k, T)"),
        (B - b + a, "B − b + a"),
        (A - (B - b), "A ∖ (B − b)"),
        ((A | B) & T, "(A ∪ B) ∩ T"),
        (EMPTY + a + b, "{a, b}"),
        (k - (m - n), "k − (m − n)"),
        ((k - 1) * power(m * 2, n - 1), "(k − 1)·(m·2)^(n − 1)"),
        (ite(k > 0, m, n) + 1, "(if 0 < k then m else n) + 1"),
        (all_of(any_of(A.has(x), ~B.has(x)), ~eq(a, b)), "(x ∈ A ∨ x ∉ B) ∧ a ≠ b"),
        (implies(forall(x, A.has(x)), exists([B, n], w[a] < n)), "(∀x: x ∈ A) ⇒ (∃B ⊆ 𝔸 ∃n ∈ ℤ: w[a] < n)"),
        (eq(~(A <= B), implies(A <= T, B <= T)), "¬(A ⊆ B) ⇔ (A ⊆ T ⇒ B ⊆ T)"),
    ],
)
def test_the_notation(term, text):
    assert notation.show(term) == text


def test_different_terms_print_differently_and_lines_lose_nothing():
    sides = [side for f in page.needed(FORMULAS) for equation in definition(f).equations for side in equation]
    printed = {}
    for t in {t for formula in (*FORMULAS, *sides) for t in formula.subterms()}:
        text = notation.show(t)
        assert printed.setdefault((text, t.sort, t.free), t) == t
        assert " ".join(line.strip() for line in notation.lines(text)) == text
        if isinstance(t.head, Symbol) and not text.startswith("{"):
            assert all(notation.show(arg) in text for arg in t.args)


@pytest.mark.parametrize("name", CLAIMS)
def test_the_command_shows_the_formulas_and_all_their_definitions(name):
    shown, parts = " ".join(" ".join(statement(name)).split()), sections("statements.md")
    for key in (name, *(f.name for f in page.needed(s.formula for s in CLAIMS[name].statements))):
        blocks = re.findall(r"```text\n(.*?)```", parts[key], flags=re.S)
        assert blocks
        assert all(" ".join(block.split()) in shown for block in blocks)
