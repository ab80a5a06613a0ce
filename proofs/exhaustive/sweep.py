"""Some claims on every instance of a domain, cut into shards."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any, Generic, TypeVar

from matchoid.claims.setting import Setting
from matchoid.model.instance import Instance
from proofs.evidence import Check, Evidence, ProofFailure
from proofs.exhaustive.contracts import Contracts, Refuted
from proofs.exhaustive.memo import memoized
from proofs.exhaustive.wrong import WRONG

S = TypeVar("S")
SHARD_SECONDS = 30
MET, CASES, DISCARDS = "instances that met the hypotheses", "cases", "instances with a discard"


@dataclass(frozen=True)
class Family(Generic[S]):
    """A part of a domain, with its cost. Each of `makers` builds some instances, so a shard builds only its own."""

    text: str
    makers: Callable[[], Iterable[Callable[[], Iterable[S]]]]
    seconds: float


@dataclass(frozen=True)
class Cases(Generic[S]):
    """What a claim ranges over within one instance. Those that miss its hypotheses are not counted."""

    text: str
    arguments: Callable[[S], Iterable[tuple[Any, ...]]]


@dataclass(frozen=True)
class Sweep(Generic[S]):
    """`discards` says whether the algorithm drops an element that a solution could use, if there is an algorithm."""

    name: str
    families: Sequence[Family[S]]
    claims: Mapping[str, Cases[S]]
    discards: Callable[[S], bool] | None = None

    def checks(self) -> list[Check]:
        seconds = sum(family.seconds for family in self.families)
        n = int(seconds // SHARD_SECONDS) + 1
        return [
            Check(f"{self.name} {j + 1}/{n}", tuple(self.claims), partial(self.run, j, n), seconds / n, (j, n))
            for j in range(n)
        ]

    def instances(self, j: int, n: int) -> Iterator[S]:
        for number, make in enumerate(chain.from_iterable(family.makers() for family in self.families)):
            if number % n == j:
                yield from make()

    def run(self, j: int, n: int) -> list[Evidence]:
        """Shard j of n. The first shard also refutes the wrong variants."""
        counts = self.count(self.instances(j, n))
        for claim, own in counts.items():
            if not own[MET] or (self.discards and not own[DISCARDS]):
                raise ProofFailure(f"{claim} is vacuous here: {dict(own)}")
            if j == 0:
                self.refute(claim)
                own["wrong variants refuted"] = 1
        domain = "; ".join(family.text for family in self.families)
        return [Evidence(c, "confirmed", domain, self.claims[c].text, dict(own)) for c, own in counts.items()]

    def count(self, instances: Iterable[S]) -> dict[str, Counter[str]]:
        counts: dict[str, Counter[str]] = {claim: Counter() for claim in self.claims}
        contracts = list(map(Contracts, self.claims))
        with memoized():
            for instance in instances:
                discards = self.discards is not None and self.discards(instance)
                for claim in contracts:
                    own, cases = counts[claim.claim], self.apply(claim, instance)
                    own["instances"] += 1
                    own[CASES] += cases
                    own[MET] += cases > 0
                    if discards and cases:
                        own[DISCARDS] += 1
        return counts

    def apply(self, claim: Contracts, instance: S) -> int:
        """Returns the number of cases that met the hypotheses."""
        try:
            cases = filter(claim.applies_to, self.claims[claim.claim].arguments(instance))
            return len([claim.conclude(arguments) for arguments in cases])
        except Exception as error:
            error.add_note(f"{claim.claim} on {describe(instance)}")
            raise

    def refute(self, name: str) -> None:
        """Only a false conclusion refutes a wrong variant. A crash does not, and fails the check."""
        claim, wrong = Contracts(name), WRONG[name]
        with wrong.sabotage(claim), memoized():
            try:
                for instance in chain(self.instances(0, 13), self.instances(0, 1)):  # a spread sample first, for speed
                    self.apply(claim, instance)
            except Refuted:
                return
        raise ProofFailure(f"{name}: the domain is too small to refute this wrong variant: {wrong.text}")


def describe(subject: object) -> str:
    """Enough to build the instance again."""
    if not isinstance(subject, Setting):
        return repr(subject)
    instance: Instance[int] = subject.instance
    weights = {e: instance.weight(e) for e in instance.elements}
    return f"k or z = {subject.k}, T = {subject.T}, {dict(instance.matroids)}, weights {weights}, {instance.coverage}"
