"""The cases of a hunt: their ids replay them, they accuse no right implementation, and they reach past the suite."""

from fractions import Fraction

import pytest

from matchoid.conformance.binomial import tolerated
from matchoid.conformance.suite.hunt import false_alarm, hunt_case, hunted, ranges
from matchoid.conformance.suite.hunt.labels import Label
from matchoid.conformance.trial import Trial
from matchoid.solve.tasks import TASKS
from tests.conformance.test_suite import digest
from tests.zoo import CAUGHT_BY_A_HUNT, literal

CAUGHT_AT = {
    "SixteenColors": "high-color-17-climb0",
    "HashesModuloAMersennePrime": "modulus-2147483647-climb0",
    "PerfectFamilyIsFortyRandomColorings": "perfect8-9-climb0",
    "AtMost64Colorings": "certain-8-climb0",
    "EpsilonIsAFloat": "epsilon-51-climb0",
    "GreedyOnALargeInput": "padded-traps-300-climb0",
    "SortsManyWeightsAsShortIntegers": "heavy-rivals-2090-climb2",
    "JoinsIdsIntoAKey": "small-2-sweep389",
    "BoundLooksSixteenAhead": "tail-35-climb0",
    "RepSetBranches2048": "fork-2090-climb0",
    "RepSetElements20000": "ends-20001-climb0",
    "RepSetCalls65536": "wrong-turns-17-climb0",
    "RepSetKernelSize1024": "bush-1046-climb0",
    "RepSetWrappedK32": "idle-k-35-climb0",
    "RepSetShortlistOfEachClass2048": "alike-2090-climb0",
    "StreamFrames140": "all-needed-142-climb0",
    "StreamTestsForLoops12000": "many-loops-12000-climb0",
    "OracleCoverageLevels32": "levels-35-climb0",
    "OracleCoverageChildren128": "children-132-climb0",
    "ColorCodingPointIdBits32": "point-bit-35-climb0",
    "MaxWeightNodes5000": "triangles-8-climb0",
    "MaxWeightBeam1500": "haystack-18-climb0",
    "MaxCoveragePointIdBits32": "point-bit-35-climb0",
    "MaxCoveragePointIdsAsFloats": "neighbors-26-climb0",
    "MaxCoverageNodes5000": "triangles-8-climb0",
}


def first_rungs(task, seed, count):
    """Of each kind, a climb and then sweeps."""
    for kind, sizes in ranges(task).items():
        for serial in range(count if sizes.sweep else 1):
            yield hunt_case(task, Label(seed, kind, min(sizes.least + serial // 2, sizes.most), serial > 0, serial))


def test_an_id_always_makes_the_same_case():
    cases = [case for task in TASKS for case in first_rungs(task, -5, 2)]
    assert digest(cases) == digest(hunted(case.id) for case in cases) == "4d723eab65f8f9eb"


@pytest.mark.parametrize(
    "name",
    [
        "repset/path/l1-k2-0",
        "sort/hunt/seed1-fork-9-climb0",
        "repset/hunt/seed01-fork-9-climb0",
        "repset/hunt/seed1-fork-1-climb0",
        "repset/hunt/seed1-fork-67001-climb0",
        "repset/hunt/seed1-children-9-climb0",
    ],
)
def test_other_ids_make_none(name):
    assert hunted(name) is None


@pytest.mark.parametrize("kind", literal.LITERAL)
def test_a_literal_implementation_passes_the_first_rungs(kind):
    cases = (case for case in first_rungs(kind.task, 2, 3) if "vast" not in case.labels and "padded" not in case.id)
    assert [(o.case.id, o.reason) for o in map(Trial(kind.answer), cases) if o.status != "passed"] == []


@pytest.mark.parametrize("kind", CAUGHT_BY_A_HUNT)
def test_a_limit_above_the_suite_is_caught(kind):
    assert Trial(kind.answer)(hunted(f"{kind.task}/hunt/seed1-{CAUGHT_AT[kind.__name__]}")).status == "failed"


@pytest.mark.parametrize("serial", [0, 10**9])
def test_a_randomized_case_can_fail_within_its_share_of_false_alarms(serial):
    labels = (Label(3, kind, sizes.least, True, serial) for kind, sizes in ranges("coverage-kernel").items())
    randomized = [case for label in labels if (case := hunt_case("coverage-kernel", label)).task.epsilon]
    assert len(randomized) > 10
    for case in randomized:
        assert case.false_alarm == false_alarm(serial) < Fraction(1, 10**10)
        assert tolerated(case.runs, case.task.epsilon, case.false_alarm) < case.runs <= 1000


def test_a_table_of_the_universe_is_small_or_is_refused_at_once():
    cases = [hunt_case("max-coverage", Label(4, "small", 2, True, serial)) for serial in range(200)]
    assert 2**40 <= max(case.universe for case in cases) <= 2**53
    assert all(case.universe <= 2**20 or "vast" in case.tags for case in cases)
    assert not any(2**24 < case.universe < 2**40 for case in cases)


@pytest.mark.parametrize(
    ("task", "kind", "plain", "vast"),
    [
        ("repset", "deep", 260, 400),
        ("repset", "idle-k", 14, 15),
        ("repset", "carry", 1000, 1024),
        ("repset", "long-names", 4000, 5000),
        ("streaming-repset", "ends", 10_000, 12_000),
        ("oracle-coverage", "high-value", 300, 301),
        ("color-coding", "high-color", 16, 17),
        ("coverage-kernel", "perfect3", 100, 200),
        ("coverage-kernel", "many-colors", 4, 5),
        ("max-weight", "all-needed", 20, 21),
    ],
)
def test_what_a_right_program_may_lack_the_room_for_is_vast(task, kind, plain, vast):
    assert ["vast" in hunt_case(task, Label(0, kind, size, False, 0)).tags for size in (plain, vast)] == [False, True]
