"""An exhaustive sweep on a real Dask cluster, which loses the worker that is running it."""

import json
import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from proofs.__main__ import main


@pytest.mark.filterwarnings("ignore")
def test_the_evidence_is_unchanged(tmp_path, monkeypatch):
    from distributed import LocalCluster

    def evidence(*options):
        assert main(["lemma-4.1", "--level", "exhaustive", *options], tmp_path / "proofs") == 0
        return json.loads((tmp_path / "build/evidence.json").read_text())

    def kill_the_busy_worker():
        while not run.done():
            for worker in list(cluster.scheduler.workers.values()):
                if worker.processing:
                    os.kill(worker.pid, signal.SIGKILL)
                    return True
            time.sleep(0.01)
        return False

    monkeypatch.syspath_prepend(Path(__file__).parents[2])
    loopback = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with LocalCluster(n_workers=2, threads_per_worker=1, local_directory=tmp_path, **loopback) as cluster:
        with ThreadPoolExecutor() as thread:
            run = thread.submit(evidence, "--scheduler", cluster.scheduler_address)
            assert kill_the_busy_worker()
        cluster.wait_for_workers(2)
    assert run.result() == evidence("--jobs", "1")
