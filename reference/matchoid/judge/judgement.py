"""What a judge returns."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from matchoid.formats.native.exact_json import format_number

CLAIM_OF = {
    "repset": "theorem-3.6",
    "streaming-repset": "theorem-3.8",
    "oracle-coverage": "theorem-4.4",
    "color-coding": "lemma-5.1",
    "coverage-kernel": "theorem-5.2",
    "max-weight": "max-weight",
    "max-coverage": "max-coverage",
}


@dataclass(frozen=True)
class Verdict:
    """A judgement, the id of the claim behind it, and on failure a witness. `details` help to verify it by hand."""

    verdict: Literal["pass", "fail", "undecided"]
    claim: str
    reason: str
    witness: Mapping[str, Any] | None = None
    details: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        """True only for a pass, so that `assert check(...)` means what it says."""
        return self.verdict == "pass"

    def evidence(self) -> Iterator[str]:
        """The witness and the details, as lines for a person."""
        for name, value in (self.witness or {}).items():
            yield f"{name} = {format_number(value) if isinstance(value, int | Fraction) else repr(value)}"
        yield from self.details
