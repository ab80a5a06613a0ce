"""The results of a run, for a person, as JSON and as JUnit XML."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeAlias
from xml.etree import ElementTree

from matchoid.conformance.case import Case
from matchoid.conformance.case_files import case_record
from matchoid.conformance.shrink import kind_of
from matchoid.conformance.suite import VERSION
from matchoid.conformance.trial import Outcome
from matchoid.formats.native.exact_json import dumps
from matchoid.formats.text.printable import printable

Replay: TypeAlias = Callable[[Case], str]
"""The command that runs one case again."""

MOST_SHOWN = 3
"""Of failures, which are also shrunk, and of errors. The JSON and JUnit reports have them all."""

_MOST_LINES = 30


@dataclass
class Report:
    name: str = ""
    selected: int = 0
    outcomes: list[Outcome] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    stopped: str = ""
    interrupted: bool = False

    @property
    def counts(self) -> dict[str, int]:
        tally = Counter(outcome.status for outcome in self.outcomes)
        counts = {
            "passed": tally["passed"],
            "failed": tally["failed"],
            "errors": tally["error"],
            "skipped": tally["skipped"],
        }
        return counts | {"known_failing": tally["known"], "not_run": self.selected - len(self.outcomes)}

    @property
    def judged_nothing(self) -> bool:
        return not any(o.status in ("passed", "failed") or o.verdict is not None for o in self.outcomes)

    @property
    def ok(self) -> bool:
        return not (self.counts["failed"] or self.counts["errors"] or self.stopped or self.judged_nothing)

    def worth_shrinking(self) -> list[int]:
        """The places of the smallest failure of each of the first few kinds."""
        kinds: dict[tuple[str, ...], list[int]] = {}
        for j, outcome in enumerate(self.outcomes):
            if outcome.status == "failed" and outcome.verdict is not None:
                kinds.setdefault(kind_of(outcome), []).append(j)
        smallest = (min(js, key=lambda j: len(self.outcomes[j].case.instance.elements)) for js in kinds.values())
        return list(smallest)[:MOST_SHOWN]

    def text(self, replay: Replay) -> Iterator[str]:
        shown = [self.outcomes[j] for j in self.worth_shrinking()]
        shown += [o for o in self.outcomes if o.status == "failed" and o.verdict is None][:MOST_SHOWN]
        shown += [o for o in self.outcomes if o.status == "error"][:MOST_SHOWN]
        for outcome in shown:
            yield from (*describe(outcome, replay), "")
        wrong = [o.case.id.rpartition("/")[0] for o in self.outcomes if o.status in ("failed", "error")]
        if len(wrong) > len(shown):
            yield "all that went wrong: " + ", ".join(f"{n} in {group}" for group, n in Counter(wrong).items())
        for reason, n in Counter(o.reason for o in self.outcomes if o.status == "skipped").most_common(MOST_SHOWN):
            yield f"skipped {n}: {reason}"
        yield from self.remarks()
        counts = (f"{n} {name.replace('_', ' ')}" for name, n in self.counts.items() if n or "_" not in name)
        yield f"{self.name or 'the implementation'}, suite {VERSION}: {', '.join(counts)}"

    def remarks(self) -> Iterator[str]:
        yield from self.notes
        if self.stopped:
            yield f"stopped early: {self.stopped}"
        if self.judged_nothing:
            yield "nothing was judged" + (
                "" if self.selected or self.stopped else ": no case matches the selection and the tasks on offer"
            )

    def json(self, replay: Replay) -> dict[str, Any]:
        head = {"ok": self.ok, "name": self.name, "suite": VERSION, **self.counts, "notes": list(self.remarks())}
        return head | {"cases": [_entry(outcome, replay) for outcome in self.outcomes]}

    def junit(self, replay: Replay) -> str:
        """A run that was cut short or judged nothing has an error of its own, so that no viewer shows it green."""
        root = ElementTree.Element("testsuites")
        suite = ElementTree.SubElement(root, "testsuite", name=printable(f"matchoid conform {self.name}".strip()))
        for o in self.outcomes:
            test = ElementTree.SubElement(
                suite, "testcase", classname=o.case.task.name, name=printable(o.case.id), time=f"{o.seconds:.4f}"
            )
            if o.status != "passed":
                tag = {"failed": "failure", "error": "error"}.get(o.status, "skipped")
                message = "known to fail: " * (o.status == "known") + (o.smallest or o).reason
                child = ElementTree.SubElement(test, tag, message=printable(message))
                child.text = None if tag == "skipped" else "\n".join(map(printable, describe(o, replay)))
        if not (self.ok or self.counts["failed"] or self.counts["errors"]):
            test = ElementTree.SubElement(suite, "testcase", classname="matchoid", name="the run")
            ElementTree.SubElement(test, "error", message=printable("; ".join(self.remarks())))
        suite.set("tests", str(len(suite)))
        for attribute, tag in {"failures": "failure", "errors": "error", "skipped": "skipped"}.items():
            suite.set(attribute, str(len(suite.findall(f"*/{tag}"))))
        ElementTree.indent(root)
        return '<?xml version="1.0" encoding="utf-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"


def describe(outcome: Outcome, replay: Replay) -> Iterator[str]:
    """A failure or an error, with all that is needed to understand it and to see it again."""
    shown, original = outcome.smallest or outcome, outcome.case
    case, verdict = shown.case, shown.verdict
    yield f"{outcome.status.upper()} {original.id}" + ("" if verdict is None else f" ({verdict.claim})")
    yield from (f"  {line}" for line in shown.reason.splitlines())
    if verdict is not None:
        yield from (f"    {line}" for line in _cut(list(verdict.evidence())))
        if shown.answer is not None:
            yield f"  its answer: {list(shown.answer)}"
        if diagnosis := shown.findings.get("diagnosis"):
            yield f"  the proof stops ({diagnosis['claim']}): {diagnosis['reason']}"
            yield f"    at the call {dumps(diagnosis['call'])}"
        if fault := shown.findings.get("calls_fault"):
            yield f"  its `calls` cannot be followed: {fault}"
    if verdict is not None or outcome.status == "error":
        before, after = len(original.instance.elements), len(case.instance.elements)
        parameters = ", ".join(f"{name} = {dumps(value)}" for name, value in case.parameters.items())
        yield f"  the instance, at {parameters}" + f", shrunk from {before} elements" * (after < before) + ":"
        yield from (f"    {line}" for line in _cut(list(_instance_lines(case))))
        yield f"  the case is after: {original.purpose}"
    yield f"  replay: {replay(original)}"


def _instance_lines(case: Case) -> Iterator[str]:
    """The `.jsonl` form, so that the lines can be pasted into a file."""
    yield dumps({key: value for key, value in case.document.items() if key != "elements"})
    yield from map(dumps, case.document["elements"])
    if case.task.coloring is not None:
        yield f"with {dumps({'coloring': case.task.coloring})}"


def _cut(lines: list[str]) -> list[str]:
    return lines if len(lines) <= _MOST_LINES else [*lines[:_MOST_LINES], f"... and {len(lines) - _MOST_LINES} more"]


def _entry(outcome: Outcome, replay: Replay) -> dict[str, Any]:
    case, shown = outcome.case, outcome.smallest or outcome
    entry: dict[str, Any] = {"id": case.id, "task": case.task.name, "tags": case.tags, "status": outcome.status}
    if outcome.status != "passed":
        entry["reason"] = shown.reason
    if outcome.status in ("failed", "error"):
        entry = case_record(shown.case) | entry | {"answer": shown.answer, "shrunk": outcome.smallest is not None}
        entry["replay"] = replay(case)
        if shown.verdict is not None:
            entry |= {"claim": shown.verdict.claim, "witness": shown.verdict.witness}
            entry |= {key: found for key, found in shown.findings.items() if key != "calls"}
    return entry
