"""One contract-checked function for each definition, lemma and theorem.

A function's `require` lines are the hypotheses, its `ensure` lines the conclusion, and its body is the proof, which
returns the witness. Many contracts enumerate all feasible sets, so the instances must be small.
"""

from matchoid.claims import color_coding, coverage_kernels, facts, guess, oracle_coverage, representative_sets, spans
from matchoid.claims.registry import CLAIMS

__all__ = [
    "CLAIMS",
    "color_coding",
    "coverage_kernels",
    "facts",
    "guess",
    "oracle_coverage",
    "representative_sets",
    "spans",
]
