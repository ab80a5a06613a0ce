"""What an explanation says is true of the run."""

import json
import re
import sys
from pathlib import Path

import pytest

import matchoid
from matchoid.claims import CLAIMS
from matchoid.claims.representative_sets import legitimate_path, pairs
from matchoid.claims.setting import Setting
from matchoid.explain import explain
from matchoid.explain.guess_tree import Trace
from matchoid.explain.paths import legitimate_steps, pairs_on_offer
from matchoid.explain.render import as_page
from matchoid.explain.story import Question
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import PARAMETERS, TASKS, make_task
from tests.support import crowded, sunflower


def ask(instance, task, **parameters):
    return Question(instance, make_task(task, **parameters), Limit())


@pytest.mark.parametrize("seed", range(1, 6))
def test_paths_and_stand_ins_are_those_of_the_proof(seed):
    s = Setting(instance := crowded(seed, n=9), 3)
    trace, exchanges = Trace(ask(instance, "repset", k=3)), 0
    offered, are_all = pairs_on_offer(s, 4)
    assert (set(offered), are_all) == (set(pairs(s)), True)
    for B, b in offered:
        proof, steps = legitimate_path(s, B, b), legitimate_steps(s, trace.root, (B, b))
        assert [node.pick for node in trace.nodes_on(steps)[1:]] == [step.e for step in proof]
        assert proof[-1].e in trace.met[b]
        exchanges += b not in trace.kept
    assert exchanges


@pytest.mark.parametrize("task", TASKS[:5])
@pytest.mark.parametrize("size", [0, 1, 2, 3])
def test_each_story_tells_the_fate_of_each_element(task, size):
    parameters = {PARAMETERS[task][0]: size}
    for instance in (crowded(2, n=14), sunflower(1, 3), matchoid.Instance([])):
        story = explain(question := ask(instance, task, **parameters))
        kernel = matchoid.kernel(instance, task, **parameters).elements
        assert instance.arrange(story.kept) == kernel
        assert {e: fate.split(":")[0] for e, fate in story.fates.items()} == {
            e: "kept" if e in kernel else "dropped" for e in instance.elements
        }
        assert all(measure.measured <= measure.bound for measure in story.measures)
        assert f"{len(kernel)} of {len(instance.elements)} elements are kept" in as_page(question, story)


def test_the_witness_may_be_given_in_three_ways(cli):
    Path("answer").write_text("oak--elm\noak--ash\nelm--fir\noak--yew\n")
    verdict = cli("check pairs.csv answer --task repset --k 2 --json")
    Path("verdict").write_text(verdict.out)
    ways = ("oak--elm, ash--yew", json.dumps(verdict.json["witness"]), "verdict")
    (text,) = {cli("explain pairs.csv --task repset --k 2 --witness", way).out for way in ways}
    assert re.findall(r"\* call (\d)", text) == ["1", "2", "4"]


def test_a_stream_shows_its_evictions(cli):
    Path("rising.csv").write_text("a,b,1\na,c,2\na,d,3\na,e,4\n")
    text = cli("explain rising.csv --task streaming-repset --k 2 --why a--b").out
    assert "4. a--e (4) is kept, and evicts {a--b}: R = {a--c, a--d, a--e}" in text
    assert text.endswith("It was kept until a--e arrived.\n")


@pytest.mark.parametrize(
    ("arguments", "notice"),
    [
        ("--task repset --k 5", "The tree has 511 calls, and is cut below depth 5."),
        ("--task streaming-repset --k 2", "Of 200 arrivals, only the last 70"),
    ],
)
def test_large_runs_are_cut_with_a_notice(cli, arguments, notice):
    Path("many.csv").write_text("".join(f"u{j},v{j},{j}\n" for j in range(200)))
    text = cli(f"explain many.csv {arguments} --html page.html").out
    assert notice in text
    assert text.count("\n") < 200


def test_a_chain_deeper_than_pythons_stack(cli):
    Path("free.json").write_text(json.dumps({"format": "matchoid/1", "elements": [{"id": j} for j in range(400)]}))
    assert "... 359 more" in cli("explain free.json --task repset --k 400 --html page.html").out


@pytest.mark.parametrize(
    ("name", "shown"),
    [("FirstBranchOnly", "The legitimate path"), ("OneSetANode", "The tree for"), ("SingleColorsOnly", "color 0")],
)
def test_a_conformance_failure_opens(cli, monkeypatch, name, shown):
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parents[2]))
    cli(
        "conform --case */path/* --case */set/* --case */color-set/* --fail-fast --save-failures out --",
        sys.executable,
        "-m",
        "tests.zoo",
        name,
    )
    run = cli("explain --html page.html", *Path("out").iterdir())
    assert run.status == 0
    for part in (" failed: ", "its answer: ", shown):
        assert part in run.out
    assert "its answer: " in Path("page.html").read_text()
    assert "brings its own" in cli("explain --k 9", *Path("out").iterdir()).err


def test_an_exported_case_opens(cli):
    cli("vectors out --task repset --case */l2-k2-*")
    assert "choose one with --case" in cli("explain out/repset.json").err
    assert "on 4 elements" in cli("explain out/repset.json --case repset/path/l2-k2-01").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "give --task"),
        ("--task repset --k 2 --why pine", "--why names 'pine'"),
        ("--task repset --k 2 --witness oak--elm,oak--ash", "feasible B"),
        ("--task repset --k 1 --witness oak--elm,ash--yew", "at most k = 1"),
        ("--task repset --k 2 --witness pine", "the witness names 'pine'"),
        ("--task repset --k 2 --witness {}", "'B' must be a list"),
        ("--task oracle-coverage --z 2 --witness oak--elm", "has no witness"),
        ("--task repset --k 2 --html ./pairs.csv", "also an input"),
        ("--task oracle-coverage --z 999", "cannot be drawn"),
    ],
)
def test_bad_questions_are_refused(cli, arguments, cause):
    status, out, err = cli(f"explain pairs.csv {arguments}")
    assert (status, out) == (2, "")
    assert cause in err


def test_claims(cli):
    assert sorted(line.split()[0] for line in cli("claims").out.splitlines()) == sorted(CLAIMS)
    for name, function in CLAIMS.items():
        assert {"Hypotheses", "Statement", f"{function.__module__}.{function.__name__}"} <= set(
            cli("claims", name).out.split()
        )
    assert re.findall(r"^Erratum (\d+)", cli("claims theorem-3.6").out, flags=re.M) == ["2", "8"]
    assert "at most k elements" in cli("claims max-weight").out
    assert "did you mean 'lemma-3.5'" in cli("claims lemma3.5").err
