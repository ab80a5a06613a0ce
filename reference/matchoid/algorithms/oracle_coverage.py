"""Algorithm 3: StreamingCoverage, FindNode and ProcessElem, through the value oracle only."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Generic, TypeAlias

from matchoid.algorithms.loops import fold
from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.algorithms.streaming import StreamingRepSet
from matchoid.model.coverage import ValueOracle
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid

Name: TypeAlias = tuple[int] | tuple["Name[E]", E, E]
"""A node is named (j,) if it is the root for f(e) = j, and (n, r, c) if the element c created it below r in n."""


@dataclass(frozen=True)
class Node(Generic[E]):
    """A node of one of the trees. `parent_elem` is (p,), or () for the dummy ⊥ above a root."""

    parent_elem: tuple[E, ...]
    depth: int
    sets: Mapping[int, StreamingRepSet[E]]  # R_1, ..., R_z
    children: Mapping[E, tuple[E, ...]] = field(default_factory=dict)  # for each r, those that created a child below it

    @property
    def all_reps(self) -> list[E]:
        """AllReps(n), in arrival order, which is the order of decreasing dummy weight."""
        w = {r: weight for R_j in self.sets.values() for r, weight in R_j.R.items()}
        return sorted(w, key=w.__getitem__, reverse=True)


@dataclass(frozen=True)
class StreamingCoverage(Generic[E]):
    """The state of Algorithm 3."""

    M: Matchoid[E]
    f: ValueOracle[E]
    z: int
    empty_sets: Mapping[int, StreamingRepSet[E]]  # those of a new node
    nodes: Mapping[Name[E], Node[E]]
    enough: tuple[E, ...] = ()  # (e,) once an element covers z points alone, which ends the run
    clock: int = 0

    def after(self, e: E) -> StreamingCoverage[E]:
        """The body of the main loop."""
        if self.M.is_loop(e):
            return self
        f_e = self.f(frozenset({e}))
        if f_e >= self.z:
            return replace(self, enough=(e,))
        if f_e == 0:  # erratum 3
            return self
        state, n = self.find_node(e, (f_e,))
        return state.process_elem(e, n)

    def find_node(self, e: E, n: Name[E]) -> tuple[StreamingCoverage[E], Name[E]]:
        """FindNode(e, n), and the state in which that node exists."""
        node = self.nodes[n]
        for r in node.all_reps:
            if not are_disjoint_outside(self.f, e, r, node.parent_elem):
                for c in node.children.get(r, ()):
                    if all(cover_the_same_in(self.f, r_, e, r) for r_ in self.nodes[n, r, c].all_reps):
                        return self.find_node(e, (n, r, c))
                return self.with_child(n, r, e), (n, r, e)
        return self, n

    def with_child(self, n: Name[E], r: E, e: E) -> StreamingCoverage[E]:
        """e creates an empty node below r in n."""
        node = self.nodes[n]
        parent = replace(node, children={**node.children, r: (*node.children.get(r, ()), e)})
        return replace(self, nodes={**self.nodes, n: parent, (n, r, e): Node((r,), node.depth + 1, self.empty_sets)})

    def process_elem(self, e: E, n: Name[E]) -> StreamingCoverage[E]:
        """ProcessElem(e, n): R_j ← RepSet(R_j + e) for j = 1, ..., z, until one of them keeps e."""
        node, weight = self.nodes[n], -self.clock  # later elements are lighter
        sets = fold(
            lambda sets, j: {**sets, j: sets[j].after(e, weight)},
            node.sets,
            range(1, self.z + 1),
            until=lambda sets: any(e in R_j.R for R_j in sets.values()),
        )
        return replace(self, nodes={**self.nodes, n: replace(node, sets=sets)}, clock=self.clock + 1)

    @property
    def kernel(self) -> frozenset[E]:
        """What the algorithm returns if the stream ends now."""
        if self.enough:
            return frozenset(self.enough)
        return frozenset(r for node in self.nodes.values() for r in node.all_reps)


def empty_trees(M: Matchoid[E], f: ValueOracle[E], z: int, rep_set: RepSet[E] = rep_set) -> StreamingCoverage[E]:
    """The state before the first arrival: a root for each j from 1 to z − 1."""
    sets = {j: StreamingRepSet(M, z, rep_set) for j in range(1, z + 1)}
    return StreamingCoverage(M, f, z, sets, {(j,): Node((), 0, sets) for j in range(1, z)})


def streaming_coverage(
    M: Matchoid[E], f: ValueOracle[E], z: int, stream: Iterable[E], rep_set: RepSet[E] = rep_set
) -> StreamingCoverage[E]:
    """Run Algorithm 3. The result's `kernel` reaches z points whenever the stream can (Theorem 4.4)."""
    return fold(
        lambda state, e: state.after(e), empty_trees(M, f, z, rep_set), stream, until=lambda state: state.enough
    )


def cover_the_same_in(f: ValueOracle[E], a: E, b: E, x: E) -> bool:
    """Whether P(a) ∩ P(x) = P(b) ∩ P(x), by Lemma 4.1(1). At most 6 queries."""
    return marginal(f, x, {a}) == marginal(f, x, {b}) == marginal(f, x, {a, b})


def are_disjoint_outside(f: ValueOracle[E], a: E, b: E, x: tuple[E, ...]) -> bool:
    """Whether P(a) − P(x) and P(b) − P(x) are disjoint, by Lemma 4.1(2), where () stands for ⊥. 4 queries."""
    return marginal(f, a, set(x)) == marginal(f, a, set(x) | {b})


def marginal(f: ValueOracle[E], e: E, A: set[E]) -> int:
    """f(e | A)."""
    return f(frozenset(A | {e})) - f(frozenset(A))
