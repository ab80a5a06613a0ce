"""Proposition 2.1. It mentions no order and no weights, so one matroid stands for all that are isomorphic to it."""

from collections.abc import Iterator
from typing import Any

from matchoid.exhaustive.matroids import labelled_matroids, unlabelled_matroids
from matchoid.model.matroid import span
from proofs.exhaustive.domains import Listed, family, parts
from proofs.exhaustive.sweep import Cases, Sweep


def spanned_sets(matroid: Listed) -> Iterator[tuple[Any, ...]]:
    return ((matroid, S, T) for T in parts(matroid.groundset()) for S in parts(span(matroid, T)))


def sweeps(deep: bool) -> list[Sweep[Listed]]:
    families = [
        family(
            "every matroid on up to 7 elements, up to isomorphism",
            26,
            lambda: (matroid for n in range(8) for matroid in unlabelled_matroids(n)),
            lambda matroid: [Listed(matroid)],
        ),
        family("every labelled matroid on 6 elements", 80, lambda: labelled_matroids(range(6)), lambda m: [Listed(m)]),
    ]
    claims = {"proposition-2.1": Cases("every T and every S ⊆ span(T)", spanned_sets)}
    return [Sweep("spans", families[: 1 + deep], claims)]
