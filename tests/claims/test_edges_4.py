"""The contracts of Section 4 say no more and no less than the spec."""

from dataclasses import replace

import pytest

from matchoid import Instance, UniformMatroid
from matchoid.algorithms import bounds
from matchoid.algorithms.oracle_coverage import StreamingCoverage
from matchoid.claims.oracle_coverage import History, Place, is_processed, lemma_4_1, lemma_4_2, lemma_4_3, theorem_4_4
from matchoid.claims.registry import ConclusionError
from matchoid.model.coverage import Coverage
from tests.claims.edges import Result, at_most, contract, within
from tests.support import matching

fs = frozenset


def named(*sets, matroids=()):
    """Each element is the word of its points."""
    return Instance(sets, matroids, points={word: word for word in sets})


def one_of(many, *free):
    """Numbered sets, of which one of the first may be taken, and any of the rest."""
    sets = [*many, *free]
    return Instance(range(len(sets)), [UniformMatroid(range(len(many)), 1)], points=dict(enumerate(sets)))


@pytest.mark.parametrize(
    ("a", "b", "same", "disjoint"),
    [("xp", "xq", True, True), ("xp", "xyp", False, False), ("xy", "x", False, True), ("p", "p", True, False)],
)
def test_lemma_4_1(a, b, same, disjoint):
    given = {"c": Coverage({0: a, 1: b, 2: "xyz"}, {}), "a": 0, "b": 1, "x": 2}
    assert lemma_4_1(**given) == (same, disjoint)
    assert not contract("lemma-4.1", "(1)", **given)(result=Result(same=not same))
    assert not contract("lemma-4.1", "(2)", **given)(result=Result(disjoint=not disjoint))


def test_who_is_processed():
    instance = named("", "p", "loop", "pq", "pqr", "q", matroids=[UniformMatroid(["loop"], 0)])
    processed = [[e for e in instance.elements if is_processed(instance, z, e)] for z in range(1, 6)]
    assert processed == [[], ["p"], ["p", "pq"], ["p", "pq", "pqr", "q"], ["p", "pq", "pqr", "q"]]
    assert not is_processed(named("pqr", "s"), 2, "s")
    assert not is_processed(named("s"), 2, "t")
    assert is_processed(named("", "s", matroids=[UniformMatroid([""], 0)]), 2, "s")
    assert not is_processed(named("pqr", "s"), 2, "pqr")


@pytest.mark.parametrize(("claim", "wrap"), [("lemma-4.2", lambda p: p), ("lemma-4.3", lambda p: Result(place=p))])
def test_the_sunflower(claim, wrap):
    instance = named("abc", "abp", "abq", "aq", "abcq", "bp", "abcp")
    one, two = (contract(claim, words, instance=instance, e="abp") for words in ("(1)", "(2)"))
    at_most(2, lambda depth: one(result=wrap(Place(("abc",), depth, ["abq"]))))
    assert [one(result=wrap(Place(("abc",), 0, [r]))) for r in ("aq", "abq", "abcq")] == [False, True, False]
    assert [two(result=wrap(Place(("abc",), 0, [r]))) for r in ("abq", "bp")] == [True, False]
    assert [two(e="abcp", result=wrap(Place(("abc",), 0, [r]))) for r in ("abcq", "abcp")] == [True, False]


def test_lemmas_4_2_and_4_3():
    instance = one_of(["ab", "cd", "ap", "ef", "aq", "gh"])
    assert lemma_4_2(instance, 3, 4) == ((0,), 1, [2])
    assert lemma_4_3(instance, 3, 1) == (
        ((), 0, [0]),
        [[{0}, set(), set()]] + [[{0}, {1}, set()]] * 2 + [[{0}, {1}, {3}]] * 3,
    )
    assert len(lemma_4_3(instance, 3, 4).sets) == 3
    assert (
        lemma_4_3(one_of([], "a", "b", "c", "d", "e"), 2, 2).sets
        == [[{0, 1}, set()], [{0, 1}, {2}]] + [[{0, 1}, {2, 3}]] * 2
    )
    disjoint, grows = contract("lemma-4.3", "(3)"), contract("lemma-4.3", "(4)")
    assert [disjoint(result=History(None, [[fs("a"), fs("b"), fs(c)]])) for c in "ac"] == [False, True]
    within((0, 1), lambda before: grows(result=History(None, [[before], [fs({0, 1})]])))
    with pytest.raises(ValueError, match="shorter"):
        grows(result=History(None, [[fs()], []]))


@pytest.mark.parametrize(("e", "ticks"), [(1, 0), (2, 1)])
def test_lemma_4_3_fails_if_e_is_not_processed_at_its_node(monkeypatch, e, ticks):
    """The node of 1 is a root, and that of 2 is new."""
    right = StreamingCoverage.after

    def after(state, x):
        return replace(state, clock=state.clock + ticks) if x == e else right(state, x)

    monkeypatch.setattr(StreamingCoverage, "after", after)
    with pytest.raises(ConclusionError, match="e is processed"):
        lemma_4_3(one_of(["ab", "cd", "ap"]), 3, e)


def test_the_contracts_of_theorem_4_4():
    instance = one_of(["a", "b"], "cd", "e", "")
    hypothesis = contract("theorem-4.4", "f(O) ≥", instance=instance, O={0, 2})
    assert [hypothesis(z=z) for z in range(5)] == [False, True, True, True, False]
    inside = contract("theorem-4.4", "S ⊆ R", instance=instance)
    within((0, 2), lambda S: inside(result=Result(S=S, R=fs({0, 2}))))
    assert not inside(result=Result(S=fs({0, 1}), R=fs({0, 1})))
    enough = contract("theorem-4.4", "|S| ≤ z", instance=instance, result=Result(S={0, 2}))
    assert [enough(z=z) for z in range(1, 5)] == [False, True, True, False]

    def holds(words, z, **fields):
        return contract("theorem-4.4", words)(instance=matching(["abc", "ade"]), z=z, result=Result(**fields))

    at_most(bounds.oracle_kernel_size(3, 2), lambda n: holds("R and the trees", 2, R=range(n), stored=0))
    at_most(bounds.oracle_kernel_size(3, 2), lambda n: holds("R and the trees", 2, R=(), stored=n))
    at_most(bounds.oracle_nodes(3, 2), lambda n: holds("N nodes", 2, nodes=n))
    at_most(15, lambda n: holds("a path", 6, path_steps=n))
    at_most(bounds.oracle_value_queries(3, 2, 2), lambda n: holds("value queries", 2, value_queries=n))


@pytest.mark.parametrize(
    ("instance", "z", "O", "S"),
    [
        (one_of("abc", "a"), 2, {2, 3}, {1, 3}),  # the first offer covers the partner's point
        (one_of("abc", "d"), 2, {2, 3}, {0, 3}),
        (one_of(["ab", "ap", "aq", "ar", "as"], "ap"), 3, {4, 5}, {2, 5}),  # the core may be shared
        (one_of(["ab", "ap", "aq", "ar", "as"], "p"), 3, {4, 5}, {2, 5}),
        (one_of(["abx", "abp", "abq", "abr", "abs", "abt"], "apq"), 4, {5, 6}, {3, 6}),
        (one_of([], "a", "b", "c", "d"), 2, {0, 1, 2, 3}, {2, 3}),
        (one_of([], "a", "bc", "de"), 3, {0, 1, 2}, {1, 2}),
        (one_of([], "a", "bc", "d"), 2, {0, 2}, {1}),  # one element is enough
    ],
)
def test_theorem_4_4_moves_a_solution(instance, z, O, S):
    assert theorem_4_4(instance, z, fs(O)).S == S


@pytest.mark.parametrize("core", ["a", "ab"])
def test_a_stand_in_can_make_a_later_element_needless(core):
    """O needs all three of its sets, and two are discarded. The first stand-in shares no point with the others."""
    z = len(core) + 3
    stored = [[(j, p) for p in range(z - 2)] for j in range(2 * z)]
    sets = [*stored, core + "x", core + "y", core + "z"]
    matroids = [UniformMatroid(range(start, 2 * z + 2, 2), 1) for start in (0, 1)]
    instance = Instance(range(len(sets)), matroids, points=dict(enumerate(sets)))
    assert theorem_4_4(instance, z, fs(instance.elements[-3:])).S == {0, 2 * z + 2}
