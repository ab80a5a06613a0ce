"""What a hunt draws: the kinds of the suite at any size, random matchoids, and points for a hash to separate."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial

from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.suite import SUITES
from matchoid.conformance.suite.builder import CaseBuilder
from matchoid.conformance.suite.colorings import one_color_set
from matchoid.conformance.suite.hashes import copies
from matchoid.conformance.suite.hunt.disguises import lift
from matchoid.conformance.suite.hunt.sprawl import sprawl
from matchoid.conformance.suite.kinds import LINEAR, MANY, Drawn, Reach, Scaled
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.conformance.suite.scaled.families import AWKWARD, to_separate
from matchoid.conformance.suite.scaled.inputs import pad
from matchoid.conformance.suite.scaled.paths import chain
from matchoid.conformance.suite.scaled.points import roomy
from matchoid.conformance.suite.tight import hypergraph
from matchoid.solve.tasks import TASKS

_OF_THE_SUITE = SUITES[2]  # for good, since an id keeps its meaning
_ROUND = (6, 60, 840, 27_720, 720_720, 232_792_560)  # multiples of all the first few numbers


def _drawn(task: str) -> list[Drawn]:
    return [kind for kind in _OF_THE_SUITE if isinstance(kind, Drawn) and task in kind.counts]


def _small(task: str, size: int, rng: PortableRandom) -> CaseBuilder:
    return rng.pick(_drawn(task)).draw(task, rng)


def _padded(task: str, n: int, rng: PortableRandom) -> CaseBuilder:
    """A small case that is hard for some shortcut, among n elements that switch the shortcut on."""
    kinds = [kind for kind in _drawn(task) if kind.tag not in ("hashing", "crowd", "random", "edge")]
    return pad(rng.pick(kinds + [kind for kind in kinds if kind.tag == "tight"] * 2).draw(task, rng), task, n)


def _any_path(task: str, depth: int, rng: PortableRandom) -> CaseBuilder:
    ell = rng.between(2, min(depth, 6))
    turns = [rng.between(0, ell - 1) for _ in range(depth - depth % ell)]
    return hypergraph(task, ell, depth // ell + 1, turns, rng)


def _color_set(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    return one_color_set(task, z, tuple(rng.some(range(color_count(z)), rng.between(1, z))), rng)


def _points(z: int, m: int, rng: PortableRandom) -> list[int]:
    """z ids below m: at random, or a pattern that is stretched and shifted, and perhaps counted from the end."""
    if rng.chance(0.3):
        Z: dict[int, None] = {}
        while len(Z) < z:
            Z[rng.between(0, m - 1)] = None
        return list(Z)
    awkward = [Z for Z in AWKWARD if len(Z) == z and max(Z) < m]
    pattern = rng.pick([range(z), rng.some(range(min(2 * z + 2, m)), z), *awkward])
    room = (m - 1) // max(pattern)
    stride = rng.pick([1, rng.magnitude(1, room), 2 ** (room.bit_length() - 1), max([1, *filter(room.__ge__, _ROUND)])])
    start, is_mirrored = rng.pick([0, rng.magnitude(0, m - 1 - stride * max(pattern))]), rng.chance(0.4)
    return [m - 1 - start - stride * p if is_mirrored else start + stride * p for p in pattern]


def _perfect(z: int, task: str, m: int, rng: PortableRandom) -> CaseBuilder:
    return to_separate(_points(z, m, rng), roomy(m), None, rng)


def _many_points(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    return _perfect(z, task, z + rng.magnitude(1, z + 4), rng)


def _many_colors(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    """One coloring is enough, and an element has only one color, so z can be large."""
    return copies(range(z), z, None, 1, rng)


def _random(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    m = rng.magnitude(2 * z, 2 ** rng.pick([8, 20, 45]))
    return to_separate(_points(z, m, rng), roomy(m), "0.95" if z > 4 else "0.9", rng)


def _rate(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    """With this many seeds, a loss shows that is only some times too likely."""
    builder = _random(task, z, rng)
    builder.epsilon, builder.runs = rng.pick([(Fraction(1, 4), 150), (Fraction(1, 20), 50), (Fraction(1, 1000), 12)])
    return builder


def _certain(task: str, z: int, rng: PortableRandom) -> CaseBuilder:
    """It takes so many colorings that one lost seed fails it. A kernel with too few of them answers quickly."""
    builder = to_separate(_points(z, 200, rng), 200, "1e-14", rng)
    builder.runs = 8
    return builder


def _tiny_epsilon(task: str, digits: int, rng: PortableRandom) -> CaseBuilder:
    return copies((0, 1), 2, f"1e-{digits}", 12, rng)


def _of_kernels(
    name: str, purpose: str, build: Callable[[str, int, PortableRandom], CaseBuilder], sizes: range, sweep: float
) -> Scaled:
    return Scaled(name, "hashing", purpose, build, {"coverage-kernel": Reach(most=sizes.stop)}, sizes.start, sweep)


_IMPERFECT = "a hash family that is not perfect"
_OWN = (
    Scaled("small", "random", "any mistake that a small case shows", _small, dict.fromkeys(TASKS, Reach()), sweep=0.6),
    Scaled(
        "padded",
        "random",
        "a shortcut that is taken only on a large input",
        _padded,
        dict.fromkeys(TASKS, Reach(most=17_000, share=0.3)),
        least=260,
        sweep=1,
    ),
    Scaled(
        "heavy-rivals",
        "limits",
        "weights that are cut or rounded only on a large input",
        lambda task, n, rng: lift(chain(CaseBuilder(2), task, 2, rng, copies=n // 2), task, rng),
        dict.fromkeys((*LINEAR, "color-coding", "max-coverage"), Reach(most=MANY, share=0.3)),
        sweep=0,
    ),
    Scaled(
        "sprawl",
        "random",
        "any mistake that a random matchoid shows",
        sprawl,
        dict.fromkeys(TASKS, Reach(most=2_000_000, share=0.3)),
        least=400,
        sweep=0.8,
    ),
    Scaled(
        "any-path",
        "tight",
        "a branch of Guess that is left out, deep in a large tree",
        _any_path,
        dict.fromkeys((*LINEAR, "max-coverage"), Reach(most=18, share=0.2))
        | dict.fromkeys(("oracle-coverage", "color-coding"), Reach(most=9, share=0.2)),
        sweep=0.3,
    ),
    Scaled(
        "color-set",
        "coloring",
        "a set C of colors that is left out, or a wrong weight w_C",
        _color_set,
        {"color-coding": Reach(most=16, share=0.3)},
        sweep=0.4,
    ),
    *(
        _of_kernels(f"perfect{z}", _IMPERFECT, partial(_perfect, z), range(z + 1, most), sweep)
        for z, most, sweep in [(2, 2**44, 0.3), (3, 2**44, 0.5), (4, 2**44, 0.7), (8, 300, 1)]
    ),
    _of_kernels("perfect", _IMPERFECT, _many_points, range(2, 14), 0.4),
    _of_kernels("many-colors", "a limit on z, or on the number of colors", _many_colors, range(2, 70), 0.05),
    _of_kernels("random", "random colorings that never separate some points", _random, range(2, 10), 0.7),
    _of_kernels("rate", "random colorings that separate some points too seldom", _rate, range(2, 5), 0.4),
    _of_kernels("epsilon", "an ε that is rounded to 0", _tiny_epsilon, range(20, 300), 0),
    Scaled(
        "certain", "hashing", "a limit on the number of colorings", _certain, {"coverage-kernel": Reach(share=2)}, 8, 0
    ),
)

KINDS: Mapping[str, Scaled] = {kind.name: kind for kind in (*_OF_THE_SUITE, *_OWN) if isinstance(kind, Scaled)}
