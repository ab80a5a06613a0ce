"""Output files are written whole or not at all."""

import gzip
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from matchoid.formats.text.reading import FilePath, source_name
from matchoid.model.errors import InputError


def write_whole(path: FilePath, text: str) -> None:
    """Write beside the target and then rename, making the folder if need be.

    A device or a pipe is written directly. So is an open stream, such as /dev/stdout, which may be a log.
    """
    data = text.encode(errors="backslashreplace")
    if Path(path).suffix.lower() == ".gz":
        data = gzip.compress(data, mtime=0)
    with _naming(path):
        if (stream := _stream(path)) is not None:
            for standard in filter(None, (sys.stdout, sys.stderr)):
                standard.flush()
            with open(stream, "wb", closefd=False) if isinstance(stream, int) else stream.open("ab") as file:
                file.write(data)
            return
        with _draft_of(path) as (draft, target):
            draft.write_bytes(data)
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)


def require_writable(path: FilePath, spare: Iterable[str | None] = ()) -> None:
    """Fail now, rather than after a long run, if `write_whole` would, or if that would replace an input to `spare`."""
    with _naming(path):
        if Path(path).is_file() and any(
            given and os.access(given, os.F_OK) and Path(path).samefile(given) for given in spare
        ):
            raise FileExistsError("it is also an input; choose another name")
        if Path(path).is_dir():
            raise IsADirectoryError("it is a folder")
        if isinstance(stream := _stream(path), int):
            os.write(stream, b"")
        elif stream is None:
            with _draft_of(path) as (draft, _):
                draft.touch()


def _stream(path: FilePath) -> int | Path | None:
    """The descriptor of this process that the path leads to, or another thing that may not be replaced, or None."""
    link = Path(path).absolute()
    for _ in range(40):  # the most links in a row that Linux follows
        folder = os.path.realpath(link.parent)
        if link.name.isdecimal() and re.fullmatch(rf"/dev/fd|/proc/{os.getpid()}(?:/task/\d+)?/fd", folder):
            return int(link.name[:9])
        if re.fullmatch(r"/proc/[\w/]+/fd", folder):
            return link
        if link.is_symlink():
            link = link.parent / link.readlink()
    for descriptor in (1, 2):
        with suppress(OSError):
            if link.is_file() and os.path.samestat(link.stat(), os.fstat(descriptor)):
                return descriptor
    return link if link.exists() and not link.is_file() else None


@contextmanager
def _draft_of(path: FilePath) -> Iterator[tuple[Path, Path]]:
    target = Path(os.path.realpath(path))
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".matchoid-{os.getpid()}.part")
    try:
        yield draft, target
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def _naming(path: FilePath) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(
            f"{source_name(path)}: cannot be written: {getattr(error, 'strerror', None) or error}"
        ) from None
