"""Names that a person would take for one, and a program for two."""

import re
from collections.abc import Collection, Hashable, Iterable
from numbers import Real
from typing import TypeAlias

from matchoid.model.elements import spelling
from matchoid.model.numbers import shown

Twins: TypeAlias = tuple[Hashable, Hashable]

_PADDING = re.compile(r"[\s\u200b\u2060\ufeff]+")
_WHOLE = re.compile(r"(-?)0*([1-9]\d*|0)(?:\.0+)?")


def likeness(name: Hashable) -> Hashable:
    """The same value for names that differ only in letter case, Unicode form, padding, a trailing `.0` or quotes.

    >>> likeness("Dock ") == likeness("dock"), {likeness(name) for name in ("2", "2.0", "02", 2)}
    (True, {'2'})
    """
    if isinstance(name, str):
        if name.isascii() and name.isalnum() and name[0] != "0":
            return name.lower()
        text = _PADDING.sub(" ", spelling(name)).strip()
        return "".join(whole.groups()) if (whole := _WHOLE.fullmatch(text)) else text
    return likeness(str(name)) if isinstance(name, Real) and abs(name) < 10**18 else name


def twins_among(names: Iterable[Hashable]) -> Twins | None:
    """The first two different names that look alike."""
    seen: dict[Hashable, Hashable] = {}
    for name in names:
        if (first := seen.setdefault(likeness(name), name)) != name:
            return first, name
    return None


def twins_between(these: Collection[Hashable], those: Iterable[Hashable]) -> Twins | None:
    """One of these and one of those that look alike. No name may be in both."""
    known = {likeness(name): name for name in these}
    return next(((known[like], name) for name in (those if these else ()) if (like := likeness(name)) in known), None)


def difference(twins: Twins) -> str:
    """A sentence on how they differ.

    >>> difference(("2", "2.0"))
    "'2' and '2.0' differ only in a trailing .0 or in leading zeros"
    """
    a, b = twins
    if not (isinstance(a, str) and isinstance(b, str)):
        how = "in that one is text and the other a number"
    elif spelling(a) == spelling(b):
        how = "in letter case or Unicode form"
    elif _WHOLE.fullmatch(a) and _WHOLE.fullmatch(b):
        how = "in a trailing .0 or in leading zeros"
    else:
        how = "in padding" if _PADDING.sub("", a) == _PADDING.sub("", b) else "in padding and spelling"
    return f"{shown(a)} and {shown(b)} differ only {how}"
