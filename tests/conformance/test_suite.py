import sys
from collections import Counter
from fractions import Fraction
from hashlib import sha256
from math import comb
from pathlib import Path

import pytest

import matchoid
from matchoid.conformance.binomial import FALSE_ALARM, tolerated
from matchoid.conformance.case_files import case_record
from matchoid.conformance.selection import Selection
from matchoid.conformance.suite import SUITES, TAGS, generate
from matchoid.conformance.trial import Trial
from matchoid.formats.native.exact_json import dumps
from matchoid.solve.tasks import TASKS
from tests.conformance.test_zoo import suite
from tests.zoo import literal

# A released id always means the same case. New cases go into new kinds, with a new suite version.
DIGESTS = {
    "repset": "b74bf0113b89d6ca",
    "streaming-repset": "3650058b07c65b86",
    "oracle-coverage": "d4cafa1f46c41f9e",
    "color-coding": "fa2ec2a05ecec260",
    "coverage-kernel": "6eadb9e829080c4b",
    "max-weight": "781cf06ec3e30ff6",
    "max-coverage": "ad5bbddb3e38025b",
}
ADDED_BY_SUITE_2 = {
    "repset": "965d47b728f1a2c3",
    "streaming-repset": "5bcf0136fd2d957f",
    "oracle-coverage": "dfaa89da617b2f8a",
    "color-coding": "fb765087e5cf0178",
    "coverage-kernel": "270625f3320017ee",
    "max-weight": "5fdfb67b064894d6",
    "max-coverage": "b117cebf63790e17",
}


def digest(cases):
    return sha256(dumps(list(map(case_record, cases))).encode()).hexdigest()[:16]


def ids(**options):
    names = []
    assert not list(generate(TASKS, wanted=names.append, **options))
    return names


@pytest.mark.parametrize("task", TASKS)
def test_suite_1_is_the_same_everywhere(task):
    assert digest(suite(task, 1)) == DIGESTS[task]


@pytest.mark.parametrize("task", TASKS)
def test_suite_2_is_the_same_everywhere(task):
    assert digest(suite(task, 2)) == ADDED_BY_SUITE_2[task]


@pytest.mark.parametrize("task", TASKS)
def test_the_manual_says_what_a_pass_covers(task):
    cases = suite(task, 1) + suite(task, 2)
    largest = [max(case.sizes.get(name, 0) for case in cases) for name in ("n", "ell", "k", "z", "universe")]
    cells = [f"{number:,}" if number else "" for number in (len(cases), len(suite(task, 1)), *largest)]
    assert f"| `{task}` | {' | '.join(cells)} |" in (Path(__file__).parents[2] / "docs/suite.md").read_text("utf-8")


def test_suite_1_has_the_released_cases_in_the_released_order_under_every_option():
    """Both digests come from the first release."""
    names = ids(seed=3, deep=True, with_large=True, suite=1)
    assert sha256("\n".join(names).encode()).hexdigest()[:16] == "a2bdcb495cd92bf3"
    sample = {*names[::23], *(name for name in names if name.startswith("max-") and "/large/" in name)}
    assert digest(generate(TASKS, 3, True, sample.__contains__, True, suite=1)) == "bbd5c16f96e95780"


def test_an_unknown_version_is_refused():
    with pytest.raises(matchoid.InputError, match="there is no suite 3; the versions are 1, 2"):
        next(generate(TASKS, suite=3))


def test_ids_are_unique_and_every_tag_is_used():
    cases = [case for task in TASKS for version in SUITES for case in suite(task, version)]
    names = ids(seed=1, deep=True, with_large=True)
    assert len(set(names)) == len(names) > len(cases) >= 2000
    assert {tag for case in cases for tag in case.tags} == set(TAGS) - {"large", "vast"}


@pytest.mark.parametrize("task", TASKS)
def test_many_cases_have_no_awkward_feature(task):
    awkward = {"loops", "free", "numbers", "negative", "empty-sets"}
    assert sum(awkward.isdisjoint(case.tags) for case in suite(task)) > len(suite(task)) / 2


@pytest.mark.parametrize("task", TASKS)
def test_a_client_that_reads_doubles_can_get_as_far_as_the_tags(task):
    for case in suite(task, 2):
        weights = [*map(case.instance.weight, case.instance.elements), *case.instance.coverage.point_weights.values()]
        assert max(map(abs, weights)) < sys.float_info.max, case.id


def test_fresh_cases_leave_the_default_ones_alone():
    def records(**more):
        return {
            case.id: case_record(case)
            for case in generate(["oracle-coverage"], **more, wanted=lambda name: "thicket" in name)
        }

    default, seeded, deep = records(), records(seed=7), records(deep=True)
    assert default.items() <= seeded.items()
    assert default.items() <= deep.items()
    assert len(default) < len(seeded) < len(deep)
    assert seeded["oracle-coverage/thicket/seed7-0"]["instance"] != default["oracle-coverage/thicket/0"]["instance"]


def test_the_false_alarm_rate_of_the_largest_run():
    most = sum(1 for kind in SUITES[2] for _ in kind.recipes("coverage-kernel", seed=1, deep=True))
    assert most * FALSE_ALARM <= Fraction(1, 10**6)
    cases = suite("coverage-kernel", 1) + suite("coverage-kernel", 2)
    for runs, epsilon in {(case.runs, case.task.epsilon) for case in cases if case.task.epsilon}:
        most_losses = tolerated(runs, epsilon)
        tail = [comb(runs, j) * epsilon**j * (1 - epsilon) ** (runs - j) for j in range(most_losses, runs + 1)]
        assert 0 < sum(tail[1:]) <= FALSE_ALARM < sum(tail)


def test_each_path_case_needs_its_own_path_and_all_of_it():
    cases = {case.id.rpartition("/")[2]: case for case in suite("repset") if "/path/" in case.id}
    assert len(cases["l2-k3-0110"].instance.elements) == 7
    assert sum(label.startswith(("l2-k4", "l3-k2")) for label in cases) == 2**6 + 3**3
    for label, case in cases.items():

        class LastTurnMissing(literal.RepSet):
            turns = label.rpartition("-")[2]

            def guess(self, J, Y, w):
                return set() if J.get("path") == self.turns else super().guess(J, Y, w)

            def plus(self, J, i, x):
                return super().plus(J, i, x) | {"path": J.get("path", "") + str(self.matroids(x).index(i))}

            def norm(self, J):
                return len(J.get("path", ""))

        assert Trial(LastTurnMissing.answer)(case).status == "failed", label


def test_filters_combine():
    cases = Selection(TASKS[2:4], ["loops", "free"], ["*/1*"], [TASKS[3]], ["mixed"], ["*/1"]).cases(
        stored=suite(TASKS[2])
    )
    assert cases
    for case in cases:
        assert case.id.startswith("oracle-coverage/")
        assert "/1" in case.id
        assert not case.id.endswith("/1")
        assert Counter(case.tags)["loops"] + Counter(case.tags)["free"] > 0 == Counter(case.tags)["mixed"]


@pytest.mark.parametrize("name", ["repset/large/hubs", "max-weight/large/two-matroids", "max-coverage/large/sets"])
def test_large_cases_are_judged_either_way(name):
    (case,) = Selection([name.partition("/")[0]], globs=[name]).cases()
    right = matchoid.kernel(case.instance, case.task.name, **case.parameters).elements
    wrong = sorted(right, key=case.instance.weight)[:-1]
    assert [Trial(lambda message, kit, R=R: R)(case).status for R in (right, wrong)] == ["passed", "failed"]
    assert "large" in case.tags
