"""Algorithms 1 and 2 on an unknown matchoid with unknown weights."""

from matchoid.algorithms.bounds import gamma
from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.algorithms.streaming import StreamingRepSet
from proofs.evidence import Evidence
from proofs.symbolic.matchoids import Shape
from proofs.symbolic.obligations import Obligation, establish
from proofs.symbolic.paths import Leaf, Path
from proofs.symbolic.variants import keeps_all, keeps_one, one_level_short
from proofs.symbolic.weighted import Weighted

REPRESENTS = "rep_set returns a joint k-representative set"
KERNEL = "rep_set keeps, for each solution among its inputs, a feasible set of the same size that is as heavy"
STREAM = "after each arrival, StreamingRepSet holds a joint k-representative set for the stream so far"
SMALL = "|R| ≤ Γ(ℓ,k)"


def algorithm_1(shape: Shape, order: str) -> list[Evidence]:
    u, most = Weighted(shape, order), gamma(shape.ell, shape.k)

    def program(code: RepSet[int], path: Path) -> Leaf:
        M = u.on(path)
        R = code(M, u.weights(path), u.k, u.T)
        goals = {REPRESENTS: [u.represents(R, u.T)], KERNEL: [u.is_kernel(R)], SMALL: [len(R) <= most]}
        return Leaf(goals, u.discards(M, R))

    obligations = [
        Obligation("theorem-3.6", REPRESENTS, one_level_short(rep_set)),
        Obligation("theorem-3.7", KERNEL, keeps_one),
        *_size_bound("theorem-3.6", shape),
    ]
    return establish(u.world, u.domain, program, rep_set, obligations)


def algorithm_2(shape: Shape, order: str) -> list[Evidence]:
    u, most = Weighted(shape, order), gamma(shape.ell, shape.k)

    def program(code: RepSet[int], path: Path) -> Leaf:
        M, w = u.on(path), u.weights(path)
        state, kept = StreamingRepSet(M, u.k, code), []
        for e in u.T:
            state.arrive(e, w(e))
            kept.append(tuple(state.R))
        represents = [u.represents(R, u.T[: e + 1]) for e, R in enumerate(kept)]
        return Leaf({STREAM: represents, SMALL: [len(R) <= most for R in kept]}, u.discards(M, kept[-1]))

    obligations = [Obligation("theorem-3.8", STREAM, one_level_short(rep_set)), *_size_bound("theorem-3.8", shape)]
    return establish(u.world, u.domain, program, rep_set, obligations)


def _size_bound(claim: str, shape: Shape) -> list[Obligation]:
    """The bound says something only where the input exceeds it."""
    return [Obligation(claim, SMALL, keeps_all)] if shape.n > gamma(shape.ell, shape.k) else []
