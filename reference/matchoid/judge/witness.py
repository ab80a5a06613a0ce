"""The search for a pair (B, b) that breaks Definition 3.1. It shares no code with any RepSet, so it can judge one."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Generic

from matchoid.algorithms.bounds import gamma
from matchoid.model.elements import E
from matchoid.model.families import component
from matchoid.model.instance import Instance
from matchoid.model.matchoid import Index, Matchoid
from matchoid.model.partial import Partial
from matchoid.solve.limit import AFFORDABLE_TREE, Limit
from matchoid.solve.search.recursion import Recursive, unroll


def may_fit_first(S: Partial[E], room: int, order: Sequence[E], suspects: Iterable[E], limit: Limit) -> Iterator[E]:
    """The suspects that might be the first of `order` to fit beside S and at most `room` further elements.

    The further elements block what they span. In each matroid they add at most `room` to the rank, and `room`·ℓ in all.
    This tries every way to spend that rank on the leading elements, so a suspect that it leaves out is never first.
    """
    M, left = S.M, set(suspects)

    def fits(J: Mapping[Index, frozenset[E]], e: E) -> bool:
        return not any(M.spans(i, J.get(i, frozenset()), e) for i in M.matroids_of(e))

    stack = [(S.parts, 0, 0, 0)]  # J, where the elements and the suspects that may fit begin, and the rank spent
    while stack and left:
        limit.check()
        J, start, hope, spent = stack.pop()
        j = next((j for j in range(start, len(order)) if fits(J, order[j])), None)
        if j is None:
            continue
        if (e := order[j]) in left:
            left.remove(e)
            yield e
        later = range(max(j + 1, hope), len(order)) if spent < room * M.ell else ()
        if hope := next((h for h in later if order[h] in left and fits(J, order[h])), 0):
            for i in M.matroids_of(e):
                if len(J_i := J.get(i, frozenset())) - len(S.part(i)) < room:
                    stack.append(({**J, i: J_i | {e}}, j + 1, hope, spent + 1))


def first_fit_candidates(M: Matchoid[E], k: int, order: Sequence[E], limit: Limit) -> Sequence[E]:
    """A part of `order` that has, for any k − 1 feasible elements, the first one that fits beside them."""
    if gamma(M.ell, k) > AFFORDABLE_TREE:
        return order
    return list(filter(set(may_fit_first(Partial(M), k - 1, order, order, limit)).__contains__, order))


class WitnessSearch(Generic[E]):
    """Searches in one instance, for one k ≥ 1. B ranges over all its elements."""

    def __init__(self, instance: Instance[E], k: int, limit: Limit, M: Matchoid[E]) -> None:
        """M is the instance's matchoid, as the caller wants it queried."""
        self.instance, self.k, self.limit, self.M = instance, k, limit, M
        self._first_fits: dict[tuple[E, ...], Sequence[E]] = {}

    def unrepresented(self, T: Sequence[E], R: Collection[E]) -> tuple[tuple[E, ...], E] | None:
        """A pair (B, b) with b ∈ T for which R has no exchange, or None if there is none.

        If R fails for (B, b), it also fails for the heaviest element of T that fits beside B − b, where R wins ties.
        That element may fit first and is outside R, so only those need a search (`few-candidates`).
        """
        w, kept = self.instance.weight, set(R)
        order = sorted(T, key=lambda e: (w(e), e in kept), reverse=True)
        position = {e: j for j, e in enumerate(order)}
        for b in may_fit_first(Partial(self.M), self.k - 1, order, set(T) - kept, self.limit):
            if (B := self.blocking_set([e for e in order[: position[b]] if e in kept], b)) is not None:
                return self.instance.arrange(B), b
        return None

    def least(self, kernel: Sequence[E]) -> list[E]:
        """The least representative set, from any that was made under the same tie-break (`least-representative-set`).

        An element belongs to it when it is the first that fits beside some B − b.
        """
        order = sorted(kernel, key=self.instance.weight, reverse=True)
        least: list[E] = []
        for b in order:
            if self.blocking_set(least, b) is not None:
                least.append(b)
        return least

    def blocking_set(self, rivals: Sequence[E], b: E) -> tuple[E, ...] | None:
        """A feasible B of at most k elements, with b in it, such that no rival fits beside B − b."""
        pools: list[Sequence[E]] = []  # made on first use, since the rivals alone often give the answer

        def extend(rest: Partial[E], B: Partial[E], start: int, tried: frozenset[E]) -> Recursive[tuple[E, ...]]:
            j = next((j for j in range(start, len(rivals)) if rest.admits(rivals[j])), None)
            if j is None:
                yield B.members
                return
            e, room = rivals[j], self.k - len(B.members)
            if room and e not in tried and B.admits(e):
                yield extend(rest.plus(e), B.plus(e), j + 1, tried)
            if not room or not any(True for _ in may_fit_first(rest, room, [*rivals[j:], b], [b], self.limit)):
                return
            pools[:] = pools or [self._pool(rivals)]
            near, tried = set(self._places(e)), tried | {e}
            for x in pools[0]:  # what blocks e shares a component with it
                if x not in tried and not near.isdisjoint(self._places(x)) and B.admits(x):
                    yield extend(rest.plus(x), B.plus(x), j, tried)
                    tried |= {x}

        return next(unroll(extend(Partial(self.M), Partial(self.M).plus(b), 0, frozenset())), None)

    def _pool(self, rivals: Sequence[E]) -> list[E]:
        """Elements enough to form B − b, if any can.

        Two elements that are clones wherever the rivals are block the same rivals. They differ only in what else they
        fit beside, so the `first_fit_candidates` of each such class stand for all of it.
        """
        relevant = dict.fromkeys(place for e in rivals for place in self._places(e))
        labels = {i: self.M.clones(i) for i, _ in relevant}
        classes: dict[Hashable, list[E]] = defaultdict(list)
        for x in dict.fromkeys(x for place in relevant for x in self._members[place]):
            own = (place[0] for place in self._places(x) if place in relevant)
            classes[tuple((i, label(x) if (label := labels[i]) else x) for i in own)].append(x)
        for same in map(tuple, classes.values()):
            if same not in self._first_fits:
                self._first_fits[same] = first_fit_candidates(self.M, self.k, same, self.limit)
        return list(dict.fromkeys([*rivals, *(x for same in classes.values() for x in self._first_fits[tuple(same)])]))

    def _places(self, e: E) -> list[tuple[Index, Hashable]]:
        """The components that e is in. Only elements of the same component can help to span it."""
        return [(i, component(self.instance.matroids[i], e)) for i in self.M.memberships(e)]

    @cached_property
    def _members(self) -> Mapping[tuple[Index, Hashable], Sequence[E]]:
        members: dict[tuple[Index, Hashable], list[E]] = defaultdict(list)
        for e in self.instance.elements:
            for place in self._places(e):
                members[place].append(e)
        return members
