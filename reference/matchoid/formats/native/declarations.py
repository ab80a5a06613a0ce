"""The seven matroid types of `matchoid/1`: what a header declares, and what an element says under `in`."""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any, Literal

from matchoid.formats.native.values import as_count, as_list, as_name, as_names, as_object, as_table, check_keys
from matchoid.formats.text.limits import MOST_FIELD_DIGITS
from matchoid.formats.text.messages import Within, suggestion
from matchoid.formats.text.numerals import describe, parse_number
from matchoid.model import families
from matchoid.model.errors import InputError
from matchoid.model.linear import LinearMatroid, is_prime
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import Number


@dataclass(frozen=True, eq=False)
class Declaration:
    """A matroid that waits for its members. `role` checks what one of them says, and `build` takes all the roles.

    The rest serves a stream, which never has them all. Any role of a type in `plain` is valid. `build` finds the same
    faults in one member of each `kind` as in all of them. `bases` stands in for `build`, which needs every member.
    `label` is what `clone_labels` would say of a role.

    `part` is what the names in a role are called, and `listed` has those of them that the declaration names.
    """

    role: Callable[[object, str], Any]
    build: Callable[[Mapping[str, Any]], Matroid[str]]
    plain: tuple[type, ...] = ()
    kind: Callable[[str, Any], Hashable] | None = None
    bases: tuple[frozenset[str], ...] = ()
    label: Callable[[Any], Hashable] | None = None
    part: str = ""
    listed: Collection[str] = ()

    def is_independent(self, roles: Mapping[str, Any]) -> bool:
        """Whether some members are independent, from their own roles."""
        if self.bases:
            return any(roles.keys() <= basis for basis in self.bases)
        return self.build(roles).is_independent(frozenset(roles))


def parse_declaration(value: object, what: str) -> Declaration:
    spec = as_object(value, what)
    with Within(what):
        if "type" not in spec:
            check_keys(spec, ["type"], ["rank", "capacity", "capacities", "field", "bases"])
        if (kind := as_name(spec["type"], "the type")) not in _TYPES:
            raise InputError(f"unknown type {describe(kind)}{suggestion(kind, _TYPES)}")
        return _TYPES[kind](spec)


def _uniform(spec: Mapping[str, Any]) -> Declaration:
    check_keys(spec, ["type", "rank"])
    return Declaration(
        _true, partial(families.UniformMatroid, rank=as_count(spec["rank"], "the rank")), (bool,), label=bool
    )


def _partition(spec: Mapping[str, Any]) -> Declaration:
    check_keys(spec, ["type"], ["capacity", "capacities"])
    capacity, capacities = as_count(spec.get("capacity", 1), "the capacity"), _capacities(spec)
    return Declaration(
        as_name,
        lambda blocks: families.PartitionMatroid(blocks, _only(blocks.values(), capacities), capacity),
        (str, int),
        label=str,
        part="blocks",
        listed=capacities,
    )


def _laminar(spec: Mapping[str, Any]) -> Declaration:
    check_keys(spec, ["type"], ["capacities"])
    capacities = _capacities(spec)
    return Declaration(
        as_names,
        lambda paths: families.LaminarMatroid(paths, _only(chain(*paths.values()), capacities)),
        kind=lambda e, path: path,
        label=tuple,
    )


def _graphic(spec: Mapping[str, Any]) -> Declaration:
    check_keys(spec, ["type"])
    return Declaration(_edge, families.GraphicMatroid, label=frozenset, part="vertices")


def _linear(spec: Mapping[str, Any]) -> Declaration:
    check_keys(spec, ["type", "field"])
    return Declaration(
        _vector,
        partial(LinearMatroid, field=_field(spec["field"])),
        kind=lambda e, vector: (len(vector), all(x.denominator == 1 for x in vector)),
    )


def _transversal(spec: Mapping[str, Any]) -> Declaration:
    check_keys(spec, ["type"])
    return Declaration(as_names, families.TransversalMatroid, label=frozenset, part="slots")


def _explicit(spec: Mapping[str, Any]) -> Declaration:
    check_keys(spec, ["type", "bases"])
    bases = [_basis(basis, f"bases[{i}]") for i, basis in enumerate(as_list(spec["bases"], "'bases'"))]
    if not bases:
        raise InputError("the bases are no matroid: there must be at least one, if only the empty set")
    named = set(chain(*bases))
    return Declaration(
        _true,
        partial(families.ExplicitMatroid, bases=bases),
        kind=lambda e, role: e if e in named else None,
        bases=tuple(map(frozenset, bases)),
    )


_TYPES = {
    "uniform": _uniform,
    "partition": _partition,
    "laminar": _laminar,
    "graphic": _graphic,
    "linear": _linear,
    "transversal": _transversal,
    "explicit": _explicit,
}


def _capacities(spec: Mapping[str, Any]) -> dict[str, int]:
    return as_table(spec.get("capacities", {}), "capacities", as_count)


def _only(names: Iterable[str], capacities: Mapping[str, int]) -> dict[str, int]:
    """A matroid on a few members is built in a few steps, however many capacities are declared."""
    return {name: capacities[name] for name in names if name in capacities}


def _field(value: object) -> int | Literal["Q"]:
    if value == "Q":
        return "Q"
    if isinstance(value, str):
        raise InputError(f'the field must be a prime without quotes or "Q", not {describe(value)}')
    if (size := as_count(value, "the field")) >= 10**MOST_FIELD_DIGITS:
        raise InputError(f"the field has more digits than the limit of {MOST_FIELD_DIGITS}")
    if not is_prime(size):
        raise InputError(f'the field must be a prime or "Q", and {describe(size)} is not prime')
    return size


def _basis(value: object, what: str) -> tuple[str, ...]:
    if len(set(basis := as_names(value, what))) < len(basis):
        raise InputError(f"{what} names an element twice")
    return basis


def _true(value: object, what: str) -> bool:
    if value is not True:
        raise InputError(f"{what} must be true, not {describe(value)}; an element outside a matroid does not name it")
    return True


def _edge(value: object, what: str) -> tuple[str, ...]:
    if len(ends := as_names(value, what)) != 2:
        raise InputError(f"{what} is an edge, so it needs 2 ends, not {len(ends)}")
    return ends


def _vector(value: object, what: str) -> tuple[Number, ...]:
    each = f"each entry of {what}"
    return tuple(parse_number(entry, each) for entry in as_list(value, what))
