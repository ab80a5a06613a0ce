import gc
import weakref
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from matchoid import Instance, UniformMatroid
from matchoid.algorithms.bounds import CEILING, gamma
from matchoid.algorithms.low_space import low_space_rep_set
from matchoid.algorithms.repset import guess_calls, rep_set
from matchoid.algorithms.streaming import streaming_rep_set
from matchoid.exhaustive.matroids import labelled_matroids
from matchoid.exhaustive.optima import unrepresented
from matchoid.model import named
from matchoid.model.matchoid import Matchoid
from matchoid.strategies import matchoids
from tests.support import all_pairs, crowded, matching, without_loops

FORMS = [rep_set, low_space_rep_set, streaming_rep_set]


def discards(instance, k):
    """Check all three forms against the ground truth. Returns whether more than the loops went."""
    M, w, X = instance.matchoid, instance.weight, instance.elements
    R = rep_set(M, w, k, X)
    assert list(unrepresented(M, w, k, X, X, R)) == []
    assert len(R) <= gamma(M.ell, k)
    assert low_space_rep_set(M, w, k, X) == streaming_rep_set(M, w, k, iter(X)) == R
    return len(R) < len(without_loops(instance))


def test_every_matroid_on_five_elements():
    runs = [discards(Instance(range(5), [matroid]), k) for matroid in labelled_matroids(range(5)) for k in (1, 2, 3)]
    assert sum(runs) > len(runs) / 2


def test_every_pair_of_matroids_on_four_elements():
    assert sum(discards(instance, 2) for instance in all_pairs(4)) > 3000


@pytest.mark.parametrize(("ell", "k"), [(1, 3), (2, 2), (2, 3), (3, 2)])
def test_crowded_instances(ell, k):
    assert sum(discards(crowded(seed, n=12, ell=ell), k) for seed in range(40)) >= 25


@given(matchoids(max_elements=9, max_ell=3), st.integers(0, 3))
def test_any_matchoid(instance, k):
    discards(instance, k)


@pytest.mark.parametrize("make", [named.vamos, named.non_pappus])
def test_matroids_that_are_not_linear(make):
    X = sorted(make().groundset())
    assert discards(Instance(X, [make(), UniformMatroid(X[::2], 2)]), 3)


def test_the_tree_of_a_small_run():
    path = matching(["uv", "vw", "xy", "ux"], [4, 3, 2, 1])
    calls = guess_calls(path.matchoid, path.weight, 2, path.elements)
    assert [(c.parent and c.parent.picked, c.i, c.Y, c.picked) for c in calls] == [
        (None, None, (0, 1, 2, 3), (0,)),
        ((0,), "u", (1, 2), (1,)),
        ((1,), "v", (2,), (2,)),
        ((1,), "w", (2,), (2,)),
        ((0,), "v", (2, 3), (2,)),
        ((2,), "x", (), ()),
        ((2,), "y", (3,), (3,)),
    ]


@pytest.mark.parametrize("form", FORMS)
def test_the_earlier_of_equal_weights_wins(form):
    instance = Instance("dcba", [UniformMatroid("abcd", 4)])
    assert form(instance.matchoid, instance.weight, 2, instance.elements) == ("d", "c")


def test_guess_goes_deeper_than_pythons_stack():
    instance = Instance(range(1210))
    assert rep_set(instance.matchoid, instance.weight, 1200, instance.elements) == tuple(range(1200))


def test_a_stream_is_read_once_and_what_it_drops_is_freed():
    class Item:
        def __init__(self, weight):
            self.weight = weight

    alive, most = weakref.WeakSet(), []

    def stream():
        for weight in range(30):
            alive.add(item := Item(weight))
            gc.collect()
            most.append(len(alive))
            yield item

    M = Matchoid(1, lambda e: ["only"], lambda i, subset: len(subset) <= 5)
    assert [e.weight for e in streaming_rep_set(M, lambda e: e.weight, 3, stream())] == [27, 28, 29]
    assert max(most) == 4


def test_gamma_is_the_papers_sum():
    for ell, k in product(range(1, 6), range(6)):
        assert gamma(ell, k) == sum(ell**q for q in range((k - 1) * ell + 1))
    assert gamma(2, 5000) == 2**9999 - 1
    assert gamma(2, 10**18) == CEILING
