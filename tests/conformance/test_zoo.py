"""The default suite catches every wrong implementation, and passes every right one at a fair price."""

from functools import cache

import pytest

from matchoid.conformance.adapter import reference
from matchoid.conformance.suite import generate
from matchoid.conformance.trial import Trial
from matchoid.solve.tasks import TASKS
from tests.zoo import CAUGHT_BY_SUITE_1, CAUGHT_BY_SUITE_2, RIGHT, WRONG
from tests.zoo.cost import Counting


@cache
def suite(task, version=1):
    """The cases that came with this version. The largest come last, which only makes a failure quicker to find."""
    older = {case.id for earlier in range(1, version) for case in suite(task, earlier)}
    cases = generate([task], wanted=lambda name: name not in older, suite=version)
    if version == 1:
        return sorted(cases, key=lambda case: "small" in case.labels)
    return sorted(cases, key=lambda case: len(case.instance.elements) * case.task.size)


def accusations(implementation, cases):
    return (outcome for outcome in map(Trial(implementation), cases) if outcome.status != "passed")


def messages(implementation, cases):
    for case in cases:
        outcome = Trial(counting := Counting(implementation))(case)
        assert outcome.status == "passed", (case.id, outcome.reason)
        yield counting.messages


def test_the_zoo_is_large_enough():
    assert len(WRONG) >= 40
    assert len(RIGHT) >= len(TASKS) + 6
    assert {kind.task for kind in CAUGHT_BY_SUITE_2} == {kind.task for kind in RIGHT} == set(TASKS)
    assert len({kind.__name__ for kind in RIGHT + WRONG}) == len(RIGHT + WRONG)


@pytest.mark.parametrize("kind", CAUGHT_BY_SUITE_1)
def test_a_wrong_implementation_is_caught(kind):
    if kind.__name__ == "AsPrintedHasNoTreeForAnEmptySet":
        with pytest.raises(KeyError):
            next(accusations(kind.answer, suite(kind.task, 1)))
    else:
        assert next(accusations(kind.answer, suite(kind.task, 1))).status == "failed"


@pytest.mark.parametrize("kind", CAUGHT_BY_SUITE_2)
def test_an_implementation_that_is_wrong_only_at_size_is_caught(kind):
    assert next(accusations(kind.answer, suite(kind.task, 2))).status == "failed"


@pytest.mark.parametrize(
    ("task", "implementation"),
    [pytest.param(kind.task, kind.answer, id=kind.__name__) for kind in RIGHT] + [(task, reference) for task in TASKS],
)
def test_a_right_implementation_passes_and_suite_2_at_most_doubles_its_messages(task, implementation):
    """One that remembers its queries sends so few that starting it takes longer, so each may send 10,000 more."""
    old, new = (list(messages(implementation, suite(task, version))) for version in (1, 2))
    assert sum(new) <= max(sum(old), 10_000)
    assert max(new) <= 30_000
