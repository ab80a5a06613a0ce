"""The one way from a path to text, which every reader shares."""

import codecs
import io
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import IO, TypeAlias

from matchoid.formats.text import limits
from matchoid.formats.text.messages import Note, Within, quote
from matchoid.model.errors import InputError

FilePath: TypeAlias = str | os.PathLike[str]

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or a workbook; unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "a workbook; save the sheet as CSV",
    b"\xfd7zXZ": "compressed with xz; unpack it, or use gzip",
    b"BZh91AY": "compressed with bzip2; unpack it, or use gzip",
}
_LINE = re.compile(r"[^\n]+")
_BLOCK = 2**16


class _Copy(str):
    """The path of a temporary file, which messages call by the name of what it copies."""

    original: str


def source_name(path: FilePath) -> str:
    """What messages call the file."""
    name = os.fspath(path.original if isinstance(path, _Copy) else path)
    if name == "-":
        return "standard input"
    return name if name and name.isprintable() else repr(name)


def read_text(path: FilePath, encoding: str | None, note: Note) -> str:
    """The text of a file or of `-`: unpacked, decoded, without byte-order marks, and with LF for each line ending."""
    with _opened(path) as file:
        data = _within_limit(file).read()
    return "".join(text for _, text in _pieces(lambda: [data], encoding, note))


def read_pieces(path: FilePath, encoding: str | None, note: Note) -> Iterator[tuple[int, str]]:
    """The same text, of a `rereadable` file of any size, as runs of whole lines with the number of the first."""

    def blocks() -> Iterator[bytes]:
        with _opened(path) as file:
            yield from iter(partial(file.read, _BLOCK), b"")

    return _pieces(blocks, encoding, note)


@contextmanager
def rereadable(path: FilePath) -> Iterator[str]:
    """The path itself, or that of a temporary copy if it is standard input or a pipe."""
    if os.fspath(path) != "-" and not _is_pipe(path):
        yield os.fspath(path)
        return
    from shutil import copyfileobj
    from tempfile import TemporaryDirectory

    with TemporaryDirectory(prefix="matchoid-") as folder:
        copy = _Copy(Path(folder, Path(path).name))
        copy.original = os.fspath(path)
        with Within(source_name(path)), _opened_as_is(path) as file, Path(copy).open("wb") as spool:
            copyfileobj(file, spool)
        yield copy


def lines(text: str) -> Iterator[tuple[int, str]]:
    """Each line that is not blank, trimmed, with its number."""
    number, position = 1, 0
    for match in _LINE.finditer(text):
        number, position = number + match.start() - position, match.end()
        if line := match[0].strip():
            yield number, line


def line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def _is_pipe(path: FilePath) -> bool:
    with suppress(OSError):
        return Path(path).is_fifo()
    return False


def _with_lf(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


@contextmanager
def _opened_as_is(path: FilePath) -> Iterator[IO[bytes]]:
    try:
        if os.fspath(path) != "-":
            with Path(path).open("rb") as file:
                yield file
        elif sys.stdin is None:
            raise InputError("it is closed")
        else:
            yield sys.stdin.buffer
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(f"cannot be read: {getattr(error, 'strerror', None) or error}") from None


@contextmanager
def _opened(path: FilePath) -> Iterator[IO[bytes] | io.BufferedIOBase]:
    """The bytes of a file, unpacked if it is gzipped."""
    with _opened_as_is(path) as given:
        file = given if given.seekable() else _within_limit(given)
        signature = file.read(2)
        file.seek(-len(signature), os.SEEK_CUR)
        if signature != b"\x1f\x8b":
            yield file
            return
        import gzip
        import zlib

        try:
            yield gzip.GzipFile(fileobj=file, mode="rb")
        except (OSError, EOFError, zlib.error) as error:
            raise InputError(f"the gzip data is damaged or cut short ({error})") from None


def _within_limit(stream: IO[bytes] | io.BufferedIOBase) -> IO[bytes]:
    data = io.BytesIO()
    while chunk := stream.read(2**20):
        if data.tell() + len(chunk) > limits.MOST_BYTES:
            raise InputError(f"the content is larger than the limit of {limits.MOST_BYTES // 2**20} MiB")
        data.write(chunk)
    data.seek(0)
    return data


def _pieces(blocks: Callable[[], Iterable[bytes]], given: str | None, note: Note) -> Iterator[tuple[int, str]]:
    """Each call of `blocks` gives the bytes from their start."""
    encoding = _stated_encoding(next(iter(blocks()), b""), given)
    unnoted = encoding is None and _is_code_page(blocks)
    for line, text in _whole_lines(blocks(), encoding or ("windows-1252" if unnoted else "utf-8")):
        if (at := text.find("\0")) >= 0:
            raise InputError(
                f"line {line + line_at(text, at) - 1}: a zero byte; "
                "the file is damaged, is not text, or needs another --encoding"
            )
        if unnoted and (odd := re.search(r"[^\0-\x7f]", text)):
            unnoted = False
            note(
                f"line {line + line_at(text, odd.start()) - 1} is not UTF-8, so the file is read as windows-1252; "
                "if names look wrong, give --encoding"
            )
        yield line, text.lstrip("\ufeff").replace("\n\ufeff", "\n")  # files that were joined have a mark in each part


def _whole_lines(blocks: Iterable[bytes], encoding: str) -> Iterator[tuple[int, str]]:
    decoder = codecs.getincrementaldecoder(encoding)()
    begun: list[str] = []
    line, length = 1, 0
    for block in chain(blocks, [b""]):
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeDecodeError as error:
            line += _with_lf("".join(begun) + error.object[: error.start].decode(encoding, "replace")).count("\n")
            raise InputError(
                f"line {line}: the byte 0x{error.object[error.start]:02X} is not {encoding} text; "
                "the file is damaged or cut short, or it needs another --encoding"
            ) from None
        except UnicodeError:
            raise InputError(f"this is not {encoding} text; it needs another --encoding") from None
        if end := max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1:  # a last CR may be half of CRLF
            piece = _with_lf("".join([*begun, text[:end]]))
            yield line, piece
            line, begun, length = line + piece.count("\n"), [], 0
        begun.append(text[end:])
        if (length := length + len(begun[-1])) > limits.MOST_BYTES:
            raise InputError(f"line {line} is longer than the limit of {limits.MOST_BYTES // 2**20} MiB")
    yield line, _with_lf("".join(begun)).removesuffix("\x1a")  # DOS ends a file with Ctrl-Z


def _stated_encoding(start: bytes, given: str | None) -> str | None:
    """A byte-order mark outranks `given`, so that one option serves an instance and an answer saved differently."""
    for signature, kind in _NOT_TEXT.items():
        if start.startswith(signature):
            raise InputError(f"this is not text but {kind}")
    if marked := next((name for mark, name in _MARKS.items() if start.startswith(mark)), None):
        return marked
    if not given:
        return _unmarked_utf16(start)
    try:
        b"a".decode(given, "replace")
    except (LookupError, ValueError):
        raise InputError(f"--encoding {quote(given)} is no text encoding; try utf-8 or windows-1250") from None
    in_order = {"utf-16": _unmarked_utf16(start) or "utf-16-le", "utf-32": "utf-32-le"}
    return in_order.get(codecs.lookup(given).name, given)


def _is_code_page(blocks: Callable[[], Iterable[bytes]]) -> bool:
    """Whether the bytes beyond ASCII are never UTF-8. If some were, one name could be spelled in two ways."""
    return not all(map(bytes.isascii, blocks())) and all(
        map(str.isascii, codecs.iterdecode(blocks(), "utf-8", "ignore"))
    )


def _unmarked_utf16(data: bytes) -> str | None:
    """Separators and digits put zero bytes at the odd or at the even places."""
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if len(data) % 2 or 20 * abs(even - odd) <= len(data[:4096]) or 4 * min(even, odd) > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"
