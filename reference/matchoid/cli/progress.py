"""Progress on standard error, when that is a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def case_progress() -> Iterator[Callable[[int, int, int], None]]:
    """A bar, which is told how many cases are done, of how many, and how many went wrong."""
    if not sys.stderr.isatty():
        yield lambda done, total, wrong: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), "{task.description}"
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("starting", total=None)
        yield lambda done, total, wrong: bar.update(task, completed=done, total=total, description=f"{wrong} wrong")
