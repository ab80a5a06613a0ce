"""Names, queries and sets of points that differ, but that a short key or a usual hash takes for the same."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.kinds import Kind, Listed, Reach, Recipe, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.scaled.paths import chain
from matchoid.solve.tasks import TASKS

_THUE_MORSE = ["".join("ab"[(j.bit_count() + flip) % 2] for j in range(256)) for flip in (0, 1)]


def _written(bits: str, zero: str, one: str) -> str:
    return "".join(one if bit == "1" else zero for bit in bits)


def _same_crc(j: int) -> str:
    """Its capitals are a multiple, over GF(2), of the polynomials of CRC-32 and CRC-32C."""
    for polynomial in (0x104C11DB7, 0x11EDC6F41):
        j, factor = 0, j
        for shift in range(33):
            j ^= (polynomial >> shift & 1) * factor << shift
    return _written(f"{j:080b}", "a", "A")


SPELLINGS: dict[str, Callable[[int], str]] = {
    "prefix-20": lambda j: f"{'x' * 20}{j}",
    "prefix-4100": lambda j: f"{'x' * 4100}{j}",
    "middle": lambda j: f"{'x' * 40}{j}{'x' * 40}",
    "digits": lambda j: str(2**64 * (j + 1)),  # all alike in 64 bits
    "close-digits": lambda j: str(10**20 + j),  # all the same double
    "zeros": lambda j: f"{'0' * (j % 8)}{j // 8 + 1}",
    "case": lambda j: _written(f"{j:04b}", "a", "A"),
    "polynomial": lambda j: _written(f"{j:04b}", *_THUE_MORSE),  # alike under Adler-32, and any odd base modulo 2³²
    "crc": _same_crc,
}
"""Names for the numbers from 0, which differ only as whole strings."""

COLLISIONS = {
    "fnv1": ("rzjvfsj", "yocljrj"),
    "fnv1a": ("oaysvct", "gldiswm"),
    "md5": ("kjtetyw", "wddnvuh"),
    "sha1": ("kvxcmwz", "hscvcpb"),
    "sha256": ("bbbpptj", "gqcgzlv"),
}
"""Names that agree under 32-bit FNV, or in the first four bytes of a digest."""

_LOOKALIKES = {
    "sums": ((0, 3, 5, 6), (1, 2, 4, 7)),  # the same sum, sum of squares, exclusive or and Adler-32
    "base-31": ((0, 40), (1, 9)),
    "digits": ((1, 234), (12, 34)),  # written in a row
}


def rename(builder: CaseBuilder, spelling: Callable[[int], str], rng: PortableRandom) -> CaseBuilder:
    for j, e in enumerate(rng.shuffled(builder.items)):
        e.name = spelling(j)
    builder.matroid_names = list(map(spelling, range(len(builder.matroids))))
    return builder


def _spelled(task: str, spelling: Callable[[int], str], rng: PortableRandom) -> CaseBuilder:
    return rename(chain(CaseBuilder(2), task, 2, rng, copies=2), spelling, rng)


def _spellings(task: str, deep: bool) -> Iterator[Recipe]:
    for label, spelling in SPELLINGS.items():
        yield label, partial(_spelled, task, spelling)


def _colliding(task: str, names: Sequence[str], _: PortableRandom) -> CaseBuilder:
    """The second is better. It is in no matroid, which spares the queries."""
    builder = CaseBuilder(1)
    for weight, name in enumerate(names, start=1):
        builder.add(weight=weight).name = name
    builder.as_coverage(task)
    builder.items[0].points *= task != "oracle-coverage"
    return builder


def _collisions(task: str, deep: bool) -> Iterator[Recipe]:
    for label, names in COLLISIONS.items():
        yield label, partial(_colliding, task, names)


def _both_needed(sets: Sequence[Sequence[int]], _: PortableRandom) -> CaseBuilder:
    builder = CaseBuilder(sum(map(len, sets)), cap=2, universe=max(map(max, sets)) + 1)
    for points in sets:
        builder.add([builder.vertex()], points=points)
        builder.point_weights |= {p: 1 + p for p in points}
    return builder


def _lookalikes(task: str, deep: bool) -> Iterator[Recipe]:
    for label, sets in _LOOKALIKES.items() if task == "max-coverage" else ():
        yield label, partial(_both_needed, sets)


def _stale_answers(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """Element 0 is dependent with each of n elements from 2 on. Element 2 is needed, as it is independent with 1.

    A hash of positions with a base below n takes {1, 2} for one of the earlier queries.
    """
    builder = CaseBuilder(2)
    blocks, u, v = builder.matroid("partition"), builder.vertex(), builder.vertex()
    first, second = {blocks: "a", u: True}, {blocks: "b", v: True}
    for j, roles in enumerate([first, second, *[{blocks: "a", v: True}] * n, {blocks: "b", u: True}]):
        builder.add(roles, 2 * n + 9 - j)
    return builder


KINDS: tuple[Kind, ...] = (
    Listed("spelling", "limits", "ids or names of matroids that are cut, parsed, folded or hashed", _spellings),
    Listed("collision", "limits", "ids that are told apart only by a usual hash of 32 bits", _collisions),
    Listed("lookalike", "limits", "sets of points that are told apart only by a checksum", _lookalikes),
    Scaled(
        "stale",
        "limits",
        "answers of the oracle that are remembered under a hash of the query",
        _stale_answers,
        {"repset": Reach((260,), (), 67_000, 0.5)},
    ),
    Scaled(
        "long-names",
        "limits",
        "ids or names of matroids that are cut",
        lambda task, length, rng: _spelled(task, lambda j: f"{'x' * length}{j}{'x' * length}", rng),
        dict.fromkeys(TASKS, Reach(most=67_000)),
    ),
)
