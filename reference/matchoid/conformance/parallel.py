"""Cases on several copies of a command at once."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from queue import SimpleQueue

from matchoid.conformance.case import Case
from matchoid.conformance.program import Program
from matchoid.conformance.subject import Subject
from matchoid.conformance.trial import Outcome


def in_order(
    attempt: Callable[[Subject, Case], Outcome], subjects: Sequence[Subject], cases: Iterable[Case], ahead: int
) -> Generator[Outcome, None, None]:
    """In the order of the cases, of which so many are taken `ahead` of the outcome that is waited for."""
    if len(subjects) == 1:
        yield from (attempt(subjects[0], case) for case in cases)
        return
    idle: SimpleQueue[Subject] = SimpleQueue()
    for subject in subjects:
        idle.put(subject)

    def on_an_idle_one(case: Case) -> Outcome:
        subject = idle.get()
        try:
            return attempt(subject, case)
        finally:
            idle.put(subject)

    programs = [subject.implementation for subject in subjects if isinstance(subject.implementation, Program)]
    pending: deque[Future[Outcome]] = deque()
    with ExitStack() as last, ThreadPoolExecutor(len(subjects)) as pool:
        try:
            for case in cases:
                pending.append(pool.submit(on_an_idle_one, case))
                if len(pending) >= ahead:
                    yield pending[0].result()
                    pending.popleft()
            while pending:
                yield pending[0].result()
                pending.popleft()
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
            for program in programs if pending else ():
                program.cancel()
                last.callback(program.resume)
