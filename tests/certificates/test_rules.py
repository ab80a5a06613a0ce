"""Each rule, by a proof that it accepts and by the near misses that it must not."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

from matchoid import GraphicMatroid, Instance, UniformMatroid
from matchoid.certificates import witnesses
from matchoid.certificates.optimality import optimal_value, proved_bound
from matchoid.certificates.problem import Problem, Rejected
from matchoid.certificates.proof import AtMostK, AtMostZ, Branch, Cover, Leaf, Proof, Rank, Sum
from tests.support import matching


def problem(instance, k=None, z=None, coverage=False):
    return Problem(instance.matchoid, instance.elements, instance.weight, k, instance.coverage if coverage else None, z)


TRIANGLE = problem(matching(["ab", "bc", "ca"], [4, 5, 6]))
STARS = [Rank("a", [0], {0: 1, 2: 1}), Rank("b", [0], {0: 1, 1: 1}), Rank("c", [1], {1: 1, 2: 1})]
ODD_SET = Proof(1, [*STARS, Sum([(0, 1), (1, 1), (2, 1)], 2)], [Leaf([(3, 6)])])
SETS = Instance("abc", points={"a": "pq", "b": "qr", "c": "s"}, point_weights={"p": 5, "q": 3, "r": 2, "s": 0.5})


def test_an_odd_set_closes_what_the_vertices_cannot():
    assert optimal_value(TRIANGLE, [2], ODD_SET) == 6
    assert proved_bound(TRIANGLE, Proof(1, STARS, [Leaf([(0, 5), (1, 3), (2, 7)], 2)])) == 7


@pytest.mark.parametrize(("S", "why"), [([1], "above"), ([0, 2], "not feasible"), ([2, 9], "not an element")])
def test_the_solution_is_checked_too(S, why):
    with pytest.raises(Rejected, match=why):
        optimal_value(TRIANGLE, S, ODD_SET)


def test_a_repeated_element_counts_once_and_k_binds_the_solution():
    with pytest.raises(Rejected, match="above"):
        optimal_value(TRIANGLE, [0, 0], ODD_SET)
    with pytest.raises(Rejected, match="more than k"):
        optimal_value(replace(TRIANGLE, k=0), [2], ODD_SET)


def test_branches_and_a_case_with_no_feasible_set():
    tree = [Branch(2), Branch(0), Leaf([(0, 99)]), Leaf([(2, 5)]), Leaf([(1, 5)])]
    assert proved_bound(TRIANGLE, Proof(1, STARS, tree)) == 6
    assert proved_bound(TRIANGLE, Proof(1, STARS, [*tree[:2], Leaf([]), *tree[3:]])) == 15


def test_a_tree_may_be_deeper_than_the_stack():
    n = 1500
    P = problem(Instance(range(n), weights=dict.fromkeys(range(n), -1)))
    assert proved_bound(P, Proof(1, [], [*map(Branch, range(n)), *[Leaf([])] * (n + 1)])) == 0


@pytest.mark.parametrize(("unit", "bound"), [(Fraction(1, 6), Fraction(5, 6)), (Fraction(1, 2), 1), (7, 14)])
def test_weights_are_rounded_up_to_units(unit, bound):
    instance = Instance("abc", weights={"a": Fraction(1, 2), "b": Fraction(1, 3), "c": Fraction(-1, 9)})
    assert proved_bound(problem(instance), Proof(unit, [], [Leaf([])])) == bound


def test_loops_and_a_chain_of_flats():
    edges = {"a": (1, 2), "b": (2, 1), "c": (2, 3), "d": (1, 3), "loop": (1, 1)}
    weights = {"a": 9, "b": 7, "c": 4, "d": 4, "loop": 50}
    P = problem(Instance(edges, [GraphicMatroid(edges)], weights=weights))
    assert proved_bound(P, Proof(1, [Rank(0, "ac", weights)], [Leaf([(0, 1)])])) == 13
    with pytest.raises(Rejected, match="does not span"):
        proved_bound(P, Proof(1, [Rank(0, "bc", weights)], [Leaf([(0, 1)])]))


def test_points_and_both_limits():
    rows = [Cover("p"), Cover("q"), Cover("r"), Cover("s"), AtMostK(), AtMostZ()]
    P, half = problem(SETS, 1, 3, coverage=True), Fraction(1, 2)
    assert optimal_value(P, "a", Proof(half, rows, [Leaf([(0, 10), (1, 6), (2, 4), (3, 1), (4, 16)])])) == 8
    assert optimal_value(replace(P, z=1), "a", Proof(half, rows, [Leaf([(5, 6)])])) == 5


@pytest.mark.parametrize(
    ("row", "why"),
    [
        (Rank("a", [0], {0: 1, 1: 1}), "not an element of its matroid"),
        (Rank("nowhere", [0], {0: 1}), "not an element of its matroid"),
        (Rank("a", [], {0: 1}), "does not span"),
        (Rank("a", [0], {0: 1, 2: 2}), "does not span"),
        (Rank("a", [0, 2], {0: 1, 2: 1}), "not an independent set"),
        (Rank("a", [0], {2: 1}), "not an independent set"),
        (Rank("a", [0], {0: -1}), "coefficient"),
        (Rank("a", [0], {0: 0.5}), "coefficient"),
        (Sum([(3, 1)]), "does not come before"),
        (Sum([(-1, 1)]), "does not come before"),
        (Sum([(0, -1)]), "multiplier"),
        (Sum([(0, np.int64(1))]), "multiplier"),
        (Sum([(0, 1)], 0), "divisor"),
        (Sum([(0, 1)], -1), "divisor"),
        (AtMostK(), "no such"),
        (AtMostZ(), "no such"),
        (Cover("p"), "no such"),
    ],
)
def test_a_row_that_does_not_follow(row, why):
    with pytest.raises(Rejected, match=f"row 3: .*{why}"):
        proved_bound(TRIANGLE, Proof(1, [*STARS, row], [Leaf([])]))


def test_a_rank_row_stays_within_the_elements():
    with pytest.raises(Rejected, match="row 0: it has something that is not an element"):
        proved_bound(replace(TRIANGLE, X=[0, 1]), ODD_SET)


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"unit": 0}, "unit"),
        ({"unit": -1}, "unit"),
        ({"unit": 1.0}, "unit"),
        ({"tree": []}, "ends before"),
        ({"tree": [Branch(0), Leaf([])]}, "ends before"),
        ({"tree": [Branch(0), Branch(1), Leaf([]), Leaf([])]}, "ends before"),
        ({"tree": [Leaf([]), Leaf([])]}, "goes on"),
        ({"tree": [Branch(0), Branch(0), *[Leaf([])] * 3]}, "twice"),
        ({"tree": [Branch(7), Leaf([]), Leaf([])]}, "not an element"),
        ({"tree": [Leaf([(0, -1)])]}, "multiplier"),
        ({"tree": [Leaf([], -1)]}, "divisor"),
    ],
)
def test_a_proof_that_is_not_whole(change, why):
    with pytest.raises(Rejected, match=why):
        proved_bound(TRIANGLE, replace(ODD_SET, **change))


PATH = problem(matching(["ab", "bc", "de"], [5, 4, 3]), k=2)
FREE = problem(Instance("ab", [UniformMatroid("a", 0)]))
COLORS = {"p": 0, "q": 1, "r": 1, "s": 0}.get


@pytest.mark.parametrize(
    ("confirm", "true", "false"),
    [
        (witnesses.confirm_dependent, (PATH.M, [0, 1], "b", [0, 1]), (PATH.M, [0], "b", [0, 1])),
        (witnesses.confirm_dependent, (PATH.M, [0, 1], "b", [0, 1]), (PATH.M, [0, 1], "b", [0])),
        (witnesses.confirm_dependent, (FREE.M, "ab", 0, "a"), (FREE.M, "ab", 0, "b")),
        (witnesses.confirm_better, (PATH, [0, 2], 7), (PATH, [0, 2], 8)),
        (witnesses.confirm_better, (PATH, [0, 2], 7), (PATH, [0, 1], 7)),
        (witnesses.confirm_unrepresented, (PATH, [2], [0, 1], [0, 2], 2), (PATH, [2], [0, 1], [2], 2)),
        (witnesses.confirm_unrepresented, (PATH, [1], [2], [1], 1), (PATH, [1], [1], [1], 1)),
        (witnesses.confirm_unrepresented, (PATH, [1], [2], [1], 1), (PATH, [0], [2], [1], 1)),
        (witnesses.confirm_unrepresented, (PATH, [1], [2], [1], 1), (PATH, [1], [2], [0, 1], 1)),
        (witnesses.confirm_unrepresented, (PATH, [1], [2], [1], 1), (PATH, [1], [], [0], 1)),
        *(
            (witnesses.confirm_well_colored, (SETS.coverage, 2, COLORS, "ab", "pq"), (SETS.coverage, 2, COLORS, O, Z))
            for O, Z in [("ab", "pr"), ("b", "qr"), ("ab", "p"), ("b", "pq")]
        ),
    ],
)
def test_a_witness_and_a_near_miss(confirm, true, false):
    confirm(*true)
    with pytest.raises(Rejected):
        confirm(*false)
