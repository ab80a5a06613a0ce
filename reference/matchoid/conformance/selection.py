"""Which cases to run, and which of them are known to fail."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from fractions import Fraction

from matchoid.conformance.case import Case
from matchoid.conformance.suite import TAGS, generate
from matchoid.conformance.trial import Outcome
from matchoid.formats.text.messages import Within, quote, suggestion
from matchoid.formats.text.reading import lines, read_text, source_name
from matchoid.model.errors import InputError
from matchoid.model.numbers import NumberLike, exact
from matchoid.solve.tasks import TASKS


@dataclass(frozen=True)
class Selection:
    """A case is chosen when it matches something in each list that is given, and nothing in the `skip_` lists."""

    tasks: Sequence[str] = ()
    tags: Sequence[str] = ()
    globs: Sequence[str] = ()
    skip_tasks: Sequence[str] = ()
    skip_tags: Sequence[str] = ()
    skip_globs: Sequence[str] = ()
    seed: int | None = None
    deep: bool = False

    def __post_init__(self) -> None:
        _require_known("task", (*self.tasks, *self.skip_tasks), TASKS)
        _require_known("tag", (*self.tags, *self.skip_tags), TAGS)

    def wanted_tasks(self, offered: Collection[str] = TASKS) -> list[str]:
        """The tasks that were asked for, or else those on offer."""
        return [task for task in TASKS if task in (self.tasks or offered) and task not in self.skip_tasks]

    def cases(self, offered: Collection[str] = TASKS, stored: Iterable[Case] | None = None) -> list[Case]:
        """The chosen cases of the suite, or of `stored`."""
        tasks = self.wanted_tasks(offered)
        large = "large" in self.tags or any("/large/" in glob for glob in self.globs)
        source = generate(tasks, self.seed, self.deep, self._wants, large) if stored is None else stored
        return [case for case in source if case.task.name in tasks and self._wants(case.id) and self._has_tags(case)]

    def _wants(self, name: str) -> bool:
        return (not self.globs or _matches_any(name, self.globs)) and not _matches_any(name, self.skip_globs)

    def _has_tags(self, case: Case) -> bool:
        if self.tags and set(self.tags).isdisjoint(case.tags):
            return False
        return not self.skip_tags or set(self.skip_tags).isdisjoint(case.tags)


@dataclass(frozen=True)
class KnownFailing:
    """Ids and globs of cases that must not pass."""

    patterns: Sequence[str] = ()

    @classmethod
    def read(cls, path: str) -> "KnownFailing":
        """One pattern a line. A `#` starts a comment."""
        with Within(source_name(path)):
            text = read_text(path, None, lambda note: None)
        return cls([pattern for _, line in lines(text) if (pattern := line.partition("#")[0].strip())])

    def apply(self, outcome: Outcome) -> Outcome:
        if outcome.status == "skipped" or not _matches_any(outcome.case.id, self.patterns):
            return outcome
        if outcome.status == "passed":
            return replace(
                outcome, status="failed", reason="it passed unexpectedly: take it off the known-failing list"
            )
        return replace(outcome, status="known")

    def unused(self, cases: Sequence[Case]) -> list[str]:
        ids = {case.id for case in cases}
        return [p for p in self.patterns if p not in ids and not any(fnmatchcase(name, p) for name in ids)]


def promised_ratio(ratio: NumberLike) -> Fraction:
    if not 0 < (share := exact(ratio, "the ratio")) <= 1:
        raise InputError("the ratio is the share of the optimum that is promised: above 0, and at most 1")
    return Fraction(share)


def _matches_any(name: str, globs: Iterable[str]) -> bool:
    return any(name == glob or (not set(glob).isdisjoint("*?[") and fnmatchcase(name, glob)) for glob in globs)


def _require_known(what: str, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise InputError(f"there is no {what} {quote(name)}{suggestion(name, known)}")
