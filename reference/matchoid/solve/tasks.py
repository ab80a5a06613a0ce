"""The seven tasks and their parameters."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

from matchoid.algorithms.color_coding import Coloring, color_count
from matchoid.algorithms.coverage_kernel import HashColoring
from matchoid.algorithms.hashing import IndependentFamily
from matchoid.model.coverage import Coverage
from matchoid.model.elements import E
from matchoid.model.errors import InputError
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import NumberLike, exact, natural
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
    """A task with valid parameters. `size` is the one that it needs, k or z."""

    name: str
    size: int
    cap: int | None = None  # the k of max-coverage
    epsilon: Fraction | None = None
    seed: int | None = None
    coloring: Mapping[Any, int] | None = None

    def coloring_of(self, coverage: Coverage[E]) -> Coloring:
        """The given coloring, or else the first that the seed draws from the z-wise independent family."""
        if self.coloring is None:
            family = IndependentFamily(len(coverage.numbers), max(min(self.size, len(coverage.numbers)), 1))
            return HashColoring(family, next(family.sample(self.seed or 0)), coverage.numbers.__getitem__)
        for p in coverage.numbers:
            if p not in self.coloring:
                raise InputError(f"the coloring gives point {p!r} no color")
            if natural(self.coloring[p], f"the color of point {p!r}") >= (colors := color_count(self.size)):
                raise InputError(f"point {p!r} has color {self.coloring[p]}, but the colors are 0 to {colors - 1}")
        return self.coloring.__getitem__


def make_task(
    name: str,
    k: int | None = None,
    z: int | None = None,
    epsilon: NumberLike | None = None,
    seed: int | None = None,
    coloring: Mapping[Any, int] | None = None,
) -> Task:
    """Check a user's parameters. One that the task would ignore is refused."""
    if name not in PARAMETERS:
        raise InputError(f"there is no task {name!r}; the tasks are {', '.join(TASKS)}")
    given = {"k": k, "z": z, "epsilon": epsilon, "seed": seed, "coloring": coloring}
    needed = PARAMETERS[name][0]
    if given[needed] is None:
        raise InputError(f"the task {name} needs {needed}")
    for parameter, value in given.items():
        if value is not None and parameter not in PARAMETERS[name]:
            raise InputError(f"the task {name} takes no {parameter}")
    chance = None if epsilon is None else Fraction(exact(epsilon, "epsilon"))
    if chance is not None and not 0 < chance < 1:
        raise InputError(
            f"epsilon is a chance of failure, so it must lie strictly between 0 and 1, and it is {epsilon}"
        )
    if seed is not None and not isinstance(seed, int):
        raise InputError(f"the seed must be an integer, not {seed!r}")
    cap = natural(k, "k") if needed == "z" and k is not None else None
    return Task(name, natural(given[needed], needed), cap, chance, seed, coloring)
