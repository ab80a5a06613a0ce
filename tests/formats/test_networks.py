"""METIS, and the formats that NetworkX parses."""

import sys
from fractions import Fraction
from itertools import product

import networkx as nx
import pytest

from matchoid import load, max_weight


@pytest.mark.parametrize(("sizes", "ncon", "weighted"), list(product((0, 1), (0, 1, 2), (0, 1))))
def test_each_metis_fmt(write, weights, sizes, ncon, weighted):
    neighbors = [[(3, 4)], [], [(1, 4), (4, 5)], [(3, 5)], []]
    lines = [
        [7] * sizes + [v, 8][:ncon] + [x for pair in listed for x in pair[: 1 + weighted]]
        for v, listed in enumerate(neighbors, 1)
    ]
    header = f"% a path\n5 2 {sizes}{min(ncon, 1)}{weighted} {'2' * (ncon == 2)}\n"
    content = header + "".join(" ".join(map(str, line)) + "\n" for line in lines)
    assert weights(content, "a.graph") == {"1--3": 4 if weighted else 1, "3--4": 5 if weighted else 1}
    assert max_weight(load(write(content), "metis", independent_set=True), 5).value == (12 if ncon else 4)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("3 2\n2\n1 3\n", "line 3: vertex 2 lists 3, but 3 does not list 2"),
        ("2 1 1\n2 4\n1 5\n", "line 2: vertex 1 lists 2, but 2 does not list 1 with the same weight"),
        ("2 2\n2\n1\n", "line 1 declares 2 edges, but the lines below it have 1"),
        ("2 1\n2\n1\n1\n", "line 4: the file goes on"),
        ("2 1\n1\n0\n", "line 2: vertex 1 lists itself"),
        ("2 1 1\n2\n1\n", "line 2: 1 number cannot be"),
        ("2 1 2\n2\n1\n", "line 1: expected a METIS header"),
        ("3 1 10\n1 2\n1 1\n", "line 3: the file ends after 2"),
    ],
)
def test_metis_refusals(refusal, content, message):
    assert refusal(content, "a.metis").startswith(message)


def test_a_metis_graph_under_another_name_is_not_taken_for_a_hypergraph(refusal):
    assert refusal("3 3\n2 3\n1 3\n1 2\n").startswith("the text fits --format metis, so")


@pytest.mark.parametrize("format", ["graphml", "gml", "pajek"])
@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiDiGraph])
def test_what_networkx_writes(tmp_path, monkeypatch, refusal, format, kind):
    graph = kind(nx.les_miserables_graph())
    getattr(nx, f"write_{format}")(graph, path := tmp_path / "any.txt")
    instance = load(path, note=lambda _: None)
    assert {frozenset(e.split("--")): instance.weight(e) for e in instance.elements} == {
        frozenset((u, v)): w for u, v, w in graph.edges(data="weight")
    }
    assert len(instance.elements) == graph.number_of_edges()
    assert load(path, independent_set=True).elements == tuple(graph)
    monkeypatch.setitem(sys.modules, "networkx", None)
    assert "pip install networkx" in refusal(path.read_bytes())


LONG = "0.12345678901234567890123"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (
            '<graphml><key id="w" for="edge" attr.name="Weight" attr.type="double"><default>3</default></key>'
            '<graph edgedefault="undirected"><node id="a"/><node id="b"><graph><node id="c"/>'
            '<edge source="c" target="a"/></graph></node><edge id="e" source="b" target="a" directed="true"/>'
            f'<edge id="e" source="b" target="a"><data key="w">{LONG}</data></edge></graph></graphml>',
            {"c--a": 3, "b--a": 3, "b--a #2": Fraction(LONG)},
        ),
        (
            '<?xml version="1.0" encoding="windows-1251"?>\n<graphml><graph><edge source="Ян" target="b"/></graph>'
            "</graphml>".encode("cp1251"),
            {"Ян--b": 1},
        ),
        (
            'Creator "x"\ngraph\n[\n node [ id 0 label "Zoë #1" ] node [ id 1 label "b" ]\n'
            f"edge [ source 1 target 0 value 1e-05 ] edge [ source 1 target 0 value {LONG} ] ]",
            {"b--Zoë #1": Fraction(1, 10**5), "b--Zoë #1 #2": Fraction(LONG)},
        ),
        ('graph [ node [ id 0 label "a" ] node [ id 1 label "a" ] edge [ source 0 target 1 ] ]', {"0--1": 1}),
        (
            f'% c\n*Network x\n*Vertices 4 2\n1 "a b" 0.1 0.2\n*Arcs\n1 3 {LONG} c Red\n*Edges\n2 3 c Red\n'
            "*Edgeslist\n2 1 4\n",
            {"a b--3": Fraction(LONG), "2--3": 1, "2--a b": 1, "2--4": 1},
        ),
        ('*Vertices 3 1\n1 "a"\n2 "a"\n*Matrix\n0.0 2.5\n', {"1--3": Fraction(5, 2)}),
    ],
)
def test_what_networkx_alone_would_drop_or_round(weights, content, expected):
    assert weights(content) == expected


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("<graphml><graph>", "not valid GraphML, or is cut short"),
        ("<graphml><graph/><graph/></graphml>", "it has 2 graphs"),
        ("<graphml><graph><hyperedge/></graph></graphml>", "hyperedges"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><graphml/>', "XML entities"),
        ("graph [ node [ id 0 ] edge [ source 0 target 0 km 5 ] ]", "--columns 1,2,km"),
        ("graph [ node [ id 0 ] edge [ source 0 target 0 weight NAN ] ]", "the weight of the edge '0--0' must be"),
        ("*Vertices 2\n*Edges\n1 2 n/a\n", "must be a finite number"),
        ("*Vertices 2\n*Edges\n1 3\n", "line 3: vertex 3 is outside"),
        ("*Vertices 2\n*Edges\n1 2\n*Partition x\n", "line 4: '*Partition x' is no part of one network"),
        ("*Vertices 2\n*Matrix\n0 1\n", "cut short"),
        ("*Vertices 2\n1 a\n", "as a whole Pajek file has"),
    ],
)
def test_refusals(refusal, content, words):
    assert words in refusal(content, "a.graphml" if content[0] == "<" else "a.txt")
