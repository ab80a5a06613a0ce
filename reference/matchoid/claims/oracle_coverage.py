"""Section 4: unweighted coverage through a value oracle. The contracts look at the points; Algorithm 3 cannot."""

from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise
from typing import Generic, NamedTuple

from matchoid.algorithms.bounds import oracle_kernel_size, oracle_nodes, oracle_value_queries
from matchoid.algorithms.oracle_coverage import (
    Name,
    Node,
    StreamingCoverage,
    are_disjoint_outside,
    cover_the_same_in,
    streaming_coverage,
)
from matchoid.claims import estimates
from matchoid.claims.registry import ConclusionError, claim, ensure, require
from matchoid.claims.setting import Setting
from matchoid.claims.space import PathMeter
from matchoid.model.counters import Queries
from matchoid.model.coverage import Coverage, Point
from matchoid.model.elements import E
from matchoid.model.instance import Instance


def P(coverage: Coverage[E], *elements: E) -> frozenset[Point]:
    return coverage.covered(elements)


class PointTests(NamedTuple):
    same: bool
    disjoint: bool


@claim("lemma-4.1")
@ensure(
    lambda c, a, b, x, result: result.same == (P(c, a) & P(c, x) == P(c, b) & P(c, x)),
    "(1) f(x|a) = f(x|b) = f(x|{a,b}) exactly when P(a) ∩ P(x) = P(b) ∩ P(x)",
)
@ensure(
    lambda c, a, b, x, result: result.disjoint == (P(c, a) - P(c, x)).isdisjoint(P(c, b) - P(c, x)),
    "(2) f(a|x) = f(a|{b,x}) exactly when P(a) − P(x) and P(b) − P(x) are disjoint",
)
def lemma_4_1(c: Coverage[E], a: E, b: E, x: E) -> PointTests:
    """Values alone tell how the points of three elements overlap. Returns the outcomes of the two tests."""
    f = c.value_oracle()
    return PointTests(cover_the_same_in(f, a, b, x), are_disjoint_outside(f, a, b, (x,)))


def run_until(instance: Instance[E], z: int, e: E) -> StreamingCoverage[E]:
    """Algorithm 3 just before e arrives."""
    before = instance.elements[: instance.elements.index(e)]
    return streaming_coverage(instance.matchoid, instance.coverage.value_oracle(), z, before)


def is_processed(instance: Instance[E], z: int, e: E) -> bool:
    """Whether Algorithm 3 calls FindNode and ProcessElem for e."""
    if e not in instance.elements:
        return False
    sizes = {a: len(P(instance.coverage, a)) for a in instance.elements if not instance.matchoid.is_loop(a)}
    earlier = instance.elements[: instance.elements.index(e)]
    return 0 < sizes.get(e, 0) < z and all(sizes.get(a, 0) < z for a in earlier)


class Place(NamedTuple, Generic[E]):
    """A node as an element finds it: ParentElem as (p,) or (), the depth, and AllReps."""

    p: tuple[E, ...]
    depth: int
    reps: Sequence[E]


def destination(instance: Instance[E], state: StreamingCoverage[E], e: E) -> tuple[StreamingCoverage[E], Name[E]]:
    """The call of FindNode that the main loop makes for e."""
    return state.find_node(e, (len(P(instance.coverage, e)),))


def place_at(state: StreamingCoverage[E], n: Name[E]) -> Place[E]:
    """The depth is by the edges above the node, and not by its own count."""
    node, depth = state.nodes[n], 0
    while len(n) > 1:
        n, depth = n[0], depth + 1
    return Place(node.parent_elem, depth, node.all_reps)


def shares_the_core(c: Coverage[E], e: E, place: Place[E]) -> bool:
    core = P(c, e) & P(c, *place.p)
    return len(core) >= place.depth and all(P(c, r) & P(c, *place.p) == core for r in place.reps)


def has_its_own_petal(c: Coverage[E], e: E, place: Place[E]) -> bool:
    return all(P(c, e) & P(c, r) <= P(c, *place.p) for r in place.reps)


@claim("lemma-4.2", estimates.the_trees)
@require(lambda instance, z, e: is_processed(instance, z, e), "Algorithm 3 calls FindNode for e")
@ensure(
    lambda instance, e, result: shares_the_core(instance.coverage, e, result),
    "(1) e has at least depth-many points of the parent p, and every stored r has the same ones",
)
@ensure(
    lambda instance, e, result: has_its_own_petal(instance.coverage, e, result),
    "(2) e shares no point outside P(p) with a stored r",
)
def lemma_4_2(instance: Instance[E], z: int, e: E) -> Place[E]:
    """FindNode returns a node whose elements form a sunflower with e. Returns that node."""
    return place_at(*destination(instance, run_until(instance, z, e), e))


class History(NamedTuple, Generic[E]):
    """The node at which e is processed, and its sets R_1, ..., R_z: before e, and after it and each later arrival."""

    place: Place[E]
    sets: Sequence[Sequence[frozenset[E]]]


def sets_in(node: Node[E]) -> list[frozenset[E]]:
    return [frozenset(R_j.R) for R_j in node.sets.values()]


def are_disjoint(sets: Iterable[frozenset[E]]) -> bool:
    return all(A.isdisjoint(B) for A, B in combinations(sets, 2))


def only_grow(history: History[E]) -> bool:
    return all(old <= new for before, after in pairwise(history.sets) for old, new in zip(before, after, strict=True))


@claim("lemma-4.3", estimates.the_trees)
@require(lambda instance, z, e: is_processed(instance, z, e), "Algorithm 3 calls ProcessElem for e")
@ensure(
    lambda instance, e, result: shares_the_core(instance.coverage, e, result.place),
    "(1) e has at least depth-many points of the parent p, and every stored r has the same ones",
)
@ensure(
    lambda instance, e, result: has_its_own_petal(instance.coverage, e, result.place),
    "(2) e shares no point outside P(p) with a stored r",
)
@ensure(lambda result: all(map(are_disjoint, result.sets)), "(3) the sets R_j of the node are always disjoint")
@ensure(lambda result: only_grow(result), "(4) an element that enters a set R_j never leaves it")
def lemma_4_3(instance: Instance[E], z: int, e: E) -> History[E]:
    """The invariants of the trees. Returns the history of the node that processes e."""
    state = run_until(instance, z, e)
    found, n = destination(instance, state, e)
    if (state := state.after(e)).clock == found.clock or n not in state.nodes:
        raise ConclusionError("e is processed at the node that FindNode returns")
    history = [sets_in(found.nodes[n]), sets_in(state.nodes[n])]
    for x in instance.elements[instance.elements.index(e) + 1 :]:
        state = state.after(x)
        history.append(sets_in(state.nodes[n]))
    return History(place_at(found, n), history)


def stand_in(instance: Instance[E], z: int, O: frozenset[E], b: E) -> E:
    """The step of Theorem 4.4 for a discarded b, when O − b covers fewer than z points.

    Each of the z sets that refused b offers an exchange for it. Their petals are disjoint, so one misses the points of
    O − b. Should a wrong algorithm offer none, b stays.
    """
    c, unweighted = instance.coverage, Setting(Instance(instance.elements, instance.matroids), z)
    if not is_processed(instance, z, b):
        return b
    state, n = destination(instance, run_until(instance, z, b), b)
    node = state.nodes[n]
    offers = (e for R_j in node.sets.values() for e in R_j.R if unweighted.is_exchange(O, b, e))
    return next((e for e in offers if P(c, e) & c.covered(O - {b}) <= P(c, *node.parent_elem)), b)


def move_into_kernel(instance: Instance[E], z: int, R: frozenset[E], O: frozenset[E]) -> frozenset[E]:
    """The induction of Theorem 4.4."""
    c, S = instance.coverage, O
    for b in instance.arrange(O):  # first reduce O to at most z elements
        if len(c.covered(S - {b})) >= z:
            S -= {b}
    for b in instance.arrange(S - R):
        enough = len(c.covered(S - {b})) >= z
        S = S - {b} if enough else S - {b} | {stand_in(instance, z, S, b)}
    return S


class OracleKernel(NamedTuple, Generic[E]):
    R: frozenset[E]
    S: frozenset[E]
    stored: int
    nodes: int
    path_steps: int
    value_queries: int


@claim("theorem-4.4", estimates.the_trees)
@require(lambda instance, O: instance.is_feasible(O), "O is feasible")
@require(lambda instance, z, O: 1 <= z <= len(instance.coverage.covered(O)), "f(O) ≥ z ≥ 1")
@ensure(lambda instance, result: result.S <= result.R and instance.is_feasible(result.S), "S ⊆ R is feasible")
@ensure(lambda instance, z, result: len(result.S) <= z <= len(instance.coverage.covered(result.S)), "|S| ≤ z ≤ f(S)")
@ensure(
    lambda instance, z, result: max(len(result.R), result.stored) <= oracle_kernel_size(instance.ell, z),
    "R and the trees have at most max(1, (z−1)·N·z·Γ(ℓ,z)) elements, where N = Σ_{d<z} (2^(z−1)·z·Γ(ℓ,z))^d",
)
@ensure(
    lambda instance, z, result: result.nodes <= oracle_nodes(instance.ell, z), "the trees have at most (z−1)·N nodes"
)
@ensure(
    lambda instance, z, result: result.path_steps <= (z - 1) * instance.ell, "an update needs a path of (z−1)ℓ steps"
)
@ensure(
    lambda instance, z, result: result.value_queries <= oracle_value_queries(instance.ell, z, len(instance.elements)),
    "it takes at most n·(1 + z²·Γ(ℓ,z)·(4 + 6·2^(z−1))) value queries",
)
def theorem_4_4(instance: Instance[E], z: int, O: frozenset[E]) -> OracleKernel[E]:
    """Algorithm 3 keeps a feasible set that covers z points, if there is one. Returns O moved into its kernel R."""
    queries, path = Queries(), PathMeter[E]()
    f = queries.count_value(instance.coverage.value_oracle())
    state = streaming_coverage(instance.matchoid, f, z, instance.elements, path)
    S = state.kernel if state.enough else move_into_kernel(instance, z, state.kernel, O)
    path.require_seen(r for node in state.nodes.values() for r in node.all_reps)
    sizes = [len(node.all_reps) for node in state.nodes.values()]  # the trees only grow, so this is the peak
    return OracleKernel(state.kernel, S, sum(sizes), len(sizes), path.steps, queries.value)
