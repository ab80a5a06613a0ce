"""The combinatorial matroid families of the instance format. The linear family is in `linear`."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from itertools import chain, pairwise
from typing import Any, Generic

from matchoid.model.arguments import as_dict, as_lists, as_sequence, as_tuple, check_unused, require_names
from matchoid.model.bases import require_bases
from matchoid.model.elements import E
from matchoid.model.errors import InputError, warn
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import natural, shown

_PARAMETERS = {
    "elements",
    "rank",
    "blocks",
    "capacities",
    "capacity",
    "paths",
    "edges",
    "vectors",
    "field",
    "slots",
    "bases",
}


class Family(Generic[E]):
    """A matroid that lists its ground set."""

    def __init__(self, elements: Iterable[E]) -> None:
        listed = elements if isinstance(elements, list | dict | set | frozenset) else as_tuple(elements, "`elements`")
        require_names(listed, "an element")
        self._groundset = frozenset(listed)

    def __setattr__(self, name: str, value: object) -> None:
        if name in _PARAMETERS and is_built_in(self):
            raise AttributeError(f"a {type(self).__name__} cannot be changed; make a new one with that `{name}`")
        object.__setattr__(self, name, value)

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
        self._blocks: dict[E, Hashable] = as_dict(blocks, "`blocks`", "{element: block}")
        super().__init__(self._blocks)
        require_names(self._blocks.values(), "a block")
        self._capacities = _checked(capacities, "{block: 2} (`capacity` is one for all blocks)")
        self._capacity = natural(capacity, "the capacity")
        if self._capacities:
            check_unused(self._capacities, dict.fromkeys(self._blocks.values()), "`capacities`", "block")

    def is_independent(self, subset: frozenset[E], /) -> bool:
        taken = Counter(map(self._blocks.__getitem__, subset))
        return all(count <= self._capacities.get(block, self._capacity) for block, count in taken.items())


class LaminarMatroid(Family[E]):
    """Each element lies in a chain of nested groups, outermost first, and each group has a capacity."""

    def __init__(self, paths: Mapping[E, Iterable[Hashable]], capacities: Mapping[Any, int]) -> None:
        given = as_dict(paths, "`paths`", "{element: [outer group, inner group]}")
        super().__init__(given)
        self._capacities = _checked(capacities, "{group: 2}")
        self._paths: dict[E, tuple[Hashable, ...]] = as_lists(given, "group", self._capacities, as_sequence)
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
        given = as_dict(edges, "`edges`", "{element: (u, v)}")
        super().__init__(given)
        self._edges: dict[E, tuple[Hashable, ...]] = {
            e: ends if type(ends) is tuple else as_tuple(ends, f"the ends of element {shown(e)}")
            for e, ends in given.items()
        }
        require_names(list(chain.from_iterable(self._edges.values())), "an end of an edge")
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
        self._slots: dict[E, tuple[Hashable, ...]] = as_lists(as_dict(slots, "`slots`", "{element: [slots]}"), "slot")
        super().__init__(self._slots)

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
        if isinstance(bases, str) and len(bases) > 1:
            warn(f"`bases` is the string {shown(bases)}, which is read letter by letter, each letter as a basis")
        listed = [as_tuple(basis, "a basis") for basis in as_tuple(bases, "`bases`")]
        require_names(list(chain.from_iterable(listed)), "an element of a basis")
        self._bases: dict[frozenset[E], None] = dict.fromkeys(map(frozenset, listed))
        require_bases(list(self._bases), self._groundset)

    def is_independent(self, subset: frozenset[E], /) -> bool:
        return any(subset <= basis for basis in self._bases)

    def bases(self) -> list[frozenset[E]]:
        return list(self._bases)


def clone_labels(matroid: Matroid[E]) -> Callable[[E], Hashable] | None:
    """Labels such that exchanging two elements with the same label maps the matroid to itself, if any are known.

    An oracle cannot reveal such a symmetry. Only the tuned code uses it.
    """
    match matroid:
        case _ if not is_built_in(matroid):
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


def is_built_in(matroid: object) -> bool:
    """Whether it is of one of the seven families, and not of a subclass, which may have other independent sets."""
    return type(matroid).__module__ in (__name__, "matchoid.model.linear")


def _checked(capacities: Mapping[Any, int] | None, form: str) -> dict[Hashable, int]:
    table = {} if capacities is None else as_dict(capacities, "`capacities`", form)
    return {name: natural(capacity, f"the capacity of {shown(name)}") for name, capacity in table.items()}
