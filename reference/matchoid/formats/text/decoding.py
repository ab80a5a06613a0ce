"""From bytes to text: the encoding, and the ends of lines."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from matchoid.formats.text import limits
from matchoid.formats.text.foreign import refuse_foreign_bytes, refuse_foreign_text
from matchoid.formats.text.messages import Note, quote
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_XML_ENCODING = rb"<\?xml[^>]*encoding=.([\w-]+)"


def pieces(blocks: Callable[[], Iterable[bytes]], given: str | None, note: Note) -> Iterator[tuple[int, str]]:
    """Each call of `blocks` gives the bytes from their start."""
    encoding = _stated_encoding(next(iter(blocks()), b""), given)
    unnoted = encoding is None and _is_code_page(blocks)
    for line, text in _whole_lines(blocks(), encoding or ("windows-1252" if unnoted else "utf-8")):
        if (at := text.find("\0")) >= 0:
            raise InputError(
                f"line {line + line_at(text, at) - 1}: a zero byte; "
                f"the file is damaged, is not text, or needs another {keyword('encoding')}"
            )
        if unnoted and (odd := re.search(r"[^\0-\x7f]", text)):
            unnoted = False
            note(
                f"line {line + line_at(text, odd.start()) - 1} is not UTF-8, so the file is read as windows-1252; "
                f"if names look wrong, give {keyword('encoding')}"
            )
        text = text.lstrip("\ufeff").replace("\n\ufeff", "\n")  # files that were joined have a mark in each part
        if line == 1:
            refuse_foreign_text(text)
        yield line, text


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
                f"the file is damaged or cut short, or it needs another {keyword('encoding')}"
            ) from None
        except UnicodeError:
            raise InputError(f"this is not {encoding} text; it needs another {keyword('encoding')}") from None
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
    refuse_foreign_bytes(start)
    if marked := next((name for mark, name in _MARKS.items() if start.startswith(mark)), None):
        return marked
    if not given and (declared := re.match(_XML_ENCODING, start)) and not declared[1].lower().startswith(b"utf"):
        given = declared[1].decode()
    if not given:
        return _unmarked_utf16(start)
    try:
        b"a".decode(given, "replace")
    except (LookupError, ValueError):
        raise InputError(
            f"{keyword('encoding')} {quote(given)} is no text encoding; try utf-8 or windows-1250"
        ) from None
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


def line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def _with_lf(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
