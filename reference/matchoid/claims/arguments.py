"""A claim's arguments as people pass them, in the form that its signature states."""

from fractions import Fraction
from inspect import Parameter
from typing import Any, get_origin

from matchoid.algorithms.repset import Call
from matchoid.claims.setting import Setting
from matchoid.model.coverage import Coverage
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.numbers import exact, integer

_EXPECTED = {
    Instance: "an Instance",
    Coverage: "an Instance",
    Setting: "a Setting(instance, k)",
    Call: "one of the `calls` of the Setting",
}


def adapted(parameter: Parameter, value: Any) -> Any:
    """Any iterable will do for a frozenset, an instance for its coverage, and any number for ε."""
    kind = get_origin(parameter.annotation)
    if kind is frozenset and not isinstance(value, frozenset):
        return frozenset(value)
    if kind is Coverage and isinstance(value, Instance):
        return value.coverage
    if kind in _EXPECTED and not isinstance(value, kind):
        raise InputError(f"`{parameter.name}` must be {_EXPECTED[kind]}, not a {type(value).__name__}")
    if parameter.annotation is int:
        return integer(value, parameter.name)
    if parameter.name == "epsilon" and value is not None:
        return Fraction(exact(value, "epsilon"))
    return value
