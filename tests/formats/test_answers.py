from fractions import Fraction

import pytest

from matchoid.formats.native.answers import Answer, read_answer, read_coloring


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ('{"elements": ["b", 7, "b"], "bound": 9}', Answer(("b", "7", "b"))),
        ('{"value": "1/3", "solution": ["a"]}', Answer(("a",), Fraction(1, 3))),
        ('{\n "elements": [], "coloring": {"p": 1}}', Answer((), None, {"p": 1})),
        ('\n["a", 7]', Answer(("a", "7"))),
        ("[1, 2]", Answer(("1", "2"))),
        ("[]", Answer(())),
        (" a--b #2 \r\n\r\n007\r\n#x--y", Answer(("a--b #2", "007", "#x--y"))),
        ("[a]--b\n{c}--d\n", Answer(("[a]--b", "{c}--d"))),
        ("Zoë\n".encode("utf-16"), Answer(("Zoë",))),
        ("", Answer(())),
    ],
)
def test_each_form_of_answer(write, content, expected):
    assert read_answer(write(content)) == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"elements": ["a", "b"', "cut short"),
        ("[", "cut short"),
        ('done in 2 s\n{"elements": []}', "line 1, column 1: not valid JSON"),
        ('{"kernel": []}', "needs the key 'elements' or 'solution'"),
        ('{"elements": ["a"], "solution": ["b"]}', "differ"),
        ('{"elements": "ab"}', "must be a list"),
        ('{"elements": [{"id": "a"}]}', "must be a string or an integer"),
        ('{"solution": [], "value": "many"}', "'value' must be a finite number"),
    ],
)
def test_a_bad_answer(refusal, content, message):
    assert message in refusal(content, read=read_answer)


def test_colorings(write, refusal):
    assert read_coloring(write('{"coloring": {"p": 0, "3": 2}}')) == {"p": 0, "3": 2}
    assert "'coloring' is missing" in refusal('{"p": 0}', read=read_coloring)
    assert "coloring['p'] must be a whole number" in refusal('{"coloring": {"p": -1}}', read=read_coloring)
