"""A whole problem: elements in arrival order, their matroids, weights and points."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from types import MappingProxyType
from typing import Any, Generic

from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E, in_order, spelling
from matchoid.model.errors import InputError
from matchoid.model.graph import Graph, converted_graph
from matchoid.model.matchoid import Matchoid, matchoid_of
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import Number, NumberLike, exact


class Instance(Generic[E]):
    """Elements, the matroids that constrain them, and what they are worth.

    The order of `elements` is their arrival order, and among equal weights the earlier one wins. `matroids` is a list,
    or a mapping from names. An element weighs 1 and covers nothing unless told otherwise, and a point weighs 1.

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
        weights: Mapping[E, NumberLike] | None = None,
        points: Mapping[E, Iterable[Point]] | None = None,
        point_weights: Mapping[Any, NumberLike] | None = None,
    ) -> None:
        weights, points = weights or {}, points or {}
        self.elements = in_order(elements)
        named = dict(matroids.items() if isinstance(matroids, Mapping) else enumerate(matroids))
        self._list_matroids: Callable[[], dict[Any, Matroid[E]]] = named.copy
        self._weights = _exact_weights(self.elements, weights)
        if len(self._weights) < len(self.elements):
            raise InputError(f"element {Counter(self.elements).most_common(1)[0][0]!r} is repeated")
        if tuple(weights) != self.elements:
            self.require_elements(weights, "`weights`")
        self.require_elements(points, "`points`")
        for name, matroid in named.items():
            self.require_elements(matroid.groundset(), f"matroid {name!r}")
        self.matchoid = matchoid_of(named)
        self.coverage = Coverage(
            {e: tuple(dict.fromkeys(in_order(points[e]))) for e in self.elements if e in points},
            {p: _point_weight(p, weight) for p, weight in (point_weights or {}).items()},
        )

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
        subset = tuple(subset)
        self.require_elements(subset, "the set")
        return self.matchoid.is_feasible(subset)

    def require_elements(self, items: Iterable[E], where: str) -> None:
        if strangers := frozenset(items).difference(self._weights):
            stranger = in_order(strangers)[0]
            twin = next((e for e in self.elements if _is_respelling(e, stranger)), None)
            hint = "" if twin is None else f"; it differs from {twin!r} only in letter case or Unicode form"
            raise InputError(f"{where} names {stranger!r}, which is not an element of the instance{hint}")

    def arrange(self, subset: Iterable[E]) -> tuple[E, ...]:
        """Some elements, in arrival order."""
        return tuple(filter(set(subset).__contains__, self.elements))

    def __repr__(self) -> str:
        return f"<Instance: {len(self.elements)} elements, {len(self.matroids)} matroids, ℓ = {self.ell}>"


def trusted_instance(
    weights: Mapping[E, NumberLike], M: Matchoid[E], matroids: Callable[[], dict[Any, Matroid[E]]]
) -> Instance[E]:
    """`Instance(weights, matroids(), weights=weights)`, for a reader that has their matchoid already."""
    instance = Instance(weights, weights=weights)
    instance.matchoid, instance._list_matroids = M, matroids
    return instance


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


def _is_respelling(a: object, b: object) -> bool:
    return isinstance(a, str) and isinstance(b, str) and spelling(a) == spelling(b)


def _exact_weights(elements: tuple[E, ...], weights: Mapping[E, Any]) -> dict[E, Number]:
    """A reader's weights are complete and exact already, and copying them is far quicker than looking each one up."""
    if tuple(weights) == elements and all(
        type(w) is int or (type(w) is Fraction and w.denominator != 1) for w in weights.values()
    ):
        return dict(weights)
    return {e: exact(weights.get(e, 1), f"the weight of element {e!r}") for e in elements}


def _point_weight(p: Point, value: NumberLike) -> Number:
    weight = exact(value, f"the weight of point {p!r}")
    if weight < 0:
        raise InputError(f"the weight of point {p!r} may not be negative, and it is {value}")
    return weight
