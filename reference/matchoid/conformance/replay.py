"""Commands that run a case again, and that a POSIX shell reads back exactly."""

import os
import shlex
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from matchoid.conformance.case import Case
from matchoid.formats.text.printable import printable

_MOST_NAMED = 20
_NEWLINE = '"${IFS#??}"'  # the last of the shell's three separators; a `$(...)` cannot end in one


@dataclass(frozen=True)
class Again:
    """`flags` are those that shape a case or its verdict. `filters`, if any, bring all the run's cases again."""

    flags: Sequence[str]
    filters: Sequence[str] | None
    command: Sequence[str]
    join: Callable[[Iterable[str]], str] = shlex.join

    def __call__(self, case: Case, after: Sequence[str] | None) -> str:
        if self.filters is not None and (after is None or len(after) > _MOST_NAMED):
            chosen = self.filters
        elif after:
            chosen = [word for name in (*after, case.id) for word in ("--case", name)]
        else:
            chosen = ["--task", case.task.name, "--case", case.id]
        return self.join(["matchoid", "conform", *self.flags, *chosen, "--", *self.command])


def on_one_line(words: Iterable[str]) -> str:
    r"""Like `shlex.join`, but with no character that a terminal would act on.

    >>> print(on_one_line(["python", "-c", "import mine\nmine.serve()"]))
    python -c "$(printf %b 'import mine\nmine.serve()')"
    """
    return " ".join(map(_quoted, words))


def _quoted(word: str) -> str:
    if printable(word) == word:
        return shlex.quote(word)
    body = word.rstrip("\n")
    return f'"$(printf %b {shlex.quote("".join(map(_escaped, body)))})"' + _NEWLINE * (len(word) - len(body))


def _escaped(character: str) -> str:
    if character in "\\\n\t":
        return repr(character)[1:-1]
    return character if printable(character) == character else "".join(f"\\0{b:03o}" for b in os.fsencode(character))
