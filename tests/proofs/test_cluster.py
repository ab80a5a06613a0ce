"""An exhaustive sweep on a real Dask cluster, which loses the worker that is running it."""

import json
import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from proofs.__main__ import main


@pytest.mark.filterwarnings("ignore")
def test_the_evidence_is_unchanged(tmp_path, cluster):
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

    with ThreadPoolExecutor() as thread:
        run = thread.submit(evidence, "--scheduler", cluster.scheduler_address)
        assert kill_the_busy_worker()
    assert run.result() == evidence("--jobs", "1")
