"""How the Python values that the algorithms take and return stand for the sets and tables of the logic."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from matchoid.model.matchoid import Matchoid
from proofs.source.translator.values import FREE, Record, Table, Value
from proofs.unbounded.logic.definitions import define
from proofs.unbounded.logic.language import A, T, e, f, i, w, x, y
from proofs.unbounded.logic.terms import TRUE, Term, Var, all_of, eq, forall
from proofs.unbounded.statements.axioms import arrival, ell, homes
from proofs.unbounded.statements.matroids import ground, independent


def unordered(A: Term, kind: Any, index: Var = x) -> Table:
    """The members of A, each once."""
    assert index not in A.free
    return Table(kind, (index,), A.has(index), index)


def ordered(A: Term, kind: Any = tuple, index: Var = x, values: Term | None = None) -> Table:
    """The members of A, each once, in the order of arrival."""
    return replace(unordered(A, kind, index), value=None if values is None else values[index], ordered=True)


def function(parameters: Sequence[Var], domain: Term, result: Value) -> Table:
    """A pure function, which may be called only in its domain."""
    return Table(Callable, tuple(parameters), domain, None, result)


M = Record(
    Matchoid,
    {
        "ell": ell,
        "memberships": function([e], TRUE, Table(Sequence, (i,), all_of(homes(e).has(i), ~eq(i, FREE)), i)),
        "oracle": function([i, A], all_of(~eq(i, FREE), A <= ground(i)), independent(i, A)),
    },
)
"""The matchoid of the axioms. Its oracle may be asked only about a part of a ground set."""

HAS_FREE = define(
    "has_free",
    [],
    all_of(
        forall([e, i], homes(e).has(FREE), homes(e).has(i), eq(i, FREE)),
        forall(A, A <= ground(FREE), independent(FREE, A)),
    ),
    opaque=True,
)
"""FREE is a free matroid, on the elements that are in no other (erratum 2)."""

alike = define("alike", [f, w, T], forall([x, y], T.has(x), T.has(y), eq(f[x] <= f[y], w[x] <= w[y])))
"""f and w put T in the same order. They may well be equal."""

is_later = define("is_later", [A, e], forall(x, A.has(x), arrival(x) < arrival(e)))
"""e arrives after all of A."""
