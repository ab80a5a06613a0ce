"""What the guarantees leave free and callers still rely on: stored indices, reported work, and odd arguments."""

from dataclasses import FrozenInstanceError, fields, replace
from fractions import Fraction
from hashlib import shake_256
from itertools import count, product
from math import comb

import pytest

from matchoid import Instance, UniformMatroid
from matchoid.algorithms.binary_field import modulus
from matchoid.algorithms.color_coding import StreamingMaxCoverage, color_count
from matchoid.algorithms.coverage_kernel import HashColoring, deterministic_colorings, randomized_colorings
from matchoid.algorithms.hashing import IndependentFamily, PerfectFamily
from matchoid.algorithms.low_space import Step, low_space_rep_set, steps
from matchoid.algorithms.oracle_coverage import are_disjoint_outside, cover_the_same_in, marginal, streaming_coverage
from matchoid.algorithms.reductions import from_independent_set
from matchoid.algorithms.repset import Call, MultiSet, rep_set
from matchoid.model.coverage import Coverage

FAMILIES = [IndependentFamily(4, 2), PerfectFamily(4, 2)]


@pytest.mark.parametrize(
    "value",
    [*FAMILIES, HashColoring(FAMILIES[0], 0, int), MultiSet(), Call(MultiSet(), ()), from_independent_set("", [])],
)
def test_values_are_immutable(value):
    with pytest.raises(FrozenInstanceError):
        setattr(value, fields(value)[0].name, None)


def test_a_call_is_its_input():
    call = Call(MultiSet().plus(0, "a"), ("b",))
    other = replace(call, parent=call, i=0, picked=("b",))
    assert call == other
    assert "parent" not in repr(other)
    assert call.J.plus(0, "a") == call.J


@pytest.mark.parametrize(("form", "k"), list(product([rep_set, low_space_rep_set], [-1, 0])))
def test_no_room_keeps_nothing(form, k):
    instance = Instance("ab")
    assert form(instance.matchoid, instance.weight, k, "ab") == ()


def run(z, *sets):
    instance = Instance(sets, [UniformMatroid(sets, 1)], points={word: word for word in sets})
    return streaming_coverage(instance.matchoid, instance.coverage.value_oracle(), z, sets)


def test_the_trees():
    state = run(3, "", "a", "b", "c")
    assert list(state.nodes) == [(1,), (2,)]
    assert [R_j.R for R_j in state.nodes[1,].sets.values()] == [{"a": 0}, {"b": -1}, {"c": -2}]
    assert len(run(3).nodes) == 2
    assert run(2, "a", "bcd").kernel == {"bcd"}


def test_the_tests_of_points_take_an_element_twice():
    f = Coverage({"a": "pq", "x": "qr"}, {}).value_oracle()
    assert marginal(f, "a", {"a"}) == 0
    assert are_disjoint_outside(f, "a", "x", ("x",))


def test_no_state_can_change():
    state = run(3, "a")
    colors = StreamingMaxCoverage(state.M, 1, len, len, rep_set)
    for value in (state, state.nodes[1,], state.empty_sets[1], colors.after("a", ()), *steps((Step((), "a", 0),))):
        with pytest.raises(FrozenInstanceError):
            value.anything = 0


def test_the_same_points():
    for a, b in product(["", "p", "q", "pq"], repeat=2):
        assert cover_the_same_in(Coverage({0: a, 1: b, 2: "pq"}, {}).value_oracle(), 0, 1, 2) == (a == b)


def test_colorings_for_no_points_are_those_for_one():
    assert randomized_colorings(4, int, 0, Fraction(1, 2), 0)[0].family == IndependentFamily(4, 1)
    assert deterministic_colorings(4, int, 0) == deterministic_colorings(4, int, 1)


def test_the_fields_are_the_smallest():
    assert [IndependentFamily(m, 1).t for m in range(6)] == [1, 1, 1, 2, 2, 3]
    for m, z in product((2, 4, 5, 16, 17, 64, 300, 2**20), (1, 2, 3, 4, 5, 9)):
        sizes = ((t, comb(z, 2) * (next(d for d in count(1) if 2 ** (t * d) >= m) - 1) + 1) for t in count(1))
        expected = next((t, places) for t, places in sizes if 2**t >= max(places, color_count(z)))
        assert (PerfectFamily(m, z).t, PerfectFamily(m, z).places) == expected


def test_a_modulus_is_found_once():
    assert modulus(9) is modulus(9) == 0b1000000011


@pytest.mark.parametrize(("z", "size"), [(1, 2), (7, 8)])
def test_a_sample_is_the_low_bits_of_shake(z, size):
    digest = shake_256(b"a 0").digest(size)
    assert IndependentFamily(256, z).draw(10, 0).to_bytes(z) == digest[1:]


@pytest.mark.parametrize(
    ("m", "z", "polynomials"), [(1, 1, [0]), (3, 3, [4]), (5, 2, [4, 8]), (7, 1, [1]), (300, 2, [49, 34, 8])]
)
def test_a_stored_perfect_family_keeps_its_meaning(m, z, polynomials):
    family = PerfectFamily(m, z)
    assert [divmod(j, 2**family.t) for j in family.indices()] == list(product(polynomials, range(family.places)))


def test_the_scan_reports_its_work():
    """Each census visits all the sets: 28 pairs of 8 points, or the 6,435 sets of 7 among 15."""
    spent = []
    PerfectFamily(300, 2).indices(spent.append)
    assert spent == [28]
    spent.clear()
    PerfectFamily(15, 7).indices(spent.append)
    assert spent == [6435] * 6


def test_an_odd_draw_is_the_stride_of_the_scan():
    family = PerfectFamily(9, 5)
    assert family.second_stage.draw(0, 0) == 45101
    assert next(family._polynomials(int)) in {45101 * tries % 2**20 for tries in range(1, 50)}
