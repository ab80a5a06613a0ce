"""Which cases to run, and which of them are known to fail."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from fractions import Fraction

from matchoid.conformance.case import Case
from matchoid.conformance.problems import catalog
from matchoid.conformance.problems.reading import posed_as, require_problem
from matchoid.conformance.problems.terms import PROBLEMS
from matchoid.conformance.suite import SUITES, TAGS, VERSION, generate, hunt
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
    suite: int | None = None
    problem: str | None = None

    def __post_init__(self) -> None:
        _require_known("task", (*self.tasks, *self.skip_tasks), TASKS)
        _require_known("tag", (*self.tags, *self.skip_tags), TAGS)
        if self.version not in SUITES:
            raise InputError(f"there is no suite {self.suite}; the versions are {', '.join(map(str, SUITES))}")
        if self.problem is not None:
            require_problem(self.problem)

    @property
    def version(self) -> int:
        return VERSION if self.suite is None else self.suite

    def wanted_tasks(self, offered: Collection[str] = TASKS) -> list[str]:
        """The tasks that were asked for, or else those on offer."""
        possible = TASKS if self.problem is None else [PROBLEMS[self.problem]]
        return [task for task in possible if task in (self.tasks or offered) and task not in self.skip_tasks]

    def cases(self, offered: Collection[str] = TASKS, stored: Iterable[Case] | None = None) -> list[Case]:
        """The chosen cases of the suite, or of `stored`."""
        tasks = self.wanted_tasks(offered)
        source = self._generate(tasks) if stored is None else stored
        if (problem := self.problem) is not None:
            source = filter(None, (posed_as(problem, case) for case in source))
        return [case for case in source if case.task.name in tasks and self.has(case)]

    def has(self, case: Case) -> bool:
        return self._wants(case.id) and self._has_tags(case)

    def spares(self, case: Case) -> bool:
        """Whether to keep the case from an implementation that sees the whole instance, and so may be brute force."""
        return case.defeats_listing and "limits" not in self.tags and case.id not in self.globs

    def _generate(self, tasks: Sequence[str]) -> Iterator[Case]:
        """Large cases, and those of a problem or of a hunt, also come when a glob names them."""
        seed, deep, suite = self.seed, self.deep, self.version
        if self.problem is None:
            large = "large" in self.tags or any("/large/" in glob for glob in self.globs)
            yield from generate(tasks, seed, deep, self._wants, large, suite=suite)
        else:
            yield from catalog.candidates(self.problem, seed, deep, self._wants)
        for problem in PROBLEMS:
            if problem == self.problem or any(f"/{problem}-" in glob for glob in self.globs):
                yield from catalog.generate(problem, seed, deep, self._wants, suite)
        for name in dict.fromkeys(self.globs) if suite > 1 else ():
            yield from hunted(name)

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


def hunted(name: str) -> Iterator[Case]:
    """The case of a hunt that has this id, if there is one."""
    return filter(None, [hunt.hunted(name) or catalog.hunted(name)])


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
