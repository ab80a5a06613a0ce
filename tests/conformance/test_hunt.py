"""The driver of a hunt, on a clock that the tests move."""

import signal
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from fractions import Fraction
from itertools import count
from math import inf

import pytest

from matchoid import InputError
from matchoid.conformance import hunt, report
from matchoid.conformance.binomial import tolerated
from matchoid.conformance.case_files import case_record, cases_text, read_cases
from matchoid.conformance.selection import Selection
from matchoid.conformance.suite.kinds import Range
from matchoid.conformance.trial import Outcome, Trial
from matchoid.solve import limit
from matchoid.testing import assert_conforms
from tests.conformance.test_problems import PATH, blossom
from tests.zoo import literal, wrong_repset

TIMEOUT = "timeout: no answer within 1 s"


@pytest.fixture(autouse=True)
def _a_second_for_each_look_at_the_clock(monkeypatch):
    monkeypatch.setattr(hunt, "monotonic", count().__next__)


@pytest.fixture
def driver(monkeypatch):
    """It has two kinds. Their cases are all one graph, with the label as the id, and take no time to make."""
    monkeypatch.setattr(hunt, "monotonic", lambda: 0)
    monkeypatch.setattr(hunt.general, "ranges", lambda task: dict.fromkeys("ab", Range(2, 10**6, 1, 0.1)))
    monkeypatch.setattr(hunt.general, "hunt_case", lambda task, label: replace(PATH, id=label))
    return hunt.Hunt(10**9, 0, ["max-weight"], None)


def drive(driver, seconds, status=lambda label: "passed", labels=(), total=60, wanted=bool):
    """For so long, against an implementation that takes `seconds(label)`."""
    outcomes, cases = [], driver.cases(wanted)
    while total > 0:
        case = replace(next(cases), labels=labels)
        taken, wait = 0.01 + seconds(case.id), driver.wait(case)
        outcome = Outcome(case, "error", TIMEOUT) if taken > wait else Outcome(case, status(case.id))
        outcomes.append(driver.learn(replace(outcome, seconds=min(taken, wait))))
        total -= min(taken, wait)
    return outcomes


def reached(driver):
    return driver.record()["tasks"]["max-weight"]["reached"]


def test_a_cheap_kind_goes_far_beside_a_dear_one(driver):
    outcomes = drive(driver, lambda label: label.size / 20_000 if label.kind == "a" else 2**label.size / 10**6)
    assert 2**16 < reached(driver)["a"] < 10**6
    assert 21 <= reached(driver)["b"] <= 25
    assert sum(outcome.seconds for outcome in outcomes if outcome.status != "passed") < 5
    assert len({outcome.case.id.serial for outcome in outcomes}) == len(outcomes)


def test_the_rungs_are_few_and_just_past_the_powers_of_two(driver):
    labels = [outcome.case.id for outcome in drive(driver, lambda label: label.size / 10**6, total=200)]
    rungs = [label.size for label in labels if label.kind == "a" and not label.is_sweep and label.size > 200]
    assert rungs == [263, 1046, 4179, 16713, 66848, 267388, 10**6]
    assert {255, 256, 257} <= {label.size for label in labels if label.is_sweep}
    assert list(driver.remarks()) == []


def test_it_backs_off_and_loses_a_bounded_share_of_its_time(driver):
    outcomes = drive(driver, lambda label: inf if label.kind == "b" and label.size > 800 else label.size / 10**4)
    slow = [outcome for outcome in outcomes if outcome.status != "passed"]
    assert {(outcome.status, outcome.reason) for outcome in slow} == {("skipped", hunt.TOO_SLOW)}
    assert sum(outcome.seconds for outcome in slow) < 0.6 * 60
    assert reached(driver)["a"] > 2**16 > 800 >= reached(driver)["b"] > 700
    assert driver.record()["tasks"]["max-weight"]["slow"] == len(slow)
    assert "backed off. That is no failure" in next(driver.remarks())


def test_a_size_that_was_too_slow_is_given_longer(driver):
    drive(driver, lambda label: 3 * (label.size > 800), total=100)
    assert reached(driver) == {"a": 10**6, "b": 10**6}


def test_a_crash_on_a_vast_case_stops_only_its_own_kind(driver):
    def status(label):
        return "error" if label.kind == "b" and label.size > 800 else "passed"

    outcomes = drive(driver, lambda label: 0, status, ("vast",), total=10)
    assert reached(driver)["a"] == 10**6 > 800 >= reached(driver)["b"] > 700
    assert 1 <= sum(outcome.reason == hunt.TOO_VAST for outcome in outcomes) <= 6


def test_a_kind_that_is_not_wanted_does_not_hold_up_the_others(driver):
    drive(driver, lambda label: 0, wanted=lambda case: case.id.kind == "b", total=0.6)
    assert reached(driver) == {"b": 10**6}


@pytest.mark.parametrize(
    ("labels", "status", "after"),
    [((), "error", "error"), (("vast",), "error", "skipped"), (("vast",), "failed", "failed")],
)
def test_only_an_error_on_a_vast_case_is_excused(driver, labels, status, after):
    (outcome,) = drive(driver, lambda label: 0, lambda label: status, labels, total=0.001)
    assert outcome.status == after


def test_a_kernel_that_keeps_losing_is_given_more_time(monkeypatch):
    (case,) = Selection(globs=["coverage-kernel/pair/0"]).cases()
    monkeypatch.setattr(limit, "monotonic", lambda: len(seeds))
    for grace, status in [(0, "skipped"), (1000, "failed")]:
        seeds = []
        trial = Trial(lambda message, kit, seeds=seeds: seeds.append(message["seed"]) or [], work_limit=9, grace=grace)
        assert trial(case).status == status


def test_the_report_of_a_hunt_is_bounded(driver):
    summary = report.Report(2, hunt=driver)
    for status in ["passed"] * 3000 + ["error"]:
        summary.add(Outcome(PATH, status))
    assert (len(summary.rows), summary.counts["passed"], list(summary.wrong)) == (1001, 3000, [1000])


def test_a_case_is_held_to_its_own_false_alarm_rate(tmp_path):
    case = Selection(["coverage-kernel"], ["randomized"], ["*/mixture/*"], suite=1).cases()[0]
    case = replace(case, task=replace(case.task, epsilon=Fraction(1, 10)), runs=40, false_alarm=Fraction(1, 10**18))
    (path := tmp_path / "case.json").write_text(cases_text([case_record(case)]))
    losses = tolerated(40, Fraction(1, 10), case.false_alarm) + 1
    assert losses > tolerated(40, Fraction(1, 10)) + 1
    assert f"with {losses} of" in Trial(lambda message, kit: [])(*read_cases(path)).reason


def test_the_helper_hunts_and_names_a_case_that_fails_again():
    assert assert_conforms(blossom, "max-weight", problem="matching", hunt=100, seed=1) >= 10
    assert assert_conforms(literal.RepSet.answer, "repset", hunt=40, seed=1) >= 4
    with pytest.raises(AssertionError, match="hunt from seed 1:") as caught:
        assert_conforms(wrong_repset.PicksTheLightest.answer, "repset", hunt=1000, seed=1, shrink_time=0)
    with pytest.raises(AssertionError, match="FAILED repset/hunt/seed1-"):
        assert_conforms(wrong_repset.PicksTheLightest.answer, "repset", cases=[str(caught.value).split()[1]])


def test_a_call_is_interrupted_and_the_callers_alarm_is_put_back():
    def mine(*_):
        pytest.fail("the caller's alarm rang early")

    before = signal.signal(signal.SIGALRM, mine)
    signal.alarm(10**6)
    try:
        with pytest.raises(AssertionError, match=r"timeout: no answer within 0\.01 s\n"):
            assert_conforms(lambda case, kit: time.sleep(600), "repset", cases=["*/n1-size1"], timeout=0.01)
        assert signal.getsignal(signal.SIGALRM) is mine
    finally:
        left = signal.alarm(0)
        signal.signal(signal.SIGALRM, before)
    assert left > 10**5


def test_another_thread_can_run_the_suite_but_is_told_that_it_has_no_alarm():
    with ThreadPoolExecutor(1) as pool:
        plain, timed = (
            pool.submit(assert_conforms, literal.RepSet.answer, "repset", cases=["*/n1-size1"], timeout=timeout)
            for timeout in (None, 60)
        )
    assert plain.result() == 1
    assert "only in the main thread" in str(timed.exception())


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"hunt": 0}, "`hunt` must be above 0"),
        ({"hunt": "60"}, "`hunt`, in seconds, must be a number"),
        ({"hunt": 1, "cases": ["*"]}, "`hunt` draws its own cases"),
        ({"shrink_time": -1}, "`shrink_time` must be 0 or more"),
        ({"suite": 9}, "there is no suite 9"),
        ({"suite": "1"}, "`suite` must be"),
        ({"seed": 1.5}, "`seed` must be"),
        ({"tags": "tight"}, "`tags` must be a list of strings"),
        ({"cases": [3]}, "`cases` must be a list of strings"),
        ({"families": "uniform"}, "`families` must be a list of strings"),
        ({"problem": "match"}, "did you mean 'matching'"),
        ({"problem": ["matching"]}, "must be names"),
        ({"function": "solver.py"}, "`function` must be a function"),
    ],
)
def test_bad_options_name_the_keyword(options, cause):
    with pytest.raises(InputError, match=cause):
        assert_conforms(**{"function": blossom, "task": "max-weight"} | options)


@pytest.mark.parametrize(
    ("result", "cause"), [(None, "it returned None"), ("e0", "it returned 'e0'"), ([{"id": "e0"}], "return its 'id'")]
)
def test_a_result_of_the_wrong_type_is_named(result, cause):
    with pytest.raises(AssertionError, match=cause):
        assert_conforms(lambda case, kit: result, "repset", cases=["*/n1-size1"])
