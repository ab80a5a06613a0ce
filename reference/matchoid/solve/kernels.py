"""The five kernels of the paper, for a whole instance: by the tuned twins, or on request by the originals."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Generic

from matchoid.algorithms import bounds
from matchoid.algorithms.color_coding import Coloring, color_count
from matchoid.algorithms.coverage_kernel import (
    HashColoring,
    deterministic_colorings,
    offline_coverage_kernel,
    randomized_colorings,
)
from matchoid.algorithms.oracle_coverage import streaming_coverage
from matchoid.algorithms.repset import RepSet, Weight, rep_set
from matchoid.algorithms.streaming import streaming_rep_set
from matchoid.model.counters import Queries
from matchoid.model.coverage import Coverage
from matchoid.model.elements import E
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.instance import Instance
from matchoid.model.matchoid import Matchoid
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import Shrink, Task
from matchoid.solve.tuned.color_coding import lazy_coverage_kernel
from matchoid.solve.tuned.repset import lazy_rep_set
from matchoid.solve.tuned.streaming import lazy_streaming_rep_set

if TYPE_CHECKING:
    from concurrent.futures import Executor

MOST_TABLE_ENTRIES = 2**20
"""A coverage kernel is refused outright when a table that it must fill in one go would be longer."""


class Kernels(Generic[E]):
    """Computes kernels of one instance under one limit, and counts the queries. Each comes with its size bound."""

    def __init__(
        self, instance: Instance[E], limit: Limit, literal: bool = False, executor: "Executor | None" = None
    ) -> None:
        self.instance, self.limit, self.literal, self.executor = instance, limit, literal, executor
        self.queries = Queries()
        self.M = self.queries.count_independence(limit.watch(instance.matchoid, closely=literal))
        self.X, self.m = instance.elements, len(instance.coverage.numbers)

    def compute(self, task: Task) -> tuple[Collection[E], int]:
        ell, size = self.M.ell, task.size
        letter = "k" if task.name.endswith("repset") else "z"
        self.limit.begin(f"computing the {task.name} kernel for ℓ = {ell}, {letter} = {size}", f"a smaller {letter}")
        match task.name:
            case "repset" | "streaming-repset":
                return self._by_parts(partial(self._linear, task)), bounds.gamma(ell, size)
            case "oracle-coverage":
                return self._oracle_coverage(size), bounds.oracle_kernel_size(ell, size)
        z, colorings, most = self.coloring_plan(task)
        return self._by_parts(partial(self._colored, z, colorings)), bounds.color_kernel_size(ell, z, most)

    def _by_parts(self, shrink: Callable[[Sequence[E]], Shrink[E]]) -> Collection[E]:
        T = self.X
        if self.executor is not None:
            from matchoid.solve.shards import shard_kernels

            T = shard_kernels(self.instance, shrink, self.executor, self.limit, self.queries, self.literal)
        return shrink(T)(self.M, self.limit)

    def _linear(self, task: Task, T: Sequence[E]) -> Shrink[E]:
        w = self.instance.weight
        return partial(
            _linear_kernel, task, T, w if self.executor is None else {e: w(e) for e in T}.__getitem__, self.literal
        )

    def _oracle_coverage(self, z: int) -> Collection[E]:
        if self.executor is not None:
            raise InputError("the kernel of oracle-coverage depends on the whole stream, so it cannot be split")
        f = self.queries.count_value(self.instance.coverage.value_oracle())

        def watched(subset: frozenset[E]) -> int:
            self.limit.check()
            return f(subset)

        z = min(z, self.m + 1)  # no set covers more than m points
        self._afford(z * z, "representative sets")
        if self.literal:
            return streaming_coverage(self.M, watched, z, self.X).kernel
        twin: RepSet[E] = partial(lazy_rep_set, limit=self.limit)
        return streaming_coverage(self.M, lru_cache(2**16)(watched), z, self.X, twin).kernel

    def coloring_plan(self, task: Task) -> tuple[int, Sequence[Coloring], int]:
        """The z and the colorings for Algorithm 4, and the bound on their number."""
        c = self.instance.coverage
        z = task.size if task.name == "color-coding" else min(task.size, self.m)  # z ≥ m counts all the points
        color_sets = self.color_sets(z)
        self._afford(max(color_sets, default=0), "sets of colors")
        self._afford(sum(color_sets) // 16, "sets of colors")
        if task.name == "color-coding":
            return z, [task.coloring_of(c)], 1
        self._afford(most := self.colorings(task), "colorings")
        if task.epsilon is None:
            spend = partial(self._afford, what="sets of points")
            return z, deterministic_colorings(self.m, c.numbers.__getitem__, z, spend), most
        return z, randomized_colorings(self.m, c.numbers.__getitem__, z, task.epsilon, task.seed or 0), most

    def _colored(self, z: int, colorings: Sequence[Coloring], T: Sequence[E]) -> Shrink[E]:
        c = self.instance.coverage
        part = Coverage({e: c.points(e) for e in T}, c.point_weights)
        if self.executor is not None:  # a worker is sent nothing about the other points
            part = Coverage(part.point_lists, {p: c.point_weights[p] for p in part.numbers if p in c.point_weights})
            number = {p: c.numbers[p] for p in part.numbers}.__getitem__
            colorings = [
                replace(h, number=number)
                if isinstance(h, HashColoring)
                else {p: h(p) for p in part.numbers}.__getitem__
                for h in colorings
            ]
        return partial(_color_kernel, part, z, colorings, self.literal)

    def colorings(self, task: Task) -> int:
        """How many colorings Theorem 5.2 takes, at most."""
        z = min(task.size, self.m)
        if task.epsilon is not None:
            return bounds.random_colorings(z, task.epsilon)
        return bounds.perfect_colorings(self.m, max(z, 1))

    def color_sets(self, z: int) -> list[int]:
        """For each element, how many sets C ⊆ h(e) it can have."""
        return [1 << min(len(self.instance.coverage.points(e)), color_count(z)) for e in self.X]

    def _afford(self, entries: int, what: str) -> None:
        self.limit.check()
        if entries > MOST_TABLE_ENTRIES:
            raise WorkLimitError(
                f"this kernel would need more than {MOST_TABLE_ENTRIES:,} {what}. "
                "Try a smaller z, or `solve`, which can do without a kernel."
            )


def _linear_kernel(
    task: Task, T: Sequence[E], w: Weight[E], literal: bool, M: Matchoid[E], limit: Limit
) -> Collection[E]:
    offline = task.name == "repset"
    if literal:
        return (rep_set if offline else streaming_rep_set)(M, w, task.size, T)
    return (lazy_rep_set if offline else lazy_streaming_rep_set)(M, w, task.size, T, limit)


def _color_kernel(
    coverage: Coverage[E], z: int, colorings: Sequence[Coloring], literal: bool, M: Matchoid[E], limit: Limit
) -> Collection[E]:
    watched, X = map(limit.watch_coloring, colorings), list(coverage.point_lists)
    if literal:
        return offline_coverage_kernel(M, coverage, z, watched, X)
    return lazy_coverage_kernel(M, coverage, z, watched, X, limit)
