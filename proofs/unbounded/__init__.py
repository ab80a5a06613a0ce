"""Proofs for all sizes, from the matroid axioms. README.md in this folder says what they trust."""

from collections.abc import Callable, Sequence
from functools import cache, partial

from proofs.evidence import Check, Evidence
from proofs.unbounded import page
from proofs.unbounded.finite import counts, errata, shallow, vacuity, worlds
from proofs.unbounded.logic import kernel, solvers
from proofs.unbounded.results import CLAIMS, facts_for, scripted_facts
from proofs.unbounded.statements.axioms import AXIOMS

_TOGETHER = [  # these rest on nearly the same facts, so one process proves them
    ("theorem-3.6", "theorem-3.7"),
    ("lemma-4.2", "lemma-4.3", "theorem-4.4"),
    ("theorem-5.2", "theorem-5.3", "smaller-parameters"),
]


@cache
def _check_axioms() -> None:
    for world in [*worlds.worlds(), *map(worlds.interpret, worlds.one_matroid_instances())]:
        vacuity.check_axioms(AXIOMS, world)


@cache
def _discharge(obligation: kernel.Obligation) -> None:
    solvers.discharge(obligation)
    vacuity.check_not_vacuous(obligation, worlds.worlds())


def _prove(claims: Sequence[str]) -> list[Evidence]:
    """These claims, with all that they rest on."""
    scripted_facts()  # first, so that the page would show a script that changed a statement
    page.check()
    _check_axioms()
    evidence = []
    for claim in claims:
        stated = CLAIMS[claim]
        done = {"obligations": kernel.verify(facts_for(stated), AXIOMS, _discharge)}
        evidence.append(Evidence(claim, "proved" if stated.whole else "partial", "all sizes", stated.caveat, done))
    return evidence


def _bounded(name: str, claims: Sequence[str], domain: str, run: Callable[[], None]) -> Check:
    def confirm() -> list[Evidence]:
        run()
        return [Evidence(claim, "confirmed", domain, name) for claim in claims]

    return Check(name, tuple(claims), confirm, seconds=3)


def checks(deep: bool) -> list[Check]:
    """The proofs have no size to widen, so `deep` only compares the counts with the code on more instances."""
    instances = [*worlds.INSTANCES, worlds.DEEP, *worlds.seeded_instances()]
    instances += worlds.one_matroid_instances() if deep else []
    alone = [(claim,) for claim in CLAIMS if all(claim not in group for group in _TOGETHER)]
    return [
        *(
            Check(", ".join(group), group, partial(_prove, group), seconds=20 * len(group))
            for group in [*_TOGETHER, *alone]
        ),
        _bounded(
            "the counts, the objective and the polynomials of the statements are those of the code",
            ["theorem-3.6", "theorem-3.8", "theorem-4.4", "theorem-5.2", "theorem-5.3"],
            f"{len(instances)} matchoids on 4 elements, k ≤ 3 and z ≤ 3",
            partial(counts.check_counts, instances),
        ),
        _bounded(
            "a depth bound one smaller breaks the proof and the theorem",
            ["theorem-3.6"],
            "4 elements, ℓ = 1 and ℓ = 2",
            shallow.check_depth_is_needed,
        ),
        _bounded("the solvers find erratum 1", ["theorem-3.7"], errata.DOMAIN, errata.check_erratum_1),
        _bounded("the solvers find erratum 2", ["theorem-3.7"], errata.DOMAIN, errata.check_erratum_2),
    ]
