"""Formats that are not read, layouts that are no sets, and names that look alike."""

import bz2
import gzip
import io
import json
import lzma
import pickle
import tarfile
import zipfile
from functools import partial

import networkx as nx
import pytest

from matchoid import InputError, load
from matchoid.solve.limit import Limit
from matchoid.solve.streams import stream_kernel

GRAPH = nx.path_graph(3)


def archive(name):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as file:
        file.writestr(name, "a,b,1\n")
    return data.getvalue()


FOREIGN = {
    "xlsx": archive("[Content_Types].xml"),
    "unzip": archive("edges.csv"),
    "npz": archive("data.npy"),
    "bz2": bz2.compress(b"a,b,1\n", 1),
    "xz": lzma.compress(b"a,b,1\n"),
    "tar": gzip.compress(tarfile.TarInfo("edges.csv").tobuf()),
    "pickle": pickle.dumps(GRAPH),
    "git lfs pull": "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 5\n",
    "HTML": "\n\n<!DOCTYPE html>\n<html>\n",
    "GEXF": "\n".join(nx.generate_gexf(GRAPH)),
    "DOT": "digraph G {\na -> b\nb -> c\n}\n",
    "graph6": nx.to_graph6_bytes(GRAPH),
    "TSPLIB": "NAME : a\nTYPE : TSP\nNODE_COORD_SECTION\n1 5 5\n",
    "ARFF": "% c\n@relation a\n@data\n1,2,3\n",
}


@pytest.mark.parametrize("name", FOREIGN)
@pytest.mark.parametrize("format", [None, "edges", "sets"])
def test_a_format_that_is_not_read_is_named(refusal, name, format):
    message = refusal(FOREIGN[name], "a.csv", format=format)
    assert name in message
    assert "--" not in message


def test_other_ways_to_know_such_a_format(refusal):
    assert "adjacency list" in refusal("1 2 3\n2 3 4\n", "a.adjlist")
    stream = partial(stream_kernel, k=1, limit=Limit())
    assert "Git LFS" in refusal(FOREIGN["git lfs pull"], "a.jsonl", stream)
    assert "node-link" in refusal('{"directed": false, "nodes": [], "links": []}')


@pytest.mark.parametrize("name", ["PAR1", "BZh9", "graph", "MATLAB", "version", "dl", "NAME"])
def test_a_vertex_may_begin_as_a_signature_does(weights, name):
    assert weights(f"{name} b 2\n") == {f"{name}--b": 2}


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("rye,oat,tea\n1,0,0\n0,1,1\n", "one-hot"),
        (",rye,oat\n0,True,True\n1,False,True\n2,False,False\n", "one-hot"),
        ("7 -1 8 9 -1 -2\n", "-1 and -2 are separators"),
        ("3 5 1:9:1 3 5\n", "utilities"),
    ],
)
@pytest.mark.parametrize("header", [None, True])
def test_layouts_that_are_no_sets(refusal, content, words, header):
    assert words in refusal(content, format="sets", header=header)


def test_small_numbers_are_items_and_ids_are_noted(notes):
    assert notes("0 1\n1\n0\n", format="sets") == ""
    assert "id of a set" in notes("1,tea\n1,jam\n2,tea\n", format="sets")


def document(*elements, **header):
    listed = [{"id": i, **element} for i, element in enumerate(elements)]
    return json.dumps({"format": "matchoid/1", **header, "elements": listed})


def roles(declaration, *given):
    return document(*({"in": {"m": role}} for role in given), matroids={"m": declaration})


@pytest.mark.parametrize(("a", "b"), [("Dock", "dock"), ("2", "2.0"), ("7", "007"), ("a b", "a\u00a0 b")])
@pytest.mark.parametrize(
    ("make", "options", "noun"),
    [
        (lambda a, b: f"u,v,w\nx,{a},1\n{b},y,1\n", {}, "vertices"),
        (lambda a, b: f"u,v,w\nx,{a},1\n{b},y,1\n", {"independent_set": True}, "vertices"),
        (lambda a, b: f"u,v,w\nx,{a},1\n{b},y,1\n", {"bipartite": True}, None),
        (lambda a, b: f"u,v,w\nx,{a},1\ny,{b},1\n", {"bipartite": True}, "vertices"),
        (lambda a, b: f"x,{a}\nx,{b}\n", {"format": "sets"}, "points"),
        (lambda a, b: document({"points": [a]}, {"points": [b]}), {}, "points"),
        (lambda a, b: document({"points": [a]}, point_weights={b: 5}), {}, "points"),
        (lambda a, b: document({"points": [a, b]}, point_weights={a: 4, b: 5}), {}, None),
        (lambda a, b: document({"id": a}, {"id": b}), {}, None),
        (lambda a, b: document({"in": {a: 1}}, {"in": {b: 1}}, default_matroid={"type": "partition"}), {}, "matroids"),
        (lambda a, b: roles({"type": "partition", "capacities": {b: 2}}, a), {}, "blocks"),
        (lambda a, b: roles({"type": "graphic"}, ["x", a], [b, "x"]), {}, "vertices"),
        (lambda a, b: roles({"type": "transversal"}, [a], [b]), {}, "slots"),
    ],
)
def test_names_that_look_alike_are_noted_where_that_changes_the_problem(notes, a, b, make, options, noun):
    said = notes(make(a, b), **options)
    assert all(words in said for words in (repr(a), repr(b), f"two {noun}")) if noun else said == ""


def test_a_stream_notes_the_names_of_what_it_keeps(write):
    header = {"format": "matchoid/1", "matroids": {"m": {"type": "partition", "capacities": {"Oslo": 2}}}}
    with pytest.warns(UserWarning, match="two blocks"):
        stream_kernel(write(json.dumps(header) + '\n{"id": 1, "in": {"m": "oslo"}}\n'), 1, Limit())


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"path": io.StringIO("a,b")}, "the name of a file"),
        ({"header": 0}, "pandas"),
        ({"header": "no"}, "True or False"),
        ({"bipartite": "no"}, "True or False"),
        ({"delimiter": 9}, "`delimiter` must be a string"),
        ({"format": ["edges"]}, "`format` must be a string"),
        ({"columns": 2}, "`columns` must be a list"),
        ({"columns": {"a", "b"}}, "its order matters"),
        ({"note": True}, "a function"),
    ],
)
def test_an_option_of_the_wrong_type(write, options, words):
    with pytest.raises(InputError, match=words):
        load(**{"path": write("a,b,1\n")} | options)
