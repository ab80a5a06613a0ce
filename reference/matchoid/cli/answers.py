"""`solve`, `kernel` and `check`."""

from contextlib import AbstractContextManager, nullcontext
from dataclasses import asdict
from typing import Annotated, Any

import typer

from matchoid.cli import options
from matchoid.cli.options import Source, number, reads_a_file
from matchoid.cli.output import note, say, say_indented
from matchoid.conformance import judges
from matchoid.formats.answers import read_answer, read_coloring
from matchoid.formats.exact_json import dumps, format_number
from matchoid.formats.messages import Within, counted
from matchoid.formats.text import source_name
from matchoid.model.errors import InputError
from matchoid.solve import jobs
from matchoid.solve.limit import DEFAULT_SECONDS
from matchoid.solve.tasks import make_task

Literal = Annotated[bool, typer.Option("--literal", help="Run the paper's algorithms, not their tuned twins.")]

EXIT_CODES = {"pass": 0, "fail": 1, "undecided": 3}


@reads_a_file
def solve(
    source: Source,
    k: options.K = None,
    z: options.Z = None,
    epsilon: options.Epsilon = None,
    seed: options.Seed = None,
    literal: Literal = False,
    work_limit: options.WorkLimit = DEFAULT_SECONDS,
    json: options.Json = False,
) -> None:
    """Find the heaviest feasible set of at most K elements, or with --z the one that covers the heaviest Z points."""
    if k is None and z is None:
        raise InputError("give --k for the heaviest set, or --z for the best coverage")
    task = make_task("max-weight" if z is None else "max-coverage", k, z, number(epsilon, "--epsilon"), seed)
    instance = source.load()
    if z is None:
        best = jobs.max_weight(instance, task.size, literal=literal, work_limit=work_limit)
    else:
        best = jobs.max_coverage(
            instance, z, k, epsilon=task.epsilon, seed=seed, literal=literal, work_limit=work_limit
        )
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


@reads_a_file
def kernel(
    source: Source,
    task: options.TaskName,
    k: options.K = None,
    z: options.Z = None,
    epsilon: options.Epsilon = None,
    seed: options.Seed = None,
    coloring: options.ColoringFile = None,
    least: Annotated[bool, typer.Option("--least", help="For repset: keep only what is needed.")] = False,
    literal: Literal = False,
    processes: Annotated[
        int | None, typer.Option("--jobs", metavar="N", min=1, max=256, help="Split among N processes.")
    ] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Split among a Dask cluster.")] = None,
    work_limit: options.WorkLimit = DEFAULT_SECONDS,
    json: options.Json = False,
) -> None:
    """Shrink the instance to a kernel that still holds an optimum."""
    colors = read_coloring(coloring, source.encoding, note=note) if coloring else None
    job = make_task(task, k, z, number(epsilon, "--epsilon"), seed, colors)
    instance = source.load()
    with _executor(processes, scheduler) as executor:
        R = jobs.kernel(
            instance,
            task,
            k=k,
            z=z,
            epsilon=job.epsilon,
            seed=seed,
            coloring=colors,
            least=least,
            literal=literal,
            executor=executor,
            work_limit=work_limit,
        )
    if json:
        result = asdict(R)
        if task == "color-coding":
            h = job.coloring_of(instance.coverage)
            result["coloring"] = {p: h(p) for p in instance.coverage.numbers}
        print(dumps(result))
        return
    bound = f"{R.bound:,}" if R.bound < 10**15 else f"about 10^{len(format_number(R.bound)) - 1}"
    say(
        f"kept {len(R.elements):,} of {len(instance.elements):,} elements (the bound is {bound}), "
        f"with {R.independence_queries:,} independence and {R.value_queries:,} value queries:"
    )
    say_indented(R.elements)


def _executor(processes: int | None, scheduler: str | None) -> AbstractContextManager[Any]:
    if processes is None and scheduler is None:
        return nullcontext()
    from matchoid.solve.shards import executor_for

    return executor_for(processes, scheduler)


@reads_a_file
def check(
    source: Source,
    answer: Annotated[str, typer.Argument(metavar="ANSWER", help="JSON from solve or kernel, or one id a line.")],
    task: options.TaskName,
    k: options.K = None,
    z: options.Z = None,
    epsilon: options.Epsilon = None,
    seed: options.Seed = None,
    coloring: options.ColoringFile = None,
    work_limit: options.WorkLimit = DEFAULT_SECONDS,
    json: options.Json = False,
) -> None:
    """Judge an answer. Any right answer passes, and a wrong one gets a witness."""
    if [source.file, answer, coloring].count("-") > 1:
        raise InputError("only one file can come from standard input")
    chance = make_task(task, k, z, number(epsilon, "--epsilon"), seed).epsilon
    instance, given = source.load(), read_answer(answer, source.encoding, note=note)
    with Within(source_name(answer)):
        instance.require_elements(given.elements, "the answer")
    if not given.elements:
        note(f"{source_name(answer)} names no element, so the empty set is judged")
    colors = given.coloring if task == "color-coding" and seed is None else None
    colors = read_coloring(coloring, source.encoding, note=note) if coloring else colors
    verdict = judges.check(
        instance, given.elements, task, k=k, z=z, epsilon=chance, seed=seed, coloring=colors, work_limit=work_limit
    )
    if given.value is not None and task.startswith("max-"):
        S = set(given.elements)
        worth = sum(map(instance.weight, S)) if z is None else instance.coverage.value(S, z)
        if worth != given.value:
            note(
                f"the answer claims the value {format_number(given.value)}, but its set is worth {format_number(worth)}"
            )
    if json:
        print(dumps(asdict(verdict)))
    else:
        say(f"{verdict.verdict} ({verdict.claim}): {verdict.reason}")
        say_indented(verdict.evidence(), most=40)
    raise typer.Exit(EXIT_CODES[verdict.verdict])
