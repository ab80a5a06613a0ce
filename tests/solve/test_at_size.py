"""The tuned code and the witness search against the literal algorithms: ℓ ≤ 5, k and z ≤ 8, hundreds of elements."""

from itertools import product

import pytest

import matchoid
from matchoid.algorithms.repset import guess_calls, rep_set
from matchoid.algorithms.streaming import streaming_rep_set
from matchoid.claims import Setting
from matchoid.judge.witness import WitnessSearch
from matchoid.solve.limit import Limit
from matchoid.solve.tuned.repset import lazy_rep_set
from tests.solve import planted
from tests.solve.test_twins import discards, evicts, same_kernel
from tests.support import crowded, sunflower

SIZES = list(product(range(1, 6), (2, 3, 5, 8)))


@pytest.mark.parametrize("opaque", [False, True])
@pytest.mark.parametrize(("ell", "k"), SIZES)
def test_rep_set_on_a_path_of_full_depth(ell, k, opaque):
    instance, T, b, _ = planted.deep_path(ell, k, seed=k, opaque=opaque)
    M, w = instance.matchoid, instance.weight
    assert {call.J.norm for call in guess_calls(M, w, k, T) if call.picked == (b,)} == {(k - 1) * ell}
    R = rep_set(M, w, k, T)
    assert lazy_rep_set(M, w, k, T) == R
    assert len(R) == (k - 1) * ell + 1


@pytest.mark.parametrize(("ell", "k"), [(1, 8), (2, 5), (2, 8), (3, 4), (3, 8), (4, 3), (5, 2), (5, 8)])
def test_the_stream_on_a_path_of_full_depth(ell, k):
    instance, T, b, _ = planted.deep_path(ell, k, seed=ell, fillers=100)
    assert evicts(instance, k, T) > 0
    assert b in streaming_rep_set(instance.matchoid, instance.weight, k, T, lazy_rep_set)


@pytest.mark.parametrize("opaque", [False, True])
@pytest.mark.parametrize(("ell", "k"), SIZES)
def test_the_witness_search_on_a_path_of_full_depth(ell, k, opaque):
    instance, T, b, partners = planted.deep_path(ell, k, seed=ell, fillers=100, opaque=opaque)
    R = rep_set(instance.matchoid, instance.weight, k, T)
    search = WitnessSearch(instance, k, Limit(), instance.matchoid)
    assert search.unrepresented(T, R) is None
    B, lost = search.unrepresented(T, [e for e in R if e != b])
    assert (lost, len(B), instance.is_feasible(B)) == (b, k, True)
    assert set(B) == {*partners, b} or ell == 1  # there the rivals serve as partners too


@pytest.mark.parametrize("k", [5, 8])
def test_a_crowded_flat(k):
    instance, T, b, _ = planted.crowded_flat(k, seed=k)
    R = same_kernel(instance, "repset", k=k)
    assert (b in R, len(R), evicts(instance, k, T) > 0) == (True, k, True)
    assert [matchoid.check(instance, kept, "repset", k=k).verdict for kept in (R, set(R) - {b})] == ["pass", "fail"]


@pytest.mark.parametrize(("ell", "k"), [(1, 8), (2, 4), (2, 5), (3, 3), (4, 2), (5, 2)])
def test_mixed_families(ell, k):
    """The witness search accepts the literal kernel. Without one element it accepts it, or has a true witness."""
    instance = crowded(ell * k, n=200, ell=ell)
    assert discards(instance, k)
    s, R = Setting(instance, k), rep_set(instance.matchoid, instance.weight, k, instance.elements)
    search = WitnessSearch(instance, k, Limit(), instance.matchoid)
    assert search.unrepresented(s.X, R) is None
    least = search.least(R)
    assert search.unrepresented(s.X, least) is None
    found = [(kept, search.unrepresented(s.X, kept)) for kept in (set(least) - {e} for e in least[-4:])]
    witnesses = [(kept, frozenset(pair[0]), pair[1]) for kept, pair in found if pair]
    assert witnesses
    assert all(s.is_solution(B) and not any(s.is_exchange(B, b, e) for e in kept) for kept, B, b in witnesses)


@pytest.mark.parametrize(("ell", "z", "size"), [(1, 8, 8), (1, 8, 5), (2, 7, 7), (3, 6, 5), (5, 5, 5), (5, 8, 6)])
def test_color_coding_with_one_large_set_of_colors(ell, z, size):
    (instance, T, b, _), coloring = planted.color_set(ell, z, size, seed=z)
    R = same_kernel(instance, "color-coding", z=z, coloring=coloring)
    assert b in R
    assert len(R) <= size + 2 < len(T)


@pytest.mark.parametrize(
    ("z", "options"), [(3, {}), (4, {"epsilon": 0.5}), (6, {"epsilon": 0.95}), (8, {"epsilon": 0.998})]
)
def test_coverage_kernels(z, options):
    instance = crowded(z, n=120, ell=1, m=16, sizes=(1, 2, 3))
    assert 1 < len(same_kernel(instance, "coverage-kernel", z=z, **options)) < 110


@pytest.mark.parametrize(("ell", "z"), [(1, 8), (2, 7), (3, 5), (5, 8)])
def test_oracle_coverage_with_a_late_petal(ell, z):
    instance, T, b, partners = planted.late_petal(ell, z, seed=z)
    R = same_kernel(instance, "oracle-coverage", z=z)
    assert {b, *partners} <= set(R)
    assert len(R) < len(T)


@pytest.mark.parametrize(("ell", "z"), [(1, 8), (2, 5), (3, 3)])
def test_oracle_coverage_on_sunflowers(ell, z):
    instance = sunflower(z, z, n=150, ell=ell)
    assert 1 < len(same_kernel(instance, "oracle-coverage", z=z)) < 150
