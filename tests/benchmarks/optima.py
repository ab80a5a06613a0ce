"""The benchmarks of proved optima. A hard graph has weights of 1 to 3, and the other hard problems have them too."""

import json
import sys
from functools import partial
from random import Random

import matchoid
from tests.benchmarks import everyday, inputs, peers
from tests.benchmarks.targets import MATCHOID, CountedPartition, Row, process, timed


def whole_matching(folder, hard):
    edges = everyday.graph(0, 1001, 10_000, "1 to 3" if hard else "wide")
    path, proof = folder / f"whole-{hard}.csv", folder / "proof.json"
    path.write_text("Source,Target,Weight\n" + "".join(f"v{u},v{v},{w}\n" for (u, v), w in edges.items()))
    ours = process(MATCHOID, "solve", path, "--certificate", proof, "--json")
    theirs = process(sys.executable, "-m", "tests.benchmarks.peers", path, repeat=1)
    assert json.loads(ours.output)["value"] == int(theirs.output)
    work = "whole matching, 1,001 vertices and 10,000 edges: NetworkX / `solve --certificate`"
    yield Row(work, theirs.seconds, ours.seconds, "s", at_least=2)
    verify = process(MATCHOID, "verify", path, proof, repeat=7)
    load = process(sys.executable, "-c", "import matchoid, sys; matchoid.load(sys.argv[1])", path, repeat=7)
    yield Row("the same: `verify` / a program that only calls `load`", verify.seconds, load.seconds, "s", at_most=3)


def one_leaf(folder, hard):
    path, proof = inputs.csv_file(folder, 100_000, hard), folder / "proof.json"
    matchoid.max_weight(instance := matchoid.load(path), 5, certificate=proof)
    seconds, verdict = timed(lambda: matchoid.verify(instance, proof))
    assert verdict
    load = timed(lambda: matchoid.load(path))[0]
    yield Row("best 5-matching of 100,000 edges: `verify` / `load`, as calls", seconds, load, "s", at_most=3)


def two_oracles(folder, hard):
    instance, _ = everyday.assignment(0, 50, weights="1 to 3" if hard else "wide")
    weights = {e: instance.weight(e) for e in Random(0).sample(instance.elements, 500)}
    ours, theirs = ([CountedPartition({e: e[end] for e in weights}) for end in (0, 1)] for _ in range(2))
    fast, best = timed(lambda: matchoid.max_weight(matchoid.Instance(weights, ours, weights=weights), 40))
    slow, value = timed(peers.sage_intersection(list(weights), [matroid.rank for matroid in theirs], weights, 40))
    assert value == best.value
    yield Row("two oracle matroids, n = 500, k = 40: SageMath / `max_weight`", slow, fast, "s", at_least=1)
    yield Row("the same", *(sum(matroid.calls for matroid in side) / 3 for side in (theirs, ours)), "calls", at_least=1)


def relaxations(folder, hard):
    """Sums over three seeds. Each solver has been imported and has run before."""
    for work, make in [
        ("b-matching of 400 edges", everyday.b_matching),
        ("300 triples, k = 20", everyday.triples),
        ("packing of 150 sets", everyday.packing),
        ("best 20 of 150 sets under a partition", everyday.covering),
    ]:
        ours = theirs = 0
        for seed in range(3):
            instance, limits = make(seed, weights="1 to 3" if hard else "medium")
            solve = matchoid.max_coverage if instance.coverage.numbers else matchoid.max_weight
            seconds, _ = timed(partial(solve, instance, **limits))
            peers.cpsat(matchoid.Instance("a"))
            peer_seconds, answer = timed(partial(peers.cpsat, instance, **limits, seconds=20), 1)
            assert answer is None or matchoid.check(instance, answer, solve.__name__.replace("_", "-"), **limits)
            ours, theirs = ours + seconds, theirs + peer_seconds
        yield Row(f"{work}: ours / CP-SAT", ours, theirs, "s", at_most=3)


BENCHMARKS = [whole_matching, one_leaf, two_oracles, relaxations]
