"""From a claim function and a domain to evidence: the contracts are confirmed, and a wrong variant is refuted."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias
from unittest.mock import patch

from icontract import ViolationError

from matchoid.claims import CLAIMS
from proofs.crosshair.engine import analyze
from proofs.crosshair.inputs import Inputs
from proofs.evidence import Evidence, ProofFailure

Arguments: TypeAlias = dict[str, Any]

MET = "calls that met the hypotheses"
DISCARDS = "calls with a discard"


class Domain(NamedTuple):
    """A class of instances: in words, and as a function of the symbolic inputs."""

    name: str
    words: str
    draw: Callable[[Inputs], Any]


class Sabotage(NamedTuple):
    """A dotted name in the package, and the wrong thing to put there."""

    target: str
    replacement: object


@dataclass(frozen=True)
class Harness:
    """`calls` lists the arguments to try on an instance, and `words` describes them.

    `discards`, for a claim about a kernel, takes the arguments and the result.
    """

    claim: str
    words: str
    calls: Callable[[Any], Iterable[Arguments]]
    wrong: Sabotage
    discards: Callable[[Arguments, Any], bool] | None = None


class _Run:
    """The body of a harness. It calls the contract-checked function wherever the hypotheses hold."""

    def __init__(self, harness: Harness, domain: Domain) -> None:
        self.harness, self.domain = harness, domain
        self.function: Any = CLAIMS[harness.claim]
        self.counts: Counter[str] = Counter()
        self.violation = ""

    def __call__(self, inputs: Inputs) -> bool:
        self.counts["paths"] += 1
        for arguments in filter(self._meets_hypotheses, self.harness.calls(self.domain.draw(inputs))):
            try:
                result = self.function(**arguments)
            except ViolationError as error:
                self.violation = str(error)
                return False
            self.counts[MET] += 1
            if self.harness.discards:
                self.counts[DISCARDS] += self.harness.discards(arguments, result)
        return True

    def _meets_hypotheses(self, arguments: Mapping[str, Any]) -> bool:
        """They are tested here, so that a HypothesisError from a lemma inside the proof counts as a violation."""
        hypotheses = (contract for group in self.function.__preconditions__ for contract in group)
        return all(h.condition(**{name: arguments[name] for name in h.condition_args}) for h in hypotheses)


def confirm(harness: Harness, domain: Domain) -> list[Evidence]:
    verdict = analyze(run := _Run(harness, domain))
    if verdict.state != "confirmed":
        raise ProofFailure(f"{harness.claim} is {verdict.state}: {verdict.message} {run.violation}")
    for needed in (MET, DISCARDS) if harness.discards else (MET,):
        if not run.counts[needed]:
            raise ProofFailure(f"vacuous: {harness.claim} has no {needed}")
    _refute(harness, domain)
    words = "; ".join(filter(None, [domain.words, harness.words]))
    return [Evidence(harness.claim, "confirmed", words, counts={**run.counts, "wrong variants refuted": 1})]


def _refute(harness: Harness, domain: Domain) -> None:
    """The sabotage must break one of this claim's own conclusions. A crash shows nothing."""
    with patch(*harness.wrong):
        verdict = analyze(run := _Run(harness, domain))
    conclusions = (contract.description for contract in run.function.__postconditions__)
    if verdict.state != "refuted" or not any(text in run.violation for text in conclusions):
        raise ProofFailure(
            f"vacuous: no conclusion of {harness.claim} fails with a wrong {harness.wrong.target}: "
            f"{verdict.message} {run.violation}"
        )
