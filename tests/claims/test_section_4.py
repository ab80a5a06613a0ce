from collections import Counter
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from matchoid.claims.oracle_coverage import is_processed, lemma_4_1, lemma_4_2, lemma_4_3, theorem_4_4
from matchoid.exhaustive.optima import feasible_sets
from matchoid.model.coverage import Coverage
from matchoid.model.elements import subsets
from matchoid.strategies import coverage_instances
from tests.algorithms.test_oracle_coverage import figure_1
from tests.support import crowded, sunflower


def runs():
    yield figure_1(), 4
    yield from ((sunflower(seed, z, n=14), z) for seed in range(4) for z in (2, 3, 4))
    yield from ((crowded(seed, n=12, m=5, sizes=(0, 1, 2, 2, 2)), 3) for seed in range(6))


def arrivals():
    return ((instance, z, e) for instance, z in runs() for e in instance.elements if is_processed(instance, z, e))


def solutions(instance, z, at_most):
    sets = feasible_sets(instance.matchoid, instance.elements, at_most)
    return [frozenset(O) for O in sets if len(instance.coverage.covered(O)) >= z]


def test_lemma_4_1():
    outcomes = Counter(
        lemma_4_1(Coverage(dict(enumerate(sets)), {}), 0, 1, 2) for sets in product(subsets("pqrs"), repeat=3)
    )
    assert len(outcomes) == 4
    assert lemma_4_1(Coverage({0: "p"}, {}), 0, 0, 0) == (True, True)


def test_lemma_4_2():
    places = [lemma_4_2(*arrival) for arrival in arrivals()]
    assert {place.depth for place in places if place.reps} == {0, 1, 2}


def test_lemma_4_3():
    stored = Counter(any(e in R_j for R_j in lemma_4_3(instance, z, e).sets[-1]) for instance, z, e in arrivals())
    assert min(stored[True], stored[False]) > 30


def test_theorem_4_4():
    moved = 0
    for instance, z in runs():
        for O in solutions(instance, z, 3)[-25:]:
            moved += not theorem_4_4(instance, z, O).S <= O
    assert moved > 50


@settings(max_examples=60)
@given(coverage_instances(), st.integers(1, 4))
def test_any_instance(instance, z):
    for O in solutions(instance, z, None)[-3:]:
        assert len(theorem_4_4(instance, z, O).S) <= min(len(O), z)
    for e in instance.elements:
        if is_processed(instance, z, e):
            assert lemma_4_2(instance, z, e) == lemma_4_3(instance, z, e).place


@pytest.mark.parametrize(("z", "kept"), [(3, 1), (4, 15)])
def test_the_kernel_of_figure_1(z, kept):
    assert len(theorem_4_4(figure_1(), z, frozenset({1, 2})).R) == kept
