"""Algorithm 3: StreamingCoverage, FindNode and ProcessElem, through the value oracle only."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Generic

from matchoid.algorithms.recursion import Recursive, unroll
from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.algorithms.streaming import StreamingRepSet
from matchoid.model.coverage import ValueOracle
from matchoid.model.elements import E
from matchoid.model.matchoid import Matchoid


@dataclass(eq=False)
class Node(Generic[E]):
    """A node of one of the trees. `parent_elem` is (p,), or () for the dummy ⊥ above a root."""

    parent_elem: tuple[E, ...]
    depth: int
    sets: list[StreamingRepSet[E]]  # R_1, ..., R_z
    children: dict[E, tuple["Node[E]", ...]] = field(default_factory=dict)

    @property
    def all_reps(self) -> list[E]:
        """AllReps(n), in arrival order, which is the order of decreasing dummy weight."""
        w = {r: weight for R_j in self.sets for r, weight in R_j.R.items()}
        return sorted(w, key=w.__getitem__, reverse=True)


class StreamingCoverage(Generic[E]):
    """A running instance of Algorithm 3."""

    def __init__(self, M: Matchoid[E], f: ValueOracle[E], z: int, rep_set: RepSet[E] = rep_set) -> None:
        self.M, self.f, self.z, self.rep_set = M, f, z, rep_set
        self.roots = {j: self._new_node((), depth=0) for j in range(1, z)}
        self.enough: tuple[E, ...] = ()  # (e,) once an element covers z points alone, which ends the run
        self._clock = 0

    def arrive(self, e: E) -> Node[E] | None:
        """The body of the main loop. Returns the node at which e was processed, if there is one."""
        if self.M.is_loop(e):
            return None
        f_e = self.f(frozenset({e}))
        if f_e >= self.z:
            self.enough = (e,)
            return None
        if f_e == 0:  # erratum 3
            return None
        node = self.find_node(e, self.roots[f_e])
        self.process_elem(e, node)
        return node

    def find_node(self, e: E, node: Node[E]) -> Node[E]:
        """FindNode(e, n)."""
        p = node.parent_elem
        for r in node.all_reps:
            if not are_disjoint_outside(self.f, e, r, p):
                for child in node.children.get(r, ()):
                    if all(cover_the_same_in(self.f, r_, e, r) for r_ in child.all_reps):
                        return self.find_node(e, child)
                new = self._new_node((r,), node.depth + 1)
                node.children = {**node.children, r: (*node.children.get(r, ()), new)}
                return new
        return node

    def process_elem(self, e: E, node: Node[E]) -> None:
        """ProcessElem(e, n)."""
        weight = -self._clock  # later elements are lighter
        self._clock += 1
        for R_j in node.sets:
            R_j.arrive(e, weight)  # R_j ← RepSet(R_j + e), with k = z
            if e in R_j.R:
                return

    def nodes(self) -> list[Node[E]]:
        """Every node of every tree, level by level."""

        def subtree(node: Node[E]) -> Recursive[Node[E]]:
            yield node
            for children in node.children.values():
                for child in children:
                    yield subtree(child)

        return sorted((node for root in self.roots.values() for node in unroll(subtree(root))), key=lambda n: n.depth)

    @property
    def kernel(self) -> frozenset[E]:
        """What the algorithm returns if the stream ends now."""
        if self.enough:
            return frozenset(self.enough)
        return frozenset(r for node in self.nodes() for r in node.all_reps)

    def _new_node(self, parent_elem: tuple[E, ...], depth: int) -> Node[E]:
        sets = [StreamingRepSet(self.M, self.z, self.rep_set) for _ in range(1, self.z + 1)]
        return Node(parent_elem, depth, sets)


def streaming_coverage(
    M: Matchoid[E], f: ValueOracle[E], z: int, stream: Iterable[E], rep_set: RepSet[E] = rep_set
) -> StreamingCoverage[E]:
    """Run Algorithm 3. The result's `kernel` reaches z points whenever the stream can (Theorem 4.4)."""
    state = StreamingCoverage(M, f, z, rep_set)
    for e in stream:
        state.arrive(e)
        if state.enough:
            break
    return state


def cover_the_same_in(f: ValueOracle[E], a: E, b: E, x: E) -> bool:
    """Whether P(a) ∩ P(x) = P(b) ∩ P(x), by Lemma 4.1(1). At most 6 queries."""
    return marginal(f, x, (a,)) == marginal(f, x, (b,)) == marginal(f, x, (a, b))


def are_disjoint_outside(f: ValueOracle[E], a: E, b: E, x: tuple[E, ...]) -> bool:
    """Whether P(a) − P(x) and P(b) − P(x) are disjoint, by Lemma 4.1(2), where () stands for ⊥. 4 queries."""
    return marginal(f, a, x) == marginal(f, a, (b, *x))


def marginal(f: ValueOracle[E], e: E, A: tuple[E, ...]) -> int:
    """f(e | A)."""
    return f(frozenset({*A, e})) - f(frozenset(A))
