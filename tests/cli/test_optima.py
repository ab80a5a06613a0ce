"""`solve`, `check` and `verify` with no limits, with certificates, and with edges as users write them."""

import json
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("file", "options", "task", "value"),
    [
        ("pairs.csv", "", "max-weight", 18),
        ("pairs.csv", "--k 2", "max-weight", 16),
        ("sensors.json", "--z 3", "max-coverage", 6.5),
        ("sets.txt --format sets", "--k 1", "max-coverage", 3),
        ("sets.txt --format sets", "", "max-coverage", 4),
    ],
)
def test_solve_check_and_verify(cli, file, options, task, value):
    Path("sets.txt").write_text("a b c\nc d\n")
    run = cli(f"solve {file} {options} --json --certificate solved.json")
    assert run.json == cli(f"solve {file} {options} --json").json
    assert run.json["value"] == value
    Path("answer.json").write_text(run.out)
    assert "checked proof" in cli(f"check {file} answer.json --task {task} {options} --certificate checked.json").out
    for proof in ("solved.json", "checked.json"):
        assert cli(f"verify {file} {proof} --task {task} {options}").status == 0


def test_a_certificate_is_for_the_answer_given_and_only_for_a_pass(cli):
    Path("path.csv").write_text("a,b,1\nb,c,1\n")
    Path("answer.txt").write_text("b--c")
    assert cli("check path.csv answer.txt --task max-weight --certificate proof.json").status == 0
    assert json.loads(Path("proof.json").read_text())["solution"] == ["b--c"]
    Path("empty.txt").write_text("")
    assert cli("check path.csv empty.txt --task max-weight --certificate none.json").status == 1
    assert not Path("none.json").exists()
    assert "also an input" in cli("check path.csv answer.txt --task max-weight --certificate answer.txt").err
    assert "also an input" in cli("solve path.csv --certificate path.csv").err


def test_verify_needs_no_assert_and_no_solver(cli):
    cli("solve sensors.json --z 3 --certificate true.json")
    Path("false.json").write_text(json.dumps(json.loads(Path("true.json").read_text()) | {"solution": [], "value": 0}))
    code = "import sys; sys.modules['highspy'] = sys.modules['numpy'] = None; from matchoid.cli import main; main()"
    verify = [sys.executable, "-O", "-c", code, "verify", "sensors.json"]
    runs = [subprocess.run([*verify, proof], capture_output=True, text=True) for proof in ("true.json", "false.json")]
    assert [(run.returncode, run.stdout[:4]) for run in runs] == [(0, "pass"), (1, "fail")]


def test_points_that_are_ignored_get_a_note(cli):
    assert "--task max-coverage" in cli("solve sensors.json").err
    assert cli("solve sensors.json --task max-coverage --json").json == cli("solve sensors.json --z 99 --json").json


@pytest.fixture
def judged(cli):
    def judged(graph, answer, options=""):
        Path("graph.csv").write_text(graph)
        Path("answer").write_text(answer)
        return cli(f"check graph.csv answer --task max-weight {options}")

    return judged


@pytest.mark.parametrize(
    "answer",
    [
        "2--1\nx, y--3",
        '2,1\n"x, y",3',
        "1\t2\nx, y\t3",
        "2;1;4.0\n3;x, y;4",
        '2 1\n3 "x, y"',
        'source,target\n2,1\n3,"x, y"',
        '[[2, 1], ["x, y", 3]]',
        '[[2, 1, 4], "3--x, y"]',
        '{"edges": [[2, 1], [3, "x, y"]], "value": 8.0}',
    ],
)
def test_an_edge_either_way_round(judged, answer):
    assert judged('source,target,weight\n1,2,4\n2,3,5\n3,"x, y",4\n', answer).status == 0


@pytest.mark.parametrize("answer", ["a,c", "p,q\na,b", "a,b,9", '[["a", "c"]]', "c--a"])
def test_a_pair_that_is_no_edge(judged, answer):
    run = judged("a,b,4\nb,c,5\n", answer)
    assert (run.status, "not an element" in run.err) == (2, True)


def test_parallel_edges(judged):
    graph = "a,b,4\nb,a,5\n"
    assert [judged(graph, answer).status for answer in ("a--b", "b--a", "a,b,5", "a,b")] == [1, 0, 0, 2]
    assert "ambiguous" in judged(graph, '[["a", "b"]]').err
    same = judged("a,b,4\nb,a,4\n", "a,b")
    assert (same.status, "ambiguous" in same.err) == (0, True)


def test_two_sides_with_the_same_names(judged):
    graph = "worker,task,weight\n1,2,9\n2,1,1\n3,1,2\n"
    statuses = [judged(graph, answer, "--bipartite").status for answer in ("worker,task\n1,2\n3,1", "2,1", "1,2\n1,3")]
    assert statuses == [0, 1, 0]


@pytest.mark.parametrize(
    ("value", "status"), [("3", 0), ("3.3", 0), ("3.30", 1), ("3.25e0", 0), ('"13/4"', 0), ("4", 1)]
)
def test_a_claim_is_read_as_it_was_printed(judged, value, status):
    for key in ("solution", "elements"):
        assert judged("a,b,3.25\n", f'{{"value": {value}, "{key}": ["a--b"]}}').status == status
