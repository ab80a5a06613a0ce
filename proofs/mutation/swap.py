"""Putting a mutant into a process that has already imported the original, which is far cheaper than importing."""

import gc
from inspect import CO_OPTIMIZED
from pathlib import Path
from types import CodeType, FunctionType
from typing import TypeAlias

Place: TypeAlias = tuple[str, int, str]
"""A function's file, first line and name. Two lambdas on one line share a place."""


def place(code: CodeType) -> Place:
    return code.co_filename, code.co_firstlineno, code.co_qualname


def live_functions(root: Path) -> dict[Place, list[FunctionType]]:
    functions: dict[Place, list[FunctionType]] = {}
    for f in gc.get_objects():
        if type(f) is FunctionType and f.__code__.co_filename.startswith(str(root)):
            functions.setdefault(place(f.__code__), []).append(f)
    return functions


def changed_functions(old: CodeType, new: CodeType) -> list[tuple[CodeType, CodeType]] | None:
    """The outermost functions that differ, or None if something differs that runs at import."""

    def outline(code: CodeType) -> object:
        return code.co_code, code.co_names, [c.co_name if isinstance(c, CodeType) else repr(c) for c in code.co_consts]

    if old.co_flags & CO_OPTIMIZED:
        return [] if old == new else [(old, new)] if old.co_freevars == new.co_freevars else None
    if outline(old) != outline(new):
        return None
    changes = []
    for a, b in zip(old.co_consts, new.co_consts, strict=True):
        if isinstance(a, CodeType):
            if (inner := changed_functions(a, b)) is None:
                return None
            changes += inner
    return changes
