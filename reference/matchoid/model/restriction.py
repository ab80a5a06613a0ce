"""A matroid on some of its elements, which is all that a worker needs to be sent."""

from collections.abc import Sequence
from copy import copy

from matchoid.model.elements import E
from matchoid.model.families import ExplicitMatroid, LaminarMatroid, PartitionMatroid, UniformMatroid
from matchoid.model.matroid import Matroid

_BY_ELEMENT = ("_blocks", "_paths", "_edges", "_slots", "_vectors")


def restricted(matroid: Matroid[E], elements: Sequence[E]) -> Matroid[E]:
    """One of an instance's oracles, with the same answers for subsets of these elements, and no ground set.

    A user's own matroid cannot be cut, and stays whole inside its guard.
    """
    if isinstance(matroid, UniformMatroid) and len(matroid.groundset()) <= len(elements):
        return matroid
    part = copy(matroid)
    own = vars(part)
    own["_groundset"] = frozenset()
    own.update({name: {e: own[name][e] for e in elements} for name in _BY_ELEMENT if name in own})
    if isinstance(part, PartitionMatroid):
        part._capacities = {
            block: part._capacities[block] for block in part._blocks.values() if block in part._capacities
        }
    if isinstance(part, LaminarMatroid):
        part._capacities = {group: part._capacities[group] for path in part._paths.values() for group in path}
    if isinstance(part, ExplicitMatroid):
        part._bases = dict.fromkeys(map(frozenset(elements).intersection, part._bases))
    return part
