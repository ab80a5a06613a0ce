"""The sorts, the letters that range over them, and the notation for sets.

An atom is an element, the index of a matroid, a point or a color. There are finitely many, so every set is finite.
"""

from types import MappingProxyType

from proofs.unbounded.logic import definitions
from proofs.unbounded.logic.definitions import define, table
from proofs.unbounded.logic.terms import (
    BOOL,
    FALSE,
    INT,
    REAL,
    TRUE,
    Sort,
    Var,
    all_of,
    any_of,
    eq,
    exists,
    forall,
)

ATOM, LIST, NODE = definitions.ATOM, definitions.LIST, definitions.NODE
SET = Sort("AtomSet", (ATOM,), BOOL)
WEIGHTS = Sort("Weights", (ATOM,), REAL)
FAMILY = Sort("Family", (ATOM,), SET)
COLORING = Sort("Coloring", (ATOM,), ATOM)
STORE = Sort("Store", (NODE, INT), SET)

a, b, c, e, i, j, r, u, v, x, y = (Var(name, ATOM) for name in "abceijruvxy")
A, B, C, D, O, Q, R, S, T, U, Z = (Var(name, SET) for name in "ABCDOQRSTUZ")
d, k, m, n, t, z = (Var(name, INT) for name in "dkmntz")
p, q, s = (Var(name, LIST) for name in "pqs")
f, g, w = (Var(name, WEIGHTS) for name in "fgw")
K, L = Var("K", FAMILY), Var("L", FAMILY)
mu, nu = Var("mu", NODE), Var("nu", NODE)
h, sigma = Var("h", COLORING), Var("sigma", STORE)

nil, append = definitions.nil, definitions.append  # a list grows at its end
root, child = definitions.root, definitions.child  # root(n) is for size n; c created child(nu, r, c) below r

NIL = nil()
EMPTY = table("empty", [], SET, [x], FALSE)()
ALL = table("all", [], SET, [x], TRUE)()

insert = table("with", [A, a], SET, [x], any_of(A.has(x), eq(x, a)))

NOTATION = MappingProxyType(
    {
        ("+", SET, ATOM): insert,
        ("-", SET, ATOM): table("without", [A, a], SET, [x], all_of(A.has(x), ~eq(x, a))),
        ("|", SET, SET): table("union", [A, B], SET, [x], any_of(A.has(x), B.has(x))),
        ("&", SET, SET): table("intersection", [A, B], SET, [x], all_of(A.has(x), B.has(x))),
        ("-", SET, SET): table("difference", [A, B], SET, [x], all_of(A.has(x), ~B.has(x))),
        ("<=", SET, SET): define("subset", [A, B], forall(x, A.has(x), B.has(x))),
    }
)
"""What an operator stands for when its operands are not numbers, as in B − b + e. The kernel does not use it."""

nonempty = define("nonempty", [A], exists(x, A.has(x)))
disjoint = define("disjoint", [A, B], ~exists(x, A.has(x), B.has(x)))
