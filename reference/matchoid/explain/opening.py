"""Questions from files: a saved case, and a witness."""

import os
import re
from collections.abc import Mapping
from typing import Any

from matchoid.claims.reported import ReportedTree
from matchoid.conformance.case_files import read_records
from matchoid.explain.story import Pair, Question, braces
from matchoid.formats.native.exact_json import dumps, loads
from matchoid.formats.native.values import as_name, as_names, as_object
from matchoid.formats.text.messages import Within, quote, suggestion
from matchoid.formats.text.reading import read_pieces, read_text, source_name
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.solve.limit import Limit


def has_cases(path: str) -> bool:
    try:
        _, start = next(read_pieces(path, None, lambda note: None), (0, ""))
    except InputError:
        return False  # reading it as an instance will name the fault, or get past it with the user's options
    return start.lstrip().startswith("{") and bool(re.search(r'"format"\s*:\s*"matchoid-cases/', start))


def open_case(path: str, name: str | None, task: str | None, given: Mapping[str, Any], limit: Limit) -> Question:
    """The one case of a file, or the named one. Any task or parameter that is given must be the case's own."""
    records = {case.id: (case, record) for case, record in read_records(path)}
    with Within(source_name(path)):
        if name is None and len(records) != 1:
            raise InputError(f"it has {len(records)} cases, so choose one with --case{suggestion('', records)}")
        if name is not None and name not in records:
            raise InputError(f"it has no case {quote(name)}{suggestion(name, records)}")
        case, record = records[name or next(iter(records))]
        own = {"task": case.task.name, **case.parameters}
        for flag, value in {"task": task, **given}.items():
            if value is not None and value != own.get(flag):
                raise InputError(f"the case brings its own task and parameters, and --{flag} is not one of them")
        witness = as_object(record.get("witness") or {}, "'witness'")
        failure = [f"{case.id} failed: {record['reason']}"] if "reason" in record else []
        failure += [f"witness: {dumps(witness)}"] * bool(witness)
        answer = as_names(record.get("answer") or (), "the answer")
        calls = (
            None if record.get("calls") is None or case.task.name != "repset" else ReportedTree[str](record["calls"])
        )
        if record.get("answer") is not None:
            failure.append(f"its answer: {braces(answer, 30)}." + " The reference's run follows." * (calls is None))
        pair = _pair(witness) if "B" in witness else None
        return Question(case.instance, case.task, limit, witness=pair, failure=failure, answer=answer, calls=calls)


def parse_witness(text: str, instance: Instance[str]) -> Pair:
    """Ids with commas between them and b last; or JSON with `B` and `b`, as it is, in a file, or under `witness`."""
    ids = [text] if text in instance.elements else [part.strip() for part in text.split(",")]
    is_json = text.lstrip().startswith("{")
    if set(ids) <= set(instance.elements) or not (is_json or text == "-" or os.access(text, os.F_OK)):
        try:
            instance.require_elements(ids, "the witness")
        except InputError as error:
            raise InputError(f'{error}; for an id with a comma, write {{"B": [ids], "b": id}}') from None
        return frozenset(ids), ids[-1]
    with Within("--witness"):
        document = as_object(loads(text if is_json else read_text(text, None, lambda note: None)), "it")
        return _pair(as_object(document.get("witness", document), "'witness'"))


def _pair(witness: Mapping[str, Any]) -> Pair:
    return frozenset(as_names(witness.get("B"), "'B'")), as_name(witness.get("b"), "'b'")
