"""The package's own code, run on all the matchoids of a small size at once.

The code gets a `Matchoid` whose oracle knows only the matroid axioms. Where they leave an answer open, the run forks.
Memberships, comparisons of real weights, points and the value oracle fork in the same way. At each leaf, Z3 proves the
goal for every instance that gives those answers, so also about the sets that the code never asked about.

| code | goal | claim |
| --- | --- | --- |
| Algorithm 1 | R is representative and a kernel; it has at most Γ(ℓ,k) elements where n is larger | 3.6, 3.7 |
| Algorithm 2 | R is representative after each arrival, with the same bound | 3.8 |
| the low-space Guess, and the other `twins` | the result is the literal algorithm's | 3.8, 3.6 |
| Algorithm 3 | the kernel reaches z points if the stream can | 4.4 |
| Algorithm 4, streaming and offline | the kernel matches every well-colored solution | 5.1 |

A check fails unless some leaf discards an element that is no loop, and unless each goal is refuted for a wrong variant.
For representation and for the twins, that variant is the real code with a depth bound one too small. Z3 has a resource
limit and no time limit, and `unknown` is a failure.

**Domains.** Each piece of evidence states its own. The largest have ℓ matroids on one ground set, no loops, and
distinct weights with the heaviest arriving first. Other arrival orders, ties, loops, elements in no matroid and more
than ℓ matroids are covered at smaller sizes only. Where X has more elements than the input, B may use them; k − 1 of
them are as good as any number, since B − b has no more. Heaviest first is the easy order for Algorithm 2, as nothing
that it has kept is evicted. The orders "rising" and "any" exercise eviction.

**The model.** Sizes with too many paths, such as (ℓ,k,n) = (2,3,7), are covered by `model` alone. It is Guess rewritten
as one formula, and its note says so. Only a comparison on concrete instances ties it to the code.

**Trusted.** Z3 and its unsatisfiable cores, with no second solver; the search in `paths` and `theory`; that the axioms
in `matchoids` hold in every matroid; that the goals say what the claims say; and that the code is deterministic and
learns about an instance only by asking.

**The gap.** Nothing here is a proof for all sizes. The bounds on queries and space, the size bound for ℓ > 1 or for
Algorithms 3 and 4, and the hash families are not covered. Elements are small integers.
"""

from collections.abc import Iterator
from functools import partial

from proofs.evidence import Check
from proofs.symbolic.color_coding import algorithm_4
from proofs.symbolic.matchoids import Shape
from proofs.symbolic.model import one_formula
from proofs.symbolic.oracle_coverage import algorithm_3
from proofs.symbolic.repset import algorithm_1, algorithm_2
from proofs.symbolic.twins import TWINS, agree


def _loopless(ell: int, k: int, n: int, outside: int = 0) -> Shape:
    return Shape(ell, k, n, outside, loops=False)


def _section_3(shape: Shape, order: str, seconds: float, twins: bool = True) -> Iterator[Check]:
    name = f"{shape.name}/{order}"
    yield Check(f"algorithm-1/{name}", ("theorem-3.6", "theorem-3.7"), partial(algorithm_1, shape, order), seconds)
    yield Check(f"algorithm-2/{name}", ("theorem-3.8",), partial(algorithm_2, shape, order), 2 * seconds)
    if twins:
        yield from _twins(shape, order, seconds)


def _twins(shape: Shape, order: str, seconds: float) -> Iterator[Check]:
    for pair in TWINS:
        name = f"{pair.twin.__name__}/{shape.name}/{order}"
        yield Check(name, (pair.claim,), partial(agree, pair, shape, order), 2 * seconds)


def _algorithm_3(shape: Shape, fewest: int, most: int, seconds: float) -> Check:
    run = partial(algorithm_3, shape, fewest, most)
    return Check(f"algorithm-3/{shape.name}/{fewest}-to-{most}", ("theorem-4.4",), run, seconds)


def _algorithm_4(shape: Shape, m: int, seconds: float) -> Check:
    return Check(f"algorithm-4/{shape.name}/{m}-points", ("lemma-5.1",), partial(algorithm_4, shape, m), seconds)


def _model(shape: Shape, seconds: float) -> Check:
    return Check(f"model/{shape.name}", ("theorem-3.6",), partial(one_formula, shape), seconds)


def checks(deep: bool) -> list[Check]:
    default = [
        *_section_3(_loopless(1, 3, 8), "falling", 4),
        *_section_3(_loopless(2, 2, 6, outside=1), "falling", 25, twins=deep),
        *_section_3(_loopless(2, 3, 5, outside=2), "falling", 12, twins=deep),
        *_section_3(_loopless(3, 2, 4, outside=1), "falling", 7),
        *_section_3(Shape(2, 2, 4, outside=1, matroids=2), "rising", 2),
        *_section_3(Shape(2, 2, 3, outside=1, matroids=3), "any", 1),
        *_section_3(Shape(1, 3, 4, outside=2), "any", 1),
        _algorithm_3(Shape(1, 2, 5), 0, 2, 2),
        _algorithm_3(Shape(2, 2, 4), 1, 1, 5),
        _algorithm_3(_loopless(1, 3, 5), 2, 2, 2),
        _algorithm_4(_loopless(1, 2, 3), 3, 7),
        _model(Shape(2, 3, 7), 10),
    ]
    wider = [
        *_section_3(_loopless(1, 3, 7, outside=2), "rising", 20),
        *_section_3(_loopless(2, 2, 5, outside=1), "rising", 20),
        *_section_3(Shape(2, 2, 4, outside=1, matroids=2), "any", 30),
        *_section_3(Shape(2, 2, 4, outside=1, matroids=3), "falling", 20),
        _algorithm_3(_loopless(1, 3, 5), 1, 2, 30),
        _algorithm_4(_loopless(2, 2, 3), 3, 40),
        _model(Shape(2, 3, 6, outside=2), 30),
    ]
    return default + wider if deep else default
