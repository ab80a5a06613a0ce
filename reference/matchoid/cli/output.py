"""Printing. A user's names stay text: control codes are shown, never sent to the terminal."""

import sys
from collections.abc import Iterable

from matchoid.formats.text.printable import printable


def say(*lines: str) -> None:
    for line in lines:
        print(printable(line))


def say_indented(lines: Iterable[str], most: int | None = None) -> None:
    listed = list(lines)
    say(*(f"  {line}" for line in listed[:most]))
    if most is not None and len(listed) > most:
        say(f"  ... and {len(listed) - most} more")


def warn(line: str) -> None:
    print(printable(line), file=sys.stderr)


def note(line: str) -> None:
    warn(f"note: {line}")
