"""Each step of the checker gives exactly the number that spec/certificate.md says, neither more nor less."""

from dataclasses import FrozenInstanceError
from fractions import Fraction
from itertools import product
from random import Random

import pytest

from matchoid import Instance, UniformMatroid
from matchoid.certificates import witnesses
from matchoid.certificates.optimality import Row, combination, in_units, leaf_bound, optimal_value, rank_row, rounded
from matchoid.certificates.problem import Problem, Rejected
from matchoid.certificates.proof import AtMostK, AtMostZ, Branch, Cover, Leaf, Proof, Rank, Sum

SETS = Instance("ab", [UniformMatroid("ab", 2)], points={"a": [0, 1], "b": [2]}, point_weights={0: Fraction(7, 2)})
WEIGHT = Problem(SETS.matchoid, SETS.elements, {"a": Fraction(7, 2), "b": -3}.get)
COVERAGE = Problem(SETS.matchoid, SETS.elements, SETS.weight, coverage=SETS.coverage)


def test_the_task_of_a_problem():
    assert (WEIGHT.task, COVERAGE.task) == ("max-weight", "max-coverage")


def test_a_combination():
    rows = [Row({"a": 3, "b": -1}, {0: 7}, 4), Row({"a": 6}, {0: 3, 1: -2}, 9)]
    assert combination(rows, [(0, 3), (1, 5)]) == ({"a": 39, "b": -3}, {0: 36, 1: -10}, 57)
    for j in (2, 3):
        with pytest.raises(Rejected):
            combination(rows, [(j, 1)])


def test_rounding_goes_down_on_both_sides():
    row = Row({"a": 23, "b": -7, "c": 2}, {0: 17, 1: -1}, 44)
    assert rounded(row, 5) == ({"a": 4, "b": -2}, {0: 3, 1: -1}, 8)
    assert rounded(row, 1) == row


@pytest.mark.parametrize("d", [0, -1, 0.5])
def test_a_divisor_is_a_positive_integer(d):
    row = Row({}, {}, 1)
    for step in (lambda: rounded(row, d), lambda: leaf_bound(row, row, d, {})):
        with pytest.raises(Rejected):
            step()


def test_weights_go_up_to_whole_units():
    assert in_units(WEIGHT, Fraction(3, 4)) == ({"a": 5, "b": -4}, {}, 0)
    assert in_units(COVERAGE, Fraction(3, 4)) == ({"a": 0, "b": 0}, {0: 5, 1: 2, 2: 2}, 0)


@pytest.mark.parametrize("seed", range(40))
def test_a_leaf_is_the_most_over_the_unit_cube(seed):
    random = Random(seed)

    def draw(keys):
        return {key: random.randint(-3, 6) for key in keys}

    objective, row, d = Row(draw("abc"), draw([0, 1]), 0), Row(draw("ab"), draw([0]), seed), random.randint(1, 3)
    fixed = {"a": seed % 3 == 0} if seed % 4 else {}
    w, a = objective.x | objective.y, row.x | row.y
    corners = (dict(zip(w, ones, strict=True)) | fixed for ones in product((0, 1), repeat=len(w)))
    most = max(sum((d * w[v] - a.get(v, 0)) * corner[v] for v in w) for corner in corners)
    assert leaf_bound(objective, row, d, fixed) == (row.bound + most) // d


def test_a_basis_may_be_all_of_a_row():
    assert rank_row(SETS.matchoid, Rank(0, ["a", "b"], {"a": 2, "b": 3})).bound == 5


def test_a_value_above_the_bound_is_left_to_the_caller():
    """Only an oracle that is no matroid can do that: this one spans b and c by a, and yet takes both."""

    class Knapsack:
        def groundset(self):
            return ["a", "b", "c"]

        def is_independent(self, subset):
            return "a" not in subset or len(subset) == 1

    bag = Instance("abc", [Knapsack()])
    proof = Proof(1, [Rank(0, ["a"], dict.fromkeys("abc", 1))], [Leaf([(0, 1)])])
    assert optimal_value(Problem(bag.matchoid, bag.elements, bag.weight), ["b", "c"], proof) == 2


def test_what_is_checked_cannot_change():
    assert (Sum([]).divisor, Leaf([]).divisor) == (1, 1)
    for part in (
        WEIGHT,
        Rank(0, [], {}),
        Cover(0),
        AtMostK(),
        AtMostZ(),
        Sum([]),
        Branch(0),
        Leaf([]),
        Proof(1, [], []),
    ):
        with pytest.raises(FrozenInstanceError):
            part.anything = 1


def test_a_witness_must_be_better_and_have_the_right_points():
    with pytest.raises(Rejected):
        witnesses.confirm_better(WEIGHT, ["a"], 4)
    flat = Instance("ab", points={"a": [0, 1], "b": [2]}, point_weights=dict.fromkeys(range(3), 0)).coverage
    witnesses.confirm_well_colored(flat, 1, int, ["a"], [1])
    for Z in ([], [0, 1], [2]):
        with pytest.raises(Rejected, match="wrong points"):
            witnesses.confirm_well_colored(flat, 1, int, ["a"], Z)
