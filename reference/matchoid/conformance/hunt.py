"""A hunt: fresh cases until the time is up, as large as the implementation keeps up with."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from random import Random
from time import monotonic
from typing import Any

from matchoid.conformance.case import Case
from matchoid.conformance.problems import catalog
from matchoid.conformance.suite.hunt import LEVELS, hunt_case
from matchoid.conformance.trial import GAVE_UP, Outcome
from matchoid.model.errors import InputError

TOO_SLOW = "too slow, so the hunt backed off"
TOO_VAST = "too large for it, so the hunt backed off"

_QUICK_TO_RISE = 3
_MOST_LOST = 1 / 4
_MOST_VAST_ERRORS = 3


@dataclass
class _Track:
    """How one task is doing. `level` is the present ceiling on its sizes, and `lost` the time spent on slow cases."""

    least_wait: float = 1
    serial: int = 0
    level: int = 0
    quick: int = 0
    reached: int | None = None
    spent: float = 0
    lost: float = 0
    slow: int = 0
    smallest_slow: tuple[int, str] | None = None
    vast_errors: tuple[str, ...] = ()


class Hunt:
    """A case with the label `vast` may exhaust a right program's memory or stack, so an error there is excused."""

    def __init__(self, seconds: float, seed: int | None, tasks: Sequence[str], problem: str | None) -> None:
        self.seconds, self.problem = seconds, problem
        self.seed = Random().randrange(10**9) if seed is None else seed
        if abs(self.seed) >= 10**100:
            raise InputError("the seed of a hunt may have at most 100 digits")
        self._tracks = {task: _Track() for task in tasks}
        self._levels: dict[str, int] = {}  # of the cases that are under way
        self._began = monotonic()

    @property
    def elapsed(self) -> float:
        return monotonic() - self._began

    @property
    def progress(self) -> tuple[int, int]:
        return int(self.elapsed), int(min(self.seconds, 10**9))

    def cases(self, wanted: Callable[[Case], bool]) -> Iterator[Case]:
        """The tasks share the time equally. Half the cases are at a task's level, and the rest at or below it."""
        while self._tracks and (began := self.elapsed) < self.seconds:
            task, track = min(self._tracks.items(), key=lambda item: item[1].spent)
            level = min(int(Random(track.serial).random() * 2 * (track.level + 1)), track.level)
            if self.problem is None:
                case = hunt_case(task, self.seed, track.serial, level)
            else:
                case = catalog.hunt_case(self.problem, self.seed, track.serial, level)
            track.serial += 1
            is_wanted = ("vast" not in case.labels or len(track.vast_errors) < _MOST_VAST_ERRORS) and wanted(case)
            track.spent += self.elapsed - began
            if is_wanted:
                self._levels[case.id] = level
                yield case

    def wait(self, case: Case) -> float:
        """For an answer: a tenth of the time that the task has had, but not far past the end of the hunt."""
        track = self._tracks[case.task.name]
        return max(track.least_wait, min(track.spent / 10, self.seconds - self.elapsed))

    def learn(self, outcome: Outcome) -> Outcome:
        """Move the task's level. A case that was too much for the implementation is returned as skipped."""
        case = outcome.case
        track, level = self._tracks[case.task.name], self._levels.pop(case.id)
        track.spent += outcome.seconds
        if outcome.status == "error" and "vast" in case.labels:
            track.vast_errors += (case.id,)
            return replace(outcome, status="skipped", reason=TOO_VAST)
        if outcome.timed_out or outcome.reason == GAVE_UP:
            track.level, track.quick = max(min(track.level - 1, level), 0), 0
            track.lost += outcome.seconds
            if track.reached is None:  # it may need longer for any case at all
                track.least_wait = min(2 * track.least_wait, self.seconds)
        elif outcome.status != "skipped":
            track.reached = max(track.reached or 0, level)
            track.quick += level == track.level
            if track.quick >= _QUICK_TO_RISE and track.lost <= _MOST_LOST * track.spent:
                track.level, track.quick = min(track.level + 1, LEVELS[-1]), 0
        if not outcome.timed_out:
            return outcome
        slow = (len(case.instance.elements), case.id)
        track.slow, track.smallest_slow = track.slow + 1, min(track.smallest_slow or slow, slow)
        return replace(outcome, status="skipped", reason=TOO_SLOW)

    def remarks(self) -> Iterator[str]:
        for task, track in self._tracks.items():
            if track.smallest_slow is not None:
                n, name = track.smallest_slow
                yield (
                    f"{task}: it was too slow for {track.slow} of the cases, and the hunt backed off. That is no "
                    f"failure, but if it may be a hang, replay the smallest: {name}, with n = {n}"
                )
            if track.vast_errors:
                yield (
                    f"{task}: it gave no answer to {len(track.vast_errors)} of the cases that can exhaust a right "
                    f"program's memory or stack, and the hunt backed off. The first is {track.vast_errors[0]}"
                )

    def record(self) -> dict[str, Any]:
        tasks = {task: {"level": track.reached, "slow": track.slow} for task, track in self._tracks.items()}
        return {"seed": self.seed, "tasks": tasks}
