from fractions import Fraction

import pytest


@pytest.mark.parametrize(
    ("content", "expected", "words"),
    [
        ("c two edges\np edge 9 2\ne 1 2\n\ne 02 3", {"1--2": 1, "2--3": 1}, None),
        ("P COL 2 1\n E\t1  2  2,5\n", {"1--2": Fraction(5, 2)}, None),
        ("p sp 2 1\na 1 2 17\n", {"1--2": 17}, None),
        ("p asn 3 2\nn 3\na 3 1 9\na 3 2 4\n", {"3--1": 9, "3--2": 4}, "the heaviest is best"),
        ("p asn 2 1\na 1 2 9\n", {"1--2": 9}, None),
        ("p tw 3 2\n1 2\nc\n2 3\n", {"1--2": 1, "2--3": 1}, None),
        ("p edge 1000000000 0\n", {}, None),
        ("p band 2 1 7\ne 1 2 6\nn 1 10\n", {"1--2": 6}, "1 vertex weight left out"),
        ("My graph\np edge 2 1\ne 1 2\n", {"1--2": 1}, "above the 'p' line"),
        ("p edge 2 1\ne 1 1 4\n", {"1--1": 4}, "self loop"),
        ("p edge 3 1\ne 1 2\ne 2 3\n", {"1--2": 1, "2--3": 1}, "there are 2: all are read"),
        ("p edge 3 2\ne 1 2 5\ne 2 3\n", {"1--2": 5, "2--3": 1}, "1 edge without a weight"),
    ],
)
def test_graphs_and_their_notes(weights, content, expected, words):
    notes = []
    assert weights(content, note=notes.append) == expected
    assert [words in note for note in notes] == [True] * bool(words)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("p edge 3 3\ne 1 2\n", "line 2: the file ends after 1, but line 1 declares 3 edges"),
        ("p edge 3 2\ne 1 2 5\ne 2 3", "line 3: the file ends before the weight"),
        ("p edge 3 1\ne 1", "line 2: expected 'e U V [W]'"),
        ("p edge 3 1\ne 1 2 3 4\n", "line 2: expected 'e U V [W]'"),
        ("p edge 3 1\ne 1 2\np edge 3 1\n", "line 3: expected 'e U V [W]'"),
        ("p cnf 3 1\n1 -2 0\n", "line 2: this is a formula in DIMACS form"),
        ("p edge 3 1\ne 0 2\n", "line 2: vertex 0 is outside 1..3"),
        ("p edge 3 1\ne 1 4\n", "line 2: vertex 4 is outside 1..3"),
        ("p edge 3 1\ne 1 b\n", "line 2: a vertex must be a whole number"),
        ("p edge 3 1\ne 1 2 inf\n", "line 2: the weight must be a finite number"),
        ("e 1 2\np edge 3 1\n", "line 1: the line 'p KIND N M' must come before"),
        ("p edge 3\n", "line 1: expected 'p KIND N M'"),
        ("p edge 1000000001 0\n", "line 1: the number of vertices is beyond the limit"),
        ("p asn 3 1\nn 1\na 3 2 3\n", "line 3: 3 and 2 are on one side"),
        ("p max 2 1\nn 1 s\na 1 2 3\n", "line 2: this is a flow problem"),
        ("c nothing\n", "there is no line 'p KIND N M'"),
    ],
)
def test_a_fault_has_its_line(refusal, content, message):
    assert refusal(content, "graph.col").startswith(message)
