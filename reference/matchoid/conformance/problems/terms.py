"""A classical problem in its own terms, and as a matchoid whose element `e{j}` is its j-th edge or set."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral
from reprlib import repr as brief
from typing import Any, ClassVar, TypeAlias

from matchoid.model.errors import InputError
from matchoid.solve.tasks import Task

PROBLEMS = {"matching": "max-weight", "assignment": "max-weight", "coverage": "max-coverage"}
"""Each with its task."""

Edge: TypeAlias = tuple[int, int, int]
"""Two ends and a weight."""


class Infeasible(Exception):
    """An answer of the right form that is no solution at all."""

    def __init__(self, reason: str, **witness: Any) -> None:
        super().__init__(reason)
        self.witness = witness


@dataclass(frozen=True)
class Graph:
    """A simple graph. In an assignment, each edge goes from a vertex below `left` to one that is not."""

    vertices: int
    edges: Sequence[Edge]
    left: int | None = None

    key: ClassVar[str] = "edges"
    solution: ClassVar[str] = "matching"

    @property
    def name(self) -> str:
        return "matching" if self.left is None else "assignment"

    @property
    def task(self) -> Task:
        return Task("max-weight", max(self.vertices // 2, 1))

    @property
    def sizes(self) -> dict[str, int]:
        return {"vertices": self.vertices, "edges": len(self.edges)}

    @property
    def choices(self) -> list[Any]:
        """How an answer names each element."""
        return [[u, v] for u, v, _ in self.edges]

    def members(self) -> dict[str, Any]:
        """What it adds to a `case` message."""
        sides = {} if self.left is None else {"left": self.left}
        return {"graph": {"vertices": self.vertices, "edges": list(map(list, self.edges)), **sides}, **sides}

    def document(self) -> dict[str, Any]:
        used = sorted({v for edge in self.edges for v in edge[:2]})
        return {
            "format": "matchoid/1",
            "matroids": {f"v{v}": {"type": "uniform", "rank": 1} for v in used},
            "elements": [
                {"id": f"e{j}", "weight": weight, "in": {f"v{u}": True, f"v{v}": True}}
                for j, (u, v, weight) in enumerate(self.edges)
            ],
        }

    def parse(self, choice: object) -> list[int]:
        if not isinstance(choice, Iterable) or len(pair := list(choice)) != 2 or not all(map(_is_whole, pair)):
            raise InputError(f"each of its `edges` must be a pair of vertices, and one is {brief(choice)}")
        return list(map(int, pair))

    def positions(self, pairs: Iterable[Sequence[int]]) -> list[int]:
        """The places of a matching's edges."""
        place = {frozenset(edge[:2]): j for j, edge in enumerate(self.edges)}
        taken: dict[int, int] = {}
        for pair in pairs:
            if (j := place.get(frozenset(pair))) is None:
                raise Infeasible(f"the pair {brief(pair)} is not an edge of the graph", pair=pair)
            for v in pair:
                if taken.setdefault(v, j) != j:
                    both = [list(self.edges[taken[v]][:2]), pair]
                    raise Infeasible(f"vertex {v} is matched twice, by {both[0]} and by {pair}", vertex=v, edges=both)
        return sorted(set(taken.values()))

    def lines(self) -> Iterator[str]:
        sides = "" if self.left is None else f", of which the first {self.left} are on the left"
        yield f"{self.vertices} vertices{sides}, and these edges [u, v, weight]:"
        for start in range(0, len(self.edges), 6):
            yield " ".join(f"{list(edge)}," for edge in self.edges[start : start + 6])


@dataclass(frozen=True)
class SetSystem:
    """At most k of the sets are to cover the most weight. A point is a place in `weights`."""

    sets: Sequence[Sequence[int]]
    weights: Sequence[int]
    k: int

    name: ClassVar[str] = "coverage"
    key: ClassVar[str] = "sets"
    solution: ClassVar[str] = "cover"

    @property
    def task(self) -> Task:
        return Task("max-coverage", len(self.weights), self.k)

    @property
    def sizes(self) -> dict[str, int]:
        return {"sets": len(self.sets), "points": len(self.weights)}

    @property
    def choices(self) -> list[Any]:
        return list(range(len(self.sets)))

    def members(self) -> dict[str, Any]:
        return {"sets": list(map(list, self.sets)), "weights": list(self.weights), "k": self.k}

    def document(self) -> dict[str, Any]:
        return {
            "format": "matchoid/1",
            "matroids": {},
            "point_weights": {str(p): self.weights[p] for p in sorted({p for own in self.sets for p in own})},
            "elements": [{"id": f"e{j}", "points": list(map(str, own))} for j, own in enumerate(self.sets)],
        }

    def parse(self, choice: Any) -> int:
        if not _is_whole(choice):
            raise InputError(f"each of its `sets` must be a position in the list of sets, and one is {brief(choice)}")
        return int(choice)

    def positions(self, chosen: Iterable[int]) -> list[int]:
        for j in (places := sorted(set(chosen))):
            if not 0 <= j < len(self.sets):
                raise Infeasible(f"there is no set {brief(j)}: the positions are 0 to {len(self.sets) - 1}", position=j)
        if len(places) > self.k:
            raise Infeasible(f"it chose {len(places)} sets, and k is {self.k}", size=len(places), bound=self.k)
        return places

    def lines(self) -> Iterator[str]:
        yield f"k = {self.k}, and the points weigh {list(self.weights)}"
        yield from (f"set {j}: {list(own)}" for j, own in enumerate(self.sets))


Problem: TypeAlias = Graph | SetSystem


def in_own_terms(problem: Problem, result: Any) -> list[Any]:
    """The pairs or positions of a result, which may also name elements, and may be the whole `result` message."""
    if isinstance(result, Mapping):
        result = result.get(problem.key, result.get("elements"))
    if not isinstance(result, Iterable) or isinstance(result, str | Mapping):
        raise InputError(f"a result for the problem {problem.name} needs `{problem.key}`, as a list")
    named = {f"e{j}": choice for j, choice in enumerate(problem.choices)}
    return [problem.parse(named.get(choice, choice) if isinstance(choice, str) else choice) for choice in result]


def _is_whole(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool) and int(value).bit_length() < 1000
