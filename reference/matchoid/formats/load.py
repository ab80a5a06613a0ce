"""From a path to an instance, in any format."""

from collections.abc import Callable, Sequence

from matchoid.formats.guess import declared_format, guess_format
from matchoid.formats.text.messages import Doubt, Note, Within, no_note, notes_on, quote, suggestion
from matchoid.formats.text.options import Options, parse_options, require_text
from matchoid.formats.text.reading import FilePath, read_text, source_name
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance, with_origin
from matchoid.model.keywords import keyword
from matchoid.model.numbers import shown

_OPTIONS = {
    "json": (),
    "jsonl": (),
    "edges": ("delimiter", "decimal", "header", "columns", "comment", "independent_set", "bipartite"),
    "dimacs": ("decimal", "independent_set", "bipartite"),
    "hgr": ("decimal",),
    "orlib": ("layout",),
    "sets": ("delimiter", "header", "comment"),
    "mtx": ("decimal", "independent_set", "bipartite"),
    "metis": ("decimal", "independent_set"),
    "matrix": ("delimiter", "decimal", "header", "comment", "bipartite"),
    "graphml": ("columns", "independent_set"),
    "gml": ("columns", "independent_set"),
    "pajek": ("independent_set",),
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
    bipartite: bool | None = None,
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
        bipartite: Whether the two ends of an edge are named separately, so that worker 1 is not task 1.
        note: Called with one line for each oddity, such as a self loop, and the rule applied to it. Without it, a
            note that the problem may not be the one that was meant is a `UserWarning`.
    """
    source = source_name(path)
    if note is not None and not callable(note):
        raise InputError(f"`note` must be a function, such as print, not {shown(note)}")
    note = notes_on(source, note)
    with Within(source):
        require_text(format=format, encoding=encoding)
        if format is not None and format not in FORMATS:
            raise InputError(f"unknown {keyword('format')} {quote(format)}{suggestion(format, FORMATS)}")
        options = parse_options(
            delimiter=delimiter,
            decimal=decimal,
            header=header,
            columns=columns,
            comment=comment,
            layout=layout,
            independent_set=independent_set,
            bipartite=bipartite,
        )
        text = read_text(path, encoding, note)
        if not text or text.isspace():
            raise InputError("the file is empty")
        is_guessed, format = format is None, format or guess_format(path, text)
        for option, value in vars(options).items():
            if value is not None and option not in _OPTIONS[format]:
                raise InputError(f"{keyword(option)} does not apply to the format {format}")
        if not is_guessed and (declared := declared_format(text)) not in (None, format) and not options.header:
            _doubt_the_format(str(declared), text, options, note)
        try:
            return with_origin(_read(format, text, options, note), format=format)
        except InputError as error:
            if is_guessed and format == "edges" and (fitting := _fitting_formats(text)):
                raise InputError(f"the text fits {fitting}, so give that if it is one. As edges, {error}") from None
            raise


def _doubt_the_format(declared: str, text: str, options: Options, note: Note) -> None:
    """As an edge list, a whole Matrix Market file would have its size for an edge."""
    message = f"it opens as a file of the format {declared} does; give {keyword('format', declared)}"
    if "*" not in options.marks and _fits(declared, text, Options(bipartite=True)):
        raise InputError(message)
    note(Doubt(f"{message} if it is one"))


def _fitting_formats(text: str) -> str:
    """The formats of bare numbers that can read the text. Only a file's name tells them from an edge list."""
    if _fits("metis", text, Options()):  # no other file lists each edge twice by chance
        return keyword("format", "metis")
    trials = (("orlib", "scp"), ("orlib", "rail"), ("hgr", None))
    fitting = dict.fromkeys(format for format, layout in trials if _fits(format, text, Options(layout=layout)))
    return " or ".join(keyword("format", format) for format in fitting)


def _fits(format: str, text: str, options: Options) -> bool:
    try:
        return bool(_read(format, text, options, no_note).elements)
    except InputError:
        return False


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
        case "mtx":
            from matchoid.formats.benchmarks.mtx import read_mtx

            return read_mtx(text, options, note)
        case "metis":
            from matchoid.formats.benchmarks.metis import read_metis

            return read_metis(text, options, note)
        case "matrix":
            from matchoid.formats.tables.matrix import read_matrix

            return read_matrix(text, options, note)
        case "graphml" | "gml" | "pajek":
            from matchoid.formats.networks.reader import read_network

            return read_network(format, text, options, note)
    from matchoid.formats.native.json_files import read_json, read_jsonl

    return read_json(text, note) if format == "json" else read_jsonl(text, note)
