"""The public jobs: an exact optimum, and a kernel."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import comb
from typing import TYPE_CHECKING, Any, Generic

from matchoid.algorithms.bounds import gamma
from matchoid.formats.text.reading import FilePath
from matchoid.judge.witness import WitnessSearch
from matchoid.model.elements import E
from matchoid.model.errors import InputError, WorkLimitError
from matchoid.model.instance import Instance, require_instance
from matchoid.model.keywords import keyword
from matchoid.model.numbers import CEILING, Number, NumberLike, exact
from matchoid.solve.kernels import Kernels
from matchoid.solve.limit import AFFORDABLE_TREE, DEFAULT_SECONDS, Limit
from matchoid.solve.optima import Optimizer
from matchoid.solve.tasks import Task, make_task, require_place

if TYPE_CHECKING:
    from concurrent.futures import Executor

_AFFORDABLE_COLOR_CODING = 1_000_000
_MOST_USEFUL_Z = 8


@dataclass(frozen=True)
class Solution(Generic[E]):
    """A feasible set in input order, and its value. `kernel_size` is None when the whole input was searched."""

    elements: tuple[E, ...]
    value: Number
    kernel_size: int | None


@dataclass(frozen=True)
class Kernel(Generic[E]):
    """A kernel in input order, the theorem's bound on its size, and the queries that it took.

    A bound of more than 4,000 digits is replaced by the number of elements in the input.
    """

    elements: tuple[E, ...]
    bound: int
    independence_queries: int
    value_queries: int


def reported_bound(bound: int, n: int) -> int:
    """The `bound` of a `Kernel` of n elements."""
    return bound if bound < CEILING else n


def max_weight(
    instance: Instance[E],
    k: int | None = None,
    *,
    literal: bool = False,
    work_limit: float | None = DEFAULT_SECONDS,
    certificate: FilePath | None = None,
) -> Solution[E]:
    """A feasible set with the greatest weight, of at most k elements if k is given.

    `certificate` is a file to write the proof of that to, for `verify`.

    >>> from matchoid import Instance, UniformMatroid
    >>> path = Instance("abc", [UniformMatroid("ab", 1), UniformMatroid("bc", 1)], weights={"a": 2, "b": 3, "c": 2})
    >>> max_weight(path, k=2)
    Solution(elements=('a', 'c'), value=4, kernel_size=3)
    """
    require_instance(instance)
    task = make_task("max-weight", k, may_be_unlimited=True)
    return solve(Kernels(instance, Limit(work_limit), literal), task, certificate)


def max_coverage(
    instance: Instance[E],
    z: int | None = None,
    k: int | None = None,
    *,
    epsilon: NumberLike | None = None,
    seed: int | None = None,
    literal: bool = False,
    work_limit: float | None = DEFAULT_SECONDS,
    certificate: FilePath | None = None,
) -> Solution[E]:
    """A feasible set, of at most k elements if k is given, whose z heaviest points, or else all, weigh the most.

    With `epsilon` the search may use a randomized kernel, and then misses the optimum with at most that probability.
    A solution with a `certificate` never does.
    """
    require_instance(instance)
    task = make_task("max-coverage", k, z, epsilon, seed, may_be_unlimited=True)
    return solve(Kernels(instance, Limit(work_limit), literal), task, certificate)


def kernel(
    instance: Instance[E],
    task: str,
    *,
    k: int | None = None,
    z: int | None = None,
    epsilon: NumberLike | None = None,
    seed: int | None = None,
    coloring: Mapping[Any, int] | None = None,
    least: bool = False,
    literal: bool = False,
    executor: "Executor | None" = None,
    work_limit: float | None = DEFAULT_SECONDS,
) -> Kernel[E]:
    """The reference's answer to a task. For `max-weight` and `max-coverage` that is an optimum.

    `least` shrinks a `repset` to the part that no representative set can do without, under the same tie-break.
    `literal` runs the paper's algorithms in place of their tuned twins, and an `executor` splits the input among its
    workers, which needs matroids that can be pickled. Neither changes the elements.
    """
    require_instance(instance)
    job = make_task(task, k, z, epsilon, seed, coloring, may_be_unlimited=True)
    if least and task != "repset":
        raise InputError("only the task repset has a least kernel")
    kernels = Kernels(instance, Limit(work_limit), literal, executor)
    R, bound = (solve(kernels, job).elements, job.size) if task.startswith("max-") else kernels.compute(job)
    if least:
        kernels.limit.begin(
            f"testing which of {len(R):,} elements are needed", f"a smaller k, or no {keyword('least')}"
        )
        R = WitnessSearch(instance, job.size, kernels.limit, kernels.M).least(instance.arrange(R))
    bound = reported_bound(bound, len(instance.elements))
    return Kernel(instance.arrange(R), bound, kernels.queries.independence, kernels.queries.value)


def solve(kernels: Kernels[E], task: Task, certificate: FilePath | None = None) -> Solution[E]:
    """Shrink the instance to a kernel where that pays, and search what is left."""
    require_place(certificate, task)
    instance, limit = kernels.instance, kernels.limit
    R = _kernel_that_pays(kernels, task)
    T = instance.elements if R is None else R
    advice = "a smaller k" if task.name == "max-weight" else "a smaller z or k"
    limit.begin(f"searching {len(T):,} elements for an optimum", advice)
    optimizer = Optimizer(instance, task.problem(instance, kernels.M), limit)
    optimizer.solve(T)
    if certificate is not None:
        limit.begin("proving the optimum", advice)
        optimizer.write_certificate(certificate)
    return Solution(
        instance.arrange(optimizer.best), exact(optimizer.value, "the value"), None if R is None else len(R)
    )


def _kernel_that_pays(kernels: Kernels[E], task: Task) -> tuple[E, ...] | None:
    try:
        shrink = _kernel_task(kernels, task)
        return kernels.instance.arrange(kernels.compute(shrink)[0]) if shrink else None
    except WorkLimitError:
        kernels.limit.check()  # or else its tables were too long, and there is time to do without
        return None


def _kernel_task(kernels: Kernels[E], task: Task) -> Task | None:
    """The kernel that is worth computing before the search, if any."""
    if task.size >= CEILING:
        return None
    tree = gamma(kernels.M.ell, task.size)
    if task.name == "max-weight":
        return Task("repset", task.size) if tree <= AFFORDABLE_TREE else None
    if task.size > _MOST_USEFUL_Z:
        return None
    cost = kernels.colorings(task) * (sum(kernels.color_sets(task.size)) + tree)
    search = comb(len(kernels.X), min(task.size, task.size if task.cap is None else task.cap))
    if cost > _AFFORDABLE_COLOR_CODING or (task.epsilon is None and cost > search):
        return None
    return Task("coverage-kernel", task.size, None, task.epsilon, task.seed)  # it serves any cap (`smaller-parameters`)
