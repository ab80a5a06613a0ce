"""The implementation's side of protocol 1: it puts a Python function behind standard input and output."""

import json
import sys
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

from matchoid.conformance.referee import Skip
from matchoid.conformance.trial import Implementation
from matchoid.formats.native.exact_json import parse_number
from matchoid.model.errors import InputError


def serve(implementation: Implementation, name: str, tasks: Sequence[str]) -> None:
    """Answer cases until the input ends."""
    try:
        while True:
            message = _receive()
            if message["op"] == "hello":
                _send(op="hello", name=name, tasks=tasks)
                continue
            try:
                _send(op="result", elements=list(implementation(message, _RemoteKit())))
            except Skip as skip:
                _send(op="skip", reason=str(skip))
    except EOFError:
        return


class _RemoteKit:
    def independent(self, matroid: str, ids: Iterable[str], /) -> bool:
        _send(op="independent", matroid=matroid, set=list(ids))
        return bool(_receive()["value"])

    def value(self, ids: Iterable[str], /) -> int:
        _send(op="value", set=list(ids))
        return int(_receive()["value"])

    def next(self, keep: Iterable[str], /) -> dict[str, Any] | None:
        _send(op="next", keep=list(keep))
        return _receive().get("element")


def _send(**message: object) -> None:
    sys.stdout.write(json.dumps(message) + "\n")
    sys.stdout.flush()


def _receive() -> dict[str, Any]:
    if not (line := sys.stdin.readline()):
        raise EOFError
    try:
        message = _DECODER.decode(line)
    except (ValueError, RecursionError) as error:
        raise InputError(f"standard input: not a message of protocol 1: {error}") from None
    if not isinstance(message, dict) or "op" not in message:
        raise InputError("standard input: a message of protocol 1 is an object with an 'op'")
    return message


def _with_exact_weight(members: dict[str, Any]) -> dict[str, Any]:
    if isinstance(members.get("weight"), str):
        members["weight"] = parse_number(members["weight"], "a weight")
    return members


_DECODER = json.JSONDecoder(parse_float=Fraction, object_hook=_with_exact_weight)
