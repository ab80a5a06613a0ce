"""The reader of `matrix`: a table of weights, in which each cell is an edge from its row to its column."""

import re
from collections import Counter
from itertools import takewhile

from matchoid.formats.named_graphs import matching_instance
from matchoid.formats.tables.column_names import are_alike, folded, sounds_like_a_column
from matchoid.formats.tables.delimiters import guess_delimiter, without_excel_line
from matchoid.formats.tables.headers import doubt
from matchoid.formats.tables.rows import Row, comment_or_row, split_comments
from matchoid.formats.text.counts import note_titles
from matchoid.formats.text.messages import Doubt, Note, counted, quote
from matchoid.formats.text.options import SPACE, Options
from matchoid.formats.text.weights import is_number, parse_weights
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.keywords import keyword

_EMPTY_END = re.compile(r"(?<=[,;|])$", re.MULTILINE)


def read_matrix(text: str, options: Options, note: Note) -> Instance[str]:
    text, options = without_excel_line(text, options)
    delimiter = options.delimiter or guess_delimiter(_EMPTY_END.sub("0", text), options.marks)
    rows, comments = split_comments(text, delimiter, options.marks)
    width = max(len(row.cells) for row in rows)
    for row in comments if options.comment is None else ():
        if len(row.mark) == 1 < len(row.cells) == width and all(map(is_number, row.cells[1:])):
            raise comment_or_row(row, "a row")
    titles = list(takewhile(lambda row: len(row.cells) == 1 < width and not is_number(row.cells[0]), rows))
    note_titles([row.line for row in titles], "the table", note)
    del rows[: len(titles)]
    header = rows.pop(0) if (_is_header(rows, note) if options.header is None else options.header) else None
    if not rows:
        raise InputError("there are labels but no weights")
    _fill_rows(rows, width, text.split("\n"), delimiter)
    has_labels = _has_row_labels(header, rows, note)
    left = _labels([row.cells[0] for row in rows], "row", note) if has_labels else _numbers(len(rows))
    right = _numbers(n := width - has_labels)
    if header:
        right = _labels(header.cells[len(header.cells) > n or not header.cells[0] :], "column", note)
        if len(right) != n:
            raise InputError(
                f"line {header.line}: {counted(len(right), 'label')} for {counted(n, 'column')} of weights"
            )
    if options.bipartite is False and set(left) != set(right):
        raise InputError(f"under {keyword('bipartite', False)}, the rows and the columns must have the same labels")
    cells = [
        (u, v, cell, row.line)
        for u, row in zip(left, rows, strict=True)
        for v, cell in zip(right, row.cells[has_labels:], strict=True)
        if cell
    ]
    if empty := len(left) * n - len(cells):
        note(f"{counted(empty, 'empty cell')}: such a row and column cannot be paired")
    weights = parse_weights([c[2] for c in cells], [c[3] for c in cells], options.decimal, note, delimiter != ";")
    return matching_instance(
        weights, [c[0] for c in cells], [c[1] for c in cells], note, options.bipartite is not False
    )


def _is_header(rows: list[Row], note: Note) -> bool:
    """Words are labels. Numbers are weights, but for a hint of the contrary, which leaves it to the user."""
    (corner, *rest), below = rows[0].cells, [row.cells[0] for row in rows[1:]]
    if not any(map(is_number, rows[0].cells)):
        return True
    if not corner:
        if _counts(rest) and (_counts(below) or not any(map(is_number, below))):
            note(f"line {rows[0].line} is read as labels; if it holds weights, give {keyword('header', False)}")
            return True
        raise doubt(rows[0], "its first cell is empty", "a row of weights")
    if not is_number(corner) and (_counts(rest) or sounds_like_a_column(corner)) and below:
        raise doubt(rows[0], "its numbers may be labels", "a row of weights")
    if corner == "0" and len(rest) > 1 and _counts(rows[0].cells):
        raise doubt(rows[0], "it may number the columns", "a row of weights")
    if not is_number(corner):
        note(f"line {rows[0].line} is read as weights; if it holds labels, give {keyword('header', True)}")
    return False


def _has_row_labels(header: Row | None, rows: list[Row], note: Note) -> bool:
    first = [row.cells[0] for row in rows]
    if any(first) and not any(map(is_number, first)):
        return True
    if header is None:
        return False
    corner, *rest = header.cells
    if not corner:
        return True
    is_short = len(header.cells) == len(rows[0].cells) - 1  # as R writes it
    is_alike, is_counted = not rest or are_alike(corner, rest[0]), len(first) > 1 and _counts(first)
    if is_short or (not is_alike and rest[1:] and all(are_alike(rest[0], name) for name in rest)):
        note(Doubt(f"the first column is read as labels, as line {header.line} has no heading of weights for it"))
        return True
    place = f"line {header.line}: the column {quote(corner)}"
    if is_counted and not is_alike:
        raise InputError(
            f"{place} may hold labels or weights; for labels leave its heading empty, "
            "and for weights put a column of labels before it"
        )
    if is_counted or not is_alike:
        note(Doubt(f"{place} is read as weights; if it holds labels, leave its heading empty"))
    return False


def _fill_rows(rows: list[Row], width: int, lines: list[str], delimiter: str) -> None:
    """A row has lost the empty cells at its end, which its delimiters still show."""
    for row in rows:
        missing = width - len(row.cells)
        line = lines[row.line - 1]
        ending = line[len(line.rstrip(delimiter + ' "')) :]
        if missing and (delimiter == SPACE or ending.count(delimiter) < missing):
            raise InputError(
                f"line {row.line}: {counted(len(row.cells), 'cell')}, but the table has {width} columns; "
                f"a cell is missing, the file is cut short, or this needs another {keyword('delimiter')}"
            )
        row.cells += [""] * missing


def _labels(labels: list[str], noun: str, note: Note) -> list[str]:
    if not all(labels):
        raise InputError(f"{noun} {labels.index('') + 1} has no label")
    if broken := [label for label in labels if "\n" in label]:
        raise InputError(f"the label {quote(broken[0])} runs over a line break; is a quote astray?")
    if repeated := [label for label, count in Counter(labels).items() if count > 1]:
        raise InputError(f"two {noun}s have the label {quote(repeated[0])}")
    if labels and folded(labels[-1]) in ("total", "totals", "grandtotal", "sum", "all"):
        note(Doubt(f"{quote(labels[-1])} is read as a {noun} like the others; if it holds their sums, remove it"))
    return labels


def _numbers(n: int, first: int = 1) -> list[str]:
    return [str(i) for i in range(first, first + n)]


def _counts(cells: list[str]) -> bool:
    return cells in (_numbers(len(cells), 0), _numbers(len(cells)))
