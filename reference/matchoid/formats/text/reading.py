"""The one way from a path to text, which every reader shares."""

import io
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import IO, TypeAlias

from matchoid.formats.text import limits
from matchoid.formats.text.decoding import line_at as line_at
from matchoid.formats.text.decoding import pieces
from matchoid.formats.text.messages import Note, Within
from matchoid.model.errors import InputError
from matchoid.model.numbers import shown

FilePath: TypeAlias = str | os.PathLike[str]

_LINE = re.compile(r"[^\n]+")
_BLOCK = 2**16


class _Copy(str):
    """The path of a temporary file, which messages call by the name of what it copies."""

    original: str


def source_name(path: FilePath) -> str:
    """What messages call the file."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"`path` must be the name of a file, as a string or a Path, not {shown(path)}")
    name = os.fspath(path.original if isinstance(path, _Copy) else path)
    if name == "-":
        return "standard input"
    return name if name and name.isprintable() else repr(name)


def read_text(path: FilePath, encoding: str | None, note: Note) -> str:
    """The text of a file or of `-`: unpacked, decoded, without byte-order marks, and with LF for each line ending."""
    with _opened(path) as file:
        data = _within_limit(file).read()
    return "".join(text for _, text in pieces(lambda: [data], encoding, note))


def read_pieces(path: FilePath, encoding: str | None, note: Note) -> Iterator[tuple[int, str]]:
    """The same text, of a `rereadable` file of any size, as runs of whole lines with the number of the first."""

    def blocks() -> Iterator[bytes]:
        with _opened(path) as file:
            yield from iter(partial(file.read, _BLOCK), b"")

    return pieces(blocks, encoding, note)


@contextmanager
def rereadable(path: FilePath) -> Iterator[str]:
    """The path itself, or that of a temporary copy if it is standard input or a pipe."""
    if not is_pipe(path):
        yield os.fspath(path)
        return
    from tempfile import TemporaryDirectory

    with TemporaryDirectory(prefix="matchoid-") as folder:
        copy = _Copy(Path(folder, Path(path).name))
        copy.original = os.fspath(path)
        with Within(source_name(path)), Path(copy).open("wb") as spool:
            spool.writelines(_blocks_as_they_are(path))
        yield copy


def lines(text: str) -> Iterator[tuple[int, str]]:
    """Each line that is not blank, trimmed, with its number."""
    number, position = 1, 0
    for match in _LINE.finditer(text):
        number, position = number + match.start() - position, match.end()
        if line := match[0].strip():
            yield number, line


def _blocks_as_they_are(path: FilePath) -> Iterator[bytes]:
    with _opened_as_is(path) as file:
        yield from iter(partial(file.read, _BLOCK), b"")


def is_pipe(path: FilePath) -> bool:
    """Whether it can be read only once."""
    with suppress(OSError):
        return os.fspath(path) == "-" or Path(path).is_fifo()
    return False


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
