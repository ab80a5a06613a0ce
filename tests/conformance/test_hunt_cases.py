"""The cases of a hunt: their ids replay them, they accuse no right implementation, and they reach past the suite."""

from fractions import Fraction
from itertools import product

import pytest

from matchoid.conformance.binomial import tolerated
from matchoid.conformance.suite.hunt import LEVELS, false_alarm, hunt_case, hunted
from matchoid.conformance.trial import Trial
from matchoid.solve.tasks import TASKS
from tests.conformance.test_suite import digest
from tests.zoo import CAUGHT_BY_A_HUNT, literal

CAUGHT_AT = {
    "SixteenColors": "level0-37",
    "HashesModuloAMersennePrime": "level0-63",
    "PerfectFamilyIsFortyRandomColorings": "level7-223",
    "RepSetBranches512": "level6-55",
    "RepSetElements11000": "level9-70",
    "StreamFrames140": "level9-8",
    "OracleCoverageLevels32": "level7-36",
    "ColorCodingPointIdBits32": "level0-25",
    "MaxWeightNodes5000": "level8-115",
    "MaxWeightBeam1500": "level7-37",
    "MaxCoveragePointIdBits32": "level0-37",
    "MaxCoverageNodes5000": "level8-21",
}


def test_an_id_always_makes_the_same_case():
    cases = [hunt_case(task, -5, serial, serial % 4) for task, serial in product(TASKS, range(30))]
    assert digest(cases) == digest(hunted(case.id) for case in cases) == "d64b8ebb8ce1ac59"


@pytest.mark.parametrize(
    "name",
    [
        "repset/path/l1-k2-0",
        "sort/hunt/seed1-level0-0",
        "repset/hunt/seed01-level0-0",
        f"repset/hunt/seed1-level{LEVELS.stop}-0",
    ],
)
def test_other_ids_make_none(name):
    assert hunted(name) is None


@pytest.mark.parametrize("kind", literal.LITERAL)
def test_a_literal_implementation_passes_the_first_level(kind):
    outcomes = map(Trial(kind.answer), (hunt_case(kind.task, 2, serial, 0) for serial in range(100)))
    assert [(o.case.id, o.reason) for o in outcomes if o.status != "passed"] == []


@pytest.mark.parametrize("kind", CAUGHT_BY_A_HUNT)
def test_a_limit_above_the_suite_is_caught(kind):
    assert Trial(kind.answer)(hunted(f"{kind.task}/hunt/seed1-{CAUGHT_AT[kind.__name__]}")).status == "failed"


@pytest.mark.parametrize("start", [0, 10**9])
def test_a_randomized_case_can_fail_within_its_share_of_false_alarms(start):
    cases = {serial: hunt_case("coverage-kernel", 3, serial, 7) for serial in range(start, start + 40)}
    randomized = {serial: case for serial, case in cases.items() if case.task.epsilon}
    assert len(randomized) > 10
    for serial, case in randomized.items():
        assert case.false_alarm == false_alarm(serial) < Fraction(1, 10**10)
        assert tolerated(case.runs, case.task.epsilon, case.false_alarm) < case.runs <= 1000


def test_a_table_of_the_universe_is_small_or_is_refused_at_once():
    cases = [hunt_case("max-coverage", 4, serial, 0) for serial in range(200)]
    assert any(case.universe >= 2**40 for case in cases)
    assert all(case.universe <= 2**20 or "vast" in case.tags for case in cases)
    assert not any(2**24 < case.universe < 2**40 for case in cases)
