"""A whole run of an implementation, against the suite or in a hunt."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from fractions import Fraction
from time import monotonic

from matchoid.conformance.case import Case
from matchoid.conformance.followup import SHRINK_SECONDS, follow_up
from matchoid.conformance.function import Function
from matchoid.conformance.hunt import Hunt
from matchoid.conformance.messages import Hello
from matchoid.conformance.parallel import in_order
from matchoid.conformance.problems.reading import require_problem
from matchoid.conformance.problems.terms import PROBLEMS
from matchoid.conformance.program import Program
from matchoid.conformance.report import Report
from matchoid.conformance.selection import KnownFailing, Selection, hunted
from matchoid.conformance.subject import Subject
from matchoid.conformance.trial import Outcome
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword

MOST_OPENING_TIMEOUTS = 5
"""A command that hangs on this many cases, and has answered none, is not waited for on thousands more."""

MOST_SERVED = 2000
"""In a hunt, a process is replaced after so many cases, so that a failure that needs all of them can be replayed."""

_JUDGING_FACTOR = 3


@dataclass(frozen=True)
class Runner:
    """`progress` is told how many cases, or seconds of a hunt, are done, of how many, and how many went wrong."""

    selection: Selection
    timeout: float
    ratio: Fraction = Fraction(1)
    stored: Sequence[Case] | None = None
    known: KnownFailing = field(default_factory=KnownFailing)
    fail_fast: bool = False
    hunt: float | None = None
    shrink_time: float = SHRINK_SECONDS
    progress: Callable[[int, int, int], None] = lambda done, total, wrong: None

    def __post_init__(self) -> None:
        for name, seconds in {"timeout": self.timeout, "hunt": self.hunt}.items():
            if seconds is not None and not seconds > 0:
                raise InputError(f"{keyword(name)} must be above 0")
        if not self.shrink_time >= 0:
            raise InputError(f"{keyword('shrink_time')} must be 0 or more")
        chosen = self.selection
        if self.hunt and (self.stored is not None or chosen.globs or chosen.deep or chosen.version == 1):
            raise InputError(
                f"{keyword('hunt')} draws its own cases: it takes no ids, saved cases, deep run or suite 1"
            )

    def run(self, copies: Sequence[Program | Function]) -> Report:
        """Whatever ends the run, the results so far are reported and no process is left."""
        report, began = Report(self.selection.version), monotonic()
        try:
            with ExitStack() as cleanup:
                for copy in copies:
                    cleanup.callback(copy.close)
                self._run(report, copies)
                for copy in copies:
                    copy.close(gently=True)
        except KeyboardInterrupt:
            report.stopped, report.interrupted = "interrupted", True
        except InputError as error:
            if not report.rows:
                raise
            report.stopped, report.broke_down = f"a restart failed: {error}", True
        report.seconds = monotonic() - began
        return report

    def _run(self, report: Report, copies: Sequence[Program | Function]) -> None:
        hello = copies[0].start()
        report.name, selection = hello.name, self._selection_for(hello)
        families = None if hello.problem else hello.families
        subjects = [Subject(copy, self.timeout, families is not None, self.ratio) for copy in copies]

        def builds(case: Case) -> bool:
            return families is None or case.families <= set(families)

        def shown(case: Case) -> Case:
            return case if hello.problem or case.problem is None else replace(case, problem=None)

        cases: Iterable[Case]
        if self.hunt is None:
            chosen = selection.cases(hello.tasks, self.stored)
            cases = [shown(case) for case in chosen if builds(case)]
            if left_out := len(chosen) - len(cases):
                report.notes.append(f"{left_out} cases need other families than {', '.join(families or ())}")
            if families is not None and (spared := sum(map(selection.spares, cases))):
                cases = [case for case in cases if not selection.spares(case)]
                report.notes.append(f"{spared} cases have a k too large for brute force: the tag `limits` runs them")
            if unused := self.known.unused(cases):
                report.notes.append(
                    f"{len(unused)} known-failing entries match no case of this run, first {unused[0]!r}"
                )
            report.selected, by_id = len(cases), {case.id: case for case in cases}
        else:
            tasks = [task for task in selection.wanted_tasks(hello.tasks) if task in hello.tasks]
            report.hunt = Hunt(self.hunt, selection.seed, tasks, selection.problem)
            cases, by_id = map(shown, report.hunt.cases(lambda case: builds(case) and selection.has(case))), {}

        def attempt(subject: Subject, case: Case) -> Outcome:
            if case.task.name not in hello.tasks:
                return Outcome(case, "skipped", f"it does not offer the task {case.task.name}")
            if report.hunt is None:
                return subject.run(case)
            if len(subject.served) >= MOST_SERVED:
                subject.restart()
            wait = report.hunt.wait(case)
            return subject.run(case, wait, work_limit=_JUDGING_FACTOR * wait, grace=report.hunt.left)

        ahead = report.selected or len(subjects)
        with closing(in_order(attempt, subjects, cases, ahead)) as outcomes:
            if not self._collect(report, outcomes):
                return
        self._follow_up(report, subjects[0], lambda name: by_id.get(name) or shown(*hunted(name)))

    def _follow_up(self, report: Report, subject: Subject, case_of: Callable[[str], Case]) -> None:
        """Each failure that will be shown gets an equal share of the time that the earlier ones have left."""
        rows, left = [j for j in report.shown() if report.wrong[j].has_evidence], self.shrink_time
        for done, j in enumerate(rows):
            began, share = monotonic(), left / (len(rows) - done)
            report.wrong[j] = follow_up(report.wrong[j], subject, case_of, share)
            report.leaks |= bool(report.wrong[j].after)
            left -= min(share, monotonic() - began)

    def _selection_for(self, hello: Hello) -> Selection:
        if hello.problem is None:
            return self.selection
        if (task := PROBLEMS[require_problem(hello.problem)]) not in hello.tasks:
            raise InputError(f"the problem {hello.problem} belongs to the task {task}, which is not on offer")
        if self.selection.problem not in (None, hello.problem):
            raise InputError(f"it solves the problem {hello.problem}, and not {self.selection.problem}")
        return replace(self.selection, problem=hello.problem)

    def _collect(self, report: Report, outcomes: Iterable[Outcome]) -> bool:
        """Whether the implementation answers at all, so that its failures are worth a closer look."""
        timeouts = 0
        for done, outcome in enumerate(outcomes, start=1):
            if report.hunt is not None:
                outcome = report.hunt.learn(outcome)
            report.add(outcome := self.known.apply(outcome) if outcome.went_wrong or not report.hunt else outcome)
            timeouts += outcome.timed_out
            self.progress(*(report.hunt.progress if report.hunt else (done, report.selected)), len(report.wrong))
            if report.wrong and (self.fail_fast or report.hunt):
                report.stopped = "--fail-fast" * (not report.hunt)
                break
            if timeouts == done == MOST_OPENING_TIMEOUTS < report.selected:
                report.stopped = f"the first {MOST_OPENING_TIMEOUTS} cases all timed out (is each line flushed?)"
                return False
        return True
