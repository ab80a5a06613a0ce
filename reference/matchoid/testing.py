"""The conformance suite for a Python function, with no subprocess. It works under pytest or any other test runner."""

import traceback
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from matchoid.conformance.referee import BrokenRun, Kit, Skip, Stopped
from matchoid.conformance.report import Report
from matchoid.conformance.selection import Selection, promised_ratio
from matchoid.conformance.shrink import shrink
from matchoid.conformance.trial import Implementation, Trial
from matchoid.formats.text.printable import printable
from matchoid.model.errors import InputError
from matchoid.model.numbers import NumberLike

__all__ = ["Kit", "Skip", "assert_conforms"]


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
) -> int:
    """Run `function(case, kit)` on the cases of a task, and return how many passed.

    `case` is the protocol's `case` message, with weights as `int` or `Fraction`, and the function returns ids. It may
    raise `Skip`. The first failure is shrunk and raised as an `AssertionError`, and so is a run that judged nothing.
    The options are those of `matchoid conform`; `cases` and `skip_cases` are ids or globs. There is no timeout.
    """
    __tracebackhide__ = True

    def guarded(case: dict[str, Any], kit: Kit) -> Iterable[str]:
        try:
            return list(function(case, kit))
        except (Skip, Stopped, BrokenRun):
            raise
        except Exception:
            raise BrokenRun(f"it raised an exception:\n{traceback.format_exc()}") from None

    if any(isinstance(given, str) for given in (tags, skip_tags, cases, skip_cases, families)):
        raise InputError("tags, cases and families are lists of strings, not single strings")
    chosen = Selection([task], tags, cases, (), skip_tags, skip_cases, seed, deep).cases()
    chosen = [case for case in chosen if families is None or case.families <= set(families)]
    trial = Trial(guarded, families is not None, promised_ratio(ratio))
    report = Report(getattr(function, "__name__", ""), len(chosen))
    for outcome in map(trial, chosen):
        report.outcomes.append(
            replace(outcome, smallest=shrink(outcome, trial)) if outcome.status == "failed" else outcome
        )
        if outcome.status in ("failed", "error"):
            break
    if not report.ok:
        lines = report.text(lambda case: f"assert_conforms(..., cases=[{case.id!r}]), with the other options unchanged")
        raise AssertionError("\n".join(map(printable, lines)))
    return report.counts["passed"]
