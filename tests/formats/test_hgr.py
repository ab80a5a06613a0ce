from fractions import Fraction

import pytest

from matchoid import load, max_weight


@pytest.mark.parametrize(
    ("content", "expected", "words"),
    [
        ("% two\n2 3\n1 2 \n\n3", {"1": 1, "2": 1}, None),
        ("2 3 1\n5 1 2\n2,5 3\n", {"1": 5, "2": Fraction(5, 2)}, None),
        ("1 2 10\n1 2\n7\n8\n", {"1": 1}, "2 vertex weights left out"),
        ("1 2 011\n4 1 2\n7\n8\n", {"1": 4}, "2 vertex weights left out"),
        ("c vertices first\np hs 3 1\n1 2 3\n", {"1": 1}, None),
        ("My nets\n1 2\n1 2\n", {"1": 1}, "above the header"),
        ("1 2\n1 01\n", {"1": 1}, "a vertex twice"),
    ],
)
def test_hypergraphs_and_their_notes(weights, content, expected, words):
    notes = []
    assert weights(content, "nets.hgr", note=notes.append) == expected
    assert [words in note for note in notes] == [True] * bool(words)


def test_a_weight_is_no_vertex(write):
    instance = load(write("3 5 1\n4 1 2 3\n3 3 4\n2 5\n", "nets.hgr"))
    assert (instance.ell, max_weight(instance, 3).elements) == (3, ("1", "3"))


def test_pace_is_known_by_its_content(weights):
    assert weights("p hs 2 1\n1 2\n") == {"1": 1}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("2 3\n1 2\n", "line 2: the file ends after 1, but line 1 declares 2 hyperedges"),
        ("1 2 10\n1 2\n7\n", "line 3: the file ends after 2, but line 1 declares 1 hyperedge and 2 vertex weights"),
        ("1 2\n1 2\n1\n", "line 3: the file goes on"),
        ("1 2 10\n1 2\n1 2\n7\n", "line 3: expected one vertex weight"),
        ("1 2 1\n5", "line 2: a hyperedge has its weight but no vertices"),
        ("1 2\n0 1\n", "line 2: vertex 0 is outside 1..2"),
        ("1 2 2\n1 2\n", "line 1: expected 'E V'"),
        ("p htd 2 2\n1 1\n1 2\n", "line 1: expected 'E V'"),
        ("% nothing\n", "there is no header"),
    ],
)
def test_a_fault_has_its_line(refusal, content, message):
    assert refusal(content, "nets.hgr").startswith(message)
