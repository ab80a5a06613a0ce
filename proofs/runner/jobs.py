"""Finding the checks and running them. Only names go to a worker and only data comes back, so any executor will do."""

import sys
import traceback
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, Future, as_completed
from dataclasses import dataclass
from importlib import import_module
from os import times

from proofs.evidence import FOR_ALL_SIZES, Check, Evidence, Level


@dataclass(frozen=True)
class Job:
    """A check without its code. A worker finds that again by package, level, name and depth."""

    package: str
    level: Level
    name: str
    deep: bool
    claims: tuple[str, ...]
    seconds: float
    shard: tuple[int, int]

    def __str__(self) -> str:
        return f"{self.level}: {self.name}"


@dataclass(frozen=True)
class Outcome:
    """What came of a job: evidence or an error, its CPU time, and the modules of the package that were loaded."""

    job: Job
    evidence: tuple[Evidence, ...] = ()
    error: str = ""
    seconds: float = 0
    modules: frozenset[str] = frozenset()


def find_checks(package: str, level: Level, deep: bool) -> dict[str, Check]:
    checks: list[Check] = import_module(f"{package}.{level}").checks(deep)
    names = [check.name for check in checks]
    if repeated := sorted({name for name in names if names.count(name) > 1}):
        raise ValueError(f"several checks are named {', '.join(repeated)}")
    return dict(zip(names, checks, strict=True))


def find_jobs(package: str, level: Level, deep: bool) -> list[Job]:
    checks = find_checks(package, level, deep).values()
    return [Job(package, level, c.name, deep, c.claims, c.seconds, c.shard) for c in checks]


def fault(job: Job, evidence: Iterable[Evidence]) -> str:
    """Why this evidence cannot be taken from this job, or nothing."""
    claims = set()
    for item in evidence:
        claims.add(item.claim)
        if item.status not in (("proved", "partial", "confirmed") if job.level in FOR_ALL_SIZES else ("confirmed",)):
            return f"the level {job.level} cannot call {item.claim} {item.status}"
        if not item.domain or (item.status == "confirmed" and item.domain == "all sizes"):
            return f"the evidence for {item.claim} does not say what it ran on"
        if item.status == "partial" and not item.note:
            return f"the partial proof of {item.claim} does not say which part it covers"
    return "" if claims == set(job.claims) else f"it names {sorted(job.claims)} but has evidence for {sorted(claims)}"


def work(job: Job) -> Outcome:
    """Run one check, in a worker."""
    start = sum(times()[:4])
    try:
        evidence = tuple(find_checks(job.package, job.level, job.deep)[job.name].run())
        error = fault(job, evidence)
    except Exception:
        evidence, error = (), traceback.format_exc().rstrip()
    modules = frozenset(name for name in list(sys.modules) if name.partition(".")[0] == job.package)
    return Outcome(job, () if error else evidence, error, sum(times()[:4]) - start, modules)


def run_jobs(jobs: Iterable[Job], executor: Executor) -> Iterator[Outcome]:
    """One outcome for each job, as they finish. The longest start first."""
    futures: dict[Future[Outcome], Job] = {}
    for job in sorted(jobs, key=lambda job: -job.seconds):
        try:
            futures[executor.submit(work, job)] = job
        except RuntimeError as refusal:
            yield Outcome(job, error=f"the executor refused it: {refusal!r}")
    for future in as_completed(futures):
        if future.cancelled():
            yield Outcome(futures[future], error="it was cancelled")
        elif (crash := future.exception()) is not None:  # result() would raise a worker's SystemExit(0) here
            yield Outcome(futures[future], error=f"the worker crashed: {crash!r}")
        else:
            yield future.result()
