"""Algorithm 1: RepSet and Guess."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeAlias

from matchoid.algorithms.loops import tree
from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid
from matchoid.model.numbers import Number

Weight: TypeAlias = Callable[[E], Number]
RepSet: TypeAlias = Callable[[Matchoid[E], Weight[E], int, Sequence[E]], tuple[E, ...]]
"""The signature of `rep_set`. The algorithms built on it accept any function that returns the same set."""


@dataclass(frozen=True)
class MultiSet(Generic[E]):
    """The multi-dimensional set J = (J_1, ..., J_s). Only the parts that are not empty are stored."""

    parts: Mapping[Index, frozenset[E]] = field(default_factory=dict)

    def __getitem__(self, i: Index) -> frozenset[E]:
        """J_i."""
        return self.parts.get(i, frozenset())

    def plus(self, i: Index, e: E) -> MultiSet[E]:
        """J +_i e."""
        return MultiSet({**self.parts, i: self[i] | {e}})

    @property
    def norm(self) -> int:
        """‖J‖."""
        return sum(len(J_i) for J_i in self.parts.values())


@dataclass(frozen=True)
class Call(Generic[E]):
    """One call Guess(J, Y). `picked` is (e,), or () when Y is empty. The `parent` call made it for matroid `i`."""

    J: MultiSet[E]
    Y: tuple[E, ...]
    picked: tuple[E, ...] = field(default=(), compare=False)
    parent: Call[E] | None = field(default=None, compare=False, repr=False)
    i: Index = field(default=None, compare=False)


def rep_set(M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E]) -> tuple[E, ...]:
    """RepSet(T): a joint k-representative set for (T, M, w), in the order of T (Theorem 3.6).

    >>> from matchoid.model.families import UniformMatroid
    >>> from matchoid.model.matchoid import matchoid_of
    >>> M = matchoid_of({"budget": UniformMatroid("abcd", 2)})
    >>> rep_set(M, {"a": 1, "b": 4, "c": 2, "d": 3}.get, 2, "abcd")
    ('b', 'd')
    """
    R = {e for call in guess_calls(M, w, k, T) for e in call.picked}
    return tuple(e for e in T if e in R)


def guess_calls(M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E]) -> Iterable[Call[E]]:
    """The tree of calls that RepSet(T) makes to Guess, each call before its children."""

    def guess(J: MultiSet[E], Y: tuple[E, ...], parent: Call[E] | None, i: Index) -> Call[E]:
        if not Y:
            return Call(J, Y, (), parent, i)
        e = max(Y, key=w)  # the earliest of the heaviest
        return Call(J, Y, (e,), parent, i)

    def children(call: Call[E]) -> Iterator[Call[E]]:
        J, Y = call.J, call.Y
        return (
            guess(J.plus(i, e), without_span(M, i, J[i] | {e}, Y), call, i)
            for e in call.picked
            if J.norm < (k - 1) * M.ell
            for i in M.matroids_of(e)
        )

    if k <= 0:  # erratum 8
        return ()
    return tree(guess(MultiSet(), tuple(e for e in T if not M.is_loop(e)), None, None), children)


def without_span(M: Matchoid[E], i: Index, independent: frozenset[E], Y: Sequence[E]) -> tuple[E, ...]:
    """Y minus the span in M_i of an independent set. At most |Y| queries."""
    return tuple(a for a in Y if not M.spans(i, independent, a))
