"""The claims that `statements/` states, and the facts of `theory/` that prove them."""

from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType

from proofs.evidence import ProofFailure
from proofs.unbounded import statements, theory
from proofs.unbounded.logic.kernel import Fact
from proofs.unbounded.statements.form import Claim


def modules(package: ModuleType) -> list[ModuleType]:
    return [import_module(f"{package.__name__}.{module.name}") for module in iter_modules(package.__path__)]


def _stated_claims() -> dict[str, Claim]:
    """The paper's statements by number, then the others."""
    stated = [entry for module in modules(statements) for entry in vars(module).get("CLAIMS", {}).items()]
    if len(dict(stated)) < len(stated) or not all(claim.statements for _, claim in stated):
        raise ProofFailure("each claim must be stated once, by one statement or more")
    return dict(sorted(stated, key=lambda entry: entry[0].rpartition("-")[2] if "." in entry[0] else f"~{entry[0]}"))


CLAIMS = _stated_claims()


def scripted_facts() -> list[Fact]:
    return [fact for module in modules(theory) for fact in vars(module).values() if isinstance(fact, Fact)]


def facts_for(claim: Claim) -> list[Fact]:
    """For each statement, a fact that equals it symbol for symbol. Its name counts for nothing."""
    facts = {fact.statement: fact for fact in scripted_facts()}
    if missing := [statement.name for statement in claim.statements if statement.formula not in facts]:
        raise ProofFailure(f"no fact equals the statement {missing[0]}")
    return [facts[statement.formula] for statement in claim.statements]
