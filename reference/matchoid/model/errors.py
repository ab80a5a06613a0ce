"""The two ways in which a job ends without an answer."""


class InputError(ValueError):
    """The instance, the answer or a parameter is not valid. The message names the cause."""


class WorkLimitError(RuntimeError):
    """The work limit was reached before an exact answer was known."""
