"""What is done about a case that went wrong: it is run again alone, and then shrunk or traced to earlier cases."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from time import monotonic

from matchoid.conformance.case import Case
from matchoid.conformance.program import Program
from matchoid.conformance.reduction import fewest
from matchoid.conformance.shrink import OutOfTime, shrink
from matchoid.conformance.subject import Subject
from matchoid.conformance.trial import Outcome
from matchoid.model.keywords import keyword

SHRINK_SECONDS = 60.0
_ROUNDS_AGAINST_CHANCE = 3


def follow_up(failure: Outcome, subject: Subject, case_of: Callable[[str], Case], seconds: float) -> Outcome:
    """The same outcome, with its `smallest` form, or else the earlier cases that it comes only `after`."""
    if (again := subject.alone(failure.case)).status == failure.status:
        smallest, finished = shrink(again, subject, seconds)
        advice = f"shrinking ran out of time; {keyword('shrink_time')} gives it more"
        return replace(failure, smallest=smallest, remark="" if finished or not seconds else advice)
    if again.went_wrong:
        return replace(failure, remark=f"run again, it went wrong in another way: {again.reason.splitlines()[0]}")
    if after := _culprits(failure, subject, case_of, seconds):
        others = after[0] if len(after) == 1 else f"{len(after)} other cases"
        remark = f"state leaks between cases: it passes alone in a fresh process, but not after {others}"
        return replace(failure, after=tuple(map(case_of, after)), remark=remark)
    causes = "chance or timing" if isinstance(subject.implementation, Program) else "chance, timing or earlier calls"
    return replace(failure, remark=f"it does not go wrong every time: the outcome depends on {causes}")


def _culprits(failure: Outcome, subject: Subject, case_of: Callable[[str], Case], seconds: float) -> Sequence[str]:
    """Few of the earlier cases, after which it goes wrong again. While time lasts, that is tested against chance."""
    found: Sequence[str] = ()

    def fails_after(ids: Sequence[str]) -> bool:
        nonlocal found
        if found and monotonic() > deadline:
            raise OutOfTime
        if fails := subject.alone(failure.case, map(case_of, ids)).went_wrong:
            found = ids
        return fails

    deadline, earlier = monotonic() + seconds, tuple(failure.served[: failure.place])
    with suppress(OutOfTime):
        if any(map(fails_after, filter(None, dict.fromkeys([earlier[-1:], earlier[-16:], earlier])))):
            fewest(found, fails_after)
            if not all(fails_after(found) and not fails_after(()) for _ in range(_ROUNDS_AGAINST_CHANCE)):
                return ()
    return found
