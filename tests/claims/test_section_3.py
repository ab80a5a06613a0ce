from collections import Counter
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from matchoid.claims.guess import definition_3_3, lemma_3_4, lemma_3_5, proposition_3_2
from matchoid.claims.representative_sets import definition_3_1, pairs, theorem_3_6, theorem_3_7, theorem_3_8
from matchoid.claims.setting import Setting
from matchoid.claims.spans import proposition_2_1
from matchoid.exhaustive.matroids import unlabelled_matroids
from matchoid.exhaustive.optima import feasible_sets
from matchoid.model.elements import subsets
from matchoid.model.matroid import span
from matchoid.strategies import matchoids
from tests.support import all_pairs, crowded, matching, without_loops


def small_settings():
    yield from (Setting(instance, k) for instance in all_pairs(3) for k in (2, 3))
    yield from (
        Setting(crowded(seed, n=8, ell=ell), k) for seed in range(6) for ell, k in [(1, 3), (2, 2), (2, 3), (3, 2)]
    )


def discards(s):
    return len(s.run[0]) < len(without_loops(s.instance))


def test_proposition_2_1():
    equal = Counter()
    for matroid, T in product(unlabelled_matroids(5), map(frozenset, subsets(range(5)))):
        for S in map(frozenset, subsets(sorted(span(matroid, T)))):
            of_S, of_T = proposition_2_1(matroid, S, T)
            equal[of_S == of_T] += 1
    assert min(equal[True], equal[False]) > 1000


def test_definition_3_1():
    verdicts = Counter(definition_3_1(Setting(instance, 2), R) for instance in all_pairs(3) for R in subsets(range(3)))
    assert min(verdicts[True], verdicts[False]) > 1000


def test_proposition_3_2():
    assert sum(len(proposition_3_2(s, call)) < len(s.T) for s in small_settings() for call in s.calls) > 1000


def test_definition_3_3_and_lemmas_3_4_and_3_5():
    seen = Counter()
    for s in small_settings():
        for call, (B, b) in product(s.calls, pairs(s)):
            if not definition_3_3(s, call, B, b):
                seen["illegitimate"] += 1
            elif (child := lemma_3_5(s, call, B, b).child) is None:
                seen["exchange"] += 1
            else:
                seen["room", min(lemma_3_4(s, call, B, b, child.i), 2)] += 1
    assert len(seen) == 4
    assert min(seen.values()) > 100


def test_theorem_3_6():
    assert sum(len(theorem_3_6(s).R) < len(without_loops(s.instance)) for s in small_settings()) > 300


def test_theorem_3_7():
    solutions = ((s, frozenset(O)) for s in small_settings() if discards(s) for O in feasible_sets(s.M, s.X, s.k))
    assert sum(theorem_3_7(s, O).S != O for s, O in solutions) > 1000


def test_theorem_3_8():
    evictions = 0
    for s in small_settings():
        first, *_, last = theorem_3_8(Setting(s.instance, s.k, s.X[::-1]))
        evictions += not set(first.R) <= set(last.R)
    assert evictions > 300


def test_theorem_3_8_reaches_its_bound_on_the_path():
    last = theorem_3_8(Setting(matching(["ab", "cd", "ef", "gh"]), 2))[-1]
    assert (last.R, last.elements_held, last.path_steps, last.path_bits) == ((0, 1, 2), 4, 2, 2 * (3 + 4))


@settings(max_examples=60)
@given(matchoids(max_elements=7, max_ell=3), st.integers(0, 3), st.data())
def test_any_part_of_any_matchoid(instance, k, data):
    T = data.draw(st.permutations(instance.elements))[data.draw(st.integers(0, 2)) :]
    s = Setting(instance, k, T)
    R = theorem_3_6(s).R
    assert definition_3_1(s, R)
    assert [arrival.R for arrival in theorem_3_8(s)][-1:] == ([R] if T else [])


@pytest.mark.parametrize("k", [0, 1, 50])
def test_extreme_k(k):
    assert len(theorem_3_6(Setting(matching(["ab", "bc", "cd"]), k)).R) == min(k, 3)
