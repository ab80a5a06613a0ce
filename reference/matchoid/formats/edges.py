"""The reader of `edges`: one edge a row, as source, target and perhaps a weight."""

import re
from dataclasses import replace

from matchoid.formats.columns import given_columns, guess_columns
from matchoid.formats.delimiters import guess_delimiter
from matchoid.formats.headers import split_header
from matchoid.formats.matching import matching_instance
from matchoid.formats.messages import Note, Within, counted, quote
from matchoid.formats.options import SPACE, Options
from matchoid.formats.table import Row, rows
from matchoid.formats.weights import is_number, parse_weights
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance

_EXCEL_DELIMITER = re.compile(r'"?sep=([^"\n])"?[,;\t]*(?=\n)', re.IGNORECASE)
_NETWORKX_DATA = re.compile(r"\{(?<=[ \t,]\{)(?:'weight': ([^,{}\s]+))?\}$", re.MULTILINE)


def read_edges(text: str, options: Options, note: Note) -> Instance[str]:
    if declared := _EXCEL_DELIMITER.match(text):
        text, options = text[declared.end() :], replace(options, delimiter=options.delimiter or declared[1])
    text = _NETWORKX_DATA.sub(r"\1", text)
    marks = "#%" if options.comment is None else options.comment
    delimiter = options.delimiter or guess_delimiter(text, marks)
    table = list(rows(text, delimiter, marks))
    filled, comments = [row for row in table if not row.mark], [row for row in table if row.mark]
    if not filled:
        raise InputError("there are only comments and blank rows; if names begin with # or %, give --comment none")
    header, edges = split_header(filled, comments, replace(options, delimiter=delimiter), note)
    model = header or edges[0]
    with Within(f"line {model.line}"):
        width = len(model.cells) if header else max(len(row.cells) for row in edges)
        places = (
            given_columns(options.columns, header, width) if options.columns else guess_columns(header, edges, note)
        )
    if header or not options.columns:
        _check_widths(edges, model, delimiter, is_ended=text.endswith("\n"))
    if options.comment is None:
        _check_comments([row for row in comments if not header or row.line > header.line], places, width, note)
    return _instance(edges, places, options.decimal, delimiter, note)


def _check_widths(edges: list[Row], model: Row, delimiter: str, is_ended: bool) -> None:
    """A row may lack its last cells, unless that could shift the others or mean that the file was cut."""
    width = len(model.cells)
    odd = [row for row in edges if len(row.cells) != width]
    for row in odd:
        if len(row.cells) > width:
            cause = "fill in what is missing, quote a cell that holds the delimiter, or check --delimiter and --format"
        elif len(odd) == 1 < len(edges) and row is edges[-1] and not is_ended:
            cause = "the file seems cut short; if it is whole, end it with a line break"
        elif delimiter == SPACE:
            cause = "a cell is missing, or this needs another --delimiter or --format"
        else:
            continue
        raise InputError(
            f"line {row.line}: {counted(len(row.cells), 'column')}, but line {model.line} has {width}; {cause}"
        )


def _check_comments(comments: list[Row], places: list[int], width: int, note: Note) -> None:
    """`#tag,b,3` may be an edge between hashtags. `# a,b,3` is an edge that was put aside."""
    edge_like = [
        row
        for row in comments
        if max(places) < len(row.cells) <= width and all(is_number(row.cells[i]) for i in places[2:])
    ]
    for row in edge_like:
        if len(row.mark) == 1:
            raise InputError(
                f"line {row.line}: {quote(row.mark + row.cells[0])} may begin a comment or an edge; "
                f"give --comment '{row.mark}' or --comment none"
            )
    if edge_like:
        note(f"{counted(len(edge_like), 'comment')} shaped like an edge skipped, first on line {edge_like[0].line}")


def _instance(edges: list[Row], places: list[int], decimal: str | None, delimiter: str, note: Note) -> Instance[str]:
    roles = ("source", "target", "weight")
    sources, targets, *cells = (_column(edges, i, role) for i, role in zip(places, roles, strict=False))
    numbered = [(row.line, cell) for row, cell in zip(edges, cells[0] if cells else "1" * len(edges), strict=True)]
    weights = parse_weights(numbered, decimal, note, point_is_usual=delimiter != ";")
    return matching_instance(zip(sources, targets, weights, strict=True), note)


def _column(edges: list[Row], i: int, role: str) -> list[str]:
    cells = [row.cells[i] if i < len(row.cells) else "" for row in edges]
    for row, cell in zip(edges, cells, strict=True):
        if not cell:
            raise InputError(
                f"line {row.line}: the {role} (column {i + 1}) is missing in {quote(', '.join(row.cells))}; "
                "the row is incomplete, or this needs another --delimiter or --format"
            )
        if "\n" in cell:
            raise InputError(f"line {row.line}: the {role} {quote(cell)} runs over a line break; is a quote astray?")
    return cells
