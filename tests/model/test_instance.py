from decimal import Decimal
from fractions import Fraction

import pytest

import matchoid
from matchoid import InputError, Instance, UniformMatroid
from matchoid.model.counters import Queries


def test_a_users_own_oracle_over_any_hashable_values():
    elements = [None, (1, 2), frozenset("x"), 0]

    class AtMostTwo:
        def groundset(self):
            return elements

        def is_independent(self, subset):
            return len(subset) <= 2

    instance = Instance(elements, [AtMostTwo()], weights={None: 5, 0: 4})
    assert matchoid.max_weight(instance, 3).elements == (None, 0)
    assert matchoid.kernel(instance, "repset", k=2).elements == (None, 0)
    assert matchoid.check(instance, [None, 0], "repset", k=2)
    assert matchoid.check(instance, [0], "repset", k=2).witness["b"] is None


def test_ell_is_the_largest_membership_and_at_least_one():
    assert Instance("").ell == Instance("ab", [UniformMatroid("", 1)]).ell == 1
    assert Instance("ab", [UniformMatroid("ab", 1), UniformMatroid("a", 1), UniformMatroid("b", 1)]).ell == 2


def test_weights_are_exact():
    instance = Instance("abc", weights={"a": 0.1, "b": Decimal("0.2"), "c": Fraction(7, 10)})
    assert matchoid.max_weight(instance, 2).value == Fraction(9, 10)
    assert repr(matchoid.max_weight(instance, 3).value) == "1"


def test_counters_count_what_reaches_an_oracle():
    instance, queries = Instance("abc", [UniformMatroid("ab", 1)], points={"a": "pq", "b": "q"}), Queries()
    M, f = queries.count_independence(instance.matchoid), queries.count_value(instance.coverage.value_oracle())
    assert (M.is_feasible("ac"), M.is_feasible("ab"), M.is_feasible("c"), f(frozenset("abc"))) == (True, False, True, 2)
    assert queries == Queries(independence=2, value=1)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Instance("aba"), "'a' is repeated"),
        (lambda: Instance("a", [UniformMatroid("ab", 1)]), "matroid 0 names 'b'"),
        (lambda: Instance("a", weights={"b": 1}), "`weights` names 'b'"),
        (lambda: Instance("a", points={"b": "p"}), "`points` names 'b'"),
        (lambda: Instance("a", weights={"a": float("nan")}), "must be finite"),
        (lambda: Instance("a", weights={"a": Decimal("inf")}), "must be finite"),
        (lambda: Instance("a", weights={"a": "5"}), "must be a number"),
        (lambda: Instance("a", point_weights={"p": -1}), "may not be negative"),
        (lambda: Instance("a").is_feasible("b"), "not an element"),
    ],
)
def test_bad_instances_are_refused(make, cause):
    with pytest.raises(InputError, match=cause):
        make()
