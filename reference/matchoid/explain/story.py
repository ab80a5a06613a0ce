"""What is asked of an explanation, and what all explanations have."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple, TypeAlias

from matchoid.claims.reported import ReportedTree
from matchoid.formats.text.messages import magnitude
from matchoid.model.instance import Instance
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import Task

Pair: TypeAlias = tuple[frozenset[str], str]
"""(B, b)."""

MOST_LISTED = 200


@dataclass(frozen=True)
class Question:
    """`room` is about how many calls, nodes or arrivals to show.

    `failure` describes a failed `answer`, if any, and `calls` are those that its implementation showed.
    """

    instance: Instance[str]
    task: Task
    limit: Limit
    room: int = 100
    witness: Pair | None = None
    why: Sequence[str] = ()
    failure: Sequence[str] = ()
    answer: Sequence[str] = ()
    calls: ReportedTree[str] | None = None

    def subjects(self, kept: Collection[str]) -> list[str]:
        """The elements whose fate is told: those asked about, those kept, and then the first others."""
        chosen = islice(
            dict.fromkeys([*self.why, *self.instance.arrange(kept), *self.instance.elements[:MOST_LISTED]]),
            MOST_LISTED + len(self.why),
        )
        return list(self.instance.arrange(chosen))


class Measure(NamedTuple):
    what: str
    measured: int
    bound: int
    claim: str

    @property
    def shown_bound(self) -> str:
        return magnitude(self.bound)


@dataclass
class Story:
    """A run. `lines` is its picture as text, and `template` draws the same from what `data` returns."""

    title: str
    kept: Collection[str]
    measures: Sequence[Measure]
    fates: Mapping[str, str]
    lines: Sequence[str]
    template: str
    data: Callable[[], Mapping[str, Any]]
    notices: list[str] = field(default_factory=list)


def braces(items: Iterable[object], most: int = 6) -> str:
    """A set as people write it, cut to a few members.

    >>> braces(""), braces("abcd", most=2)
    ('∅', '{a, b, and 2 more}')
    """
    names = list(map(str, items))
    most += len(names) == most + 1
    more = [f"and {len(names) - most:,} more"] if len(names) > most else []
    return "{" + ", ".join(names[:most] + more) + "}" if names else "∅"


def branches(count: int, indent: str) -> list[tuple[str, str]]:
    """For each of so many children in a text tree, what stands before its first line and before its others."""
    return [(indent + "├─ ", indent + "│  ")] * (count - 1) + [(indent + "└─ ", indent + "   ")] * (count > 0)
