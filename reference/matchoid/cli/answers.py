"""`solve`, `kernel` and `check`."""

import sys
from contextlib import AbstractContextManager, nullcontext
from dataclasses import asdict
from typing import Any

from click import IntRange, argument, option

from matchoid.cli import options
from matchoid.cli.options import Source, reads_a_file
from matchoid.cli.output import note, say, say_indented
from matchoid.formats.native.answers import read_answer, read_coloring
from matchoid.formats.native.exact_json import dumps, format_number
from matchoid.formats.text.messages import Within, counted, magnitude
from matchoid.formats.text.reading import source_name
from matchoid.judge import verdicts
from matchoid.model.errors import InputError
from matchoid.solve import jobs
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import make_task

EXIT_CODES = {"pass": 0, "fail": 1, "undecided": 3}


@reads_a_file(options.sizes, options.chance, options.literal, options.work_limit, options.json)
def solve(source: Source, literal: bool, work_limit: float, json: bool, **given: Any) -> None:
    """Find an optimum: the heaviest feasible set of at most K elements, or one that covers the heaviest Z points."""
    k, z = given["k"], given["z"]
    if k is None and z is None:
        raise InputError("give --k for the heaviest set, or --z for the best coverage")
    make_task("max-weight" if z is None else "max-coverage", **given)  # refuse bad parameters before a long read
    instance = source.load()
    if z is None:
        best = jobs.max_weight(instance, k, literal=literal, work_limit=work_limit)
    else:
        best = jobs.max_coverage(instance, **given, literal=literal, work_limit=work_limit)
        if not instance.coverage.numbers:
            note("no element covers any point")
    if best.kernel_size is None:
        size = f"k = {k}" if z is None else f"z = {z}"
        note(f"no kernel pays at ℓ = {instance.ell}, {size}, so the whole input was searched directly")
    if json:
        print(dumps({"value": best.value, "solution": best.elements}))
        return
    say(f"value {format_number(best.value)}, from {counted(len(best.elements), 'element')}:")
    for e in best.elements:
        worth = f"weight {format_number(instance.weight(e))}"
        say(f"  {e}  ({worth if z is None else counted(len(instance.coverage.points(e)), 'point')})")


@reads_a_file(
    options.task(),
    options.sizes,
    options.chance,
    options.coloring,
    option("--least", is_flag=True, help="For repset: keep only what is needed."),
    options.literal,
    option("--jobs", "processes", type=IntRange(1, 256), metavar="N", help="Split the input among N processes."),
    option("--scheduler", metavar="ADDRESS", help="Split the input among a Dask cluster."),
    options.work_limit,
    options.json,
)
def kernel(
    source: Source,
    task: str,
    coloring_file: str | None,
    least: bool,
    literal: bool,
    processes: int | None,
    scheduler: str | None,
    work_limit: float,
    json: bool,
    **given: Any,
) -> None:
    """Shrink the instance to a kernel that still holds an optimum."""
    given["coloring"] = read_coloring(coloring_file, source.encoding, note=note) if coloring_file else None
    job, extra = make_task(task, **given), {}
    streams = task == "streaming-repset" and not (least or literal or processes or scheduler)
    with source.rereadable() if streams else nullcontext(source) as file:
        if streams and (streamed := file.stream_kernel(job.size, Limit(work_limit))):
            R, n = streamed
        else:
            n = len((instance := file.load()).elements)
            with _executor(processes, scheduler) as executor:
                R = jobs.kernel(
                    instance, task, **given, least=least, literal=literal, executor=executor, work_limit=work_limit
                )
            if task == "color-coding":
                h = job.coloring_of(instance.coverage)
                extra["coloring"] = {p: h(p) for p in instance.coverage.numbers}
    if json:
        print(dumps(asdict(R) | extra))
        return
    say(
        f"kept {len(R.elements):,} of {n:,} elements (the bound is {magnitude(R.bound)}), "
        f"with {R.independence_queries:,} independence and {R.value_queries:,} value queries:"
    )
    say_indented(R.elements)


def _executor(processes: int | None, scheduler: str | None) -> AbstractContextManager[Any]:
    if processes is None and scheduler is None:
        return nullcontext()
    from matchoid.solve.shards import executor_for

    return executor_for(processes, scheduler)


@reads_a_file(
    argument("answer"),
    options.task(),
    options.sizes,
    options.chance,
    options.coloring,
    options.work_limit,
    options.json,
)
def check(
    source: Source, answer: str, task: str, coloring_file: str | None, work_limit: float, json: bool, **given: Any
) -> None:
    """Judge an answer. Any right one passes, and a wrong one gets a witness.

    ANSWER is the JSON of solve or kernel, or has one id a line.
    """
    if [source.file, answer, coloring_file].count("-") > 1:
        raise InputError("only one file can come from standard input")
    job = make_task(task, **given)
    instance, stated = source.load(), read_answer(answer, source.encoding, note=note)
    with Within(source_name(answer)):
        instance.require_elements(stated.elements, "the answer")
    if not stated.elements:
        note(f"{source_name(answer)} names no element, so the empty set is judged")
    colors = stated.coloring if task == "color-coding" and job.seed is None else None
    colors = read_coloring(coloring_file, source.encoding, note=note) if coloring_file else colors
    verdict = verdicts.check(instance, stated.elements, task, **given, coloring=colors, work_limit=work_limit)
    if stated.value is not None and task.startswith("max-"):
        S = set(stated.elements)
        worth = sum(map(instance.weight, S)) if task == "max-weight" else instance.coverage.value(S, job.size)
        if worth != stated.value:
            claimed, true = format_number(stated.value), format_number(worth)
            note(f"the answer claims the value {claimed}, but its set is worth {true}")
    if json:
        print(dumps(asdict(verdict)))
    else:
        say(f"{verdict.verdict} ({verdict.claim}): {verdict.reason}")
        say_indented(verdict.evidence(), most=40)
    sys.exit(EXIT_CODES[verdict.verdict])


COMMANDS = (solve, kernel, check)
