"""The reader of `sets`: one set a line, as in FIMI and basket files, as a coverage problem."""

import re
from itertools import chain

from matchoid.formats.tables.column_names import folded
from matchoid.formats.tables.delimiters import guess_item_delimiter, without_excel_line
from matchoid.formats.tables.headers import doubt
from matchoid.formats.tables.rows import Row, comment_or_row, split_comments
from matchoid.formats.text.messages import Doubt, Note, counted, quote
from matchoid.formats.text.options import Options
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.keywords import keyword
from matchoid.model.lookalikes import difference, twins_among

_COLUMN_NAME = re.compile(r"(?:items?|products?|column|col|v)?\d*")
_MARKS = {"", "0", "1", "0.0", "1.0", "true", "false", "t", "f", "yes", "no", "y", "n", "x", "?"}


def read_sets(text: str, options: Options, note: Note) -> Instance[str]:
    text, options = without_excel_line(text, options)
    sets, comments = split_comments(text, options.delimiter or guess_item_delimiter(text, options.marks), options.marks)
    if options.comment is None:
        for row in comments:
            if len(row.mark) == 1 and row.cells and (row.line > sets[0].line or _is_known(row, sets)):
                raise comment_or_row(row, "a set")
    _refuse_other_layouts(sets)
    if options.header or (options.header is None and _is_header(sets[0], sets[1:])):
        note(f"line {sets.pop(0).line} is skipped as a header")
    elif options.header is None and sets[1:] and not _are_numbers(sets[0]) and not _is_known(sets[0], sets[1:]):
        hint = f"if it is a title, give {keyword('header', True)}"
        note(f"line {sets[0].line} shares no item with the rest, and is read as a set; {hint}")
    points: dict[str, list[str]] = {}
    for row in sets:
        if broken := [item for item in row.cells if "\n" in item]:
            raise InputError(f"line {row.line}: the item {quote(broken[0])} runs over a line break; is a quote astray?")
        points[str(len(points) + 1)] = list(filter(None, row.cells))
    if repeating := [
        row.line for row, items in zip(sets, points.values(), strict=True) if len(set(items)) < len(items)
    ]:
        note(f"{counted(len(repeating), 'set')} with an item twice, from line {repeating[0]}: it counts once")
    if twins := twins_among(dict.fromkeys(chain.from_iterable(points.values()))):
        note(Doubt(f"{difference(twins)}, and are two points"))
    _note_ids(sets, note)
    return Instance(points, points=points)


def _refuse_other_layouts(rows: list[Row]) -> None:
    """In each of these, what stands between the delimiters is not an item."""
    body = rows[1:] or rows
    marks = all(cell.lower() in _MARKS for row in body for cell in row.cells[1:])  # the first cell may be an id
    if marks and any(len(items := [*filter(None, row.cells)]) > len(set(items)) for row in body):
        cause = "a one-hot table, with a column for each item; write on each line the names of the items that it marks"
    elif any(row.cells[-2:] == ["-1", "-2"] for row in rows):
        cause = "a file of SPMF sequences, in which -1 and -2 are separators and no items; remove them"
    elif all(re.fullmatch(r"[\d ]+:[\d.]+:[\d. ]+", " ".join(row.cells)) and row.cells[1:] for row in body):
        cause = "a file of SPMF transactions with utilities; remove all from the first colon of each line"
    else:
        return
    raise InputError(f"this is {cause}")


def _note_ids(sets: list[Row], note: Note) -> None:
    """An export has the id of each set before its items, or has one id and one item on each line."""
    numbered = all(row.cells[0].isdigit() and not any(map(str.isdigit, row.cells[1:])) for row in sets)
    if numbered and len(sets) > 2 and any(row.cells[1:] for row in sets):
        hint = "if it is the id of a set, remove it and put each set on one line"
        note(Doubt(f"the number that begins each line is read as an item; {hint}"))


def _is_known(row: Row, rest: list[Row]) -> bool:
    items = set(row.cells) - {""}
    return any(not items.isdisjoint(other.cells) for other in rest)


def _is_header(first: Row, rest: list[Row]) -> bool:
    """A set can hold anything, so a first row is one unless it is new throughout and of another kind than the rest."""
    if not rest:
        return False
    names = [folded(cell) for cell in first.cells]
    if not _are_numbers(first) and all(map(_are_numbers, rest)):
        raise doubt(first, "only numbers follow it", "a set")
    if _is_known(first, rest) or not all(map(_COLUMN_NAME.fullmatch, names)):
        return False
    if any(_COLUMN_NAME.fullmatch(folded(cell)) for row in rest[:100] for cell in row.cells if cell):
        return False
    if _are_numbers(first) or not any(names):
        raise doubt(first, "it may number the columns", "a set")
    return True


def _are_numbers(row: Row) -> bool:
    return "".join(row.cells).isdigit()
