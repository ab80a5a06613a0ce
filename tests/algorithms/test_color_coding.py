from fractions import Fraction

import pytest

from matchoid import Instance, UniformMatroid
from matchoid.algorithms.color_coding import StreamingMaxCoverage, color_count, color_rep_sets
from matchoid.algorithms.coverage_kernel import (
    deterministic_colorings,
    offline_coverage_kernel,
    randomized_colorings,
    streaming_coverage_kernel,
)
from matchoid.algorithms.repset import rep_set
from matchoid.exhaustive.optima import best_coverage
from tests.support import crowded, without_loops


def test_color_count():
    assert [color_count(z) for z in range(10)] == [1, 1, 2, 4, 4, 8, 8, 8, 8, 16]


def test_a_run_by_hand():
    points = {"a": [0, 2], "b": [1], "c": [4, 3], "d": [5], "e": [0, 1]}
    instance = Instance(points, [UniformMatroid(points, 1)], points=points, point_weights={2: 9, 4: 5, 3: 5, 5: 7})
    c = instance.coverage
    state = StreamingMaxCoverage(instance.matchoid, 2, c.weight, lambda p: p % 2, rep_set)
    for e in points:
        state = state.after(e, points[e])
    assert {tuple(sorted(C)): stream.R for C, stream in state.streams.items()} == {
        (): {"a": 0},
        (0,): {"a": 9},
        (1,): {"d": 7},
        (0, 1): {"c": 10},
    }
    assert state.points == {"a": {0: 2}, "c": {0: 4, 1: 3}, "d": {1: 5}}
    assert color_rep_sets(instance.matchoid, c, 2, lambda p: p % 2, "abcde") == {
        frozenset(): ("a",),
        frozenset({0}): ("a",),
        frozenset({1}): ("d",),
        frozenset({0, 1}): ("c",),
    }


@pytest.mark.parametrize(("z", "ell"), [(1, 2), (2, 1), (2, 2), (3, 1)])
def test_the_deterministic_kernel_keeps_every_optimum_up_to_z_and_under_any_cap(z, ell):
    discarded = 0
    for seed in range(12):
        instance = crowded(seed, n=20, ell=ell)
        M, c, X = instance.matchoid, instance.coverage, instance.elements
        colorings = deterministic_colorings(len(c.numbers), c.numbers.get, z)
        R = offline_coverage_kernel(M, c, z, colorings, X)
        assert R == streaming_coverage_kernel(M, z, c.weight, colorings, ((e, c.points(e)) for e in X))
        for smaller, k in [(z, None), (z, 1), (z - 1, None)]:
            assert best_coverage(M, c, smaller, instance.arrange(R), k) == best_coverage(M, c, smaller, X, k)
        discarded += any(c.points(e) and e not in R for e in without_loops(instance))
    assert discarded >= 10


def test_the_randomized_kernel_fails_sometimes_but_within_epsilon():
    """Each decoy has one heavy point, so the best element survives only where its two points differ in color."""
    points = {"x": ["h1"], "y": ["h2"], "best": ["p", "q"]}
    weights = {"h1": 3, "h2": 3, "p": 2, "q": 2}
    instance = Instance(points, [UniformMatroid(points, 1)], points=points, point_weights=weights)
    M, c = instance.matchoid, instance.coverage

    def failures(epsilon):
        draws = (randomized_colorings(4, c.numbers.get, 2, Fraction(epsilon), seed) for seed in range(300))
        return sum("best" not in offline_coverage_kernel(M, c, 2, colorings, instance.elements) for colorings in draws)

    assert 0 < failures("0.9") <= 0.9 * 300
    assert failures("0.01") <= 3


def test_points_may_have_any_names():
    points = {"a": [("x", 1), None], "b": [frozenset("y"), "名"], "c": [2.5]}
    instance = Instance(points, [UniformMatroid(points, 1)], points=points, point_weights={"名": 4})
    c = instance.coverage
    assert "b" in offline_coverage_kernel(instance.matchoid, c, 2, deterministic_colorings(5, c.numbers.get, 2), "abc")
