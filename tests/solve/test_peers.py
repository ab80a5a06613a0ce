"""Everyday sizes, against other solvers. Each optimum is certified, their answer passes, and a poorer one fails."""

import subprocess
import sys
from random import Random

import networkx as nx
import pytest
from scipy.optimize import linear_sum_assignment

import matchoid
from matchoid import GraphicMatroid, Instance, LinearMatroid, UniformMatroid
from matchoid.model.matroid import rank
from tests.benchmarks import everyday, peers
from tests.certificates.drawn import Hidden


@pytest.fixture
def agree(tmp_path):
    def agree(instance, theirs, **limits):
        task, proof = "max-coverage" if instance.coverage.numbers else "max-weight", tmp_path / "proof.json"
        best = (matchoid.max_coverage if instance.coverage.numbers else matchoid.max_weight)(
            instance, **limits, certificate=proof, work_limit=None
        )
        assert matchoid.verify(instance, proof, task, **limits, work_limit=None)
        assert matchoid.check(instance, theirs, task, **limits, value=best.value, work_limit=None)
        poorer = matchoid.check(instance, list(theirs)[1:], task, **limits, work_limit=None)
        assert (poorer.verdict, poorer.witness["optimum"]) == ("fail", best.value)

    return agree


@pytest.mark.parametrize("weights", everyday.WEIGHTS)
@pytest.mark.parametrize("edges", [130, 600])
def test_networkx_on_matchings(agree, weights, edges):
    graph = nx.Graph()
    for (u, v), w in everyday.graph(1, 101, edges, weights).items():
        graph.add_edge(u, v, weight=w, whole=int(w * 2**60) if isinstance(w, float) else w)
    agree(matchoid.from_networkx(graph), nx.max_weight_matching(graph, weight="whole"))


@pytest.mark.parametrize(("k", "hide"), [(30, False), (12, False), (30, True), (12, True)])
def test_scipy_on_assignments(agree, k, hide):
    """Each of 30 − k spare rows and columns takes one of the others at no gain."""
    instance, _ = everyday.assignment(2, 30)
    table = [
        [instance.weight((u, v)) if max(u, v) < 30 else -(10**6) * (min(u, v) >= 30) for v in range(60 - k)]
        for u in range(60 - k)
    ]
    theirs = [(u, v) for u, v in zip(*map(list, linear_sum_assignment(table, True)), strict=True) if max(u, v) < 30]
    weights = {e: instance.weight(e) for e in instance.elements}
    hidden = Instance(weights, map(Hidden, instance.matroids.values()), weights=weights)
    agree(hidden if hide else instance, theirs, k=k)


def test_networkx_on_a_branching(agree):
    random, graph = Random(0), nx.gnm_random_graph(30, 200, 0, directed=True)
    nx.set_edge_attributes(graph, weights := {arc: random.randint(1, 99) for arc in graph.edges}, "weight")
    heads = matchoid.PartitionMatroid({arc: arc[1] for arc in weights})
    instance = Instance(weights, [GraphicMatroid({arc: arc for arc in weights}), heads], weights=weights)
    agree(instance, nx.maximum_branching(graph).edges)


@pytest.mark.parametrize(
    ("instance", "limits"),
    [
        everyday.b_matching(0),
        everyday.b_matching(1, 81, weights="unit"),
        everyday.triples(0),
        everyday.packing(0),
        everyday.packing(2, 60, 80, (4, 4), "wide"),
        everyday.covering(0, 80, 45, (3, 8), 12),
    ],
)
def test_cpsat(agree, instance, limits):
    agree(instance, peers.cpsat(instance, **limits), **limits)


def test_all_pairs_of_dense_sets(agree):
    instance, limits = everyday.survey(0, 400)
    sets = {e: frozenset(instance.coverage.points(e)) for e in instance.elements}
    agree(instance, max(((a, b) for a in sets for b in range(a)), key=lambda S: len(sets[S[0]] | sets[S[1]])), **limits)


@pytest.mark.parametrize("seed", range(3))
def test_sagemath_on_two_oracles(seed):
    pytest.importorskip("passagemath_modules")
    random, X = Random(seed), range(40)
    weights = {e: random.randint(1, 10 + 10**seed) for e in X}
    vectors = LinearMatroid({e: [int(random.random() < 0.15) for _ in range(14)] for e in X}, 2)
    matroids = [vectors, GraphicMatroid({e: random.sample(range(15), 2) for e in X})]
    theirs = peers.sage_intersection(list(X), [lambda S, m=m: rank(m, S) for m in matroids], weights, 12)()
    assert matchoid.max_weight(Instance(X, map(Hidden, matroids), weights=weights), 12).value == theirs


@pytest.mark.parametrize("make", [everyday.b_matching, everyday.packing])
def test_weights_that_no_double_holds_are_told_apart(make):
    """Under 10⁴⁰⁰ + w, as under 10⁶ + w, the size of a set counts first."""
    instance, _ = make(3, 40, 70)
    small, vast = (
        Instance(
            instance.elements, instance.matroids, weights={e: base + instance.weight(e) for e in instance.elements}
        )
        for base in (10**6, 10**400)
    )
    theirs = peers.cpsat(small)
    assert matchoid.max_weight(vast, work_limit=None).value == sum(map(vast.weight, theirs))


def test_odd_sets_close_many_triangles_at_once(tmp_path):
    """Branching alone would take 2⁴⁰ cases."""
    pairs = [UniformMatroid([(j, a), (j, (a + 1) % 3)], 1) for j in range(40) for a in range(3)]
    X = [(j, a) for j in range(40) for a in range(3)]
    assert matchoid.max_weight(Instance(X, [*pairs, UniformMatroid(X[::3], 9)]), work_limit=None).value == 40


SOLVE = """
from tests.benchmarks import everyday
import matchoid
print(matchoid.max_weight(everyday.b_matching(0)[0]).value)
"""
CPSAT = """
from tests.benchmarks import everyday, peers
instance = everyday.b_matching(0)[0]
print(sum(map(instance.weight, peers.cpsat(instance))))
"""
OWN_HIGHS = """
import highspy
own = highspy.Highs()
own.silent(), own.setOptionValue("threads", 2), own.addVar(0, 1)
assert own.run() == highspy.HighsStatus.kOk
"""


@pytest.mark.parametrize("steps", [(SOLVE, CPSAT, OWN_HIGHS), (CPSAT, OWN_HIGHS, SOLVE)])
def test_highs_is_silent_and_shares_a_process(steps, request):
    run = subprocess.run([sys.executable, "-c", "".join(steps)], capture_output=True, cwd=request.config.rootpath)
    assert (run.stderr, run.stdout.split()) == (b"", [b"6252"] * 2)


def test_a_matching_needs_neither_highs_nor_numpy(request):
    code = SOLVE.replace("b_matching", "whole_matching") + "import sys; sys.exit('numpy' in sys.modules)"
    assert (
        subprocess.run([sys.executable, "-c", code], capture_output=True, cwd=request.config.rootpath).returncode == 0
    )
