"""The default suite catches every wrong implementation and passes every right one."""

from functools import cache

import pytest

from matchoid.conformance.adapter import reference
from matchoid.conformance.suite import generate
from matchoid.conformance.trial import Trial
from matchoid.solve.tasks import TASKS
from tests.zoo import RIGHT, WRONG


@cache
def suite(task):
    """The largest kinds come last, which only makes a failure quicker to find."""
    return sorted(generate([task]), key=lambda case: "small" in case.labels)


def accusations(implementation, task):
    return (outcome for outcome in map(Trial(implementation), suite(task)) if outcome.status != "passed")


def test_the_zoo_is_large_enough():
    assert len(WRONG) >= 40
    assert len(RIGHT) >= len(TASKS) + 6
    assert {kind.task for kind in WRONG} == {kind.task for kind in RIGHT} == set(TASKS)


@pytest.mark.parametrize("kind", WRONG)
def test_a_wrong_implementation_is_caught(kind):
    if kind.__name__ == "AsPrintedHasNoTreeForAnEmptySet":
        with pytest.raises(KeyError):
            next(accusations(kind.answer, kind.task))
    else:
        assert next(accusations(kind.answer, kind.task)).status == "failed"


@pytest.mark.parametrize("kind", RIGHT)
def test_a_right_implementation_passes(kind):
    assert [(o.case.id, o.reason) for o in accusations(kind.answer, kind.task)] == []


@pytest.mark.parametrize("task", TASKS)
def test_the_reference_passes(task):
    assert [(o.case.id, o.reason) for o in accusations(reference, task)] == []
