"""Fresh cases without end. Their ids are TASK/hunt/LABEL."""

from dataclasses import replace
from fractions import Fraction
from math import comb

from matchoid.algorithms.bounds import random_colorings
from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.case import Case
from matchoid.conformance.suite.builder import CaseBuilder, fewest_runs
from matchoid.conformance.suite.hunt.disguises import disguise
from matchoid.conformance.suite.hunt.draws import KINDS
from matchoid.conformance.suite.hunt.labels import Label, read_label
from matchoid.conformance.suite.kinds import Range
from matchoid.conformance.suite.randomness import PortableRandom


def ranges(task: str) -> dict[str, Range]:
    """The kinds that a hunt has for a task."""
    return {name: kind.range(task) for name, kind in KINDS.items() if task in kind.reach}


def hunt_case(task: str, label: Label) -> Case:
    """Only a sweep is disguised, so that the time of a climb depends on its size alone."""
    rng, kind = PortableRandom(name := f"{task}/hunt/{label}"), KINDS[label.kind]
    builder = kind.build(task, label.size, rng)
    if label.is_sweep:
        disguise(builder, task, rng)
    if builder.epsilon is not None:
        builder.runs = max(builder.runs, fewest_runs(builder.epsilon, false_alarm(label.serial)))
    case = builder.finish(name, task, kind.purpose, "hunt", rng)
    return replace(
        case,
        labels=("hunt", *["vast"] * (_is_vast(case) or _is_hard_to_read(builder))),
        false_alarm=false_alarm(label.serial),
    )


def hunted(name: str) -> Case | None:
    """The case with this id, or None if it is not the id of a hunt's case."""
    task, _, text = name.partition("/hunt/")
    label = read_label(text, ranges(task))
    return None if label is None else hunt_case(task, label)


def false_alarm(serial: int) -> Fraction:
    """The chance with which this case may accuse a right randomized kernel. Over all cases it telescopes to 10⁻⁶.

    >>> sum(map(false_alarm, range(100))) + Fraction(1, 100 * 10_100)
    Fraction(1, 1000000)
    """
    return Fraction(1, 100 * (10_000 + serial) * (10_001 + serial))


def _is_hard_to_read(builder: CaseBuilder) -> bool:
    """Whether a reader of JSON may refuse a number or a name for its length."""
    weights = {*(e.weight for e in builder.items), *builder.point_weights.values()}
    is_long = any(len(name) > 2**13 for name in builder.matroid_names)
    return is_long or any(max(abs(w.numerator), w.denominator).bit_length() > 1023 for w in weights)


def _is_vast(case: Case) -> bool:
    """Whether a right implementation may run out of stack by recursion, or of memory by a table."""
    task, elements, m = case.task, case.document["elements"], case.universe
    n, size, ell = len(elements), task.size, max([1, *(len(e["in"]) for e in elements)])
    if m > 2**20 or size > 2**14 or n * max(n, m, len(case.document["matroids"])) > 2**27:
        return True
    if task.name.startswith("max-"):
        return n > 300 or min(n, task.cap or size) > 20
    if min(n, size * ell) > 300:
        return True
    if task.name == "coverage-kernel":
        if task.epsilon is None:
            return size > 4 or comb(m, size) > 2**20
        return random_colorings(size, task.epsilon) * max(m, 2 ** color_count(size)) > 2**23
    return size > {"color-coding": 16, "oracle-coverage": 300}.get(task.name, size)
