"""`orlib` and `sets`."""

import pytest

from matchoid import load


@pytest.fixture
def covers(write):
    def covers(content, name="input.txt", **options):
        instance = load(write(content, name), **options)
        assert not instance.coverage.point_weights
        return {e: sorted(instance.coverage.points(e)) for e in instance.elements}

    return covers


@pytest.mark.parametrize(
    "content",
    [
        "2 3\n7 8 9\n2 2 1\n1 2\n",
        "Title\n# scp\n 2\n3 7 8\n9 2 2\n1 1 2",
        "2 3\n7 1 1\n8.5 2 2 1\n9 0\n",
    ],
)
def test_both_layouts(covers, content):
    notes = []
    assert covers(content, "scp1.txt", note=notes.append) == {"1": ["1"], "2": ["1", "2"], "3": []}
    assert "not point weights" in notes[-1]


def test_numbers_that_fit_both_layouts(covers, refusal):
    content = "2 2\n1 1\n1 2\n1 1\n"
    assert "--layout" in refusal(content, format="orlib")
    assert covers(content, format="orlib", layout="scp") == {"1": ["2"], "2": ["1"]}
    assert covers(content, format="orlib", layout="rail") == {"1": ["1"], "2": ["1"]}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("2 3\n7 8 9\n2 2 1\n2 2\n", "As scp, line 4: the file ends before the end of row 2"),
        ("2 3\n7 1 1\n8 2 2 1\n", "As rail, line 3: the file ends before the cost of column 3"),
        ("2 3\n7 8 9\n2 2 1\n1 2\n1 3\n", "line 5: the file goes on"),
        ("2 3\n7 8 9\n2 2 4\n1 2\n", "line 3: column 4 is outside 1..3"),
        ("1 1\nx 1 1\n", "line 2: the cost of column 1 must be a number"),
        ("words\n", "there is no header"),
    ],
)
def test_a_fault_in_orlib_has_its_line(refusal, content, message):
    assert message in refusal(content, format="orlib")


@pytest.mark.parametrize(
    "content",
    [
        "oat milk,tea\njam\ntea,jam\n",
        '# baskets\n"oat milk" , tea,,\n\njam,,\ntea,,jam',
        "oat milk;tea\njam\ntea;jam;tea\n",
        "oat milk\ttea\njam\ntea\tjam\n",
        "oat milk,\ttea\njam\ntea,\tjam\n",
        '"oat milk" tea\njam\ntea  jam\n',
        "Item 1,Item 2\noat milk,tea\njam\ntea,jam\n",
        "sep=:\noat milk:tea\njam\ntea:jam\n",
    ],
)
def test_baskets(covers, content):
    assert covers(content, format="sets") == {"1": ["oat milk", "tea"], "2": ["jam"], "3": ["jam", "tea"]}


def test_a_first_set_that_may_be_a_title_is_noted(covers):
    notes = []
    assert covers("Sales\ntea,jam\n", format="sets", note=notes.append)["1"] == ["Sales"]
    assert "header=True" in notes[0]


def test_fimi(covers):
    assert covers("1 2 \n3\t1 2\n1 2 \n", format="sets") == {"1": ["1", "2"], "2": ["1", "2", "3"], "3": ["1", "2"]}


@pytest.mark.parametrize(
    ("content", "flag", "options", "expected"),
    [
        ("Sales\n1 2\n", "--header", {"header": True}, {"1": ["1", "2"]}),
        ("0,1\ntea,jam\n", "--header", {"header": True}, {"1": ["jam", "tea"]}),
        ("a,b;c\n", "--delimiter", {"delimiter": ";"}, {"1": ["a,b", "c"]}),
        ("a\n#b,c\n", "--comment", {"comment": "none"}, {"1": ["a"], "2": ["#b", "c"]}),
    ],
)
def test_a_doubt_in_sets_names_its_flag(covers, refusal, content, flag, options, expected):
    assert flag in refusal(content, format="sets")
    assert covers(content, format="sets", **options) == expected
