"""The five kernels of the paper, for a whole instance."""

from collections.abc import Collection, Sequence
from functools import partial
from typing import Generic

from matchoid.algorithms import bounds
from matchoid.algorithms.color_coding import Coloring, color_count
from matchoid.algorithms.coverage_kernel import deterministic_colorings, offline_coverage_kernel, randomized_colorings
from matchoid.algorithms.oracle_coverage import streaming_coverage
from matchoid.algorithms.repset import RepSet
from matchoid.algorithms.streaming import streaming_rep_set
from matchoid.model.counters import Queries
from matchoid.model.elements import E
from matchoid.model.errors import WorkLimitError
from matchoid.model.instance import Instance
from matchoid.solve.lazy_repset import lazy_rep_set
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import Task

MOST_TABLE_ENTRIES = 1_000_000
"""A coverage kernel is refused outright when one of its tables would be longer, as it could not finish."""


class Kernels(Generic[E]):
    """Computes kernels of one instance under one limit, and counts the queries. Each comes with its size bound."""

    def __init__(self, instance: Instance[E], limit: Limit) -> None:
        self.instance, self.limit, self.queries = instance, limit, Queries()
        self.M = self.queries.count_independence(limit.watch(instance.matchoid))
        self.rep_set: RepSet[E] = partial(lazy_rep_set, limit=limit)
        self.X, self.m = instance.elements, len(instance.coverage.numbers)

    def compute(self, task: Task) -> tuple[Collection[E], int]:
        ell, size = self.M.ell, task.size
        letter = "k" if task.name.endswith("repset") else "z"
        self.limit.begin(f"computing the {task.name} kernel for ℓ = {ell}, {letter} = {size}", f"a smaller {letter}")
        match task.name:
            case "repset":
                return self.rep_set(self.M, self.instance.weight, size, self.X), bounds.gamma(ell, size)
            case "streaming-repset":
                R = streaming_rep_set(self.M, self.instance.weight, size, self.X, self.rep_set)
                return R, bounds.gamma(ell, size)
            case "oracle-coverage":
                return self._oracle_coverage(size), bounds.oracle_kernel_size(ell, size)
            case "color-coding":
                h = task.coloring_of(self.instance.coverage)
                return self._color_coding(size, [h]), bounds.color_kernel_size(ell, size)
        return self._coverage_kernel(task)

    def _oracle_coverage(self, z: int) -> Collection[E]:
        f = self.queries.count_value(self.instance.coverage.value_oracle())

        def watched(subset: frozenset[E]) -> int:
            self.limit.check()
            return f(subset)

        z = min(z, self.m + 1)  # no set covers more than m points
        self._afford(z * z, "representative sets")
        return streaming_coverage(self.M, watched, z, self.X, self.rep_set).kernel

    def _coverage_kernel(self, task: Task) -> tuple[Collection[E], int]:
        z, number = self.useful_z(task.size), self.instance.coverage.numbers.__getitem__
        self._afford(self.color_sets(z), "sets of colors")
        count = self.colorings(task)
        self._afford(count, "colorings")
        if task.epsilon is None:
            colorings = deterministic_colorings(self.m, number, z, lambda steps: self._afford(steps, "sets of points"))
        else:
            colorings = randomized_colorings(self.m, number, z, task.epsilon, task.seed or 0)
        return self._color_coding(z, colorings), bounds.color_kernel_size(self.M.ell, z, count)

    def _color_coding(self, z: int, colorings: Sequence[Coloring]) -> Collection[E]:
        self._afford(self.color_sets(z), "sets of colors")
        return offline_coverage_kernel(
            self.M, self.instance.coverage, z, map(self.limit.watch_coloring, colorings), self.X, self.rep_set
        )

    def useful_z(self, z: int) -> int:
        """With m points in all, the z heaviest of them are the m heaviest for every z ≥ m."""
        return min(z, self.m)

    def colorings(self, task: Task) -> int:
        """How many colorings Theorem 5.2 takes, at most."""
        z = self.useful_z(task.size)
        if task.epsilon is not None:
            return bounds.random_colorings(z, task.epsilon)
        return bounds.perfect_colorings(self.m, max(z, 1))

    def color_sets(self, z: int) -> int:
        """How many pairs of an element e and a set C ⊆ h(e) one coloring can have."""
        return sum(1 << min(len(self.instance.coverage.points(e)), color_count(z)) for e in self.X)

    def _afford(self, entries: int, what: str) -> None:
        self.limit.check()
        if entries > MOST_TABLE_ENTRIES:
            raise WorkLimitError(
                f"this kernel would list more than {MOST_TABLE_ENTRIES:,} {what} here. "
                "Try a smaller z, or `solve`, which can do without a kernel."
            )
