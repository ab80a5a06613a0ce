"""The arguments that several commands share."""

import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import wraps
from typing import Annotated, Any

from typer import Argument, Option

from matchoid.cli.output import note
from matchoid.formats.exact_json import parse_number
from matchoid.formats.load import FORMATS, load
from matchoid.formats.text import rereadable
from matchoid.model.instance import Instance
from matchoid.model.numbers import Number
from matchoid.solve.jobs import Kernel
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import TASKS

TaskName = Annotated[str, Option("--task", metavar="TASK", help=f"One of {', '.join(TASKS)}.")]
K = Annotated[int | None, Option("--k", metavar="K", help="The most elements in a solution.")]
Z = Annotated[int | None, Option("--z", metavar="Z", help="The number of points that count.")]
Epsilon = Annotated[str | None, Option(metavar="E", help="Use random colorings, which fail with chance at most E.")]
Seed = Annotated[int | None, Option(metavar="S", help="The seed of the random colorings.  [default: 0]")]
ColoringFile = Annotated[str | None, Option(metavar="FILE", help='For color-coding: {"coloring": {POINT: COLOR}}.')]
WorkLimit = Annotated[float, Option(metavar="SECONDS", help="Give up with exit code 3 after this long; inf for never.")]
Json = Annotated[bool, Option("--json", help="Print one JSON object.")]


@dataclass(frozen=True)
class Source:
    """A file, and how to read it."""

    file: Annotated[str, Argument(metavar="FILE", help="The instance, or - for standard input.")]
    format: Annotated[str | None, Option(metavar="NAME", help=f"One of {', '.join(FORMATS)}.")] = None
    encoding: Annotated[str | None, Option(metavar="NAME", help="The encoding of a file with no mark.")] = None
    delimiter: Annotated[str | None, Option(metavar="CHAR", help="Between columns: a character, tab or space.")] = None
    decimal: Annotated[str | None, Option(metavar="MARK", help="The decimal mark: . or ,")] = None
    header: Annotated[bool | None, Option("--header/--no-header", help="Whether the table has a header.")] = None
    columns: Annotated[str | None, Option(metavar="U,V[,W]", help="An edge's columns, by name or number.")] = None
    comment: Annotated[str | None, Option(metavar="CHARS", help="What begins a comment line, or none.")] = None
    layout: Annotated[str | None, Option(metavar="NAME", help="Of an OR-Library file: scp or rail.")] = None
    independent_set: Annotated[bool, Option("--independent-set", help="Choose a graph's vertices, not edges.")] = False

    def load(self) -> Instance[str]:
        options = dict(vars(self))
        return load(options.pop("file"), **options, note=note)

    @contextmanager
    def rereadable(self) -> Iterator["Source"]:
        """The same source, which can be read more than once even if it is standard input."""
        with rereadable(self.file) as file:
            yield replace(self, file=file)

    def stream_kernel(self, k: int, limit: Limit) -> tuple[Kernel[str], int] | None:
        """The streaming-repset kernel and the number of elements, or None if the source is for `load` to read."""
        from matchoid.formats.stream import stream_kernel

        if self != Source(self.file, self.format, self.encoding):
            return None
        return stream_kernel(self.file, k, limit, format=self.format, encoding=self.encoding, note=note)


def reads_a_file(command: Callable[..., None]) -> Callable[..., None]:
    """Spread the fields of a command's first parameter, a `Source`, over its command line."""
    file, *reading = inspect.signature(Source).parameters.values()
    _, *own = inspect.signature(command).parameters.values()
    parameters = [p.replace(kind=p.KEYWORD_ONLY) for p in (file, *own, *reading)]

    @wraps(command)
    def spread(**given: Any) -> None:
        command(Source(**{p.name: given.pop(p.name) for p in (file, *reading)}), **given)

    vars(spread)["__signature__"] = inspect.Signature(parameters)
    spread.__annotations__ = {p.name: p.annotation for p in parameters}
    return spread


def number(text: str | None, flag: str) -> Number | None:
    return None if text is None else parse_number(text, flag)
