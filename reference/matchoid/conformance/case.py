"""A case: one task on one instance, and what an implementation is told about it (spec/protocol.md)."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import comb
from typing import Any

from matchoid.conformance.binomial import FALSE_ALARM
from matchoid.conformance.problems.terms import Graph, Problem
from matchoid.formats.native.document import parse_document
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number
from matchoid.solve.tasks import PARAMETERS, Task

STREAMS = ("streaming-repset", "oracle-coverage", "color-coding", "coverage-kernel")
SHOWS_POINTS = ("color-coding", "coverage-kernel", "max-coverage")


@dataclass(frozen=True)
class Case:
    """`document` is a `matchoid/1` object whose points are named by the numbers below `universe`.

    A randomized case is run with up to `runs` seeds, and accuses a right algorithm with chance `false_alarm` at most.
    `purpose` is the mistake that the case was built to catch, and `problem` the same instance in classical terms.
    """

    id: str
    purpose: str
    task: Task
    document: Mapping[str, Any]
    universe: int = 0
    runs: int = 1
    labels: tuple[str, ...] = ()
    false_alarm: Fraction = FALSE_ALARM
    problem: Problem | None = None

    def posing(self, problem: Problem) -> "Case":
        """A case of the same name whose instance is this problem."""
        universe = problem.sizes.get("points", 1)
        return replace(self, task=problem.task, document=problem.document(), universe=universe, problem=problem)

    @cached_property
    def instance(self) -> Instance[str]:
        return parse_document(self.document, self.id)

    @cached_property
    def tags(self) -> tuple[str, ...]:
        """The labels, and a tag for each awkward feature. These are derived, so skipping one skips every such case."""
        M, c, X = self.instance.matchoid, self.instance.coverage, self.instance.elements
        covering = PARAMETERS[self.task.name][0] == "z"
        weights = list(map(c.weight, c.numbers) if covering else map(self.instance.weight, X))
        features = {
            "ties": len(set(weights)) < len(weights) and self.task.name != "oracle-coverage",
            "loops": any(map(M.is_loop, X)),
            "free": not all(map(M.memberships, X)),
            "mixed": len({len(M.memberships(e)) for e in X}) > 1,
            "negative": any(weight < 0 for weight in weights),
            "zero": 0 in weights,
            "numbers": not all(map(_is_plain, weights)),
            "empty-sets": covering and not all(map(c.points, X)),
            "randomized": self.task.epsilon is not None,
            "deterministic": self.task.name == "coverage-kernel" and self.task.epsilon is None,
        }
        return tuple(sorted({*self.labels, *(tag for tag, present in features.items() if present)}))

    @property
    def families(self) -> set[str]:
        declarations = [*self.document.get("matroids", {}).values(), self.document.get("default_matroid")]
        return {declaration["type"] for declaration in declarations if declaration}

    @property
    def defeats_listing(self) -> bool:
        """Whether k is so large that a representative set cannot be found by listing the sets of k − 1 elements."""
        if "limits" not in self.labels or not self.task.name.endswith("repset"):
            return False
        n = len(self.instance.elements)
        return self.task.size > 3 and comb(n, min(self.task.size - 1, n // 2)) > 2**15

    @property
    def parameters(self) -> dict[str, Any]:
        task = self.task
        parameters: dict[str, Any] = {PARAMETERS[task.name][0]: task.size}
        if task.cap is not None:
            parameters["k"] = task.cap
        if task.name == "coverage-kernel":
            parameters["epsilon"] = task.epsilon
        return parameters

    @property
    def sizes(self) -> dict[str, int]:
        """The quantities by which a report says how far it went."""
        sizes = {"n": len(self.instance.elements), "ell": self.instance.ell}
        sizes |= {name: value for name, value in self.parameters.items() if name != "epsilon"}
        if self.task.name in SHOWS_POINTS:
            sizes["universe"] = self.universe
        if isinstance(self.problem, Graph):
            sizes["vertices"] = self.problem.vertices
        return sizes

    def message(self, seed: int, with_structure: bool) -> dict[str, Any]:
        """The `case` message."""
        name = self.task.name
        message = {"op": "case", "task": name, **self.parameters, "ell": self.instance.ell}
        if name in SHOWS_POINTS:
            message["universe"] = self.universe
        if name == "coverage-kernel":
            message["seed"] = seed
        if name not in STREAMS:
            message["elements"] = list(map(self.element, self.instance.elements))
        if with_structure:
            hidden = "points" if name == "oracle-coverage" else None
            elements = [{key: e[key] for key in e if key != hidden} for e in self.document["elements"]]
            message["instance"] = deepcopy({**self.document, "elements": elements})  # a function may change its copy
        if self.problem is not None:
            message |= self.problem.members()
        return message | {"id": self.id, "tags": list(self.tags)}

    def element(self, e: str) -> dict[str, Any]:
        """An element as the protocol shows it."""
        shown: dict[str, Any] = {"id": e, "weight": self.instance.weight(e), "in": list(self._roles[e])}
        if self.task.name in SHOWS_POINTS:
            c, colors = self.instance.coverage, self.task.coloring
            shown["points"] = [
                {"id": int(str(p)), "weight": c.weight(p)} | ({} if colors is None else {"color": colors[p]})
                for p in c.points(e)
            ]
        return shown

    @cached_property
    def _roles(self) -> Mapping[str, Mapping[str, Any]]:
        return {
            e: item.get("in", {}) for e, item in zip(self.instance.elements, self.document["elements"], strict=True)
        }


def _is_plain(weight: Number) -> bool:
    """Whether sums of such weights are exact in a double and in a 32-bit integer."""
    return isinstance(weight, int) and abs(weight) <= 10**6
