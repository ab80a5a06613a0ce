"""The conformance suite. It is generated, and it is the same on every machine.

An id is TASK/KIND/LABEL, and always means the same case. A new version of the suite may add cases, but changes none.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import product

from matchoid.conformance.case import Case
from matchoid.conformance.suite import (
    awkward,
    colorings,
    hashes,
    large,
    mixtures,
    scaled,
    small,
    solvers,
    sunflowers,
    tight,
)
from matchoid.conformance.suite.kinds import Kind
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.model.errors import InputError

VERSION = 2
"""The newest version, which is the default."""

_FIRST: tuple[Kind, ...] = (
    *small.KINDS,
    *tight.KINDS,
    *sunflowers.KINDS,
    *colorings.KINDS,
    *solvers.KINDS,
    *awkward.KINDS,
    *hashes.KINDS,
    *mixtures.KINDS,
    large.KIND,
)

SUITES: Mapping[int, tuple[Kind, ...]] = {1: _FIRST, 2: (*_FIRST, *scaled.KINDS)}
"""The kinds of each version."""

_FEATURES = (
    "ties",
    "loops",
    "free",
    "mixed",
    "negative",
    "zero",
    "numbers",
    "empty-sets",
    "randomized",
    "deterministic",
)
TAGS = tuple(sorted({*_FEATURES, "vast", *(kind.tag for kind in SUITES[max(SUITES)])}))


def generate(
    tasks: Iterable[str],
    seed: int | None = None,
    deep: bool = False,
    wanted: Callable[[str], bool] = bool,
    with_large: bool = False,
    *,
    suite: int = VERSION,
) -> Iterator[Case]:
    """The default cases of these tasks, with the fresh ones that `seed` and `deep` add, where the id is wanted."""
    if suite not in SUITES:
        raise InputError(f"there is no suite {suite}; the versions are {', '.join(map(str, SUITES))}")
    kinds = [kind for kind in SUITES[suite] if with_large or kind.tag != "large"]
    for task, kind in product(tasks, kinds):
        for label, make in kind.recipes(task, seed, deep):
            if wanted(name := f"{task}/{kind.name}/{label}"):
                yield make(rng := PortableRandom(name)).finish(name, task, kind.purpose, kind.tag, rng)
