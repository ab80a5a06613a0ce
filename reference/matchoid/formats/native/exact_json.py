"""JSON in which every number is exact and nothing is lost in silence."""

import json
import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate
from typing import Any

from matchoid.formats.text.limits import MOST_NESTING
from matchoid.formats.text.messages import quote
from matchoid.formats.text.numerals import format_number, parse_number
from matchoid.formats.text.reading import line_at
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword
from matchoid.model.numbers import Number

__all__ = ["dumps", "format_number", "loads", "parse_number"]

_STRING = r'"(?>[^"\\]++|\\.)*+"'
_NUMBER = r"-?[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?|NaN|-?Infinity"
_TOKEN = rf"(?P<key>{_STRING})(?=\s*:)|{_STRING}|(?P<open>[\[{{])|(?P<close>[\]}}])|(?P<number>{_NUMBER})"
_NO_BRACKET = re.compile(rf'(?>{_STRING}|[^"\[\]{{}}]++)++')


def loads(text: str, *, first_line: int = 1) -> Any:
    """Decode JSON, with each number as an `int` or a `Fraction`. Messages count lines from `first_line`.

    >>> loads('{"a": [0.1, 1e3]}')
    {'a': [Fraction(1, 10), 1000]}
    """
    try:
        value = _DECODER.decode(text)
    except json.JSONDecodeError as error:
        position, cause = error.pos, _syntax_fault(error)
    except (InputError, RecursionError):
        position, cause = _first_fault(text)
    else:
        if max(accumulate(1 if c in "[{" else -1 for c in _NO_BRACKET.sub("", text)), default=0) <= MOST_NESTING:
            return value
        position, cause = _first_fault(text)
    column = position - text.rfind("\n", 0, position)
    raise InputError(f"line {line_at(text, position) + first_line - 1}, column {column}: {cause}")


def dumps(value: object, indent: int | None = None, numeral: Callable[[Number], str] = format_number) -> str:
    """Encode as JSON in ASCII. A number with no finite decimal becomes a string.

    >>> dumps({"a": (Fraction(1, 10), Fraction(1, 3), None)})
    '{"a": [0.1, "1/3", null]}'
    """
    if isinstance(value, Mapping):
        return _enclose("{}", [f"{_key(key)}: {dumps(item, indent, numeral)}" for key, item in value.items()], indent)
    if isinstance(value, list | tuple):
        return _enclose("[]", [dumps(item, indent, numeral) for item in value], indent)
    if isinstance(value, int | Fraction | Decimal | float) and not isinstance(value, bool):
        text = numeral(parse_number(value, "a value"))
        return f'"{text}"' if "/" in text else text
    return json.dumps(value)


def _key(key: object) -> str:
    return json.dumps(key if isinstance(key, str) else dumps(key).strip('"'))


def _enclose(brackets: str, items: list[str], indent: int | None) -> str:
    if indent is None or not items:
        return brackets[0] + ", ".join(items) + brackets[1]
    body = "\n" + ",\n".join(items)
    return brackets[0] + body.replace("\n", "\n" + " " * indent) + "\n" + brackets[1]


def _number(text: str) -> Number:
    return parse_number(text, "a value")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(members := dict(pairs)) < len(pairs):
        raise InputError("a key is repeated")
    return members


_DECODER = json.JSONDecoder(parse_int=_number, parse_float=_number, parse_constant=_number, object_pairs_hook=_object)


def _syntax_fault(error: json.JSONDecodeError) -> str:
    rest = error.doc[error.pos :].strip()
    if not rest or error.msg.startswith("Unterminated"):
        return "the JSON is cut short" if error.doc.strip() else "there is no JSON, only empty text"
    if error.msg == "Extra data":
        return f"{quote(rest)} follows the end of the JSON value (one value a line is {keyword('format', 'jsonl')})"
    return f"not valid JSON: {error.msg[0].lower()}{error.msg[1:].removesuffix(' at')} at {quote(rest[:20])}"


def _first_fault(text: str) -> tuple[int, str]:
    """The decoder's hooks are not told where they are, so a second, slower pass finds the place."""
    keys: list[set[str]] = []
    for token in re.finditer(_TOKEN, text):
        if token["open"]:
            keys.append(set())
            if len(keys) > MOST_NESTING:
                return token.start(), f"the nesting is deeper than the limit of {MOST_NESTING}"
        elif token["close"]:
            keys.pop()
        elif token["key"]:
            if (key := json.loads(token[0])) in keys[-1]:
                return token.start(), f"the key {quote(key)} is repeated in one object"
            keys[-1].add(key)
        elif token["number"]:
            try:
                _number(token[0])
            except InputError as error:
                return token.start(), str(error)
    return 0, "the nesting is too deep for the room left on Python's stack"
