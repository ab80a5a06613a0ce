"""`conform`, `vectors` and `adapter`. The kit is imported late, so that the other commands start quickly."""

import os
import re
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from click import IntRange, argument, option

from matchoid.cli import options
from matchoid.cli.output import say, warn
from matchoid.cli.progress import case_progress
from matchoid.formats.native.exact_json import dumps, parse_number
from matchoid.model.errors import InputError
from matchoid.solve.limit import PROGRESS
from matchoid.solve.tasks import TASKS

_TIMEOUT = 10.0
_FILTERS = {
    "--task": "tasks",
    "--tag": "tags",
    "--case": "globs",
    "--skip-task": "skip_tasks",
    "--skip-tag": "skip_tags",
    "--skip-case": "skip_globs",
}

selecting = options.together(
    option("--task", "tasks", metavar="TASK", multiple=True, help="Only this task. Filters may be repeated."),
    option("--tag", "tags", metavar="TAG", multiple=True, help="Only cases with this tag."),
    option("--case", "globs", metavar="GLOB", multiple=True, help="Only cases whose id matches."),
    option("--skip-task", "skip_tasks", metavar="TASK", multiple=True, help="Leave out this task."),
    option("--skip-tag", "skip_tags", metavar="TAG", multiple=True, help="Leave out cases with this tag."),
    option("--skip-case", "skip_globs", metavar="GLOB", multiple=True, help="Leave out cases whose id matches."),
    option("--seed", type=int, metavar="S", help="Add fresh cases, drawn from this seed."),
    option("--deep", is_flag=True, help="Add many more cases."),
    option("--suite", type=int, metavar="N", help="The cases of this version.  [default: the newest]"),
    option("--problem", metavar="NAME", help="The cases for solvers of matching, assignment or coverage."),
)


@argument("command", metavar="-- COMMAND...", nargs=-1)
@selecting
@option("--replay", metavar="FILE", help="Run saved or exported cases, not the suite.")
@option("--hunt", type=float, metavar="SECONDS", help="Run fresh cases, not the suite, until one goes wrong.")
@option("--list", "list_only", is_flag=True, help="List the chosen cases, and run nothing.")
@option("--known-failing", metavar="FILE", help="Ids or globs of cases that must fail.")
@option("--ratio", metavar="R", help="The share of the optimum that a solver promises.")
@option("--timeout", default=_TIMEOUT, show_default=True, metavar="SECONDS", help="For each case.")
@option("--shrink-time", type=float, metavar="SECONDS", help="For shrinking the failures shown.  [default: 60]")
@option("--jobs", default=1, type=IntRange(1, 256), metavar="N", help="How many copies of COMMAND run at once.")
@option("--fail-fast", is_flag=True, help="Stop at the first failure or error.")
@option("--junit", metavar="FILE", help="Write a JUnit XML report.")
@option("--report", "report_file", metavar="FILE", help="Write the JSON report.")
@option("--save-failures", metavar="DIR", help="Write each shrunk failure, for --replay and explain.")
@options.json
def conform(
    command: tuple[str, ...],
    replay: str | None,
    hunt: float | None,
    list_only: bool,
    known_failing: str | None,
    ratio: str | None,
    timeout: float,
    shrink_time: float | None,
    jobs: int,
    fail_fast: bool,
    junit: str | None,
    report_file: str | None,
    save_failures: str | None,
    json: bool,
    **filters: Any,
) -> None:
    """Judge an implementation that speaks protocol 1 on its standard input and output."""
    from matchoid.conformance.case_files import case_record, cases_text, failure_record, read_file
    from matchoid.conformance.followup import SHRINK_SECONDS
    from matchoid.conformance.junit import junit_text
    from matchoid.conformance.program import Program
    from matchoid.conformance.replay import Again, on_one_line
    from matchoid.conformance.runner import Runner
    from matchoid.conformance.selection import KnownFailing, Selection, promised_ratio
    from matchoid.formats.text.writing import require_writable, write_whole

    selection = Selection(**filters)
    stored_suite, records = (None, []) if replay is None else read_file(replay)
    stored = None if replay is None else [case for case, _ in records]
    if list_only:
        if hunt is not None:
            raise InputError("a hunt has no list: its cases depend on how the implementation keeps up")
        say(*(f"{c.id}  [{' '.join(c.tags)}]  {c.purpose}" for c in selection.cases(stored=stored)))
        return
    if os.name != "posix":
        raise InputError("conform needs Linux, macOS or WSL; matchoid.testing works everywhere")
    if not command:
        raise InputError("give the command to judge: matchoid conform -- COMMAND")
    for path in filter(None, (junit, report_file, save_failures and Path(save_failures, "case.json"))):
        require_writable(path, spare=(replay, known_failing))
    known = KnownFailing.read(known_failing) if known_failing else KnownFailing()
    share = promised_ratio(parse_number(ratio or "1", "--ratio"))
    seconds = SHRINK_SECONDS if shrink_time is None else shrink_time
    PROGRESS.set(None)  # the judge's own line would be drawn over the bar
    with _ending_like_ctrl_c(), case_progress() as progress:
        runner = Runner(selection, timeout, share, stored, known, fail_fast, hunt, seconds, progress)
        report = runner.run([Program(command, timeout) for _ in range(jobs)])
    report.suite = stored_suite or report.suite

    given = {
        "--suite": selection.suite,
        "--problem": selection.problem,
        "--seed": None if hunt else selection.seed,
        "--replay": replay,
        "--ratio": ratio,
        "--timeout": None if timeout == _TIMEOUT else timeout,
        "--shrink-time": shrink_time,
    }
    flags = [f"{flag}={value}" for flag, value in given.items() if value is not None] + ["--deep"] * selection.deep
    chosen = [f"{flag}={value}" for flag, name in _FILTERS.items() for value in filters[name]]
    in_data = Again(flags, None if hunt else chosen + [f"--jobs={jobs}"] * (jobs > 1), command)
    in_text = replace(in_data, join=on_one_line)
    try:
        if junit:
            write_whole(junit, junit_text(report, in_text))
        if report_file:
            write_whole(report_file, dumps(report.json(in_data)) + "\n")
        for outcome in report.wrong.values():
            if save_failures and (outcome.smallest or outcome.remark):
                path = Path(save_failures, re.sub(r"[^\w-]", "_", outcome.case.id) + ".json")
                write_whole(path, cases_text([*map(case_record, outcome.after), failure_record(outcome)], report.suite))
    finally:  # a file that cannot be written does not cost the results
        if json:
            print(dumps(report.json(in_data)))
            for remark in report.remarks():
                warn(remark)
        else:
            say(*report.text(in_text))
    sys.exit(130 if report.interrupted else 0 if report.ok else 2 if report.broke_down and not report.wrong else 1)


@contextmanager
def _ending_like_ctrl_c() -> Iterator[None]:
    """CI ends a job with SIGTERM, and a closed terminal with SIGHUP. Both should leave a report and no process.

    Under `nohup`, SIGHUP is ignored, and it stays so.
    """
    endings = [signal.SIGINT, signal.SIGTERM] + [signal.SIGHUP] * (signal.getsignal(signal.SIGHUP) != signal.SIG_IGN)
    before = {ending: signal.signal(ending, signal.default_int_handler) for ending in endings}
    try:
        yield
    finally:
        for ending, handler in before.items():
            signal.signal(ending, handler)


@argument("folder", metavar="DIR")
@selecting
def vectors(folder: str, **filters: Any) -> None:
    """Export the suite as static files, with their expected results and a JSON Schema."""
    from matchoid.conformance.selection import Selection
    from matchoid.conformance.vectors import vector_files
    from matchoid.formats.text.writing import write_whole

    if not (cases := (selection := Selection(**filters)).cases()):
        raise InputError("no case matches the selection")
    for name, text in vector_files(cases, selection.version):
        write_whole(Path(folder, name), text)
    say(f"wrote {len(cases)} cases of suite {selection.version} and their schema to {folder}")


def adapter() -> None:
    """Be the reference implementation behind protocol 1: try `matchoid conform -- matchoid adapter`."""
    from matchoid.conformance.adapter import reference
    from matchoid.conformance.client import serve

    serve(reference, "matchoid", TASKS)


COMMANDS = (conform, vectors, adapter)
