"""Harnesses for Section 4. Their domains give an instance and its z."""

from collections.abc import Iterator

from matchoid.algorithms.oracle_coverage import marginal
from matchoid.model.coverage import Coverage
from matchoid.model.elements import subsets
from matchoid.model.instance import Instance
from proofs.crosshair.harness import Arguments, Harness, Sabotage
from proofs.exhaustive.wrong import offer_to_every_set


def _triples(c: Coverage[str]) -> Iterator[Arguments]:
    return ({"c": c, "a": a, "b": b, "x": x} for a, b, x in ("abx", "aax", "aba", "abb", "aaa"))


def _elements(drawn: tuple[Instance[int], int]) -> Iterator[Arguments]:
    instance, z = drawn
    return ({"instance": instance, "z": z, "e": e} for e in instance.elements)


def _solutions(drawn: tuple[Instance[int], int]) -> Iterator[Arguments]:
    instance, z = drawn
    return ({"instance": instance, "z": z, "O": frozenset(O)} for O in subsets(instance.elements))


LEMMA_4_1 = Harness(
    "lemma-4.1",
    "a, b and x equal or not",
    _triples,
    Sabotage(
        "matchoid.claims.oracle_coverage.cover_the_same_in",
        lambda f, a, b, x: marginal(f, x, {a}) == marginal(f, x, {b}),
    ),
)

SECTION_4 = (
    Harness(
        "lemma-4.2",
        "every e",
        _elements,
        Sabotage("matchoid.algorithms.oracle_coverage.are_disjoint_outside", lambda f, a, b, x: True),
    ),
    Harness(
        "lemma-4.3",
        "every e",
        _elements,
        Sabotage("matchoid.algorithms.oracle_coverage.StreamingCoverage.process_elem", offer_to_every_set),
    ),
    Harness(
        "theorem-4.4",
        "every O",
        _solutions,
        Sabotage("matchoid.claims.oracle_coverage.stand_in", lambda instance, z, O, b: b),
        lambda given, result: not given["O"] <= result.R,
    ),
)
