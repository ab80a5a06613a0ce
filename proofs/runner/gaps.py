"""Claims without a proof, and proofs without a claim."""

import sys
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from proofs.evidence import LEVELS, Level
from proofs.runner.jobs import Outcome
from proofs.runner.merge import Entry

NUMBERED = ("proposition-", "lemma-", "theorem-")
NO_PROOFS = ("__main__", "mutation")


def missing_evidence(claim: str, entries: Sequence[Entry], levels: Collection[Level], named: bool) -> Iterator[str]:
    """Each of the paper's 14 results needs two levels. Any claim needs one, if all levels ran or it was asked for."""
    needed = ("crosshair", "exhaustive") if claim.startswith(NUMBERED) else ()
    for level in levels:
        if level in needed and all(entry.level != level for entry in entries):
            yield f"{claim} has no evidence at the level {level}"
    if not entries and (named or set(levels) == set(LEVELS)):
        yield f"{claim} has no evidence"


def unreached_files(folder: Path, levels: Collection[Level], outcomes: Sequence[Outcome]) -> Iterator[str]:
    """A file is reached when listing or running the checks imports it. A run of some levels looks only at those."""
    loaded = set(sys.modules).union(*(outcome.modules for outcome in outcomes))
    for path in sorted(folder.rglob("*.py")):
        package, top, *rest = path.relative_to(folder.parent).with_suffix("").parts
        module = ".".join([package, top, *rest]).removesuffix(".__init__")
        if (top in levels or set(levels) == set(LEVELS)) and top not in NO_PROOFS and module not in loaded:
            yield f"no check reaches {path.relative_to(folder.parent).as_posix()}"
