"""Each benchmark yields rows: the work, the two measurements, their ratio, and the target for it."""

import json
import subprocess
import sys
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

import matchoid
from matchoid.algorithms.repset import rep_set
from matchoid.model.counters import Queries
from tests.benchmarks import inputs, peers

MATCHOID = str(Path(sys.executable).with_name("matchoid"))

# A child's peak memory starts at its parent's, so a tiny process of its own starts and measures each command.
METER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(time.perf_counter() - start, usage.ru_maxrss, file=sys.stderr)
sys.exit(status != 0)
"""


class Row(NamedTuple):
    work: str
    first: float
    second: float
    unit: str
    at_least: float = 0
    at_most: float = float("inf")

    @property
    def holds(self):
        return self.at_least <= self.first / self.second <= self.at_most


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def process(*command, repeat=3):
    """The fastest of some runs of a whole process."""

    def once():
        run = subprocess.run(
            [sys.executable, "-S", "-c", METER, *map(str, command)], capture_output=True, text=True, check=True
        )
        seconds, kilobytes = run.stderr.split()[-2:]
        return Run(float(seconds), int(kilobytes) / 1024, run.stdout)

    return min(once() for _ in range(repeat))


def timed(function, repeat=3):
    """The fastest of some calls, and the result."""
    times = []
    for _ in range(repeat):
        start, result = perf_counter(), function()
        times.append(perf_counter() - start)
    return min(times), result


def best_matching(folder, hard):
    path = inputs.csv_file(folder, 100_000, hard)
    ours = process(MATCHOID, "solve", path, "--k", 5, "--json")
    theirs = process(sys.executable, "-m", "tests.benchmarks.peers", path, 5, repeat=1)
    assert json.loads(ours.output)["value"] == int(theirs.output)
    yield Row("best 5-matching of 100,000 edges: CP-SAT / `solve`", theirs.seconds, ours.seconds, "s", at_least=10)
    yield Row("the same: `solve` / `load` alone", ours.seconds, timed(lambda: matchoid.load(path))[0], "s", at_most=3)


def tuned_repset(folder, hard):
    for make, form in [(inputs.two_partitions, "two partitions"), (inputs.stars, "a matroid a vertex")]:
        instance = make(10_000, hard)
        M = (queries := Queries()).count_independence(instance.matchoid)
        slow, literal = timed(lambda i=instance, M=M: rep_set(M, i.weight, 5, i.elements), 1)
        fast, tuned = timed(lambda i=instance: matchoid.kernel(i, "repset", k=5), 15)
        assert literal == tuned.elements
        work = f"RepSet, n = 10,000, ℓ = 2, k = 5, {form}: literal / tuned"
        yield Row(work, slow, fast, "s", at_least=100)
        yield Row("the same", queries.independence, tuned.independence_queries, "queries", at_least=100)


class CountedPartition:
    """One rank function for both solvers. As a class of its own it gives ours no structure to use."""

    def __init__(self, blocks):
        self.blocks, self.calls = blocks, 0

    def rank(self, subset):
        self.calls += 1
        return len({self.blocks[e] for e in subset})

    def groundset(self):
        return self.blocks

    def is_independent(self, subset):
        return self.rank(subset) == len(subset)


def intersection(folder, hard):
    left, right, weights = (dict(enumerate(column)) for column in zip(*inputs.edges(3000, hard), strict=True))
    ours, theirs = ([CountedPartition(left), CountedPartition(right)] for _ in range(2))
    fast, best = timed(lambda: matchoid.max_weight(matchoid.Instance(weights, ours, weights=weights), 4))
    solve = peers.sage_intersection(list(weights), [matroid.rank for matroid in theirs], weights, 4)
    slow, value = timed(solve)
    assert value == best.value
    yield Row("two-matroid intersection, n = 3,000, k = 4: SageMath / `max_weight`", slow, fast, "s", at_least=1)
    yield Row("the same", *(sum(matroid.calls for matroid in side) / 3 for side in (theirs, ours)), "calls", at_least=1)


def streaming(folder, hard):
    small, large = (inputs.jsonl_file(folder, n, hard) for n in (10**5, 10**6))
    tenth, whole = (
        process(MATCHOID, "kernel", path, "--task", "streaming-repset", "--k", 4, repeat=2) for path in (small, large)
    )
    bare = process(
        sys.executable, "-c", "import json, sys\nfor line in open(sys.argv[1]): json.loads(line)", large, repeat=2
    )
    yield Row(
        "streaming 10⁶ elements, ℓ = 2, k = 4: `kernel` / `json.loads`", whole.seconds, bare.seconds, "s", at_most=5
    )
    yield Row("the same: 10⁶ / 10⁵ elements", whole.megabytes, tenth.megabytes, "MB", at_most=1.2)


def scaling(folder, hard):
    paths = [inputs.csv_file(folder, n, hard) for n in (10**6, 10**5)]
    for command, *more in (["kernel", "--task", "repset"], ["solve"]):
        large, small = (process(MATCHOID, command, path, *more, "--k", 5, repeat=2).seconds for path in paths)
        yield Row(f"`{command}`, k = 5: 10⁶ / 10⁵ edges", large, small, "s", at_most=13)


def startup(folder, hard):
    if not hard:
        ours = process(MATCHOID, "solve", Path(__file__).parents[2] / "examples/pairs.csv", "--k", 2, repeat=15)
        bare = process(sys.executable, "-c", "pass", repeat=15)
        yield Row("a tiny file: `solve` / `python -c pass`", ours.seconds, bare.seconds, "s", at_most=20)


BENCHMARKS = [streaming, startup, best_matching, tuned_repset, intersection, scaling]
