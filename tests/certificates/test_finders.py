"""Each finder against enumeration. Asking for a certificate runs one, however small the instance."""

from fractions import Fraction
from random import Random

import pytest

import matchoid
from matchoid import Instance, UniformMatroid
from matchoid.exhaustive.optima import best_coverage, best_weight
from matchoid.solve import optima
from matchoid.solve.limit import Limit
from matchoid.solve.search.coverage import best_cover
from matchoid.solve.search.weight import heaviest_set
from tests.support import crowded, matching, random_matroid

WEIGHTS = [
    lambda random: 1,
    lambda random: random.randint(-1, 3),
    lambda random: random.randint(50, 99),
    lambda random: random.random(),
    lambda random: Fraction(random.randint(0, 9), random.randint(1, 9)),
    lambda random: 10**400 + random.randint(0, 9),
    lambda random: random.randint(1, 3) * 10 ** random.choice([0, 20, 40]),
]


class Hidden:
    """A matroid that is known only by its oracle."""

    def __init__(self, matroid):
        self.groundset, self.is_independent = matroid.groundset, matroid.is_independent


def drawn(seed, n=10):
    """A graph, a b-matching, a set packing, two matroids or a mixture; half of them behind oracles."""
    random, X = Random(seed), range(n)
    weight, kind = WEIGHTS[seed % len(WEIGHTS)], seed % 5
    if kind < 3:
        ends = [random.sample(range(n * 2 // 3), random.choice([[2] * 8 + [1, 0], [2], [2, 3]][kind])) for _ in X]
        stars = matching(ends).matroids.values()
        matroids = [UniformMatroid(star.groundset(), random.randint(1, 2) if kind == 1 else 1) for star in stars]
    elif kind == 3:
        matroids = [random_matroid(random, X) for _ in range(2)]
    else:
        matroids = crowded(seed, n, ell=random.randint(1, 3)).matroids.values()
    points = {e: random.sample(range(n), random.randint(0, 4)) for e in X}
    return Instance(
        X,
        map(Hidden, matroids) if random.random() < 0.5 else matroids,
        weights={e: weight(random) for e in X},
        points=points,
        point_weights={p: abs(weight(random)) for own in points.values() for p in own},
    ), random.choice([None, None, 0, 1, 2, 3, 4])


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
