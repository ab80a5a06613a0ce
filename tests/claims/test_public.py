"""The claims as a student meets them: through `matchoid.claims` alone."""

import pickle
from fractions import Fraction
from itertools import combinations

import pytest

from matchoid import InputError, Instance, UniformMatroid, claims
from matchoid.claims import size
from tests.support import crowded, matching

GRAPH = matching(["ab", "bc", "de", "fg", "ad"], [5, 4, 3, 2, 1])
B = {0, 2}
SETS = Instance(["a"], points={"a": [1, 2]})


def test_every_statement_of_the_paper_is_exported():
    paper = [function for name, function in claims.CLAIMS.items() if name[-1].isdigit()]
    assert len(paper) == 14 + 3
    assert all(getattr(claims, function.__name__) is function for function in paper)
    assert {function.__name__ for function in paper} <= set(claims.__all__)


class Knapsack:
    """No matroid: a blocks b and c, which fit together."""

    def groundset(self):
        return ["a", "b", "c"]

    def is_independent(self, subset):
        return "a" not in subset or len(subset) == 1


def test_the_two_errors_differ_and_name_the_claim_and_the_clause():
    with pytest.raises(claims.HypothesisError) as hypothesis:
        claims.proposition_2_1(Knapsack(), ["b"], [])
    with pytest.raises(claims.ConclusionError) as conclusion:
        claims.proposition_2_1(Knapsack(), ["b"], ["a"])
    assert not isinstance(hypothesis.value, claims.ConclusionError)
    assert not isinstance(conclusion.value, claims.HypothesisError)
    for caught, words in [(hypothesis, "S ⊆ span(T)"), (conclusion, "(2) if S and T")]:
        error = pickle.loads(pickle.dumps(caught.value))
        assert (error.claim, error.clause[: len(words)]) == ("proposition-2.1", words)
        assert all(part in str(error) for part in ("proposition-2.1", words))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: claims.theorem_3_6(GRAPH), "`s` must be a Setting"),
        (lambda: claims.lemma_4_3(claims.Setting(GRAPH, 2), 2, 0), "`instance` must be an Instance"),
        (lambda: claims.proposition_3_2(claims.Setting(GRAPH, 2), {"J": []}), "`call` must be one of the `calls`"),
        (lambda: claims.Setting("graph.csv", 2), "must be an Instance, not a str; pass load"),
        (lambda: claims.Setting(GRAPH, 2, [9]).calls, "T names 9"),
        (lambda: claims.Setting(GRAPH, 2, [{"J": [], "pick": 0}]), "give `calls` by keyword"),
        (lambda: claims.proposition_2_1(GRAPH, [], []), "`matroid` must be a matroid"),
        (lambda: claims.theorem_3_7(claims.Setting(GRAPH, 2), 0), "`O` must be a set, not int"),
        (lambda: claims.lemma_4_1(SETS, "a", "a", "typo"), "names 'typo'"),
        (lambda: claims.inequality_1(SETS, {1: 0, 2: 1}, [], ["typo"], [], "a"), "names 'typo'"),
        (lambda: claims.inequality_1(SETS, {1: 0}, [], [], [], "a"), "the color of point 2"),
        (lambda: claims.lemma_5_1(SETS, 2, [0, 1], None, [], []), "`h` must be a function or a mapping"),
        (lambda: claims.lemma_5_1(SETS, 3, {1: 0, 2: 4}, None, [], []), "the colors are 0 to 3"),
        (lambda: claims.lemma_5_1(SETS, 2, {1: 0, 2: 1}, ["a"], [], []), "`R` must be a mapping"),
        (lambda: claims.Setting(GRAPH, 2.5), "k must be"),
        (lambda: claims.lemma_4_3(GRAPH, "4", 0), "z must be"),
        (lambda: claims.Setting(GRAPH, 2, calls=[]), "no call has an empty J"),
        (lambda: claims.Setting(GRAPH, 2, calls="calls"), "calls must be a list"),
        (lambda: claims.Setting(GRAPH, 2, calls=[{"J": []}]), r"calls\[0\] must have the keys"),
        (lambda: claims.Setting(GRAPH, 2, calls=[{"J": {"a": 0}, "pick": 0}]), r"\['J'\] must be a list"),
        (lambda: claims.Setting(GRAPH, 2, calls=[{"J": [(0,)], "pick": 0}]), "list of pairs"),
        (lambda: claims.Setting(GRAPH, 2, calls=[{"J": [(0, 1, 2)], "pick": 0}]), "list of pairs"),
        (lambda: claims.Setting(GRAPH, 2, calls=[{"J": [], "pick": [0]}]), "cannot name"),
        (lambda: claims.Setting(GRAPH, 2, calls=[{"J": [], "pick": 9}]), "names 9, which is not an element"),
    ],
)
def test_a_wrong_argument_is_named(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_a_stranger_breaks_a_hypothesis():
    s = claims.Setting(GRAPH, 2)
    for claim in (claims.definition_3_3, claims.lemma_3_5):
        with pytest.raises(claims.HypothesisError):
            claim(s, s.calls[0], {0, "typo"}, 0)


class Untouchable:
    def __init__(self, n):
        self.groundset = lambda: range(n)

    def is_independent(self, subset):
        raise AssertionError("the refusal must come before any query")


def large(n):
    return Instance(range(n), [Untouchable(n)] * 2, points={e: [e, e + 1] for e in range(n)})


@pytest.mark.parametrize(("n", "k"), [(300, 6), (40, 20), (5000, 10**6)])
@pytest.mark.parametrize(
    "call",
    [
        lambda X, k: claims.Setting(X, k + 4).calls,
        lambda X, k: claims.definition_3_1(claims.Setting(X, k), []),
        lambda X, k: claims.theorem_3_6(claims.Setting(X, k)),
        lambda X, k: claims.theorem_3_7(claims.Setting(X, k), []),
        lambda X, k: claims.theorem_3_8(claims.Setting(X, k)),
        lambda X, k: claims.lemma_4_2(X, k, 0),
        lambda X, k: claims.lemma_4_3(X, k, 0),
        lambda X, k: claims.theorem_4_4(X, k, [0]),
        lambda X, k: claims.lemma_5_1(X, k, lambda p: 0, None, [], []),
        lambda X, k: claims.theorem_5_2(X, k),
        lambda X, k: claims.theorem_5_3(X, k, Fraction(1, 2)),
    ],
)
def test_a_large_instance_is_refused_before_any_work(call, n, k):
    with pytest.raises(InputError, match="too large to enumerate"):
        call(large(n), k)


def test_small_instances_are_not_refused():
    assert claims.theorem_3_6(claims.Setting(Instance(range(17), [UniformMatroid(range(17), 1)]), 9)).R == (0,)
    assert claims.theorem_3_6(claims.Setting(GRAPH, 10**9)).R == GRAPH.elements
    with pytest.raises(InputError, match="too large"):
        claims.theorem_3_6(claims.Setting(Instance(range(17)), 9))


def test_lemma_5_1_on_the_sets_of_algorithm_4():
    sets = Instance("ab", [UniformMatroid("ab", 1)], points={"a": [0], "b": [1]}, point_weights={0: 1, 1: 2})
    assert claims.lemma_5_1(sets, 1, {0: 0, 1: 0}, None, ["a"], [0]) == {"b"}


def test_beyond_k_lemma_3_5_builds_the_child_itself():
    s = claims.Setting(matching(["ab", "ax", "by", "cd"], [2, 1, 1, 1]), 1)
    assert claims.lemma_3_5(s, s.calls[0], [1, 2, 3], 3).child.i == "a"


def test_T_is_a_set():
    assert claims.theorem_3_6(claims.Setting(instance=GRAPH, k=1, T=[3, 0, 0])).R == (0,)


def test_where_all_elements_are_loops_no_call_need_be_reported():
    assert claims.theorem_3_6(claims.Setting(Instance([0], [UniformMatroid([0], 0)]), 1, calls=[])).R == ()


def test_the_estimates_are_never_too_low():
    assert size.sets_of(7, 3) == sum(len(list(combinations(range(7), j))) for j in range(4))
    assert [size.sets_of(3, k) for k in (-1, 0, 9)] == [1, 1, 8]
    for n, ell, k in [(4, 1, 9), (5, 2, 9), (7, 3, 2), (5, 3, 9)]:
        s = claims.Setting(Instance(range(n), [UniformMatroid(range(n), n)] * ell), k)
        assert len(s.calls) <= size.calls_of(ell, k, n) <= len(s.calls) * ell**ell + 1


def report(s, with_Y=False):
    """The reference's calls, as another implementation would give them."""
    return [
        {"J": [(i if i in s.instance.matroids else None, e) for i, J_i in call.J.parts.items() for e in J_i]}
        | {"pick": next(iter(call.picked), None)}
        | ({"Y": call.Y[::-1]} if with_Y else {})
        for call in s.calls
    ]


@pytest.mark.parametrize("with_Y", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_right_calls_pass_in_any_order(seed, with_Y):
    ours = claims.Setting(crowded(seed, n=7), 3)
    theirs = claims.Setting(ours.instance, 3, calls=report(ours, with_Y)[::-1])
    assert len(theirs.calls) == len(ours.calls)
    assert all(ours.makes(call) and claims.proposition_3_2(theirs, call) == call.Y for call in theirs.calls)
    assert all(call.J == call.parent.J.plus(call.i, *call.parent.picked) for call in theirs.calls[1:])
    assert claims.theorem_3_6(theirs).R == claims.theorem_3_6(ours).R


ROOT, UNDER_A = {"J": [], "pick": 0}, {"J": [("a", 0)], "pick": 1}


@pytest.mark.parametrize(
    ("calls", "claim", "arguments", "words"),
    [
        ([ROOT, {"J": [("a", 0), ("a", 4)], "pick": 2}], "proposition-3.2", (), "(1)"),
        ([ROOT, {"J": [("g", 0)], "pick": 2}], "proposition-3.2", (), "(1)"),
        ([ROOT, UNDER_A | {"Y": [1, 2, 3, 4]}], "proposition-3.2", (), "(2)"),
        ([ROOT, UNDER_A | {"pick": 4}], "lemma-3.4", (B, 2, "a"), "|J_i| <"),
        ([ROOT | {"pick": 3}], "lemma-3.5", (B, 2), "the call picks"),
        ([ROOT | {"pick": None}], "lemma-3.5", (B, 2), "the call picks"),
        ([ROOT, UNDER_A | {"pick": 0}], "lemma-3.5", (B, 2), "the call picks"),
        ([ROOT, UNDER_A], "lemma-3.5", (B, 2), "makes the call to that child"),
        ([UNDER_A | {"Y": [1]}, ROOT], "theorem-3.7", ({4, 3},), "some child is legitimate"),
    ],
)
def test_wrong_calls_fail_the_clause_that_they_break(calls, claim, arguments, words):
    s = claims.Setting(GRAPH, 2, calls=calls)
    with pytest.raises(claims.ConclusionError) as error:
        claims.CLAIMS[claim](s, *s.calls[-1:] * (claim != "theorem-3.7"), *arguments)
    assert words in error.value.clause


def test_a_lemma_that_fails_inside_a_theorem_names_both():
    with pytest.raises(claims.ConclusionError) as error:
        claims.theorem_3_7(claims.Setting(GRAPH, 2, calls=[ROOT]), B)
    assert error.value.claim == "lemma-3.5"
    assert [note[:33] for note in error.value.__notes__] == [
        "The proof had found Step(e=0, chi",
        "The proof of theorem-3.7 rests on",
    ]


def test_a_theorem_blames_the_run_when_its_lemma_does_not_apply():
    with pytest.raises(claims.ConclusionError, match=r"theorem-3.6 fails.* can use lemma-3.5"):
        claims.theorem_3_6(claims.Setting(GRAPH, 2, calls=[ROOT | {"Y": [0]}]))


def test_a_call_outside_its_matroid_is_not_legitimate():
    s = claims.Setting(GRAPH, 2, calls=[ROOT, {"J": [("nowhere", 0)], "pick": 1}])
    assert [claims.definition_3_3(s, call, B, 2) for call in s.calls] == [True, False]
