"""Kernels by parts, on any `concurrent.futures` executor.

By the claim `order-independence`, the kernel of the union of the parts' kernels is the kernel of the whole.
"""

import gc
import os
import re
import signal
from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager
from functools import partial
from multiprocessing import Pipe, parent_process
from threading import Thread
from time import time
from traceback import format_exc
from typing import Any, NamedTuple, TypeAlias

from matchoid.formats.text.printable import printable
from matchoid.model.counters import Queries
from matchoid.model.elements import E
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.instance import Instance, oracles_of
from matchoid.model.keywords import AS_FLAGS, as_flags
from matchoid.model.matchoid import Index, Tables
from matchoid.model.numbers import shown
from matchoid.model.restriction import restricted
from matchoid.solve.limit import PROGRESS, Limit
from matchoid.solve.tasks import Shrink

SHARDS = 16

_Outcome: TypeAlias = tuple[Collection[E], int] | Exception
"""The kernel of a part and the number of queries, or what went wrong."""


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
    """The union of the kernels of consecutive parts, in input order. A part gets only its share of the matroids."""
    if not callable(getattr(executor, "submit", None)):
        raise InputError(f"`executor` must be an executor of concurrent.futures, not {shown(executor)}")
    X, M = instance.elements, instance.matchoid
    size = len(X) // SHARDS + 1
    terms = _Terms(M.ell, literal, limit.seconds, time() - limit.spent, limit.doing, limit.advice, AS_FLAGS.get())
    futures: list[Future[_Outcome[E]]] = []
    try:
        for part in (X[start : start + size] for start in range(0, len(X), size)):
            job = partial(_shrink, shrink(part), _tables(instance, part), terms)
            with _executor_faults():
                futures.append(executor.submit(job))
        kept, pending = list[E](), futures
        while pending:
            with _executor_faults():
                wait(pending, 0.2, FIRST_COMPLETED)
                done = {future: future.result() for future in pending if future.done()}
            for outcome in done.values():
                if isinstance(outcome, Exception):
                    raise outcome
                kept += outcome[0]
                queries.independence += outcome[1]
            if pending := [future for future in pending if future not in done]:
                limit.check()
    except BaseException as error:
        if not isinstance(error.__context__, BrokenExecutor):  # to cancel can make a broken process pool hang
            for future in futures:
                future.cancel()
        raise
    return instance.arrange(kept)


def _tables(instance: Instance[E], part: Sequence[E]) -> Tables[E]:
    members = {e: instance.matchoid.memberships(e) for e in part}
    met: dict[Index, list[E]] = {}
    for e, indices in members.items():
        for i in indices:
            met.setdefault(i, []).append(e)
    oracles = oracles_of(instance)
    return Tables({i: restricted(oracles[i], elements) for i, elements in met.items()}, members)


@contextmanager
def _executor_faults() -> Iterator[None]:
    """A job returns its own errors, so any that is raised is the executor's. Each kind of executor has its own."""
    try:
        yield
    except Exception as error:
        cause = printable(f"{type(error).__name__}: {error}"[:200])
        if isinstance(error, BrokenExecutor) or type(error).__name__ == "KilledWorker":
            raise WorkLimitError(f"a worker was ended, perhaps for lack of memory ({cause}). Try fewer jobs.") from None
        if re.search("pickl|serializ", cause, re.IGNORECASE):
            raise InputError(
                f"the elements and the matroids must survive pickling to reach a worker ({cause})"
            ) from error
        raise WorkLimitError(f"the workers did not finish the job ({cause})") from error


def _shrink(shrink: Shrink[E], tables: Tables[E], terms: _Terms) -> _Outcome[E]:
    limit, queries = Limit(terms.seconds, spent=max(time() - terms.started, 0)), Queries()
    limit.begin(terms.doing, terms.advice)
    M = queries.count_independence(limit.watch(tables.matchoid(terms.ell), closely=terms.literal))
    try:
        with as_flags(terms.as_flags):
            return shrink(M, limit), queries.independence
    except Exception as error:
        error.add_note(f"In a worker:\n{format_exc()}")
        return error


@contextmanager
def executor_for(jobs: int | None, scheduler: str | None) -> Iterator[Executor]:
    """So many local processes, or the Dask cluster at an address."""
    if scheduler is None:
        with _local_pool(min(jobs or os.cpu_count() or 1, SHARDS)) as pool:  # Windows would refuse more than 61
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


@contextmanager
def _local_pool(workers: int) -> Iterator[Executor]:
    """Workers that end with this block, or with this process, however that ends."""
    ended, ending = Pipe(duplex=False)
    with ended, ending, ProcessPoolExecutor(workers, initializer=_follow_parent, initargs=(ended,)) as pool:
        try:
            yield pool
        finally:
            ending.send_bytes(b"")


def _follow_parent(ended: Any) -> None:
    def follow(parent: Any) -> None:
        parent.join()
        os._exit(0)

    def give_up_if_ended(seconds: float, doing: str) -> None:
        if ended.poll():
            raise WorkLimitError("the job was given up")

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches them all, and is for the parent to answer
    gc.freeze()  # a search for cycles would copy all the memory that a forked worker shares with its parent
    PROGRESS.set(give_up_if_ended)
    Thread(target=follow, args=(parent_process(),), daemon=True).start()
