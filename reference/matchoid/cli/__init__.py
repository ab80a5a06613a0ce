"""The command line: arguments and printing, nothing else.

It is built on Click and not on Typer, whose import alone takes most of the time that a small job may.
"""

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

import click

from matchoid.cli import answers, conform, files, study
from matchoid.cli.output import prepare_streams, settle, warn
from matchoid.cli.progress import job_progress
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.keywords import as_flags

T = TypeVar("T")

_OUT_OF_MEMORY = "out of memory. A file needs about 1 kB for each element, unless streaming-repset reads it as jsonl."


class _App(click.Group):
    """Click would end an interrupt and a closed pipe with exit code 1, so it never sees them."""

    def make_context(self, *arguments: Any, **options: Any) -> click.Context:
        return _guarded(partial(super().make_context, *arguments, **options))

    def invoke(self, ctx: click.Context) -> None:
        with as_flags():
            _guarded(partial(job_progress()(super().invoke), ctx))


@click.group(cls=_App, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120})
@click.version_option(package_name="matchoid", message="matchoid %(version)s")
def app() -> None:
    """Exact optima, kernels and verdicts under ℓ-matchoid constraints. FILE may be - for standard input.

    Exit codes: 0 success or pass, 1 a wrong answer or a failed run, 2 bad input, usage or output, 3 out of time or
    memory.
    """


for command in (*answers.COMMANDS, *files.COMMANDS, *conform.COMMANDS, *study.COMMANDS):
    app.command()(command)


def main(arguments: Sequence[str] | None = None) -> None:
    prepare_streams()
    try:
        _guarded(partial(app, arguments, prog_name="matchoid"))
    finally:
        settle(sys.stdout)
        settle(sys.stderr)


def _guarded(step: Callable[[], T]) -> T:
    """Exit code 1 is a verdict, so nothing else may end in it."""
    try:
        try:
            return step()
        finally:
            sys.stdout.flush()
    except (click.ClickException, click.exceptions.Exit):
        raise
    except (InputError, WorkLimitError) as error:
        code, message = 2 if isinstance(error, InputError) else 3, str(error)
    except MemoryError:
        code, message = 3, _OUT_OF_MEMORY
    except (BrokenPipeError, KeyboardInterrupt, click.Abort) as error:
        code, message = 141 if isinstance(error, BrokenPipeError) else 130, ""
    except OSError as error:
        code, message = 2, f"{error.filename or 'input or output failed'}: {error.strerror or error}"
    except Exception:
        from traceback import format_exc

        for line in format_exc().splitlines():
            warn(line)
        code, message = 70, "this is a fault of matchoid or of its installation, and no verdict"
    settle(sys.stdout)
    if message:
        warn(f"matchoid: {message}")
    sys.exit(code)
