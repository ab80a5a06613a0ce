"""The conformance suite for a Python function, with no subprocess. It works under pytest or any other test runner."""

from collections.abc import Iterable, Sequence
from math import inf

from matchoid.conformance.followup import SHRINK_SECONDS
from matchoid.conformance.function import Function
from matchoid.conformance.messages import Hello
from matchoid.conformance.referee import Kit, Skip
from matchoid.conformance.runner import Runner
from matchoid.conformance.selection import Selection, promised_ratio
from matchoid.conformance.trial import Implementation
from matchoid.formats.text.printable import printable
from matchoid.model.errors import InputError
from matchoid.model.numbers import NumberLike, exact, integer, shown

__all__ = ["Kit", "Skip", "assert_conforms"]

_HUNT_TIMEOUT = 10.0


def assert_conforms(
    function: Implementation,
    task: str,
    *,
    tags: Sequence[str] = (),
    skip_tags: Sequence[str] = (),
    cases: Sequence[str] = (),
    skip_cases: Sequence[str] = (),
    families: Sequence[str] | None = None,
    ratio: NumberLike = 1,
    seed: int | None = None,
    deep: bool = False,
    suite: int | None = None,
    problem: str | None = None,
    hunt: float | None = None,
    timeout: float | None = None,
    shrink_time: float = SHRINK_SECONDS,
) -> int:
    """Run `function(case, kit)` on the cases of a task, and return how many passed.

    `case` is the protocol's `case` message, with weights as `int` or `Fraction`. The function returns ids, or with a
    `problem` its pairs or positions, and it may raise `Skip`. The first failure is shrunk and raised as an
    `AssertionError`, and so is a run that judged nothing. The options are those of `matchoid conform`; `cases` and
    `skip_cases` are ids or globs. A call is interrupted only in a `hunt` or with a `timeout`. That borrows SIGALRM
    for the call, and so it works only in the main thread, and not on Windows.
    """
    __tracebackhide__ = True
    if not callable(function):
        raise InputError(f"`function` must be a function of a case and the kit, not {shown(function)}")
    if not isinstance(task, str) or not isinstance(problem, str | None):
        raise InputError("`task` and `problem` must be names, such as 'max-weight' and 'matching'")
    selection = Selection(
        [task],
        _names(tags, "tags"),
        _names(cases, "cases"),
        (),
        _names(skip_tags, "skip_tags"),
        _names(skip_cases, "skip_cases"),
        None if seed is None else integer(seed, "`seed`"),
        bool(deep),
        None if suite is None else integer(suite, "`suite`"),
    )
    runner = Runner(
        selection,
        _seconds(timeout, "timeout") if timeout is not None else inf if hunt is None else _HUNT_TIMEOUT,
        promised_ratio(ratio),
        fail_fast=True,
        hunt=None if hunt is None else _seconds(hunt, "hunt"),
        shrink_time=_seconds(shrink_time, "shrink_time"),
    )
    name = str(getattr(function, "__name__", ""))
    hello = Hello([task], name, None if families is None else _names(families, "families"), problem)
    report = runner.run([Function(function, hello, interruptible=hunt is not None or runner.timeout < inf)])
    if report.interrupted:
        raise KeyboardInterrupt
    if not report.ok:
        report.stopped = ""  # it always stops at the first failure
        others = "no `hunt` and the other options" if hunt else "the other options"
        lines = report.text(lambda case, after: f"assert_conforms(..., cases=[{case.id!r}]), with {others} unchanged")
        raise AssertionError("\n".join(map(printable, lines)))
    if report.hunt is not None:
        for remark in report.hunt.remarks():
            print(remark)
    return report.counts["passed"]


def _names(given: object, what: str) -> list[str]:
    names = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else None
    if names is None or not all(isinstance(name, str) for name in names):
        raise InputError(f"`{what}` must be a list of strings, not {shown(given)}")
    return names


def _seconds(given: float, what: str) -> float:
    return inf if given == inf else float(min(exact(given, f"`{what}`, in seconds,"), 10**9))
