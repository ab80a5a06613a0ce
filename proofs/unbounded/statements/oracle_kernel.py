"""Theorem 4.4."""

from proofs.unbounded.logic.language import O, S, s, z
from proofs.unbounded.logic.terms import exists
from proofs.unbounded.statements.axioms import card
from proofs.unbounded.statements.basics import items
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.point_tests import value
from proofs.unbounded.statements.tree_invariants import NEW_NODE_IS_FILLED
from proofs.unbounded.statements.trees import in_order, tree_kernel

THEOREM_4_4 = Statement(
    "theorem_4_4",
    given=[in_order(s), z >= 1, O <= items(s), feasible(O), value(O) >= z],
    then=exists(S, S <= tree_kernel(z, s), feasible(S), card(S) <= z, value(S) >= z),
)
"""If the stream can cover z points, so can the output."""

CLAIMS = {
    "theorem-4.4": Claim(
        [THEOREM_4_4, NEW_NODE_IS_FILLED],
        "the kernel property, that R has a feasible S with |S| ≤ z ≤ f(S); not the bounds on size, space and queries",
        whole=False,
    )
}
