import itertools
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest


def write(name, **document):
    Path(name).write_text(json.dumps(document))


def test_solve(cli):
    assert cli("solve pairs.csv --k 2 --json").json == {"value": 16, "solution": ["oak--ash", "elm--fir"]}
    assert (
        cli("solve pairs.csv --k 2").out
        == "value 16, from 2 elements:\n  oak--ash  (weight 8)\n  elm--fir  (weight 8)\n"
    )
    assert cli("solve sensors.json --z 3 --json").json == {"value": 6.5, "solution": ["north-wide", "east-zoom"]}
    assert cli("solve sensors.json --z 3 --k 1 --json").json["value"] == 5
    assert cli("solve sensors.json --z 2 --epsilon 1e-6 --seed 4 --json").json["value"] == 5.5
    assert cli("solve pairs.csv --k 0 --json").json == {"value": 0, "solution": []}


def test_a_direct_search_says_so(cli):
    run = cli("solve pairs.csv --k 1000000000000 --json")
    assert run.json["value"] == 18
    assert "searched directly" in run.err


def test_output_is_exact(cli):
    elements = [{"id": "a", "weight": 0.1}, {"id": "b", "weight": 0.2}, {"id": 3, "weight": "1/30"}]
    write("x.json", format="matchoid/1", elements=elements)
    assert cli("solve x.json --k 2 --json").out == '{"value": 0.3, "solution": ["a", "b"]}\n'
    assert cli("solve x.json --k 3 --json").json == {"value": "1/3", "solution": ["a", "b", "3"]}


@pytest.mark.parametrize(
    "arguments",
    [
        "--task repset --k 2",
        "--task repset --k 100000",
        "--task streaming-repset --k 2",
        "--task oracle-coverage --z 4",
        "--task color-coding --z 3",
        "--task color-coding --z 3 --seed 5",
        "--task coverage-kernel --z 3",
        "--task coverage-kernel --z 2 --epsilon 0.001 --seed 1",
        "--task max-weight --k 2",
        "--task max-coverage --z 3 --k 1",
    ],
)
def test_check_passes_what_kernel_prints(cli, arguments):
    run = cli(f"kernel sensors.json {arguments} --json")
    assert {"elements", "bound", "independence_queries", "value_queries"} <= set(run.json)
    assert (run.json["value_queries"] > 0) == ("oracle" in arguments)
    Path("answer.json").write_text(run.out)
    assert cli(f"check sensors.json answer.json {arguments} --json").json["verdict"] == "pass"
    Path("empty.txt").write_text("")
    assert (
        cli(f"check sensors.json empty.txt {arguments}", *["--coloring", "answer.json"] * ("color" in arguments)).status
        == 1
    )
    assert cli(f"kernel sensors.json {arguments}").out.startswith(f"kept {len(run.json['elements'])} of 5 elements")


def test_check_gives_a_witness(cli):
    kept = cli("kernel pairs.csv --task repset --k 2 --json").json
    assert (kept["elements"], kept["bound"]) == (["oak--elm", "oak--ash", "elm--fir", "oak--yew", "ash--yew"], 7)
    Path("answer.txt").write_text("oak--elm\noak--ash\nelm--fir\noak--yew\n")
    run = cli("check pairs.csv answer.txt --task repset --k 2 --json")
    assert (run.status, run.json["verdict"], run.json["claim"]) == (1, "fail", "theorem-3.6")
    assert run.json["witness"] == {"B": ["oak--elm", "ash--yew"], "b": "ash--yew"}
    assert (
        "['oak--elm', 'elm--fir'] is dependent in matroid 'elm'"
        in cli("check pairs.csv answer.txt --task repset --k 2").out
    )


def test_a_false_claimed_value_fails(cli):
    write("answer.json", value=17, solution=["oak--ash", "elm--fir"])
    run = cli("check pairs.csv answer.json --task max-weight --k 2 --json")
    assert (run.status, run.json["witness"]) == (1, {"claimed": 17, "value": 16})


def test_the_work_limit_is_exit_3(cli):
    run = cli("solve pairs.csv --k 2 --work-limit 0 --json")
    assert (run.status, run.out) == (3, "")
    assert "--work-limit" in run.err
    Path("answer.txt").write_text("oak--elm")
    run = cli("check pairs.csv answer.txt --task repset --k 2 --work-limit 0 --json")
    assert (run.status, run.json["verdict"]) == (3, "undecided")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("solve missing.csv --k 1", "missing.csv"),
        ("solve pairs.csv --task repset", "see kernel"),
        ("solve pairs.csv --k -1", "0 or more"),
        ("solve pairs.csv --k 1 --epsilon 0.5", "takes no epsilon"),
        ("solve pairs.csv --z 1 --epsilon nan", "--epsilon"),
        ("solve pairs.csv --k 1 --format xml", "xml"),
        ("solve bad.json --k 1", "bad.json: elements[1]: the id 'a' is repeated"),
        ("kernel pairs.csv --task nothing --k 1", "no task 'nothing'"),
        ("kernel pairs.csv --task repset --z 1", "needs k"),
        ("check pairs.csv answer.txt --task repset --k 1", "answer.txt: the answer names 'oak--pine'"),
        ("check - - --task repset --k 1", "only one file"),
    ],
)
def test_bad_input_is_exit_2_and_one_line(cli, line, cause):
    write("bad.json", format="matchoid/1", elements=[{"id": "a"}, {"id": "a"}])
    Path("answer.txt").write_text("oak--pine")
    status, out, err = cli(line)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_names_stay_text(cli):
    write("x.json", format="matchoid/1", elements=[{"id": "\x1b[2J[bold]\n"}])
    assert cli("solve x.json --k 1").out.splitlines()[1] == r"  \x1b[2J[bold]\n  (weight 1)"


def test_no_result_depends_on_the_hash_seed(cli):
    code = (
        "import matchoid as m\n"
        "X = set('abcdefgh')\n"
        "i = m.Instance(X, [m.UniformMatroid(X, 1)], points={e: {e * 2, e * 3, frozenset('xy' + e)} for e in X})\n"
        "print(m.kernel(i, 'color-coding', z=3), m.max_coverage(i, 2), m.check(i, 'h', 'repset', k=0))"
    )
    assert (
        len(
            {
                subprocess.check_output([sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": seed})
                for seed in "123"
            }
        )
        == 1
    )


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("option", ["--literal", "--jobs 2", "--least"])
def test_other_ways_to_the_same_kernel(cli, option):
    tuned, other = (cli(f"kernel pairs.csv --task repset --k 2 --json {more}").json for more in ("", option))
    assert other["elements"] == tuned["elements"]
    assert other["independence_queries"] > tuned["independence_queries"]


def test_a_long_run_shows_progress_and_then_stops(cli, monkeypatch):
    clock = itertools.count()
    monkeypatch.setattr("matchoid.solve.limit.monotonic", lambda: next(clock))
    status, out, err = cli("solve pairs.csv --k 3 --literal")
    assert (status, out) == (3, "")
    assert err.startswith("10 s: computing the repset kernel for ℓ = 2, k = 3, 10 steps\n20 s: ")
    assert "the work limit of 50 s was reached" in err
