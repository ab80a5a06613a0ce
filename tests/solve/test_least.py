import pytest

import matchoid
from matchoid import InputError, Instance
from matchoid.exhaustive.optima import feasible_sets
from tests.support import crowded


def first_fits(instance, k):
    """By enumeration: the first element, in the order of weight, that fits beside each feasible set."""
    order = sorted(instance.elements, key=instance.weight, reverse=True)
    rests = feasible_sets(instance.matchoid, order, k - 1)
    fits = ([e for e in order if e not in rest and instance.is_feasible((*rest, e))][:1] for rest in rests)
    return instance.arrange(e for first in fits for e in first)


@pytest.mark.parametrize(("ell", "k"), [(2, 2), (2, 3), (2, 4), (3, 3)])
def test_the_least_set_agrees_with_enumeration(ell, k):
    smaller = 0
    for seed in range(30):
        instance = crowded(seed, n=14, ell=ell)
        least = matchoid.kernel(instance, "repset", k=k, least=True).elements
        assert least == first_fits(instance, k)
        assert matchoid.check(instance, least, "repset", k=k)
        smaller += len(least) < len(matchoid.kernel(instance, "repset", k=k).elements)
    assert smaller >= 5


def test_edges():
    assert matchoid.kernel(Instance("ab"), "repset", k=0, least=True).elements == ()
    with pytest.raises(InputError, match="only the task repset"):
        matchoid.kernel(Instance("ab"), "streaming-repset", k=1, least=True)
