"""A fact that the paper does not state: what the checker of certificates accepts is true."""

from collections.abc import Iterator, Sequence
from typing import Generic, NamedTuple

from matchoid.certificates.optimality import Row, proved_bound, row_of
from matchoid.certificates.problem import Problem, Rejected
from matchoid.certificates.proof import Proof
from matchoid.claims import estimates
from matchoid.claims.registry import claim, ensure, require
from matchoid.exhaustive.optima import feasible_sets
from matchoid.model.coverage import Point
from matchoid.model.elements import E, subsets
from matchoid.model.numbers import Number


def is_accepted(P: Problem[E], proof: Proof[E]) -> bool:
    try:
        proved_bound(P, proof)
    except Rejected:
        return False
    return True


def solutions(P: Problem[E]) -> Iterator[tuple[tuple[E, ...], tuple[Point, ...]]]:
    """Every feasible S of at most k elements, with every set Z of at most z of its points."""
    for S in feasible_sets(P.M, P.X, P.k):
        yield from ((S, Z) for Z in subsets(list(P.coverage.covered(S)) if P.coverage else [], P.z))


def obeys(row: Row[E], S: Sequence[E], Z: Sequence[Point]) -> bool:
    return sum(row.x.get(e, 0) for e in S) + sum(row.y.get(p, 0) for p in Z) <= row.bound


def worth(P: Problem[E], S: Sequence[E], Z: Sequence[Point]) -> Number:
    return sum(map(P.coverage.weight, Z)) if P.coverage else sum(map(P.w, S))


class Checked(NamedTuple, Generic[E]):
    rows: Sequence[Row[E]]
    bound: Number


@claim("certificate-rules", estimates.every_solution)
@require(lambda P, proof: is_accepted(P, proof), "the checker accepts the proof")
@ensure(lambda P, result: all(worth(P, S, Z) <= result.bound for S, Z in solutions(P)), "no solution exceeds the bound")
@ensure(
    lambda P, result: all(obeys(row, S, Z) for S, Z in solutions(P) for row in result.rows),
    "every solution obeys every row",
)
def certificate_rules(P: Problem[E], proof: Proof[E]) -> Checked[E]:
    """A certificate's proof bounds every solution, whoever wrote it. Returns the checker's rows and its bound."""
    rows: list[Row[E]] = []
    for rule in proof.rows:
        rows.append(row_of(P, rule, rows))
    return Checked(rows, proved_bound(P, proof))
