"""From a path to an instance, in any format."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress

from matchoid.formats.guess import guess_format
from matchoid.formats.text.messages import Note, Within, notes_on, quote, suggestion
from matchoid.formats.text.options import Options, parse_options
from matchoid.formats.text.reading import FilePath, read_text, source_name
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance, with_origin

_OPTIONS = {
    "json": (),
    "jsonl": (),
    "edges": ("delimiter", "decimal", "header", "columns", "comment", "independent_set"),
    "dimacs": ("decimal", "independent_set"),
    "hgr": ("decimal",),
    "orlib": ("layout",),
    "sets": ("delimiter", "header", "comment"),
}
FORMATS = tuple(_OPTIONS)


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
    layout: str | None = None,
    independent_set: bool = False,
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
        layout: That of an OR-Library file, "scp" or "rail".
        independent_set: Read a graph as an independent set problem on its vertices, not as a matching problem.
        note: Called with one line for each oddity, such as a self loop, and the rule applied to it.
    """
    source = source_name(path)
    note = notes_on(source, note)
    with Within(source), _no_garbage_collection():
        if format is not None and format not in FORMATS:
            raise InputError(f"unknown --format {quote(format)}{suggestion(format, FORMATS)}")
        options = parse_options(delimiter, decimal, header, columns, comment, layout, independent_set)
        text = read_text(path, encoding, note)
        if not text or text.isspace():
            raise InputError("the file is empty")
        is_guessed, format = format is None, format or guess_format(path, text)
        for option, value in vars(options).items():
            if value is not None and option not in _OPTIONS[format]:
                raise InputError(f"--{option.replace('_', '-')} does not apply to the format {format}")
        try:
            return with_origin(_read(format, text, options, note), format=format)
        except InputError as error:
            if is_guessed and format == "edges" and (fitting := _fitting_formats(text)):
                raise InputError(f"the text fits {fitting}, so give that if it is one. As edges, {error}") from None
            raise


def _fitting_formats(text: str) -> str:
    """The formats of bare numbers that can read the text. Only a file's name tells them from an edge list."""
    fitting = {}
    for format, layout in (("orlib", "scp"), ("orlib", "rail"), ("hgr", None)):
        with suppress(InputError):
            if _read(format, text, Options(layout=layout), lambda _: None).elements:
                fitting[format] = f"--format {format}"
    return " or ".join(fitting.values())


def _read(format: str, text: str, options: Options, note: Note) -> Instance[str]:
    """Only the reader that is needed is imported, so that a command starts quickly."""
    match format:
        case "edges":
            from matchoid.formats.tables.edges import read_edges

            return read_edges(text, options, note)
        case "dimacs":
            from matchoid.formats.benchmarks.dimacs import read_dimacs

            return read_dimacs(text, options, note)
        case "hgr":
            from matchoid.formats.benchmarks.hgr import read_hgr

            return read_hgr(text, options.decimal, note)
        case "orlib":
            from matchoid.formats.benchmarks.orlib import read_orlib

            return read_orlib(text, options.layout, note)
        case "sets":
            from matchoid.formats.tables.sets import read_sets

            return read_sets(text, options, note)
    from matchoid.formats.native.json_files import read_json, read_jsonl

    return read_json(text) if format == "json" else read_jsonl(text)


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """A reader makes millions of objects and no cycles. Searching them for cycles would take most of its time."""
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
