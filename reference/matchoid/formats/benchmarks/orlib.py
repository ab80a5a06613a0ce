"""The reader of `orlib`: OR-Library set covering, in the scp or the rail layout, as a coverage problem."""

from collections.abc import Iterator
from functools import cache
from itertools import dropwhile

from matchoid.formats.text.counts import note_titles, parse_count, parse_index
from matchoid.formats.text.messages import Note, counted, quote
from matchoid.formats.text.reading import lines
from matchoid.formats.text.weights import is_number
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.keywords import keyword


class _Fields:
    """The numbers of a file, in turn. Line breaks mean nothing, but `line` is that of the last number taken."""

    def __init__(self, records: list[tuple[int, str]]) -> None:
        self.line = records[0][0]
        self.rest = self._each(records)
        self._index = cache(parse_index)  # millions of entries share a few thousand names

    def _each(self, records: list[tuple[int, str]]) -> Iterator[str]:
        for self.line, text in records:
            yield from text.split()

    def take(self, what: str) -> str:
        if (field := next(self.rest, None)) is None:
            raise InputError(f"the file ends before {what}, so it seems cut short")
        return field

    def count(self, what: str) -> int:
        return parse_count(self.take(what), what)

    def skip_cost(self, column: int) -> None:
        if not ((cost := self.take(f"the cost of column {column}")).isdigit() or is_number(cost)):
            raise InputError(f"the cost of column {column} must be a number, not {quote(cost)}")

    def listed(self, owner: str, noun: str, n: int) -> list[str]:
        end = f"the end of {owner}"
        return [self._index(self.take(end), n, noun) for _ in range(self.count(f"the length of {owner}"))]


def _scp(fields: _Fields, m: int, n: int) -> dict[str, list[str]]:
    columns: dict[str, list[str]] = {}
    for j in range(1, n + 1):
        fields.skip_cost(j)
        columns[str(j)] = []
    for row in map(str, range(1, m + 1)):
        for column in fields.listed(f"row {row}", "column", n):
            columns[column].append(row)
    return columns


def _rail(fields: _Fields, m: int, n: int) -> dict[str, list[str]]:
    columns = {}
    for j in range(1, n + 1):
        fields.skip_cost(j)
        columns[str(j)] = fields.listed(f"column {j}", "row", m)
    return columns


_LAYOUTS = {"scp": _scp, "rail": _rail}


def read_orlib(text: str, layout: str | None, note: Note) -> Instance[str]:
    """The header does not say which layout follows, so the file must fit exactly one."""
    filled = [(number, line) for number, line in lines(text) if line[0] not in "#%"]
    if not (records := list(dropwhile(lambda record: not record[1][0].isdigit(), filled))):
        raise InputError(f"there is no header 'm n'; if this is not from the OR-Library, give {keyword('format')}")
    note_titles([number for number, _ in filled[: -len(records)]], "the header", note)
    readings, faults = [], {}
    for name in [layout] if layout else _LAYOUTS:
        fields = _Fields(records)
        try:
            readings.append(_read(fields, name))
        except InputError as error:
            faults[name] = f"line {fields.line}: {error}"
    if not readings:
        if len(causes := set(faults.values())) == 1:
            raise InputError(causes.pop())
        raise InputError("it fits neither layout. " + ". ".join(f"As {name}, {why}" for name, why in faults.items()))
    if readings[0] != readings[-1]:
        raise InputError(
            f"the numbers fit both layouts; give {keyword('layout', 'scp')} or {keyword('layout', 'rail')}"
        )
    note(f"the costs of {counted(len(readings[0]), 'column')} are left out: they are not point weights")
    return Instance(readings[0], points=readings[0])


def _read(fields: _Fields, layout: str) -> dict[str, list[str]]:
    m, n = fields.count("the number of rows"), fields.count("the number of columns")
    columns = _LAYOUTS[layout](fields, m, n)
    if next(fields.rest, None):
        raise InputError(f"the file goes on, but the header declares {counted(m, 'row')} and {counted(n, 'column')}")
    return columns
