"""One run, from the selection to build/evidence.json."""

import json
import traceback
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import asdict, dataclass
from pathlib import Path

from proofs.evidence import FOR_ALL_SIZES, LEVELS, Level
from proofs.runner.gaps import missing_evidence, unreached_files
from proofs.runner.jobs import Job, Outcome, find_jobs, run_jobs
from proofs.runner.merge import Entry, merge
from proofs.runner.table import check_readme, table


@dataclass(frozen=True)
class Selection:
    """No claims means all of them."""

    claims: tuple[str, ...] = ()
    levels: tuple[Level, ...] = LEVELS
    deep: bool = False


def evidence_file(folder: Path) -> Path:
    return folder.parent / "build" / "evidence.json"


def plan(package: str, registered: Sequence[str], selection: Selection) -> tuple[list[Job], list[str]]:
    """The selected jobs, and the problems that show before any of them runs."""
    jobs, problems = [], [f"{claim} is not a registered claim" for claim in selection.claims if claim not in registered]
    for level in selection.levels:
        try:
            jobs += find_jobs(package, level, selection.deep)
        except (Exception, SystemExit):
            problems.append(f"the level {level} cannot list its checks: {traceback.format_exc().rstrip()}")
    for job in jobs:
        problems += [f"{job} names {c}, which is not a registered claim" for c in job.claims if c not in registered]
    jobs = [job for job in jobs if not selection.claims or set(job.claims) & set(selection.claims)]
    return jobs, problems if jobs else [*problems, "the selection runs no check"]


def run_with_progress(jobs: Sequence[Job], executor: Executor) -> list[Outcome]:
    outcomes = []
    for outcome in run_jobs(jobs, executor):
        outcomes.append(outcome)
        verdict = "FAILED" if outcome.error else "ok"
        print(f"[{len(outcomes)}/{len(jobs)}] {verdict} {outcome.job} ({outcome.seconds:.1f} s of CPU)", flush=True)
    return outcomes


def record(claim: str, entries: Sequence[Entry]) -> dict[str, object]:
    """A bounded check that guards a proof for all sizes is listed apart, so that those levels are only proofs."""
    guards = [entry for entry in entries if entry.level in FOR_ALL_SIZES and entry.status == "confirmed"]
    evidence = [entry for entry in entries if entry not in guards]
    return {"id": claim, "evidence": list(map(asdict, evidence)), "guards": list(map(asdict, guards))}


def prove(
    folder: Path, registered: Sequence[str], selection: Selection, executor: Executor, update_readme: bool = False
) -> list[str]:
    """Run the checks of the package in `folder`, print the table and write the evidence. Returns the problems."""
    target = evidence_file(folder)
    target.unlink(missing_ok=True)
    jobs, problems = plan(folder.name, registered, selection)
    outcomes = run_with_progress(jobs, executor)
    problems += [f"{outcome.job}: {outcome.error}" for outcome in outcomes if outcome.error]
    claims = [claim for claim in registered if claim in (selection.claims or registered)]
    evidence = {claim: [e for level in selection.levels for e in merge(claim, level, outcomes)] for claim in claims}
    for claim, entries in evidence.items():
        problems += [f"{claim}, {e.level}: {e.note}" for e in entries if e.status == "failed"]
        problems += missing_evidence(claim, entries, selection.levels, claim in selection.claims)
    if not selection.claims:
        problems += unreached_files(folder, selection.levels, outcomes)
    text = table(evidence)
    print(f"\n{text}\n\n{len(outcomes)} checks took {sum(outcome.seconds for outcome in outcomes):.0f} s of CPU.")
    if selection == Selection() and not problems:
        problems += check_readme(folder.parent / "README.md", text, update_readme)
    report = {
        "claims": [record(claim, entries) for claim, entries in evidence.items()],
        "selection": asdict(selection),
        "problems": problems,
    }
    target.parent.mkdir(exist_ok=True)
    (draft := target.with_suffix(".part")).write_text(json.dumps(report, indent=1) + "\n")
    draft.replace(target)
    return problems
