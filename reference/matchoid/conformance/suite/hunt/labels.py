"""The last part of the id of a hunt's case, which is all that it takes to make the case again."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from matchoid.conformance.suite.kinds import Range

_NUMBER = "(0|[1-9][0-9]{0,17})"
_LABEL = re.compile(rf"seed(0|-?[1-9][0-9]{{0,99}})-([a-z0-9-]+)-{_NUMBER}-(climb|sweep){_NUMBER}")


class Label(NamedTuple):
    """A hunt numbers its cases from 0, and uses no serial number twice for one task.

    >>> str(Label(1, "last-set", 66, False, 12))
    'seed1-last-set-66-climb12'
    """

    seed: int
    kind: str
    size: int
    is_sweep: bool
    serial: int

    def __str__(self) -> str:
        return f"seed{self.seed}-{self.kind}-{self.size}-{'sweep' if self.is_sweep else 'climb'}{self.serial}"


def read_label(text: str, ranges: Mapping[str, Range]) -> Label | None:
    """The label with this text, if it names one of these kinds and a size in its range."""
    if not (match := _LABEL.fullmatch(text)) or (sizes := ranges.get(match[2])) is None:
        return None
    label = Label(int(match[1]), match[2], int(match[3]), match[4] == "sweep", int(match[5]))
    return label if sizes.least <= label.size <= sizes.most else None
