"""The two ways in which a job ends without an answer, and the warning for input that may not mean what it says."""

import sys
import warnings


class InputError(ValueError):
    """The instance, the answer or a parameter is not valid. The message names the cause."""


class WorkLimitError(RuntimeError):
    """The work limit was reached before an exact answer was known."""


def warn(message: str) -> None:
    """A `UserWarning` that points at the user's own line."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] == "matchoid":
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)
