"""How the Python values that the algorithms take and return stand for the sets and tables of the logic."""

from collections.abc import Callable, Sequence
from typing import Any

from matchoid.model.matchoid import Matchoid
from proofs.source.translator.values import FREE, Heap, Record, Table, Value, both, fresh
from proofs.unbounded.logic.definitions import define
from proofs.unbounded.logic.language import A, T, e, f, i, w, x, y
from proofs.unbounded.logic.terms import TRUE, Term, Var, all_of, eq, forall
from proofs.unbounded.statements.axioms import arrival, ell, homes
from proofs.unbounded.statements.matroids import ground, independent


def unordered(A: Term, kind: Any = frozenset, index: Var = x) -> Table:
    """The members of A, each once."""
    (v,) = fresh([index], A.free)
    return Table(kind, (v,), A.has(v), v)


def ordered(A: Term, kind: Any = tuple, index: Var = x, values: Term | None = None) -> Table:
    """The members of A, each once, in the order of arrival."""
    (v,) = fresh([index], (*A.free, *(() if values is None else values.free)))
    return Table(kind, (v,), A.has(v), v, None if values is None else values[v], arrival(v))


def function(v: Var, domain: Term, result: Value) -> Table:
    """A pure function, which may be called only in its domain."""
    return Table(Callable, (v,), domain, (v,), result)


def objects(kind: type, keys: tuple[Var, ...], exists: Term = TRUE, /, **attributes: Value) -> Heap:
    return {(kind, name): Table(dict, keys, exists, keys, value) for name, value in attributes.items()}


M = Record(
    Matchoid,
    {
        "ell": ell,
        "memberships": function(e, TRUE, Table(Sequence, (i,), both(homes(e).has(i), ~eq(i, FREE)), i)),
        "oracle": Table(Callable, (i, A), both(~eq(i, FREE), A <= ground(i)), (i, unordered(A)), independent(i, A)),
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
