"""Each bound against the spec's formula, and at the ceiling."""

from decimal import Context, Decimal, localcontext
from fractions import Fraction
from itertools import product
from math import ceil, comb, exp, floor, log

import pytest

from matchoid.algorithms import bounds
from matchoid.algorithms.bounds import CEILING, gamma
from matchoid.algorithms.hashing import PerfectFamily, well_colored_probability

HUGE = 10**18


@pytest.mark.parametrize(("ell", "z"), list(product((1, 2, 3), (0, 1, 2, 3, 6))))
def test_the_formulas(ell, z):
    G, n, z_bar = sum(ell**q for q in range((z - 1) * ell + 1)), 11, {0: 1, 1: 1, 2: 2, 3: 4, 6: 8}[z]
    children = 2 ** (z - 1) if z else 1
    nodes = (z - 1) * sum((children * z * G) ** d for d in range(z))
    assert bounds.z_bar(z) == z_bar
    assert bounds.repset_queries(ell, z, n) == G * n + ell * n
    assert bounds.path_bits(ell, z, n) == (z and (z - 1) * ell * (4 + {1: 4, 2: 5, 3: 6}[ell]))
    assert bounds.oracle_nodes(ell, z) == nodes
    assert bounds.oracle_kernel_size(ell, z) == (nodes * z * G or 1)
    assert bounds.oracle_value_queries(ell, z, n) == n + n * z**2 * G * (4 + 6 * children)
    assert bounds.color_kernel_size(ell, z) == 2**z_bar * G
    assert bounds.color_kernel_size(ell, z, 7) == 7 * 2**z_bar * G
    assert bounds.random_kernel_size(ell, z, Fraction(2, 7)) == 4**z * ceil(exp(z) * log(3.5)) * G


@pytest.mark.parametrize(
    ("m", "z", "places", "q", "p"),
    [(3, 2, 2, 2, 1 / 2), (5, 3, 4, 4, 3 / 8), (300, 2, 3, 8, 1 / 2), (70, 3, 7, 8, 3 / 8), (2**20, 4, 19, 32, 3 / 32)],
)
def test_the_size_of_the_perfect_family(m, z, places, q, p):
    assert bounds.perfect_colorings(m, z) == places * (floor(log(comb(q, z)) / p) + 1)


def test_few_points_need_one_coloring():
    assert [bounds.perfect_colorings(m, 3) for m in range(5)] == [1] * 5


def test_an_epsilon_near_1_needs_one_coloring():
    assert bounds.random_colorings(3, 1 - Fraction(1, 10**70)) == 1


def test_a_bound_is_exact_below_the_ceiling_and_stops_there():
    assert CEILING == 10**4000
    assert [gamma(2, k) for k in (6644, 6645)] == [2**13287 - 1, CEILING]
    assert [gamma(10, k) for k in (400, 401)] == [10**3991 // 9, CEILING]
    assert [gamma(ell, k) for ell, k in [(CEILING, 1), (CEILING + 1, 0), (CEILING**3, 2)]] == [1, 0, CEILING]
    assert gamma(1, CEILING + 1) == gamma(HUGE, 2) == gamma(3, HUGE) == gamma(10**3999, 2) == CEILING
    assert bounds.color_kernel_size(1, 8192) == 2**8192 * 8192
    assert bounds.random_kernel_size(1, 4000, Fraction(1, 2)) == CEILING
    assert bounds.random_colorings(9000, Fraction(1, 2)) // 10**3900 == floor(exp(9000 - 3900 * log(10)) * log(2))


@pytest.mark.parametrize("z", [300, 20_000, 26_000, HUGE])
def test_huge_parameters_take_no_memory(z):
    assert bounds.oracle_nodes(2, z) == (z - 1) * CEILING
    assert bounds.oracle_kernel_size(2, z) == bounds.color_kernel_size(2, 100 * z) == CEILING
    assert bounds.random_colorings(100 * z, Fraction(1, 2)) == CEILING


def test_the_logarithms_have_60_digits():
    with localcontext(Context(prec=60)):
        for z in range(200, 204):
            assert bounds.random_colorings(z, Fraction(1, 2)) == Decimal(z).exp() * Decimal(2).ln()
        ln = Fraction(Decimal(comb(300, 256)).ln())
    places, p = PerfectFamily(300, 256).places, well_colored_probability(256)
    assert bounds.perfect_colorings(300, 256) == places * (floor(ln / p) + 1)


@pytest.mark.parametrize(("base", "bits"), [(2, 1), (16, 4), (128, 7)])
def test_a_power_is_exact_up_to_twice_the_ceilings_bits(base, bits):
    last = 2 * CEILING.bit_length() // bits
    assert [bounds._power(base, n) for n in (last, last + 1)] == [base**last, CEILING**2]


def test_sums_of_no_terms_and_of_huge_terms():
    assert [bounds._geometric_sum(base, -1) for base in (1, 2)] == [0, 0]
    assert [bounds._geometric_sum(0, terms) for terms in range(4)] == [0, 1, 1, 1]
    assert [bounds._geometric_sum(CEILING**3, terms) for terms in (2, 3)] == [CEILING] * 2
