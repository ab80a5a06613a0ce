from fractions import Fraction
from itertools import combinations, permutations, product

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from matchoid import (
    ExplicitMatroid,
    GraphicMatroid,
    InputError,
    LaminarMatroid,
    LinearMatroid,
    PartitionMatroid,
    TransversalMatroid,
    UniformMatroid,
    check_axioms,
)
from matchoid.exhaustive.matroids import labelled_matroids
from matchoid.model import named
from matchoid.model.elements import subsets
from matchoid.model.families import clone_labels, component
from matchoid.model.linear import is_prime
from matchoid.model.matroid import rank, span
from matchoid.strategies import matroids


def independent_sets(matroid):
    return {"".join(S) for S in subsets(sorted(matroid.groundset())) if matroid.is_independent(frozenset(S))}


@given(matroids(range(6)))
def test_every_family_is_a_matroid(matroid):
    assert check_axioms(matroid) is None


def test_counting_families():
    assert independent_sets(UniformMatroid("abc", 1)) == {"", "a", "b", "c"}
    partition = PartitionMatroid({"a": 0, "b": 0, "c": 1, "d": 1, "e": 2}, {1: 2, 2: 0})
    assert independent_sets(partition) == {"", "a", "b", "c", "d", "ac", "ad", "bc", "bd", "cd", "acd", "bcd"}
    laminar = LaminarMatroid({"a": ["eu", "fr"], "b": ["eu", "fr"], "c": ["eu"], "d": ["eu"]}, {"eu": 2, "fr": 1})
    assert independent_sets(laminar) == {"", "a", "b", "c", "d", "ac", "ad", "bc", "bd", "cd"}


@given(st.lists(st.tuples(st.integers(0, 7), st.integers(0, 7)), min_size=1, max_size=7))
def test_graphic_agrees_with_networkx(edges):
    matroid = GraphicMatroid(dict(enumerate(edges)))
    assert matroid.is_independent(matroid.groundset()) == nx.is_forest(nx.MultiGraph(edges))


@given(st.lists(st.lists(st.integers(0, 4), max_size=3), max_size=5))
def test_transversal_agrees_with_trying_every_assignment(slots):
    matroid = TransversalMatroid(dict(enumerate(slots)))
    assert matroid.is_independent(matroid.groundset()) == any(len(set(c)) == len(slots) for c in product(*slots))


@given(st.lists(st.lists(st.integers(-4, 4), min_size=3, max_size=3), max_size=4), st.sampled_from([2, 3, 5]))
def test_linear_agrees_with_trying_every_combination(vectors, p):
    def vanishes(scalars):
        return all(sum(s * v[c] for s, v in zip(scalars, vectors, strict=True)) % p == 0 for c in range(3))

    matroid = LinearMatroid(dict(enumerate(vectors)), p)
    assert matroid.is_independent(matroid.groundset()) == (
        sum(map(vanishes, product(range(p), repeat=len(vectors)))) == 1
    )


def test_rational_vectors_are_exact():
    matroid = LinearMatroid({"a": [0.1, Fraction(1, 3)], "b": [3, 10], "c": [3 * 10**30, 10**31 + 1]})
    assert independent_sets(matroid) == {"", "a", "b", "c", "ac", "bc"}


def test_primes():
    assert [n for n in range(-3, 3000) if is_prime(n)] == [n for n in range(2, 3000) if all(n % d for d in range(2, n))]
    assert is_prime(2**127 - 1)
    assert not is_prime(3215031751)
    assert not is_prime(3317044064679887385961981)  # passes all the fixed bases


@pytest.mark.parametrize(
    ("make", "bases"),
    [(named.fano, 28), (named.non_fano, 29), (named.vamos, 65), (named.pappus, 75), (named.non_pappus, 76)],
)
def test_named_matroids(make, bases):
    assert len(make().bases()) == bases
    assert check_axioms(make()) is None


@pytest.mark.parametrize(("make", "field"), [(named.fano, 2), (named.non_fano, "Q")])
def test_the_fano_planes_are_the_seven_binary_vectors(make, field):
    vectors = [v for v in product((0, 1), repeat=3) if any(v)]
    linear = LinearMatroid(dict(enumerate(vectors)), field)
    lines = [S for S in combinations(range(7), 3) if not linear.is_independent(frozenset(S))]
    bases = set(make().bases())
    assert len(lines) + len(bases) == 35
    assert any(all(frozenset(name[j] for j in line) not in bases for line in lines) for name in permutations("abcdefg"))


def test_vamos_breaks_ingletons_inequality_so_it_is_not_linear():
    def r(*pairs):
        return rank(named.vamos(), "".join(pairs))

    A, B, C, D = "ab", "cd", "ef", "gh"
    assert r(A) + r(B) + r(A, B, C) + r(A, B, D) + r(C, D) > r(A, B) + r(A, C) + r(A, D) + r(B, C) + r(B, D)


def test_rank_and_span_meet_their_definitions():
    for matroid, S in product(labelled_matroids(range(4)), subsets(range(4))):

        def largest(A, matroid=matroid):
            return max(len(B) for B in subsets(sorted(A)) if matroid.is_independent(frozenset(B)))

        assert rank(matroid, S) == largest(S)
        assert span(matroid, S) == {e for e in range(4) if largest({*S, e}) == largest(S)}


@given(matroids(range(5)))
def test_clones_can_trade_places(matroid):
    for a, b in combinations(range(5), 2):
        if (label := clone_labels(matroid)) and label(a) == label(b):
            for S in subsets([e for e in range(5) if e not in (a, b)]):
                assert matroid.is_independent(frozenset({*S, a})) == matroid.is_independent(frozenset({*S, b}))


def test_a_subclass_has_no_clones():
    class Mine(UniformMatroid):
        pass

    assert clone_labels(Mine("ab", 1)) is None


@given(matroids(range(5)))
def test_components_are_independent_of_each_other(matroid):
    for S in subsets(range(5)):
        parts = [frozenset(e for e in S if component(matroid, e) == component(matroid, a)) for a in S]
        assert matroid.is_independent(frozenset(S)) == all(map(matroid.is_independent, parts))


def test_explicit_accepts_exactly_the_matroids():
    accepted = 0
    for size in range(5):
        for bases in subsets(list(combinations(range(4), size))):
            try:
                ExplicitMatroid(range(4), bases)
                accepted += 1
            except InputError:
                pass
    assert accepted == 68


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: UniformMatroid("a", -1), "rank must be a whole number"),
        (lambda: PartitionMatroid({"a": 0}, {0: 1.5}), "capacity of 0"),
        (lambda: LaminarMatroid({"a": ["x", "y"], "b": ["y", "x"]}, {"x": 1, "y": 1}), "not laminar"),
        (lambda: LaminarMatroid({"a": ["x", "x"]}, {"x": 1}), "not laminar"),
        (lambda: LaminarMatroid({"a": ["x"]}, {}), "no capacity"),
        (lambda: GraphicMatroid({"a": (1, 2, 3)}), "2 ends"),
        (lambda: LinearMatroid({"a": [1]}, 4), "4 is not prime"),
        (lambda: LinearMatroid({"a": [1], "b": [1, 2]}), "differ in length"),
        (lambda: LinearMatroid({"a": [0.5]}, 3), "must be integers"),
        (lambda: ExplicitMatroid("abcd", ["ab", "cd"]), "exchange fails"),
        (lambda: ExplicitMatroid("ab", ["ab", "a"]), "differ in size"),
        (lambda: ExplicitMatroid("a", ["b"]), "outside"),
        (lambda: ExplicitMatroid("a", []), "at least one"),
    ],
)
def test_bad_descriptions_are_refused(make, cause):
    with pytest.raises(InputError, match=cause):
        make()
