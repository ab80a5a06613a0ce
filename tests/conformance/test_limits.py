"""The quantity that a case with the tag `limits` makes large decides it."""

import pytest

from matchoid.conformance.trial import Trial
from tests.conformance.test_zoo import suite
from tests.zoo import limits, literal, wrong_at_scale, wrong_searches

# For each kind, a limit, and how far below the size of the case it fails.
LIMITS = {
    "deep": (limits.Frames, 0),
    "fork": (limits.Memberships, 1),
    "circuit": (limits.Frames, 1),
    "all-needed": (limits.Elements, 1),
    "rivals": (limits.Elements, 0),
    "last": (limits.Elements, 1),
    "ends": (limits.Elements, 1),
    "alike": (limits.Elements, 0),
    "apart": (limits.Elements, 0),
    "padded-path": (limits.Elements, 0),
    "bush": (limits.Elements, 1),
    "long": (limits.ClampedK, 1),
    "doubling": (limits.Frames, 1),
    "matroids": (limits.MatroidMask, 0),
    "carry": (limits.Wraps, 0),
    "point-bit": (limits.PointIdBits, 0),
    "point-slot": (limits.PointIdBits, 0),
    "last-point": (limits.PointMask, 1),
    "exactly-z": (wrong_searches.CountedPoints, 1),
    "last-set": (wrong_at_scale.SetsANode, 1),
    "last-overlap": (wrong_at_scale.ScannedElements, 1),
    "levels": (wrong_at_scale.Levels, 1),
    "children": (wrong_at_scale.Children, 0),
    "all-colors": (wrong_at_scale.ColorSetSize, 1),
    "stored": (wrong_at_scale.KeptElements, 0),
    "kept": (wrong_at_scale.KeptElements, 0),
}
IN_ONE_TASK = {
    ("max-coverage", "deep"): (limits.Memberships, 1),
    ("max-coverage", "circuit"): (wrong_searches.SolutionSize, 1),
}


@pytest.mark.parametrize("right", [kind for kind in literal.LITERAL if kind is not literal.CoverageKernel])
def test_a_limit_just_below_the_size_of_a_case_fails_it(right):
    """A randomized kernel fails only after hundreds of seeds, so the zoo has a few limits for it instead."""
    passed = []
    for case in suite(right.task, 2):
        task, kind, size = case.id.split("/")
        if kind in LIMITS:
            limit, less = IN_ONE_TASK.get((task, kind), LIMITS[kind])
            (wrong,) = limits.variants(right, (limit, int(size) - less))
            passed += [case.id] * (Trial(wrong.answer)(case).status != "failed")
    assert passed == []
