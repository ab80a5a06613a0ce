"""`solve`, `kernel`, `check` and `verify`."""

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
from matchoid.formats.text.messages import Within, counted, magnitude, notes_on
from matchoid.formats.text.reading import source_name
from matchoid.formats.text.writing import require_writable
from matchoid.judge import verdicts, verification
from matchoid.judge.answers import elements_of
from matchoid.model.errors import InputError
from matchoid.model.instance import format_of
from matchoid.solve import jobs
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import make_task

EXIT_CODES = {"pass": 0, "fail": 1, "undecided": 3}


_certificate = option("--certificate", metavar="OUT", help="Also write the proof of optimality, for verify.")
_max_task = option("--task", metavar="TASK", help="max-weight or max-coverage.")


@reads_a_file(_max_task, options.sizes, options.chance, _certificate, options.literal, options.work_limit, options.json)
def solve(
    source: Source,
    task: str | None,
    certificate: str | None,
    literal: bool,
    work_limit: float,
    json: bool,
    **given: Any,
) -> None:
    """Find an optimum: the heaviest feasible set of at most K elements, or one that covers the heaviest Z points.

    Without --k or --z there is no such limit. The task is max-coverage with --z, or for a file of sets.
    """
    k, z = given["k"], given["z"]
    if task not in (None, "max-weight", "max-coverage"):
        raise InputError(f"solve has the tasks max-weight and max-coverage, not {task!r}; see kernel for the others")
    make_task(task or "max-coverage", **given, may_be_unlimited=True)  # refuse bad parameters before a long read
    if certificate is not None:
        require_writable(certificate, spare=[source.file])
    instance = source.load()
    covers = task == "max-coverage" if task else z is not None or format_of(instance) in ("sets", "orlib")
    if covers:
        best = jobs.max_coverage(instance, **given, literal=literal, work_limit=work_limit, certificate=certificate)
        if not instance.coverage.numbers:
            note("no element covers any point")
    else:
        make_task("max-weight", **given, may_be_unlimited=True)
        best = jobs.max_weight(instance, k, literal=literal, work_limit=work_limit, certificate=certificate)
        if task is None and instance.coverage.numbers:
            note("this is max-weight, which ignores the points; give --z or --task max-coverage to cover them")
    if best.kernel_size is None and (size := z if covers else k) is not None:
        limit = f"{'z' if covers else 'k'} = {size}"
        note(f"no kernel pays at ℓ = {instance.ell}, {limit}, so the whole input was searched directly")
    if json:
        print(dumps({"value": best.value, "solution": best.elements}))
        return
    say(f"value {format_number(best.value)}, from {counted(len(best.elements), 'element')}:")
    for e in best.elements:
        worth = f"weight {format_number(instance.weight(e))}"
        say(f"  {e}  ({counted(len(instance.coverage.points(e)), 'point') if covers else worth})")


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
    job, extra = make_task(task, **given, may_be_unlimited=True), {}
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
    _certificate,
    options.work_limit,
    options.json,
)
def check(
    source: Source,
    answer: str,
    task: str,
    coloring_file: str | None,
    certificate: str | None,
    work_limit: float,
    json: bool,
    **given: Any,
) -> None:
    """Judge an answer. Any right one passes, and a wrong one gets a witness.

    ANSWER is the JSON of solve or kernel, or has one id a line. An edge may be given by its two ends.
    """
    if [source.file, answer, coloring_file].count("-") > 1:
        raise InputError("only one file can come from standard input")
    job = make_task(task, **given, may_be_unlimited=True)
    if certificate is not None:
        require_writable(certificate, spare=[source.file, answer])
    instance, stated = source.load(), read_answer(answer, source.encoding, note=note)
    with Within(source_name(answer)):
        R = elements_of(stated.elements, instance, task, notes_on(source_name(answer), note))
    if not R:
        note(f"{source_name(answer)} names no element, so the empty set is judged")
    colors = stated.coloring if task == "color-coding" and job.seed is None else None
    given["coloring"] = read_coloring(coloring_file, source.encoding, note=note) if coloring_file else colors
    value = stated.value if task.startswith("max-") else None
    verdict = verdicts.check(instance, R, task, **given, work_limit=work_limit, value=value, certificate=certificate)
    if certificate is not None and not verdict:
        note("the answer did not pass, so no certificate was written")
    _report(verdict, json)


@reads_a_file(argument("certificate"), _max_task, options.sizes, options.work_limit, options.json)
def verify(source: Source, certificate: str, task: str | None, work_limit: float, json: bool, **sizes: Any) -> None:
    """Check that a certificate proves its solution optimal, by arithmetic and oracle queries alone.

    It states its own task and limits. With --task, --k or --z, it must state just those.
    """
    if source.file == certificate == "-":
        raise InputError("only one file can come from standard input")
    _report(verification.verify(source.load(), certificate, task, **sizes, work_limit=work_limit), json)


def _report(verdict: verdicts.Verdict, json: bool) -> None:
    if json:
        print(dumps(asdict(verdict)))
    else:
        say(f"{verdict.verdict} ({verdict.claim}): {verdict.reason}")
        say_indented(verdict.evidence(), most=40)
    sys.exit(EXIT_CODES[verdict.verdict])


COMMANDS = (solve, kernel, check, verify)
