"""Weighted intersection of two matroids by Frank's weight splitting, with few queries.

Each weight is split as c₀ + c₁ + `price`, such that the set I is the heaviest independent set of matroid s under c_s.
I grows along a shortest path of exchanges, whose length is taken off the price. An element is first asked about when
the price falls to its weight, and a circuit is kept until one of its elements leaves I.
"""

from collections.abc import Iterator, Mapping, Sequence
from heapq import heappop, heappush
from typing import Generic

from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid
from matchoid.solve.limit import Limit
from matchoid.solve.search.duals import Solved, homes_of, split_weights
from matchoid.solve.search.pieces import Piece, circuit


def two_sides(pieces: Sequence[Piece[E]], w: Mapping[E, int]) -> list[int] | None:
    """A side, 0 or 1, for each piece, such that no element is in two pieces of one side. None if there is no way."""
    homes, sides = homes_of(pieces, w), [-1] * len(pieces)
    for start in (j for j in range(len(pieces)) if sides[j] < 0):
        sides[start], reached = 0, [start]
        for j in reached:
            for others in (homes.get(e, ()) for e in pieces[j].members):
                for other in (other for other in others if other != j):
                    if sides[other] == sides[j]:
                        return None
                    if sides[other] < 0:
                        sides[other] = 1 - sides[j]
                        reached.append(other)
    return sides


def heaviest_common_set(
    M: Matchoid[E], sides: Sequence[int], pieces: Sequence[Piece[E]], w: Mapping[E, int], k: int | None, limit: Limit
) -> Solved[E]:
    """The elements are the keys of w, heaviest first."""
    X = list(w)
    first, second = (
        Side(M, X, [piece for s, piece in zip(sides, pieces, strict=True) if s == side]) for side in (0, 1)
    )
    split = Splitting(first, second, list(w.values()), limit)
    while split.price and len(split.I) != k:
        split.augment()
    shares = [dict(zip(X, c, strict=False)) for c in split.c]
    best = [X[x] for x in split.I]
    solved = split_weights(best, w, split.price, ((piece, shares[s]) for s, piece in zip(sides, pieces, strict=True)))
    beaten = {X[x] for side, c in zip((first, second), split.c, strict=True) for x in side.beaten(c)}
    return solved._replace(tight=[e for e in solved.tight if e not in beaten])


class Side(Generic[E]):
    """A direct sum of pieces, and what is known of its circuits with I. Elements are positions in X."""

    def __init__(self, M: Matchoid[E], X: Sequence[E], pieces: Sequence[Piece[E]]) -> None:
        self._M, self._X, self._pieces = M, X, pieces
        self._position = {e: x for x, e in enumerate(X)}
        self._home = {
            self._position[e]: j for j, piece in enumerate(pieces) for e in piece.members if e in self._position
        }
        self._parts: list[dict[E, None]] = [{} for _ in pieces]
        self._spanned: set[int] = set()  # a span only grows
        self._circuits: dict[int, list[int]] = {}
        self._users: dict[int, list[int]] = {}

    def circuit(self, x: int) -> Sequence[int] | None:
        """The elements of I that x can replace, or None if it fits beside them all."""
        if (known := self._circuits.get(x)) is not None or x not in self._home:
            return known
        (i, _, rank), part, e = self._pieces[self._home[x]], self._parts[self._home[x]], self._X[x]
        if rank is not None:
            return None if len(part) < rank else self._keep(x, list(part))
        if x not in self._spanned and self._M.oracle(i, frozenset([*part, e])):
            return None
        self._spanned.add(x)
        return self._keep(x, circuit(self._M, i, list(part), e))

    def beaten(self, c: Sequence[int]) -> Iterator[int]:
        """Some elements that are in no heaviest independent set, as they are the lightest of a circuit."""
        return (x for x, others in self._circuits.items() if all(c[y] > max(c[x], 0) for y in others))

    def _keep(self, x: int, members: Sequence[E]) -> list[int]:
        self._circuits[x] = [self._position[e] for e in members]
        for y in self._circuits[x]:
            self._users.setdefault(y, []).append(x)
        return self._circuits[x]

    def toggle(self, x: int) -> None:
        if x in self._home:
            part, e = self._parts[self._home[x]], self._X[x]
            if e in part:
                del part[e]
            else:
                part[e] = None
            for user in [x, *self._users.pop(x, ())]:
                if user == x or x in self._circuits.get(user, ()):
                    self._circuits.pop(user, None)


class Splitting(Generic[E]):
    """The shares `c` are listed for a first part of the elements. For the others, c₁ is 0."""

    def __init__(self, first: Side[E], second: Side[E], w: Sequence[int], limit: Limit) -> None:
        self.first, self.second, self.w, self.limit = first, second, w, limit
        self.I: dict[int, None] = {}
        self.price = max(w, default=0)
        self.c: tuple[list[int], list[int]] = ([], [])

    def augment(self) -> None:
        """Add one element to I, or find that none is worth adding and take the price to 0."""
        length, path, distance = self._shortest_path()
        self.price -= length
        for x in range(len(self.c[0])):
            self.c[0][x] += (d := min(distance.get(x, length), length))
            self.c[1][x] += length - d
        for x in path:
            self.first.toggle(x)
            self.second.toggle(x)
        self.I = {x: None for x in [*self.I, *path] if (x in self.I) != (x in path)}

    def _shortest_path(self) -> tuple[int, dict[int, None], dict[int, int]]:
        """Dijkstra's algorithm. Among shortest paths it takes one of fewest steps, or the exchanges might clash."""
        (c0, c1), start, goal = self.c, -1, -2
        heap: list[tuple[int, int, int, int]] = [(self.price, 0, goal, start)]
        distance: dict[int, int] = {}
        steps: dict[int, int] = {}
        before: dict[int, int] = {}
        replacers: dict[int, list[int]] = {}
        unseen = sorted(((max(-c0[x], 0), x) for x in range(len(c0)) if x not in self.I), reverse=True)
        while True:
            # No path reaches x in less than −c₀(x), so until then nothing need be known of it.
            wait = self.price - self.w[len(c0)] if len(c0) < len(self.w) else self.price
            if unseen and (unseen[-1][0], 1) < heap[0][:2]:
                x = unseen.pop()[1]
            elif (wait, 1) < heap[0][:2]:
                x = len(c0)
                c0.append(-wait)
                c1.append(0)
            else:
                d, n, v, u = heappop(heap)
                if v == goal:
                    break
                if v not in distance:
                    distance[v], steps[v], before[v] = d, n, u
                    if v in self.I:
                        for x in replacers.get(v, ()):
                            heappush(heap, (d + c0[v] - c0[x], n + 1, x, v))
                    elif (blockers := self.second.circuit(v)) is None:
                        heappush(heap, (d - c1[v], n, goal, v))
                    else:
                        for y in blockers:
                            if y not in distance:
                                heappush(heap, (d + c1[y] - c1[v], n + 1, y, v))
                continue
            self.limit.check()
            if (blockers := self.first.circuit(x)) is None:
                heappush(heap, (-c0[x], 1, x, start))
            for y in blockers or ():
                if y in distance:
                    heappush(heap, (distance[y] + c0[y] - c0[x], steps[y] + 1, x, y))
                else:
                    replacers.setdefault(y, []).append(x)
        path: dict[int, None] = {}
        while u != start:
            path[u], u = None, before[u]
        return d, path, distance
