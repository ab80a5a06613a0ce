"""The contracts of the claim functions, confirmed by CrossHair over all paths on small domains.

A harness takes fixed-length tuples of symbolic integers. Some choose the structure of an instance: its matroids and its
points. That part amounts to enumeration, and it is all there is for Proposition 2.1 and Section 4, which have no
weights. The others are the weights, which stay symbolic and unbounded, so one path stands for all the integer weights
that compare alike, ties and every arrival order of them included. On each path the harness calls the real
contract-checked function with every listed argument that meets its hypotheses.

A check passes only if all of these hold:

- CrossHair says "Confirmed over all paths". Its time limit is an hour, and reaching it is a failure.
- Some call meets the hypotheses. For a claim about a kernel, some call also discards an element that is no loop.
- With one function of the package replaced by a wrong one, CrossHair refutes one of the claim's own conclusions.

**How CrossHair is used.** Importing it switches icontract off in the whole process, so `engine` switches it on again,
and the wrong variant shows that it is on. The package runs with CrossHair's tracer off, on Python's own sets, so that
no callee is skipped or modelled. A weight is an object that hands each comparison to CrossHair (`inputs`). It reaches
the code through a subclass of `Instance`, so the checks that the constructor makes on numbers are not covered.

**Trusted.** CrossHair's search and its Z3, icontract, `inputs`, the lists of matroids in `matchoid.exhaustive`, and
that the contracts say what the paper says.

**The gap.** The domains are tiny: by default 3 to 5 elements, ℓ ≤ 2 and z ≤ 3. Most bounds on size and queries hold
there with room to spare, and a wrong variant shows that one conclusion of a claim can fail, not each. Theorems 5.2 and
5.3 are run with one seed, so nothing is shown about their probabilities beyond what the contract computes.
"""

from functools import partial

from proofs.crosshair import domains
from proofs.crosshair.certificates import CERTIFICATE_RULES, PROOFS
from proofs.crosshair.harness import confirm
from proofs.crosshair.section_3 import PROPOSITION_2_1, SECTION_3
from proofs.crosshair.section_4 import LEMMA_4_1, SECTION_4
from proofs.crosshair.section_5 import SECTION_5
from proofs.evidence import Check

# Harnesses, their domain, and the rough seconds for each.
DEFAULT = (
    ([PROPOSITION_2_1], domains.matroids(5), 6),
    (SECTION_3, domains.one_matroid(3), 5),
    (SECTION_3, domains.two_matroids(3), 5),
    ([LEMMA_4_1], domains.venn(1), 1),
    (SECTION_4, domains.single_points(4), 5),
    (SECTION_4, domains.sunflowers(5), 8),
    (SECTION_5, domains.weighted_points(1), 20),
    ([CERTIFICATE_RULES], PROOFS, 10),
)
DEEP = (
    ([PROPOSITION_2_1], domains.matroids(6), 100),
    (SECTION_3, domains.one_matroid(4), 300),
    (SECTION_3, domains.two_matroids(3, on_parts=True), 40),
    ([LEMMA_4_1], domains.venn(2), 25),
    (SECTION_4, domains.single_points(5), 200),
    (SECTION_4, domains.sunflowers(6), 40),
    (SECTION_5, domains.weighted_points(2), 200),
)


def checks(deep: bool) -> list[Check]:
    return [
        Check(f"{harness.claim}/{domain.name}", (harness.claim,), partial(confirm, harness, domain), seconds)
        for harnesses, domain, seconds in (DEFAULT + DEEP if deep else DEFAULT)
        for harness in harnesses
    ]
