"""What the levels of evidence have in common. Each level is a package with `checks(deep) -> list[Check]`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

Level: TypeAlias = Literal["unbounded", "source", "symbolic", "crosshair", "exhaustive"]
LEVELS: tuple[Level, ...] = ("unbounded", "source", "symbolic", "crosshair", "exhaustive")
FOR_ALL_SIZES: tuple[Level, ...] = ("unbounded", "source")

Status: TypeAlias = Literal["proved", "partial", "confirmed"]
"""`proved` and `partial` are for all sizes, so only for those two levels. A bounded check is `confirmed`."""


class ProofFailure(Exception):
    """An obligation was refuted, left open, or found to be vacuous."""


@dataclass(frozen=True)
class Evidence:
    """What one run established about one claim. `note` says which clauses it covers, or that it is about a model.

    `functions` are those of the package that were translated for it, each as module:name.
    """

    claim: str
    status: Status
    domain: str
    note: str = ""
    counts: Mapping[str, int] = field(default_factory=dict)
    functions: tuple[str, ...] = ()


@dataclass(frozen=True)
class Check:
    """A unit of work for one process. `run` returns evidence for each of `claims`, or raises.

    Evidence from several checks with the same claim, level, domain and note is merged, and its counts are added.
    `seconds` is a rough cost, used only to start the long checks first.
    `shard` is (j, n) for part j = 0, ..., n − 1 of a sweep, whose evidence is void unless all n parts return it.
    """

    name: str
    claims: tuple[str, ...]
    run: Callable[[], list[Evidence]]
    seconds: float = 1
    shard: tuple[int, int] = (0, 1)
