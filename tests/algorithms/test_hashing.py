from collections import Counter
from fractions import Fraction
from itertools import combinations, product
from math import exp, log2
from random import Random

import pytest

from matchoid.algorithms.binary_field import multiply
from matchoid.algorithms.bounds import perfect_colorings, random_colorings
from matchoid.algorithms.color_coding import color_count
from matchoid.algorithms.hashing import IndependentFamily, PerfectFamily, well_colored_probability
from matchoid.algorithms.set_census import census


@pytest.mark.parametrize("t", range(1, 6))
def test_the_field_axioms(t):
    F = range(2**t)
    times = {(a, b): multiply(t, a, b) for a, b in product(F, F)}
    assert all(sorted(times[a, b] for b in F) == list(F) and times[a, 1] == a for a in F[1:])
    for a, b, c in product(F, F, F):
        assert times[a, b] == times[b, a]
        assert times[times[a, b], c] == times[a, times[b, c]]
        assert times[a, b ^ c] == times[a, b] ^ times[a, c]


@pytest.mark.parametrize(("m", "z"), [(1, 1), (5, 1), (2, 2), (20, 2), (3, 3), (8, 3), (11, 3), (4, 4), (7, 4)])
def test_z_wise_independence_exhaustively(m, z):
    family = IndependentFamily(m, z)
    tables = [[family.color(index, x) for x in range(m)] for index in range(2**family.index_bits)]
    for Z in combinations(range(m), z):
        outcomes = Counter(tuple(table[x] for x in Z) for table in tables)
        assert outcomes == dict.fromkeys(product(range(color_count(z)), repeat=z), len(tables) // color_count(z) ** z)
        lucky = sum(count for colors, count in outcomes.items() if len(set(colors)) == z)
        assert Fraction(lucky, len(tables)) == well_colored_probability(z)


def test_samples_are_fixed_by_the_seed_and_reach_every_function():
    family = IndependentFamily(8, 2)
    assert [family.draw(7, j) for j in range(4)] == [58, 18, 24, 53]  # a stored seed keeps its meaning
    assert [family.draw(-7, j) for j in range(4)] != [58, 18, 24, 53]
    counts = Counter(family.draw(1, j) for j in range(6400))
    assert sorted(counts) == list(range(64))
    assert 60 < min(counts.values()) < max(counts.values()) < 140


@pytest.mark.parametrize(
    ("m", "z"),
    [*product(range(10), range(1, 9)), (300, 1), (300, 2), (17, 3), (70, 3), (17, 4), (33, 4), (18, 5), (17, 6)],
)
def test_perfection_exhaustively(m, z):
    family = PerfectFamily(m, z)
    tables = [[family.color(index, x) for x in range(m)] for index in family.indices()]
    assert {color for table in tables for color in table} <= set(range(color_count(z)))
    assert len(tables) <= perfect_colorings(m, z)
    assert max(family.indices()) < 2**family.index_bits
    for Z in combinations(range(m), min(z, m)):
        assert any(len({table[x] for x in Z}) == len(Z) for table in tables)


def test_a_universe_far_too_large_for_a_table():
    family, random = PerfectFamily(2**64, 3), Random(0)
    indices = family.indices()
    assert len(indices) < 1000
    assert max(indices).bit_length() <= family.index_bits == 24
    for _ in range(30):
        x = random.getrandbits(64)
        Z = {x, x ^ 1 << random.randrange(32), x ^ 1 << random.randrange(32, 64)}
        assert any(len({family.color(index, p) for p in Z}) == 3 for index in indices)


def test_the_family_is_within_the_papers_size():
    for z, bits in product(range(1, 30), (4, 8, 64, 1024, 10**5)):
        assert perfect_colorings(2**bits, z) <= 16**z * log2(2**bits) ** 2


def test_enough_random_colorings():
    for z in range(1, 40):
        assert well_colored_probability(z) > exp(-z)
    for z, epsilon in product(range(1, 7), map(Fraction, ("0.999", "0.5", "0.01", "1e-9"))):
        assert (1 - well_colored_probability(z)) ** random_colorings(z, epsilon) <= epsilon


def test_every_coloring_well_colors_one_point():
    assert census(3, 1, kept=[], new=[[0, 0, 0], [0, 1, 0]]) == {0b11: 3}
