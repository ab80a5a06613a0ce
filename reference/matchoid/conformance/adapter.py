"""The reference as an implementation of all seven tasks. It runs the literal algorithms against the kit's oracles."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from matchoid.algorithms.color_coding import Coloring, StreamingMaxCoverage
from matchoid.algorithms.coverage_kernel import deterministic_colorings, randomized_colorings
from matchoid.algorithms.loops import S
from matchoid.algorithms.oracle_coverage import empty_trees
from matchoid.algorithms.repset import rep_set
from matchoid.algorithms.streaming import StreamingRepSet
from matchoid.conformance.referee import Kit, Skip
from matchoid.model.coverage import Coverage, Point
from matchoid.model.matchoid import Matchoid
from matchoid.model.numbers import Number
from matchoid.solve.limit import Limit
from matchoid.solve.search.coverage import best_cover
from matchoid.solve.search.weight import heaviest_set


def reference(case: dict[str, Any], kit: Kit) -> Iterable[str]:
    """The reference's answer to a case."""
    seen = _Seen(case, kit)
    M, w, X = seen.M, seen.weights.__getitem__, [seen.learn(element) for element in case.get("elements", ())]
    match case["task"]:
        case "repset":
            return rep_set(M, w, case["k"], X)
        case "max-weight":
            return heaviest_set(M, w, case["k"], rep_set(M, w, case["k"], X), Limit())
        case "max-coverage":
            return best_cover(M, Coverage(seen.points, seen.point_weights), case["z"], case.get("k"), X, Limit())
        case "streaming-repset":
            return seen.stream(StreamingRepSet(M, case["k"], rep_set), lambda s, e: s.after(e, w(e)), lambda s: s.R)
        case "oracle-coverage":
            trees = empty_trees(M, lru_cache(10**5)(kit.value), case["z"])
            return seen.stream(trees, lambda s, e: s.after(e), lambda s: s.kernel, lambda s: s.enough)
        case "color-coding" | "coverage-kernel":
            runs = [
                StreamingMaxCoverage(M, case["z"], seen.point_weights.__getitem__, h, rep_set)
                for h in _colorings(case, seen)
            ]
            return seen.stream(runs, lambda runs, e: [run.after(e, seen.points[e]) for run in runs], _union)
    raise Skip(f"the task {case['task']} is unknown")


class _Seen:
    """What the messages have told so far. No query is sent twice."""

    def __init__(self, case: dict[str, Any], kit: Kit) -> None:
        self.kit = kit
        self.weights: dict[str, Number] = {}
        self.points: dict[str, list[Point]] = {}
        self.point_weights: dict[Point, Number] = {}
        self.colors: dict[Point, int] = {}
        self._memberships: dict[str, list[str]] = {}
        self.M = Matchoid(case["ell"], self._memberships.__getitem__, lru_cache(10**5)(kit.independent))

    def learn(self, element: dict[str, Any]) -> str:
        e: str = element["id"]
        self.weights[e], self._memberships[e] = element.get("weight", 1), element["in"]
        self.points[e] = [point["id"] for point in element.get("points", ())]
        for point in element.get("points", ()):
            self.point_weights[point["id"]], self.colors[point["id"]] = point["weight"], point.get("color", 0)
        return e

    def stream(
        self,
        state: S,
        step: Callable[[S, str], S],
        kept: Callable[[S], Iterable[str]],
        until: Callable[[S], object] = lambda _: False,
    ) -> Iterable[str]:
        """What is kept at the end. The kit is told what is kept before each arrival."""
        while not until(state) and (element := self.kit.next(kept(state))) is not None:
            state = step(state, self.learn(element))
        return kept(state)


def _union(runs: Iterable[StreamingMaxCoverage[str]]) -> set[str]:
    return {e for run in runs for e in run.kernel}


def _colorings(case: dict[str, Any], seen: _Seen) -> Iterable[Coloring]:
    def number(p: Point) -> int:
        return int(str(p))

    if case["task"] == "color-coding":
        return [seen.colors.__getitem__]
    if case.get("epsilon") is None:
        return deterministic_colorings(case["universe"], number, case["z"])
    return randomized_colorings(case["universe"], number, case["z"], case["epsilon"], case["seed"])
