"""The form of Guess in the proof of Theorem 3.8, which stores its path and nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeAlias

from matchoid.algorithms.loops import tree
from matchoid.algorithms.repset import Weight
from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid


@dataclass(frozen=True)
class Step(Generic[E]):
    """The step J +_i e from a call to its child."""

    before: Path[E]
    e: E
    i: Index


Path: TypeAlias = tuple[Step[E], ...]
"""The way to a call: (its last step,), or () at the root. So a path shares all other steps with its parent's."""

_Call: TypeAlias = tuple[Path[E], int, tuple[E, ...]]  # the path, ‖J‖, and the pick if there is one


def low_space_rep_set(M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E]) -> tuple[E, ...]:
    """The same set as `rep_set`, for the price of more queries."""
    R = {e for _, e in low_space_picks(M, w, k, T)}  # one mark for each element of T (erratum 10)
    return tuple(e for e in T if e in R)


def low_space_picks(M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E]) -> Iterable[tuple[Path[E], E]]:
    """Each call's path and pick."""

    def guess(path: Path[E], norm: int) -> _Call[E]:
        if not any(True for _ in Y(M, T, path)):
            return path, norm, ()
        return path, norm, (max(Y(M, T, path), key=w),)

    def children(call: _Call[E]) -> Iterator[_Call[E]]:
        path, norm, picked = call
        return (
            guess((Step(path, e, i),), norm + 1) for e in picked if norm < (k - 1) * M.ell for i in M.matroids_of(e)
        )

    if k <= 0:  # erratum 8
        return ()
    return ((path, e) for path, _, picked in tree(guess((), 0), children) for e in picked)


def Y(M: Matchoid[E], T: Sequence[E], path: Path[E]) -> Iterator[E]:
    """Y of the call at the end of this path, one element at a time, by Proposition 3.2(2)."""
    taken = steps(path)

    def J(i: Index) -> frozenset[E]:
        return frozenset(step.e for step in taken if step.i == i)

    return (a for a in T if not any(M.spans(i, J(i), a) for i in M.matroids_of(a)))


def steps(path: Path[E]) -> tuple[Step[E], ...]:
    """From the last to the first."""
    return tuple(step for last in path for step in tree(last, lambda step: step.before))
