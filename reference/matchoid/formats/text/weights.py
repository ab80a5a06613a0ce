"""A column of numbers as people write them. One decimal mark holds for the whole column."""

import re
from collections.abc import Sequence
from functools import lru_cache

from matchoid.formats.text.messages import Note, Within, quote
from matchoid.formats.text.numerals import NUMERAL, SHORT_DECIMAL, parse_number, short_decimal
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword
from matchoid.model.numbers import Number

_OTHER = {".": ",", ",": "."}
_SHORT_INTEGERS = re.compile(r"(?>-?[0-9]{1,18}+\n)++")
_SHORT_DECIMALS = re.compile(rf"(?>{SHORT_DECIMAL.pattern}\n)++")
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9]\d?\d?([{other} '’\xa0\u202f])\d{{3}}(?:\1\d{{3}})*(?:[{mark}]\d*)?", re.ASCII)
    for mark, other in _OTHER.items()
}


def is_number(cell: str) -> bool:
    """Whether a cell is a number with one decimal mark or the other."""
    return bool(_plain(cell, ".") or _plain(cell, ","))


def usual_weights(cells: Sequence[str], decimal: str | None, point_is_usual: bool) -> list[Number] | None:
    """The values, if every cell is a short numeral that leaves no doubt."""
    if _SHORT_INTEGERS.fullmatch(column := "\n".join(cells) + "\n"):
        return list(map(int, cells))
    if (decimal == "." or (decimal is None and point_is_usual)) and _SHORT_DECIMALS.fullmatch(column):
        return list(map(lru_cache(2**10)(short_decimal), cells))
    return None


def parse_weights(
    cells: Sequence[str], lines: Sequence[int], decimal: str | None, note: Note, point_is_usual: bool = True
) -> list[Number]:
    """The values of cells, which stand on `lines`. Where `point_is_usual`, 1.234 is not taken for a thousand."""
    if (usual := usual_weights(cells, decimal, point_is_usual)) is not None:
        return usual
    first_lines: dict[str, int] = {}
    for cell, line in zip(cells, lines, strict=True):
        first_lines.setdefault(cell, line)
    mark = decimal or _decimal_mark(first_lines, point_is_usual)
    values = {}
    for cell, line in first_lines.items():
        with Within(f"line {line}"):
            if not (plain := _plain(cell, mark)) and is_number(cell):
                raise InputError(
                    f"the weight {quote(cell)} does not fit the decimal mark {mark!r} (see {keyword('decimal')})"
                )
            values[cell] = parse_number(plain or cell, "the weight")
    if not decimal and (grouped := next((cell for cell in first_lines if _OTHER[mark] in cell), None)):
        note(f"line {first_lines[grouped]}: the decimal mark is {mark!r}, so {quote(grouped)} has grouped thousands")
    return [values[cell] for cell in cells]


def _plain(cell: str, mark: str) -> str | None:
    """The cell as a numeral with a decimal point and no grouping, if it is a number under this mark."""
    cell = cell.replace("−", "-")
    if grouped := _GROUPED[mark].fullmatch(cell):
        cell = cell.replace(grouped[1], "")
    plain = cell.replace(mark, ".")
    return plain if _OTHER[mark] not in cell and NUMERAL.fullmatch(plain) else None


def _decimal_mark(first_lines: dict[str, int], point_is_usual: bool) -> str:
    """The first cell that fits only one mark decides."""
    doubtful = None
    for cell in first_lines:
        if "." in cell or "," in cell:
            fitting = [mark for mark in _OTHER if _plain(cell, mark)]
            if len(fitting) == 1:
                return fitting[0]
            if fitting and ("," in cell or not point_is_usual):
                doubtful = doubtful or cell
    if doubtful:
        raise InputError(
            f"line {first_lines[doubtful]}: the weight {quote(doubtful)} may have decimals or grouped thousands; "
            f"name the decimal mark with {keyword('decimal', '.')} or {keyword('decimal', ',')}"
        )
    return "."
