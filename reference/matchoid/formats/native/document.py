"""A decoded `matchoid/1` object as an instance: a header, then one element at a time (spec/instance-format.md)."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from matchoid.formats.native.declarations import Declaration, parse_declaration
from matchoid.formats.native.lookalikes import note_lookalike_points, note_lookalike_roles
from matchoid.formats.native.values import as_list, as_name, as_names, as_object, as_table, check_keys
from matchoid.formats.text.messages import Note, Within, no_note, quote, suggestion
from matchoid.formats.text.numerals import describe, parse_number
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import Number

FORMAT = "matchoid/1"
_OPTIONAL = ("matroids", "default_matroid", "point_weights")


@dataclass(frozen=True)
class Header:
    """All that is needed to read an element."""

    matroids: Mapping[str, Declaration]
    default: Declaration | None
    point_weights: Mapping[str, Number]

    def declaration(self, name: str) -> Declaration:
        if declared := self.matroids.get(name, self.default):
            return declared
        hint = suggestion(name, self.matroids) or "; declare it under 'matroids', or give a 'default_matroid'"
        raise InputError(f"unknown matroid {quote(name)}{hint}")

    def in_order(self, names: Iterable[str]) -> list[str]:
        """Declared matroids as the header lists them, then the others by name: an order that a stream can know."""
        return sorted(names, key=lambda name: (self._places.get(name, len(self._places)), name))

    def build(self, name: str, roles: Mapping[str, Any]) -> Matroid[str]:
        with Within(f"matroid {quote(name)}"):
            return self.declaration(name).build(roles)

    def note_lookalikes(self, points: Collection[Any], members: Mapping[str, Mapping[str, Any]], note: Note) -> None:
        note_lookalike_points(points, self.point_weights, note)
        note_lookalike_roles(members, self.matroids, self.default, note)

    @cached_property
    def _places(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self.matroids)}


@dataclass(frozen=True)
class Element:
    """One element, with its role in each matroid that it names."""

    id: str
    weight: Number
    points: tuple[str, ...]
    roles: Mapping[str, Any]


class Collector:
    """Keeps the elements as they arrive, and makes the checks that need more than one of them."""

    def __init__(self, header: Header) -> None:
        self._header = header
        self._elements: dict[str, Element] = {}
        self._members: dict[str, dict[str, Any]] = {name: {} for name in header.matroids}

    def add(self, element: Element) -> None:
        if self._elements.setdefault(element.id, element) is not element:
            raise InputError(f"the id {quote(element.id)} is repeated")
        for name, role in element.roles.items():
            self._members.setdefault(name, {})[element.id] = role

    def instance(self, note: Note) -> Instance[str]:
        instance = Instance(
            self._elements,
            {name: self._header.build(name, self._members[name]) for name in self._header.in_order(self._members)},
            weights={e.id: e.weight for e in self._elements.values()},
            points={e.id: e.points for e in self._elements.values() if e.points},
        )
        # The header's weights are checked already, and the format lets them name points that nothing covers.
        instance.coverage = replace(instance.coverage, point_weights=self._header.point_weights)
        if note is not no_note:
            self._header.note_lookalikes(instance.coverage.numbers, self._members, note)
        return instance


def parse_document(document: Mapping[str, Any], source: str = "instance") -> Instance[str]:
    """The instance that a decoded `matchoid/1` object describes. Messages begin with `source`.

    >>> parse_document({"format": "matchoid/1", "elements": [{"id": 7, "weight": "1/3"}]}).weight("7")
    Fraction(1, 3)
    """
    with Within(source):
        return build_instance(document)


def build_instance(value: object, note: Note = no_note) -> Instance[str]:
    """`parse_document` for a caller that names the source itself."""
    document = as_object(value, "an instance")
    header = parse_header(document, also=("elements",))
    collector = Collector(header)
    for i, element in enumerate(as_list(document["elements"], "'elements'")):
        with Within(f"elements[{i}]"):
            collector.add(parse_element(header, element))
    return collector.instance(note)


def parse_header(document: Mapping[str, Any], also: tuple[str, ...] = ()) -> Header:
    """Everything but the elements. `also` names further keys that must be there."""
    if "format" not in document and ("nodes" in document or "graph" in document):
        raise InputError(
            f"this is a graph in JSON, such as node-link data, and not {FORMAT}; save it as GraphML or CSV"
        )
    if document.get("format", FORMAT) != FORMAT:
        raise InputError(f"'format' must be {FORMAT!r}, not {describe(document['format'])}")
    check_keys(document, ("format", *also), _OPTIONAL)
    return Header(
        as_table(document.get("matroids", {}), "matroids", parse_declaration),
        parse_declaration(document["default_matroid"], "default_matroid") if "default_matroid" in document else None,
        as_table(document.get("point_weights", {}), "point_weights", _point_weight),
    )


def parse_element(header: Header, value: object) -> Element:
    """One element. It depends on no other, and nothing is remembered."""
    members = as_object(value, "an element")
    if "id" not in members:
        check_keys(members, ("id",), ("weight", "points", "in"))
    name = as_name(members["id"], "the id")
    with Within(f"element {quote(name)}"):
        check_keys(members, ("id",), ("weight", "points", "in"))
        said = as_table(members.get("in", {}), "'in'", lambda role, _: role)
        return Element(
            name,
            parse_number(members.get("weight", 1), "the weight"),
            as_names(members.get("points", ()), "'points'"),
            {i: header.declaration(i).role(role, f"in[{quote(i)}]") for i, role in said.items()},
        )


def _point_weight(value: object, what: str) -> Number:
    if (weight := parse_number(value, what)) < 0:
        raise InputError(f"{what} may not be negative, and it is {describe(weight)}")
    return weight
