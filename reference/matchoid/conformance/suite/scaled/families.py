"""Sets of points that weak hash families never separate, and sweeps of tiny cases for those that fail at random."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import Drawn, Kind, Listed, Recipe
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.scaled.points import shadowed
from matchoid.model.numbers import Number

AWKWARD: Sequence[Sequence[int]] = (
    (1, 3, 9),  # no map ax mod 13 mod 4 separates these
    (0, 4, 9),  # nor these, for 17 and a small a
    (1, 3, 4, 8),  # lost by most families of residues, quotients or bits, and rare under (ax + b) mod p
    (0, 1, 3, 4),  # no two bits separate these
    (0, 1, 2, 4, 8),
    (0, 1, 2, 4, 8, 15),  # their differences fill GF(2)⁴, so every affine map to three bits joins two of them
    (0, 13, 14, 16, 24, 31, 33),  # rare under (ax + b) mod p mod 8
    (0, 11, 14, 16, 17, 21, 23, 30),  # all but impossible under it
)


def facets(weights: Mapping[int, Number], universe: int, again: bool = True) -> CaseBuilder:
    """One element covers these points. Where two of them share a color, a rival that lacks the lighter is as good.

    The rivals come before it, by arrival and by name, and `again` after it, to win under any usual rule for ties.
    """
    builder = CaseBuilder(len(weights), point_weights=dict(weights), universe=universe)
    crowd, Z = builder.vertex(), sorted(weights, key=weights.__getitem__)
    rivals = [[p for p in Z if p != lacking] for lacking in Z[:-1]]
    for j, points in enumerate([*rivals, Z, *rivals * again]):
        builder.add([crowd], points=points).name = f"r{j:02}"
    return builder


def to_separate(Z: Sequence[int], universe: int, epsilon: str | None, rng: PortableRandom) -> CaseBuilder:
    if len(Z) == 2 and rng.chance(0.5):
        builder = shadowed(2, Z[:1], Z[1])
        builder.universe = universe
    else:
        weights = dict(zip(Z, rng.some(range(1, 20), len(Z)), strict=True))
        builder = facets(weights, universe, again=len(Z) < (4 if epsilon is None else 6))
    return builder if epsilon is None else builder.long_odds(epsilon)


def _listed(sets: Iterable[tuple[Sequence[int], int, str | None]], task: str, deep: bool) -> Iterator[Recipe]:
    for Z, universe, epsilon in sets if task == "coverage-kernel" else ():
        label = f"m{universe}-{'-'.join(map(str, Z))}-{epsilon or 'perfect'}"
        yield label, partial(to_separate, Z, universe, epsilon)


def _sweep(z: int, task: str, rng: PortableRandom) -> CaseBuilder:
    """A run has 1, 3 or 6 colorings at z = 2, 3 or 4. If the seed does not change them, many of these are lost."""
    universe = rng.magnitude(8, 1000)
    return to_separate(rng.some(range(universe), z), universe, "0.9", rng)


_WEAK = "a family that is only pairwise independent, or only nearly perfect"
_FIXED = "colorings that do not depend on the seed"

# A right perfect family may be very large at z = 4, so the default has one such case.
_DEFAULT = (
    *((Z, universe, None) for Z, universe in [(AWKWARD[0], 12), (AWKWARD[1], 14), ((0, 1, 16), 17), (AWKWARD[2], 9)]),
    (AWKWARD[2], 12, "0.9"),
    (AWKWARD[5], 16, "0.975"),
)
_LARGE = (*((Z, Z[-1] + 1, None) for Z in (*AWKWARD[3:6], (0, 256, 512), (0, 65_536))), (AWKWARD[7], 31, "0.975"))

KINDS: tuple[Kind, ...] = (
    Listed("awkward", "hashing", _WEAK, partial(_listed, _DEFAULT)),
    Listed("large", "large", _WEAK, partial(_listed, _LARGE)),
    *(
        Drawn(name, "hashing", _FIXED, partial(_sweep, z), {"coverage-kernel": count})
        for name, z, count in [("pair", 2, 56), ("triple", 3, 6), ("quadruple", 4, 2)]
    ),
)
