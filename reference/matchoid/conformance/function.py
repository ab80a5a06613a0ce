"""A Python function, as an implementation that a run can drive as it drives a command."""

import signal
import threading
import traceback
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from math import inf
from reprlib import repr as brief
from time import monotonic
from typing import Any

from matchoid.conformance.messages import Hello
from matchoid.conformance.referee import BrokenRun, Kit, Skip, Stopped, timeout_after
from matchoid.conformance.trial import Implementation
from matchoid.model.errors import InputError

_LONGEST_ALARM = 10**8


class _Alarm(BaseException):
    """It is no `Exception`, so that the function does not catch it by accident."""


class Function:
    """`waited` is how long its last call took. Unless it is `interruptible`, no alarm is ever set."""

    has_process = False

    def __init__(self, function: Implementation, hello: Hello, *, interruptible: bool) -> None:
        if interruptible and not (threading.current_thread() is threading.main_thread() and hasattr(signal, "SIGALRM")):
            raise InputError(
                "`hunt` and `timeout` need SIGALRM, so they work only in the main thread, and not on Windows"
            )
        self.function, self.hello, self.interruptible = function, hello, interruptible
        self.timeout, self.waited = inf, 0.0

    def start(self) -> Hello:
        return self.hello

    def __call__(self, case: dict[str, Any], kit: Kit) -> Any:
        began = monotonic()
        try:
            with _alarm(self.timeout if self.interruptible else inf):
                return self._answer(case, kit)
        except _Alarm:
            raise timeout_after(self.timeout) from None
        except (Skip, Stopped, BrokenRun):
            raise
        except Exception:
            raise BrokenRun(f"it raised an exception:\n{traceback.format_exc()}") from None
        finally:
            self.waited = monotonic() - began

    def _answer(self, case: dict[str, Any], kit: Kit) -> Any:
        result = self.function(case, kit)
        if self.hello.problem is not None:
            return list(result) if isinstance(result, Iterator) else result
        if isinstance(result, str) or not isinstance(result, Iterable):
            raise BrokenRun(f"it must return a list of ids, and it returned {brief(result)}")
        for e in (ids := list(result)):
            if not isinstance(e, str):
                hint = ": return its 'id'" * isinstance(e, Mapping)
                raise BrokenRun(f"it must return ids, which are strings, and one is {brief(e)}{hint}")
        return ids

    def close(self, *, gently: bool = False) -> None:
        """There is no process to end."""


@contextmanager
def _alarm(seconds: float) -> Iterator[None]:
    """Interrupt the body after so long. The caller's own handler and timer are put back."""
    if seconds > _LONGEST_ALARM:
        yield
        return
    armed = True

    def ring(*_: object) -> None:
        nonlocal armed
        if armed:
            armed = False
            raise _Alarm

    began, handler = monotonic(), signal.signal(signal.SIGALRM, ring)
    delay = interval = 0.0
    try:
        try:
            delay, interval = signal.setitimer(signal.ITIMER_REAL, seconds)
            yield
        finally:
            rang, armed = not armed, False
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, signal.SIG_DFL if handler is None else handler)
        if delay:
            signal.setitimer(signal.ITIMER_REAL, max(delay - (monotonic() - began), 1e-3), interval)
    if rang:  # the function caught it, so its answer may be cut short
        raise _Alarm
