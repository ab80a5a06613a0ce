"""The basis axioms, for a matroid that is given by a list of its bases."""

from collections.abc import Sequence
from functools import reduce
from operator import or_

from matchoid.model.elements import E, in_order
from matchoid.model.errors import InputError


def require_bases(bases: Sequence[frozenset[E]], groundset: frozenset[E]) -> None:
    if not bases:
        raise InputError("the bases are no matroid: there must be at least one, if only the empty set")
    first = bases[0]
    for basis in bases:
        if strangers := basis - groundset:
            raise InputError(f"a basis holds {_show(strangers)}, which is outside the matroid's ground set")
        if len(basis) != len(first):
            raise InputError(f"the bases are no matroid: {_show(first)} and {_show(basis)} differ in size")
    _check_exchange(bases)


def _check_exchange(bases: Sequence[frozenset[E]]) -> None:
    """For bases A and B and each a in A, some b in B must make A − a + b a basis."""
    completions: dict[frozenset[E], set[E]] = {}
    for A in bases:
        for a in in_order(A):
            completions.setdefault(A - {a}, set()).add(a)
    having = {e: int("".join("01"[e in B] for B in reversed(bases)), 2) for e in frozenset().union(*bases)}
    for rest, options in completions.items():
        served = reduce(or_, map(having.__getitem__, options))  # bit j: basis j has one of the options
        if served.bit_count() < len(bases):
            a, B = in_order(options)[0], next(filter(options.isdisjoint, bases))
            raise InputError(
                f"the bases are no matroid: exchange fails, as no element of the basis {_show(B)} "
                f"can replace {a!r} in the basis {_show(rest | {a})}"
            )


def _show(subset: frozenset[E]) -> str:
    return repr(list(in_order(subset)))
