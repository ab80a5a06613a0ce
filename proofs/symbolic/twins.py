"""Functions that must return exactly what a literal algorithm does, on every path."""

from typing import NamedTuple

from matchoid.algorithms.low_space import low_space_rep_set
from matchoid.algorithms.repset import RepSet, rep_set
from matchoid.algorithms.streaming import streaming_rep_set
from matchoid.solve.tuned.repset import lazy_rep_set
from matchoid.solve.tuned.streaming import lazy_streaming_rep_set
from proofs.evidence import Evidence
from proofs.symbolic.matchoids import Shape
from proofs.symbolic.obligations import Obligation, establish
from proofs.symbolic.paths import Leaf, Path
from proofs.symbolic.variants import one_level_short
from proofs.symbolic.weighted import Weighted


class Pair(NamedTuple):
    """Two functions of (M, w, k, T), and the claim that the twin inherits."""

    literal: RepSet[int]
    twin: RepSet[int]
    claim: str


TWINS = (
    Pair(rep_set, lazy_rep_set, "theorem-3.6"),
    Pair(streaming_rep_set, lazy_streaming_rep_set, "theorem-3.8"),
    Pair(rep_set, low_space_rep_set, "theorem-3.8"),
)


def agree(pair: Pair, shape: Shape, order: str) -> list[Evidence]:
    u = Weighted(shape, order)
    goal = f"{pair.twin.__name__} returns exactly what {pair.literal.__name__} does"

    def program(twin: RepSet[int], path: Path) -> Leaf:
        M, w = u.on(path), u.weights(path)
        R = pair.literal(M, w, u.k, u.T)
        return Leaf({goal: [twin(M, w, u.k, u.T) == R]}, u.discards(M, R))

    return establish(
        u.world, u.domain, program, pair.twin, [Obligation(pair.claim, goal, one_level_short(pair.literal))]
    )
