"""The driver of a hunt, on a clock that the tests move."""

import signal
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from fractions import Fraction
from itertools import count, islice

import pytest

from matchoid import InputError
from matchoid.conformance import hunt, report
from matchoid.conformance.binomial import tolerated
from matchoid.conformance.case_files import case_record, cases_text, read_cases
from matchoid.conformance.selection import Selection
from matchoid.conformance.suite.hunt import LEVELS
from matchoid.conformance.trial import Outcome, Trial
from matchoid.testing import assert_conforms
from tests.conformance.test_problems import PATH, blossom
from tests.zoo import literal, wrong_repset

TIMEOUT = "timeout: no answer within 1 s"


@pytest.fixture(autouse=True)
def _a_second_for_each_look_at_the_clock(monkeypatch):
    monkeypatch.setattr(hunt, "monotonic", count().__next__)


@pytest.fixture
def driver(monkeypatch):
    """Its cases are all one graph, with the level as the id."""
    monkeypatch.setattr(hunt, "hunt_case", lambda task, seed, serial, level: replace(PATH, id=str(level)))
    return hunt.Hunt(10**9, 0, ["max-weight"], None)


def drive(driver, outcome, cases=600):
    return [driver.learn(outcome(case)) for case in islice(driver.cases(bool), cases)]


def test_the_level_rises_to_the_top(driver):
    levels = [int(outcome.case.id) for outcome in drive(driver, lambda case: Outcome(case, "passed"))]
    assert (levels[0], set(levels[300:])) == (0, set(LEVELS))
    assert list(driver.remarks()) == []


def test_it_backs_off_and_loses_a_bounded_share_of_its_time(driver):
    outcomes = drive(
        driver,
        lambda case: Outcome(case, "error", TIMEOUT, seconds=30) if int(case.id) > 4 else Outcome(case, "passed"),
    )
    slow = [outcome for outcome in outcomes if outcome.status != "passed"]
    assert {(outcome.status, outcome.reason) for outcome in slow} == {("skipped", hunt.TOO_SLOW)}
    assert 3 <= len(slow) <= 15
    assert driver.record()["tasks"] == {"max-weight": {"level": 4, "slow": len(slow)}}
    assert "backed off. That is no failure" in next(driver.remarks())


@pytest.mark.parametrize(
    ("labels", "status", "after"),
    [((), "error", "error"), (("vast",), "error", "skipped"), (("vast",), "failed", "failed")],
)
def test_only_an_error_on_a_vast_case_is_excused(driver, labels, status, after):
    (outcome,) = drive(driver, lambda case: Outcome(replace(case, labels=labels), status, "it exited"), 1)
    assert outcome.status == after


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
