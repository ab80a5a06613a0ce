"""Section 3: joint representative sets, offline and in a stream."""

from collections.abc import Collection, Iterator, Mapping
from typing import Generic, NamedTuple

from matchoid.algorithms.bounds import gamma, path_bits, repset_queries
from matchoid.algorithms.repset import Call, MultiSet
from matchoid.algorithms.streaming import StreamingRepSet
from matchoid.claims import estimates
from matchoid.claims.guess import Step, lemma_3_5
from matchoid.claims.registry import claim, ensure, implies, require
from matchoid.claims.setting import Setting
from matchoid.claims.space import PathMeter
from matchoid.exhaustive.optima import best_weight, feasible_sets, unrepresented
from matchoid.model.elements import E


def is_representative(s: Setting[E], R: Collection[E], T: Collection[E]) -> bool:
    """Definition 3.1 by the ground truth."""
    return set(R) <= set(T) and not any(unrepresented(s.M, s.w, s.k, s.X, T, R))


def pairs(s: Setting[E]) -> Iterator[tuple[frozenset[E], E]]:
    """Every feasible B ⊆ X of at most k elements, with every b ∈ B ∩ T."""
    return ((frozenset(B), b) for B in feasible_sets(s.M, s.X, s.k) for b in B if b in s.T)


@claim("definition-3.1", estimates.every_pair)
@require(lambda s, R: set(R) <= set(s.T), "R ⊆ T")
@ensure(lambda s, R, result: result == is_representative(s, R, s.T), "the ground truth agrees")
def definition_3_1(s: Setting[E], R: Collection[E]) -> bool:
    """R is a joint k-representative set for (T, M, w) when it has an exchange for every (B, b).

    B is any feasible set of at most k elements, and b ∈ B ∩ T. An exchange is an e ∉ B − b (erratum 1) with
    w(e) ≥ w(b) and B − b + e feasible.
    """
    return all(any(s.is_exchange(B, b, e) for e in R) for B, b in pairs(s))


def legitimate_path(s: Setting[E], B: frozenset[E], b: E) -> list[Step[E]]:
    """The induction in the proof of Theorem 3.6: Lemma 3.5 from the root down, until it gives an exchange."""
    path = [lemma_3_5(s, next(iter(s.calls), Call(MultiSet(), ())), B, b)]
    while (child := path[-1].child) is not None:
        path.append(lemma_3_5(s, child, B, b))
    return path


def has_closed_form_size(s: Setting[E], R: Collection[E]) -> bool:
    ell, k = s.M.ell, s.k
    depth = min((k - 1) * ell, len(R).bit_length())  # beyond that the bound is above |R| anyway, and slow to work out
    return len(R) <= k if ell == 1 else not R or len(R) * (ell - 1) <= ell * ell**depth


class Representation(NamedTuple, Generic[E]):
    R: tuple[E, ...]
    queries: int
    exchanges: Mapping[tuple[frozenset[E], E], E]


@claim("theorem-3.6", estimates.every_legitimate_path)
@require(lambda s: s.k >= 0 and set(s.T) <= set(s.X), "k ≥ 0 and T ⊆ X")
@ensure(lambda s, result: is_representative(s, result.R, s.T), "R is a joint k-representative set for (T, M, w)")
@ensure(
    lambda s, result: all(e in result.R and s.is_exchange(B, b, e) for (B, b), e in result.exchanges.items()),
    "each legitimate path ends at an exchange in R",
)
@ensure(lambda s, result: len(result.R) <= len(s.calls) <= gamma(s.M.ell, s.k), "|R| ≤ the number of calls ≤ Γ(ℓ,k)")
@ensure(lambda s, result: has_closed_form_size(s, result.R), "|R| ≤ k if ℓ = 1, and |R| ≤ ℓ/(ℓ−1)·ℓ^((k−1)ℓ) otherwise")
@ensure(
    lambda s, result: result.queries <= gamma(s.M.ell, s.k) * len(s.T) + sum(len(s.M.memberships(e)) for e in s.T),
    "it takes at most Γ(ℓ,k)·|T| independence queries, after at most ℓ·|T| that find the loops",
)
def theorem_3_6(s: Setting[E]) -> Representation[E]:
    """RepSet(T) is a small joint k-representative set. Returns it, with an exchange for every (B, b)."""
    return Representation(*s.run, {(B, b): legitimate_path(s, B, b)[-1].e for B, b in pairs(s)})


class Moved(NamedTuple, Generic[E]):
    R: tuple[E, ...]
    queries: int
    S: frozenset[E]


@claim("theorem-3.7", estimates.every_pair)
@require(lambda s, O: O <= set(s.X) and s.is_solution(O), "O is feasible and |O| ≤ k")
@require(lambda s: set(s.T) == set(s.X), "T = X")
@ensure(lambda s, result: result.S <= set(result.R) and s.is_solution(result.S), "S ⊆ R is feasible")
@ensure(lambda s, O, result: len(result.S) == len(O) and s.weighs_at_least(result.S, O), "|S| = |O| and w(S) ≥ w(O)")
@ensure(lambda s, result: best_weight(s.M, s.w, s.k, result.R) == best_weight(s.M, s.w, s.k, s.X), "R holds an optimum")
@ensure(lambda s, result: len(result.R) <= gamma(s.M.ell, s.k), "|R| ≤ Γ(ℓ,k)")
@ensure(
    lambda s, result: result.queries <= repset_queries(s.M.ell, s.k, len(s.X)),
    "it takes at most (Γ(ℓ,k) + ℓ)·|X| independence queries",
)
def theorem_3_7(s: Setting[E], O: frozenset[E]) -> Moved[E]:
    """R = RepSet(X) is a kernel for linear objectives. Returns O moved into R, one exchange at a time."""
    S = O
    for b in s.instance.arrange(O):
        S = S - {b} | {legitimate_path(s, S, b)[-1].e}
    return Moved(*s.run, S)


class Arrival(NamedTuple, Generic[E]):
    """One step of Algorithm 2: the stream so far, the set kept afterwards, and the space that the step took."""

    T: tuple[E, ...]
    R: tuple[E, ...]
    elements_held: int
    path_steps: int
    path_bits: int


def bits_of_a_step(s: Setting[E], T: Collection[E]) -> int:
    """The bits that name one element of T and one of their matroids."""
    return len(T).bit_length() + len({i for e in T for i in s.M.matroids_of(e)}).bit_length()


@claim("theorem-3.8", estimates.every_pair_and_element)
@require(lambda s: s.k >= 0 and set(s.T) <= set(s.X), "k ≥ 0, and the stream is T ⊆ X")
@ensure(
    lambda s, result: (
        len(result) == len(s.T) and all(is_representative(s, t.R, s.T[: n + 1]) for n, t in enumerate(result))
    ),
    "after each arrival, R is a joint k-representative set for the stream so far",
)
@ensure(
    lambda s, result: all(len(t.R) <= gamma(s.M.ell, s.k) and has_closed_form_size(s, t.R) for t in result),
    "|R| ≤ Γ(ℓ,k), which is k if ℓ = 1",
)
@ensure(
    lambda result: all(
        t.elements_held <= len(R) + 1 for R, t in zip([(), *(t.R for t in result)], result, strict=False)
    ),
    "an arrival holds one element besides R",
)
@ensure(
    lambda s, result: all(implies(t.path_steps > 0, t.path_steps <= (s.k - 1) * s.M.ell) for t in result),
    "the path of Guess has at most (k−1)ℓ steps",
)
@ensure(
    lambda s, result: all(t.path_bits <= path_bits(s.M.ell, s.k, len(t.T)) for t in result),
    "it takes at most (k−1)ℓ·(⌊log n⌋ + ⌊log nℓ⌋ + 2) bits, besides one mark for each element held (erratum 10)",
)
def theorem_3_8(s: Setting[E]) -> list[Arrival[E]]:
    """Algorithm 2, with the low-space Guess, keeps a representative set of the stream. Returns every step."""
    state = StreamingRepSet(s.M, s.k, path := PathMeter[E]())
    arrivals = []
    for n, e in enumerate(s.T, start=1):
        path.steps, path.held = 0, set()
        state = state.after(e, s.w(e))
        path.require_seen([e])
        bits = path.steps * bits_of_a_step(s, path.held)
        arrivals.append(Arrival(s.T[:n], tuple(state.R), len(path.held), path.steps, bits))
    return arrivals
