"""The work limit, which turns a hopeless computation into a clear refusal."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from decimal import Decimal
from functools import cache
from math import inf
from numbers import Real
from time import monotonic

from matchoid.algorithms.color_coding import Coloring
from matchoid.model.coverage import Point
from matchoid.model.elements import E
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.keywords import keyword
from matchoid.model.matchoid import Index, Matchoid
from matchoid.model.numbers import shown

DEFAULT_SECONDS = 50.0

AFFORDABLE_TREE = 100_000
"""The largest Γ(ℓ,k) for which walking the whole tree of Guess is expected to take no more than seconds."""

PROGRESS: ContextVar[Callable[[float, str], None] | None] = ContextVar("progress", default=None)
"""Who is told, once a second, how long a job has run and what it is doing."""


class AllowanceSpent(Exception):
    """Ends the block of `Limit.allowance`."""


class Limit:
    """A deadline. It decides only whether there is an answer, never which."""

    def __init__(self, seconds: float | None = None, spent: float = 0) -> None:
        if seconds is not None and not (isinstance(seconds, Real | Decimal) and seconds >= 0):
            raise InputError(f"the work limit must be 0 seconds or more, not {shown(seconds)}")
        self.seconds = inf if seconds is None or seconds > 1e300 else float(seconds)
        self._start = self._next_look = monotonic() - spent
        self.steps, self._most = 0, inf
        self.doing, self.advice = "working", "smaller parameters"

    @property
    def spent(self) -> float:
        return monotonic() - self._start

    def begin(self, doing: str, advice: str) -> None:
        """Name the stage that starts now, and what to try if it does not finish."""
        self.doing, self.advice, self.steps = doing, advice, 0

    def check(self) -> None:
        self.steps += 1
        if (now := monotonic()) < self._next_look:
            return
        if now - self._start >= self.seconds:
            raise WorkLimitError(
                f"the work limit of {self.seconds:g} s was reached while {self.doing}. "
                f"Try {self.advice}, or raise {keyword('work_limit')}."
            )
        self._next_look = min(now + 1, self._start + self.seconds)
        if (tell := PROGRESS.get()) and now - self._start >= 1:
            tell(now - self._start, f"{self.doing}, {self.steps:,} steps")

    def spend(self, steps: int) -> None:
        """Count work that makes no query, in steps of about one query's time. Only here is an `allowance` looked at."""
        self.steps += steps
        self.check()
        if self.steps > self._most:
            raise AllowanceSpent

    @contextmanager
    def allowance(self, steps: float) -> Iterator[None]:
        """Leave the block early if it takes more steps than this. Unlike the deadline, that is the same each run."""
        outer, self._most = self._most, min(self._most, self.steps + steps)
        try:
            yield
        except AllowanceSpent:
            if self.steps > outer:
                raise
        finally:
            self._most = outer

    def watch(self, M: Matchoid[E], *, closely: bool = False) -> Matchoid[E]:
        """The same matchoid, which looks at the deadline before each query.

        The literal algorithms can run long without one, so for them it also looks `closely`, at each use of X(e).
        """

        def memberships(e: E) -> Sequence[Index]:
            self.check()
            return M.memberships(e)

        def oracle(i: Index, subset: frozenset[E]) -> bool:
            self.check()
            return M.oracle(i, subset)

        return replace(M, oracle=oracle, memberships=memberships if closely else M.memberships)

    def watch_coloring(self, h: Coloring) -> Coloring:
        """The same coloring, which looks at the deadline, and works out each point's color once."""
        known = cache(h)

        def color(p: Point) -> int:
            self.check()
            return known(p)

        return color
