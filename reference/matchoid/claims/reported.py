"""The calls of someone else's Guess, as they report them: `{"J": [(i, e), ...], "pick": e}`, and perhaps `"Y"`."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any, Generic, NamedTuple

from matchoid.algorithms.repset import MultiSet
from matchoid.model.elements import E
from matchoid.model.errors import InputError
from matchoid.model.matchoid import FREE, Index


class Reported(NamedTuple, Generic[E]):
    """`pairs` is J, as the pairs (i, e) with e ∈ J_i. `picked` is (e,), or (). Y is None if it was not given."""

    pairs: tuple[tuple[Index, E], ...]
    picked: tuple[E, ...]
    Y: tuple[E, ...] | None

    @property
    def J(self) -> MultiSet[E]:
        return MultiSet({i: frozenset(e for j, e in self.pairs if j == i) for i, _ in self.pairs})

    @property
    def entry(self) -> dict[str, Any]:
        """The call as the protocol writes it."""
        return {"J": [[None if i is FREE else i, e] for i, e in self.pairs], "pick": next(iter(self.picked), None)}


class ReportedTree(Generic[E]):
    """The calls may come in any order. A call's children are those whose J has one more pair."""

    def __init__(self, entries: object) -> None:
        self.calls: list[Reported[E]] = [
            _parse(entry, f"calls[{j}]") for j, entry in enumerate(_listed(entries, "calls"))
        ]
        self.root = next((call for call in self.calls if not call.pairs), None)
        self._children: dict[frozenset[tuple[Index, E]], list[tuple[Index, Reported[E]]]] = defaultdict(list)
        for call in self.calls:
            pairs = frozenset(call.pairs)
            for i, e in call.pairs:
                self._children[pairs - {(i, e)}].append((i, call))

    def children(self, call: Reported[E]) -> list[tuple[Index, Reported[E]]]:
        """Each child, after the matroid in which it added to J."""
        return self._children.get(frozenset(call.pairs), [])

    def walk(self) -> Iterator[tuple[Reported[E], Reported[E] | None, Index]]:
        """Each distinct call that the root leads to, before its children, with its parent and its matroid."""
        stack: list[tuple[Reported[E], Reported[E] | None, Index]] = [(self.root, None, None)] if self.root else []
        seen = set()
        while stack:
            call, parent, i = stack.pop()
            if call not in seen:
                seen.add(call)
                yield call, parent, i
                stack += [(child, call, i) for i, child in reversed(self.children(call))]


def _parse(entry: object, place: str) -> Reported[Any]:
    if not isinstance(entry, Mapping) or not {"J", "pick"} <= entry.keys():
        raise InputError(f"{place} must have the keys 'J' and 'pick'")
    pairs = [_names(pair, f"a pair of {place}['J']") for pair in _listed(entry["J"], f"{place}['J']")]
    if any(len(pair) != 2 for pair in pairs):
        raise InputError(f"{place}['J'] must be a list of pairs (matroid, element)")
    return Reported(
        tuple(dict.fromkeys((FREE if i is None else i, e) for i, e in pairs)),
        () if entry["pick"] is None else _names([entry["pick"]], f"{place}['pick']"),
        None if entry.get("Y") is None else _names(entry["Y"], f"{place}['Y']"),
    )


def _listed(items: object, place: str) -> list[Any]:
    if isinstance(items, str | Mapping) or not isinstance(items, Iterable):
        raise InputError(f"{place} must be a list, not {type(items).__name__}")
    return list(items)


def _names(items: object, place: str) -> tuple[Any, ...]:
    names = _listed(items, place)
    if not all(isinstance(name, Hashable) for name in names):
        raise InputError(f"{place} holds something that cannot name a matroid or an element")
    return tuple(names)
