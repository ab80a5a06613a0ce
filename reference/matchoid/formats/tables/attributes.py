"""The edge lists of NetworkX's `write_edgelist`: two ends, then a Python dictionary of attributes."""

import re
from itertools import takewhile

from matchoid.formats.tables.column_names import LIKELY_WEIGHT, ROW_NUMBER, WEIGHT, find_ends, folded
from matchoid.formats.tables.rows import Row, comment_or_row, split_comments
from matchoid.formats.text.messages import Note, counted, quote, suggestion
from matchoid.formats.text.options import SPACE, Options
from matchoid.formats.text.weights import is_number
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword

_EDGE = re.compile(r"""((?:[^"]|"[^"]*+")*?)([ \t]|[,;|] ?)(\{(?:\}\s*$|(?:'[^']*+'|"[^"]*+"|\d++):).*)""")
_TOKEN = re.compile(r"""'(?>[^'\\]|\\.)*+'|"(?>[^"\\]|\\.)*+"|[\w .]++|.""")
_WRAPPED = re.compile(r"(?:(?:np|numpy)\.\w+|Decimal|Fraction|array|tensor)\(([^()]*)\)")
_DEPTH = dict.fromkeys("([{", 1) | dict.fromkeys(")]}", -1)


def attributed_edges(text: str, options: Options, note: Note) -> list[Row] | None:
    """Rows of source, target and perhaps weight, or None if the file is no such list."""
    if "{" not in text:
        return None
    lines = dict(enumerate(text.split("\n"), 1))
    found = {n: edge for n, line in lines.items() if (edge := _EDGE.match(line))}
    if not (first := next((edge for edge in found.values() if edge[0].lstrip()[0] not in options.marks), None)):
        return None
    delimiter = options.delimiter or first[2][0]
    bare = "\n".join(found[n][1] + delimiter + "{}" if n in found else line for n, line in lines.items())
    rows, comments = split_comments(bare, delimiter, options.marks)
    above = list(takewhile(lambda row: row.line not in found, rows))
    if delimiter != SPACE and any(len(row.cells) > 3 for row in above):
        return None  # a table, in which the dictionary is one column among others
    for row in comments:
        if options.comment is None and len(row.mark) == 1 and row.line in found:
            raise comment_or_row(row, "an edge")
    if above and all(len(row.cells) == 1 or find_ends(row.cells) or options.header for row in above):
        note(f"{counted(len(above), 'line')} above the edges skipped, from line {above[0].line}")
        rows = rows[len(above) :]
    for row in rows:
        if len(row.cells) != 3 or row.line not in found:
            raise InputError(
                f"line {row.line}: expected two names and NetworkX's {{...}}, not {quote(lines[row.line])}; "
                f"quote a name that holds the delimiter, or write the file with another and give {keyword('delimiter')}"
            )
    data = [_attributes(found[row.line][3], row.line) for row in rows]
    if (key := weight_key(data, options.columns, note)) is None:
        return [Row(row.line, row.cells[:2]) for row in rows]
    if missing := [row.line for row, given in zip(rows, data, strict=True) if key not in given]:
        note(f"{counted(len(missing), 'edge')} without {quote(key)}, first on line {missing[0]}: such an edge weighs 1")
    return [Row(row.line, [*row.cells[:2], given.get(key, "1")]) for row, given in zip(rows, data, strict=True)]


def _attributes(text: str, line: int) -> dict[str, str]:
    """The outermost keys and values, as text. Nothing is evaluated.

    >>> _attributes("{'weight': Fraction(1, 3), 'at': {'weight': 2, 'x': 'a, b'}}", 1)["weight"]
    '1/3'
    """
    parts: list[list[str]] = [[]]
    depth, marks = 0, ""
    for token in _TOKEN.findall(text.strip()[1:]):
        depth += _DEPTH.get(token, 0)
        if depth < 0 or (depth == 0 and token in (",", ":")):
            marks += token
            parts.append([])
        else:
            parts[-1].append(token)
    cells = ["".join(part).strip() for part in parts]
    cells = [(m[1].replace(", ", "/") if (m := _WRAPPED.fullmatch(cell)) else cell).strip("'\"") for cell in cells]
    attributes = dict(zip(cells[::2], cells[1::2], strict=False)) if ":" in marks else {}
    if marks != ",".join(":" * len(attributes)) + "}" or cells[-1]:
        raise InputError(f"line {line}: the attributes {quote(text)} are cut short, repeat a key or go on after the }}")
    return attributes


def weight_key(data: list[dict[str, str]], columns: tuple[str, ...] | None, note: Note) -> str | None:
    """The attribute that holds the weights, under the rules for the columns of a table."""
    keys = list(dict.fromkeys(key for given in data for key in given))
    if columns:
        if columns[:2] != ("1", "2") and find_ends(columns[:2]) != (0, 1):
            raise InputError(
                f"the ends come first here: give {keyword('columns', '1,2')} or {keyword('columns', '1,2,ATTRIBUTE')}"
            )
        if columns[2:] and columns[2] not in keys:
            hint = suggestion(columns[2], keys)
            raise InputError(f"{keyword('columns')} names {quote(columns[2])}, which no edge has{hint}")
        return columns[2] if columns[2:] else None
    if "weight" in keys:
        return "weight"
    numeric = {key for given in data for key, value in given.items() if is_number(value)}
    likely = [key for key in keys if folded(key) in WEIGHT or (key in numeric and folded(key) not in ROW_NUMBER)]
    if len(likely) == 1 and folded(likely[0]) in WEIGHT | LIKELY_WEIGHT:
        note(f"the weights are taken from {quote(likely[0])}; {keyword('columns')} chooses otherwise")
        return likely[0]
    if likely:
        raise InputError(
            f"no attribute is called 'weight', but there are numbers under {', '.join(map(quote, likely[:8]))}; "
            f"give {keyword('columns', '1,2,' + likely[0])}, or {keyword('columns', '1,2')} for weights of 1"
        )
    if keys:
        note(f"every edge weighs 1, with {counted(len(keys), 'attribute')} left out: {', '.join(map(quote, keys[:8]))}")
    return None
