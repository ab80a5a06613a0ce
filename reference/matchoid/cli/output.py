"""Printing. A user's names stay text: control codes are shown, never sent to the terminal."""

import os
import sys
from collections.abc import Iterable
from typing import TextIO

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
    to_stderr(printable(line) + "\n")


def to_stderr(text: str) -> None:
    """A remark that nobody can read is no reason to fail."""
    try:
        print(text, end="", file=sys.stderr, flush=True)
    except OSError:
        settle(sys.stderr)


def settle(stream: TextIO) -> None:
    """If a stream is broken, drop what it holds. Python would try again at exit, and change the exit code."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def prepare_streams() -> None:
    """Python has None for a closed stream, and `print` then drops the output, or mixes the notes into it."""
    if sys.stdout is None:
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")  # so that writing fails
    if sys.stderr is None:
        sys.stderr = os.fdopen(os.open(os.devnull, os.O_WRONLY), "w")
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")  # a name that the terminal cannot encode is no reason to fail


def note(line: str) -> None:
    warn(f"note: {line}")
