"""A program that was written against a release keeps working."""

import json
import sys
from pathlib import Path

import pytest

import matchoid
from matchoid.cli import app
from tests.released.surface import flags, parameters, resolve

HERE = Path(__file__).parent
SURFACES = [json.loads(path.read_text()) for path in sorted(HERE.glob("surface-*.json"))]


@pytest.mark.parametrize(("name", "released"), [item for surface in SURFACES for item in surface["names"].items()])
def test_a_name_takes_every_call_that_it_took(name, released):
    now = parameters(resolve(name))
    by_name = {p[0]: p for p in now}
    for position, (parameter, kind, default) in enumerate(released):
        assert by_name[parameter][1] in (kind, "POSITIONAL_OR_KEYWORD")
        assert default in (None, by_name[parameter][2])
        assert kind == "KEYWORD_ONLY" or now[position][0] == parameter
    assert [p for p in now if p[2] is None and p[0] not in {old[0] for old in released}] == []


@pytest.mark.parametrize(("name", "released"), [item for surface in SURFACES for item in surface["commands"].items()])
def test_a_command_takes_every_line_that_it_took(name, released):
    now = flags(app.commands[name])
    assert {flag: now[flag]["value"] for flag in released} == {flag: was["value"] for flag, was in released.items()}
    assert [flag for flag in now if now[flag]["required"] and not released.get(flag, {}).get("required")] == []


def test_the_errors_keep_their_bases():
    assert issubclass(matchoid.InputError, ValueError)
    assert issubclass(matchoid.WorkLimitError, RuntimeError)


def test_the_worked_proof_of_the_first_release():
    from matchoid.claims.guess import lemma_3_5
    from matchoid.claims.representative_sets import theorem_3_7
    from matchoid.claims.setting import Setting
    from matchoid.model.matroid import span

    graph = matchoid.load(HERE / "files/converted.json")
    assert sorted(span(graph.matroids["elm"], {"oak--elm"})) == ["elm--ash", "elm--fir", "oak--elm"]
    s, B, b = Setting(graph, k=2), frozenset({"elm--ash", "box--yew"}), "box--yew"
    step = lemma_3_5(s, s.calls[0], B, b)
    assert (step.e, step.child.i, b in step.child.Y) == ("oak--elm", "elm", True)
    moved = theorem_3_7(s, B)
    assert (sorted(moved.S), moved.S <= set(moved.R)) == (["ash--yew", "oak--elm"], True)


@pytest.mark.parametrize(
    ("line", "keys"),
    [
        ("solve pairs.csv --k 2", "value solution"),
        ("kernel pairs.csv --task repset --k 2", "elements bound independence_queries value_queries"),
        ("kernel sensors.json --task color-coding --z 2", "elements bound coloring"),
        ("check pairs.csv answer.txt --task repset --k 2", "verdict claim reason witness details"),
        ("info pairs.csv --k 2", "n ell families points bounds"),
    ],
)
def test_json_keys(cli, line, keys):
    Path("answer.txt").write_text("oak--elm\n")
    assert set(keys.split()) <= set(cli(f"{line} --json").json)


@pytest.mark.parametrize(
    ("answer", "task", "keys"),
    [
        ("oak--elm", "repset --k 2", "B b"),
        ("oak--elm\nelm--fir", "repset --k 1", "size bound"),
        ("oak--elm", "max-weight --k 2", "O optimum value"),
        ("oak--elm\nelm--fir", "max-weight --k 2", "matroid set"),
    ],
)
def test_witness_keys(cli, answer, task, keys):
    Path("answer.txt").write_text(answer)
    run = cli(f"check pairs.csv answer.txt --json --task {task}")
    assert (run.status, run.json["verdict"]) == (1, "fail")
    assert set(keys.split()) <= set(run.json["witness"])


def test_a_wrong_client_of_protocol_1_and_the_keys_of_its_report(cli):
    run = cli("conform --json --case max-coverage/ratio/l1 --", sys.executable, HERE / "files/client_greedy.py")
    report = "ok name suite passed failed errors skipped known_failing not_run notes cases"
    case = "id task tags purpose z ell universe instance status reason answer shrunk replay claim witness"
    assert run.status == 1
    assert set(report.split()) <= set(run.json)
    assert set(case.split()) <= set(run.json["cases"][0])


def test_a_right_client_of_protocol_1(cli):
    run = cli("conform --json --case */edge/* --case */path/l2-* --", sys.executable, HERE / "files/client_repset.py")
    assert (run.status, run.json["failed"], run.json["errors"]) == (0, 0, 0)
    assert run.json["passed"] >= 100
