"""Kernels by parts, on any `concurrent.futures` executor.

By the claim `order-independence`, the kernel of the union of the parts' kernels is the kernel of the whole.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, BrokenExecutor, Executor, ProcessPoolExecutor, wait
from contextlib import contextmanager
from time import time
from typing import NamedTuple

from matchoid.model.counters import Queries
from matchoid.model.elements import E
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.instance import Instance
from matchoid.model.keywords import AS_FLAGS, as_flags
from matchoid.model.matchoid import Tables
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import Shrink

SHARDS = 16


class _Terms(NamedTuple):
    """What every worker is told. `started` is by the wall clock, so that all stop at the job's own deadline."""

    ell: int
    literal: bool
    seconds: float
    started: float
    doing: str
    advice: str
    as_flags: bool


def shard_kernels(
    instance: Instance[E],
    shrink: Callable[[Sequence[E]], Shrink[E]],
    executor: Executor,
    limit: Limit,
    queries: Queries,
    literal: bool,
) -> tuple[E, ...]:
    """The union of the kernels of consecutive parts, in input order. Each part gets only the matroids that it meets."""
    X, M = instance.elements, instance.matchoid
    size = len(X) // SHARDS + 1
    terms = _Terms(M.ell, literal, limit.seconds, time() - limit.spent, limit.doing, limit.advice, AS_FLAGS.get())
    futures = []
    try:
        for part in (X[start : start + size] for start in range(0, len(X), size)):
            members = {e: M.memberships(e) for e in part}
            tables = Tables({i: instance.matroids[i] for indices in members.values() for i in indices}, members)
            futures.append(executor.submit(_shrink, shrink(part), tables, terms))
        while (waited := wait(futures, 0.2, FIRST_EXCEPTION)).not_done:
            limit.check()
            for future in waited.done:
                future.result()
        results = [future.result() for future in futures]
    except BrokenExecutor as error:  # nothing is cancelled here: that can make a broken process pool hang
        raise WorkLimitError(f"a worker was ended, perhaps for lack of memory ({error}). Try fewer jobs.") from None
    except BaseException:
        for future in futures:
            future.cancel()
        raise
    queries.independence += sum(asked for _, asked in results)
    return instance.arrange(e for kept, _ in results for e in kept)


def _shrink(shrink: Shrink[E], tables: Tables[E], terms: _Terms) -> tuple[Collection[E], int]:
    limit, queries = Limit(terms.seconds, spent=max(time() - terms.started, 0)), Queries()
    limit.begin(terms.doing, terms.advice)
    M = queries.count_independence(limit.watch(tables.matchoid(terms.ell), closely=terms.literal))
    with as_flags(terms.as_flags):
        return shrink(M, limit), queries.independence


@contextmanager
def executor_for(jobs: int | None, scheduler: str | None) -> Iterator[Executor]:
    """So many local processes, or the Dask cluster at an address."""
    if scheduler is None:
        with ProcessPoolExecutor(jobs) as pool:
            yield pool
        return
    if jobs is not None:
        raise InputError("give --jobs or --scheduler, not both")
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask: install matchoid with its extra `dask`") from None
    try:
        client = Client(scheduler, timeout=10, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach the Dask scheduler {scheduler!r}: {error}") from None
    with client:
        yield client.get_executor(pure=False)  # type: ignore[no-untyped-call]
