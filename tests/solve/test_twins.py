"""A tuned twin returns exactly what the literal algorithm does."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from matchoid.algorithms.bounds import repset_queries
from matchoid.algorithms.repset import rep_set
from matchoid.model.counters import Queries
from matchoid.solve.lazy_repset import lazy_rep_set
from matchoid.strategies import matchoids
from tests.support import all_pairs, crowded, without_loops


def discards(instance, k):
    M, w, X, queries = instance.matchoid, instance.weight, instance.elements, Queries()
    R = rep_set(M, w, k, X)
    assert lazy_rep_set(queries.count_independence(M), w, k, X) == R
    assert queries.independence <= repset_queries(M.ell, k, len(X))
    return len(R) < len(without_loops(instance))


def test_every_pair_of_matroids_on_four_elements():
    assert sum(discards(instance, k) for instance in all_pairs(4) for k in (2, 3)) > 5000


@pytest.mark.parametrize(("ell", "k"), [(1, 4), (2, 2), (2, 3), (2, 5), (3, 2), (3, 3)])
def test_crowded_instances(ell, k):
    assert sum(discards(crowded(seed, n=30, ell=ell), k) for seed in range(40)) >= 35


@given(matchoids(max_elements=12, max_ell=3), st.integers(0, 4))
def test_any_matchoid(instance, k):
    discards(instance, k)
