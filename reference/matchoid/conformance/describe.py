"""One failure or error, with all that a person needs to understand it and to see it again."""

from collections.abc import Iterable, Iterator

from matchoid.conformance.case import Case
from matchoid.conformance.trial import Outcome
from matchoid.formats.native.exact_json import dumps

_MOST_LINES, _MOST_CHARACTERS = 30, 2000


def describe(outcome: Outcome, replay: str) -> Iterator[str]:
    shown, original = outcome.smallest or outcome, outcome.case
    yield f"{shown.status.upper()} {original.id}" + ("" if shown.verdict is None else f" ({shown.verdict.claim})")
    yield from (f"  {_short(line)}" for line in shown.reason.splitlines())
    if shown.has_evidence:
        yield from map(_short, _in_general(shown, original) if original.problem is None else _as_posed(shown, original))
        yield f"  the case was built to catch: {original.purpose}"
    if outcome.remark:
        yield f"  {outcome.remark}"
    yield f"  replay: {replay}"


def _in_general(shown: Outcome, original: Case) -> Iterator[str]:
    """The instance is in the `.jsonl` form, so that its lines can be pasted into a file."""
    case = shown.case
    if shown.verdict is not None:
        yield from _block(shown.verdict.evidence())
        if shown.answer is not None:
            yield f"  its answer: {list(shown.answer)}"
        if diagnosis := shown.findings.get("diagnosis"):
            yield f"  the proof stops ({diagnosis['claim']}): {diagnosis['reason']}"
            yield f"    at the call {dumps(diagnosis['call'])}"
        if fault := shown.findings.get("calls_fault"):
            yield f"  its `calls` cannot be followed: {fault}"
    before, after = len(original.instance.elements), len(case.instance.elements)
    parameters = ", ".join(f"{name} = {dumps(value)}" for name, value in case.parameters.items())
    yield f"  the instance, at {parameters}" + f", shrunk from {before} elements" * (after < before) + ":"
    header = {key: value for key, value in case.document.items() if key != "elements"}
    coloring = [] if case.task.coloring is None else [f"with {dumps({'coloring': case.task.coloring})}"]
    yield from _block([dumps(header), *map(dumps, case.document["elements"]), *coloring])


def _as_posed(shown: Outcome, original: Case) -> Iterator[str]:
    if (problem := shown.case.problem) is None or original.problem is None:
        return
    if shown.said is not None:
        yield f"  its answer: {shown.said}"
    if shown.verdict is not None and "O" in (witness := shown.verdict.witness or {}):
        yield f"  a better one: {witness[problem.key]}"
    before = " and ".join(f"{size} {name}" for name, size in original.problem.sizes.items())
    yield "  the instance" + f", shrunk from {before}" * (problem.sizes != original.problem.sizes) + ":"
    yield from _block(problem.lines())


def _block(text: Iterable[str]) -> Iterator[str]:
    lines = list(text)
    yield from (f"    {line}" for line in lines[:_MOST_LINES])
    if len(lines) > _MOST_LINES:
        yield f"    ... and {len(lines) - _MOST_LINES} more lines"


def _short(line: str) -> str:
    return line if len(line) <= _MOST_CHARACTERS else f"{line[:_MOST_CHARACTERS]} ..."
