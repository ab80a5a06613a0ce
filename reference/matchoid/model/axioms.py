"""A test of the three independence axioms, for a user's own oracle."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, Literal

from matchoid.model.arguments import as_tuple, require_names
from matchoid.model.elements import E, subsets
from matchoid.model.errors import InputError
from matchoid.model.families import is_built_in
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import shown
from matchoid.model.oracles import require_matroid

MOST_ELEMENTS = 18


@dataclass(frozen=True)
class AxiomViolation(Generic[E]):
    """A broken axiom, with the sets A and B that show it."""

    axiom: Literal["empty-set", "downward-closure", "augmentation"]
    A: tuple[E, ...]
    B: tuple[E, ...]

    def __str__(self) -> str:
        A, B = list(self.A), list(self.B)
        reasons = {
            "empty-set": "the empty set is dependent",
            "downward-closure": f"{B} is independent, but its subset {A} is not",
            "augmentation": f"{A} and the larger {B} are independent, but no element of the second extends the first",
        }
        return f"{self.axiom}: {reasons[self.axiom]}"


def check_axioms(matroid: Matroid[E], elements: Iterable[E] | None = None) -> AxiomViolation[E] | None:
    """A smallest violation of an axiom, or None if the oracle is a matroid on `elements` (default: its ground set).

    Every subset is queried once, so there may be at most 18 elements. Check a larger oracle on parts of it.
    """
    require_matroid(matroid, "`matroid`", ("groundset",) * (elements is None) + ("is_independent",))
    X = as_tuple(matroid.groundset() if elements is None else elements, "`elements`")
    require_names(X, "an element")
    if is_built_in(matroid) and (strangers := [e for e in X if e not in matroid.groundset()]):
        raise InputError(f"`elements` names {shown(strangers[0])}, which is outside the matroid's ground set")
    if len(X) > MOST_ELEMENTS:
        raise InputError(f"{len(X)} elements have too many subsets to check; pass at most {MOST_ELEMENTS} `elements`")
    listed = {frozenset(S): S for S in subsets(X) if matroid.is_independent(frozenset(S))}
    if frozenset() not in listed:
        return AxiomViolation("empty-set", (), ())
    for B, members in listed.items():
        for b in members:
            if B - {b} not in listed:
                return AxiomViolation("downward-closure", tuple(e for e in members if e != b), members)
    # Given downward closure, augmentation follows from its case |A − B| = 1 and |B − A| = 2.
    for common, members in listed.items():
        extensions = [e for e in X if e not in common and common | {e} in listed]
        for a in extensions:
            blocked = [e for e in extensions if e != a and common | {a, e} not in listed]
            for pair in subsets(blocked, at_most=2):
                if len(pair) == 2 and common.union(pair) in listed:
                    return AxiomViolation("augmentation", (*members, a), (*members, *pair))
    return None
