"""The cases for solvers of a classical problem, the verdicts in its terms, and shrinking within it."""

import json
import sys
from collections import Counter
from functools import cache
from hashlib import sha256
from itertools import combinations
from math import inf

import jsonschema
import networkx as nx
import numpy as np
import pytest
import rustworkx as rx

from matchoid import InputError, max_coverage, max_weight
from matchoid.conformance.case_files import case_record, cases_text, read_cases
from matchoid.conformance.function import Function
from matchoid.conformance.messages import Hello
from matchoid.conformance.problems import catalog
from matchoid.conformance.problems.reading import parse_problem
from matchoid.conformance.problems.terms import PROBLEMS, Graph, SetSystem
from matchoid.conformance.selection import Selection
from matchoid.conformance.shrink import shrink
from matchoid.conformance.subject import Subject
from matchoid.conformance.suite.hunt.labels import Label
from matchoid.conformance.trial import Trial
from matchoid.conformance.vectors import vector_files
from matchoid.testing import assert_conforms

# A released id always means the same case.
DIGESTS = {"matching": "87053f3d2903438a", "assignment": "6ecfc5b224bb4637", "coverage": "0dc620bddff6476a"}


@cache
def suite(problem):
    return Selection(problem=problem).cases()


def named(name):
    (case,) = Selection(globs=[f"*/{name}"]).cases()
    return case


def blossom(message, kit=None):
    graph = rx.PyGraph()
    graph.extend_from_weighted_edge_list(list(map(tuple, message["graph"]["edges"])))
    return rx.max_weight_matching(graph, weight_fn=int)


def best_sets(message, kit=None, same=lambda p: p):
    sets, weights = message["sets"], message["weights"]
    choices = combinations(range(len(sets)), min(message["k"], len(sets)))
    return max(choices, key=lambda S: sum({same(p): weights[p] for j in S for p in sets[j]}.values()))


def assert_keeps_the_promises(name, case):
    message = case.message(0, False)
    assert parse_problem(name, message).members() == case.problem.members()
    if name == "coverage":
        weights = message["weights"]
        assert message["z"] >= len(weights) > 0 < min(message["k"], len(message["sets"]))
        assert [[p["id"] for p in e["points"]] for e in message["elements"]] == message["sets"]
    else:
        weights, n = [edge[2] for edge in message["graph"]["edges"]], message["graph"]["vertices"]
        assert message["k"] >= n // 2
        assert 0 < message.get("left", 0.5) < n
        assert [e["weight"] for e in message["elements"]] == weights
    assert sum(weights) < 2**53
    assert "numbers" in case.tags or max(weights, default=0) <= 10**6


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_cases_are_stable_and_as_the_protocol_promises(name):
    cases = suite(name)
    text = json.dumps([(case.id, case.problem.members()) for case in cases])
    assert sha256(text.encode()).hexdigest()[:16] == DIGESTS[name]
    assert len({case.id for case in cases}) == len(cases)
    for case in cases:
        assert_keeps_the_promises(name, case)


@pytest.mark.parametrize("name", PROBLEMS)
def test_so_are_those_of_a_hunt_and_their_ids_bring_them_back(name):
    for kind, sizes in catalog.ranges(name).items():
        for serial in range(20):
            small = catalog.hunt_case(name, Label(0, kind, sizes.least, True, serial))
            assert_keeps_the_promises(name, small)
            assert len(small.instance.elements) <= 28
        case = catalog.hunt_case(name, Label(-5, kind, min(sizes.most, 70), False, 3))
        assert_keeps_the_promises(name, case)
        assert Selection(globs=[case.id]).cases() == [case]
    assert catalog.hunted(case.id.replace(PROBLEMS[name], "repset")) is None


@pytest.mark.parametrize("name", PROBLEMS)
def test_in_suite_1_a_problem_has_the_old_cases_of_its_form(name):
    posed = Selection(problem=name, suite=1).cases()
    originals = Selection(globs=[case.id for case in posed], suite=1).cases()
    assert len(posed) == len(originals) >= 15

    def optimum(case):
        return (max_coverage if name == "coverage" else max_weight)(case.instance, **case.parameters).value

    assert list(map(optimum, posed)) == list(map(optimum, originals))


PATH = named("matching-tiny/n1-0").posing(Graph(4, [(0, 1, 5), (1, 2, 7), (2, 3, 5)]))
SETS = named("coverage-tiny/n1-0").posing(SetSystem([[0, 1], [2, 1], []], [4, 1, 6], 1))


@pytest.mark.parametrize(
    ("case", "answer", "status", "reason"),
    [
        (PATH, {(1, 0), (2, 3)}, "passed", ""),
        (PATH, np.array([[0, 1], [1, 0], [3, 2]]), "passed", ""),
        (PATH, ["e0", "e2"], "passed", ""),
        (PATH, {"edges": [[0, 1], [2, 3]]}, "passed", ""),
        (PATH, [[2, 1]], "failed", "its matching weighs 7, but the best weighs 10"),
        (PATH, [[0, 3]], "failed", "the pair [0, 3] is not an edge"),
        (PATH, [[1, 1]], "failed", "the pair [1, 1] is not an edge"),
        (PATH, [[0, 1], [2, -1]], "failed", "the pair [2, -1] is not an edge"),
        (PATH, [[0, 1], [2, 1], [2, 3]], "failed", "vertex 1 is matched twice, by [0, 1] and by [2, 1]"),
        (PATH, ["e0", "e1"], "failed", "vertex 1 is matched twice"),
        (PATH, [[0, 1, 5]], "error", "must be a pair of vertices, and one is [0, 1, 5]"),
        (PATH, [[False, True]], "error", "must be a pair"),
        (PATH, [0, 2], "error", "must be a pair"),
        (PATH, {0: 1, 1: 0}, "error", "needs `edges`"),
        (PATH, None, "error", "needs `edges`"),
        (SETS, [1, np.int64(1)], "passed", ""),
        (SETS, [0], "failed", "its cover weighs 5, but the best weighs 7"),
        (SETS, [3], "failed", "there is no set 3: the positions are 0 to 2"),
        (SETS, [-2], "failed", "there is no set -2"),
        (SETS, [1, 2], "failed", "it chose 2 sets, and k is 1"),
        (SETS, [[2, 1]], "error", "must be a position"),
    ],
)
def test_verdicts_are_in_the_terms_of_the_problem(case, answer, status, reason):
    outcome = Trial(lambda message, kit: answer)(case)
    assert (outcome.status, reason in outcome.reason) == (status, True)


@pytest.mark.parametrize("name", PROBLEMS)
def test_exported_cases_meet_the_schema_and_open_as_problems(name, tmp_path):
    files = dict(vector_files(cases := suite(name)[:200:20]))
    jsonschema.validate(json.loads(text := files[f"{PROBLEMS[name]}.json"]), json.loads(files["cases.schema.json"]))
    (path := tmp_path / "cases.json").write_text(text)
    assert list(map(case_record, read_cases(path))) == list(map(case_record, cases))


@pytest.mark.parametrize(
    ("case", "change", "cause"),
    [
        (PATH, {"problem": "matchings"}, "did you mean 'matching'"),
        (PATH, {"graph": {"vertices": 4, "edges": [[0, 1, 5]]}}, "not those of its 'problem'"),
        (PATH, {"graph": {"vertices": 4, "edges": [[0, 1, 5], [1, 0, 5]]}}, "joined twice"),
        (PATH, {"graph": {"vertices": 1, "edges": [[0, 1, 5]]}}, "two vertices and a weight"),
        (PATH, {"problem": "assignment", "left": 2}, "below 'left'"),
        (SETS, {"sets": [[3]]}, "a position in 'weights'"),
    ],
)
def test_a_damaged_problem_is_refused(case, change, cause, tmp_path):
    (path := tmp_path / "cases.json").write_text(cases_text([case_record(case) | change]))
    with pytest.raises(InputError, match=cause):
        read_cases(path)


def test_the_nested_cases_have_deep_blossoms_that_expand():
    """NetworkX's solver is watched, since no property of a graph says so by itself."""
    seen = Counter()

    def watch(frame, event, argument):
        if frame.f_code.co_name == "expandBlossom" and not frame.f_locals["endstage"]:
            depth, level = 0, [frame.f_locals["b"]]
            while level := [child for b in level for child in b.childs if hasattr(child, "childs")]:
                depth += 1
            seen[depth] += 1

    before = sys.gettrace()
    sys.settrace(watch)
    try:
        for case in Selection(globs=["*/matching-nested/n30-?"]).cases():
            nx.max_weight_matching(nx.Graph((u, v, {"weight": w}) for u, v, w in case.problem.edges))
    finally:
        sys.settrace(before)
    assert sum(count for depth, count in seen.items() if depth >= 2) >= 10


def with_weights(change):
    def solver(message, kit):
        return blossom({"graph": {"edges": [(u, v, change(w)) for u, v, w in message["graph"]["edges"]]}})

    return solver


def with_vertices_below(bound):
    return lambda message, kit: [pair for pair in blossom(message) if max(pair) < bound]


@pytest.mark.parametrize(
    ("name", "kind", "wrong"),
    [
        ("matching", "numbers", with_weights(lambda w: w % 2**32)),
        ("assignment", "numbers", with_weights(lambda w: int(np.float32(w)))),
        ("assignment", "sparse", with_weights(lambda w: w + 10**9)),
        ("matching", "path", with_vertices_below(512)),
        ("coverage", "wide", lambda message, kit: best_sets(message, same=lambda p: p % 64)),
        ("coverage", "last", lambda message, kit: best_sets(message, same=lambda p: p % 2**16)),
        ("coverage", "many", lambda message, kit: best_sets(message | {"sets": message["sets"][:64]})),
    ],
)
def test_a_limit_is_caught(name, kind, wrong):
    with pytest.raises(AssertionError, match="but the best weighs"):
        assert_conforms(wrong, PROBLEMS[name], problem=name, cases=[f"*/{name}-{kind}/*"], shrink_time=0)


def has_triangle(message):
    return any(nx.triangles(nx.Graph([edge[:2] for edge in message["graph"]["edges"]])).values())


def drops_an_edge(message, kit):
    return sorted(blossom(message))[has_triangle(message) :]


def crashes(message, kit):
    return [1 / 0] if has_triangle(message) else blossom(message)


@pytest.mark.parametrize(
    ("name", "wrong", "sizes"),
    [
        ("matching-random/n200-0", drops_an_edge, {"vertices": 3, "edges": 3}),
        ("matching-random/n200-0", crashes, {"vertices": 3, "edges": 3}),
        ("assignment-square/n66-0", lambda message, kit: sorted(blossom(message))[:2], {"vertices": 6, "edges": 3}),
        ("coverage-planted/n12-0", lambda message, kit: range(len(message["sets"]))[:1], {"sets": 2, "points": 1}),
    ],
)
def test_a_large_case_shrinks_to_a_least_valid_one(name, wrong, sizes):
    case = named(name)

    def checked(message, kit):
        parse_problem(case.problem.name, message)
        return wrong(message, kit)

    subject = Subject(Function(checked, Hello([], problem=case.problem.name), interruptible=False), inf)
    small, finished = shrink(failure := subject.run(case), subject, inf)
    assert (finished, small.kind, small.case.problem.sizes) == (True, failure.kind, sizes)
    assert_keeps_the_promises(case.problem.name, small.case)


def test_a_wrong_answer_on_2000_edges_shrinks_to_a_drawing_in_few_steps():
    """Greedy is wrong only where the weights mislead it, so most parts of the graph pass."""
    sizes = []

    def greedy(message, kit):
        sizes.append(len(edges := message["graph"]["edges"]))
        assert len(sizes) <= 150
        matched = {}
        for u, v, _ in sorted(edges, key=lambda edge: -edge[2]):
            matched |= {} if u in matched or v in matched else {u: v, v: u}
        return list(matched.items())

    subject = Subject(Function(greedy, Hello([], problem="matching"), interruptible=False), inf)
    small, finished = shrink(subject.run(named("matching-random/n200-0")), subject, inf)
    assert (sizes[0], finished, small.status) == (2000, True, "failed")
    assert small.case.problem.sizes == {"vertices": 4, "edges": 3}


def test_a_failure_that_needs_every_edge_of_a_long_cycle_shrinks_too():
    """No vertex or edge can go, but the cycle can be made shorter."""

    def wrong(message, kit):
        return blossom(message) if nx.is_bipartite(nx.Graph([edge[:2] for edge in message["graph"]["edges"]])) else []

    subject = Subject(Function(wrong, Hello([], problem="matching"), interruptible=False), inf)
    small, _ = shrink(subject.run(PATH.posing(Graph(21, [(v, (v + 1) % 21, 9) for v in range(21)]))), subject, inf)
    assert small.case.problem.sizes == {"vertices": 3, "edges": 3}


def test_the_helper_takes_a_problem():
    assert assert_conforms(blossom, "max-weight", problem="matching", cases=["*-small/n10-*"]) == 60
    assert assert_conforms(best_sets, "max-coverage", problem="coverage", cases=["*-tiny/*"], families=[]) == 96
    with pytest.raises(InputError, match="belongs to the task max-coverage"):
        assert_conforms(best_sets, "max-weight", problem="coverage")
