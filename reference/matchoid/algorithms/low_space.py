"""The form of Guess in the proof of Theorem 3.8, which stores its path and nothing else."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from matchoid.algorithms.recursion import Recursive, unroll
from matchoid.algorithms.repset import Weight
from matchoid.model.elements import E
from matchoid.model.matchoid import Index, Matchoid

Path: TypeAlias = list[tuple[E, Index]]
"""The pairs (e, i) from the root to the current call. J is the sum of all the steps J +_i e."""


def low_space_rep_set(M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E]) -> tuple[E, ...]:
    """The same set as `rep_set`, for the price of more queries."""
    R = {e for _, e in low_space_picks(M, w, k, T)}  # one mark for each element of T (erratum 10)
    return tuple(e for e in T if e in R)


def low_space_picks(M: Matchoid[E], w: Weight[E], k: int, T: Sequence[E]) -> Iterator[tuple[Path[E], E]]:
    """Each call's path and pick. There is one path, which changes as the search goes on."""
    path: Path[E] = []

    def J(i: Index) -> frozenset[E]:
        return frozenset(e for e, j in path if j == i)

    def Y() -> Iterator[E]:  # Proposition 3.2(2)
        return (a for a in T if not any(M.spans(i, J(i), a) for i in M.matroids_of(a)))

    def guess() -> Recursive[tuple[Path[E], E]]:
        if not any(True for _ in Y()):
            return
        e = max(Y(), key=w)
        yield path, e
        if len(path) < (k - 1) * M.ell:
            for i in M.matroids_of(e):
                path.append((e, i))
                yield guess()
                path.pop()

    if k > 0:  # erratum 8
        yield from unroll(guess())
