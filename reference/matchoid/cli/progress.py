"""Progress on standard error."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from shutil import get_terminal_size

from matchoid.cli.output import to_stderr
from matchoid.solve.limit import PROGRESS

_WIPE = "\r\x1b[K"


@contextmanager
def case_progress() -> Iterator[Callable[[int, int, int], None]]:
    """A bar on a terminal, which is told how many cases are done, of how many, and how many went wrong."""
    if not sys.stderr.isatty():
        yield lambda done, total, wrong: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), "{task.description}"
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("starting", total=None)
        yield lambda done, total, wrong: bar.update(task, completed=done, total=total, description=f"{wrong} wrong")


@contextmanager
def job_progress() -> Iterator[None]:
    """While a job runs, a terminal has one line that is kept up to date, and a log gets a line every ten seconds."""
    terminal, shown = sys.stderr.isatty(), 0.0

    def tell(seconds: float, doing: str) -> None:
        nonlocal shown
        if terminal or seconds >= shown + 10:
            line, shown = f"{seconds:.0f} s: {doing}", seconds
            to_stderr(_WIPE + line[: get_terminal_size().columns - 1] if terminal else line + "\n")

    token = PROGRESS.set(tell)
    try:
        yield
    finally:
        PROGRESS.reset(token)
        to_stderr(_WIPE * bool(terminal and shown))
