"""A tuned twin returns exactly what the literal algorithm does."""

from dataclasses import replace
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import matchoid
from matchoid import Instance, PartitionMatroid, UniformMatroid
from matchoid.algorithms.bounds import repset_queries
from matchoid.algorithms.repset import rep_set
from matchoid.algorithms.streaming import StreamingRepSet
from matchoid.model.counters import Queries
from matchoid.solve.limit import Limit
from matchoid.solve.tuned import color_coding as tuned_colors
from matchoid.solve.tuned.repset import lazy_rep_set
from matchoid.solve.tuned.streaming import LazyStream
from matchoid.strategies import coverage_instances, matchoids
from tests.support import all_pairs, crowded, matching, sunflower, without_loops


def discards(instance, k):
    M, w, X, queries = instance.matchoid, instance.weight, instance.elements, Queries()
    R = rep_set(M, w, k, X)
    assert lazy_rep_set(queries.count_independence(M), w, k, X) == R
    assert queries.independence <= repset_queries(M.ell, k, len(X))
    return len(R) < len(without_loops(instance))


def evicts(instance, k, order):
    """Compare the streams after each arrival. The twin may ask about nothing that it has dropped."""

    def oracle(i, subset):
        assert subset <= held
        return instance.matchoid.oracle(i, subset)

    literal, twin = (
        StreamingRepSet(instance.matchoid, k, rep_set),
        LazyStream(replace(instance.matchoid, oracle=oracle), k, Limit()),
    )
    evictions = 0
    for e in order:
        held = {*twin.R, e}
        literal = literal.after(e, instance.weight(e))
        twin.arrive(e, instance.weight(e))
        assert list(twin.R.items()) == list(literal.R.items())
        evictions += not held - {e} <= set(twin.R)
    return evictions


def test_every_pair_of_matroids_on_four_elements():
    assert sum(discards(instance, k) for instance in all_pairs(4) for k in (2, 3)) > 5000


def test_the_stream_on_every_pair_of_matroids_on_four_elements():
    assert sum(evicts(instance, 2, (2, 3, 0, 1)) for instance in all_pairs(4)) > 1000


@pytest.mark.parametrize(("ell", "k"), [(1, 4), (2, 2), (2, 3), (2, 5), (3, 2), (3, 3), (2, 30)])
def test_crowded_instances(ell, k):
    instances = [crowded(seed, n=30 if k < 30 else 12, ell=ell) for seed in range(20)]
    assert sum(discards(instance, k) for instance in instances) >= 10
    assert sum(evicts(instance, k, instance.elements) for instance in instances) >= 20


@given(matchoids(max_elements=12, max_ell=3), st.integers(0, 4))
def test_any_matchoid(instance, k):
    discards(instance, k)
    evicts(instance, k, instance.elements)


COVERAGE_TASKS = [
    ("oracle-coverage", {}),
    ("color-coding", {"seed": 1}),
    ("coverage-kernel", {}),
    ("coverage-kernel", {"epsilon": 0.7, "seed": 2}),
]


def same_kernel(instance, task, **parameters):
    R = matchoid.kernel(instance, task, **parameters).elements
    assert matchoid.kernel(instance, task, **parameters, literal=True).elements == R
    return R


@pytest.mark.parametrize(("task", "options"), COVERAGE_TASKS)
def test_coverage_kernels(task, options):
    instances = [*(crowded(seed, n=25) for seed in range(8)), *(sunflower(seed, 3) for seed in range(4))]
    assert (
        sum(1 < len(same_kernel(i, task, z=z, **options)) < len(without_loops(i)) for i in instances for z in (2, 3))
        > 5
    )


@given(coverage_instances(max_elements=10), st.integers(0, 3), st.sampled_from(COVERAGE_TASKS))
def test_any_coverage_instance(instance, z, choice):
    same_kernel(instance, choice[0], z=z, **choice[1])


def test_queries_do_not_grow_with_the_input():
    random = Random(0)
    instance = matching([random.sample(range(300), 2) for _ in range(1500)], random.sample(range(10**6), 1500))
    tuned, literal = (matchoid.kernel(instance, "repset", k=4, literal=choice) for choice in (False, True))
    assert tuned.independence_queries < 60 < 3000 < literal.independence_queries
    assert matchoid.kernel(instance, "streaming-repset", k=4).independence_queries < 3000


@pytest.mark.parametrize("hub", [500, 3000])
def test_a_long_input_whose_top_does_or_does_not_suffice(hub):
    X = range(34_000)
    blocks = PartitionMatroid({e: 0 if e % 7 == 3 and e < 7 * hub else e for e in X})
    instance = Instance(X, [blocks], weights={e: 1 + (e % 7 == 3) for e in X})
    assert matchoid.kernel(instance, "repset", k=3).elements == (3, 7 * hub + 3, 7 * hub + 10)


def test_color_coding_does_no_work_twice(monkeypatch):
    runs = []
    monkeypatch.setattr(
        tuned_colors, "lazy_rep_set", lambda M, w, k, T, limit: runs.append([(e, w(e)) for e in T]) or ()
    )
    instance = Instance("ab", [UniformMatroid("ab", 1)], points={"a": "p", "b": "q"})
    matchoid.kernel(instance, "coverage-kernel", z=2, epsilon=1e-9)
    assert sorted(runs) == [[("a", 0), ("b", 0)], [("a", 1)], [("a", 1), ("b", 1)], [("b", 1)]]
