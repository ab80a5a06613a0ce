"""The combinatorial matroid families of the instance format. The linear family is in `linear`."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import reduce
from itertools import pairwise
from operator import or_
from typing import Any, Generic

from matchoid.model.elements import E, in_order
from matchoid.model.errors import InputError
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import natural


class Family(Generic[E]):
    """A matroid that lists its ground set."""

    def __init__(self, elements: Iterable[E]) -> None:
        self._groundset = frozenset(elements)

    def groundset(self) -> frozenset[E]:
        return self._groundset


class UniformMatroid(Family[E]):
    """A set is independent when it has at most `rank` elements."""

    def __init__(self, elements: Iterable[E], rank: int) -> None:
        super().__init__(elements)
        self._rank = natural(rank, "the rank")

    def is_independent(self, subset: frozenset[E], /) -> bool:
        return len(subset) <= self._rank


class PartitionMatroid(Family[E]):
    """Each element lies in one block. An independent set takes no more from a block than its capacity.

    `capacity` holds for the blocks that `capacities` does not name.
    """

    def __init__(
        self, blocks: Mapping[E, Hashable], capacities: Mapping[Any, int] | None = None, capacity: int = 1
    ) -> None:
        super().__init__(blocks)
        self._blocks = dict(blocks)
        self._capacities = _checked(capacities or {})
        self._capacity = natural(capacity, "the capacity")

    def is_independent(self, subset: frozenset[E], /) -> bool:
        taken = Counter(map(self._blocks.__getitem__, subset))
        return all(count <= self._capacities.get(block, self._capacity) for block, count in taken.items())


class LaminarMatroid(Family[E]):
    """Each element lies in a chain of nested groups, outermost first, and each group has a capacity."""

    def __init__(self, paths: Mapping[E, Iterable[Hashable]], capacities: Mapping[Any, int]) -> None:
        super().__init__(paths)
        self._paths = {e: tuple(path) for e, path in paths.items()}
        self._capacities = _checked(capacities)
        places: dict[Hashable, str] = {}
        for e, path in self._paths.items():
            for outer, group in pairwise((None, *path)):
                place = "outermost" if outer is None else f"directly inside {outer!r}"
                if group not in self._capacities:
                    raise InputError(f"element {e!r} is in the group {group!r}, which has no capacity")
                if places.setdefault(group, place) != place:
                    raise InputError(
                        f"the groups are not laminar: {group!r} is {places[group]}, but element {e!r} has it {place}"
                    )

    def is_independent(self, subset: frozenset[E], /) -> bool:
        taken = Counter(group for e in subset for group in self._paths[e])
        return all(count <= self._capacities[group] for group, count in taken.items())


class GraphicMatroid(Family[E]):
    """Elements are the edges of a multigraph. A set is independent when it has no cycle."""

    def __init__(self, edges: Mapping[E, tuple[Hashable, Hashable]]) -> None:
        super().__init__(edges)
        self._edges = dict(edges)
        for e, ends in self._edges.items():
            if len(ends) != 2:
                raise InputError(f"element {e!r} is an edge, so it needs 2 ends, not {len(ends)}")

    def is_independent(self, subset: frozenset[E], /) -> bool:
        parent: dict[Hashable, Hashable] = {}

        def root(v: Hashable) -> Hashable:
            while v in parent:
                parent[v] = parent.get(parent[v], parent[v])  # path halving
                v = parent[v]
            return v

        for e in subset:
            u, v = map(root, self._edges[e])
            if u == v:
                return False
            parent[u] = v
        return True


class TransversalMatroid(Family[E]):
    """Each element can fill some slots. A set is independent when its elements can all have a slot of their own."""

    def __init__(self, slots: Mapping[E, Iterable[Hashable]]) -> None:
        super().__init__(slots)
        self._slots = {e: tuple(own) for e, own in slots.items()}

    def is_independent(self, subset: frozenset[E], /) -> bool:
        holder: dict[Hashable, E] = {}
        return all(self._place(e, holder) for e in subset)

    def _place(self, e: E, holder: dict[Hashable, E]) -> bool:
        """Give e a slot by a breadth-first search for an augmenting path."""
        came_from: dict[Hashable, Hashable] = {}
        start = object()
        queue: list[tuple[Hashable, E]] = [(start, e)]
        for vacated, mover in queue:
            for slot in self._slots[mover]:
                if slot in came_from:
                    continue
                came_from[slot] = vacated
                if slot in holder:
                    queue.append((slot, holder[slot]))
                    continue
                while came_from[slot] is not start:
                    holder[slot] = holder[came_from[slot]]
                    slot = came_from[slot]
                holder[slot] = e
                return True
        return False


class ExplicitMatroid(Family[E]):
    """A matroid given by all its bases. A list of sets that breaks the basis axioms is refused."""

    def __init__(self, elements: Iterable[E], bases: Iterable[Iterable[E]]) -> None:
        super().__init__(elements)
        self._bases = dict.fromkeys(frozenset(basis) for basis in bases)
        if not self._bases:
            raise InputError("the bases are no matroid: there must be at least one, if only the empty set")
        first = next(iter(self._bases))
        for basis in self._bases:
            if strangers := basis - self._groundset:
                raise InputError(f"a basis holds {_show(strangers)}, which is outside the matroid's ground set")
            if len(basis) != len(first):
                raise InputError(f"the bases are no matroid: {_show(first)} and {_show(basis)} differ in size")
        self._check_exchange()

    def is_independent(self, subset: frozenset[E], /) -> bool:
        return any(subset <= basis for basis in self._bases)

    def bases(self) -> list[frozenset[E]]:
        return list(self._bases)

    def _check_exchange(self) -> None:
        """For bases A and B and each a in A, some b in B must make A − a + b a basis."""
        completions: dict[frozenset[E], set[E]] = {}
        for A in self._bases:
            for a in in_order(A):
                completions.setdefault(A - {a}, set()).add(a)
        bases = list(self._bases)
        having = {e: int("".join("01"[e in B] for B in reversed(bases)), 2) for e in frozenset().union(*bases)}
        for rest, options in completions.items():
            served = reduce(or_, map(having.__getitem__, options))  # bit j: basis j has one of the options
            if served.bit_count() < len(bases):
                a, B = in_order(options)[0], next(filter(options.isdisjoint, bases))
                raise InputError(
                    f"the bases are no matroid: exchange fails, as no element of the basis {_show(B)} "
                    f"can replace {a!r} in the basis {_show(rest | {a})}"
                )


def clone_labels(matroid: Matroid[E]) -> Callable[[E], Hashable] | None:
    """Labels such that exchanging two elements with the same label maps the matroid to itself, if any are known.

    An oracle cannot reveal such a symmetry. Only the tuned code uses it.
    """
    match matroid:
        case _ if type(matroid).__module__ != __name__:  # a subclass may have changed the independent sets
            return None
        case UniformMatroid():
            return lambda e: ()
        case PartitionMatroid():
            return matroid._blocks.__getitem__
        case LaminarMatroid():
            return matroid._paths.__getitem__
        case GraphicMatroid():
            return lambda e: frozenset(matroid._edges[e])
        case TransversalMatroid():
            return lambda e: frozenset(matroid._slots[e])
    return None


def component(matroid: Matroid[E], e: E) -> Hashable:
    """A label such that no circuit has elements with different labels."""
    label = clone_labels(matroid)
    return label(e) if label and isinstance(matroid, PartitionMatroid) else ()


def _checked(capacities: Mapping[Any, int]) -> dict[Hashable, int]:
    return {name: natural(capacity, f"the capacity of {name!r}") for name, capacity in capacities.items()}


def _show(subset: frozenset[E]) -> str:
    return repr(list(in_order(subset)))
