"""The messages that an implementation sends, and their decoding. Unknown keys are ignored."""

from typing import Any, TypeAlias

import msgspec

from matchoid.conformance.referee import BrokenRun
from matchoid.formats.text.messages import quote


class _Message(msgspec.Struct, tag_field="op", tag=str.lower):
    pass


class Hello(_Message):
    tasks: list[str]
    name: str = ""
    families: list[str] | None = None
    problem: str | None = None


class Independent(_Message):
    matroid: str
    set: list[str]


class Value(_Message):
    set: list[str]


class Next(_Message):
    keep: list[str]


class Result(_Message):
    """All but `elements` stays undecoded until it is needed, and so cannot change any other verdict."""

    elements: list[str] | None = None
    edges: msgspec.Raw = msgspec.Raw(b"null")
    sets: msgspec.Raw = msgspec.Raw(b"null")
    calls: msgspec.Raw = msgspec.Raw(b"null")


class Skip(_Message):
    reason: str = ""


Message: TypeAlias = Hello | Independent | Value | Next | Result | Skip
_DECODER: msgspec.json.Decoder[Message] = msgspec.json.Decoder(Message)


def decode(line: bytes) -> Message:
    try:
        return _DECODER.decode(line.removeprefix(b"\xef\xbb\xbf"))
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise bad_message(line, f"{str(error)[:200]} (logs belong on standard error)") from None


def decode_part(part: msgspec.Raw) -> Any:
    try:
        return msgspec.json.decode(part)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise bad_message(bytes(part), str(error)[:200]) from None


def bad_message(line: bytes, fault: str) -> BrokenRun:
    return BrokenRun(f"bad message {quote(line[:200].decode(errors='replace'))}: {fault}")
