"""The matroids of an instance, cut into the pieces that can bind."""

from bisect import bisect_left
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any, Generic, NamedTuple

from matchoid.model.elements import E
from matchoid.model.families import PartitionMatroid, UniformMatroid
from matchoid.model.matchoid import Index, Matchoid
from matchoid.model.matroid import Matroid


class Piece(NamedTuple, Generic[E]):
    """A dependent part of a matroid, such that no circuit leaves it. It has a `rank` if it is known to be uniform."""

    matroid: Index
    members: Sequence[E]
    rank: int | None


def pieces_of(M: Matchoid[E], matroids: Mapping[Any, Matroid[E]], T: Sequence[E]) -> list[Piece[E]]:
    """A subset of T is feasible when it is independent in each of these. Members keep the order of T."""
    parts: dict[Index, list[E]] = {}
    for e in T:
        for i in M.memberships(e):
            parts.setdefault(i, []).append(e)
    pieces: list[Piece[E]] = []
    for i, members in parts.items():
        if isinstance(matroids[i], UniformMatroid | PartitionMatroid) and (label := M.clones(i)):
            blocks: dict[Hashable, list[E]] = {}
            for e in members:
                blocks.setdefault(label(e), []).append(e)
            pieces += (Piece(i, block, _uniform_rank(M, i, block)) for block in blocks.values())
        else:
            pieces += _by_queries(M, i, members)
    return [piece for piece in pieces if piece.rank != len(piece.members)]


def _uniform_rank(M: Matchoid[E], i: Index, block: Sequence[E]) -> int:
    def is_dependent(size: int) -> bool:
        return not M.oracle(i, frozenset(block[:size]))

    most = 2
    while most < len(block) and not is_dependent(most):
        most *= 2
    return bisect_left(range(1, min(most, len(block)) + 1), True, key=is_dependent)


def _by_queries(M: Matchoid[E], i: Index, members: Sequence[E]) -> Iterator[Piece[E]]:
    """The loops, and the rest."""
    loops = {e: None for e in members if not M.oracle(i, frozenset([e]))}
    yield Piece(i, list(loops), 0)
    if (rest := [e for e in members if e not in loops]) and not M.oracle(i, frozenset(rest)):
        yield Piece(i, rest, None if any(M.oracle(i, frozenset([rest[0], e])) for e in rest[1:]) else 1)


def circuit(M: Matchoid[E], i: Index, independent: Sequence[E], e: E) -> list[E]:
    """The elements of an independent set that form a circuit with e, which the set must span.

    A part of the set is needed if e fits without it, so halving finds a circuit of c elements in O(c·log) queries.
    """
    whole, found = frozenset([*independent, e]), []
    parts = [independent] if independent else []
    while parts:
        if len(part := parts.pop()) == 1:
            found.append(part[0])
            continue
        first, second = part[: len(part) // 2], part[len(part) // 2 :]
        if not M.oracle(i, whole.difference(first)):
            parts.append(second)
        else:
            parts += [second, first] if M.oracle(i, whole.difference(second)) else [first]
    return found


def matchoid_of_pieces(M: Matchoid[E], pieces: Sequence[Piece[E]]) -> Matchoid[E]:
    """The same feasible sets, with a matroid for each piece. A uniform one then needs no query."""
    homes: dict[E, list[int]] = {}
    for j, piece in enumerate(pieces):
        for e in piece.members:
            homes.setdefault(e, []).append(j)

    def oracle(j: Any, subset: frozenset[E]) -> bool:
        i, _, rank = pieces[j]
        return M.oracle(i, subset) if rank is None else len(subset) <= rank

    return Matchoid(M.ell, lambda e: homes.get(e, ()), oracle)
