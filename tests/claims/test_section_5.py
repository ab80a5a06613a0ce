from collections import Counter
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from matchoid import Instance, UniformMatroid
from matchoid.algorithms.color_coding import color_count, color_rep_sets
from matchoid.claims.color_coding import colors, inequality_1, is_well_colored, lemma_5_1
from matchoid.claims.coverage_kernels import theorem_5_2, theorem_5_3
from matchoid.exhaustive.optima import feasible_sets
from matchoid.model.coverage import Coverage
from matchoid.model.elements import subsets
from matchoid.strategies import coverage_instances
from tests.support import crowded, without_loops


def test_inequality_1():
    tight, h = Counter(), {"p": 0, "q": 0, "r": 1, "s": 1}.get
    for sets in product(subsets("pqrs"), repeat=2):
        c = Coverage(dict(enumerate(sets)), {"q": 3, "r": 2})
        for C, D in product(subsets(sorted(colors(c, h, [0]))), subsets(sorted(colors(c, h, [1])))):
            if set(C).isdisjoint(D):
                left, right = inequality_1(c, h, frozenset(C), frozenset({0}), frozenset(D), 1)
                tight[left == right] += 1
    assert min(tight[True], tight[False]) > 100


@pytest.mark.parametrize(("z", "ell"), [(2, 1), (2, 2), (3, 1)])
def test_lemma_5_1(z, ell):
    moved, h = 0, lambda p: p % color_count(z)
    for seed in range(5):
        instance = crowded(seed, n=10, ell=ell)
        M, c, X = instance.matchoid, instance.coverage, instance.elements
        R = color_rep_sets(M, c, z, h, X)
        kernel = {e for R_C in R.values() for e in R_C}
        for O in [O for O in feasible_sets(M, X, 3) if not kernel.issuperset(O)][-20:]:
            if is_well_colored(h, Z := c.heaviest(O, z)):
                moved += not lemma_5_1(instance, z, h, R, frozenset(O), frozenset(Z)) <= set(O)
    assert moved > 10


def test_lemma_5_1_takes_tuples_for_sets_of_colors():
    instance = Instance("ab", [UniformMatroid("ab", 1)], points={"a": [0, 1], "b": [2, 3]})
    R = dict.fromkeys([(), (0,), (1,), (0, 1)], "a") | {7: "b"}
    assert lemma_5_1(instance, 2, lambda p: p % 2, R, {"b"}, {2, 3}) == {"a"}


@pytest.mark.parametrize("epsilon", [None, Fraction(1, 2), Fraction(99, 100)])
@pytest.mark.parametrize(("z", "ell"), [(1, 2), (2, 1), (2, 2), (3, 1)])
def test_theorems_5_2_and_5_3(z, ell, epsilon):
    discarded = 0
    for seed in range(4):
        instance = crowded(seed, n=14, ell=ell)
        R = theorem_5_2(instance, z, epsilon, seed).R
        assert theorem_5_3(instance, z, epsilon, seed).R == R
        discarded += any(instance.coverage.points(e) and e not in R for e in without_loops(instance))
    assert discarded >= 2


@settings(max_examples=40)
@given(coverage_instances(max_elements=6), st.integers(1, 4), st.sampled_from([None, Fraction(9, 10)]), st.integers())
def test_any_instance(instance, z, epsilon, seed):
    assert theorem_5_2(instance, z, epsilon, seed).R == theorem_5_3(instance, z, epsilon, seed).R


def test_an_epsilon_below_every_double():
    instance = Instance("a", points={"a": "p"})
    assert len(theorem_5_2(instance, 1, Fraction(1, 10**400)).colorings) == 2504
