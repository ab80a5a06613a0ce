"""A user's Python values as lists and tables. What cannot be meant is refused, and what may not be is warned of."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from copy import copy
from itertools import chain
from typing import Any

from matchoid.model.elements import in_order
from matchoid.model.errors import InputError, warn
from matchoid.model.lookalikes import difference, twins_between
from matchoid.model.numbers import shown

_PLAIN = {str, int}


def as_tuple(value: Any, what: str) -> tuple[Any, ...]:
    """The items of anything that can be iterated, in an order that does not depend on the hash seed."""
    try:
        items = value if isinstance(value, set | frozenset | tuple) else iter(value)
    except TypeError:
        raise InputError(f"{what} must be a list or another collection, not {shown(value)}") from None
    return in_order(items)


def as_sequence(value: Any, what: str) -> tuple[Any, ...]:
    """The same, where the place of an item has a meaning."""
    if isinstance(value, set | frozenset) and len(value) > 1:
        raise InputError(f"{what} must be a list, as its order matters, and not the set {shown(value)}")
    return as_tuple(value, what)


def as_dict(value: Any, what: str, form: str) -> dict[Any, Any]:
    """A mapping, or anything else with `items()`, such as a pandas Series. `form` shows what it should look like."""
    if isinstance(value, Mapping):
        return dict(value)
    if not callable(getattr(value, "items", None)):
        raise InputError(f"{what} must be a mapping such as {form} or a pandas Series, not {shown(value)}")
    if len(table := dict(pairs := list(value.items()))) < len(pairs):
        raise InputError(f"{what} names {shown(Counter(key for key, _ in pairs).most_common(1)[0][0])} twice")
    return table


def as_table(value: Any, keys: Iterable[Hashable], what: str, form: str, default: object) -> dict[Any, Any]:
    """An optional mapping, or a function, which is called on each of the keys. One left out will get `default`."""
    if value is None or (isinstance(value, list | tuple) and not value):
        return {}
    if callable(value) and not hasattr(value, "items"):
        require_call(value, 1, f"{what}, as a function, must take one argument")
        return {key: value(key) for key in keys}
    table = as_dict(value, what, form + ", a function")
    if hasattr(value, "__missing__") and (absent := [key for key in keys if key not in table]):
        own = copy(value)[absent[0]]  # a Counter or a defaultdict
        if own != default and (own or default):
            warn(f"{what} does not list {shown(absent[0])}, so it gets {default} and not {shown(own)}; list them all")
    return table


def require_call(function: Callable[..., object], arguments: int, message: str) -> None:
    from inspect import signature

    try:
        signature(function).bind(*range(arguments))
    except TypeError:
        raise InputError(message) from None
    except ValueError:  # some built-in functions do not tell
        pass


def as_flag(value: Any, what: str) -> bool:
    if value is not None and not (isinstance(value, Hashable) and value in (False, True)):
        raise InputError(f"{what} must be True or False, not {shown(value)}")
    return bool(value)


def require_names(names: Collection[Any], what: str) -> None:
    """A name must be hashable, and equal to itself. NaN, which pandas puts for a missing value, is not."""
    for name in () if _PLAIN.issuperset(map(type, names)) else names:
        try:
            hash(name)
        except TypeError:
            raise InputError(f"{what} must be hashable, as a string or a tuple is, not {shown(name)}") from None
        if type(name).__name__ in ("NAType", "NaTType") or (hasattr(name, "real") and name != name):
            raise InputError(f"{what} is {shown(name)}, a missing value; fill it in, or leave it out")


def as_lists(
    table: Mapping[Any, Any], noun: str, known: Iterable[Hashable] = (), read: Callable[[Any, str], Any] = as_tuple
) -> dict[Any, tuple[Any, ...]]:
    """Each element's list of names, such as its points. `known` are names of that kind from elsewhere.

    A string is a list of letters. Beside names that are whole words, it can only be a word without its brackets.
    """
    lists = {
        e: tuple(own) if type(own) in (list, tuple) else read(own, f"the {noun}s of element {shown(e)}")
        for e, own in table.items()
    }
    require_names(names := list(chain.from_iterable(lists.values())), f"a {noun}")
    for e, own in table.items():
        if isinstance(own, str | bytes) and len(own) > 1:
            given = f"the {noun}s of element {shown(e)} are the string {shown(own)}"
            if any(isinstance(name, str) and len(name) > 1 for name in chain(names, known)):
                raise InputError(f"{given}; pass a list, such as [{shown(own)}]")
            warn(f"{given}, which is read letter by letter; pass [{shown(own)}] for one {noun}, or else list(...)")
            break
    return lists


def check_unused(table: Collection[Hashable], used: Collection[Hashable], what: str, noun: str) -> None:
    """A key that nothing uses may be misspelt, if something that is used has no entry and so gets the default."""
    unused = [name for name in table if name not in used]
    if unused and (unlisted := [name for name in used if name not in table]):
        message = f"{what} names {shown(unused[0])}, which is no {noun} of any element"
        if twins := twins_between(unused, unlisted):
            raise InputError(f"{what} names {shown(twins[0])}, which is no {noun} of any element; {difference(twins)}")
        warn(f"{message}, while the {noun} {shown(unlisted[0])} gets the default; is one of them misspelt?")
