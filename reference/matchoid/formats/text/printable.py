"""A user's text, made safe for a terminal and for XML."""

import re

_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(line: str) -> str:
    r"""The line with its control codes, line breaks and direction overrides written as escapes.

    >>> print(printable("Zoë\x1b[2J"))
    Zoë\x1b[2J
    """
    return _UNSAFE.sub(lambda match: ascii(match[0])[1:-1], line)
