"""Kernels of parts merge into exactly the kernel of the whole."""

import json
import os
import pickle
import signal
import subprocess
import sys
from concurrent.futures import CancelledError, Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest
from distributed import KilledWorker

import matchoid
from matchoid import (
    ExplicitMatroid,
    GraphicMatroid,
    InputError,
    Instance,
    LaminarMatroid,
    LinearMatroid,
    PartitionMatroid,
    TransversalMatroid,
    UniformMatroid,
    WorkLimitError,
)
from matchoid.cli import main
from matchoid.solve.shards import executor_for
from tests.support import crowded

TASKS = [
    ("repset", {"k": 3}),
    ("repset", {"k": 2, "literal": True}),
    ("streaming-repset", {"k": 3}),
    ("color-coding", {"z": 3}),
    ("coverage-kernel", {"z": 2}),
    ("coverage-kernel", {"z": 2, "epsilon": 0.5, "seed": 3}),
    ("max-weight", {"k": 3}),
]


class Deadly(UniformMatroid):
    """Kills the first process other than its maker that asks it anything."""

    def __init__(self, elements, mark):
        super().__init__(elements, 3)
        self.mark, self.maker = mark, os.getpid()

    def is_independent(self, subset):
        if os.getpid() != self.maker and not self.mark.exists():
            self.mark.touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return super().is_independent(subset)


def deadly(mark):
    base = crowded(3, n=200)
    return Instance(
        base.elements,
        [*base.matroids.values(), Deadly(range(150, 200), mark)],
        weights={e: base.weight(e) for e in base.elements},
    )


@pytest.mark.parametrize("make", [ThreadPoolExecutor, ProcessPoolExecutor])
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_parts_merge_into_the_kernel_of_the_whole(make):
    with make(2) as executor:
        for n in (0, 5, 150, 151):
            for task, options in TASKS:
                whole, parts = (matchoid.kernel(crowded(n, n=n), task, **options, executor=e) for e in (None, executor))
                assert parts.elements == whole.elements
                assert n < 150 or (
                    len(whole.elements) < 100 and parts.independence_queries > whole.independence_queries
                )


class Scales(ThreadPoolExecutor):
    """Weighs what a process would be sent."""

    sent = 0

    def submit(self, job):
        self.sent += len(data := pickle.dumps(job))
        return super().submit(pickle.loads(data))


@pytest.mark.parametrize(("task", "options"), [("repset", {"k": 2}), ("color-coding", {"z": 2})])
def test_a_part_is_sent_only_its_share(task, options):
    X = range(2000)
    matroids = [
        UniformMatroid(X, 2),
        PartitionMatroid({e: e // 2 for e in X}, dict.fromkeys(range(1000), 1)),
        LaminarMatroid({e: [e // 3] for e in X}, dict.fromkeys(X, 1)),
        GraphicMatroid({e: (e % 7, e % 11) for e in X}),
        TransversalMatroid({e: [e % 5] for e in X}),
        LinearMatroid({e: [1, e] for e in X}, 5),
        ExplicitMatroid(X, [[e] for e in X[::50]]),
    ]
    for matroid in matroids:
        instance = Instance(
            X, [matroid], weights=lambda e: e % 97, points=lambda e: [e], point_weights=lambda p: p % 89
        )
        with Scales(1) as scales:
            parts = matchoid.kernel(instance, task, **options, executor=scales)
        assert parts.elements == matchoid.kernel(instance, task, **options).elements
        assert scales.sent < 1.5 * len(pickle.dumps(instance))


class Failing(Executor):
    def __init__(self, error):
        self.error = error

    def submit(self, job):
        future = Future()
        future.cancel() if self.error is None else future.set_exception(self.error)
        return future


@pytest.mark.parametrize(
    "error", [None, CancelledError(), OSError("closed"), KilledWorker("key", SimpleNamespace(address="here"), 3)]
)
def test_an_executor_that_gives_up_gives_no_answer(error):
    with pytest.raises(WorkLimitError, match=r"a worker was ended|the workers did not finish"):
        matchoid.kernel(crowded(0), "repset", k=2, executor=Failing(error), work_limit=None)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_an_oracle_that_cannot_be_sent_or_that_fails():
    class Local(UniformMatroid):
        def is_independent(self, subset):
            return 1 / 0

    instance = Instance("ab", [Local("ab", 1)])
    with pytest.raises(InputError, match="must survive pickling"), executor_for(100, None) as executor:
        matchoid.kernel(instance, "repset", k=2, executor=executor)
    with pytest.raises(ZeroDivisionError), ThreadPoolExecutor() as executor:
        matchoid.kernel(instance, "repset", k=2, executor=executor)
    with pytest.raises(InputError, match="must be an executor"):
        matchoid.kernel(instance, "repset", k=2, executor=4)


def test_what_cannot_be_split_is_refused():
    with ThreadPoolExecutor() as executor:
        with pytest.raises(InputError, match="cannot be split"):
            matchoid.kernel(crowded(0), "oracle-coverage", z=2, executor=executor)
        with pytest.raises(WorkLimitError, match="work limit"):
            matchoid.kernel(crowded(0), "repset", k=2, executor=executor, work_limit=0)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_dead_local_worker_gives_no_answer(tmp_path):
    with pytest.raises(WorkLimitError, match="a worker was ended"), executor_for(2, None) as executor:
        matchoid.kernel(deadly(tmp_path / "mark"), "repset", k=2, executor=executor)


@pytest.mark.filterwarnings("ignore")
def test_a_dask_cluster_that_loses_a_worker(tmp_path, cluster, capsys):
    instance = deadly(mark := tmp_path / "mark")
    with executor_for(None, cluster.scheduler_address) as executor:
        parts = matchoid.kernel(instance, "repset", k=2, executor=executor, work_limit=None)
    file = str(Path(__file__).parents[2] / "examples/pairs.csv")
    with pytest.raises(SystemExit):
        main(["kernel", file, "--task", "repset", "--k", "2", "--json", "--scheduler", cluster.scheduler_address])
    assert mark.exists()
    assert parts.elements == matchoid.kernel(instance, "repset", k=2).elements
    assert len(json.loads(capsys.readouterr().out)["elements"]) == 5


def test_workers_stop_at_the_work_limit(tmp_path):
    """Each edge is there twice, so the tree of every part is as good as endless."""
    (path := tmp_path / "edges.csv").write_text("".join(f"u{j // 2},v{j // 2},1\n" for j in range(3000)))
    command = [
        sys.executable,
        "-m",
        "matchoid",
        "kernel",
        path,
        "--task",
        "repset",
        "--k",
        "40",
        "--jobs",
        "2",
        "--work-limit",
        "1",
    ]
    run = subprocess.run(command, capture_output=True, text=True, timeout=100)
    assert (run.returncode, run.stdout) == (3, "")
    assert "Traceback" not in run.stderr
    assert "the work limit of 1 s" in run.stderr
