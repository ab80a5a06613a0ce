"""Delimited text as rows of trimmed cells, with CSV quoting.

The `csv` module cannot split at runs of white space, pass over comments, or allow padding after a closing quote
while it refuses a quote that is never closed.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from matchoid.formats.options import SPACE
from matchoid.formats.text import LINE
from matchoid.model.errors import InputError


class Row(NamedTuple):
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
    number, position = 1, 0
    while match := LINE.search(text, position):
        number += match.start() - position
        line, position, start = match[0], match.end(), number
        if (bare := line.lstrip()) and bare[0] in comment:
            rest = bare.lstrip(comment)
            mark = bare[: len(bare) - len(rest.lstrip(" "))]
            yield Row(start, _trimmed([cell.strip(' "') for cell in rest.split(separator)]), mark)
            continue
        if '"' in line:
            cells, position = _quoted_row(text, match.start(), delimiter, number)
            number += text.count("\n", match.start(), position)
        else:
            cells = line.split(separator)
        if cells := _trimmed(cells):
            yield Row(start, cells)


def _trimmed(cells: list[str]) -> list[str]:
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _quoted_row(text: str, position: int, delimiter: str, number: int) -> tuple[list[str], int]:
    """The cells of the row at `position`, and where it ends. A quoted cell may hold line breaks."""
    d = re.escape(delimiter)
    if delimiter == SPACE:
        pad, plain, end = r"[^\S\n]*+", r"\S*+", r"[^\S\n]*+(?=\n|\Z)|(?P<more>[^\S\n])"
    else:
        pad, plain = rf"[^\S\n{d}]*+", rf"[^\n{d}]*+"
        end = rf"{pad}(?:(?=\n|\Z)|(?P<more>{d}))"
    cell = re.compile(rf'{pad}(?:"(?P<quoted>(?:[^"]++|"")*+)"|(?!")(?P<plain>{plain}))(?:{end})')
    cells = []
    while match := cell.match(text, position):
        cells.append(match["quoted"].replace('""', '"') if match["plain"] is None else match["plain"])
        position = match.end()
        if not match["more"]:
            return cells, position
    raise InputError(
        f"line {number}: the quote that opens column {len(cells) + 1} is not closed at the end of that column; "
        "the file is cut short, a quote inside a name is not doubled, or it needs another --delimiter"
    )
