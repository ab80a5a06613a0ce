"""The results of a run, for a person and as JSON."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from matchoid.conformance.case import Case
from matchoid.conformance.case_files import failure_record
from matchoid.conformance.describe import describe
from matchoid.conformance.hunt import Hunt
from matchoid.conformance.trial import Outcome, Status

Replay: TypeAlias = Callable[[Case, Sequence[str] | None], str]
"""The command that runs a case again, after the cases with these ids, or with None after all that came before it."""

MOST_SHOWN = 3
"""Of failures and of errors, which are also shrunk. The JSON and JUnit reports have them all."""

MOST_HUNT_ROWS = 1000
"""A hunt counts all its cases, but lists only the first so many and the one that went wrong."""


class Row(NamedTuple):
    id: str
    task: str
    tags: tuple[str, ...]
    status: Status
    reason: str
    seconds: float


@dataclass
class Report:
    """`wrong` has the failures and errors by their row, and `largest` each task's largest sizes that were judged."""

    suite: int
    name: str = ""
    selected: int = 0
    hunt: Hunt | None = None
    rows: list[Row] = field(default_factory=list)
    wrong: dict[int, Outcome] = field(default_factory=dict)
    tally: Counter[Status] = field(default_factory=Counter)
    largest: dict[str, dict[str, int]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    seconds: float = 0
    stopped: str = ""
    interrupted: bool = False
    broke_down: bool = False
    leaks: bool = False

    def add(self, outcome: Outcome) -> None:
        case = outcome.case
        self.tally[outcome.status] += 1
        if outcome.status in ("passed", "failed") or outcome.verdict is not None:
            largest = self.largest.setdefault(case.task.name, {})
            largest |= {name: max(size, largest.get(name, 0)) for name, size in case.sizes.items()}
        if outcome.went_wrong:
            self.wrong[len(self.rows)] = outcome
        if outcome.went_wrong or not self.hunt or len(self.rows) < MOST_HUNT_ROWS:
            self.rows.append(Row(case.id, case.task.name, case.tags, outcome.status, outcome.reason, outcome.seconds))

    @property
    def counts(self) -> dict[str, int]:
        tally = self.tally
        return {
            "passed": tally["passed"],
            "failed": tally["failed"],
            "errors": tally["error"],
            "skipped": tally["skipped"],
            "known_failing": tally["known"],
            "not_run": max(self.selected - tally.total(), 0),
        }

    @property
    def ok(self) -> bool:
        return bool(self.largest) and not (self.wrong or self.stopped)

    def shown(self) -> list[int]:
        """The rows of the smallest failure of each of the first few kinds, and the same for errors."""
        kinds: dict[tuple[str, ...], list[int]] = {}
        for j, outcome in self.wrong.items():
            kinds.setdefault(outcome.kind, []).append(j)
        smallest = [min(js, key=lambda j: len(self.wrong[j].case.instance.elements)) for js in kinds.values()]
        failures, errors = ([j for j in smallest if self.wrong[j].status == status] for status in ("failed", "error"))
        return failures[:MOST_SHOWN] + errors[:MOST_SHOWN]

    def command(self, outcome: Outcome, replay: Replay) -> str:
        """Where state is known to leak, a case that was not run again alone may need all that came before it."""
        in_doubt = self.leaks and outcome.place and not (outcome.after or outcome.smallest)
        return replay(outcome.case, None if in_doubt else [case.id for case in outcome.after])

    def text(self, replay: Replay) -> Iterator[str]:
        for j in (shown := self.shown()):
            yield from (*describe(self.wrong[j], self.command(self.wrong[j], replay)), "")
        if len(self.wrong) > len(shown):
            groups = Counter(outcome.case.id.rpartition("/")[0] for outcome in self.wrong.values())
            yield "all that went wrong: " + ", ".join(f"{n} in {group}" for group, n in groups.items())
        among = f" of the first {MOST_HUNT_ROWS}" * (len(self.rows) < self.tally.total())
        for reason, n in Counter(row.reason for row in self.rows if row.status == "skipped").most_common(MOST_SHOWN):
            yield f"skipped {n}{among}: {reason}"
        for task, largest in self.largest.items():
            sizes = ", ".join(f"{'ℓ' if name == 'ell' else name} = {size}" for name, size in largest.items())
            yield f"{task} was judged up to {sizes}"
        yield from self.remarks()
        counts = (f"{n} {name.replace('_', ' ')}" for name, n in self.counts.items() if n or "_" not in name)
        source = f"suite {self.suite}" if self.hunt is None else f"hunt from seed {self.hunt.seed}"
        yield f"{self.name or 'the implementation'}, {source}: {', '.join(counts)}"

    def remarks(self) -> Iterator[str]:
        yield from self.notes
        if self.hunt is not None:
            yield from self.hunt.remarks()
        if self.leaks:
            yield "state leaks between cases: reset all that a case changes, as one process serves many"
        if self.stopped:
            yield f"stopped early: {self.stopped}"
        if not self.largest:
            yield "nothing was judged" + (
                "" if self.rows or self.stopped else ": no case matches the selection and the tasks on offer"
            )

    def json(self, replay: Replay) -> dict[str, Any]:
        head = {"ok": self.ok, "name": self.name, "suite": self.suite, **self.counts, "notes": list(self.remarks())}
        hunt = {} if self.hunt is None else {"hunt": self.hunt.record()}
        return head | hunt | {"largest": self.largest, "cases": [self._entry(j, replay) for j in range(len(self.rows))]}

    def _entry(self, j: int, replay: Replay) -> dict[str, Any]:
        row = self.rows[j]
        entry: dict[str, Any] = {"id": row.id, "task": row.task, "tags": row.tags, "status": row.status}
        if (outcome := self.wrong.get(j)) is None:
            return entry if row.status == "passed" else entry | {"reason": row.reason}
        entry = {key: value for key, value in failure_record(outcome).items() if key != "calls"} | entry
        return entry | {"shrunk": outcome.smallest is not None, "replay": self.command(outcome, replay)}
