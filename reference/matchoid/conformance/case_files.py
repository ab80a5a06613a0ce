"""The file format `matchoid-cases/1`, for exported cases and saved failures."""

from collections.abc import Iterable, Mapping
from typing import Any

from matchoid.conformance.binomial import tolerated
from matchoid.conformance.case import Case
from matchoid.conformance.suite import VERSION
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
    if case.task.coloring is not None:
        record["coloring"] = case.task.coloring
    return record | {"ell": case.instance.ell, "universe": case.universe, "instance": case.document}


def cases_text(records: Iterable[Mapping[str, Any]]) -> str:
    """One JSON object, with a line for each case."""
    return f'{{"format": "{FORMAT}", "suite": {VERSION}, "cases": [\n' + ",\n".join(map(dumps, records)) + "\n]}\n"


def read_cases(path: FilePath) -> list[Case]:
    return [case for case, _ in read_records(path)]


def read_records(path: FilePath) -> list[tuple[Case, Mapping[str, Any]]]:
    """Each case with its record, which in a saved failure also has the `answer`, the `reason` and the `witness`."""
    with Within(source_name(path)):
        document = as_object(loads(read_text(path, None, lambda note: None)), "a file of cases")
        if document.get("format") != FORMAT:
            raise InputError(f"'format' must be {FORMAT!r}")
        cases = []
        for j, record in enumerate(as_list(document.get("cases"), "'cases'")):
            with Within(f"cases[{j}]"):
                cases.append((_parse(as_object(record, "a case")), record))
        return cases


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
    )
    for p in map(str, case.instance.coverage.numbers):
        if not (p.isascii() and p.isdigit() and len(p) < 20 and str(int(p)) == p and int(p) < case.universe):
            raise InputError(f"the point {quote(p)} is not a number below 'universe'")
    if task.name == "color-coding":
        if coloring is None:
            raise InputError("the task color-coding needs 'coloring'")
        task.coloring_of(case.instance.coverage)
    if task.epsilon is not None and not (case.runs <= _MOST_RUNS and tolerated(case.runs, task.epsilon) < case.runs):
        raise InputError(f"'runs' must be at most {_MOST_RUNS}, and enough for the binomial test to be able to fail")
    return case
