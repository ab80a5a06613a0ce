"""Asking one contract about made-up values, on both sides of the line that it draws."""

from functools import partial
from types import SimpleNamespace as Result

from matchoid.claims import CLAIMS

__all__ = ["Result", "at_least", "at_most", "contract", "exactly", "same_set", "within"]


def contract(claim, words, **given):
    """The one hypothesis or conclusion with these words, as a function of the arguments that are not yet given."""
    function = CLAIMS[claim]
    contracts = [*(c for group in function.__preconditions__ for c in group), *function.__postconditions__]
    (found,) = [c for c in contracts if words in c.description]
    return partial(lambda **known: bool(found.condition(*map(known.__getitem__, found.condition_args))), **given)


def around(test, n):
    return [test(n - 1), test(n), test(n + 1)]


def at_most(n, test):
    assert around(test, n) == [True, True, False]


def at_least(n, test):
    assert around(test, n) == [False, True, True]


def exactly(n, test):
    assert around(test, n) == [False, True, False]


def around_set(test, items, kind):
    """One less, the same, one more, and one changed."""
    return [test(kind(S)) for S in (items[:-1], items, [*items, 99], [*items[:-1], 99])]


def within(items, test, kind=frozenset):
    assert around_set(test, items, kind) == [True, True, False, False]


def same_set(items, test, kind=frozenset):
    assert around_set(test, items, kind) == [False, True, False, False]
