"""Fresh cases without end. The id TASK/hunt/seedS-levelL-N is all that it takes to make one again."""

import re
from fractions import Fraction

from matchoid.conformance.case import Case
from matchoid.conformance.suite.mixtures import modest
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.solve.tasks import TASKS

LEVELS = range(13)
"""A literal implementation keeps up with level 0. Each level allows about twice the work of the one before."""

_ID = re.compile(r"([a-z-]+)/hunt/seed(0|-?[1-9][0-9]{0,99})-level(0|[1-9][0-9]?)-(0|[1-9][0-9]{0,17})")


def hunt_case(task: str, seed: int, serial: int, level: int) -> Case:
    """A hunt numbers its cases from 0, and uses no serial number twice for one task."""
    rng = PortableRandom(name := f"{task}/hunt/seed{seed}-level{level}-{serial}")
    return modest(task, rng).finish(name, task, "any mistake", "hunt", rng)


def hunted(name: str) -> Case | None:
    """The case with this id, or None if it is not the id of a hunt's case."""
    if not (match := _ID.fullmatch(name)) or match[1] not in TASKS or int(match[3]) not in LEVELS:
        return None
    return hunt_case(match[1], int(match[2]), int(match[4]), int(match[3]))


def false_alarm(serial: int) -> Fraction:
    """The chance with which this case may accuse a right randomized kernel. The sum over all cases telescopes to 10⁻⁶.

    >>> sum(map(false_alarm, range(100))) + Fraction(1, 100 * 10_100)
    Fraction(1, 1000000)
    """
    return Fraction(1, 100 * (10_000 + serial) * (10_001 + serial))
