"""The cases of each problem. An id is TASK/PROBLEM-KIND/LABEL, and always means the same case."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from matchoid.conformance import suite as general
from matchoid.conformance.case import Case
from matchoid.conformance.problems import graphs, set_systems
from matchoid.conformance.problems.graphs import random_graph, two_sided
from matchoid.conformance.problems.terms import PROBLEMS, Graph, Problem
from matchoid.conformance.suite.hunt.labels import Label, read_label
from matchoid.conformance.suite.kinds import Range
from matchoid.conformance.suite.randomness import PortableRandom

FIRST_SUITE = 2
"""Before it, a problem has only those general cases that happen to be of its form."""

_GENERAL_KINDS = ("graph", "alternating", "set-system", "greedy-trap")
_DEEP_FACTOR = 10
_BRUTE_FORCE = 8  # the size at which a hunt begins


@dataclass(frozen=True)
class Kind:
    """`counts` says how many cases of each size the suite has. A hunt draws sizes up to `most`."""

    name: str
    purpose: str
    draw: Callable[[PortableRandom, int], Problem]
    counts: Mapping[int, int]
    most: int


def _without_sides(draw: Callable[[PortableRandom, int], Graph]) -> Callable[[PortableRandom, int], Graph]:
    return lambda rng, n: replace(draw(rng, n), left=None)


_ALL = [10**6]
_BLOSSOMS = "a blossom that is shrunk, relabeled or expanded wrongly"
_TIES = "a loop or a missed step when many edges become tight at once"
_PATH = "a limit on the length of an augmenting path"
_NUMBERS = "weights or sums in 32 bits, or in single precision"

KINDS: Mapping[str, tuple[Kind, ...]] = {
    "matching": (
        Kind(
            "tiny", "no edge, or an idle vertex", partial(random_graph, [0, 1, 2], graphs.tied), {1: 1, 2: 4, 3: 6}, 6
        ),
        Kind("small", _BLOSSOMS, partial(random_graph, [2, 3, 4, 6], graphs.mixed), {6: 40, 10: 60, 17: 60}, 30),
        Kind("nested", _BLOSSOMS, graphs.nested, {10: 60, 16: 60, 30: 60, 70: 20, 150: 4, 300: 2}, 600),
        Kind("ties", _TIES, partial(random_graph, [3, 5, 10], graphs.tied), {12: 30, 40: 30, 130: 4, 260: 2}, 1000),
        Kind(
            "sparse", _BLOSSOMS, partial(random_graph, [3, 4, 6], graphs.mixed), {33: 40, 70: 12, 300: 3, 520: 1}, 1500
        ),
        Kind("tight", _BLOSSOMS, partial(random_graph, [8, 12, 20], graphs.additive), {15: 40, 31: 80, 61: 12}, 400),
        Kind("random", _BLOSSOMS, partial(random_graph, [20], graphs.spread), {30: 20, 65: 10, 200: 6}, 600),
        Kind("dense", _BLOSSOMS, partial(random_graph, _ALL, graphs.mixed), {9: 20, 21: 20, 41: 6, 100: 2}, 160),
        Kind("path", _PATH, _without_sides(graphs.long_path), {8: 4, 40: 4, 140: 3, 530: 2}, 700),
        Kind("numbers", _NUMBERS, partial(random_graph, [3, 6], graphs.huge), {8: 20, 30: 20}, 300),
    ),
    "assignment": (
        Kind(
            "tiny",
            "no edge, or an idle vertex",
            partial(two_sided, [1, 50, 99], [0, 1, 2], graphs.tied),
            {2: 4, 4: 12},
            6,
        ),
        Kind(
            "small",
            "a wrong update of the prices",
            partial(two_sided, [30, 50, 70], [1, 2, 3, 9], graphs.mixed),
            {6: 40, 10: 60, 17: 60},
            30,
        ),
        Kind(
            "square",
            "a wrong update of the prices",
            partial(two_sided, [50], _ALL, graphs.mixed),
            {12: 20, 34: 12, 66: 4, 140: 2},
            240,
        ),
        Kind(
            "rectangular",
            "a table that is taken to be square, or wider than tall",
            partial(two_sided, [2, 10, 25, 75, 90, 98], _ALL, graphs.mixed),
            {9: 30, 40: 20, 150: 4},
            260,
        ),
        Kind(
            "sparse",
            "a missing edge that is used, or a vertex that must be matched",
            partial(two_sided, [30, 50, 50, 70], [1, 2, 4], graphs.mixed),
            {20: 40, 70: 12, 300: 4, 540: 2},
            1500,
        ),
        Kind("degenerate", _TIES, graphs.degenerate, {8: 30, 24: 20, 90: 4}, 200),
        Kind(
            "products",
            "a limit on the number of rounds",
            partial(two_sided, [40, 50, 60], _ALL, graphs.products),
            {10: 4, 40: 3, 100: 1},
            160,
        ),
        Kind("path", _PATH, graphs.long_path, {8: 4, 40: 4, 140: 3, 530: 2}, 700),
        Kind("numbers", _NUMBERS, partial(two_sided, [40, 50], [3, 9], graphs.huge), {8: 20, 30: 20}, 300),
    ),
    "coverage": (
        Kind("tiny", "empty or repeated sets, or fewer than k of them", set_systems.tiny, {1: 6, 4: 30, 10: 60}, 20),
        Kind(
            "wide",
            "points in a mask of fixed width",
            set_systems.wide,
            {33: 10, 70: 20, 140: 10, 300: 6, 1100: 4},
            100_000,
        ),
        Kind(
            "last",
            "a point that is cut off, or taken for another",
            set_systems.last_point,
            dict.fromkeys([9, 17, 33, 65, 129, 257, 1025, 65_537], 1),
            100_000,
        ),
        Kind(
            "many",
            "sets in a mask of fixed width, or only the largest ones",
            set_systems.many,
            {10: 10, 40: 6, 70: 6, 140: 3, 300: 2},
            1000,
        ),
        Kind(
            "planted",
            "greedy choice, local search, or a limit on the nodes",
            set_systems.planted,
            {12: 20, 24: 12, 40: 8, 60: 4},
            90,
        ),
        Kind("long", "a limit on k or on the depth", set_systems.long, {4: 4, 9: 3, 17: 2, 33: 2, 65: 1}, 300),
        Kind("numbers", _NUMBERS, set_systems.huge, {10: 20, 70: 12}, 300),
    ),
}


def generate(problem: str, seed: int | None, deep: bool, wanted: Callable[[str], bool], suite: int) -> Iterator[Case]:
    """The problem's own cases where the id is wanted. `seed` and `deep` add to them as to a general kind."""
    for kind in KINDS[problem] if suite >= FIRST_SUITE else ():
        for prefix in [""] if seed is None else ["", f"seed{seed}-"]:
            for size, count in kind.counts.items():
                for j in range(count * (_DEEP_FACTOR if deep else 1)):
                    if wanted(name := f"{PROBLEMS[problem]}/{problem}-{kind.name}/{prefix}n{size}-{j}"):
                        yield _case(name, kind, kind.draw(PortableRandom(name), size))


def candidates(problem: str, seed: int | None, deep: bool, wanted: Callable[[str], bool]) -> Iterator[Case]:
    """The general cases of the first suite that may be of the problem's form."""
    return general.generate(
        [PROBLEMS[problem]], seed, deep, lambda name: name.split("/")[1] in _GENERAL_KINDS and wanted(name), suite=1
    )


def ranges(problem: str) -> dict[str, Range]:
    """The kinds that a hunt has for a problem. They are random, so it takes many cases more than large ones."""
    return {kind.name: Range(min(*kind.counts, _BRUTE_FORCE), kind.most, 1, 2) for kind in KINDS[problem]}


def hunt_case(problem: str, label: Label) -> Case:
    name = f"{PROBLEMS[problem]}/{problem}-hunt/{label}"
    kind = next(kind for kind in KINDS[problem] if kind.name == label.kind)
    return _case(name, kind, kind.draw(PortableRandom(name), label.size))


def hunted(name: str) -> Case | None:
    """The case with this id, or None if it is not the id of a problem's hunt."""
    head, _, text = name.partition("-hunt/")
    task, _, problem = head.partition("/")
    label = read_label(text, ranges(problem)) if PROBLEMS.get(problem) == task else None
    return None if label is None else hunt_case(problem, label)


def _case(name: str, kind: Kind, problem: Problem) -> Case:
    label = "matching" if isinstance(problem, Graph) else "covering"
    return Case(name, kind.purpose, problem.task, {}, labels=(label,)).posing(problem)
