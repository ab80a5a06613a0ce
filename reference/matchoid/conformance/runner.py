"""A whole run of a command against the suite."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, replace
from fractions import Fraction
from queue import SimpleQueue

from matchoid.conformance.case import Case
from matchoid.conformance.program import Program
from matchoid.conformance.report import Report
from matchoid.conformance.selection import KnownFailing, Selection
from matchoid.conformance.shrink import shrink
from matchoid.conformance.trial import Outcome, Trial
from matchoid.model.errors import InputError

MOST_OPENING_TIMEOUTS = 5
"""A command that hangs on this many cases, and has answered none, is not waited for on thousands more."""


@dataclass(frozen=True)
class Runner:
    """`progress` is told how many cases are done, of how many, and how many of them went wrong."""

    command: Sequence[str]
    selection: Selection
    stored: Sequence[Case] | None
    known: KnownFailing
    timeout: float
    jobs: int
    fail_fast: bool
    ratio: Fraction
    progress: Callable[[int, int, int], None]

    def run(self) -> Report:
        """Whatever ends the run, the results so far are reported and no process is left."""
        report, programs = Report(), [Program(self.command, self.timeout) for _ in range(self.jobs)]
        try:
            with ExitStack() as cleanup:
                for program in programs:
                    cleanup.callback(program.close)
                self._run(report, programs)
                for program in programs:
                    program.close(gently=True)
        except KeyboardInterrupt:
            report.stopped, report.interrupted = "interrupted", True
        except InputError as error:
            if not report.outcomes:
                raise
            report.stopped = f"a restart failed: {error}"
        return report

    def _run(self, report: Report, programs: Sequence[Program]) -> None:
        hello = programs[0].start()
        cases = self.selection.cases(hello.tasks, self.stored)
        if hello.families is not None:
            built = [case for case in cases if case.families <= set(hello.families)]
            if left_out := len(cases) - len(built):
                report.notes.append(f"{left_out} cases need other families than {', '.join(hello.families)}")
            cases = built
        if unused := self.known.unused(cases):
            report.notes.append(f"{len(unused)} known-failing entries match no case of this run, first {unused[0]!r}")
        report.name, report.selected = hello.name, len(cases)
        trials = [Trial(program, hello.families is not None, self.ratio) for program in programs]
        idle: SimpleQueue[Trial] = SimpleQueue()
        for trial in trials:
            idle.put(trial)

        def judge(case: Case) -> Outcome:
            if case.task.name not in hello.tasks:
                return Outcome(case, "skipped", f"it does not offer the task {case.task.name}")
            trial = idle.get()
            try:
                return self.known.apply(trial(case))
            finally:
                idle.put(trial)

        if self.jobs == 1:
            self._collect(report, map(judge, cases))
        else:
            with ThreadPoolExecutor(self.jobs) as pool:
                try:
                    self._collect(report, pool.map(judge, cases))
                finally:
                    pool.shutdown(wait=False, cancel_futures=True)
                    for program in programs if len(report.outcomes) < len(cases) else ():
                        program.cancel()
            for program in programs:
                program.resume()
        for j in report.worth_shrinking():
            report.outcomes[j] = replace(report.outcomes[j], smallest=shrink(report.outcomes[j], trials[0]))

    def _collect(self, report: Report, outcomes: Iterable[Outcome]) -> None:
        tally: Counter[str] = Counter()
        for outcome in outcomes:
            report.outcomes.append(outcome)
            tally[outcome.status] += 1
            tally["timeout"] += outcome.status == "error" and outcome.reason.startswith("timeout")
            self.progress(len(report.outcomes), report.selected, wrong := tally["failed"] + tally["error"])
            if wrong and self.fail_fast:
                report.stopped = "--fail-fast"
                return
            if tally["timeout"] == len(report.outcomes) == MOST_OPENING_TIMEOUTS < report.selected:
                report.stopped = f"the first {MOST_OPENING_TIMEOUTS} cases all timed out"
                return
