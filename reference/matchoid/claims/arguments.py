"""A claim's arguments as people pass them, in the form that its signature states."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from inspect import Parameter
from typing import Any, get_args, get_origin

from matchoid.algorithms.bounds import z_bar
from matchoid.algorithms.color_coding import Coloring
from matchoid.algorithms.repset import Call
from matchoid.claims.setting import Setting
from matchoid.model.coverage import Coverage
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.matroid import Matroid
from matchoid.model.numbers import exact, integer

_EXPECTED = {
    Instance: "an Instance",
    Coverage: "an Instance",
    Setting: "a Setting(instance, k)",
    Call: "one of the `calls` of the Setting",
    frozenset: "a set",
}


def adapted(parameters: Mapping[str, Parameter], given: Mapping[str, Any]) -> dict[str, Any]:
    """A coverage function takes anything for an element, so where it comes from an instance, that checks them."""
    ready = {name: _adapted(parameters[name], value) for name, value in given.items()}
    if isinstance(instance := given.get("c"), Instance):
        instance.require_elements([*ready.get("A", ()), *(ready[e] for e in "abx" if e in ready)], "an argument")
    if "h" in ready and isinstance(instance := given.get("instance", instance), Instance):
        for p in instance.coverage.numbers:
            color = integer(ready["h"](p), f"the color of point {p!r}")
            if ready.get("R", ()) is None and color not in range(z_bar(ready["z"])):
                raise InputError(f"point {p!r} has color {color}, but the colors are 0 to {z_bar(ready['z']) - 1}")
    return ready


def _adapted(parameter: Parameter, value: Any) -> Any:
    """Any iterable will do for a set, an instance for its coverage, a mapping for a coloring, and any number for ε."""
    name, kind = parameter.name, get_origin(parameter.annotation)
    if kind is frozenset and isinstance(value, Iterable):
        return frozenset(value)
    if kind is Coverage and isinstance(value, Instance):
        return value.coverage
    if parameter.annotation == Coloring and isinstance(value, Mapping):
        return value.get
    if parameter.annotation is int:
        return integer(value, name)
    if name == "epsilon" and value is not None:
        return Fraction(exact(value, name))
    if expected := _lacking(parameter, value):
        raise InputError(f"`{name}` must be {expected}, not {type(value).__name__}")
    return value


def _lacking(parameter: Parameter, value: object) -> str | None:
    kind = get_origin(parameter.annotation)
    if kind is Matroid:
        return None if hasattr(value, "is_independent") else "a matroid"
    if parameter.annotation == Coloring:
        return None if callable(value) else "a function or a mapping from points to colors"
    if any(get_origin(option) is Mapping for option in get_args(parameter.annotation)):
        return None if isinstance(value, Mapping | None) else "a mapping, or None"
    return _EXPECTED[kind] if kind in _EXPECTED and not isinstance(value, kind) else None
