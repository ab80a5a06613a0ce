"""A whole problem: elements in arrival order, their matroids, weights and points."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from itertools import chain
from types import MappingProxyType
from typing import Any, Generic

from matchoid.model.arguments import as_dict, as_lists, as_table, as_tuple, check_unused, require_names
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E, in_order
from matchoid.model.errors import InputError, warn
from matchoid.model.families import is_built_in
from matchoid.model.graph import Graph, converted_graph
from matchoid.model.lookalikes import difference, twins_between
from matchoid.model.matchoid import Tables, matchoid_of
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import Number, NumberLike, exact, shown
from matchoid.model.oracles import Guarded


class Instance(Generic[E]):
    """Elements, the matroids that constrain them, and what they are worth.

    The order of `elements` is their arrival order, and among equal weights the earlier one wins. `matroids` is a list,
    or a mapping from names. An element weighs 1 and covers nothing unless told otherwise, and a point weighs 1.
    Each of those three is a mapping, a pandas Series or a function.

    >>> from matchoid.model.families import UniformMatroid
    >>> instance = Instance("abc", [UniformMatroid("abc", 2), UniformMatroid("ab", 1)], weights={"a": 0.5})
    >>> instance.ell, instance.weight("a"), instance.is_feasible("ab")
    (2, Fraction(1, 2), False)
    """

    _format: str | None = None
    _graph: Graph[E] | None = None

    def __init__(
        self,
        elements: Iterable[E],
        matroids: Iterable[Matroid[E]] | Mapping[Any, Matroid[E]] = (),
        *,
        weights: Mapping[E, NumberLike] | Callable[[E], NumberLike] | None = None,
        points: Mapping[E, Iterable[Point]] | Callable[[E], Iterable[Point]] | None = None,
        point_weights: Mapping[Any, NumberLike] | Callable[[Any], NumberLike] | None = None,
    ) -> None:
        self.elements: tuple[E, ...] = as_tuple(elements, "`elements`")
        require_names(self.elements, "an element")
        given = as_table(weights, self.elements, "`weights`", "{element: 2.5}", 1)
        self._weights = _exact_weights(self.elements, given)
        if len(self._weights) < len(self.elements):
            raise InputError(f"element {shown(Counter(self.elements).most_common(1)[0][0])} is repeated")
        if tuple(given) != self.elements:
            self.require_elements(given, "`weights`")
        named = _named(matroids)
        self._list_matroids: Callable[[], dict[Any, Matroid[E]]] = named.copy
        self._oracles: Mapping[Any, Matroid[E]] = {
            name: matroid if is_built_in(matroid) else Guarded(matroid, f"matroid {shown(name)}")
            for name, matroid in named.items()
        }
        for name, matroid in self._oracles.items():
            self.require_elements(matroid.groundset(), f"matroid {shown(name)}")
        self.matchoid = matchoid_of(self._oracles)
        self.coverage = self._coverage(points, point_weights)

    def _coverage(self, points: object, point_weights: object) -> Coverage[E]:
        given = as_table(points, self.elements, "`points`", "{element: [points]}", ())
        self.require_elements(given, "`points`")
        lists = as_lists(given, "point", point_weights if isinstance(point_weights, Mapping) else ())
        lists = {e: tuple(dict.fromkeys(lists[e])) for e in self.elements if e in lists} if lists else {}
        used = dict.fromkeys(chain.from_iterable(lists.values())) if point_weights is not None else {}
        weights = as_table(point_weights, used, "`point_weights`", "{point: 2.5}", 1)
        check_unused(weights, used, "`point_weights`", "point")
        return Coverage(lists, {p: _point_weight(p, weight) for p, weight in weights.items()})

    @property
    def matroids(self) -> Mapping[Any, Matroid[E]]:
        return MappingProxyType(self._matroids)

    @cached_property
    def _matroids(self) -> dict[Any, Matroid[E]]:
        return self._list_matroids()

    @property
    def ell(self) -> int:
        """ℓ: the largest number of matroids that an element is in, and at least 1."""
        return self.matchoid.ell

    @property
    def weight(self) -> Callable[[E], Number]:
        """w, as a function."""
        return self._weights.__getitem__

    def is_feasible(self, subset: Iterable[E]) -> bool:
        """Whether the set is independent in every matroid."""
        members = as_tuple(subset, "the set")
        require_names(members, "an element")
        if isinstance(subset, str) and len(subset) > 1 and subset in self._weights:
            self.require_elements(members, f"the set is the string {shown(subset)} and not [{shown(subset)}], so it")
            warn(f"the set {shown(subset)} is read letter by letter; pass [{shown(subset)}] for that one element")
        self.require_elements(members, "the set")
        return self.matchoid.is_feasible(members)

    def require_elements(self, items: Iterable[E], where: str) -> None:
        if strangers := frozenset(items).difference(self._weights):
            stranger = in_order(strangers)[0]
            hint = f"; {difference(twins)}" if (twins := twins_between([stranger], self.elements)) else ""
            raise InputError(f"{where} names {shown(stranger)}, which is not an element of the instance{hint}")

    def arrange(self, subset: Iterable[E]) -> tuple[E, ...]:
        """Some elements, in arrival order."""
        return tuple(filter(set(subset).__contains__, self.elements))

    def __repr__(self) -> str:
        return f"<Instance: {len(self.elements)} elements, {len(self.matroids)} matroids, ℓ = {self.ell}>"


def trusted_instance(
    weights: Mapping[E, NumberLike], tables: Tables[E], ell: int, matroids: Callable[[], dict[Any, Matroid[E]]]
) -> Instance[E]:
    """`Instance(weights, matroids(), weights=weights)`, for a reader that has their oracles already."""
    instance = Instance(weights, weights=weights)
    instance.matchoid, instance._oracles, instance._list_matroids = tables.matchoid(ell), tables.matroids, matroids
    return instance


def oracles_of(instance: Instance[E]) -> Mapping[Any, Matroid[E]]:
    """The objects that the matchoid asks, by name. They need not list their ground sets."""
    return instance._oracles


def with_origin(instance: Instance[E], *, format: str | None = None, graph: Graph[E] | None = None) -> Instance[E]:
    """The same instance, which now knows the format of its file, or the graph whose edges are its elements."""
    instance._format, instance._graph = format or instance._format, graph or instance._graph
    return instance


def format_of(instance: Instance[E]) -> str | None:
    """The format that `load` read the instance as, or None if it is from no file."""
    return instance._format


def graph_of(instance: Instance[E]) -> Graph[E] | None:
    """The graph whose edges are the elements, if there is one. That of a converted file is found from its ids."""
    if instance._graph is None and instance._format in ("json", "jsonl"):
        instance._graph = converted_graph(instance.elements, instance.matchoid)
    return instance._graph


def _named(matroids: Any) -> dict[Any, Matroid[Any]]:
    if hasattr(matroids, "is_independent"):
        raise InputError("`matroids` must be a list, even of one: pass [matroid]")
    if hasattr(matroids, "items"):
        return as_dict(matroids, "`matroids`", "{name: matroid}")
    return dict(enumerate(as_tuple(matroids, "`matroids`")))


def _exact_weights(elements: tuple[E, ...], weights: dict[E, Any]) -> dict[E, Number]:
    """Weights that are complete and exact already, as a reader's are, need not be looked up one by one."""
    if tuple(weights) == elements and all(type(w) is int or _is_proper(w) for w in weights.values()):
        return weights
    if not weights:
        return dict.fromkeys(elements, 1)
    given = ((e, weights.get(e, 1)) for e in elements)
    return {e: w if type(w) is int else exact(w, f"the weight of element {shown(e)}") for e, w in given}


def _is_proper(w: object) -> bool:
    return type(w) is Fraction and type(w.numerator) is type(w.denominator) is int and w.denominator != 1


def _point_weight(p: Point, value: NumberLike) -> Number:
    weight = exact(value, f"the weight of point {shown(p)}")
    if weight < 0:
        raise InputError(f"the weight of point {shown(p)} may not be negative, and it is {shown(value)}")
    return weight


def require_instance(instance: object) -> None:
    if not isinstance(instance, Instance):
        way = "Instance(elements, matroids), load(path) or from_networkx(graph)"
        if hasattr(instance, "edges") and hasattr(instance, "nodes"):
            way = "from_networkx(graph)"
        elif isinstance(instance, str) or hasattr(instance, "__fspath__"):
            way = "load(path)"
        raise InputError(f"the first argument must be an Instance, not a {type(instance).__name__}; pass {way}")
