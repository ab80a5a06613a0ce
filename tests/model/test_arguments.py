"""What a Python user passes is taken as it is meant, refused, or warned of."""

import pickle
from collections import Counter, defaultdict
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from matchoid import (
    ExplicitMatroid,
    GraphicMatroid,
    InputError,
    Instance,
    LaminarMatroid,
    LinearMatroid,
    PartitionMatroid,
    TransversalMatroid,
    UniformMatroid,
    check_axioms,
    from_networkx,
    max_coverage,
    max_weight,
)

PATH = nx.Graph([(1, 2, {"km": 1}), (2, 3, {"km": 9}), (3, 4, {"km": 1})])
HUGE = np.int64(2**62)


class Oracle:
    def __init__(self, answer):
        self.is_independent = answer

    def groundset(self):
        return iter("abc")


def best(*matroids, **given):
    return max_weight(Instance("abc", matroids, **given), 3).value


def cover(**given):
    return max_coverage(Instance("ab", **given), 9, k=1).value


def series(*values):
    return pd.Series(values, index=list("abc")[: len(values)])


@pytest.mark.parametrize(
    ("call", "value"),
    [
        (lambda: best(weights=series(5, 7, -1)), 12),
        (lambda: best(weights=series(0.5, 0.1)), Fraction(16, 10)),
        (lambda: best(weights=ord), 294),
        (lambda: best(weights=defaultdict(lambda: 1, a=4)), 6),
        (lambda: best(weights=dict.fromkeys("abc", Fraction(HUGE, np.int64(3)))), 2**62),
        (lambda: best(weights=dict.fromkeys("abc", HUGE)), 3 * 2**62),
        (lambda: cover(points=series({1}, [2, 3]), point_weights=pd.Series({1: 7})), 7),
        (lambda: cover(points=lambda e: [e, e * 2], point_weights=len), 3),
        (lambda: cover(points=defaultdict(list, a=["law"]), point_weights={"law": 2, "Law": 3}), 2),
        (lambda: best(UniformMatroid(pd.Series(list("abc")), np.int8(2))), 2),
        (lambda: best(PartitionMatroid(series(0, 0, 0), pd.Series({0: 2}))), 2),
        (lambda: best(LaminarMatroid(series(["eu"], ["eu"], []), pd.Series({"eu": 1}))), 2),
        (lambda: best(GraphicMatroid(series(iter((1, 2)), [2, 3], np.array([3, 1])))), 2),
        (lambda: best(TransversalMatroid(series({"am"}, ["am"], ()))), 1),
        (lambda: best(LinearMatroid(series(*np.array([[1, 1, 0], [0, 1, 1], [1, 0, 1]])), np.int64(2))), 2),
        (lambda: best(Oracle(lambda s: np.int64(len(s)) <= 2)), 2),
        (lambda: best(Oracle(lambda s: np.int64(len(s)) == 1)), 1),
        (lambda: best(Oracle(lambda s: int(min(s) == max(s)))), 1),
        (lambda: best(Oracle(lambda s: int(len(s) <= 2))), 2),
        (lambda: max_weight(from_networkx(PATH, lambda u, v, d: d["km"] + u), 2).value, 11),
        (lambda: max_weight(from_networkx(PATH, lambda u, v, d: None if u == 2 else d["km"]), 2).value, 2),
        (lambda: max_weight(from_networkx(PATH, None), 2).value, 2),
        (lambda: max_weight(from_networkx(PATH, lambda v, d: v if v < 4 else None, independent_set=True), 2).value, 4),
        (lambda: max_weight(from_networkx(nx.Graph([(np.int64(1), (0, 1))])), 2).value, 1),
    ],
)
@pytest.mark.filterwarnings("error")
def test_taken_as_meant(call, value):
    assert call() == value


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: from_networkx(PATH, "KM"), "pass weight='km'"),
        (lambda: from_networkx(PATH, lambda d: 1), "must take (u, v, attributes)"),
        (lambda: from_networkx(PATH, lambda u, v, d: None), "is a `return` missing?"),
        (lambda: from_networkx(PATH, {(1, 2): 3}), "the name of an attribute"),
        (lambda: from_networkx(PATH, True), "the name of an attribute"),
        (lambda: from_networkx(PATH, independent_set="no"), "True or False"),
        (lambda: from_networkx([(1, 2)]), "networkx.Graph(edges)"),
        (lambda: cover(points={"a": ["law"]}, point_weights={"law ": 9}), "differ only in padding"),
        (lambda: cover(points={"a": [2.0]}, point_weights={"2": 9}), "one is text"),
        (lambda: cover(points={"a": "law", "b": ["tax"]}), "such as ['law']"),
        (lambda: cover(points={"a": "law"}, point_weights={"law": 2}), "such as ['law']"),
        (lambda: cover(points={"a": 7}), "the points of element 'a' must be a list"),
        (lambda: cover(points={"a": [["p"]]}), "must be hashable"),
        (lambda: cover(points={"a": [pd.NA]}), "a missing value"),
        (lambda: cover(points=[{1}, {2}]), "{element: [points]}"),
        (lambda: best(weights=[5, 7, 1]), "{element: 2.5}"),
        (lambda: best(weights=np.array([5, 7, 1])), "{element: 2.5}"),
        (lambda: best(weights=pd.Series([1, 2], index=["a", "a"])), "names 'a' twice"),
        (lambda: best(weights=pd.DataFrame({"a": [1, 2]})), "not an object of type Series"),
        (lambda: best(weights=lambda u, v, d: 1), "must take one argument"),
        (lambda: best(weights={"A": 1}), "letter case"),
        (lambda: Instance(3), "`elements` must be a list"),
        (lambda: Instance([[1, 2]]), "must be hashable"),
        (lambda: Instance([float("nan")]), "a missing value"),
        (lambda: Instance("ab", UniformMatroid("ab", 1)), "pass [matroid]"),
        (lambda: Instance(["ab"]).is_feasible("ab"), "not ['ab']"),
        (lambda: Instance("a", point_weights={"p": -(10**5000)}), "it is about -1.00e+5000"),
        (lambda: best(lambda s: True), "has no method groundset"),
        (lambda: best(Oracle), "is the class Oracle"),
        (lambda: best(Oracle(lambda s: None)), "is a `return` missing?"),
        (lambda: best(Oracle(lambda s: min(len(s), 1))), "if that is a rank"),
        (lambda: best(Oracle(lambda s: np.int64(len(s)))), "if that is a rank"),
        (lambda: best(Oracle(lambda s: np.array([True, True]))), "must return True or False"),
        (lambda: UniformMatroid(3, 1), "`elements` must be a list"),
        (lambda: UniformMatroid("a", -(10**5000)), "0 or more"),
        (lambda: PartitionMatroid({"a": "oslo"}, {"Oslo": 3}), "letter case"),
        (lambda: PartitionMatroid({"a": "oslo"}, 0), "`capacity` is one for all blocks"),
        (lambda: PartitionMatroid([["a"], ["b"]]), "{element: block}"),
        (lambda: PartitionMatroid(series(np.nan, 1)), "a missing value"),
        (lambda: LaminarMatroid({"a": "eu"}, {"eu": 1}), "such as ['eu']"),
        (lambda: LaminarMatroid({"a": {"eu", "fr"}}, {"eu": 1, "fr": 1}), "its order matters"),
        (lambda: GraphicMatroid([(0, 1)]), "{element: (u, v)}"),
        (lambda: GraphicMatroid({"a": (0, np.nan)}), "a missing value"),
        (lambda: LinearMatroid(np.eye(2)), "{element: [1, 0, 2]}"),
        (lambda: LinearMatroid({"a": {3: 1}}), "not a mapping"),
        (lambda: LinearMatroid({"a": {0, 1}}), "its order matters"),
        (lambda: LinearMatroid({"a": [1]}, 2.0), "as an integer"),
        (lambda: ExplicitMatroid([1, 2], [1, 2]), "a basis must be a list"),
        (lambda: check_axioms(Instance("a")), "has no method groundset"),
        (lambda: check_axioms(GraphicMatroid({}), "a"), "outside the matroid's ground set"),
    ],
)
def test_refused(call, words):
    with pytest.raises(InputError) as caught:
        call()
    assert words in str(caught.value)
    assert "\n" not in str(caught.value)


@pytest.mark.parametrize(
    ("call", "words", "value"),
    [
        (lambda: best(TransversalMatroid(dict.fromkeys("abc", "am"))), "letter by letter", 2),
        (lambda: cover(points={"a": "law"}), "letter by letter", 3),
        (lambda: best(ExplicitMatroid("abc", "ab")), "letter by letter", 1),
        (lambda: cover(points={"a": ["law"]}, point_weights={"lwa": 9}), "misspelt", 1),
        (lambda: best(PartitionMatroid(dict.fromkeys("abc", "oslo"), {"olso": 3})), "misspelt", 1),
        (lambda: best(weights=Counter("aa")), "gets 1 and not 0", 4),
        (lambda: best(Oracle(lambda s: len(s) < 2 or None)), "None, which is taken as False", 1),
        (lambda: best(Oracle(lambda s: not s or len(s))), "2, which is taken as True", 3),
        (lambda: max_weight(from_networkx(PATH, "miles"), 2).value, "pass weight='km' or weight=None", 2),
        (lambda: max_weight(from_networkx(PATH), 2).value, "pass weight='km' or weight=None", 2),
    ],
)
def test_what_may_be_meant_keeps_its_result_and_is_warned_of_once(call, words, value):
    with pytest.warns(UserWarning, match=words) as caught:
        assert call() == value
    assert [warning.filename for warning in caught] == [__file__]


def test_a_family_cannot_be_changed_but_a_subclass_has_its_own_attributes():
    class Mine(UniformMatroid):
        pass

    with pytest.raises(AttributeError, match="make a new one"):
        UniformMatroid("abc", 1).rank = 2
    (mine := Mine("abc", 1)).rank = 2
    assert best(mine) == 1


def test_an_instance_keeps_the_users_own_matroid_and_can_be_pickled():
    instance = Instance("abc", [mine := Oracle(frozenset("ab").issuperset)], weights=lambda e: 2)
    assert instance.matroids[0] is mine
    assert max_weight(pickle.loads(pickle.dumps(instance)), 3).value == 4


@pytest.mark.parametrize("graph", [PATH.to_directed(), nx.MultiDiGraph(PATH)])
def test_directions_do_not_raise_ell(graph):
    assert from_networkx(graph, independent_set=True).ell == 2
