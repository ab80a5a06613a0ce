"""A model of Algorithm 1, and not its code: the whole tree of calls to Guess as one formula.

It serves sizes with too many paths to run. The code is compared with it on concrete instances only.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations
from random import Random

from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.exhaustive.optima import unrepresented
from matchoid.model.families import GraphicMatroid
from matchoid.model.matchoid import Index, Matchoid, matchoid_of
from proofs.evidence import Evidence, ProofFailure
from proofs.symbolic.matchoids import Shape
from proofs.symbolic.solver import Formula, Solver, all_of, any_of, implies, negation
from proofs.symbolic.variants import one_level_short
from proofs.symbolic.weighted import Weighted

SAMPLES = 60

NOTE = (
    "a model, not the code: Guess's tree as one formula picks a joint k-representative set. rep_set agrees with it on "
    "seeded graphic matchoids, and on the tight instance that the model yields for a depth bound one too small"
)


@dataclass(frozen=True)
class Tree:
    """Guess to some depth, on ℓ matroids that each have all of X, with the weights falling along T."""

    u: Weighted
    depth: int

    def kept(self) -> list[Formula]:
        """For each element of T, that some call picks it."""
        Y = [self.u.feasible(frozenset({e})) for e in self.u.T]
        return list(map(any_of, zip(*self._picks([], Y), strict=True)))

    def _picks(self, J: list[tuple[int, list[Formula]]], Y: list[Formula]) -> Iterator[list[Formula]]:
        """The picks of a call and of all below it. J lists the steps (i, pick). An empty Y picks nothing."""
        yield (pick := [all_of([Y[e], *map(negation, Y[:e])]) for e in self.u.T])
        if len(J) < self.depth:
            for i in self.u.indices:
                child = [*J, (i, pick)]
                J_i = [step for j, step in child if j == i]
                yield from self._picks(child, [all_of([Y[a], self._extends(i, J_i, a)]) for a in self.u.T])

    def _extends(self, i: int, J_i: list[list[Formula]], a: int) -> Formula:
        """That J_i + a is independent and larger than J_i. Picks come in the order of T, and before all left in Y."""
        return any_of(
            all_of([*(pick[e] for pick, e in zip(J_i, S, strict=True)), self.u.independent[i, frozenset({*S, a})]])
            for S in combinations(range(a), len(J_i))
        )


def one_formula(shape: Shape) -> list[Evidence]:
    u, depth = Weighted(shape, "falling"), (shape.k - 1) * shape.ell
    full, short = Tree(u, depth).kept(), Tree(u, depth - 1).kept()
    solver = Solver(all_of(u.world.axioms))
    if any(solver.example([negation(clause)]) for clause in _represents(u, full)):
        raise ProofFailure("the model of Guess is not representative")
    if (values := solver.example([negation(all_of(_represents(u, short)))])) is None:
        raise ProofFailure("vacuous: the model is representative with a depth bound one too small")
    tight = _matchoid(u, values)
    too_few = _compare(u, solver, tight, short, one_level_short(rep_set))
    if not any(unrepresented(tight, _weight, u.k, u.X, u.T, too_few)):
        raise ProofFailure("the model's tight instance is none for the code")
    results = [_compare(u, solver, M, full, rep_set) for M in (tight, *_samples(u))]
    if not (discards := sum(len(R) < len(u.T) for R in results)):
        raise ProofFailure("vacuous: no instance of the comparison has a discard")
    counts = {"instances compared": len(results), "instances with a discard": discards, "wrong variants refuted": 1}
    return [Evidence("theorem-3.6", "confirmed", u.domain, NOTE, counts)]


def _represents(u: Weighted, kept: list[Formula]) -> list[Formula]:
    """Definition 3.1, in one clause for each b."""
    return [
        all_of(
            implies([u.feasible(B)], (all_of([kept[e], u.is_exchange(B, b, e)]) for e in u.T))
            for B in u.solutions(u.X)
            if b in B
        )
        for b in u.T
    ]


def _weight(e: int) -> int:
    return -e


def _matchoid(u: Weighted, values: Callable[[Formula], bool]) -> Matchoid[int]:
    table: dict[tuple[Index, frozenset[int]], bool] = {key: values(formula) for key, formula in u.independent.items()}
    return Matchoid(u.ell, lambda e: u.indices, lambda i, S: table[i, S])


def _samples(u: Weighted) -> Iterator[Matchoid[int]]:
    """Matchoids of multigraphs without loops, so that every discard is a choice."""
    random = Random(0)
    for _ in range(SAMPLES):
        edges = list(combinations(range(random.randint(3, u.largest + 1)), 2))
        yield matchoid_of({i: GraphicMatroid({e: random.choice(edges) for e in u.X}) for i in u.indices})


def _compare(u: Weighted, solver: Solver, M: Matchoid[int], kept: list[Formula], code: RepSet[int]) -> tuple[int, ...]:
    """What the code keeps of a concrete matchoid. The axioms must admit it, and the model must keep the same."""
    facts = [formula if M.oracle(*key) else negation(formula) for key, formula in u.independent.items()]
    if (values := solver.example(facts)) is None:
        raise ProofFailure("the axioms reject a matchoid")
    R, modelled = code(M, _weight, u.k, u.T), tuple(e for e in u.T if values(kept[e]))
    if R != modelled:
        raise ProofFailure(f"the code keeps {R}, and the model keeps {modelled}")
    return R
