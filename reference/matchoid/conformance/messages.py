"""The messages that an implementation sends, and their decoding. Unknown keys are ignored."""

from typing import TypeAlias

import msgspec

from matchoid.conformance.referee import BrokenRun
from matchoid.formats.text.messages import quote


class _Message(msgspec.Struct, tag_field="op", tag=str.lower):
    pass


class Hello(_Message):
    tasks: list[str]
    name: str = ""
    families: list[str] | None = None


class Independent(_Message):
    matroid: str
    set: list[str]


class Value(_Message):
    set: list[str]


class Next(_Message):
    keep: list[str]


class Result(_Message):
    """`calls` stays undecoded, so that nothing in it can change a verdict."""

    elements: list[str]
    calls: msgspec.Raw = msgspec.Raw(b"null")


class Skip(_Message):
    reason: str = ""


Message: TypeAlias = Hello | Independent | Value | Next | Result | Skip
_DECODER: msgspec.json.Decoder[Message] = msgspec.json.Decoder(Message)


def decode(line: bytes) -> Message:
    try:
        return _DECODER.decode(line.removeprefix(b"\xef\xbb\xbf"))
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        shown = quote(line[:200].decode(errors="replace"))
        raise BrokenRun(f"bad message {shown}: {str(error)[:200]} (logs belong on standard error)") from None
