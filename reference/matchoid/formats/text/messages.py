"""The parts of a message: the place of a fault, and a user's text made safe to print."""

from collections.abc import Callable, Iterable
from types import TracebackType
from typing import TypeAlias

from matchoid.model.errors import InputError, warn
from matchoid.model.keywords import keyword
from matchoid.model.numbers import CEILING

Note: TypeAlias = Callable[[str], None]
"""Told of each oddity in a file, and of the rule that was applied to it."""


class Doubt(str):
    """A note that the problem may not be the one that was meant. If nobody takes notes, it is a warning."""


class Within:
    """Puts a place in front of any InputError raised inside. Nested places read from the outside in."""

    def __init__(self, place: str) -> None:
        self._place = place

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> None:
        if isinstance(error, InputError):
            raise InputError(f"{self._place}: {error}") from None


def notes_on(source: str, note: Note | None) -> Note:
    """Passes each note on with the name of its file in front."""

    def tell(message: str) -> None:
        if note:
            note(f"{source}: {message}")
        elif isinstance(message, Doubt):
            warn(f"{source}: {message}")

    return tell


def no_note(message: str) -> None:
    """For a reading that only looks, and is not the one that the user gets."""


def either(option: str) -> str:
    return f"{keyword(option, True)} or {keyword(option, False)}"


def quote(text: str) -> str:
    """Text on one short line, with its control codes escaped."""
    return repr(text if len(text) <= 60 else text[:57] + "...")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def magnitude(bound: int) -> str:
    """A bound for a person."""
    if bound >= CEILING:
        return "above 10^4000"
    return f"{bound:,}" if bound < 10**15 else f"about 10^{len(str(bound)) - 1}"


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown word: the near miss if there is one, or else some of the choices."""
    from difflib import get_close_matches

    choices = {choice.casefold(): choice for choice in known}
    if near := get_close_matches(word[:100].casefold(), choices, n=1):
        return f"; did you mean {quote(choices[near[0]])}?"
    shown = [quote(choice) for choice in list(choices.values())[:8]] + ["..."] * (len(choices) > 8)
    return f"; the choices are {', '.join(shown)}" if choices else ""
