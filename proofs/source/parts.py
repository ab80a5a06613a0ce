"""Which contracts and which theorems make up each claim, and what they leave out."""

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from proofs.evidence import Status
from proofs.source.contracts import (
    color_coding,
    colorings,
    lookups,
    matchoid,
    oracle_coverage,
    repset,
    streaming,
)
from proofs.source.translator.calls import Contract
from proofs.unbounded.logic.kernel import Fact
from proofs.unbounded.results import facts_for
from proofs.unbounded.statements.color_kernels import OFFLINE_SIZE, UNIONS_ARE_EQUAL
from proofs.unbounded.statements.colors import LEMMA_5_1
from proofs.unbounded.statements.coverage_kernels import THEOREM_5_2, THEOREM_5_3
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.oracle_kernel import THEOREM_4_4, TREE_BOUNDS
from proofs.unbounded.statements.representative_sets import SIZE_BOUND, THEOREM_3_6, THEOREM_3_7
from proofs.unbounded.statements.streaming import THEOREM_3_8
from proofs.unbounded.theory.color_kernels import kernel_serves
from proofs.unbounded.theory.streaming import streaming_is_offline


class OfTheCode(NamedTuple):
    status: Status
    caveat: str


_NO_QUERIES = OfTheCode("proved", "the result and its size, and not the number of queries")
_ANY_COLORINGS = OfTheCode(
    "partial",
    "the result and its size for any z-perfect colorings; not the hash families, the space or the queries",
)
CLAIMS = {
    "theorem-3.6": _NO_QUERIES,
    "theorem-3.7": _NO_QUERIES,
    "theorem-3.8": OfTheCode(
        "proved", "the result, the elements kept between arrivals and the steps of the path, and no other use of memory"
    ),
    "theorem-4.4": OfTheCode("proved", "the result and the size of the trees, and not the number of queries"),
    "lemma-5.1": OfTheCode("proved", ""),
    "theorem-5.2": _ANY_COLORINGS,
    "theorem-5.3": _ANY_COLORINGS,
}


class Part(NamedTuple):
    """The work of one process. The `theorems` are about the terms that the `contracts` return."""

    name: str
    claims: tuple[str, ...]
    contracts: Sequence[Contract]
    theorems: Sequence[Fact] = ()
    assumed: Sequence[Contract] = ()


def _facts(*statements: Statement) -> list[Fact]:
    return facts_for(Claim(statements))


PARTS = [
    Part(
        "algorithm-1",
        tuple(CLAIMS),
        [*matchoid.CONTRACTS, *repset.ALGORITHM_1, streaming.STEP],
        _facts(THEOREM_3_6, SIZE_BOUND, THEOREM_3_7),
    ),
    Part(
        "algorithm-2",
        ("theorem-3.8",),
        [streaming.DRIVER, *repset.LOW_SPACE],
        [*_facts(THEOREM_3_8), streaming_is_offline],
    ),
    Part(
        "algorithm-3",
        ("theorem-4.4",),
        oracle_coverage.CONTRACTS,
        _facts(THEOREM_4_4, TREE_BOUNDS),
    ),
    Part(
        "algorithm-4",
        ("lemma-5.1", "theorem-5.2", "theorem-5.3"),
        color_coding.CONTRACTS,
        [*_facts(LEMMA_5_1, THEOREM_5_2, THEOREM_5_3, UNIONS_ARE_EQUAL, OFFLINE_SIZE), kernel_serves],
    ),
    Part("colorings", ("theorem-5.2", "theorem-5.3"), colorings.CONTRACTS, assumed=colorings.ASSUMED),
    Part("lookups", tuple(CLAIMS), lookups.CONTRACTS),
]


def contracts_before(contract: Contract) -> list[Contract]:
    """What a proof may rely on: its own part so far, and the first part, which every claim has."""
    (own,) = (part for part in PARTS if any(c.function == contract.function for c in part.contracts))
    return list(
        takewhile(lambda c: c.function != contract.function, [*own.assumed, *PARTS[0].contracts, *own.contracts])
    )
