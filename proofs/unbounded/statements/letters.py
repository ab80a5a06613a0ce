"""More sorts and letters, for objectives and for families of colorings."""

from proofs.unbounded.logic.language import ATOM, COLORING, LIST, SET
from proofs.unbounded.logic.terms import REAL, Sort, Var

SCORE = Sort("Score", (SET,), REAL)
COLORINGS = Sort("Colorings", (ATOM,), COLORING)
CURVE = Sort("Curve", (REAL,), REAL)
OPERATION = Sort("Operation", (ATOM, ATOM), ATOM)
SPELLING = Sort("Spelling", (ATOM,), LIST)

F, H, P, V = (Var(name, SET) for name in "FHPV")
alpha, beta, epsilon, lam = (Var(name, REAL) for name in ("alpha", "beta", "epsilon", "lam"))
score, exp = Var("score", SCORE), Var("exp", CURVE)
phi, psi = Var("phi", COLORINGS), Var("psi", COLORINGS)
add, mul = Var("add", OPERATION), Var("mul", OPERATION)
zero, one = Var("zero", ATOM), Var("one", ATOM)
cut = Var("cut", COLORING)
digits = Var("digits", SPELLING)
