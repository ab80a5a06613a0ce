"""The calls to Guess that a `repset` result may carry, and what they say about a failure."""

from collections.abc import Iterable, Mapping
from typing import Any

import msgspec

from matchoid.claims.diagnosis import diagnose
from matchoid.claims.reported import ReportedTree
from matchoid.claims.setting import Setting
from matchoid.conformance.case import Case
from matchoid.model.errors import InputError


class ShownResult(list[str]):
    """The ids of a result, with the JSON text of its `calls`."""

    def __init__(self, elements: Iterable[str], calls: bytes) -> None:
        super().__init__(elements)
        self.calls = calls


class _Entry(msgspec.Struct):
    J: list[tuple[str | None, str]]
    pick: str | None


def findings(case: Case, result: ShownResult, witness: Mapping[str, Any]) -> dict[str, Any]:
    """For the record of a failure: the `calls`, and their `diagnosis` or else the `calls_fault` that prevents one."""
    try:
        entries = msgspec.json.decode(result.calls, type=list[_Entry] | None)
        if entries is None or case.task.name != "repset":
            return {}
        found: dict[str, Any] = {"calls": msgspec.to_builtins(entries)}
        if "B" in witness:
            s, tree = Setting(case.instance, case.task.size), ReportedTree[str](found["calls"])
            if diagnosis := diagnose(s, tree, result, frozenset(witness["B"]), witness["b"]):
                found["diagnosis"] = diagnosis.record
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError, InputError) as error:
        return {"calls_fault": str(error)[:200]}
    return found
