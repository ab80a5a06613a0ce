"""A linear relaxation in HiGHS, and exact bounds from its floating-point duals. Only this module imports HiGHS."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from highspy import Highs, HighsModelStatus, HighsStatus, ObjSense
from numpy.typing import NDArray

from matchoid.solve.limit import Limit

Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[Any]  # of Python's integers, where a machine's might overflow

NEAR = 1e-6
_COST_BITS = 20  # the largest cost that HiGHS sees has about this many
_ENTRIES_A_SLICE = 10**8  # pivots times entries, between two looks at the work limit


class Inequality(NamedTuple):
    coefficients: Mapping[int, int]
    bound: int


class Relaxed(NamedTuple):
    """A solution x, and multipliers of the rows that prove `bound`. Those two are times the program's `divisor`."""

    x: Floats
    multipliers: Integers
    bound: int
    rest: Integers  # what the multiples of the rows leave of the costs


class Program:
    """Maximize costs·x for x in [0, 1], under rows that may be added at any time.

    Where doubles cannot hold the costs, each row gets a slack column. HiGHS can then be asked again, for what the exact
    multipliers so far leave of the costs, and each round adds as many digits as a double has to spare.
    """

    def __init__(self, costs: Sequence[int], entries: int, limit: Limit) -> None:
        self.n, self.limit = len(costs), limit
        self.divisor = 1024 << entries.bit_length()  # so that all rounding costs a small part of a unit
        self.rows: list[Inequality] = []
        self._lower, self._upper = np.zeros(self.n, dtype=np.int64), np.ones(self.n, dtype=np.int64)
        self._row, self._column, self._entry, self._bounds = (np.zeros(0, dtype=np.int64) for _ in range(4))
        self._is_fine = sum(costs) * self.divisor >= 2**52
        self._costs = np.array([c * self.divisor for c in costs], dtype=object if self._is_fine else np.int64)
        self._highs: Any = _silent_simplex()
        self._highs.changeObjectiveSense(ObjSense.kMaximize)
        self._highs.addVars(self.n, np.zeros(self.n), np.ones(self.n))
        self._shift = self._set_costs(self._costs, max(costs) * self.divisor)

    def add(self, rows: Sequence[Inequality]) -> None:
        first, count = len(self.rows), len(rows)
        self.rows += rows
        sizes = np.array([len(row.coefficients) for row in rows], dtype=np.int32)
        columns = np.array([j for row in rows for j in row.coefficients], dtype=np.int32)
        entries = np.array([a for row in rows for a in row.coefficients.values()], dtype=np.int64)
        bounds = np.array([row.bound for row in rows], dtype=np.int64)
        new, upper = np.arange(first, first + count, dtype=np.int32), bounds.astype(float)
        lower, starts = upper if self._is_fine else np.full(count, -np.inf), (sizes.cumsum() - sizes).astype(np.int32)
        self._highs.addRows(count, lower, upper, len(columns), starts, columns, entries.astype(float))
        if self._is_fine:
            zero = np.zeros(count)
            self._highs.addCols(count, zero, zero, np.full(count, np.inf), count, new - first, new, np.ones(count))
        self._row, self._column = np.append(self._row, np.repeat(new, sizes)), np.append(self._column, columns)
        self._entry, self._bounds = np.append(self._entry, entries), np.append(self._bounds, bounds)
        self._highs.setOptionValue("simplex_iteration_limit", max(_ENTRIES_A_SLICE // (len(self._entry) + self.n), 100))

    def fix(self, j: int, value: bool | None) -> None:
        self._lower[j], self._upper[j] = value is True, value is not False
        self._highs.changeColBounds(j, self._lower[j], self._upper[j])

    def solve(self, enough: int) -> Relaxed:
        """More digits are sought only while they might bring the bound below `enough`."""
        x, y = self._run(self._shift)
        y, is_shifted, last = np.maximum(y, 0), False, None
        while True:
            rest = self._costs - self._times(y)
            bound = int(y.dot(self._bounds) + (rest * np.where(rest > 0, self._upper, self._lower)).sum())
            if bound < enough or not self._is_fine:
                break
            error = self._error(x, y, rest)
            if bound - 2 * error >= enough or error < self.divisor // 16 or (last is not None and 2 * error > last):
                break
            x, more = self._run(self._set_costs(np.append(rest, -y), error))
            y, is_shifted, last = np.maximum(y + more, 0), True, error
        if is_shifted:
            self._set_costs(np.append(self._costs, 0 * y), self._costs.max())
        return Relaxed(x, y, bound, rest)

    def basis_rows(self, x: Floats, most: int) -> Iterator[Floats]:
        """For the most fractional variables, the multiples of the rows that add up to their rows of the tableau."""
        status, basic = self._highs.getBasicVariables()
        places = [(abs(x[j] - 0.5), r) for r, j in enumerate(basic.tolist()) if 0 <= j < self.n]
        for distance, r in sorted(places)[:most] if status == HighsStatus.kOk else ():
            if distance < 0.5 - NEAR:
                yield self._highs.getBasisInverseRow(r)[1]

    def combined(self, multipliers: Integers) -> tuple[Integers, int]:
        """The sum of these multiples of the rows."""
        return self._times(multipliers), int(multipliers.dot(self._bounds))

    def _times(self, y: Integers) -> Integers:
        total, used = np.zeros(self.n, dtype=y.dtype), (y != 0)[self._row]
        np.add.at(total, self._column[used], y[self._row[used]] * self._entry[used])
        return total

    def _error(self, x: Floats, y: Integers, rest: Integers) -> int:
        """How far the multipliers are from agreeing with x, which bounds what more digits could gain."""
        slack = self._bounds - np.bincount(self._row, self._entry * x[self._column], len(y))
        away = np.append(np.where(rest > 0, self._upper - x, x - self._lower), slack)
        return int((abs(np.append(rest, y)) * np.ceil(away - NEAR).astype(np.int64).clip(0)).sum())

    def _set_costs(self, costs: Integers, scale: int) -> int:
        """Give HiGHS the costs divided by 2^shift, and cut off at a small multiple of `scale`. Returns the shift."""
        shift = max(int(scale).bit_length() - _COST_BITS, self.divisor.bit_length() - 1)
        most = int(scale) << 4
        small = np.array([max(-most, min(most, c)) / (1 << shift) for c in costs.tolist()])
        self._highs.changeColsCost(len(small), np.arange(len(small), dtype=np.int32), small)
        return shift

    def _run(self, shift: int) -> tuple[Floats, Integers]:
        """The solution, and the duals times 2^shift. If HiGHS fails they mean nothing, which costs only a branch."""
        for is_retry in (False, True):
            while self._slice() == HighsModelStatus.kIterationLimit:
                pass
            if is_retry or self._highs.getModelStatus() == HighsModelStatus.kOptimal:
                break
            self._highs.clearSolver()
        solution = self._highs.getSolution()
        if not (solution.value_valid and solution.dual_valid):
            return self._lower.astype(float), np.zeros(len(self.rows), dtype=self._costs.dtype)
        x, kept = np.array(solution.col_value[: self.n]), min(shift, 40)
        y = np.rint(np.array(solution.row_dual) * 2.0**kept)
        if not self._is_fine and abs(y).max(initial=0) * (abs(self._entry).sum() + self._bounds.sum()) < 2**62:
            return x, y.astype(np.int64) << (shift - kept)
        return x, np.array([int(m) << (shift - kept) for m in y.tolist()], dtype=object)

    def _slice(self) -> object:
        self.limit.check()
        if self._highs.run() == HighsStatus.kError and self._highs.getModelStatus() == HighsModelStatus.kNotset:
            self._highs.setOptionValue("threads", 0)  # the caller's own use of HiGHS has started its threads already
            self._highs.run()
        self.limit.spend((10 + self._highs.getInfoValue("simplex_iteration_count")[1]) * (4 + len(self._entry) // 800))
        return self._highs.getModelStatus()


def _silent_simplex() -> Highs:
    highs = Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("presolve", "off")
    highs.setOptionValue("solver", "simplex")
    return highs


@contextmanager
def leaving_no_trace() -> Iterator[None]:
    """HiGHS keeps the number of threads of its first run, and would then refuse the caller any other."""
    try:
        yield
    finally:
        Highs.resetGlobalScheduler(True)
