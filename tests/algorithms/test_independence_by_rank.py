"""z-wise independence, exactly, at sizes where the family cannot be listed.

A color is a linear function of the index over GF(2). So z points get every choice of colors equally often exactly when
the bits of their colors, as linear forms, are independent.
"""

from functools import reduce
from math import comb
from operator import xor
from random import Random

import pytest

from matchoid.algorithms import binary_field, hashing
from matchoid.algorithms.binary_field import multiply
from matchoid.algorithms.bounds import z_bar
from matchoid.algorithms.hashing import IndependentFamily


def extended(basis, vectors):
    """An echelon basis, keyed by leading bit, of the basis and the vectors. Its size is their rank."""
    basis = dict(basis)
    for v in vectors:
        while (lead := v.bit_length()) in basis:
            v ^= basis[lead]
        if v:
            basis[lead] = v
    return basis


def forms(family, x):
    """For each bit of the color of x, the bits of the index whose sum it is."""
    colors = [family.color(1 << j, x) for j in range(family.index_bits)]
    return [sum((c >> bit & 1) << j for j, c in enumerate(colors)) for bit in range(z_bar(family.z).bit_length() - 1)]


def independent_sets(rows, z, basis=()):
    """How many z-sets of the points with these forms have full rank."""
    if z == 0:
        return 1
    grown = ((x, extended(basis, rows[x])) for x in range(z - 1, len(rows)))
    return sum(independent_sets(rows[:x], z - 1, more) for x, more in grown if len(more) == len(basis) + len(rows[x]))


@pytest.mark.parametrize("z", range(1, 17))
def test_every_z_set_of_16_or_more_points(z):
    for m in (16, max(17, z + 3), *([64] if z <= 3 else [])):
        family = IndependentFamily(m, z)
        assert independent_sets([forms(family, x) for x in range(m)], z) == comb(m, z)


@pytest.mark.parametrize("z", range(2, 17))
@pytest.mark.parametrize("m", [1000, 2**20])
def test_z_sets_of_a_large_universe(m, z):
    """All z-sets of z + 2 points: the two ends, neighbors, points that differ in their top bit, and random ones."""
    family, random = IndependentFamily(m, z), Random(z)
    points = [0, m - 1, 1, 2 ** (family.t - 1), *random.sample(range(2, 2 ** (family.t - 1)), z - 2)]
    assert independent_sets([forms(family, x) for x in points], z) == comb(z + 2, z)


@pytest.mark.parametrize("z", range(1, 17))
@pytest.mark.parametrize("m", [16, 19, 1000, 2**20])
def test_a_color_is_that_linear_function_of_the_index(m, z):
    family, random = IndependentFamily(m, z), Random(z)
    for x in (m - 1, random.randrange(m)):
        rows = forms(family, x)
        for index in (0, 2**family.index_bits - 1, *(random.getrandbits(family.index_bits) for _ in range(8))):
            assert family.color(index, x) == sum((row & index).bit_count() % 2 << bit for bit, row in enumerate(rows))


def is_a_field(t):
    """Berlekamp: squaring is one-to-one when no factor of the modulus repeats, and fixes one dimension a factor."""
    squares = [multiply(t, 1 << j, 1 << j) for j in range(t)]
    return len(extended((), squares)) == t and len(extended((), (s ^ 1 << j for j, s in enumerate(squares)))) == t - 1


@pytest.mark.parametrize("t", range(1, 29))
def test_the_ring_is_a_field(t):
    assert is_a_field(t)
    random, modulus = Random(t), binary_field.modulus(t)
    for a, b in ((random.getrandbits(t), random.getrandbits(t)) for _ in range(20)):
        doubles = [a]
        for _ in range(t):
            doubles.append(min(doubles[-1] << 1, doubles[-1] << 1 ^ modulus))
        assert multiply(t, a, b) == reduce(xor, (d for j, d in enumerate(doubles) if b >> j & 1), 0)


def test_the_ranks_tell_a_lost_coefficient_and_a_reducible_modulus(monkeypatch):
    family = IndependentFamily(16, 13)
    with monkeypatch.context() as patch:
        patch.setattr(hashing, "digits", lambda t, x, count: binary_field.digits(t, x, min(count, 12)))
        assert independent_sets([forms(family, x) for x in range(16)], 13) == 0
    monkeypatch.setattr(binary_field, "modulus", lambda t: 0b10101)
    assert not is_a_field(4)
    assert independent_sets([forms(family, x) for x in range(16)], 13) < comb(16, 13)
