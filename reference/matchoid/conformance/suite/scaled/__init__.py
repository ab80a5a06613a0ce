"""The kinds that suite 2 adds. In each, one quantity that might be bounded, packed or approximated is large."""

from matchoid.conformance.suite.kinds import Kind, Scaled
from matchoid.conformance.suite.scaled import (
    colors,
    families,
    inputs,
    keys,
    paths,
    points,
    polynomial,
    searches,
    trees,
    weights,
)

_NEW: tuple[Kind, ...] = (
    *paths.KINDS,
    *inputs.KINDS,
    *weights.KINDS,
    *keys.KINDS,
    *points.KINDS,
    *trees.KINDS,
    *colors.KINDS,
    *families.KINDS,
    *searches.KINDS,
    *polynomial.KINDS,
)
KINDS = (*_NEW, *(kind.large() for kind in _NEW if isinstance(kind, Scaled)))
