"""What a release wrote still opens whole. Everything under files/ comes from e8cbbb5, and is never written again."""

import json
import shutil
import sys
from fractions import Fraction
from hashlib import sha256
from pathlib import Path

import pytest

import matchoid
from matchoid.conformance.case_files import case_record
from matchoid.conformance.suite import generate
from matchoid.solve.tasks import TASKS

FILES = Path(__file__).parent / "files"
VECTORS = sorted(path.name for path in (FILES / "vectors").glob("*.json") if "schema" not in path.name)
ADAPTER = (sys.executable, "-m", "matchoid", "adapter")


@pytest.fixture(autouse=True)
def _stored(cli):
    shutil.copytree(FILES, ".", dirs_exist_ok=True)


@pytest.mark.parametrize("name", ["converted.json", "converted.jsonl"])
def test_a_converted_instance_is_written_back_as_it_was(cli, name):
    assert cli(f"convert {name} --to {name.partition('.')[2]}").out == Path(name).read_text()


def test_converted_instances_keep_their_optima():
    assert matchoid.max_weight(matchoid.load("converted.json"), 2).value == 16
    assert matchoid.max_coverage(matchoid.load("converted.jsonl"), 3).value == Fraction(13, 2)


@pytest.mark.parametrize(
    ("instance", "answer", "judged", "made"),
    [
        ("converted.json", "kernel.json", "repset --k 2", "kernel {} --task repset --k 2"),
        ("converted.jsonl", "colored.json", "color-coding --z 2", "kernel {} --task color-coding --z 2 --seed 3"),
        ("converted.jsonl", "solution.json", "max-coverage --z 3", "solve {} --z 3"),
    ],
)
def test_an_answer_passes_and_is_still_the_one_given(cli, instance, answer, judged, made):
    assert cli(f"check {instance} {answer} --task {judged}").status == 0
    assert json.loads(Path(answer).read_text()).items() <= cli(made.format(instance), "--json").json.items()


def test_a_saved_failure_is_replayed(cli):
    assert cli("conform --replay failure.json --json --", sys.executable, "client_greedy.py").json["failed"] == 1
    assert cli("conform --replay witness.json --json --", sys.executable, "client_repset.py").json["passed"] == 1


@pytest.mark.parametrize(
    ("name", "told"), [("failure.json", "the set is worth 1002"), ("witness.json", "The legitimate path")]
)
def test_a_saved_failure_is_explained(cli, name, told):
    run = cli(f"explain {name}")
    assert (run.status, told in run.out) == (0, True)


@pytest.mark.parametrize("name", VECTORS)
def test_exported_cases_are_replayed_and_exported_again(cli, name):
    released = json.loads(Path("vectors", name).read_text())["cases"]
    assert cli(f"conform --replay vectors/{name} --json --", *ADAPTER).json["passed"] == len(released)
    cli("vectors again", *(f"--case={case['id']}" for case in released))
    for old, new in zip(released, json.loads(Path("again", name).read_text())["cases"], strict=True):
        assert old.items() <= new.items()


def test_a_known_failing_list_names_the_same_cases(cli):
    chosen = "--case max-coverage/ratio/l1 --case */greedy-trap/*"
    run = cli(f"conform {chosen} --known-failing known-failing.txt --json --", sys.executable, "client_greedy.py")
    assert (run.status, run.json["known_failing"]) == (0, 13)


@pytest.mark.parametrize(
    ("options", "digest"),
    [
        ("--seed 7 --case */seed7-1", "5d95ed97f5d815ae"),
        ("--deep --case */37 --case */113", "16c90623239944ec"),
    ],
)
def test_the_fresh_cases_of_suite_1_keep_their_meaning(cli, options, digest):
    """tests/conformance/test_suite.py holds the default ones."""
    released = set(Path("fresh-ids.txt").read_text().split())
    listed = {line.split()[0] for line in cli(f"conform --list {options}").out.splitlines()} & released
    records = [case_record(case) for case in generate(TASKS, seed=7, deep=True, wanted=listed.__contains__)]
    assert sha256(json.dumps(records, default=str).encode()).hexdigest()[:16] == digest
