from itertools import combinations, product
from random import Random

import networkx as nx
import pytest

import matchoid
from matchoid.algorithms import reductions
from matchoid.exhaustive.optima import feasible_sets
from matchoid.model.elements import subsets


def solutions(reduction):
    instance = reduction.instance
    return {frozenset(reduction.back(S)) for S in feasible_sets(instance.matchoid, instance.elements)}


@pytest.mark.parametrize("seed", range(5))
def test_three_dimensional_matching(seed):
    triples = Random(seed).sample(list(product(range(3), repeat=3)), 8)
    reduction = reductions.from_three_dimensional_matching(triples)
    disjoint = (S for S in subsets(triples) if all(a[c] != b[c] for a, b in combinations(S, 2) for c in range(3)))
    assert solutions(reduction) == set(map(frozenset, disjoint))
    assert reduction.instance.ell == 3


def test_independent_set_in_both_forms_on_every_graph_of_four_vertices():
    for edges in subsets(list(combinations("abcd", 2))):
        expected = {frozenset(S) for S in subsets("abcd") if not set(combinations(S, 2)) & set(edges)}
        linear, covering = (
            make("abcd", edges)
            for make in (reductions.from_independent_set, reductions.from_independent_set_as_coverage)
        )
        assert solutions(linear) == solutions(covering) == expected
        largest = max(map(len, expected))
        assert (
            matchoid.max_weight(linear.instance, 4).value
            == matchoid.max_coverage(covering.instance, 4).value
            == largest
        )


def test_independent_set_with_weights_loops_and_repeated_edges():
    reduction = reductions.from_independent_set("abcd", ["ab", "ba", "cc"], {"b": 5, "c": 9})
    assert reduction.back(matchoid.max_weight(reduction.instance, 4).elements) == ("b", "d")
    assert reduction.instance.ell == 1
    with pytest.raises(matchoid.InputError, match="'z', which is not a vertex"):
        reductions.from_independent_set("a", ["az"])


def test_the_petersen_graph_has_four_independent_vertices():
    graph = nx.petersen_graph()
    assert matchoid.max_weight(reductions.from_independent_set(graph, graph.edges).instance, 10).value == 4


def test_maximum_k_coverage():
    sets = {"greedy": "bcde", "left": "abc", "right": "def"}
    reduction = reductions.from_maximum_k_coverage(sets, 2)
    best = matchoid.max_coverage(reduction.instance, z=6)
    assert (reduction.back(best.elements), best.value, reduction.instance.ell) == (("left", "right"), 6, 1)
