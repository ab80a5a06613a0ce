"""What the comments at the top of a SNAP or KONECT edge list say about its edges."""

import re

from matchoid.formats.tables.rows import Row
from matchoid.formats.text.counts import cut_short
from matchoid.formats.text.messages import counted
from matchoid.formats.text.reading import line_at

_KONECT = r"\A\s*% *(?:sym|asym|bip)\b"
_COUNT = re.compile(rf"{_KONECT}.*\n% *(\d{{1,18}})\b|^# *Nodes: *\d+\s+Edges: *(\d{{1,18}})\b", re.MULTILINE)


def is_bipartite(text: str) -> bool:
    """Whether the two columns number their vertices separately."""
    return bool(re.match(r"\s*% *bip\s", text))


def check_declared_count(text: str, edges: list[Row]) -> None:
    if edges and (found := _COUNT.search(text, 0, 4096)) and len(edges) < (declared := int(found[1] or found[2])):
        promise = f"line {line_at(text, found.end())} declares {counted(declared, 'edge')}"
        raise cut_short(edges[-1].line, len(edges), promise, "; if it is a sample, remove that line")
