"""With the depth bound of Guess cut by one, a step in the proof of Theorem 3.6 is false, and so is the theorem."""

from proofs.evidence import ProofFailure
from proofs.unbounded.finite.vacuity import find
from proofs.unbounded.finite.worlds import INSTANCES, interpret
from proofs.unbounded.logic.definitions import definition
from proofs.unbounded.statements.guess import depth_bound
from proofs.unbounded.theory.descent import depth_suffices
from proofs.unbounded.theory.representative_sets import theorem_3_6


def check_depth_is_needed() -> None:
    ((_, bound),) = definition(depth_bound).equations
    (obligation,) = depth_suffices.obligations
    denied = [*obligation.hypotheses, ~obligation.goal, *(formula for _, formula in obligation.cited)]
    for ell in (1, 2):
        instances = [instance for instance in INSTANCES if instance.ell == ell]
        cut = [interpret(instance).function(bound - 1) for instance in instances]
        worlds = [interpret(instance, {depth_bound: less}) for instance, less in zip(instances, cut, strict=True)]
        if find(denied, worlds, patience=5_000) is None:
            raise ProofFailure(f"{obligation.name} has no counterexample with a smaller depth, for ℓ = {ell}")
        if find([~theorem_3_6.statement], worlds, patience=5_000) is None:
            raise ProofFailure(f"Theorem 3.6 has no counterexample with a smaller depth, for ℓ = {ell}")
