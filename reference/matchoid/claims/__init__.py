"""One contract-checked function for each definition, lemma and theorem. docs/api.md has an example of each.

A function's `require` lines are the hypotheses, its `ensure` lines the conclusion, and its body is the proof, which
returns the witness. Many contracts enumerate all feasible sets, so the instances must be small.
"""

from matchoid.algorithms.repset import Call, MultiSet
from matchoid.claims import certificates as certificates
from matchoid.claims import facts as facts
from matchoid.claims.color_coding import Sides, inequality_1, lemma_5_1
from matchoid.claims.coverage_kernels import OfflineKernel, StreamedKernel, theorem_5_2, theorem_5_3
from matchoid.claims.guess import Step, definition_3_3, lemma_3_4, lemma_3_5, proposition_3_2
from matchoid.claims.oracle_coverage import (
    History,
    OracleKernel,
    Place,
    PointTests,
    lemma_4_1,
    lemma_4_2,
    lemma_4_3,
    theorem_4_4,
)
from matchoid.claims.registry import CLAIMS, ConclusionError, HypothesisError
from matchoid.claims.representative_sets import (
    Arrival,
    Moved,
    Representation,
    definition_3_1,
    theorem_3_6,
    theorem_3_7,
    theorem_3_8,
)
from matchoid.claims.setting import Setting
from matchoid.claims.spans import Spans, proposition_2_1

__all__ = [
    "CLAIMS",
    "Arrival",
    "Call",
    "ConclusionError",
    "History",
    "HypothesisError",
    "Moved",
    "MultiSet",
    "OfflineKernel",
    "OracleKernel",
    "Place",
    "PointTests",
    "Representation",
    "Setting",
    "Sides",
    "Spans",
    "Step",
    "StreamedKernel",
    "definition_3_1",
    "definition_3_3",
    "inequality_1",
    "lemma_3_4",
    "lemma_3_5",
    "lemma_4_1",
    "lemma_4_2",
    "lemma_4_3",
    "lemma_5_1",
    "proposition_2_1",
    "proposition_3_2",
    "theorem_3_6",
    "theorem_3_7",
    "theorem_3_8",
    "theorem_4_4",
    "theorem_5_2",
    "theorem_5_3",
]
