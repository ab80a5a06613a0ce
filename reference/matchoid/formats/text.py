"""The one way from a path to text, which every reader shares."""

import codecs
import io
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import IO, TypeAlias

from matchoid.formats import limits
from matchoid.formats.messages import Note, quote
from matchoid.model.errors import InputError

FilePath: TypeAlias = str | os.PathLike[str]

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or a workbook; unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "a workbook; save the sheet as CSV",
    b"\xfd7zXZ": "compressed with xz; unpack it, or use gzip",
    b"BZh91AY": "compressed with bzip2; unpack it, or use gzip",
}
LINE = re.compile(r"[^\n]+")


def source_name(path: FilePath) -> str:
    """What messages call the file."""
    name = os.fspath(path)
    if name == "-":
        return "standard input"
    return name if name and name.isprintable() else repr(name)


def read_text(path: FilePath, encoding: str | None, note: Note) -> str:
    """The text of a file or of `-`: unpacked, decoded, without byte-order marks, and with LF for each line ending."""
    data = _read_bytes(path)
    for signature, kind in _NOT_TEXT.items():
        if data.startswith(signature):
            raise InputError(f"this is not text but {kind}")
    text = _with_lf(_decode(data, encoding, note))
    if (at := text.find("\0")) >= 0:
        raise InputError(
            f"line {line_at(text, at)}: a zero byte; the file is damaged, is not text, or needs another --encoding"
        )
    # Files that were joined have a mark at the start of each part, and DOS ends a file with Ctrl-Z.
    return text.lstrip("\ufeff").replace("\n\ufeff", "\n").removesuffix("\x1a")


def lines(text: str) -> Iterator[tuple[int, str]]:
    """Each line that is not blank, trimmed, with its number."""
    number, position = 1, 0
    for match in LINE.finditer(text):
        number, position = number + match.start() - position, match.end()
        if line := match[0].strip():
            yield number, line


def line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def _with_lf(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _read_bytes(path: FilePath) -> bytes:
    try:
        if os.fspath(path) != "-":
            with Path(path).open("rb") as file:
                data = _within_limit(file)
        elif sys.stdin is None:
            raise InputError("it is closed")
        else:
            data = _within_limit(sys.stdin.buffer)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(f"cannot be read: {getattr(error, 'strerror', None) or error}") from None
    return _gunzip(data) if data.startswith(b"\x1f\x8b") else data


def _gunzip(data: bytes) -> bytes:
    import gzip
    import zlib

    try:
        return _within_limit(gzip.GzipFile(fileobj=io.BytesIO(data)))
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"the gzip data is damaged or cut short ({error})") from None


def _within_limit(stream: IO[bytes] | io.BufferedIOBase) -> bytes:
    data = io.BytesIO()
    while chunk := stream.read(2**20):
        if data.tell() + len(chunk) > limits.MOST_BYTES:
            raise InputError(f"the content is larger than the limit of {limits.MOST_BYTES // 2**20} MiB")
        data.write(chunk)
    return data.getvalue()


def _decode(data: bytes, encoding: str | None, note: Note) -> str:
    """A byte-order mark outranks `encoding`, so that one option serves an instance and an answer saved differently."""
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if encoding := marked or encoding or _unmarked_utf16(data):
        return _decode_as(data, encoding)
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        line = len(data[: error.start + 1].splitlines())
    if not data.decode(errors="ignore").isascii():  # partly UTF-8, so one name could be spelled in two ways
        return _decode_as(data, "utf-8")
    text = _decode_as(data, "windows-1252")
    note(f"line {line} is not UTF-8, so the file is read as windows-1252; if names look wrong, give --encoding")
    return text


def _unmarked_utf16(data: bytes) -> str | None:
    """Separators and digits put zero bytes at the odd or at the even places."""
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if len(data) % 2 or 20 * abs(even - odd) <= len(data[:4096]) or 4 * min(even, odd) > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = _with_lf(data[: error.start].decode(encoding, "replace")).count("\n") + 1
        raise InputError(
            f"line {line}: the byte 0x{error.object[error.start]:02X} is not {encoding} text; "
            "the file is damaged or cut short, or it needs another --encoding"
        ) from None
    except (LookupError, ValueError):
        raise InputError(f"--encoding {quote(encoding)} is no text encoding; try utf-8 or windows-1250") from None
