"""The file format `matchoid-cases/1`, for exported cases and saved failures."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from matchoid.conformance.binomial import FALSE_ALARM, tolerated
from matchoid.conformance.case import Case
from matchoid.conformance.problems.reading import parse_problem
from matchoid.conformance.suite import VERSION
from matchoid.conformance.trial import Outcome
from matchoid.formats.native.exact_json import dumps, loads, parse_number
from matchoid.formats.native.values import as_count, as_list, as_name, as_names, as_object, as_table
from matchoid.formats.text.messages import Within, quote
from matchoid.formats.text.reading import FilePath, read_text, source_name
from matchoid.model.errors import InputError
from matchoid.solve.tasks import make_task

FORMAT = "matchoid-cases/1"
_MOST_RUNS = 1000


def case_record(case: Case) -> dict[str, Any]:
    record = {"id": case.id, "task": case.task.name, "tags": case.tags, "purpose": case.purpose, **case.parameters}
    if case.task.epsilon is not None:
        record["runs"] = case.runs
        if case.false_alarm != FALSE_ALARM:
            record["false_alarm"] = case.false_alarm
    if case.task.coloring is not None:
        record["coloring"] = case.task.coloring
    if case.problem is not None:
        record |= {"problem": case.problem.name, **case.problem.members()}
    return record | {"ell": case.instance.ell, "universe": case.universe, "instance": case.document}


def failure_record(outcome: Outcome) -> dict[str, Any]:
    """The smallest form of a case that went wrong, with the answer and all that was found about it."""
    shown = outcome.smallest or outcome
    record = case_record(shown.case) | {"answer": shown.answer, "reason": shown.reason}
    if shown.case.problem is not None and shown.said is not None:
        record["result"] = {shown.case.problem.key: shown.said}
    if shown.verdict is not None:
        record |= {"claim": shown.verdict.claim, "witness": shown.verdict.witness, **shown.findings}
    more = {"remark": outcome.remark, "after": [case.id for case in outcome.after]}
    return record | {key: value for key, value in more.items() if value}


def cases_text(records: Iterable[Mapping[str, Any]], suite: int = VERSION) -> str:
    """One JSON object, with a line for each case."""
    return f'{{"format": "{FORMAT}", "suite": {suite}, "cases": [\n' + ",\n".join(map(dumps, records)) + "\n]}\n"


def read_cases(path: FilePath) -> list[Case]:
    return [case for case, _ in read_records(path)]


def read_records(path: FilePath) -> list[tuple[Case, Mapping[str, Any]]]:
    """Each case with its record, which in a saved failure also has the `answer`, the `reason` and the `witness`."""
    return read_file(path)[1]


def read_file(path: FilePath) -> tuple[int | None, list[tuple[Case, Mapping[str, Any]]]]:
    """The version of the suite that wrote the file, if it says so, and the cases with their records."""
    with Within(source_name(path)):
        document = as_object(loads(read_text(path, None, lambda note: None)), "a file of cases")
        if document.get("format") != FORMAT:
            raise InputError(f"'format' must be {FORMAT!r}")
        cases = []
        for j, record in enumerate(as_list(document.get("cases"), "'cases'")):
            with Within(f"cases[{j}]"):
                cases.append((_parse(as_object(record, "a case")), record))
        return (suite if type(suite := document.get("suite")) is int else None), cases


def _parse(record: Mapping[str, Any]) -> Case:
    epsilon, coloring = record.get("epsilon"), record.get("coloring")
    task = make_task(
        as_name(record.get("task"), "'task'"),
        record.get("k"),
        record.get("z"),
        None if epsilon is None else parse_number(epsilon, "'epsilon'"),
        coloring=None if coloring is None else as_table(coloring, "coloring", as_count),
    )
    case = Case(
        as_name(record.get("id"), "'id'"),
        as_name(record.get("purpose", "unstated"), "'purpose'"),
        task,
        as_object(record.get("instance"), "'instance'"),
        as_count(record.get("universe", 0), "'universe'"),
        as_count(record.get("runs", 1), "'runs'"),
        as_names(record.get("tags", ()), "'tags'"),
        Fraction(parse_number(record.get("false_alarm", FALSE_ALARM), "'false_alarm'")),
    )
    if not 0 < case.false_alarm <= FALSE_ALARM:
        raise InputError("'false_alarm' must be above 0, and at most 1e-10")
    if record.get("problem") is not None:
        posed = case.posing(parse_problem(as_name(record["problem"], "'problem'"), record))
        if (posed.task, posed.document) != (case.task, case.document):
            raise InputError(
                "its 'instance' and parameters are not those of its 'problem'; remove 'problem' to use them"
            )
        case = posed
    for p in map(str, case.instance.coverage.numbers):
        if not (p.isascii() and p.isdigit() and len(p) < 20 and str(int(p)) == p and int(p) < case.universe):
            raise InputError(f"the point {quote(p)} is not a number below 'universe'")
    if task.name == "color-coding":
        if coloring is None:
            raise InputError("the task color-coding needs 'coloring'")
        task.coloring_of(case.instance.coverage)
    if task.epsilon and not (
        case.runs <= _MOST_RUNS and tolerated(case.runs, task.epsilon, case.false_alarm) < case.runs
    ):
        raise InputError(f"'runs' must be at most {_MOST_RUNS}, and enough for the binomial test to be able to fail")
    return case
