"""From the outcomes of single checks to the evidence for a claim."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from proofs.evidence import Evidence, Level, Status
from proofs.runner.jobs import Job, Outcome

WEAKEST_FIRST: tuple[Status, ...] = ("confirmed", "partial", "proved")


@dataclass(frozen=True)
class Entry:
    """One item of a claim's evidence in build/evidence.json."""

    level: Level
    status: Status | Literal["failed"]
    domain: str
    note: str
    counts: dict[str, int] = field(default_factory=dict)
    checks: tuple[str, ...] = ()
    functions: tuple[str, ...] = ()


def merge(claim: str, level: Level, outcomes: Sequence[Outcome]) -> list[Entry]:
    """A failed check has not said which sweep it was part of, so it voids all of its level for its claims."""
    own = sorted((o for o in outcomes if o.job.level == level and claim in o.job.claims), key=lambda o: o.job.name)
    if failed := tuple(o.job.name for o in own if o.error):
        return [Entry(level, "failed", "none", f"failed: {', '.join(failed)}", checks=failed)]
    sweeps: dict[tuple[str, str], list[tuple[Job, Evidence]]] = {}
    for outcome in own:
        for item in outcome.evidence:
            if item.claim == claim:
                sweeps.setdefault((item.domain, item.note), []).append((outcome.job, item))
    return [merge_sweep(level, domain, note, parts) for (domain, note), parts in sweeps.items()]


def merge_sweep(level: Level, domain: str, note: str, parts: Sequence[tuple[Job, Evidence]]) -> Entry:
    names = tuple(job.name for job, _ in parts)
    shards = sorted(job.shard for job, _ in parts)
    n = max(n for _, n in shards)
    if n > 1 and shards != [(j, n) for j in range(n)]:
        return Entry(level, "failed", domain, f"not each of the {n} shards ran once: {', '.join(names)}", checks=names)
    counts: Counter[str] = Counter()
    for _, item in parts:
        counts.update(item.counts)
    status = min((item.status for _, item in parts), key=WEAKEST_FIRST.index)
    functions = tuple(sorted({function for _, item in parts for function in item.functions}))
    return Entry(level, status, domain, note, dict(counts), names, functions)
