"""Algorithm 1, Proposition 3.2, and Lemmas 3.4 and 3.5."""

from proofs.unbounded.logic.definitions import by_cases, declare, define, table
from proofs.unbounded.logic.language import EMPTY, FAMILY, NIL, SET, B, K, T, append, b, e, i, j, k, nonempty, p, w, x
from proofs.unbounded.logic.terms import BOOL, all_of, any_of, eq, exists, forall
from proofs.unbounded.statements.axioms import card, ell, homes
from proofs.unbounded.statements.basics import best
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.matroids import NOTHING, blocks, feasible, independent, norm, parts, plus, span

depth_bound = define("depth_bound", [k], (k - 1) * ell)
"""Guess branches only while ‖J‖ is below this."""
without_loops = table("without_loops", [T], SET, [x], all_of(T.has(x), feasible(EMPTY + x)))
"""T less its loops."""

J = declare("J", [w, T, p], FAMILY)
"""The first argument of a call to Guess. The call is named by the list p of the matroids that led to it."""
Y = declare("Y", [w, T, p], SET)
"""The second argument of the call p."""
by_cases(
    {
        J(w, T, NIL): NOTHING,
        J(w, T, append(p, i)): plus(J(w, T, p), i, best(w, Y(w, T, p))),
        Y(w, T, NIL): without_loops(T),
        Y(w, T, append(p, i)): Y(w, T, p) - span(i, J(w, T, p)[i] + best(w, Y(w, T, p))),
    }
)
pick = define("pick", [w, T, p], best(w, Y(w, T, p)))
"""The element that the call p picks, if its Y is not empty."""
branches = table("branches", [w, T, p], SET, [i], all_of(nonempty(Y(w, T, p)), homes(pick(w, T, p)).has(i)))
"""The matroids of that element."""

made = declare("made", [w, k, T, p], BOOL)
"""RepSet(T) makes the call p. For k ≤ 0 it makes none (erratum 8)."""
by_cases(
    {
        made(w, k, T, NIL): k > 0,
        made(w, k, T, append(p, i)): all_of(
            made(w, k, T, p), norm(J(w, T, p)) < depth_bound(k), branches(w, T, p).has(i)
        ),
    }
)
picks = define("picks", [w, k, T, p, x], all_of(made(w, k, T, p), Y(w, T, p).has(x), eq(x, pick(w, T, p))))
"""The call p is made, and picks x."""
rep_set = table("rep_set", [w, k, T], SET, [x], exists(p, picks(w, k, T, p, x)), opaque=True)
"""RepSet(T), the result of Algorithm 1."""

follows = define("follows", [w, T, K, x, p], all_of(Y(w, T, p).has(x), forall(j, J(w, T, p)[j] <= span(j, K[j]))))
"""The call p still has x, and has guessed only what the family K spans."""
legitimate = define("legitimate", [w, T, B, b, p], all_of(feasible(B), B.has(b), follows(w, T, parts(B - b), b, p)))
"""Definition 3.3: the call p is legitimate for (B, b)."""
fits = define("fits", [B, b, e], all_of(~(B - b).has(e), feasible(B - b + e)))
"""e can take the place of b in B (erratum 1)."""

_J, _e, _child = J(w, T, p), pick(w, T, p), append(p, i)

PROPOSITION_3_2 = Statement(
    "proposition_3_2",
    given=[made(w, k, T, p)],
    then=all_of(forall(j, independent(j, _J[j])), forall(x, eq(Y(w, T, p).has(x), all_of(T.has(x), ~blocks(_J, x))))),
)
"""Each J_i is independent, and Y is what no J_i spans."""

LEMMA_3_4 = Statement(
    "lemma_3_4",
    given=[made(w, k, T, p), legitimate(w, T, B, b, p), span(i, parts(B - b)[i]).has(_e)],
    then=card(_J[i]) < card(parts(B - b)[i]),
)
"""A matroid that blocks the pick has room in J."""

legitimate_child = all_of(homes(_e).has(i), legitimate(w, T, B, b, _child), eq(norm(J(w, T, _child)), norm(_J) + 1))

LEMMA_3_5 = Statement(
    "lemma_3_5",
    given=[made(w, k, T, p), legitimate(w, T, B, b, p)],
    then=all_of(w[_e] >= w[b], any_of(fits(B, b, _e), exists(i, legitimate_child))),
)
"""The pick is heavy enough. It is an exchange, or a child is legitimate and one deeper."""

CLAIMS = {
    "proposition-3.2": Claim([PROPOSITION_3_2]),
    "lemma-3.4": Claim([LEMMA_3_4]),
    "lemma-3.5": Claim([LEMMA_3_5]),
}
