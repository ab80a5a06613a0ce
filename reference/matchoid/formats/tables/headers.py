"""Where the edges of an edge list begin. A header is never taken for an edge, nor an edge for a header."""

import re
from collections.abc import Sequence

from matchoid.formats.tables.column_names import WEIGHT, find_ends, find_named, folded, sounds_like_a_column
from matchoid.formats.tables.rows import Row
from matchoid.formats.text.messages import Note, counted, either, quote
from matchoid.formats.text.options import SPACE, Options
from matchoid.formats.text.weights import is_number
from matchoid.model.errors import InputError

_MOST_TITLES = 100
_DIGITS = re.compile(r"\d+")
_LABEL = re.compile(r"\w?\d*")


def split_header(rows: list[Row], comments: list[Row], options: Options, note: Note) -> tuple[Row | None, list[Row]]:
    """The header, if there is one, and the rows of edges."""
    start = None if options.header is False else _named_header(rows, options)
    has_header = start is not None
    if start is None:
        start = next((i for i, row in enumerate(rows) if not _is_title(row, rows[-1], options)), 0)
    if start:
        _check_titles(rows[:start], rows[start:], has_header)
        note(f"{counted(start, 'title line')} skipped, from line {rows[0].line}: {_shown(rows[0])}")
    first, rest = rows[start], rows[start + 1 :]
    if not has_header and options.header is not False:
        for row in reversed(comments):
            if row.line < first.line and len(row.cells) == len(first.cells) and _has_names(row, options):
                return row, rows[start:]
        has_header = options.header or _is_unfamiliar_header(first, rest, options)
    if not has_header:
        return None, rows[start:]
    edges = _without_repeats(first, rest)
    if len(edges) < len(rest):
        note(f"the header on line {first.line} comes again {counted(len(rest) - len(edges), 'time')}, and is skipped")
    return first, edges


def _without_repeats(header: Row, rows: list[Row]) -> list[Row]:
    """In another letter case, a row is still the header, unless its names are vertices elsewhere."""
    names = [*map(str.casefold, header.cells)]
    alike = {r.line: r for r in rows if r.cells[0].casefold() == names[0] and [*map(str.casefold, r.cells)] == names}
    vertices = {name for row in rows if row.line not in alike for name in row.cells[:2]} if alike else set()
    repeats = {n for n, row in alike.items() if row.cells == header.cells or vertices.isdisjoint(row.cells[:2])}
    return [row for row in rows if row.line not in repeats]


def _has_names(row: Row, options: Options) -> bool:
    if names := [column for column in options.columns or () if not column.isdigit()]:
        return all(find_named(row.cells, name) for name in names)
    return find_ends(row.cells) is not None


def _named_header(rows: list[Row], options: Options) -> int | None:
    """The first row with familiar or given names, unless it or a row above it may be an edge."""
    for i, row in enumerate(rows[:_MOST_TITLES]):
        if not _has_names(row, options):
            continue
        if options.delimiter == SPACE and all(len(row.cells) != len(r.cells) for r in rows[i + 1 : i + 3] or [row]):
            continue  # a sentence, such as `Flights from Oslo to Rome`
        if options.header or not all(map(str.isdigit, options.columns or ())):
            return i
        return i if _is_header(row, rows[:i], [r for r in rows[i + 1 :] if r.cells != row.cells]) else None
    return None


def _is_header(row: Row, above: list[Row], below: list[Row]) -> bool:
    """Whether a row with familiar names is a header. Vertices may be called `u` and `v`, or `source` and `target`."""
    ends = row.cells[:2]
    is_short = all(len(name) <= 2 for name in ends)
    if len(row.cells) > 2 and not is_number(row.cells[2]):
        if lost := [r for r in above if len(r.cells) == len(row.cells) and any(map(is_number, r.cells[2:]))]:
            raise doubt(row, f"line {lost[0].line} above it looks like an edge")
        return True
    peers = [r for r in above if len(r.cells) == len(row.cells)]
    if len(row.cells) > 2:
        if is_short or peers or _are_vertices(ends, below):
            return False
        raise doubt(row, "it holds a number")
    if peers and is_short:
        return False
    if peers:
        raise doubt(row, f"line {peers[0].line} above it looks like an edge")
    if _are_vertices(ends, below):
        if is_short and all(map(_DIGITS.search, ends)):
            return False  # v1 and v2, among v3 and v4
        raise doubt(row, "such names are vertices further down")
    return True


def _is_title(row: Row, typical: Row, options: Options) -> bool:
    """One cell, or a sentence with more words than an edge has columns."""
    is_long = options.delimiter == SPACE and len(row.cells) > max(3, len(typical.cells))
    return sum(map(bool, row.cells)) == 1 or (is_long and not is_number(row.cells[2]))


def _check_titles(titles: list[Row], table: list[Row], has_header: bool) -> None:
    """An edge that was typed with another delimiter is one cell, and one with spaces in a name is a sentence."""
    typical = table[-1].cells
    for row in titles:
        words = re.split(r"[\s,;|]+", row.cells[0])
        fits = len(row.cells) == 1 < len(words) == len(typical) and all(map(is_number, words[2:]))
        if fits and (not has_header or _are_vertices(words[:2], table)):
            raise InputError(
                f"line {row.line}: {_shown(row)} may be a title, or an edge with another delimiter than the rest; "
                "begin a title with #, or use one delimiter throughout"
            )
        if not has_header and all(row.cells[:2]) and len(row.cells) > 1 and _may_be_a_long_edge(row.cells, table):
            raise InputError(
                f"line {row.line}: {_shown(row)} may be a title, or an edge with more cells than the rest; begin a "
                "title with #, give a comment a line of its own, and quote names with spaces or use another delimiter"
            )


def _may_be_a_long_edge(words: list[str], table: list[Row]) -> bool:
    """It may, unless it lacks the numbers that the edges have, as their ends or as their weight."""
    typical = table[-1].cells
    if all(map(is_number, typical[:2])):
        return is_number(words[0])
    return not any(map(is_number, typical[2:])) or any(map(is_number, words[2:])) or _are_vertices(words[:2], table)


def _is_unfamiliar_header(first: Row, rest: list[Row], options: Options) -> bool:
    """Whether a first row without familiar names differs in kind from the rows below it."""
    places = [int(c) - 1 for c in options.columns or () if c.isascii() and c.isdigit() and len(c) < 9]
    if len(places) > 1 and max(places) < len(first.cells):
        first, *rest = (Row(r.line, [r.cells[i] for i in places if i < len(r.cells)]) for r in (first, *rest))
    ends, others = first.cells[:2], first.cells[2:]
    if any(folded(cell) in WEIGHT for cell in others):
        return True
    if all(map(is_number, ends)):
        if _may_be_counts(first, rest):
            raise doubt(first, "it may give the numbers of vertices and edges")
        if first.cells == ["0", "1", "2"][: len(first.cells)] and rest and not _are_vertices(ends, rest):
            raise doubt(first, "it may number the columns")
        return False
    if len(ends) < 2 or _are_vertices(ends, rest):
        return False
    if any(map(is_number, others[:1])):
        if is_year(others[0]) and ends[0] != ends[1] and not _are_labels(ends, rest) and _stands_apart(first, rest):
            raise doubt(first, "its names come nowhere else and its number may be a year")
        return False
    if any(_heads_numbers(first, i, rest) for i in range(len(first.cells))) and _are_words(others):
        return True
    if _are_labels(ends, rest):
        return False
    raise doubt(first, "its names come nowhere else")


def is_year(cell: str) -> bool:
    return bool(re.fullmatch(r"(?:1[89]|20)\d\d", cell))


def _are_labels(ends: list[str], rest: list[Row]) -> bool:
    """Whether all names are a letter, a number or both, as `a`, `7` and `x2` are, and these are like the others."""
    names = {name for row in rest for name in row.cells[:2]} or {*ends}
    return all(map(_LABEL.fullmatch, {*ends, *names})) and any(
        (end.isalpha(), end.islower()) == (name.isalpha(), name.islower()) for end in ends for name in names
    )


def _stands_apart(first: Row, rest: list[Row]) -> bool:
    """Whether its names are of another kind, or its weight is of another size while the other names recur."""
    ends, names = first.cells[:2], [name for row in rest for name in row.cells[:2]]
    if any(map(sounds_like_a_column, ends)) or (rest and set(map(_style, ends)).isdisjoint(map(_style, names))):
        return True
    near = sum(bool(re.fullmatch(r"\d{4}(?:[.,]\d*)?", cell)) for row in rest for cell in row.cells[2:3])
    return len(set(names)) < len(names) and 2 * near < len(rest)


def _style(name: str) -> tuple[bool, ...]:
    return len(name) > 2, name.isascii(), name.isalpha(), name.islower(), name.isupper(), " " in name, "_" in name


def _are_words(cells: Sequence[str]) -> bool:
    """Names of columns, as opposed to the missing or mistyped weight of a first edge."""
    return not any(name[:1].isdigit() or name in ("na", "nan", "inf", "null", "none") for name in map(folded, cells))


def _heads_numbers(first: Row, i: int, rest: list[Row]) -> bool:
    """Whether a column has a word in the first row and only numbers below it."""
    below = [row.cells[i] for row in rest[:100] if i < len(row.cells)]
    return bool(below and folded(first.cells[i])) and not is_number(first.cells[i]) and all(map(is_number, below))


def _are_vertices(names: Sequence[str], rows: list[Row]) -> bool:
    """Whether one of the names is an end in some row, but for its digits: `n1` is a vertex if `n7` is."""
    stems = {_DIGITS.sub("0", name) for name in names}
    return any(_DIGITS.sub("0", cell) in stems for row in rows for cell in row.cells[:2])


def _may_be_counts(first: Row, rest: list[Row]) -> bool:
    """Whether the row reads as `N M`, `M N` or `N N M` above M edges on vertices up to N."""
    m = str(len(rest)) if rest else None
    match first.cells:
        case [n, count] if count == m:
            pass
        case [count, n] if count == m and len(rest) > 3:  # in fewer rows it is too often a coincidence
            pass
        case [n, again, count] if n == again and count == m:
            pass
        case [count, n, "1"] if count == m and len(rest) > 3:  # hMETIS, where each row begins with its weight
            rest = [Row(row.line, row.cells[1:]) for row in rest]
        case _:
            return False
    names = [n, *(cell for row in rest for cell in row.cells[:2])]
    return all(name.isdigit() and (len(name), name) <= (len(n), n) for name in names)


def doubt(row: Row, reason: str, kind: str = "an edge") -> InputError:
    return InputError(f"line {row.line}: {_shown(row)} may be a header or {kind}, as {reason}; give {either('header')}")


def _shown(row: Row) -> str:
    return quote(", ".join(row.cells))
