"""From a path to an instance, in any format."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from matchoid.formats.dimacs import read_dimacs
from matchoid.formats.edges import read_edges
from matchoid.formats.guess import guess_format
from matchoid.formats.json_files import read_json, read_jsonl
from matchoid.formats.messages import Note, Within, notes_on, quote, suggestion
from matchoid.formats.options import Options, parse_options
from matchoid.formats.text import FilePath, read_text, source_name
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance


class _Reader(NamedTuple):
    read: Callable[[str, Options, Note], Instance[str]]
    options: tuple[str, ...] = ()


_READERS = {
    "json": _Reader(lambda text, options, note: read_json(text)),
    "jsonl": _Reader(lambda text, options, note: read_jsonl(text)),
    "edges": _Reader(read_edges, ("delimiter", "decimal", "header", "columns", "comment")),
    "dimacs": _Reader(lambda text, options, note: read_dimacs(text, options.decimal, note), ("decimal",)),
}
FORMATS = tuple(_READERS)


def load(
    path: FilePath,
    format: str | None = None,
    *,
    encoding: str | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    header: bool | None = None,
    columns: str | Sequence[str | int] | None = None,
    comment: str | None = None,
    note: Callable[[str], None] | None = None,
) -> Instance[str]:
    """Read an instance from a file, which may be gzipped, or from standard input if `path` is "-".

    Any fault or doubt is an `InputError` that names the file, the place and the cause. An option that is left at None
    is worked out from the file.

    Args:
        format: One of `FORMATS`.
        encoding: The encoding of a file that has no byte-order mark.
        delimiter: What separates the columns of an edge list: one character, "tab", or "space" for any white space.
        decimal: The decimal mark of edge weights, "." or ",".
        header: Whether an edge list has a header row.
        columns: Its source, target and optional weight, by name or by number from 1: "from,to,km" or [2, 3].
        comment: The characters that begin a comment line in it, or "none".
        note: Called with one line for each oddity, such as a self loop, and the rule applied to it.
    """
    source = source_name(path)
    note = notes_on(source, note)
    with Within(source):
        if format is not None and format not in _READERS:
            raise InputError(f"unknown --format {quote(format)}{suggestion(format, FORMATS)}")
        options = parse_options(delimiter, decimal, header, columns, comment)
        text = read_text(path, encoding, note)
        if not text or text.isspace():
            raise InputError("the file is empty")
        format = format or guess_format(path, text)
        for option, value in vars(options).items():
            if value is not None and option not in _READERS[format].options:
                raise InputError(f"--{option} does not apply to the format {format}")
        return _READERS[format].read(text, options, note)
