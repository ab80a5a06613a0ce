import networkx as nx
import pytest

from matchoid import Instance, UniformMatroid, check_axioms
from matchoid.exhaustive.matroids import labelled_matroids, matchoids, unlabelled_matroids
from matchoid.exhaustive.optima import best_coverage, best_weight, can_cover, feasible_sets, unrepresented
from tests.support import matching


def test_the_known_counts_of_matroids():
    assert [len(set(labelled_matroids(range(n)))) for n in range(8)] == [1, 2, 5, 16, 68, 406, 3807, 75164]
    assert [len(unlabelled_matroids(n)) for n in range(8)] == [1, 2, 4, 8, 17, 38, 98, 306]


def test_everything_enumerated_is_a_matroid():
    assert not any(map(check_axioms, [*labelled_matroids(range(5)), *unlabelled_matroids(7)]))


def test_matchoids_use_every_part_of_the_ground_set():
    assert len(set(matchoids(3, 2))) == (1 + 3 * 2 + 3 * 5 + 16) ** 2


@pytest.mark.parametrize("seed", range(10))
def test_networkx_agrees_on_matchings(seed):
    graph = nx.gnm_random_graph(7, 11, seed)
    weights = [(u * 7 + v * 3 + seed) % 10 for u, v in graph.edges]
    nx.set_edge_attributes(graph, dict(zip(graph.edges, weights, strict=True)), "weight")
    instance = matching(list(graph.edges), weights)
    theirs = sum(graph.edges[edge]["weight"] for edge in nx.max_weight_matching(graph))
    assert best_weight(instance.matchoid, instance.weight, 3, instance.elements) == theirs


def test_a_path_by_hand():
    points = {"a": "p", "b": "pqr", "c": "s"}
    path = Instance("abc", [UniformMatroid("ab", 1), UniformMatroid("bc", 1)], points=points, point_weights={"s": 2})
    M, c, X = path.matchoid, path.coverage, path.elements
    assert ["".join(S) for S in feasible_sets(M, X)] == ["", "a", "b", "c", "ac"]
    assert [best_coverage(M, c, z, X) for z in range(4)] == [0, 2, 3, 3]
    assert best_coverage(M, c, 2, X, k=1) == 2
    assert (can_cover(M, c, 3, X), can_cover(M, c, 3, "ac"), can_cover(M, c, 4, X)) == (True, False, False)
    assert list(unrepresented(M, path.weight, 2, X, X, "ab")) == [(("a", "c"), "c")]
