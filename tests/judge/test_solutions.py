"""Verdicts on max- answers: as users write them, beyond the reach of the optimum, and under oracles that lie."""

import itertools
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import matchoid
from matchoid import InputError, Instance, UniformMatroid, check, from_networkx
from matchoid.certificates.proof import Leaf, Proof
from matchoid.judge import solutions
from matchoid.judge.verdicts import Judge
from matchoid.judge.witness import WitnessSearch
from matchoid.solve import optima
from matchoid.solve.limit import Limit
from matchoid.solve.search.finders import Finder
from matchoid.solve.tasks import make_task
from tests.benchmarks import everyday
from tests.support import matching

PATH = nx.Graph([(1, 2, {"weight": 4}), (2, 3, {"weight": 5}), (3, 4, {"weight": 4})])


@pytest.mark.parametrize(
    "answer",
    [
        {(2, 1), (4, 3)},
        [[2, 1], [3, 4]],
        [frozenset({1, 2}), {4, 3}],
        np.array([[2, 1], [4, 3]]),
        {1: 2, 2: 1, 3: 4, 4: 3},
        [(2, 1, 4), (4, 3, {"weight": 4})],
    ],
)
def test_an_edge_by_its_ends(answer):
    assert check(from_networkx(PATH), answer, "max-weight")


@pytest.mark.parametrize("item", [(1, 3), [1, 3], (2, 1, 9), (1,), 1, None, [[1], 2], "2,1"])
def test_what_is_no_edge(item):
    with pytest.raises(InputError, match="not an element"):
        check(from_networkx(PATH), [item], "max-weight")


def test_parallel_edges():
    graph = from_networkx(nx.MultiGraph([(1, 2, {"weight": 4}), (1, 2, {"weight": 5})]))
    assert [check(graph, [(2, 1, key)], "max-weight").verdict for key in (0, 1)] == ["fail", "pass"]
    with pytest.raises(InputError, match=r"ambiguous.*parallel edges \(1, 2, 0\) and \(1, 2, 1\)"):
        check(graph, [(2, 1)], "max-weight")
    arcs = from_networkx(nx.DiGraph([(1, 2, {"weight": 4}), (2, 1, {"weight": 5})]))
    assert [check(arcs, [arc], "max-weight").verdict for arc in [(1, 2), (2, 1)]] == ["fail", "pass"]


def test_a_string_as_the_answer():
    assert check(Instance("ab"), "ab", "max-weight")
    with pytest.raises(InputError, match=r"pass a list of elements, such as \['oak'\]"):
        check(Instance(["oak"]), "oak", "max-weight")
    with pytest.warns(UserWarning, match="letter by letter"):
        assert not check(Instance(["1", "2", "12"]), "12", "max-weight")


@pytest.mark.parametrize(
    ("weights", "true", "false"),
    [
        ([Fraction(1, 3)], [0, 0.3, 0.33, 1 / 3, Fraction(1, 3)], [1, 0.34, Decimal("0.30"), Fraction(33, 100)]),
        ([0.1, 0.2], [0.3, 0.1 + 0.2, Decimal("3e-1")], [0.3000000001, -0.3]),
        ([10**17 + 1], [10**17 + 1, 1e17], [10**17, 1.1e17]),
        ([16], [16, 16.0, np.int64(16), np.float64(16)], [17, 15, 16.1]),
    ],
)
def test_a_claimed_value_is_held_to_its_precision(weights, true, false):
    instance = Instance(range(len(weights)), weights=dict(enumerate(weights)))
    verdicts = [check(instance, instance.elements, "max-weight", value=value).verdict for value in (*true, *false)]
    assert verdicts == ["pass"] * len(true) + ["fail"] * len(false)


def test_a_fault_of_the_set_is_told_before_a_false_claim():
    verdict = check(from_networkx(PATH), [(2, 3)], "max-weight", value=8)
    assert (verdict.witness["optimum"], "claims the value 8" in verdict.details[0]) == (8, True)


HARD, _ = everyday.packing(0, 300, 900, (6, 6))


def test_a_poor_answer_fails_though_the_optimum_is_out_of_reach(monkeypatch):
    monkeypatch.setattr(optima, "PATIENT_STEPS", 1000)
    verdict = check(HARD, [], "max-weight", work_limit=None)
    O, witness = verdict.witness["O"], verdict.witness
    assert HARD.is_feasible(O)
    assert sum(map(HARD.weight, O)) == witness["better"] < witness["bound"]
    assert "optimum" not in witness
    assert check(HARD, O[1:], "max-weight", work_limit=None).witness["better"] >= witness["better"]


def test_undecided_tells_the_gap(monkeypatch):
    instance, clock = matching(["ab", "bc", "cd"], [4, 5, 4]), itertools.count()
    monkeypatch.setattr(solutions, "_candidates", lambda P, limit: [limit.check() for _ in clock])
    monkeypatch.setattr("matchoid.solve.limit.monotonic", lambda: next(clock))
    verdict = check(instance, [0, 2], "max-weight", k=2)
    assert verdict.verdict == "undecided"
    assert "worth 8, and no set is worth more than 9, which is 1 more" in verdict.reason


def test_a_ratio_needs_only_a_bound():
    task, some = make_task("max-weight", 900), matchoid.max_weight(HARD, 12).elements
    assert "the optimum is at most" in Judge(HARD, task, Limit(), Fraction(1, 5)).verdict(some).reason
    assert "promised ratio" in Judge(*everyday.packing(0)[:1], task, Limit(), Fraction(1, 2)).verdict([0]).reason


class Knapsack:
    def groundset(self):
        return "abc"

    def is_independent(self, subset):
        return subset != {"a", "b", "c"} and (len(subset) < 2 or "a" not in subset)


@pytest.mark.parametrize("direct", [True, False])
def test_an_answer_that_beats_the_optimum_shows_a_false_matroid(direct, monkeypatch):
    if not direct:
        monkeypatch.setattr(optima.Optimizer, "_search_directly", lambda *_: False)
    with pytest.raises(InputError, match="check_axioms"):
        check(Instance("abc", [Knapsack()], weights={"a": 7, "b": 6, "c": 6}), ["b", "c"], "max-weight", k=2)


@pytest.mark.parametrize("proof", [Proof(1, [], [Leaf([])]), Proof(1, [], [])])
def test_no_finder_is_believed(proof, monkeypatch):
    monkeypatch.setattr(Finder, "proofs", lambda self: (proof for _ in range(1)))
    instance, _ = everyday.whole_matching(0, 41, 200)
    with pytest.raises(InputError, match="the checker rejected"):
        matchoid.max_weight(instance)


def test_no_witness_is_believed(monkeypatch):
    instance = Instance("ab", [UniformMatroid("ab", 1)], points={"a": ["p"], "b": ["p", "q"]})
    monkeypatch.setattr(WitnessSearch, "unrepresented", lambda *_: (("b",), "b"))
    with pytest.raises(InputError, match="a kept element can replace b"):
        check(instance, ["a"], "repset", k=1)
    monkeypatch.setattr(optima, "direct_optimum", lambda P, T, limit: ("a",) if len(T) == 1 else ("a", "b"))
    for task in ("max-coverage", "coverage-kernel"):
        with pytest.raises(InputError, match="not feasible"):
            check(instance, ["a"], task, z=2)


@pytest.mark.parametrize(
    ("call", "why"),
    [
        (lambda: matchoid.max_weight(PATH), r"pass from_networkx\(graph\)"),
        (lambda: matchoid.kernel("pairs.csv", "repset", k=1), r"pass load\(path\)"),
        (lambda: check([1], [], "max-weight"), "must be an Instance"),
        (lambda: check(Instance("a"), None, "max-weight"), "must be a list"),
        (lambda: check(Instance("a"), "a", "repset", k=1, value=1), "takes no value"),
        (lambda: matchoid.max_coverage(Instance("a"), epsilon=10**5000), "between 0 and 1"),
        (lambda: matchoid.max_weight(Instance("a"), work_limit="5"), "work limit"),
        (
            lambda: matchoid.kernel(Instance("a", points={"a": [0]}), "color-coding", z=1, coloring={0: 10**5000}),
            "0 to",
        ),
    ],
)
def test_wrong_arguments(call, why):
    with pytest.raises(InputError, match=why):
        call()


def test_numpy_integers():
    instance, one = Instance("ab", points={"a": [1], "b": [2, 3]}), np.int64(1)
    assert matchoid.max_coverage(instance, one + 1, one, epsilon=0.1, seed=one).elements == ("b",)
