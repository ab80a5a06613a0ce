"""The command line: arguments and printing, nothing else."""

import os
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from matchoid.cli import answers, conform, files
from matchoid.cli.output import warn
from matchoid.cli.progress import job_progress
from matchoid.model.errors import InputError, WorkLimitError

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for command in (
    answers.solve,
    answers.kernel,
    answers.check,
    files.convert,
    files.info,
    conform.conform,
    conform.vectors,
    conform.adapter,
):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print("matchoid", version("matchoid"))
        raise typer.Exit


@app.callback()
def _matchoid(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Exact optima, kernels and verdicts under ℓ-matchoid constraints.

    Exit codes: 0 success or pass, 1 a wrong answer or a failed run, 2 bad input or usage, 3 the work limit.
    """


def main(arguments: Sequence[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")  # a name that the terminal cannot encode is no reason to fail
    try:
        try:
            with job_progress():
                app(arguments, prog_name="matchoid")
        finally:
            sys.stdout.flush()
    except (InputError, WorkLimitError) as error:
        warn(f"matchoid: {error}")
        sys.exit(2 if isinstance(error, InputError) else 3)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # so that the flush at exit is quiet too
        sys.exit(1)
