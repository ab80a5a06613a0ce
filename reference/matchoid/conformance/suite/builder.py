"""A case under construction."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from itertools import count
from typing import Any

from matchoid.algorithms.color_coding import color_count
from matchoid.conformance.binomial import FALSE_ALARM
from matchoid.conformance.case import SHOWS_POINTS, Case
from matchoid.conformance.suite.randomness import PortableRandom
from matchoid.model.numbers import Number
from matchoid.solve.tasks import PARAMETERS, Task


@dataclass(eq=False)
class Item:
    """An element. `roles` has its value under `in`, for each matroid by number."""

    roles: dict[int, Any]
    weight: Number = 1
    points: list[int] = field(default_factory=list)
    name: str = ""


@dataclass
class CaseBuilder:
    """`size` is k or z. Points are numbered at random when the case is finished, unless it has a `universe`.

    Each element lists them at random too, unless the case `keeps_order`.
    """

    size: int
    items: list[Item] = field(default_factory=list)
    matroids: list[dict[str, Any]] = field(default_factory=list)
    point_weights: dict[int, Number] = field(default_factory=dict)
    colors: dict[int, int] = field(default_factory=dict)
    cap: int | None = None
    epsilon: Fraction | None = None
    runs: int = 1
    universe: int | None = None
    matroid_names: list[str] = field(default_factory=list)
    keeps_order: bool = False

    def matroid(self, family: str, **settings: Any) -> int:
        self.matroids.append({"type": family, **settings})
        return len(self.matroids) - 1

    def vertex(self) -> int:
        """A matroid that admits one of its elements."""
        return self.matroid("uniform", rank=1)

    def point(self, weight: Number = 1, color: int | None = None) -> int:
        self.point_weights[p := len(self.point_weights)] = weight
        if color is not None:
            self.colors[p] = color
        return p

    def add(self, matroids: Iterable[int] = (), weight: Number = 1, points: Iterable[int] = ()) -> Item:
        """A new element. `matroids` maps to its roles, or lists matroids in which its role is `true`."""
        roles = dict(matroids) if isinstance(matroids, Mapping) else dict.fromkeys(matroids, True)
        self.items.append(item := Item(dict(sorted(roles.items())), weight, list(points)))
        return item

    def reorder(self, rng: PortableRandom) -> "CaseBuilder":
        """Arrive by rising weight, by falling weight, from both ends in turn, or at random."""
        rising = sorted(self.items, key=lambda e: e.weight + sum(self.point_weights[p] for p in e.points))
        zigzag = [rising[-1 - j // 2] if j % 2 else rising[j // 2] for j in range(len(rising))]
        self.items = rng.pick([rising, rising[::-1], zigzag, rng.shuffled(rising), rng.shuffled(rising)])
        return self

    def as_coverage(self, task: str) -> "CaseBuilder":
        """For a coverage task, turn each element's weight into a point of its own."""
        for e in self.items if PARAMETERS[task][0] == "z" else ():
            e.points, e.weight = [self.point(e.weight)], 1
        return self

    def sometimes_randomized(self, task: str, rng: PortableRandom) -> "CaseBuilder":
        """A test that fails only if all its seeds lose, so that a right algorithm nearly always needs just one."""
        if task == "coverage-kernel" and rng.chance(0.5):
            self.epsilon, self.runs = rng.pick([(Fraction(1, 10), 10), (Fraction(1, 2), 34)])
        return self

    def long_odds(self, epsilon: str = "0.9") -> "CaseBuilder":
        """The same, at an ε so high that a run has few colorings. Bad luck that no seed changes then shows."""
        self.epsilon = Fraction(epsilon)
        self.runs = fewest_runs(self.epsilon, FALSE_ALARM)
        return self

    def finish(self, name: str, task: str, purpose: str, tag: str, rng: PortableRandom) -> Case:
        """Name everything, in an order that gives nothing away."""
        ids = {e: e.name or f"e{j}" for j, e in enumerate(rng.shuffled(self.items))}
        used = list(dict.fromkeys(p for e in self.items for p in e.points))
        number = {p: p for p in used} if self.universe else {p: j for j, p in enumerate(rng.shuffled(used))}
        digits = len(str(len(self.matroids) - 1))
        names = self.matroid_names or [f"m{i:0{digits}}" for i in range(len(self.matroids))]
        document: dict[str, Any] = {"format": "matchoid/1", "matroids": {}}
        for i, declaration in zip(names, self.matroids, strict=True):
            bases = (
                {"bases": [[ids[e] for e in basis] for basis in declaration["bases"]]} if "bases" in declaration else {}
            )
            document["matroids"][i] = declaration | bases
        if task in SHOWS_POINTS:
            document["point_weights"] = {
                str(number[p]): self.point_weights[p] for p in sorted(used, key=number.__getitem__)
            }
        listed: Callable[[list[int]], list[int]] = list if self.keeps_order else rng.shuffled
        document["elements"] = [
            {"id": ids[e], "weight": e.weight, "in": {names[i]: role for i, role in e.roles.items()}}
            | ({"points": [str(number[p]) for p in listed(e.points)]} if PARAMETERS[task][0] == "z" else {})
            for e in self.items
        ]
        coloring = None
        if task == "color-coding":
            coloring = {str(number[p]): self.colors.get(p, rng.between(0, color_count(self.size) - 1)) for p in used}
        job = Task(task, self.size, self.cap, self.epsilon, coloring=coloring)
        return Case(name, purpose, job, document, self.universe or max(len(used), 1), self.runs, (tag,))


@lru_cache(256)
def fewest_runs(epsilon: Fraction, false_alarm: Fraction) -> int:
    """The number of seeds that a right algorithm loses in a row with no more than that chance.

    >>> fewest_runs(Fraction(1, 2), Fraction(1, 1000))
    10
    """
    return next(runs for runs in count(1) if epsilon**runs <= false_alarm)
