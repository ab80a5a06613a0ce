"""Exported cases are valid, open again unchanged, and carry enough to reach the kit's own verdict."""

import json
from random import Random

import jsonschema
import pytest

from matchoid import InputError
from matchoid.conformance import vectors
from matchoid.conformance.case_files import case_record, cases_text, read_cases
from matchoid.conformance.vectors import expected, vector_files
from matchoid.exhaustive.optima import best_coverage, feasible_sets
from matchoid.judge.verdicts import Judge
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import TASKS
from tests.conformance.test_zoo import suite


def sample(task):
    """Some small cases of suite 1, and the last small one of each kind of suite 2."""
    old, new = ([case for case in suite(task, version) if len(case.instance.elements) <= 11] for version in (1, 2))
    return old[:: len(old) // 25] + list({case.id.split("/")[1]: case for case in new if case.task.size <= 10}.values())


@pytest.mark.parametrize("task", TASKS)
def test_files_meet_their_schema_and_open_again(task, tmp_path):
    files = dict(vector_files(cases := sample(task)))
    validator = jsonschema.Draft202012Validator(json.loads(files["cases.schema.json"]))
    validator.validate(document := json.loads(files[f"{task}.json"]))
    document["cases"] = [document["cases"][0] | {"instance": {"format": "matchoid/1", "elements": [{}]}}]
    assert not validator.is_valid(document)
    (path := tmp_path / "cases.json").write_text(files[f"{task}.json"])
    again = read_cases(path)
    assert cases_text(map(case_record, again)) == cases_text(map(case_record, cases))  # a fraction comes back as text
    assert [case.message(0, False) for case in again] == [case.message(0, False) for case in cases]


def meets(case, facts, R):
    instance, z = case.instance, case.task.size
    M, c = instance.matchoid, instance.coverage
    if facts["most_elements"] is not None and len(R) > facts["most_elements"]:
        return False
    if "one_of_each" in facts:
        return all(set(need) & set(R) for need in facts["one_of_each"])
    if "targets" in facts:
        return all(
            any(
                len(c.covered(S)) >= t["points"] and c.value(S, t["points"]) >= t["weight"]
                for S in feasible_sets(M, R, z)
            )
            for t in facts["targets"]
        )
    if case.task.name.startswith("max-"):
        value = sum(map(instance.weight, R)) if case.task.name == "max-weight" else c.value(R, z)
        return M.is_feasible(R) and value == facts["optimum"]
    return best_coverage(M, c, z, R) == facts["optimum"]


@pytest.mark.parametrize("task", TASKS)
def test_the_expected_results_agree_with_the_judge(task):
    random, seen = Random(0), set()
    for case in sample(task):
        facts, X, judge = expected(case), case.instance.elements, Judge(case.instance, case.task, Limit())
        for _ in range(12):
            R = random.sample(X, random.randint(0, len(X)))
            seen.add(right := bool(judge.verdict(R)))
            assert meets(case, facts, R) == right, (case.id, R)
    assert seen == {True, False}


@pytest.mark.parametrize("steps", [0, 30, 300])
def test_what_is_too_large_to_list_is_bracketed(steps, monkeypatch):
    monkeypatch.setattr(vectors, "_MOST_STEPS", steps)
    monkeypatch.setattr(vectors._Steps, "left", steps)
    random, bracketed = Random(0), 0
    for case in sample("repset"):
        facts, X, judge = expected(case), case.instance.elements, Judge(case.instance, case.task, Limit())
        bracketed += "enough" in facts
        assert "enough" not in facts or judge.verdict(facts["enough"])
        for R in (random.sample(X, random.randint(0, len(X))) for _ in range(12)):
            assert meets(case, facts, R) if judge.verdict(R) else "enough" in facts or not meets(case, facts, R)
    assert bracketed or steps == 300


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"task": "other"}, "no task 'other'"),
        ({"z": None}, "needs z"),
        ({"instance": {}}, "format"),
        ({"universe": 1}, "below 'universe'"),
        ({"epsilon": 0.5, "runs": 3}, "able to fail"),
        ({"task": "color-coding"}, "needs 'coloring'"),
    ],
)
def test_a_damaged_file_is_refused(change, cause, tmp_path):
    case = next(case for case in suite("coverage-kernel") if case.id.endswith("m6-0-1-whole"))
    (path := tmp_path / "cases.json").write_text(cases_text([case_record(case) | change]))
    with pytest.raises(InputError, match=rf"cases\.json: cases\[0\]: .*{cause}"):
        read_cases(path)
