"""A harness for the checker of certificates. The proof is chosen, and the weights that it bounds stay symbolic."""

from typing import Any

from matchoid.certificates.optimality import leaf_bound
from matchoid.certificates.problem import Problem
from matchoid.certificates.proof import AtMostK, AtMostZ, Branch, Cover, Leaf, Proof, Rank, Rule, Sum
from matchoid.model.coverage import Coverage
from matchoid.model.families import UniformMatroid
from matchoid.model.matchoid import matchoid_of
from proofs.crosshair.harness import Arguments, Domain, Harness, Sabotage
from proofs.crosshair.inputs import Inputs

X = range(3)


def _draw(inputs: Inputs) -> Arguments:
    M = matchoid_of({i: UniformMatroid(set(X) - {i}, 1) for i in X})
    rows: list[Rule[int]] = [Rank(i, [(i + 1) % 3], dict.fromkeys(set(X) - {i}, 1)) for i in X]
    rows += [Sum([(i, 1) for i in X], 2), AtMostK()]
    P = Problem(M, X, inputs.weights.__getitem__, 1)
    if inputs.choose([False, True]):
        coverage = Coverage({0: (0, 1), 1: (1,), 2: (0,)}, dict(enumerate(inputs.point_weights)))
        P, rows = Problem(M, X, P.w, 1, coverage, 1), [*rows, Cover(0), AtMostZ()]
    leaf = Leaf([(inputs.choose(range(2, len(rows))), inputs.choose([1, 3]))])
    trees: list[list[Any]] = [[leaf], [Branch(0), Leaf([(1, 2), (2, 2)]), leaf]]
    return {"P": P, "proof": Proof(1, rows, inputs.choose(trees))}


PROOFS = Domain(
    "triangle",
    "the matchings of a triangle at k = 1, for max-weight and for two points at z = 1; all integer weights;"
    " one or three times a row of each rule, in one leaf or under one branch, with the unit 1",
    _draw,
)
CERTIFICATE_RULES = Harness(
    "certificate-rules",
    "",
    lambda given: [given],
    Sabotage("matchoid.certificates.optimality.leaf_bound", lambda *arguments: leaf_bound(*arguments) - 1),
)
