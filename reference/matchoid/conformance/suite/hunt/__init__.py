"""Fresh cases without end. The id TASK/hunt/seedS-levelL-N is all that it takes to make one again."""

import re
from dataclasses import replace
from fractions import Fraction

from matchoid.conformance.case import Case
from matchoid.conformance.suite.builder import CaseBuilder, fewest_runs
from matchoid.conformance.suite.hunt.disguises import disguise
from matchoid.conformance.suite.hunt.draws import draw
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.solve.tasks import TASKS

LEVELS = range(16)
"""A case of level L costs a literal implementation up to about 400·2^L messages."""

_ID = re.compile(r"([a-z-]+)/hunt/seed(0|-?[1-9][0-9]{0,99})-level(0|[1-9][0-9]?)-(0|[1-9][0-9]{0,17})")


def hunt_case(task: str, seed: int, serial: int, level: int) -> Case:
    """A hunt numbers its cases from 0, and uses no serial number twice for one task."""
    rng = PortableRandom(name := f"{task}/hunt/seed{seed}-level{level}-{serial}")
    purpose, builder = draw(task, 400 * 2**level, rng)
    disguise(builder, task, rng)
    if builder.epsilon is not None:
        builder.runs = max(builder.runs, fewest_runs(builder.epsilon, false_alarm(serial)))
    case = builder.finish(name, task, purpose, "hunt", rng)
    return replace(case, labels=("hunt", *["vast"] * _is_vast(builder, task)), false_alarm=false_alarm(serial))


def hunted(name: str) -> Case | None:
    """The case with this id, or None if it is not the id of a hunt's case."""
    if not (match := _ID.fullmatch(name)) or match[1] not in TASKS or int(match[3]) not in LEVELS:
        return None
    return hunt_case(match[1], int(match[2]), int(match[4]), int(match[3]))


def false_alarm(serial: int) -> Fraction:
    """The chance with which this case may accuse a right randomized kernel. Over all cases it telescopes to 10⁻⁶.

    >>> sum(map(false_alarm, range(100))) + Fraction(1, 100 * 10_100)
    Fraction(1, 1000000)
    """
    return Fraction(1, 100 * (10_000 + serial) * (10_001 + serial))


def _is_vast(builder: CaseBuilder, task: str) -> bool:
    """Whether a right implementation may run out of memory or stack: by recursion, or a table of points or of sets."""
    n, ell = len(builder.items), max((len(e.roles) for e in builder.items), default=1)
    depth = n if task.startswith("max-") else min(n, builder.size * max(ell, 1))
    if task.startswith("max-") and min(n, builder.cap or builder.size) > 20:
        return True
    return depth > 300 or (builder.universe or 0) > 2**20 or (task == "color-coding" and builder.size > 16)
