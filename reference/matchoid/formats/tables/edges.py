"""The reader of `edges`: one edge a row, as source, target and perhaps a weight."""

from dataclasses import replace
from itertools import chain

from matchoid.formats.named_graphs import independent_set_instance, matching_instance, vertices_of
from matchoid.formats.tables.attributes import attributed_edges
from matchoid.formats.tables.column_names import WEIGHT, are_alike, find_ends, folded
from matchoid.formats.tables.columns import given_columns, guess_columns
from matchoid.formats.tables.delimiters import guess_delimiter, without_excel_line
from matchoid.formats.tables.headers import is_year, split_header
from matchoid.formats.tables.preambles import check_declared_count, is_bipartite
from matchoid.formats.tables.rows import Row, comment_or_row, split_comments, three_plain_columns
from matchoid.formats.text.messages import Doubt, Note, Within, counted, quote
from matchoid.formats.text.options import SPACE, Options
from matchoid.formats.text.weights import is_number, parse_weights, usual_weights
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.keywords import keyword


def read_edges(text: str, options: Options, note: Note) -> Instance[str]:
    text, options = without_excel_line(text, options)
    if options.bipartite is None and is_bipartite(text):
        note("the graph is declared bipartite, so 'left 1' and 'right 1' are two vertices")
        options = replace(options, bipartite=True)
    if attributed := attributed_edges(text, options, note):
        check_declared_count(text, attributed)
        places = list(range(len(attributed[0].cells)))
        return _instance(attributed, places, replace(options, decimal="."), note)
    delimiter = options.delimiter or guess_delimiter(text, options.marks)
    if (clean := _clean_file(text, delimiter, options, note)) is not None:
        return clean
    filled, comments = split_comments(text, delimiter, options.marks)
    if options.header is not False and _has_row_names(filled, text):
        note("each row begins with a number that the header does not name, as R writes it: it is left out")
        filled[1:] = [Row(row.line, row.cells[1:]) for row in filled[1:]]
        options = replace(options, header=True)
    header, edges = split_header(filled, comments, replace(options, delimiter=delimiter), note)
    if header and edges:
        header = _with_unnamed_columns(header, edges, text, delimiter, options.columns or ())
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
    check_declared_count(text, edges)
    if header and options.bipartite is None:
        _note_two_sides(header, edges, places, note)
    return _instance(edges, places, replace(options, delimiter=delimiter), note)


def _clean_file(text: str, delimiter: str, options: Options, note: Note) -> Instance[str] | None:
    """The same instance more quickly, for a weighted list to which no rule for an oddity applies."""
    if options.columns or options.independent_set or options.header is not None:
        return None
    if not (columns := three_plain_columns(text, delimiter, options.marks)):
        return None
    first = [column[0] for column in columns]
    if find_ends(first) == (0, 1) and folded(first[2]) in WEIGHT:
        columns = [column[1:] for column in columns]
    elif find_ends(first) or first == ["0", "1", "2"] or first[0] == first[1] or is_year(first[2]):
        return None
    if first[::2] == [str(len(columns[0]) - 1), "1"]:  # perhaps the header of hMETIS
        return None
    sources, targets, cells = columns
    if (weights := usual_weights(cells, options.decimal, delimiter != ";")) is None:
        return None
    return matching_instance(weights, sources, targets, note, bool(options.bipartite))


def _has_row_names(table: list[Row], text: str) -> bool:
    """R's `write.table` quotes its header, and begins each row with a quoted number that has no cell in the header."""
    header, *rest = table
    if len(header.cells) < 2 or not rest or any(len(row.cells) != len(header.cells) + 1 for row in rest):
        return False
    lines, names = text.split("\n"), {row.cells[0] for row in rest}
    is_quoted = all(lines[row.line - 1].lstrip().startswith('"') for row in table)
    return is_quoted and len(names) == len(rest) and all(map(str.isdigit, names)) and not is_number(header.cells[0])


def _with_unnamed_columns(header: Row, edges: list[Row], text: str, delimiter: str, columns: tuple[str, ...]) -> Row:
    """`source,target,` has a third column. After a weight, one may be its decimals, so only `columns` admits it."""
    named, widest = len(header.cells), max(len(row.cells) for row in edges)
    if widest <= named or (named > 2 and not columns):
        return header
    line = text.split("\n")[header.line - 1]
    blank = line[len(line.rstrip(delimiter + " ")) :].count(delimiter) * (delimiter != SPACE)
    width = max(named + blank, *(i for i in range(widest + 1) if str(i) in columns or not i))
    return Row(header.line, header.cells + [""] * (min(width, widest) - named))


def _check_widths(edges: list[Row], model: Row, delimiter: str, is_ended: bool) -> None:
    """A row may lack its last cells, unless that could shift the others or mean that the file was cut."""
    width = len(model.cells)
    odd = [row for row in edges if len(row.cells) != width]
    for row in odd:
        if len(row.cells) > width:
            cause = f"fill in what is missing, or quote a cell that holds the delimiter, or {_another()}"
            cause += f"; for a column without a name, give {keyword('columns')} as numbers" * (len(odd) == len(edges))
        elif len(odd) == 1 < len(edges) and row is edges[-1] and not is_ended:
            cause = "the file seems cut short; if it is whole, end it with a line break"
        elif delimiter == SPACE:
            cause = f"a cell is missing, or {_another()}"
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
            raise comment_or_row(row, "an edge")
    if edge_like:
        note(f"{counted(len(edge_like), 'comment')} shaped like an edge skipped, first on line {edge_like[0].line}")


def _note_two_sides(header: Row, edges: list[Row], places: list[int], note: Note) -> None:
    """Under `worker,task`, worker 1 is probably not task 1."""
    a, b = (header.cells[i] for i in places[:2])
    if not are_alike(a, b):
        targets = set(_column(edges, places[1], "target"))
        if shared := next((u for u in _column(edges, places[0], "source") if u in targets), None):
            note(
                Doubt(
                    f"{quote(shared)} stands under both {quote(a)} and {quote(b)}, and is read as one vertex; "
                    f"give {keyword('bipartite', True)} if it is two, or {keyword('bipartite', False)} if it is one"
                )
            )


def _another() -> str:
    return f"this needs another {keyword('delimiter')} or {keyword('format')}"


def _instance(edges: list[Row], places: list[int], options: Options, note: Note) -> Instance[str]:
    sources, targets = _column(edges, places[0], "source"), _column(edges, places[1], "target")
    bipartite = bool(options.bipartite)
    if options.independent_set:
        if places[2:]:
            note("the edge weights are left out: in an independent set of an edge list, each vertex weighs 1")
        vertices = dict.fromkeys(chain.from_iterable(zip(*vertices_of(sources, targets, bipartite), strict=True)), 1)
        return independent_set_instance(vertices, sources, targets, note, bipartite)
    cells = _column(edges, places[2], "weight") if places[2:] else ["1"] * len(edges)
    weights = parse_weights(cells, [row.line for row in edges], options.decimal, note, options.delimiter != ";")
    return matching_instance(weights, sources, targets, note, bipartite)


def _column(edges: list[Row], i: int, role: str) -> list[str]:
    cells = [row.cells[i] if i < len(row.cells) else "" for row in edges]
    for row, cell in zip(edges, cells, strict=True):
        if not cell:
            raise InputError(
                f"line {row.line}: the {role} (column {i + 1}) is missing in {quote(', '.join(row.cells))}; "
                f"the row is incomplete, or {_another()}"
            )
        if "\n" in cell:
            raise InputError(f"line {row.line}: the {role} {quote(cell)} runs over a line break; is a quote astray?")
    return cells
