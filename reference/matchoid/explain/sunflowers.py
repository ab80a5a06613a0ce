"""The trees of Algorithm 3. The picture shows the points, which the algorithm itself never sees."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from matchoid.algorithms import bounds
from matchoid.algorithms.loops import tree
from matchoid.algorithms.oracle_coverage import Name, StreamingCoverage, empty_trees
from matchoid.algorithms.repset import RepSet
from matchoid.explain.story import Measure, Question, Story, braces, branches
from matchoid.formats.text.messages import counted
from matchoid.model.coverage import Coverage, Point
from matchoid.model.errors import InputError
from matchoid.solve.tuned.repset import lazy_rep_set

_MOST_Z = 64
_MOST_QUERIES_SHOWN = 12


class Arrival(NamedTuple):
    number: int
    e: str
    node: Name[str] | None
    queries: int
    first_queries: str


class Pill(NamedTuple):
    """An element. Each of its points comes with the depth at which it became shared, or 0."""

    e: str
    arrival: int
    points: list[tuple[str, int]]


@dataclass
class Box:
    name: str
    parent: str
    core: str
    depth: int
    sets: list[list[Pill]]
    children: "list[Box]" = field(default_factory=list)

    @property
    def arrival(self) -> int:
        return min(pill.arrival for R_j in self.sets for pill in R_j)


def tell(question: Question) -> Story:
    instance, z = question.instance, question.task.size
    if z > _MOST_Z:
        raise InputError(f"a node has z sets, and more than {_MOST_Z} cannot be drawn")
    state, arrivals = _run(question)
    times = {a.e: a.number for a in arrivals}
    roots: dict[int, Name[str]] = {j: (j,) for j in range(1, z)}
    below = (n for root in roots.values() for n in tree(root, partial(_children, state)) if state.nodes[n].all_reps)
    nodes = sorted(below, key=lambda n: state.nodes[n].depth)
    names = {node: f"node {j}" for j, node in enumerate(nodes, start=1)}
    drawn = dict(list(names.items())[: question.room // 3 + 1])
    trees = [(j, _box(state, root, {}, instance.coverage, drawn, times)) for j, root in roots.items() if root in drawn]
    fates = {a.e: _fate(a, state, names) for a in arrivals}
    shown = arrivals[: question.room]
    lines = [line for j, box in trees for line in (f"The tree for f(e) = {j}", *_lines(box, "", ""), "")]
    lines += [f"{a.number}. {a.e} is {fates[a.e]} Value queries: {a.queries}." for a in shown]
    ell, n = instance.ell, len(instance.elements)
    measures = [
        Measure("elements kept", len(state.kernel), bounds.oracle_kernel_size(ell, z), "theorem-4.4"),
        Measure("nodes in use", len(nodes), bounds.oracle_nodes(ell, z), "theorem-4.4"),
        Measure(
            "value queries", sum(a.queries for a in arrivals), bounds.oracle_value_queries(ell, z, n), "theorem-4.4"
        ),
    ]
    notices = [f"Of {len(nodes):,} nodes, only the top {len(drawn)} are drawn."] * (len(drawn) < len(nodes))
    notices += [f"Of {len(arrivals):,} arrivals, only the first {len(shown)} are listed."] * (
        len(shown) < len(arrivals)
    )
    told = {e: fates.get(e, "dropped: the run ended before it arrived.") for e in question.subjects(state.kernel)}
    data = {"trees": trees, "arrivals": [(a, fates[a.e]) for a in shown]}
    title = f"StreamingCoverage at ℓ = {ell}, z = {z}"
    return Story(title, state.kernel, measures, told, lines, "sunflowers.html", lambda: data, notices)


def _run(question: Question) -> tuple[StreamingCoverage[str], list[Arrival]]:
    instance, asked = question.instance, list[frozenset[str]]()
    f = instance.coverage.value_oracle()

    def oracle(subset: frozenset[str]) -> int:
        question.limit.check()
        asked.append(subset)
        return f(subset)

    twin: RepSet[str] = partial(lazy_rep_set, limit=question.limit)
    state, arrivals = empty_trees(instance.matchoid, oracle, question.task.size, twin), []
    for number, e in enumerate(instance.elements, start=1):
        asked.clear()
        before, state = state, state.after(e)
        distinct = [S for S in dict.fromkeys(asked) if S]
        first = [f"f{braces(sorted(S))} = {f(S)}" for S in distinct[:_MOST_QUERIES_SHOWN]]
        queries, told = len(asked), ", ".join(first + ["..."] * (len(distinct) > len(first)))
        node = before.find_node(e, (f(frozenset({e})),))[1] if state.clock > before.clock else None
        arrivals.append(Arrival(number, e, node, queries, told))
        if state.enough:
            break
    return state, arrivals


def _fate(arrival: Arrival, state: StreamingCoverage[str], names: Mapping[Name[str], str]) -> str:
    e, node = arrival.e, arrival.node
    if state.enough:
        enough = f"covers {counted(state.z, 'point')} or more on its own"
        return f"kept: it {enough}." if e in state.enough else f"dropped: {state.enough[0]} {enough}."
    if node is None:
        return "dropped: it is a loop." if state.M.is_loop(e) else "dropped: it covers nothing."
    sets = state.nodes[node].sets
    for j, R_j in sets.items():
        if e in R_j.R:
            return f"kept: in R{j} of {names[node]}" + ", as the sets before it had stand-ins already" * (j > 1) + "."
    offers = ", ".join(braces(R_j.R) for R_j in sets.values())
    return (
        f"dropped: each set of {names[node]} has an exchange for it: {offers}. These share only its core, "
        "so one of them gains as much as it does (Theorem 4.4)."
    )


def _children(state: StreamingCoverage[str], n: Name[str]) -> list[Name[str]]:
    return [(n, r, c) for r, creators in state.nodes[n].children.items() for c in creators]


def _box(
    state: StreamingCoverage[str],
    n: Name[str],
    above: Mapping[Point, int],
    c: Coverage[str],
    drawn: Mapping[Name[str], str],
    times: Mapping[str, int],
) -> Box:
    node = state.nodes[n]
    core = {p: above.get(p, node.depth) for p in c.points(node.all_reps[0]) if p in c.covered(node.parent_elem)}
    sets = [
        [Pill(e, times[e], [(str(p), core.get(p, 0)) for p in c.points(e)]) for e in R_j.R]
        for R_j in node.sets.values()
    ]
    children = [_box(state, child, core, c, drawn, times) for child in _children(state, n) if child in drawn]
    return Box(drawn[n], "".join(map(str, node.parent_elem)), braces(core, 12), node.depth, sets, children)


def _lines(box: Box, first: str, other: str) -> Iterator[str]:
    yield f"{first}{box.name}" + (f", under {box.parent}, sharing {box.core}" if box.depth else ", the root")
    sets = (", ".join(f"{pill.e} {braces((p for p, _ in pill.points), 12)}" for pill in R_j) or "∅" for R_j in box.sets)
    yield f"{other}{'│' if box.children else ' '}  " + " | ".join(f"R{j}: {R_j}" for j, R_j in enumerate(sets, start=1))
    for child, (head, tail) in zip(box.children, branches(len(box.children), other), strict=True):
        yield from _lines(child, head, tail)
