"""The seven tasks and their parameters."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from fractions import Fraction
from os import PathLike
from typing import Any, TypeAlias

from matchoid.algorithms.color_coding import Coloring, color_count
from matchoid.algorithms.coverage_kernel import HashColoring
from matchoid.algorithms.hashing import IndependentFamily
from matchoid.certificates.problem import Problem
from matchoid.formats.text.reading import FilePath
from matchoid.model.arguments import as_dict
from matchoid.model.coverage import Coverage
from matchoid.model.elements import E
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import CEILING, NumberLike, exact, integer, natural, shown
from matchoid.solve.limit import Limit

PARAMETERS = {
    "repset": ("k",),
    "streaming-repset": ("k",),
    "oracle-coverage": ("z",),
    "color-coding": ("z", "coloring", "seed"),
    "coverage-kernel": ("z", "epsilon", "seed"),
    "max-weight": ("k",),
    "max-coverage": ("z", "k", "epsilon", "seed"),
}
"""For each task, the parameter that it needs and then those that it may have."""

TASKS = tuple(PARAMETERS)

Shrink: TypeAlias = Callable[[Matchoid[E], Limit], Collection[E]]
"""The kernel of some fixed elements. It can be pickled."""


@dataclass(frozen=True)
class Task:
    """A task with valid parameters. `size` is the one that it needs, k or z. `CEILING` is no limit."""

    name: str
    size: int
    cap: int | None = None  # the k of max-coverage
    epsilon: Fraction | None = None
    seed: int | None = None
    coloring: Mapping[Any, int] | None = None

    def problem(self, instance: Instance[E], M: Matchoid[E]) -> Problem[E]:
        """What the task optimizes, or is a kernel for. M is the instance's matchoid, as the caller wants it queried."""
        size = self.size if self.size < CEILING else None
        if PARAMETERS[self.name][0] == "k":
            return Problem(M, instance.elements, instance.weight, size)
        return Problem(M, instance.elements, instance.weight, self.cap, instance.coverage, size)

    def coloring_of(self, coverage: Coverage[E]) -> Coloring:
        """The given coloring, or else the first that the seed draws from the z-wise independent family."""
        if self.coloring is None:
            family = IndependentFamily(len(coverage.numbers), max(min(self.size, len(coverage.numbers)), 1))
            return HashColoring(family, family.draw(self.seed or 0, 0), coverage.numbers.__getitem__)
        for p in coverage.numbers:
            if p not in self.coloring:
                raise InputError(f"the coloring gives point {p!r} no color")
            if natural(self.coloring[p], f"the color of point {p!r}") >= (colors := color_count(self.size)):
                raise InputError(
                    f"point {p!r} has color {shown(self.coloring[p])}, but the colors are 0 to {shown(colors - 1)}"
                )
        return {p: int(self.coloring[p]) for p in coverage.numbers}.__getitem__


def make_task(
    name: str,
    k: int | None = None,
    z: int | None = None,
    epsilon: NumberLike | None = None,
    seed: int | None = None,
    coloring: Mapping[Any, int] | None = None,
    *,
    may_be_unlimited: bool = False,
) -> Task:
    """Check a user's parameters. One that the task would ignore is refused."""
    if not isinstance(name, str) or name not in PARAMETERS:
        raise InputError(f"there is no task {shown(name)}; the tasks are {', '.join(TASKS)}")
    given = {"k": k, "z": z, "epsilon": epsilon, "seed": seed, "coloring": coloring}
    needed = PARAMETERS[name][0]
    if given[needed] is None and may_be_unlimited and name.startswith("max-"):
        given[needed] = CEILING
    if given[needed] is None:
        raise InputError(f"the task {name} needs {needed}")
    for parameter, value in given.items():
        if value is not None and parameter not in PARAMETERS[name]:
            raise InputError(f"the task {name} takes no {parameter}")
    chance = None if epsilon is None else Fraction(exact(epsilon, "epsilon"))
    if chance is not None and not 0 < chance < 1:
        raise InputError(
            f"epsilon is a chance of failure, so it must lie strictly between 0 and 1, and it is {shown(epsilon)}"
        )
    seed = None if seed is None else integer(seed, "the seed")
    if coloring is not None and not isinstance(coloring, Mapping):
        coloring = as_dict(coloring, "the coloring", "{point: color}")
    cap = natural(k, "k") if needed == "z" and k is not None else None
    return Task(name, natural(given[needed], needed), cap, chance, seed, coloring)


def require_place(certificate: FilePath | None, task: Task) -> None:
    """Fail now, and not after the search, if a certificate is asked for and cannot be written."""
    if certificate is None:
        return
    from matchoid.formats.text.writing import require_writable

    if not task.name.startswith("max-"):
        raise InputError(f"only max-weight and max-coverage have a certificate, and the task is {task.name}")
    if not isinstance(certificate, str | PathLike):
        raise InputError(f"`certificate` must be the path of the file to write, not {shown(certificate)}")
    require_writable(certificate)
