"""Running the tests against mutants, each in a fork of a pytest session that has collected them."""

import gc
import mmap
import os
import pickle
import resource
import signal
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryFile
from time import process_time
from types import CodeType, FrameType

import pytest

from proofs.mutation.mutants import Mutant
from proofs.mutation.swap import Place, changed_functions, live_functions, place

MOST_CALLS = 150_000  # a test that makes more Python calls is left out; unlike time, that is the same on any machine
SECONDS = 5.0  # of CPU for an import or a test, where the test's own time is no guide
BYTES = 2**30
OPTIONS = ["-p", "no:terminal", "-p", "no:cacheprovider", "-p", "no:xdist", "--assert=plain"]
PASSED, FAILED, TOO_LONG, BROKEN = range(4)
VERDICTS = {PASSED: "survived", FAILED: "killed", -signal.SIGPROF: "timed out"}


class StopAtFirstFailure:
    """A plugin for a fork, which ends it before pytest spends time on a report."""

    def __init__(self, caps: Mapping[pytest.Item, float]) -> None:
        self.caps = caps

    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        signal.setitimer(signal.ITIMER_PROF, self.caps.get(item, SECONDS))

    def pytest_runtest_makereport(self, call: pytest.CallInfo[None]) -> None:
        if call.excinfo is not None and not call.excinfo.errisinstance(pytest.skip.Exception):
            os._exit(FAILED)

    def pytest_exception_interact(self) -> None:
        os._exit(FAILED)

    def pytest_sessionfinish(self, exitstatus: int) -> None:
        is_test_gone = exitstatus == pytest.ExitCode.USAGE_ERROR  # the mutant took away one that was collected before
        os._exit(FAILED if is_test_gone else BROKEN if exitstatus else PASSED)


def in_a_fork(work: Callable[[], object]) -> int:
    if (pid := os.fork()) == 0:
        try:
            resource.setrlimit(resource.RLIMIT_AS, (BYTES, BYTES))
            work()
            os._exit(PASSED)
        finally:
            os._exit(BROKEN)
    return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])


class Bench:
    """The fast tests of a session, cheapest first, and the functions under `root` that each one calls."""

    def __init__(self, session: pytest.Session, root: Path) -> None:
        self.session, self.root, self.functions = session, root, live_functions(root)
        self.running = memoryview(mmap.mmap(-1, 8)).cast("Q")  # shared with the forks: the id of the test in hand
        self.caps: dict[pytest.Item, float] = {}
        gc.freeze()
        traces = {test: trace for test in session.items if (trace := self.trace(test))}
        self.tests = {test: traces[test][1] for test in sorted(traces, key=lambda test: traces[test][0])}
        self.called = set[Place]().union(*self.tests.values())  # any other function runs only at import
        self.caps = {test: 0.3 + 5 * seconds for test, (_, _, seconds) in traces.items()}

    def run(self, tests: Sequence[pytest.Item]) -> None:
        self.session.config.pluginmanager.register(StopAtFirstFailure(self.caps))
        for test in tests:
            self.running[0] = id(test)
            test.ihook.pytest_runtest_protocol(item=test, nextitem=None)

    def trace(self, test: pytest.Item) -> tuple[int, set[Place], float] | None:
        """How many calls the test makes on the original, to where, and in what time. None if they are too many."""
        calls: list[CodeType] = []

        def record(frame: FrameType, event: str, argument: object) -> None:
            calls.append(frame.f_code)
            if len(calls) > MOST_CALLS:
                os._exit(TOO_LONG)

        def work() -> None:
            sys.settrace(record)
            self.run([test])
            sys.settrace(None)
            pickle.dump(
                (len(calls), set(map(place, {id(code): code for code in calls}.values())), process_time()), file
            )

        with TemporaryFile(buffering=0) as file:
            if (status := in_a_fork(work)) in (TOO_LONG, -signal.SIGPROF):
                return None
            if status != PASSED:
                raise RuntimeError(f"{test.nodeid} fails without a mutation")
            file.seek(0)
            count, places, seconds = pickle.load(file)
        return count, {where for where in places if where[0].startswith(str(self.root))}, seconds

    def swap_and_run(self, changes: Sequence[tuple[CodeType, CodeType]]) -> None:
        for old, new in changes:
            for function in self.functions[place(old)]:
                if function.__code__ == old:
                    function.__code__ = new
        self.run([test for test, places in self.tests.items() if any(place(old) in places for old, _ in changes)])

    def import_and_run(self, path: Path) -> None:
        """Runs the tests that call into the file, or else its folder, and those that call nothing at all."""
        for name in [name for name in sys.modules if name.partition(".")[0] in ("matchoid", "tests", "reference")]:
            del sys.modules[name]
        files = {test: {file for file, _, _ in places} for test, places in self.tests.items()}
        target = str(path) if any(str(path) in own for own in files.values()) else str(path.parent)
        tests = [test.nodeid for test, own in files.items() if not own or any(file.startswith(target) for file in own)]
        signal.setitimer(signal.ITIMER_PROF, SECONDS)
        if tests and pytest.main([*OPTIONS, *tests], plugins=[StopAtFirstFailure({})]):
            os._exit(FAILED)  # even conftest.py could not import the package

    def verdict(self, mutant: Mutant) -> str:
        original = mutant.path.read_text(encoding="utf-8")
        changes = changed_functions(*(compile(text, mutant.path, "exec") for text in (original, mutant.source)))
        mutant.path.write_text(mutant.source, encoding="utf-8")
        try:
            if changes and all(place(old) in self.functions and place(old) in self.called for old, _ in changes):
                status = in_a_fork(lambda: self.swap_and_run(changes))
            else:
                status = in_a_fork(lambda: self.import_and_run(mutant.path))
        finally:
            mutant.path.write_text(original, encoding="utf-8")
        if status not in VERDICTS:
            raise RuntimeError(f"the trial of {mutant.name} ended with status {status}")
        if status == FAILED:  # the next mutant is a neighbour, so the same test goes first
            self.tests = {t: places for t, places in self.tests.items() if id(t) == self.running[0]} | self.tests
        return VERDICTS[status]
