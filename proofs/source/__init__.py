"""Proofs for all sizes that the Python of algorithms/ computes what the theory reasons about. See README.md."""

from collections.abc import Callable, Iterable
from functools import cache, partial
from importlib import import_module

from proofs.evidence import Check, Evidence, ProofFailure
from proofs.source import guards, obligations
from proofs.source.parts import CLAIMS, PARTS, Part, contracts_before
from proofs.source.translator.calls import Contract, Translator
from proofs.unbounded.logic import solvers
from proofs.unbounded.logic.kernel import Obligation, verify
from proofs.unbounded.statements.axioms import AXIOMS


def translated(contract: Contract, earlier: Iterable[Contract]) -> Translator:
    run = Translator(contract, earlier)
    try:
        run.translate()
    except Exception as error:
        reason = error if str(error).startswith("cannot translate") else f"cannot translate this ({error!r})"
        raise ProofFailure(f"{contract.function}, at {run.place}: {reason}") from None
    return run


def prove_function(contract: Contract, discharge: Callable[[Obligation], None]) -> list[str]:
    """The functions that were translated for this contract, or an error that names them."""
    run = translated(contract, contracts_before(contract))
    for about, fact in obligations.facts(run):
        try:
            verify([fact], AXIOMS, discharge)
        except ProofFailure as error:
            raise ProofFailure(f"{', '.join(run.translated)}: no proof of {about} ({error})") from None
    return list(run.translated)


def _prove(part: Part) -> list[Evidence]:
    import_module("matchoid.cli")  # so that whatever the package rebinds on the way in is seen
    discharge, functions, failures = cache(solvers.discharge), list[str](), list[str]()
    for contract in part.contracts:
        try:
            obligations.check_consistent(contract)
            functions += prove_function(contract, discharge)
        except ProofFailure as error:
            failures.append(str(error))
    if failures:
        raise ProofFailure("\n".join(failures))
    verify(part.theorems, AXIOMS, discharge)
    counts = {"obligations": discharge.cache_info().currsize}
    return [Evidence(c, CLAIMS[c].status, "all sizes", CLAIMS[c].caveat, counts, tuple(functions)) for c in part.claims]


def _guard(name: str, domain: str, run: Callable[[], None]) -> Check:
    def confirm() -> list[Evidence]:
        run()
        return [Evidence(claim, "confirmed", domain, name) for claim in CLAIMS]

    return Check(name, tuple(CLAIMS), confirm, seconds=2)


def checks(deep: bool) -> list[Check]:
    """The proofs have no size to widen."""
    return [
        *(Check(part.name, part.claims, partial(_prove, part), seconds=len(part.contracts)) for part in PARTS),
        _guard("tree and fold are plain loops", guards.TREES, guards.check_loops),
        _guard("--literal hands its whole input to the proved functions", guards.INPUTS, guards.check_literal),
    ]
