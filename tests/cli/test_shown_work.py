"""A `repset` result that carries its calls: examples/repset.py with one mistake at a time."""

import json
import sys
from pathlib import Path

import pytest

EXAMPLE = (Path(__file__).parents[2] / "examples/repset.py").read_text()
CASES = "--task repset --case */path/l2-k3-0* --case */mixture/1?"
SHALLOW = ("< (k - 1) * ell", "< (k - 1) * ell - 1")


def client(*changes):
    text = EXAMPLE
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    Path("client.py").write_text(text)
    return sys.executable, "client.py"


def failures(run):
    return [case for case in run.json["cases"] if case["status"] == "failed"]


@pytest.mark.parametrize(
    ("change", "step", "claim", "words"),
    [
        (SHALLOW, "depth", "theorem-3.6", "at depth 3 the pick is no exchange, and you did not branch"),
        (("-Fraction(", "Fraction("), "pick", "lemma-3.5", "is lighter than b"),
        (("[*J_i, y", "[y"), "pick", "proposition-3.2", "is not in Y: J spans it"),
        (("if Y else None}", "if len(Y) > 1 else None}"), "pick", "proposition-3.2", "you picked nothing"),
        (('in e["in"] or', 'in e["in"][:1] or'), "branch", "lemma-3.5", "no child is legitimate: one must add"),
        (("for call in calls}", 'for call in calls if len(call["J"]) < 4}'), "result", "theorem-3.6", "left it out"),
    ],
)
def test_each_mistake_is_told_from_the_others(cli, change, step, claim, words):
    found = [case["diagnosis"] for case in failures(cli(f"conform --json {CASES} --", *client(change)))]
    assert {(diagnosis["step"], diagnosis["claim"]) for diagnosis in found} == {(step, claim)}
    assert any(words in diagnosis["reason"] for diagnosis in found)
    assert all(set(diagnosis["call"]) == {"J", "pick"} for diagnosis in found)


def test_the_order_of_calls_and_of_pairs_means_nothing(cli):
    reverse = ('"calls": calls', '"calls": [call | {"J": call["J"][::-1]} for call in calls[::-1]]')
    run = cli("conform --json --case repset/path/l2-k3-0* --", *client(SHALLOW, reverse))
    assert [case["diagnosis"]["step"] for case in failures(run)] == ["depth"] * 8


@pytest.mark.parametrize("calls", ["7", "[]", "[1]", '[{"J": [["m0"]], "pick": 3}]', '[{"J": []}]', '{"J": 10**400}'])
def test_malformed_calls_change_no_verdict(cli, calls):
    garble, line = ('"calls": calls', f'"calls": {calls}'), "conform --json --case repset/path/l2-k2-01 --"
    assert cli(line, *client(garble)).json["passed"] == 1
    (failure,) = failures(cli(line, *client(garble, SHALLOW)))
    assert ("diagnosis" in failure, "calls_fault" in failure) == (False, True)


@pytest.mark.parametrize(
    ("calls", "step"),
    [
        ('[{"J": [], "pick": "<b>"}]', "pick"),
        ('[calls[0], {"J": [["nowhere", "nothing"]], "pick": None}, {"J": [["m0", "x"]], "pick": "x"}]', "branch"),
    ],
)
def test_calls_that_name_strangers(cli, calls, step):
    command = client(SHALLOW, ('"calls": calls', f'"calls": {calls}'))
    (failure,) = failures(cli("conform --json --case repset/path/l2-k3-0110 --save-failures out --", *command))
    assert failure["diagnosis"]["step"] == step
    assert cli("explain out/repset_path_l2-k3-0110.json --html page.html").status == 0
    assert "<b></span>" not in Path("page.html").read_text()


def test_a_saved_failure_draws_the_tree_of_the_client(cli):
    run = cli("conform --case repset/path/l2-k3-0110 --save-failures out --", *client(SHALLOW))
    (saved,) = json.loads(Path("out/repset_path_l2-k3-0110.json").read_text())["cases"]
    depth = len(saved["diagnosis"]["call"]["J"])
    reason = f"at depth {depth} the pick is no exchange, and you did not branch"
    assert f"the proof stops (theorem-3.6): {reason}" in run.out
    own, reference = cli("explain out/repset_path_l2-k3-0110.json --html page.html").out.split("The reference's calls")
    assert own.count("   Y = ") == len(saved["calls"]) < reference.count("   Y = ")
    assert own.count("* call") == depth + 1
    assert f"stops: {reason}" in own
    assert Path("page.html").read_text().count(' followed"') == depth + 1
    assert cli("conform --replay out/repset_path_l2-k3-0110.json --", *client()).status == 0
