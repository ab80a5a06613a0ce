"""An answer as users have it: edges by their ends and either way round, and a claimed value."""

import csv
import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any, Generic

from matchoid.certificates.problem import Problem
from matchoid.formats.native.answers import Printed
from matchoid.formats.native.exact_json import format_number, parse_number
from matchoid.formats.text.messages import Note
from matchoid.judge.judgement import Verdict
from matchoid.model.arguments import as_tuple
from matchoid.model.elements import E, in_order
from matchoid.model.errors import InputError, warn
from matchoid.model.graph import Graph
from matchoid.model.instance import Instance, format_of, graph_of
from matchoid.model.numbers import Number, exact, shown


def elements_of(answer: Iterable[Any], instance: Instance[E], task: str, note: Note = lambda _: None) -> tuple[E, ...]:
    """The elements that an answer means. An item that is an element means that, and any other may be an edge."""
    items, known = as_tuple(answer, "the answer"), frozenset(instance.elements)
    if isinstance(answer, str) and len(answer) > 1:
        advice = f"the answer is the string {shown(answer)}; pass a list of elements, such as [{shown(answer)}]"
        if not known.issuperset(answer):
            raise InputError(advice)
        if answer in known:
            warn(f"{advice}. As it is, it is read letter by letter")
    with suppress(TypeError):  # an edge may be a list
        if known.issuperset(items):
            return items
    if (graph := graph_of(instance)) is not None:
        edges = _Edges(instance, graph, known, task == "max-weight", note)
        items = tuple(answer.items()) if isinstance(answer, Mapping) else items  # each vertex and its mate
        items = tuple(map(edges.element, items[edges.is_header(items[0]) :]))
    if odd := [item for item in items if not _is_hashable(item)]:
        raise InputError(f"the answer names {shown(odd[0])}, which is not an element of the instance")
    instance.require_elements(items, "the answer")
    return items


@dataclass
class _Edges(Generic[E]):
    instance: Instance[E]
    graph: Graph[E]
    known: frozenset[E]
    only_weights_matter: bool
    note: Note
    has_noted: bool = False

    def element(self, item: Any) -> Any:
        """The edge that the item means, or else the item."""
        if _is_hashable(item) and item in self.known:
            return item
        found = list(dict.fromkeys(e for cells in self._readings(item) for e in self._matches(cells)))
        if len(found) > 1:
            doubt = f"{shown(item)} is ambiguous, as it fits the parallel edges {shown(found[0])} and {shown(found[1])}"
            kinds = {(self.instance.weight(e), frozenset(self.instance.matchoid.memberships(e))) for e in found}
            if len(kinds) > 1 or not self.only_weights_matter:
                raise InputError(f"in the answer, {doubt}; name the one that is meant")
            if not self.has_noted:
                self.note(f"{doubt}; they weigh the same, so the first is taken")
            self.has_noted = True
        return found[0] if found else item

    def is_header(self, item: object) -> bool:
        """Whether a first line names columns, and no vertex."""
        from matchoid.formats.tables.column_names import find_ends, sounds_like_a_column

        if not isinstance(item, str) or item in self.known:
            return False
        rows = [cells for cells in self._readings(item) if len(cells) in (2, 3)]
        if any(cell in self._vertices for cells in rows for cell in cells[:2]) or "--" in item:
            return False
        return any(
            find_ends(cells) or all(cell.isalpha() and sounds_like_a_column(cell) for cell in cells[:2])
            for cells in rows
        )

    @cached_property
    def _vertices(self) -> frozenset[Hashable]:
        return frozenset([*self.graph.sources, *self.graph.targets])

    def _readings(self, item: Any) -> Iterator[Sequence[Any]]:
        """The ways to take an item as two ends, and perhaps a weight or a key."""
        if isinstance(item, str):
            yield from ((item[: m.start()], item[m.start() + 2 :]) for m in re.finditer("(?=--)", item))
            yield item.split()
            for delimiter in filter(item.__contains__, ",;\t "):
                with suppress(csv.Error):
                    yield [
                        cell.strip() for cell in next(csv.reader([item], delimiter=delimiter, skipinitialspace=True))
                    ]
        elif isinstance(item, Iterable):
            yield in_order(item)

    def _matches(self, cells: Sequence[Any]) -> Sequence[E]:
        if len(cells) not in (2, 3) or not all(map(_is_hashable, cells[:2])):
            return ()
        u, v, *more = cells
        if format_of(self.instance):  # a file's names are text
            u, v = (str(end) for end in (u, v))
        edges = self.graph.between(u, v)
        if not more or isinstance(more[0], Mapping):
            return edges
        if edges and isinstance(edges[0], tuple) and len(edges[0]) == 3:  # the edges of a multigraph have keys
            return [e for e in edges if isinstance(e, tuple) and e[2] == more[0]]
        with suppress(InputError):
            weight = parse_number(more[0], "") if isinstance(more[0], str) else exact(more[0], "")
            return [e for e in edges if self.instance.weight(e) == weight]
        return ()


def _is_hashable(item: object) -> bool:
    try:
        hash(item)
    except TypeError:
        return False
    return True


def false_claim(P: Problem[E], S: Sequence[E], claimed: Printed) -> Verdict | None:
    """A fail, unless the claim is the set's value to the last place printed, or as a sum of doubles can give it."""
    value, number = P.value(S), exact(claimed, "the claimed value")
    parts = [P.w(e) for e in set(S)] if P.coverage is None else [*map(P.coverage.weight, P.coverage.covered(S))]
    slack: Number = 0
    if isinstance(claimed, Decimal) or (isinstance(claimed, int) and any(w.denominator != 1 for w in parts)):
        last_place = int(claimed.as_tuple().exponent) if isinstance(claimed, Decimal) else 0
        slack = Fraction(10) ** last_place / 2 + Fraction(len(parts) + 1, 2**53) * sum(max(w, -w) for w in parts)
    if value - slack <= number <= value + slack:
        return None
    reason = f"the answer claims the value {format_number(number)}, but its set is worth {format_number(value)}"
    return Verdict("fail", P.task, reason, {"claimed": number, "value": value})
