"""Run the proofs, print the table of claim against level, and write build/evidence.json."""

import sys
from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from proofs.evidence import LEVELS
from proofs.runner.prove import Selection, evidence_file, prove


@contextmanager
def local_processes(jobs: int | None) -> Iterator[Executor]:
    """A new process for each check, so that no solver's state, and so no result, depends on what ran before."""
    executor = ProcessPoolExecutor(jobs, max_tasks_per_child=1)
    try:
        yield executor
    finally:
        executor.shutdown(cancel_futures=True)


def cluster(scheduler: str) -> AbstractContextManager[Executor]:
    from matchoid.solve.shards import executor_for  # late, for the reason below

    return executor_for(None, scheduler)


def registered_claims() -> list[str]:
    """The paper's statements by number, then the others."""
    from matchoid.claims import CLAIMS  # late, so that a broken package cannot leave the last run's evidence behind

    return sorted(CLAIMS, key=lambda claim: claim.rpartition("-")[2] if "." in claim else f"~{claim}")


def main(arguments: Sequence[str] | None = None, folder: Path = Path(__file__).parent) -> int:
    parser = ArgumentParser(prog="python -m proofs", description=__doc__)
    parser.add_argument("claims", nargs="*", metavar="CLAIM", help="an id such as lemma-3.5 (default: all)")
    parser.add_argument("--level", action="append", choices=LEVELS, help="only this level; may be repeated")
    parser.add_argument("--deep", action="store_true", help="widen the bounded domains")
    parser.add_argument("--jobs", type=int, metavar="N", help="processes at a time (default: one for each core)")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run the level exhaustive on this Dask cluster")
    parser.add_argument("--update-readme", action="store_true", help="rewrite the README's table if all else passes")
    options = parser.parse_intermixed_args(arguments)
    evidence_file(folder).unlink(missing_ok=True)
    levels = tuple(level for level in LEVELS if level in (options.level or LEVELS))
    selection = Selection(tuple(options.claims), levels, options.deep)
    if options.update_readme and selection != Selection():
        parser.error("--update-readme needs the full default run")
    if options.jobs is not None and options.jobs < 1:
        parser.error("--jobs must be at least 1")
    if options.scheduler and (levels != ("exhaustive",) or options.jobs):
        parser.error(
            "--scheduler needs --level exhaustive and no --jobs: the solvers need a new process for each check"
        )
    with cluster(options.scheduler) if options.scheduler else local_processes(options.jobs) as executor:
        problems = prove(folder, registered_claims(), selection, executor, options.update_readme)
    for problem in problems:
        print(f"FAILED: {problem}", file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
