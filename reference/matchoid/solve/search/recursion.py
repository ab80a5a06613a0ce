"""Recursion without Python's depth limit, since a search goes as deep as a solution is large."""

from collections.abc import Iterator
from types import GeneratorType
from typing import TypeAlias, TypeVar, Union, cast

T = TypeVar("T")
Recursive: TypeAlias = Iterator[Union[T, "Recursive[T]"]]
"""A generator that yields its results, and makes a recursive call by yielding that call's generator."""


def unroll(root: Recursive[T]) -> Iterator[T]:
    """The results of a recursive generator, in the order that `yield from` would give."""
    stack = [root]
    while stack:
        for item in stack[-1]:
            if isinstance(item, GeneratorType):
                stack.append(item)
                break
            yield cast("T", item)
        else:
            stack.pop()
