"""Section 2: two facts about spans."""

from typing import Generic, NamedTuple

from matchoid.claims.registry import claim, ensure, implies, require
from matchoid.model.elements import E
from matchoid.model.matroid import Matroid, span


class Spans(NamedTuple, Generic[E]):
    of_S: frozenset[E]
    of_T: frozenset[E]


def are_independent_and_of_one_size(matroid: Matroid[E], S: frozenset[E], T: frozenset[E]) -> bool:
    return len(S) == len(T) and matroid.is_independent(S) and matroid.is_independent(T)


@claim("proposition-2.1")
@require(lambda matroid, S, T: S <= span(matroid, T), "S ⊆ span(T)")
@require(lambda matroid, T: T.issubset(matroid.groundset()), "T is a subset of the ground set")
@ensure(lambda result: result.of_S <= result.of_T, "(1) span(S) ⊆ span(T)")
@ensure(
    lambda matroid, S, T, result: implies(are_independent_and_of_one_size(matroid, S, T), result.of_S == result.of_T),
    "(2) if S and T are independent and |S| = |T|, then span(S) = span(T)",
)
def proposition_2_1(matroid: Matroid[E], S: frozenset[E], T: frozenset[E]) -> Spans[E]:
    """A span contains the span of each of its subsets, and any basis of it spans all of it."""
    return Spans(span(matroid, S), span(matroid, T))
