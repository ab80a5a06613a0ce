"""The arguments that several commands share."""

import gc
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, fields, replace
from functools import wraps
from typing import Any, TypeAlias

from click import argument, option

from matchoid.cli.output import note
from matchoid.formats.load import FORMATS, load
from matchoid.formats.native.exact_json import parse_number
from matchoid.formats.text.reading import is_pipe, rereadable
from matchoid.model.instance import Instance
from matchoid.solve.jobs import Kernel
from matchoid.solve.limit import DEFAULT_SECONDS, Limit
from matchoid.solve.tasks import TASKS

Command: TypeAlias = Callable[..., None]


def together(*decorators: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def apply(command: Command) -> Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return apply


def task(*, required: bool = True) -> Callable[[Command], Command]:
    return option("--task", metavar="TASK", required=required, help=f"One of {', '.join(TASKS)}.")


sizes = together(
    option("--k", type=int, metavar="K", help="The most elements in a solution."),
    option("--z", type=int, metavar="Z", help="The number of points that count."),
)
chance = together(
    option(
        "--epsilon",
        metavar="E",
        callback=lambda context, parameter, text: None if text is None else parse_number(text, "--epsilon"),
        help="Use random colorings, which fail with chance at most E.",
    ),
    option("--seed", type=int, metavar="S", help="The seed of the random colorings.  [default: 0]"),
)
coloring = option("--coloring", "coloring_file", metavar="FILE", help='For color-coding: {"coloring": {POINT: COLOR}}.')
literal = option("--literal", is_flag=True, help="Run the paper's algorithms, not their tuned twins.")
work_limit = option(
    "--work-limit",
    default=DEFAULT_SECONDS,
    show_default=True,
    metavar="SECONDS",
    help="Give up with exit code 3 after this long; inf for never.",
)
json = option("--json", is_flag=True, help="Print one JSON object.")


@dataclass(frozen=True)
class Source:
    """A file, and the options of `load`."""

    file: str
    format: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    header: bool | None = None
    columns: str | None = None
    comment: str | None = None
    layout: str | None = None
    independent_set: bool = False
    bipartite: bool | None = None

    def load(self) -> Instance[str]:
        options = dict(vars(self))
        with _no_garbage_collection():
            return load(options.pop("file"), **options, note=note)

    @contextmanager
    def rereadable(self) -> Iterator["Source"]:
        """The same source, which can be read more than once even if it is standard input."""
        with _tidy_on_sigterm() if is_pipe(self.file) else nullcontext(), rereadable(self.file) as file:
            yield replace(self, file=file)

    def stream_kernel(self, k: int, limit: Limit) -> tuple[Kernel[str], int] | None:
        """The streaming-repset kernel and the number of elements, or None if the source is for `load` to read."""
        from matchoid.solve.streams import stream_kernel

        if self != Source(self.file, self.format, self.encoding):
            return None
        return stream_kernel(self.file, k, limit, format=self.format, encoding=self.encoding, note=note)


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """A reader makes millions of objects and no cycles. A command, whose process is its own, need not search them."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
        if not gc.get_freeze_count():  # this pair makes them old without a search
            gc.freeze()
            gc.unfreeze()
    finally:
        if was_enabled:
            gc.enable()


@contextmanager
def _tidy_on_sigterm() -> Iterator[None]:
    """Leave by an exception, so that a temporary copy of the input is removed."""
    before = signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


_reading = together(
    option("--format", metavar="NAME", help=f"One of {', '.join(FORMATS)}."),
    option("--encoding", metavar="NAME", help="The encoding of a file with no mark."),
    option("--delimiter", metavar="CHAR", help="Between columns: a character, tab or space."),
    option("--decimal", metavar="MARK", help="The decimal mark: . or ,"),
    option("--header/--no-header", default=None, help="Whether the table has a header."),
    option("--columns", metavar="U,V[,W]", help="An edge's columns, by name or number."),
    option("--comment", metavar="CHARS", help="What begins a comment line, or none."),
    option("--layout", metavar="NAME", help="Of an OR-Library file: scp or rail."),
    option("--independent-set", is_flag=True, help="Choose a graph's vertices, not edges."),
    option("--bipartite/--no-bipartite", default=None, help="Whether an edge's two ends are named separately."),
)


def reads_a_file(*own: Callable[[Command], Command]) -> Callable[[Command], Command]:
    """FILE, a command's own arguments, and the options for reading. The command gets a `Source` first."""

    def gather(command: Command) -> Command:
        @wraps(command)
        def run(**given: Any) -> None:
            command(Source(**{field.name: given.pop(field.name) for field in fields(Source)}), **given)

        return run

    return together(argument("file"), *own, _reading, gather)
