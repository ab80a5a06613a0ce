"""`conform`, `vectors` and `adapter`. The kit is imported late, so that the other commands start quickly."""

import os
import re
import shlex
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from matchoid.cli import options
from matchoid.cli.output import say, warn
from matchoid.formats.exact_json import dumps, parse_number
from matchoid.model.errors import InputError
from matchoid.solve.tasks import TASKS

Tasks = Annotated[list[str] | None, Option("--task", metavar="TASK", help="Only this task. Filters may be repeated.")]
Tags = Annotated[list[str] | None, Option("--tag", metavar="TAG", help="Only cases with this tag.")]
Globs = Annotated[list[str] | None, Option("--case", metavar="GLOB", help="Only cases whose id matches.")]
FreshSeed = Annotated[int | None, Option("--seed", metavar="S", help="Add fresh cases, drawn from this seed.")]
Deep = Annotated[bool, Option("--deep", help="Add many more cases.")]


def conform(
    command: Annotated[list[str] | None, Argument(metavar="-- COMMAND...", help="The implementation.")] = None,
    task: Tasks = None,
    tag: Tags = None,
    case: Globs = None,
    skip_task: Annotated[list[str] | None, Option(metavar="TASK", help="Leave out this task.")] = None,
    skip_tag: Annotated[list[str] | None, Option(metavar="TAG", help="Leave out cases with this tag.")] = None,
    skip_case: Annotated[list[str] | None, Option(metavar="GLOB", help="Leave out cases whose id matches.")] = None,
    seed: FreshSeed = None,
    deep: Deep = False,
    replay: Annotated[str | None, Option(metavar="FILE", help="Run saved or exported cases, not the suite.")] = None,
    list_only: Annotated[bool, Option("--list", help="List the chosen cases, and run nothing.")] = False,
    known_failing: Annotated[str | None, Option(metavar="FILE", help="Ids or globs of cases that must fail.")] = None,
    ratio: Annotated[str | None, Option(metavar="R", help="The share of the optimum that a solver promises.")] = None,
    timeout: Annotated[float, Option(metavar="SECONDS", help="For each case.")] = 10,
    jobs: Annotated[int, Option(metavar="N", min=1, max=256, help="How many copies of COMMAND run at once.")] = 1,
    fail_fast: Annotated[bool, Option("--fail-fast", help="Stop at the first failure or error.")] = False,
    junit: Annotated[str | None, Option(metavar="FILE", help="Write a JUnit XML report.")] = None,
    report_file: Annotated[str | None, Option("--report", metavar="FILE", help="Write the JSON report.")] = None,
    save_failures: Annotated[str | None, Option(metavar="DIR", help="Write each shrunk failure as a file.")] = None,
    json: options.Json = False,
) -> None:
    """Judge an implementation that speaks protocol 1 on its standard input and output."""
    from matchoid.cli.progress import case_progress
    from matchoid.conformance.case import Case
    from matchoid.conformance.case_files import case_record, cases_text, read_cases
    from matchoid.conformance.runner import Runner
    from matchoid.conformance.selection import KnownFailing, Selection, promised_ratio
    from matchoid.formats.writing import require_writable, write_whole

    selection = Selection(
        task or (), tag or (), case or (), skip_task or (), skip_tag or (), skip_case or (), seed, deep
    )
    stored = None if replay is None else read_cases(replay)
    if list_only:
        say(*(f"{c.id}  [{' '.join(c.tags)}]  {c.purpose}" for c in selection.cases(stored=stored)))
        return
    if os.name != "posix":
        raise InputError("conform needs Linux, macOS or WSL; matchoid.testing works everywhere")
    if not command:
        raise InputError("give the command to judge: matchoid conform -- COMMAND")
    if not timeout > 0:
        raise InputError("--timeout must be above 0")
    for path in filter(None, (junit, report_file, save_failures and Path(save_failures, "case.json"))):
        require_writable(path)
    known = KnownFailing.read(known_failing) if known_failing else KnownFailing()
    share = promised_ratio(parse_number(ratio or "1", "--ratio"))
    with _ending_like_ctrl_c(), case_progress() as progress:
        report = Runner(command, selection, stored, known, timeout, jobs, fail_fast, share, progress).run()

    given = {"--seed": seed, "--replay": replay, "--ratio": ratio, "--timeout": None if timeout == 10 else timeout}
    flags = [f"{flag}={value}" for flag, value in given.items() if value is not None] + ["--deep"] * deep

    def again(one: Case) -> str:
        return shlex.join(["matchoid", "conform", *flags, "--task", one.task.name, "--case", one.id, "--", *command])

    if junit:
        write_whole(junit, report.junit(again))
    if report_file:
        write_whole(report_file, dumps(report.json(again)) + "\n")
    for small in (outcome.smallest for outcome in report.outcomes):
        if small and save_failures:
            record = case_record(small.case) | {"answer": small.answer}
            write_whole(Path(save_failures, re.sub(r"[^\w-]", "_", small.case.id) + ".json"), cases_text([record]))
    if json:
        print(dumps(report.json(again)))
        for remark in report.remarks():
            warn(remark)
    else:
        say(*report.text(again))
    raise typer.Exit(130 if report.interrupted else 0 if report.ok else 1)


@contextmanager
def _ending_like_ctrl_c() -> Iterator[None]:
    """CI ends a job with SIGTERM, and a closed terminal with SIGHUP. Both should leave a report and no process."""
    endings = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
    before = {ending: signal.signal(ending, signal.default_int_handler) for ending in endings}
    try:
        yield
    finally:
        for ending, handler in before.items():
            signal.signal(ending, handler)


def vectors(
    folder: Annotated[str, Argument(metavar="DIR", help="Where to write.")],
    task: Tasks = None,
    tag: Tags = None,
    case: Globs = None,
    seed: FreshSeed = None,
    deep: Deep = False,
) -> None:
    """Export the suite as static files, with their expected results and a JSON Schema."""
    from matchoid.conformance.selection import Selection
    from matchoid.conformance.vectors import vector_files
    from matchoid.formats.writing import write_whole

    if not (cases := Selection(task or (), tag or (), case or (), seed=seed, deep=deep).cases()):
        raise InputError("no case matches the selection")
    for name, text in vector_files(cases):
        write_whole(Path(folder, name), text)
    say(f"wrote {len(cases)} cases and their schema to {folder}")


def adapter() -> None:
    """Be the reference implementation behind protocol 1: try `matchoid conform -- matchoid adapter`."""
    from matchoid.conformance.adapter import reference
    from matchoid.conformance.client import serve

    serve(reference, "matchoid", TASKS)
