"""The spec and the code name the same claims, hypotheses, functions, tests and errata."""

import re
from pathlib import Path

import pytest

from matchoid.claims import CLAIMS
from matchoid.explain.statements import fields, sections
from matchoid.judge.verdicts import CLAIM_OF

ROOT = Path(__file__).parents[2]


def named_tests(text):
    found = re.findall(r"`(tests/\S+?)::(\w+)`", text)
    for file, test in found:
        assert f"def {test}(" in (ROOT / file).read_text(encoding="utf-8"), f"{file} has no {test}"
    return found


def test_the_spec_and_the_code_list_the_same_claims():
    assert sorted(sections("claims.md")) == sorted(CLAIMS)
    assert len([name for name in CLAIMS if re.fullmatch(r"(proposition|lemma|theorem)-\d\.\d", name)]) == 14


@pytest.mark.parametrize("name", CLAIMS)
def test_each_entry_is_whole(name):
    text, function = sections("claims.md")[name], CLAIMS[name]
    assert fields(text)["Function"] == f"`{function.__module__}.{function.__name__}`"
    assert fields(text)["Statement"]
    assert fields(text)["Proof" if not name.startswith("definition") else "Why"]
    assert named_tests(fields(text)["Tests"])
    hypotheses = fields(text)["Hypotheses"]
    assert [
        c.description for group in function.__preconditions__ for c in group if c.description not in hypotheses
    ] == []


def test_every_id_in_a_verdict_is_in_the_spec():
    assert set(CLAIM_OF.values()) <= {*sections("claims.md"), *sections("model.md")}


def test_errata_and_their_counterexamples_match():
    errata = sections("errata.md")
    tests = re.findall(r"def (test_erratum_\w+)", (ROOT / "tests/spec/test_errata.py").read_text(encoding="utf-8"))
    assert [test for text in errata.values() for _, test in named_tests(text)] == tests
    source = " ".join(path.read_text(encoding="utf-8") for path in (ROOT / "reference").rglob("*.py"))
    assert {f"{number}." for number in re.findall(r"erratum (\d+)", source)} <= {name.split()[0] for name in errata}
    assert {name for text in errata.values() for name in re.findall(r"`(.+?)`", text.split("\n")[0])} <= set(CLAIMS)
