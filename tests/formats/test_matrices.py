"""Matrix Market, plain tables of weights, and edge lists with two sides."""

import numpy as np
import pandas as pd
import pytest
from scipy.io import mmwrite
from scipy.optimize import linear_sum_assignment
from scipy.sparse import coo_array

from matchoid import load, max_weight

BANNER = "%%MatrixMarket matrix "
TABLE = np.random.default_rng(0).integers(1, 99, (4, 4))


def best(path, *format, **options):
    return max_weight(load(path, *format, note=lambda _: None, **options), 4).value


def assignment(table):
    return table[linear_sum_assignment(table, maximize=True)].sum()


@pytest.mark.parametrize("form", [np.array, coo_array])
@pytest.mark.parametrize("table", [TABLE, TABLE[:3], TABLE[:, :2] / 4, TABLE + TABLE.T, TABLE - TABLE.T])
def test_each_entry_that_scipy_writes_is_in_its_place(tmp_path, form, table):
    mmwrite(path := tmp_path / "a.mtx", form(table))
    instance = load(path, bipartite=True)
    found = {e: w for e in instance.elements if (w := instance.weight(e))}
    assert found == {f"{i + 1}--{j + 1}": w for (i, j), w in np.ndenumerate(table) if w}
    assert max_weight(instance, 4).value == assignment(table.clip(0))


@pytest.mark.parametrize(
    ("content", "options", "edges", "independent"),
    [
        ("coordinate pattern symmetric\n% path\n4 4 2\n2 1\n3 2\n", {}, 1, 3),
        ("array real symmetric\n3 3\n0\n1.0D+01\n0\n0\n4\n0\n", {}, 10, 2),
        ("coordinate real general\n2 2 2\n1 2 5\n2 1 4\n", {"bipartite": False}, 5, 1),
        ("coordinate real general\n2 2 2\n1 2 5\n2 1 4\n", {"bipartite": True}, 9, 2),
        ("coordinate integer general\n2 3 2\n1 1 5\n2 2 4\n", {}, 9, 3),
    ],
)
def test_a_matrix_as_either_problem(write, content, options, edges, independent):
    path = write(BANNER + content, "any.csv")
    assert (best(path, **options), best(path, independent_set=True, **options)) == (edges, independent)


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        ("coordinate real general\n2 2 1\n1 2 5\n", {}, "give --bipartite or --no-bipartite"),
        ("coordinate real general\n2 3 1\n1 2 5\n", {"bipartite": False}, "only a square matrix"),
        ("coordinate real general\n2 3 1\n1 2 5\n", {"format": "edges"}, "give --format mtx"),
        ("coordinate real skew-symmetric\n2 2 1\n2 1 5\n", {}, "give --bipartite for"),
        ("coordinate complex general\n2 3 1\n1 2 5 1\n", {}, "a complex number"),
        ("coordinate real symmetric\n2 3 0\n", {}, "is square"),
        ("coordinate real general\n2 3 2\n1 2 5\n", {}, "cut short"),
        ("coordinate real general\n2 3 1\n1 2 5\n1 1 1\n", {}, "line 4: the file goes on"),
        ("coordinate real general\n2 3 1\n3 2 5\n", {}, "line 3: row 3 is outside 1..2"),
        ("coordinate pattern general\n2 3 1\n1 2 5\n", {}, "line 3: expected 'ROW COLUMN'"),
        ("coordinate pattern symmetric\n999999999 999999999 0\n", {"independent_set": True}, "beyond the limit"),
        ("array real general\n99999 999999\n1\n", {}, "cut short"),
    ],
)
def test_matrix_market_refusals(refusal, content, options, words):
    assert words in refusal(BANNER + content, **options)


NAMED = pd.DataFrame(TABLE, index=["ann", "bob", "cy", "di"], columns=["cook", "wash", "iron", "mend"])


@pytest.mark.parametrize(
    ("content", "first", "options"),
    [
        (NAMED.to_csv(), "ann--cook", {}),
        (NAMED.to_csv(sep="\t", index_label="worker"), "ann--cook", {}),
        (NAMED.to_csv(index=False), "1--cook", {}),
        (NAMED.to_csv(header=False, sep=";"), "ann--1", {}),
        (NAMED.to_csv(header=False, index=False, sep=" "), "1--1", {}),
        ("Costs\n" + NAMED.to_string(), "ann--cook", {}),
        (pd.DataFrame(TABLE).to_csv(), "0--0", {}),
        (pd.DataFrame(TABLE).add_prefix("t").to_csv(index_label="worker"), "0--t0", {}),
        (pd.DataFrame(TABLE).to_csv(index_label="worker"), "0--0", {"header": True}),
        (pd.DataFrame(TABLE).to_csv(index=False), "1--0", {"header": True}),
    ],
)
def test_a_table_with_or_without_labels(write, refusal, content, first, options):
    instance = load(write(content), "matrix", note=lambda _: None, **options)
    assert (instance.elements[0], list(map(instance.weight, instance.elements))) == (first, list(TABLE.flat))
    assert max_weight(instance, 4).value == assignment(TABLE)
    assert not options or "--header or --no-header" in refusal(content, format="matrix")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("country,2019,2020\nPeru,5,6\n", "line 1 is read as weights; if it holds labels, give --header"),
        (",1,2\n1,,3\n2,3,\n", "line 1 is read as labels"),
        ("w,t1,t2\n1,5,6\n2,7,8\n", "the column 'w' is read as weights"),
        (",a,Total\nx,5,5\n", "if it holds their sums"),
    ],
)
def test_numbers_that_may_be_something_else_are_noted(notes, content, words):
    assert words in notes(content, format="matrix")


def test_an_empty_cell_is_no_edge(weights):
    assert weights("1,,\n,2,3\n", format="matrix") == {"1--1": 1, "2--2": 2, "2--3": 3}


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("1,2,3\n4,5\n", "line 2: 2 cells, but the table has 3 columns"),
        ("1,2\n4x,5\n", "line 2: the weight must be a finite number"),
        ("5,inf\n1,2\n", "line 1: the weight must be a finite number"),
        (",a,a\nx,1,2\n", "two columns have the label 'a'"),
        (',a,b\n"x\ny",1,2\n', "runs over a line break"),
        (",a\nx,1,2\n", "1 label for 2 columns"),
        ("who,cook,wash\n1,5,6\n2,7,8\n", "may hold labels or weights"),
        (",5\n6,\n", "--header or --no-header"),
    ],
)
def test_table_refusals(refusal, content, words):
    assert words in refusal(content, format="matrix")


def test_a_table_that_is_taken_for_edges_is_pointed_to_its_format(refusal):
    assert "--format matrix" in refusal(NAMED.to_csv())
    assert "--format matrix" in refusal(NAMED.to_csv(header=False, index=False))
    assert "--format matrix" not in refusal("x,a,b,1\nx,b,c,2\n")


@pytest.mark.parametrize("header", ["worker,task,weight", "user_id,item_id,score", "source,target,weight", "# none"])
def test_two_sides(write, notes, header):
    path = write(content := f"{header}\n1,2,6\n2,1,5\n3,3,4\n")
    assert (best(path), best(path, bipartite=False), best(path, bipartite=True)) == (6, 6, 15)
    assert ("--bipartite" in notes(content)) == (header[0] in "wu")
    assert "--bipartite" not in notes(content, bipartite=False)


def test_two_sides_in_python_are_a_warning_unless_notes_are_taken(write):
    with pytest.warns(UserWarning, match="bipartite=True"):
        load(write("worker,task,weight\n1,2,6\n2,3,5\n"))
    assert load(write("worker,task,weight\n1,a,6\n2,b,5\n")).ell == 2
    assert best(write("% bip\n1 2\n2 1\n"), bipartite=False) == 1
