"""The scan for the perfect family counts the sets that are left, and finds what a list of them would."""

from collections import Counter
from hashlib import sha256
from itertools import combinations, product
from random import Random

import pytest

from matchoid.algorithms.hashing import PerfectFamily, well_colored_probability
from matchoid.algorithms.set_census import census


def well_colors(h, Z):
    return len({h[x] for x in Z}) == len(Z)


@pytest.mark.parametrize(("m", "z"), [*product((0, 1, 4, 9), range(1, 6)), (12, 8)])
def test_the_census_counts_every_set_that_is_left(m, z):
    random = Random(m * z)
    kept, new = ([[random.randrange(2 * z) for _ in range(m)] for _ in range(n)] for n in (2, 70))
    left = [Z for Z in combinations(range(m), z) if not any(well_colors(h, Z) for h in kept)]
    assert census(m, z, kept, new) == Counter(sum(well_colors(h, Z) << j for j, h in enumerate(new)) for Z in left)


@pytest.mark.parametrize(
    ("m", "z"), [(7, 1), (9, 2), (2**40, 2), (70, 3), (300, 3), (14, 4), (300, 4), (16, 5), (9, 8)]
)
def test_the_scan_keeps_what_a_list_of_the_sets_would(m, z):
    perfect = PerfectFamily(m, z)
    family, p = perfect.second_stage, well_colored_probability(z)
    left, index, kept = list(combinations(range(family.m), z)), 0, []
    while left:
        index = (index + (family.draw(0, 0) | 1)) % 2**family.index_bits
        h = [family.color(index, x) for x in range(family.m)]
        if len(missed := [Z for Z in left if not well_colors(h, Z)]) <= (1 - p) * len(left):
            left, kept = missed, [*kept, index]
    assert [divmod(j, 2**perfect.t) for j in perfect.indices()] == list(product(kept, range(perfect.places)))


@pytest.mark.parametrize(
    ("m", "z", "size", "digest"),
    [
        (5, 2, 4, "9e488161a3d484a1"),
        (300, 2, 9, "49e52f425b35f0c1"),
        (70, 3, 21, "6faf4fd05e57d2df"),
        (2**64, 3, 341, "c0f5ab11d0e5a7b6"),
        (33, 4, 119, "b35a3ed414ed9778"),
        (10**6, 4, 1425, "cb3bea7ad657479b"),
        (18, 5, 253, "609b0d1ce13947ae"),
        (1000, 5, 440, "968224c2fd637e51"),
        (17, 6, 880, "7a4a68035eadacae"),
        (12, 7, 80, "e8f3e1020465b80b"),
        (16, 7, 156, "b7a835de2db8dc95"),
        (11, 8, 59, "9077fa94d0da69af"),
        (13, 8, 208, "eb9216a209d3d692"),
        (1000, 6, 1840, "aac60720372fc758"),
    ],
)
def test_the_families_are_those_of_the_first_release(m, z, size, digest):
    indices = PerfectFamily(m, z).indices()
    assert (len(indices), sha256(repr(indices).encode()).hexdigest()[:16]) == (size, digest)
