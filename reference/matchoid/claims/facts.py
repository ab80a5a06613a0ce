"""Facts that the paper does not state. The tuned code in `solve/tuned/` rests on all but the last."""

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise
from typing import Generic, NamedTuple

from matchoid.algorithms.color_coding import Coloring
from matchoid.algorithms.coverage_kernel import streaming_coverage_kernel
from matchoid.algorithms.repset import Call, rep_set
from matchoid.algorithms.streaming import streaming_rep_set
from matchoid.claims import estimates
from matchoid.claims.luck import is_lucky
from matchoid.claims.registry import claim, ensure, require
from matchoid.claims.representative_sets import is_representative, pairs
from matchoid.claims.setting import Setting
from matchoid.exhaustive.optima import best_coverage, unrepresented
from matchoid.model.elements import E
from matchoid.model.instance import Instance
from matchoid.model.matchoid import Index


def rep_set_of(s: Setting[E], part: Collection[E]) -> tuple[E, ...]:
    """RepSet of a part of T. The order of T breaks the ties, whatever the part."""
    return rep_set(s.M, s.w, s.k, [e for e in s.T if e in part])


class Merged(NamedTuple, Generic[E]):
    merged: tuple[E, ...]
    streamed: tuple[E, ...]


@claim("order-independence", estimates.one_stream)
@require(lambda s, A, B: A | B == set(s.T), "A ∪ B = T")
@ensure(lambda s, result: result.merged == s.run[0], "RepSet(RepSet(A) ∪ B) = RepSet(T)")
@ensure(lambda s, result: result.streamed == s.run[0], "Algorithm 2 returns RepSet(T)")
def order_independence(s: Setting[E], A: frozenset[E], B: frozenset[E]) -> Merged[E]:
    """Discarding early changes nothing. Returns the merge of RepSet(A) with B, and the result of streaming T."""
    return Merged(rep_set_of(s, {*rep_set_of(s, A), *B}), streaming_rep_set(s.M, s.w, s.k, s.T))


def is_in_every_representative_set(s: Setting[E], e: E) -> bool:
    """A superset of a representative set is one too, so T − e is the only set to try."""
    return not is_representative(s, set(s.T) - {e}, s.T)


@claim("least-representative-set", estimates.every_pair_and_element)
@require(lambda s: len(set(map(s.w, s.T))) == len(s.T), "the weights in T are distinct")
@ensure(lambda s, result: is_representative(s, result, s.T), "L is a joint k-representative set for (T, M, w)")
@ensure(lambda s, result: all(is_in_every_representative_set(s, e) for e in result), "L lies in every other one")
@ensure(lambda s, result: result <= set(s.run[0]), "L ⊆ RepSet(T)")
def least_representative_set(s: Setting[E]) -> frozenset[E]:
    """One representative set lies in all others. Returns it: the heaviest exchange in T of every (B, b)."""
    return frozenset(max((e for e in s.T if s.is_exchange(B, b, e)), key=s.w) for B, b in pairs(s))


@claim("few-candidates", estimates.every_pair)
@require(lambda s, R: set(R) <= set(s.T), "R ⊆ T")
@ensure(
    lambda s, R, result: is_representative(s, R, s.T) == (not any(unrepresented(s.M, s.w, s.k, s.X, result, R))),
    "R is representative exactly when it has an exchange for every (B, b) in which b is a candidate",
)
def few_candidates(s: Setting[E], R: Collection[E]) -> frozenset[E]:
    """Checking a set R needs few candidates for b. Returns them: RepSet(T) − R, with ties broken in favour of R."""
    return frozenset(rep_set(s.M, s.w, s.k, sorted(s.T, key=lambda e: e not in R))).difference(R)


@claim("smaller-parameters", estimates.one_coloring)
@require(
    lambda instance, colorings, y, cap: is_lucky(instance, y, colorings, cap),
    "one of the colorings well-colors the y heaviest points of an optimum for y and the cap",
)
@require(lambda z, y, cap: 1 <= y <= z and cap >= 0, "1 ≤ y ≤ z, and the cap is 0 or more")
@ensure(
    lambda instance, y, cap, result: (
        best_coverage(instance.matchoid, instance.coverage, y, instance.arrange(result), cap)
        == best_coverage(instance.matchoid, instance.coverage, y, instance.elements, cap)
    ),
    "the kernel for z holds an optimum for y and the cap",
)
def smaller_parameters(instance: Instance[E], z: int, colorings: Sequence[Coloring], y: int, cap: int) -> frozenset[E]:
    """A coverage kernel serves fewer points and fewer elements. Returns the kernel, which is built from z alone."""
    c = instance.coverage
    stream = ((e, c.points(e)) for e in instance.elements)
    return streaming_coverage_kernel(instance.matchoid, z, c.weight, colorings, stream)


def flats(s: Setting[E], call: Call[E]) -> frozenset[tuple[Index, E]]:
    """The pairs (i, e) with e ∈ span(J_i)."""
    return frozenset((i, e) for e in s.X for i in s.M.matroids_of(e) if s.in_span(i, call.J[i], e))


def path_to(call: Call[E]) -> list[Call[E]]:
    """The calls from the root down to this one."""
    path = [call]
    while (parent := path[-1].parent) is not None:
        path.append(parent)
    return path[::-1]


def subtree(s: Setting[E], top: Call[E]) -> list[tuple[int, tuple[E, ...]]]:
    """‖J‖ and the pick of each call at or below `top`, each before its children. That list determines the tree."""
    return [(call.J.norm, call.picked) for call in s.calls if any(above is top for above in path_to(call))]


class Scan(NamedTuple, Generic[E]):
    picks: list[E]
    twins: list[Call[E]]


def only_moves_forward(s: Setting[E], picks: Iterable[E]) -> bool:
    return all((s.w(a), s.T.index(b)) > (s.w(b), s.T.index(a)) for a, b in pairwise(picks))


@claim("same-flats", estimates.every_two_calls)
@require(lambda s, call: any(call is made for made in s.calls), "RepSet(T) makes the call Guess(J, Y)")
@ensure(
    lambda call, result: result.picks == [e for above in path_to(call) for e in above.picked],
    "(1) a pick is the first element that no J_i spans, from the heaviest down",
)
@ensure(
    lambda s, call: only_moves_forward(s, [e for above in path_to(call) for e in above.picked]),
    "(2) it comes later in that order than the parent's pick",
)
@ensure(
    lambda s, call, result: all(subtree(s, twin) == subtree(s, call) for twin in result.twins),
    "(3) calls with the same flats span(J_i) have the same subtree",
)
def same_flats(s: Setting[E], call: Call[E]) -> Scan[E]:
    """Guess needs the flats, and not Y. Returns the picks of a scan down to the call, and the calls with its flats."""
    order, picks = sorted(s.T, key=s.w, reverse=True), []
    for above in path_to(call):
        spanned = {e for _, e in flats(s, above)}
        picks += [e for e in order if e not in spanned][:1]
    return Scan(picks, [other for other in s.calls if flats(s, other) == flats(s, call)])


@claim("roomy-branches", estimates.every_pair)
@require(lambda s: s.k >= 0 and set(s.T) <= set(s.X), "k ≥ 0 and T ⊆ X")
@ensure(lambda s, result: is_representative(s, result, s.T), "R is a joint k-representative set for (T, M, w)")
@ensure(lambda s, result: result <= set(s.run[0]), "R ⊆ RepSet(T)")
def roomy_branches(s: Setting[E]) -> frozenset[E]:
    """Guess may branch on i only while |J_i| < k − 1. Returns the picks of that variant."""
    roomy = (call for call in s.calls if all(len(J_i) <= s.k - 1 for J_i in call.J.parts.values()))
    return frozenset(e for call in roomy for e in call.picked)
