"""The command line: arguments and printing, nothing else.

It is built on Click and not on Typer, whose import alone takes most of the time that a small job may.
"""

import os
import sys
from collections.abc import Sequence

import click

from matchoid.cli import answers, conform, files, study
from matchoid.cli.output import warn
from matchoid.cli.progress import job_progress
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.keywords import as_flags


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120})
@click.version_option(package_name="matchoid", message="matchoid %(version)s")
def app() -> None:
    """Exact optima, kernels and verdicts under ℓ-matchoid constraints. FILE may be - for standard input.

    Exit codes: 0 success or pass, 1 a wrong answer or a failed run, 2 bad input or usage, 3 the work limit.
    """


for command in (*answers.COMMANDS, *files.COMMANDS, *conform.COMMANDS, *study.COMMANDS):
    app.command()(command)


def main(arguments: Sequence[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")  # a name that the terminal cannot encode is no reason to fail
    try:
        try:
            with as_flags(), job_progress():
                app(arguments, prog_name="matchoid")
        finally:
            sys.stdout.flush()
    except (InputError, WorkLimitError) as error:
        warn(f"matchoid: {error}")
        sys.exit(2 if isinstance(error, InputError) else 3)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # so that the flush at exit is quiet too
        sys.exit(1)
