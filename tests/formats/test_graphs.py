"""Independent sets, and NetworkX graphs."""

from fractions import Fraction

import networkx as nx
import pytest

from matchoid import Instance, from_networkx, load, max_weight


def test_a_dimacs_graph_with_vertex_weights(write):
    notes = []
    text = "p edge 5 4\ne 1 2\ne 2 3\ne 3 2\ne 4 4\nn 1 2\nn 2 5\nn 3 2.5\nn 4 9\n"
    instance = load(write(text), independent_set=True, note=notes.append)
    best = max_weight(instance, 3)
    assert (instance.ell, best.elements, best.value) == (2, ("2", "5"), 6)
    assert all(words in note for words, note in zip(["weigh 1", "self loop", "repeated"], notes, strict=True))


def test_an_edge_list_has_no_vertex_weights(write):
    best = max_weight(load(write("a,b,7\nb,c,9\n"), independent_set=True), 3)
    assert (best.elements, best.value) == (("a", "c"), 2)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("p edge 1 0\nn 1 2\nn 1 3\n", "line 3: vertex 1 already has another weight"),
        ("p edge 1 0\nv 1 2\n", "line 2: a 'v' line may hold a vertex weight"),
        ("p hs 1 1\n1\n", "--independent-set does not apply"),
    ],
)
def test_refusals(refusal, content, message):
    assert refusal(content, independent_set=True).startswith(message)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_networkx(kind):
    graph = kind()
    graph.add_weighted_edges_from([(1, "b", 0.1), ("b", (3, 3), 1), (4, 4, 9)], weight="km")
    graph.add_edge((3, 3), 4)
    best = max_weight(from_networkx(graph, "km"), 2)
    assert ([e[:2] for e in best.elements], best.value) == ([(1, "b"), ((3, 3), 4)], Fraction(11, 10))
    graph.add_nodes_from([("b", {"weight": 3}), (4, {"weight": 9}), "alone"])
    assert max_weight(from_networkx(graph, independent_set=True), 3).elements == ("b", "alone")


def test_a_reader_lists_the_memberships_that_the_ground_sets_give(write):
    read = load(write("b,a,1\na,b,2\nc,c,9\nc,self loops,1\n"))
    built = Instance(read.elements, read.matroids)
    assert all(list(read.matchoid.memberships(e)) == built.matchoid.memberships(e) for e in read.elements)
