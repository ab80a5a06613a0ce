"""The tuned twins of Algorithms 1 and 2 against the literal code, on all the matchoids of a small size at once.

Both get a `Matchoid` whose oracle knows only the matroid axioms. Where they leave an answer open, the run forks.
Memberships and comparisons of real weights fork in the same way. On every path the twin must return exactly what the
literal algorithm does, of which the level `source` proves the theorems.

A check fails unless some path discards an element that is no loop, and unless it refutes the literal code with a depth
bound one too small. Z3 has a resource limit and no time limit, and `unknown` is a failure.

**Domains.** Each piece of evidence states its own. The largest have ℓ matroids on one ground set, no loops, and
distinct weights with the heaviest arriving first. Other arrival orders, ties, loops, elements in no matroid and more
than ℓ matroids are covered at smaller sizes only. Heaviest first is the easy order for Algorithm 2, as nothing that it
has kept is evicted. The orders "rising" and "any" exercise eviction.

**Trusted.** Z3 and its unsatisfiable cores, with no second solver; the search in `paths` and `theory`; that the axioms
in `matchoids` hold in every matroid; and that the code is deterministic and learns about an instance only by asking.

**The gap.** Nothing here is a proof for all sizes. Elements are small integers, and the oracle does not reach the
twins' shortcuts for known families.
"""

from functools import partial

from proofs.evidence import Check
from proofs.symbolic.matchoids import Shape
from proofs.symbolic.twins import TWINS, agree

_DEFAULT = [  # each with its rough cost in seconds
    (Shape(1, 3, 8, loops=False), "falling", 8),
    (Shape(3, 2, 4, loops=False), "falling", 14),
    (Shape(2, 2, 4, matroids=2), "rising", 4),
    (Shape(2, 2, 3, matroids=3), "any", 2),
    (Shape(1, 3, 4), "any", 2),
]
_WIDER = [
    (Shape(2, 2, 6, loops=False), "falling", 50),
    (Shape(2, 3, 5, loops=False), "falling", 24),
    (Shape(1, 3, 7, loops=False), "rising", 40),
    (Shape(2, 2, 5, loops=False), "rising", 40),
    (Shape(2, 2, 4, matroids=2), "any", 60),
    (Shape(2, 2, 4, matroids=3), "falling", 40),
]


def checks(deep: bool) -> list[Check]:
    return [
        Check(f"{pair.twin.__name__}/{shape.name}/{order}", (pair.claim,), partial(agree, pair, shape, order), seconds)
        for shape, order, seconds in (_DEFAULT + _WIDER if deep else _DEFAULT)
        for pair in TWINS
    ]
