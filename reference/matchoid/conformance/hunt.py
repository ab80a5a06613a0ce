"""A hunt: fresh cases until the time is up, each kind as large as the implementation keeps up with."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from math import inf
from random import Random
from time import monotonic
from typing import Any, NamedTuple

from matchoid.conformance.case import Case
from matchoid.conformance.ladder import Ladder
from matchoid.conformance.problems import catalog
from matchoid.conformance.suite import hunt as general
from matchoid.conformance.suite.hunt.labels import Label
from matchoid.conformance.trial import GAVE_UP, Outcome
from matchoid.model.errors import InputError

TOO_SLOW = "too slow, so the hunt backed off"
TOO_VAST = "too large for it, so the hunt backed off"

_MOST_VAST_ERRORS = 2


class _Step(NamedTuple):
    """`seconds` is what it is expected to take, and once its case is made, `making` what that took."""

    kind: str
    size: int
    is_sweep: bool
    seconds: float = 0
    making: float = 0


@dataclass
class _Track:
    """How one task is doing. `vast_errors` has the ids of those cases for each kind."""

    ladders: dict[str, Ladder]
    least_wait: float = 1
    serial: int = 0
    spent: float = 0
    slow: int = 0
    smallest_slow: tuple[int, str] | None = None
    vast_errors: dict[str, list[str]] = field(default_factory=dict)

    def next_step(self, seconds_left: float, stretch: float) -> _Step:
        """The climb or sweep that will have had the least time for its share, once it is done.

        The whole hunt is `stretch` times as long as it has been so far, which tells what a share will come to. Until
        its last third, a long stride rather waits for its turn than gives way to a short one.
        """
        sweeps = ((each.swept / each.sizes.sweep, kind) for kind, each in self.ladders.items() if each.sizes.sweep)
        turn, kind = min(sweeps)
        step, share = (
            _Step(kind, self.ladders[kind].any_rung(Random(self.serial)), True),
            inf if stretch > 1.5 else turn * stretch,
        )
        for kind, ladder in self.ladders.items():
            size, seconds = ladder.next_rung(min(share * ladder.sizes.climb - ladder.climbed, seconds_left))
            its_turn = (ladder.climbed + seconds) / ladder.sizes.climb
            if its_turn <= turn and seconds < seconds_left and not ladder.is_busy:
                step, turn = _Step(kind, size, False, seconds), its_turn
        return step

    def charge(self, step: _Step, seconds: float) -> Ladder:
        ladder = self.ladders[step.kind]
        self.spent += seconds
        if step.is_sweep:
            ladder.swept += seconds
        else:
            ladder.climbed, ladder.is_busy = ladder.climbed + seconds, False
        return ladder


class Hunt:
    """A case with the label `vast` may exhaust a right program's memory or stack, so an error there is excused."""

    def __init__(self, seconds: float, seed: int | None, tasks: Sequence[str], problem: str | None) -> None:
        self.seconds, self.problem = seconds, problem
        self.seed = Random().randrange(10**9) if seed is None else seed
        if abs(self.seed) >= 10**100:
            raise InputError("the seed of a hunt may have at most 100 digits")
        ranges = {task: general.ranges(task) if problem is None else catalog.ranges(problem) for task in tasks}
        self._tracks = {task: _Track({kind: Ladder(sizes) for kind, sizes in ranges[task].items()}) for task in tasks}
        self._steps: dict[str, _Step] = {}  # of the cases that are under way
        self._began = monotonic()

    @property
    def elapsed(self) -> float:
        return monotonic() - self._began

    @property
    def left(self) -> float:
        return max(self.seconds - self.elapsed, 0)

    @property
    def progress(self) -> tuple[int, int]:
        return int(self.elapsed), int(min(self.seconds, 10**9))

    def cases(self, wanted: Callable[[Case], bool]) -> Iterator[Case]:
        """The tasks share the time equally."""
        while self._tracks and (began := self.elapsed) < self.seconds:
            task, track = min(self._tracks.items(), key=lambda item: item[1].spent)
            step = track.next_step(self.seconds - began, self.seconds / max(began, 1e-3))
            label = Label(self.seed, step.kind, step.size, step.is_sweep, track.serial)
            track.serial += 1
            with _no_garbage_collection():
                case = (
                    general.hunt_case(task, label) if self.problem is None else catalog.hunt_case(self.problem, label)
                )
                is_shunned = step.is_sweep and len(track.vast_errors.get(step.kind, ())) >= _MOST_VAST_ERRORS
                is_wanted = not ("vast" in case.tags and is_shunned) and wanted(case)
            step = step._replace(making=max(self.elapsed - began, 1e-4))
            if is_wanted:
                self._steps[case.id] = step
                track.ladders[step.kind].is_busy |= not step.is_sweep
                yield case
            else:
                ladder = track.charge(step, step.making)
                if not step.is_sweep:
                    ladder.balk(step.size, step.making)

    def wait(self, case: Case) -> float:
        """For an answer: some times what it is expected to take, but not far past the end of the hunt."""
        track, step = self._tracks[case.task.name], self._steps[case.id]
        return max(track.least_wait, min(track.ladders[step.kind].wait(step.size, step.seconds), self.left))

    def learn(self, outcome: Outcome) -> Outcome:
        """Move the case's ladder. A case that was too much for the implementation is returned as skipped."""
        case = outcome.case
        track, step = self._tracks[case.task.name], self._steps.pop(case.id)
        ladder = track.charge(step, seconds := step.making + outcome.seconds)
        is_too_vast = outcome.status == "error" and "vast" in case.labels and not outcome.timed_out
        if not step.is_sweep and outcome.status == "passed":
            ladder.rise(step.size, seconds)
        elif not step.is_sweep:
            ladder.balk(step.size, inf if is_too_vast else seconds)
        if is_too_vast:
            track.vast_errors.setdefault(step.kind, []).append(case.id)
            return replace(outcome, status="skipped", reason=TOO_VAST)
        if (outcome.timed_out or outcome.reason == GAVE_UP) and not any(each.rungs for each in track.ladders.values()):
            track.least_wait = min(2 * track.least_wait, self.seconds)  # it may need longer for any case at all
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
            if vast := [name for names in track.vast_errors.values() for name in names]:
                yield (
                    f"{task}: it gave no answer to {len(vast)} of the cases that can exhaust a right "
                    f"program's memory or stack, and the hunt backed off. The first is {vast[0]}"
                )

    def record(self) -> dict[str, Any]:
        def reached(track: _Track) -> dict[str, int]:
            return {kind: ladder.rungs[-1][0] for kind, ladder in track.ladders.items() if ladder.rungs}

        tasks = {task: {"reached": reached(track), "slow": track.slow} for task, track in self._tracks.items()}
        return {"seed": self.seed, "tasks": tasks}


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """The collector would take a third of the time to make a large case, and find nothing."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
