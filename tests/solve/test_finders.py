"""Each finder against enumeration. The direct search, which would settle such small instances, is turned off."""

import pytest

import matchoid
from matchoid.exhaustive.optima import best_coverage, best_weight
from matchoid.solve import optima
from matchoid.solve.limit import Limit
from matchoid.solve.search.coverage import best_cover
from matchoid.solve.search.weight import heaviest_set
from tests.certificates.drawn import drawn


@pytest.fixture(autouse=True)
def _no_direct_search(monkeypatch):
    monkeypatch.setattr(optima.Optimizer, "_search_directly", lambda *_: False)


@pytest.mark.parametrize("first", range(0, 280, 70))
def test_max_weight(first, tmp_path):
    for seed in range(first, first + 70):
        instance, k = drawn(seed)
        best = matchoid.max_weight(instance, k, certificate=tmp_path / "proof")
        assert best.value == best_weight(instance.matchoid, instance.weight, 10 if k is None else k, instance.elements)
        assert matchoid.verify(instance, tmp_path / "proof", "max-weight", k=k), seed


@pytest.mark.parametrize("first", range(0, 140, 70))
def test_max_coverage(first, tmp_path):
    for seed in range(first, first + 70):
        (instance, k), z = drawn(seed, 9), [None, 9, 4][seed % 3]
        best = matchoid.max_coverage(instance, z, k, certificate=tmp_path / "proof")
        assert best.value == best_coverage(instance.matchoid, instance.coverage, z or 9, instance.elements, k)
        assert matchoid.verify(instance, tmp_path / "proof", "max-coverage", k=k, z=z), seed


def test_ties_are_broken_as_the_direct_search_breaks_them():
    for seed in range(210):
        instance, k = drawn(seed, 16)
        M, X = instance.matchoid, instance.elements
        direct = heaviest_set(M, instance.weight, 16 if k is None else k, X, Limit())
        assert matchoid.max_weight(instance, k).elements == instance.arrange(direct), seed
        if seed % 2:
            direct = best_cover(M, instance.coverage, 9, k, X, Limit())
            assert matchoid.max_coverage(instance, 9, k).elements == instance.arrange(direct), seed
