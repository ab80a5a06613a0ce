from fractions import Fraction
from random import Random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import matchoid
from matchoid import GraphicMatroid, InputError, Instance, PartitionMatroid, UniformMatroid, WorkLimitError
from matchoid.exhaustive.optima import best_coverage, best_weight
from matchoid.solve.tasks import PARAMETERS, TASKS
from matchoid.strategies import coverage_instances, matchoids
from tests.support import all_pairs, crowded, matching


def check_max_weight(instance, k):
    best = matchoid.max_weight(instance, k)
    assert instance.is_feasible(best.elements)
    assert len(best.elements) <= k
    assert best.value == sum(map(instance.weight, best.elements))
    assert best.value == best_weight(instance.matchoid, instance.weight, k, instance.elements)
    return best


def check_max_coverage(instance, z, k, **options):
    best = matchoid.max_coverage(instance, z, k, **options)
    assert instance.is_feasible(best.elements)
    assert k is None or len(best.elements) <= k
    assert best.value == instance.coverage.value(best.elements, z)
    assert best.value == best_coverage(instance.matchoid, instance.coverage, z, instance.elements, k)
    return best


def test_max_weight_on_every_pair_of_matroids_on_three_elements():
    assert {check_max_weight(instance, k).value for instance in all_pairs(3) for k in (2, 3)} == set(range(7))


@given(matchoids(max_elements=10, max_ell=3, weights=st.fractions(-1, 5, max_denominator=4)), st.integers(0, 12))
def test_max_weight_on_any_matchoid(instance, k):
    check_max_weight(instance, k)


@given(coverage_instances(max_elements=9), st.integers(0, 7), st.none() | st.integers(0, 3))
def test_max_coverage_on_any_instance(instance, z, k):
    check_max_coverage(instance, z, k)


@pytest.mark.parametrize("seed", range(60))
def test_crowded_instances(seed):
    instance = crowded(seed, n=13, ell=1 + seed % 3, m=12, sizes=(1, 2, 3, 4))
    check_max_weight(instance, 2 + seed % 4)
    check_max_coverage(instance, 2 + seed % 7, [None, 2, 3][seed // 3 % 3])


@pytest.mark.parametrize("options", [{}, {"epsilon": 1e-6, "seed": 3}])
def test_max_coverage_searches_a_kernel_where_that_pays(options):
    assert check_max_coverage(crowded(1, n=120, m=9), 2, None, **options).kernel_size < 60


@pytest.mark.parametrize("seed", range(12))
def test_networkx_agrees_on_matchings(seed):
    graph, random = nx.gnm_random_graph(11, 50, seed), Random(seed)
    nx.set_edge_attributes(graph, {edge: random.randint(1, 30) for edge in graph.edges}, "weight")
    instance = matching(list(graph.edges), [weight for *_, weight in graph.edges(data="weight")])
    theirs = sum(graph.edges[edge]["weight"] for edge in nx.max_weight_matching(graph))
    best = matchoid.max_weight(instance, 5)
    assert best.value == matchoid.max_weight(instance, 10**9).value == theirs
    assert best.kernel_size < 50


@pytest.mark.parametrize("task", TASKS)
@pytest.mark.parametrize("size", [0, 1, 2, 3, 10**12])
@pytest.mark.parametrize("instance", [Instance([]), Instance("ab", [UniformMatroid("ab", 0)]), crowded(0), crowded(1)])
def test_every_task_at_its_edges(task, size, instance):
    parameters = {PARAMETERS[task][0]: size} | ({"seed": 0} if task == "color-coding" else {})
    R = matchoid.kernel(instance, task, **parameters)
    assert len(R.elements) <= R.bound < 10**4000
    assert R.elements == instance.arrange(R.elements)
    assert matchoid.check(instance, R.elements, task, **parameters).verdict == "pass"


@pytest.mark.parametrize(
    "make", [lambda X: UniformMatroid(X, 2800), lambda X: PartitionMatroid({e: e % 2800 for e in X})]
)
def test_k_in_the_thousands_with_one_matroid(make):
    X = range(3000)
    instance = Instance(X, [make(X)], weights={e: e for e in X})
    assert matchoid.max_weight(instance, 2500).value == sum(range(500, 3000))
    assert matchoid.kernel(instance, "repset", k=2500).elements == tuple(range(500, 3000))
    assert matchoid.check(instance, range(500, 3000), "repset", k=2500)
    assert matchoid.check(instance, range(501, 3000), "repset", k=2500).witness["b"] == 500


def test_a_spanning_forest_agrees_with_networkx():
    graph = nx.gnm_random_graph(300, 900, 0)
    weights = {edge: edge[0] * edge[1] % 97 + 1 for edge in graph.edges}
    nx.set_edge_attributes(graph, weights, "weight")
    instance = Instance(weights, [GraphicMatroid({edge: edge for edge in weights})], weights=weights)
    assert matchoid.max_weight(instance, 5000).value == nx.maximum_spanning_tree(graph).size("weight")


@pytest.mark.parametrize("seed", range(40))
def test_max_coverage_where_only_the_heaviest_of_many_points_matter(seed):
    random, X = Random(seed), range(16)
    points = {e: random.sample(range(40), random.randint(1, 4)) for e in X}
    weights = {p: random.randint(0, 20 + seed**2) for p in range(40)}
    instance = Instance(X, [PartitionMatroid({e: e % 3 for e in X})], points=points, point_weights=weights)
    check_max_coverage(instance, 2 + seed % 4, [None, 1, 2][seed % 3])


def test_negative_weights_are_left_out_of_an_optimum_but_represented_in_a_kernel():
    instance = Instance("abc", weights={"a": -1, "b": -2, "c": -3})
    assert matchoid.max_weight(instance, 2).elements == ()
    assert matchoid.kernel(instance, "repset", k=2).elements == ("a", "b")


def test_the_work_limit_gives_no_answer_rather_than_a_wrong_one():
    with pytest.raises(WorkLimitError, match=r"work limit of 0 s .* Try a smaller k"):
        matchoid.max_weight(crowded(0), 3, work_limit=0)
    wide = Instance("a", points={"a": range(60)})
    with pytest.raises(WorkLimitError, match="sets of colors"):
        matchoid.kernel(wide, "coverage-kernel", z=40)
    assert matchoid.max_coverage(wide, 40).value == 40


@pytest.mark.parametrize(
    ("task", "parameters", "cause"),
    [
        ("rep-set", {"k": 1}, "no task 'rep-set'"),
        ("repset", {}, "needs k"),
        ("repset", {"k": 1, "z": 1}, "takes no z"),
        ("repset", {"k": -1}, "0 or more"),
        ("repset", {"k": 1, "work_limit": float("nan")}, "work limit"),
        ("max-coverage", {"z": 1, "k": 1.5}, "whole number"),
        ("coverage-kernel", {"z": 1, "epsilon": Fraction(1)}, "between 0 and 1"),
        ("coverage-kernel", {"z": 1, "epsilon": 0.5, "seed": "x"}, "must be an integer"),
        ("color-coding", {"z": 2, "coloring": {}}, "no color"),
        ("color-coding", {"z": 2, "coloring": dict.fromkeys(range(6), 2)}, "colors are 0 to 1"),
    ],
)
def test_bad_parameters_are_refused(task, parameters, cause):
    with pytest.raises(InputError, match=cause):
        matchoid.kernel(crowded(0), task, **parameters)


def test_solve_does_without_a_kernel_that_is_refused(monkeypatch):
    instance = crowded(1, n=120, m=9)
    with_kernel = matchoid.max_coverage(instance, 2)
    monkeypatch.setattr("matchoid.solve.kernels.MOST_TABLE_ENTRIES", 0)
    without = matchoid.max_coverage(instance, 2)
    assert (with_kernel.kernel_size < 60, without.kernel_size, without.value) == (True, None, with_kernel.value)
