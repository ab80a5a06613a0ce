"""How a message names an option: by its keyword in Python, and by its flag on the command line."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

AS_FLAGS: ContextVar[bool] = ContextVar("as_flags", default=False)


def keyword(name: str, value: str | bool | None = None) -> str:
    """An option, perhaps with a value, as the user would write it. Call it when the message is made.

    >>> keyword("work_limit"), keyword("header", False), keyword("format", "sets")
    ('`work_limit`', 'header=False', "format='sets'")
    >>> with as_flags():
    ...     keyword("work_limit"), keyword("header", False), keyword("format", "sets")
    ('--work-limit', '--no-header', '--format sets')
    """
    if not AS_FLAGS.get():
        return f"`{name}`" if value is None else f"{name}={value!r}"
    from shlex import quote

    flag = "--" + "no-" * (value is False) + name.replace("_", "-")
    return f"{flag} {quote(value) if value.isprintable() else repr(value)}" if isinstance(value, str) else flag


@contextmanager
def as_flags(wanted: bool = True) -> Iterator[None]:
    token = AS_FLAGS.set(wanted)
    try:
        yield
    finally:
        AS_FLAGS.reset(token)
