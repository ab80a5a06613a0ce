import json
import re
from decimal import Decimal
from fractions import Fraction

import pytest

from matchoid.formats.load import load
from matchoid.formats.native.document import parse_document
from matchoid.model.errors import InputError
from tests.formats.documents import BAD_MEANING, BAD_SHAPE, FULL, document, matroid

HEADER = json.dumps({key: value for key, value in FULL.items() if key != "elements"})
LINES = "\n".join([HEADER, "", *map(json.dumps, FULL["elements"])])


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (json.dumps(FULL), "a.json"),
        (json.dumps(FULL), "a"),
        (json.dumps(FULL, indent=1), "a"),
        (LINES, "a.JSONL"),
        (LINES, "a"),
    ],
    ids=range(5),
)
def test_both_layouts_give_the_same_instance(write, content, name):
    instance = load(write(content, name))
    assert [(e, instance.weight(e)) for e in instance.elements] == [("a", Fraction(-5, 2)), ("7", 1)]
    assert instance.coverage.points("a") == ("p", "4")
    assert instance.coverage.value(["a"], z=2) == Fraction(4, 3)
    assert instance.matroids["u"].groundset() == {"a"}
    assert instance.ell == 5
    assert [instance.is_feasible(S) for S in ("a", "7", "a7")] == [True, True, False]


@pytest.mark.parametrize(
    ("spec", "roles", "independent", "dependent"),
    [
        ({"type": "uniform", "rank": 2}, [True] * 3, "ab", "abc"),
        ({"type": "partition", "capacities": {"1": 2}}, [1, "1", "x", "x"], "abc", "cd"),
        ({"type": "partition", "capacity": 2}, ["x"] * 3, "ab", "abc"),
        ({"type": "laminar", "capacities": {"x": 2, "y": 1}}, [["x", "y"], ["x", "y"], ["x"]], "ac", "ab"),
        ({"type": "graphic"}, [[1, 2], ["2", 3], [3, "1"]], "ab", "abc"),
        ({"type": "linear", "field": 2}, [[1, 1, 0], [0, 1, 1], [1, 0, 1]], "ab", "abc"),
        ({"type": "linear", "field": "Q"}, [["1/3", 0.1], [10, 3], [0, 1]], "ac", "ab"),
        ({"type": "transversal"}, [[1], ["1"], [1, 2]], "ac", "ab"),
        ({"type": "explicit", "bases": [["a"], ["b"]]}, [True] * 3, "b", "c"),
    ],
)
def test_each_type_means_what_the_spec_says(spec, roles, independent, dependent):
    instance = parse_document(matroid(spec, *roles))
    assert instance.is_feasible(independent)
    assert not instance.is_feasible(dependent)


@pytest.mark.parametrize("tenth", [0.1, Decimal("0.1"), Fraction(1, 10), "1/10", "1e-1"])
def test_numbers_are_exact(tenth):
    assert parse_document(document({"id": "a", "weight": tenth})).weight("a") == Fraction(1, 10)


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        *BAD_SHAPE,
        *BAD_MEANING,
        (document({"id": "a", "weight": float("nan")}), "must be a finite number"),
        (document({"id": "a", "weight": Decimal("1e999999999")}), "exponent beyond the limit"),
        (document(point_weights={"p": -(10**5000)}), "may not be negative"),
        (document(point_weights={1: 1, "1": 2}), "the key '1' is repeated"),
    ],
)
def test_a_bad_document_is_refused_with_its_cause(bad, cause):
    with pytest.raises(InputError, match=f"^case 3: .*{re.escape(cause)}"):
        parse_document(bad, "case 3")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (LINES + '\n{"id": "a"}', "line 5: the id 'a' is repeated"),
        (LINES + '\n{"id": "b", "id": "c"}', "line 5, column 13: the key 'id' is repeated"),
        (LINES + '\n{"id": "b', "line 5, column 8: the JSON is cut short"),
        ('{"id": "a"}', "line 1: unknown key 'id'"),
        (json.dumps(FULL), "line 1: a header has no 'elements'"),
    ],
    ids=range(5),
)
def test_a_fault_in_json_lines_has_its_line(refusal, content, message):
    assert refusal(content, "a.jsonl").startswith(message)


def test_json_lines_under_the_wrong_name(refusal):
    assert "--format jsonl" in refusal(LINES, "a.json")
