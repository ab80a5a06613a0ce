"""Delimited text as rows of trimmed cells, with CSV quoting.

The `csv` module cannot split at runs of white space, pass over comments, or allow padding after a closing quote
while it refuses a quote that is never closed.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from matchoid.formats.text.messages import quote
from matchoid.formats.text.options import SPACE
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword


@dataclass(slots=True)
class Row:
    """A row has no empty cells at its end. A comment has its mark, and the cells of the text after the mark."""

    line: int
    cells: list[str]
    mark: str = ""


def rows(text: str, delimiter: str, comment: str) -> Iterator[Row]:
    """The rows that are not blank. A line is a comment if it begins with one of the characters of `comment`.

    >>> [row.cells for row in rows('a, "b, c" ,3,,\\n\\n,,', ",", "#")]
    [['a', 'b, c', '3']]
    """
    separator = None if delimiter == SPACE else delimiter
    position, resume = 0, 0
    for number, line in enumerate(text.split("\n"), 1):
        start, position = position, position + len(line) + 1
        if start < resume or not (bare := line.lstrip()):
            continue
        if bare[0] in comment:
            rest = bare.lstrip(comment)
            mark = bare[: len(bare) - len(rest.lstrip(" "))]
            yield Row(number, _trimmed([cell.strip(' "') for cell in rest.split(separator)]), mark)
            continue
        if '"' in line:
            cells, resume = _quoted_row(text, start, delimiter, number)
        else:
            cells = line.split(separator)
        if cells := _trimmed(cells):
            yield Row(number, cells)


def split_comments(text: str, delimiter: str, comment: str) -> tuple[list[Row], list[Row]]:
    """The rows of data, of which there is at least one, and the comments."""
    table = list(rows(text, delimiter, comment))
    if not (filled := [row for row in table if not row.mark]):
        raise InputError(
            f"there are only comments and blank rows; if names begin with # or %, give {keyword('comment', 'none')}"
        )
    return filled, [row for row in table if row.mark]


def three_plain_columns(text: str, delimiter: str, comment: str) -> list[list[str]]:
    """The columns, if each line is three cells with no quote, comment mark or padding. Any other text gives none."""
    d, text = re.escape(delimiter), text.rstrip("\n")
    word = rf'[^\s"{d}{re.escape(comment)}]++'
    cell = word if delimiter == SPACE else rf"{word}(?> {word})*+"
    if not re.fullmatch(rf"(?>{cell}{d}{cell}{d}{cell}\n)++", text + "\n"):
        return []
    cells = text.replace("\n", delimiter).split(delimiter)
    return [cells[i::3] for i in range(3)]


def comment_or_row(row: Row, kind: str) -> InputError:
    return InputError(
        f"line {row.line}: {quote(row.mark + row.cells[0])} may begin a comment or {kind}; "
        f"give {keyword('comment', row.mark)} or {keyword('comment', 'none')}"
    )


def _trimmed(cells: list[str]) -> list[str]:
    cells = [*map(str.strip, cells)]
    while cells and not cells[-1]:
        cells.pop()
    return cells


@cache
def _cell_pattern(delimiter: str) -> re.Pattern[str]:
    d = re.escape(delimiter)
    if delimiter == SPACE:
        pad, plain, end = r"[^\S\n]*+", r"\S*+", r"[^\S\n]*+(?=\n|\Z)|(?P<more>[^\S\n])"
    else:
        pad, plain = rf"[^\S\n{d}]*+", rf"[^\n{d}]*+"
        end = rf"{pad}(?:(?=\n|\Z)|(?P<more>{d}))"
    return re.compile(rf'{pad}(?:"(?P<quoted>(?>[^"]++|"")*+)"|(?!")(?P<plain>{plain}))(?:{end})')


def _quoted_row(text: str, position: int, delimiter: str, number: int) -> tuple[list[str], int]:
    """The cells of the row at `position`, and where it ends. A quoted cell may hold line breaks."""
    cell, cells = _cell_pattern(delimiter), []
    while match := cell.match(text, position):
        cells.append(match["quoted"].replace('""', '"') if match["plain"] is None else match["plain"])
        position = match.end()
        if not match["more"]:
            return cells, position
    raise InputError(
        f"line {number}: the quote that opens column {len(cells) + 1} is not closed at the end of that column; "
        f"the file is cut short, a quote inside a name is not doubled, or it needs another {keyword('delimiter')}"
    )
