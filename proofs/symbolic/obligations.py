"""From a program on unknowns to evidence: each goal is proved for the real code and refuted for a wrong variant."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from matchoid.algorithms.repset import RepSet
from proofs.evidence import Evidence
from proofs.symbolic.paths import Leaf, Path, refute, verify
from proofs.symbolic.theory import World


class Obligation(NamedTuple):
    """A goal that the leaves name, the claim that it bears on, and a RepSet that must miss it."""

    claim: str
    goal: str
    wrong: RepSet[int]


def establish(
    world: World,
    domain: str,
    program: Callable[[RepSet[int], Path], Leaf],
    code: RepSet[int],
    obligations: Sequence[Obligation],
) -> list[Evidence]:
    """One piece of evidence for each claim. Its note lists the goals."""
    counts = verify(world, partial(program, code))
    goals: dict[str, list[str]] = {}
    for claim, goal, wrong in obligations:
        refute(world, partial(program, wrong), goal)
        goals.setdefault(claim, []).append(goal)
    return [
        Evidence(claim, "confirmed", domain, "; ".join(names), {**counts, "wrong variants refuted": len(names)})
        for claim, names in goals.items()
    ]
