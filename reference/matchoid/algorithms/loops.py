"""The two loops that drive the algorithms, which are otherwise pure functions of immutable values."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

S = TypeVar("S")
T = TypeVar("T")


def tree(root: T, children: Callable[[T], Iterable[T]]) -> Iterator[T]:
    """Every node, each before its children. It stores one path, and is not bound by Python's recursion limit.

    >>> list(tree("", lambda word: (word + letter for letter in "ab" if len(word) < 2)))
    ['', 'a', 'aa', 'ab', 'b', 'ba', 'bb']
    """
    path = [iter([root])]
    while path:
        for node in path[-1]:
            yield node
            path.append(iter(children(node)))
            break
        else:
            path.pop()


def fold(step: Callable[[S, T], S], state: S, items: Iterable[T], until: Callable[[S], object] = lambda _: False) -> S:
    """state ← step(state, item) for each item in turn. No item is read once `until` holds of the state.

    >>> fold(lambda total, n: total + n, 0, range(100), until=lambda total: total > 5)
    6
    """
    for item in () if until(state) else items:
        state = step(state, item)
        if until(state):
            break
    return state
