"""The work limit, which turns a hopeless computation into a clear refusal."""

from dataclasses import replace
from functools import cache
from math import inf
from time import monotonic

from matchoid.algorithms.color_coding import Coloring
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.matchoid import Index, Matchoid

DEFAULT_SECONDS = 50.0


class Limit:
    """A deadline. It decides only whether there is an answer, never which."""

    def __init__(self, seconds: float | None = None) -> None:
        if seconds is not None and not seconds >= 0:
            raise InputError(f"the work limit must be 0 seconds or more, not {seconds}")
        self.seconds = inf if seconds is None else seconds
        self._end = monotonic() + self.seconds
        self._doing, self._advice = "working", "smaller parameters"

    def begin(self, doing: str, advice: str) -> None:
        """Name the stage that starts now, and what to try if it does not finish."""
        self._doing, self._advice = doing, advice

    def check(self) -> None:
        if monotonic() >= self._end:
            raise WorkLimitError(
                f"the work limit of {self.seconds:g} s was reached while {self._doing}. "
                f"Try {self._advice}, or raise --work-limit."
            )

    def watch(self, M: Matchoid[E]) -> Matchoid[E]:
        """The same matchoid, which looks at the deadline before each query."""

        def oracle(i: Index, subset: frozenset[E]) -> bool:
            self.check()
            return M.oracle(i, subset)

        return replace(M, oracle=oracle)

    def watch_coloring(self, h: Coloring) -> Coloring:
        """The same coloring, which works out each point's color once, and looks at the deadline first."""

        @cache
        def color(p: Point) -> int:
            self.check()
            return h(p)

        return color
