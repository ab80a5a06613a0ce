"""Algorithm 2 and Theorem 3.8."""

from proofs.unbounded.logic.definitions import by_cases, declare, define, table
from proofs.unbounded.logic.language import EMPTY, NIL, SET, T, append, e, i, k, n, p, s, w
from proofs.unbounded.logic.terms import BOOL, TRUE, all_of, exists, implies
from proofs.unbounded.statements.axioms import card, ell, homes
from proofs.unbounded.statements.basics import bit_length, items, length, log, power
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.guess import PROPOSITION_3_2, made, pick, rep_set
from proofs.unbounded.statements.representative_sets import gamma, representative

streamed = declare("streamed", [w, k, s], SET)
"""The set R of Algorithm 2 after the stream s."""
by_cases({streamed(w, k, NIL): EMPTY, streamed(w, k, append(s, e)): rep_set(w, k, streamed(w, k, s) + e)})

matroids_of = table("matroids_of", [T], SET, [i], exists(e, T.has(e), homes(e).has(i)))
"""The matroids that have an element of T."""
named = declare("named", [w, T, p], BOOL)
"""Each step of the path p is an element of T and one of these matroids."""
by_cases(
    {
        named(w, T, NIL): TRUE,
        named(w, T, append(p, i)): all_of(named(w, T, p), T.has(pick(w, T, p)), matroids_of(T).has(i)),
    }
)
element_bits = define("element_bits", [T], bit_length(card(T)))
"""The bits that name an element of T."""
matroid_bits = define("matroid_bits", [T], bit_length(card(matroids_of(T))))
"""The bits that name a matroid of T."""
path_bits = define("path_bits", [T, p], (element_bits(T) + matroid_bits(T)) * length(p), opaque=True)
"""The bits that store the path p."""
bit_bound = define("bit_bound", [k, n], (k - 1) * ell * (log(n) + log(n * ell) + 2), opaque=True)
"""The bound of Theorem 3.8 on these bits."""

_seen, _held, _kept = items(append(s, e)), streamed(w, k, s) + e, streamed(w, k, append(s, e))

THEOREM_3_8 = Statement(
    "theorem_3_8_whole",
    given=[card(_seen) <= n],
    then=all_of(
        representative(w, k, _seen, _kept),
        card(_kept) <= gamma(k),
        card(_held) <= gamma(k) + 1,
        _kept <= _held,
        card(_held) <= n,
        card(matroids_of(_held)) <= n * ell,
        card(_held) < power(2, element_bits(_held)),
        card(matroids_of(_held)) < power(2, matroid_bits(_held)),
        implies(
            made(w, k, _held, p),
            all_of(named(w, _held, p), length(p) <= (k - 1) * ell, path_bits(_held, p) <= bit_bound(k, n)),
        ),
    ),
)
"""e arrives after s. What is kept lies in what is held, so one mark on each element tells it (erratum 10)."""

PATH_BOUND = Statement(
    "path_bound",
    given=[card(T) <= n, made(w, k, T, p)],
    then=all_of(named(w, T, p), length(p) <= (k - 1) * ell, path_bits(T, p) <= bit_bound(k, n)),
)
"""The path of Theorem 3.8, in any run of RepSet on at most n elements."""

CLAIMS = {
    "theorem-3.8": Claim(
        [THEOREM_3_8, PROPOSITION_3_2],
        "the count of bits is a definition: the elements held, a mark on each, and the steps of the path, which "
        "determines J and Y; it is not the memory of the Python process",
    )
}
