"""What an instance knows of where it came from."""

import pickle
from pathlib import Path

import networkx as nx
import pytest

from matchoid import Instance, from_networkx, load, max_weight
from matchoid.model.instance import format_of, graph_of


@pytest.mark.parametrize("name", ["g.txt", "g.json", "g.jsonl"])
@pytest.mark.parametrize(
    ("content", "meanings"),
    [
        (
            "a b 1\nb a 2\na b 3\nb--c d 4\n",
            {("b", "a"): ("b--a", "a--b", "a--b #2"), ("d", "b--c"): ("b--c--d",), ("b", "c--d"): ()},
        ),
        ("% bip\n1 2\n2 3\n2 1\n1 1\n", {"12": ("1--2",), "32": ("2--3",), "11": ("1--1",), "13": ()}),
        ("% bip\n1 2\n2 3\n3 1\n", {"21": ()}),
    ],
)
def test_the_edges_between_two_names(cli, name, content, meanings):
    Path("g.txt").write_text(content)
    cli(f"convert g.txt -o {name}")
    assert {pair: graph_of(load(name)).between(*pair) for pair in meanings} == meanings


def test_the_edges_of_a_networkx_graph():
    graph = graph_of(from_networkx(nx.MultiGraph([(1, 2), (2, 1), (3, 3)])))
    assert (graph.between(2, 1), graph.between(3, 3)) == (((1, 2, 0), (1, 2, 1)), ((3, 3, 0),))


def test_other_instances_have_no_graph(cli):
    others = Instance("ab"), load("sensors.json"), load("pairs.csv", independent_set=True), load("pairs.csv", "sets")
    assert [graph_of(instance) for instance in others] == [None] * 4
    assert [format_of(instance) for instance in others] == [None, "json", "edges", "sets"]


@pytest.mark.parametrize("name", ["pairs.csv", "sensors.json", "figure1.jsonl"])
def test_an_instance_survives_pickling(cli, name):
    instance = load(name)
    for _ in ("before its matroids are listed", "and after"):
        copy = pickle.loads(pickle.dumps(instance))
        assert (max_weight(copy, 2), list(copy.matroids)) == (max_weight(instance, 2), list(instance.matroids))
