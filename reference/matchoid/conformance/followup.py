"""What is done about a case that went wrong: it is run again alone, and then shrunk or traced to earlier cases."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from time import monotonic

from matchoid.conformance.case import Case
from matchoid.conformance.reduction import fewest
from matchoid.conformance.shrink import OutOfTime, shrink
from matchoid.conformance.subject import Subject
from matchoid.conformance.trial import Outcome
from matchoid.model.keywords import keyword

SHRINK_SECONDS = 60.0


def follow_up(failure: Outcome, subject: Subject, case_of: Callable[[str], Case], seconds: float) -> Outcome:
    """The same outcome, with its `smallest` form, or else the earlier cases that it comes only `after`."""
    if (again := subject.alone(failure.case)).went_wrong:
        smallest, finished = shrink(again, subject, seconds)
        advice = f"shrinking ran out of time; {keyword('shrink_time')} gives it more"
        return replace(failure, smallest=smallest, remark="" if finished or not seconds else advice)
    if after := _culprits(failure, subject, case_of, seconds):
        others = after[0] if len(after) == 1 else f"{len(after)} other cases"
        remark = f"state leaks between cases: it passes alone in a fresh process, but not after {others}"
        return replace(failure, after=after, remark=remark)
    where = ", both alone and after the same cases" * bool(failure.earlier)
    causes = "chance or timing" if subject.implementation.has_process else "chance, timing or earlier calls"
    return replace(failure, remark=f"it passed when it was run again{where}: the outcome depends on {causes}")


def _culprits(failure: Outcome, subject: Subject, case_of: Callable[[str], Case], seconds: float) -> tuple[str, ...]:
    """Few of the earlier cases, after which it was seen to go wrong again. The last one alone is the likeliest."""
    found: Sequence[str] = ()

    def fails_after(ids: Sequence[str]) -> bool:
        nonlocal found
        if found and monotonic() > deadline:
            raise OutOfTime
        if fails := subject.alone(failure.case, map(case_of, ids)).went_wrong:
            found = ids
        return fails

    deadline, earlier = monotonic() + seconds, failure.earlier
    if any(map(fails_after, filter(None, dict.fromkeys([earlier[-1:], earlier[-16:], earlier])))):
        with suppress(OutOfTime):
            fewest(found, fails_after)
    return tuple(found)
