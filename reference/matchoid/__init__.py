"""A reference for Huang and Ward, "FPT-Algorithms for the ℓ-Matchoid Problem with a Coverage Objective".

The names in `__all__` are the public API. The modules behind them are there to be read, and may change.
"""

from matchoid.formats.graphs import from_networkx
from matchoid.formats.load import load
from matchoid.judge.verdicts import Verdict, check
from matchoid.judge.verification import verify
from matchoid.model.axioms import AxiomViolation, check_axioms
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.families import (
    ExplicitMatroid,
    GraphicMatroid,
    LaminarMatroid,
    PartitionMatroid,
    TransversalMatroid,
    UniformMatroid,
)
from matchoid.model.instance import Instance
from matchoid.model.linear import LinearMatroid
from matchoid.model.matroid import Matroid
from matchoid.solve.jobs import Kernel, Solution, kernel, max_coverage, max_weight

__all__ = [
    "AxiomViolation",
    "ExplicitMatroid",
    "GraphicMatroid",
    "InputError",
    "Instance",
    "Kernel",
    "LaminarMatroid",
    "LinearMatroid",
    "Matroid",
    "PartitionMatroid",
    "Solution",
    "TransversalMatroid",
    "UniformMatroid",
    "Verdict",
    "WorkLimitError",
    "check",
    "check_axioms",
    "from_networkx",
    "kernel",
    "load",
    "max_coverage",
    "max_weight",
    "verify",
]
