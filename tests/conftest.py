import json
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from matchoid.cli import main

EXAMPLES = Path(__file__).parents[1] / "examples"

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command line in a scratch folder that has the example instances."""
    monkeypatch.chdir(tmp_path)
    for name in ("pairs.csv", "sensors.json", "figure1.jsonl"):
        Path(name).write_bytes((EXAMPLES / name).read_bytes())

    def run(line, *more):
        with pytest.raises(SystemExit) as stop:
            main([*line.split(), *map(str, more)])
        return Run(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    """A real Dask cluster on loopback, whose two workers can import the tests and the proofs."""
    from distributed import LocalCluster

    monkeypatch.syspath_prepend(EXAMPLES.parent)
    loopback = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with LocalCluster(n_workers=2, threads_per_worker=1, local_directory=tmp_path, **loopback) as started:
        yield started
        started.wait_for_workers(2)  # so that a lost one is not still starting when the cluster closes
