"""Which columns of an edge list hold the source, the target and the weight."""

import re

from matchoid.formats.tables.column_names import LIKELY_WEIGHT, ROW_NUMBER, WEIGHT, find_ends, find_named, folded
from matchoid.formats.tables.headers import is_year
from matchoid.formats.tables.rows import Row
from matchoid.formats.text.messages import Note, counted, quote, suggestion
from matchoid.formats.text.weights import is_number
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword

_AMOUNT = re.compile(r"\W{0,3}\d[\d.,' ]*+[^\d]{0,4}")  # a number with a currency or a unit


def given_columns(columns: tuple[str, ...], header: Row | None, width: int) -> list[int]:
    """The places, from 0, of the columns that the user gave by name or by number."""
    names = header.cells if header else []
    numbers = {str(i + 1): [i] for i in range(width)}
    places = []
    for column in columns:
        found = find_named(names, column) if not all(map(str.isdigit, columns)) else []
        if len(found := found or numbers.get(column, [])) > 1:
            raise InputError(f"{len(found)} columns are called {quote(column)}; give {keyword('columns')} as numbers")
        if not found:
            raise InputError(
                f"{keyword('columns')} names {quote(column)}, which is no column{suggestion(column, names or numbers)}"
            )
        places += found
    if len(set(places)) < len(places):
        raise InputError(f"{keyword('columns')} names one column twice")
    return places


def guess_columns(header: Row | None, edges: list[Row], note: Note) -> list[int]:
    """The places, from 0, of the source, the target and, if there is one, the weight."""
    if header is None:
        if (width := len(edges[0].cells)) > 3:
            raise InputError(f"there are {width} columns and no header; {_ask()}, by number{_or_matrix(edges)}")
        return list(range(max(2, width)))
    names = [folded(cell) for cell in header.cells]
    weights = [i for i, name in enumerate(names) if name in WEIGHT]
    if len(names) == 3 and is_year(names[2]) and not weights:
        note(f"line {header.line} is read as a header, with the weights under {_listed(header, [2])}")
        return [*(find_ends(header.cells) or (0, 1)), 2]
    beside = weights or [
        i for i, name in enumerate(names) if name in LIKELY_WEIGHT and names[2:] and _is_numeric(i, edges)
    ]
    ends = find_ends(header.cells) or [i for i in range(len(names)) if i not in beside and (i < 2 or header.cells[i])]
    if len(ends) != 2:
        raise InputError(
            f"the header does not say which columns are the source and the target; {_ask()}{_or_matrix(edges)}"
        )
    if len(weights) > 1 or any(names.count(names[i]) > 1 for i in find_ends(header.cells) or ()):
        raise InputError(f"two columns of the header have the same meaning; {_ask()}, as numbers from 1")
    if not find_ends(header.cells):
        note(f"line {header.line} is read as a header, with the ends {_listed(header, list(ends))}")
    return [*ends, *(weights or _other_weight(header, [i for i in range(len(names)) if i not in ends], edges, note))]


def _ask() -> str:
    return (
        f"give {keyword('columns', 'SOURCE,TARGET,WEIGHT')}, or {keyword('columns', 'SOURCE,TARGET')} for weights of 1"
    )


def _or_matrix(rows: list[Row]) -> str:
    if not all(is_number(cell) for row in rows[:100] for cell in row.cells[1:] if cell):
        return ""
    return f"; if a row is no edge but each cell is the weight of one, give {keyword('format', 'matrix')}"


def _other_weight(header: Row, others: list[int], edges: list[Row], note: Note) -> list[int]:
    """With no column called `weight`, a numeric one is used or refused. Only row numbers are passed over."""
    numeric = [i for i in others if _is_numeric(i, edges) and not _is_row_number(header, i)]
    if len(numeric) == 1 and (folded(header.cells[numeric[0]]) in LIKELY_WEIGHT or header.cells[2:] == [""]):
        note(f"the weights are taken from {_listed(header, numeric)}; {keyword('columns')} chooses otherwise")
    elif numeric:
        raise InputError(
            f"no column is called 'weight', but there are numbers under {_listed(header, numeric)}; {_ask()}"
        )
    elif others:
        note(f"every edge weighs 1, with {counted(len(others), 'column')} left out: {_listed(header, others)}")
    return numeric


def _is_row_number(header: Row, i: int) -> bool:
    return folded(header.cells[i]) in ROW_NUMBER or (i == 0 and not folded(header.cells[0]))


def _is_numeric(i: int, edges: list[Row]) -> bool:
    return any(is_number(row.cells[i]) or _AMOUNT.fullmatch(row.cells[i]) for row in edges if i < len(row.cells))


def _listed(header: Row, places: list[int]) -> str:
    return ", ".join(quote(header.cells[i]) if header.cells[i] else f"column {i + 1}" for i in places[:8])
