"""A counterexample to the printed text for each substantive erratum, beside the repair that works."""

import tracemalloc
from fractions import Fraction
from math import comb, exp, log

import pytest

from matchoid import Instance, PartitionMatroid, UniformMatroid
from matchoid.algorithms import bounds
from matchoid.algorithms.color_coding import StreamingMaxCoverage, color_count
from matchoid.algorithms.hashing import IndependentFamily, PerfectFamily
from matchoid.algorithms.oracle_coverage import empty_trees
from matchoid.algorithms.repset import Call, MultiSet, rep_set
from matchoid.claims.coverage_kernels import theorem_5_2
from matchoid.claims.guess import definition_3_3, lemma_3_4, lemma_3_5
from matchoid.claims.registry import HypothesisError
from matchoid.claims.representative_sets import definition_3_1, pairs
from matchoid.claims.setting import Setting
from matchoid.exhaustive.optima import best_weight


def printed_guess(instance, k, J, Y):
    """Algorithm 1 with no repair."""
    M = instance.matchoid
    if not Y:
        return set()
    R = {e := max(Y, key=instance.weight)}
    if J.norm < (k - 1) * M.ell:
        for i in M.memberships(e):
            R |= printed_guess(instance, k, J.plus(i, e), [a for a in Y if not M.spans(i, J[i] | {e}, a)])
    return R


def best(instance, k, R):
    return best_weight(instance.matchoid, instance.weight, k, instance.arrange(R))


def test_erratum_1_the_printed_definition_lets_the_optimum_go():
    s = Setting(Instance("ab", [UniformMatroid("ab", 2)], weights={"a": 2, "b": 1}), 2)
    assert all(s.w("a") >= s.w(b) and s.M.is_feasible(B - {b} | {"a"}) for B, b in pairs(s))
    assert (best(s.instance, 2, "a"), best(s.instance, 2, "ab")) == (2, 3)
    assert not definition_3_1(s, "a")


def test_erratum_2_an_element_in_no_matroid_stops_guess():
    instance = Instance("abc", [UniformMatroid("bc", 1)], weights={"a": 3, "b": 2, "c": 1})
    assert best(instance, 2, printed_guess(instance, 2, MultiSet(), "abc")) == 3
    assert best(instance, 2, rep_set(instance.matchoid, instance.weight, 2, "abc")) == best(instance, 2, "abc") == 5


def test_erratum_3_an_empty_set_has_no_tree():
    instance = Instance("a")
    f = instance.coverage.value_oracle()
    state = empty_trees(instance.matchoid, f, 3)
    assert (f(frozenset("a")),) not in state.nodes
    assert (state.after("a"), state.kernel) == (state, frozenset())


def test_erratum_4_the_printed_bound_allows_no_element():
    assert 4 * exp(1) * bounds.gamma(1, 1) * log(1 / 0.95) < 1
    assert theorem_5_2(Instance("a", points={"a": "p"}), 1, Fraction(95, 100)).R == {"a"}


def test_erratum_5_the_first_inequality_is_not_strict():
    gaps = {z: comb(color_count(z), z) - Fraction(color_count(z), z) ** z for z in range(1, 20)}
    assert [z for z, gap in gaps.items() if gap <= 0] == [z for z, gap in gaps.items() if gap == 0] == [1, 2, 4, 8, 16]


def test_erratum_6_a_legitimate_pair_that_is_never_reached():
    s, B = Setting(Instance("eab", [PartitionMatroid({"e": 0, "a": 0, "b": 1})]), 2), frozenset("ab")
    call = Call(MultiSet({0: frozenset("e")}), ("e", "b"))
    assert definition_3_3(s, call, B, "b")
    assert s.in_span(0, B - {"b"}, "e")
    assert len(call.J[0]) == len(B - {"b"})  # against Lemma 3.4
    assert not s.M.is_feasible("ae")
    assert call.J.plus(0, "e").norm == call.J.norm  # against Lemma 3.5
    for refused in (lambda: lemma_3_4(s, call, B, "b", 0), lambda: lemma_3_5(s, call, B, "b")):
        with pytest.raises(HypothesisError, match="erratum 6"):
            refused()


def test_erratum_8_guess_picks_an_element_when_k_is_0():
    instance = Instance("a", [UniformMatroid("a", 1)])
    assert len(printed_guess(instance, 0, MultiSet(), "a")) > bounds.gamma(1, 0)
    assert rep_set(instance.matchoid, instance.weight, 0, "a") == ()


def test_erratum_9_the_stream_stores_more_sets_than_it_returns():
    points = {"a": "p", "b": "q", "c": "r", "d": "stuv"}
    instance = Instance(
        points,
        [UniformMatroid(points, 1)],
        points=points,
        point_weights={"p": 2, "q": 3, "r": 4} | dict.fromkeys("stuv", 9),
    )
    h = {"p": 0, "q": 1, "r": 2, "s": 0, "t": 1, "u": 2, "v": 3}.get
    state, held = StreamingMaxCoverage(instance.matchoid, 3, instance.coverage.weight, h, rep_set), []
    for e in points:
        held.append(len(state.points) + 1)
        state = state.after(e, points[e])
    assert max(held) > len(state.kernel) + 1


def test_erratum_11_a_field_chosen_by_the_universe_alone_lacks_colors():
    m, z = 5, 9
    assert 2 ** m.bit_length() < color_count(z)
    assert {IndependentFamily(m, z).color(index, 0) for index in range(16)} == set(range(16))


def test_erratum_12_the_search_holds_less_than_a_list_of_its_sets():
    """Its first step has the most sets left: all 201,376, which as a list take 19 MB."""
    family = PerfectFamily(1000, 5)
    tracemalloc.start()
    try:
        next(family._polynomials(int))
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 4 * comb(family.second_stage.m, 5)
