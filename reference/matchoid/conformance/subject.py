"""One copy of the implementation under test, and what its process has been through."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from fractions import Fraction

from matchoid.conformance.case import Case
from matchoid.conformance.function import Function
from matchoid.conformance.program import Program
from matchoid.conformance.trial import Outcome, Trial


@dataclass
class Subject:
    """`served` has the ids of the cases that the present process has answered."""

    implementation: Program | Function
    timeout: float
    with_structure: bool = False
    ratio: Fraction = Fraction(1)
    served: list[str] = field(default_factory=list)

    def run(
        self,
        case: Case,
        wait: float | None = None,
        *,
        work_limit: float | None = None,
        judged: bool = True,
        grace: float = 0,
    ) -> Outcome:
        """Run a case, perhaps with less than the whole timeout."""
        self.implementation.timeout = self.timeout if wait is None else min(wait, self.timeout)
        outcome = Trial(self.implementation, self.with_structure, self.ratio, work_limit, judged, grace)(case)
        outcome = replace(outcome, waited=self.implementation.waited, served=self.served, place=len(self.served))
        if self.implementation.has_process:
            self.served.append(case.id)
        else:
            self.served = []
        return outcome

    def alone(self, case: Case, after: Iterable[Case] = ()) -> Outcome:
        """Run a case in a fresh process, which first serves only the cases `after` which it is to come."""
        self.restart()
        for other in after:
            self.run(other, judged=False)
        return self.run(case)

    def restart(self) -> None:
        self.implementation.close()
        self.served = []
