"""Kernels of parts merge into exactly the kernel of the whole."""

import json
import os
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

import pytest

import matchoid
from matchoid import InputError, Instance, UniformMatroid, WorkLimitError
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
