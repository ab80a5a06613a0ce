"""Which delimiter an edge list uses."""

from contextlib import suppress
from itertools import islice

from matchoid.formats.column_names import find_ends
from matchoid.formats.options import SPACE
from matchoid.formats.table import Row, rows
from matchoid.formats.weights import is_number
from matchoid.model.errors import InputError

_NAMES = {",": "','", ";": "';'", "|": "'|'", "\t": "tab", SPACE: "space"}


def guess_delimiter(text: str, comment: str) -> str:
    """The delimiter of a familiar header, or else the one that splits most of the first rows."""
    samples = {d: _sample(text, d, comment) for d in _NAMES}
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
        line = samples[found[0]][0].line
        first, second = (_NAMES[d] for d in found[:2])
        raise InputError(f"line {line}: the columns may be separated by {first} or by {second}; give --delimiter")
    return found[0] if found else SPACE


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
