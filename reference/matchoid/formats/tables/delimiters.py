"""Which delimiter an edge list or a file of sets uses."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from matchoid.formats.tables.column_names import find_ends
from matchoid.formats.tables.rows import Row, rows
from matchoid.formats.text.options import SPACE, Options
from matchoid.formats.text.reading import lines
from matchoid.formats.text.weights import is_number
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword

_NAMES = {",": "','", ";": "';'", "|": "'|'", "\t": "tab", SPACE: "space"}
_EXCEL_LINE = re.compile(r'"?sep=([^"\n])"?[,;\t]*(?=\n)', re.IGNORECASE)


def without_excel_line(text: str, options: Options) -> tuple[str, Options]:
    """Excel declares its delimiter in a first line such as `sep=;`."""
    if declared := _EXCEL_LINE.match(text):
        return text[declared.end() :], replace(options, delimiter=options.delimiter or declared[1])
    return text, options


def guess_delimiter(text: str, comment: str) -> str:
    """The delimiter of a familiar header, or else the one that splits most of the first rows."""
    top = text[: text.find("\n", 2**18) + 1 or None]
    samples = {d: _sample(top, d, comment) for d in _NAMES}
    for d, sample in samples.items():
        if d != SPACE and any(find_ends(row.cells) and _splits(sample[i:]) for i, row in enumerate(sample)):
            return d
    found = [d for d in _NAMES if d != SPACE and _splits(samples[d])]
    if len(found) > 1 and "\t" in found and all(row.cells[0].endswith(tuple(found)) for row in samples["\t"]):
        found.remove("\t")  # padding after the real delimiter
    weighted = [d for d in found if _has_numbers(samples[d])]
    if found and not weighted and all(len(row.cells) == 3 and is_number(row.cells[2]) for row in samples[SPACE]):
        found += [SPACE] * bool(samples[SPACE])  # as in `a b 1,5`
    elif "\t" in (found := weighted or found):
        return "\t"
    if len(found) > 1:
        raise _doubt(samples[found[0]][0].line, found[0], found[1])
    return found[0] if found else SPACE


def guess_item_delimiter(text: str, comment: str) -> str:
    """Sets differ in length and items may hold spaces, so it is the mark in clearly the most lines, or white space."""
    bare = {number: re.sub(r'"[^"]*"', "_", line) for number, line in lines(text) if line[0] not in comment}
    if all(re.fullmatch(r"[\d\s]*", line) for line in bare.values()):
        return SPACE
    split = {d: [number for number, line in bare.items() if d in line] for d in _NAMES if d != SPACE}
    split["\t"] = [number for number in split["\t"] if re.search(r"[^,;|\s] *\t", bare[number])]  # else it is padding
    best = max(split, key=lambda d: len(split[d]))
    if not split[best]:
        return SPACE
    split[SPACE] = [number for number, line in bare.items() if best not in line and SPACE in line]
    for d, numbers in split.items():
        if d != best and len(numbers) * (1 if d == SPACE else 2) > len(split[best]):
            raise _doubt(numbers[0], best, d)
    return best


def _doubt(line: int, one: str, other: str) -> InputError:
    return InputError(
        f"line {line}: the columns may be separated by {_NAMES[one]} or by {_NAMES[other]}; give {keyword('delimiter')}"
    )


def _sample(text: str, delimiter: str, comment: str) -> list[Row]:
    """The first rows after any title, up to a quote that does not fit this delimiter."""
    sample: list[Row] = []
    with suppress(InputError):
        for row in islice((row for row in rows(text, delimiter, comment) if not row.mark), 100):
            sample.append(row)
    return sample[next((i for i, row in enumerate(sample) if len(row.cells) > 1), 0) :]


def _splits(sample: list[Row]) -> bool:
    return 2 * sum(len(row.cells) > 1 for row in sample) > len(sample)


def _has_numbers(sample: list[Row]) -> bool:
    return 2 * sum(any(map(is_number, row.cells[2:])) for row in sample) >= len(sample)
