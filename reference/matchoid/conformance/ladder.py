"""How far an implementation has come with one kind of case in a hunt, and which size is next."""

from dataclasses import dataclass, field
from itertools import count
from math import inf, log
from random import Random

from matchoid.conformance.suite.kinds import Range

_GROWTH = 8
"""A rung should take at most this many times as long as the last."""

_PATIENCE = 3
_QUICK = 0.02
_STRIDES = (2, 1, 1 / 2, 1 / 4, 1 / 8, 1 / 16)  # in powers of two


@dataclass
class Ladder:
    """It *climbs* to ever larger sizes, and *sweeps* the quick ones. Each of the two has its own account of time.

    `rungs` has the sizes that were climbed, with their seconds. From `barrier` on, a size is put at `toll` seconds.
    """

    sizes: Range
    rungs: list[tuple[int, float]] = field(default_factory=list)
    barrier: float = inf
    toll: float = 0
    climbed: float = 0
    swept: float = 0
    is_busy: bool = False

    def __post_init__(self) -> None:
        self._options = self._next_rungs()

    def next_rung(self, allowance: float) -> tuple[int, float]:
        """A size and the seconds that it may take, if possible within the allowance. At the top they are infinite."""
        return next((rung for rung in self._options if rung[1] <= allowance), self._options[0])

    def _next_rungs(self) -> list[tuple[int, float]]:
        """After the longest stride that is safe, and after shorter ones that are still worth taking.

        A limit shows at every size past it, so the strides are long, and end just past a power of two or of a root of
        two. They are short among small sizes, where the work may be exponential.
        """
        if not self.rungs:
            return [(self.sizes.least, self.toll)]
        last, seconds = self.rungs[-1]
        if last == self.sizes.most:
            return [(last, inf)]
        options: list[tuple[int, float]] = []
        for stride in _STRIDES:
            above = (int(1.02 * 2 ** (j * stride)) + 2 for j in count(int(log(last / 2, 2) / stride)))
            size = min(next(size for size in above if size > last), self.sizes.most)
            is_safe = (forecast := self._forecast(size)) <= max(_GROWTH * seconds, _QUICK)
            if is_safe and size <= last + 1 + last**3 // 1000 and (not options or stride >= 1 / 2):
                options.append((size, forecast))
        return options or [(size, forecast)]

    def any_rung(self, random: Random) -> int:
        """A size that takes only a small part of what the sweeps have had. It is often large, or a power of two."""
        least = self.sizes.least
        most = max((size for size, seconds in self.rungs if seconds <= self._quick), default=least)
        size = int(least * ((most + 1) / least) ** max(random.random(), random.random()))
        if size > 32 and random.random() < 1 / 3:
            size = 2 ** (size.bit_length() - 1) + random.choice([-1, 0, 0, 1])
        return max(least, min(size, most))

    def wait(self, size: int, seconds: float) -> float:
        """For the answer at a size that is put at so many seconds."""
        return seconds if size >= self.barrier else _PATIENCE * max(seconds, self._quick)

    @property
    def _quick(self) -> float:
        return max(_QUICK, self.swept / 8)

    def rise(self, size: int, seconds: float) -> None:
        self.rungs.append((size, max(seconds, 1e-4)))
        if size >= self.barrier:
            self.barrier, self.toll = inf, 0
        self._options = self._next_rungs()

    def balk(self, size: int, seconds: float) -> None:
        """The size will be tried again, with a longer wait, once its share of the time allows that."""
        self.barrier, self.toll = min(self.barrier, size), _PATIENCE * max(self.toll, seconds, 1e-3)
        self._options = self._next_rungs()

    def _forecast(self, size: int) -> float:
        """By the power of the size with which the time last tripled, or a lower one if it has levelled off since."""
        last, seconds = self.rungs[-1]

        def power_since(earlier: int, less: float) -> float:
            return log(seconds / less) / log(last / earlier) if earlier < last else 1

        tripled = next((rung for rung in reversed(self.rungs) if rung[1] <= seconds / 3), self.rungs[0])
        power = min(power_since(*tripled), 1 + 2 * power_since(*self.rungs[-2:][0]), 40)
        forecast: float = seconds * (size / last) ** max(power, 1)
        return max(forecast, self.toll) if size >= self.barrier else forecast
