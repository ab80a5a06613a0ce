"""The two stages of the z-perfect family, and the scan that finds the second."""

from proofs.unbounded.logic.definitions import by_cases, declare, define, table
from proofs.unbounded.logic.language import (
    COLORING,
    NIL,
    SET,
    A,
    K,
    Q,
    U,
    Z,
    a,
    append,
    d,
    i,
    j,
    m,
    n,
    nonempty,
    s,
    u,
    z,
)
from proofs.unbounded.logic.terms import BOOL, TRUE, all_of, eq, exists, forall
from proofs.unbounded.statements.axioms import card
from proofs.unbounded.statements.basics import items, length, power
from proofs.unbounded.statements.colors import colors, usable
from proofs.unbounded.statements.form import Statement
from proofs.unbounded.statements.letters import F, H, P, V, add, beta, digits, exp, lam, mul, one, phi, psi, zero
from proofs.unbounded.statements.polynomials import graphs, is_field, spelled
from proofs.unbounded.statements.probability import falling, is_exponential, wise_independent

perfect = define(
    "perfect",
    [phi, H, z, Q, U],
    forall(Z, Z <= U, card(Z) <= z, exists(i, H.has(i), usable(phi[i], Q, Z))),
    opaque=True,
)
"""The family is z-perfect on the points U: one of its colorings well-colors any z or fewer of them."""

column = table("column", [psi, a], COLORING, [i], psi[i][a])
"""The value at a of each function of ψ."""
_at_place = column(graphs(add, mul, zero, digits), a)
has_all_pairs = define(
    "has_all_pairs",
    [add, mul, zero, digits, P, psi, A, V, phi, H, U],
    forall(
        [j, a],
        A.has(j),
        P.has(a),
        all_of(
            colors(_at_place, U) <= V, exists(i, H.has(i), forall(u, U.has(u), eq(phi[i][u], psi[j][_at_place[u]])))
        ),
    ),
    opaque=True,
)
"""For each place a in P and each name j in A, a coloring of φ evaluates a point's digits at a, which gives a member of
V, and colors that by ψ[j]."""

TWO_STAGES_ARE_PERFECT = Statement(
    "two_stages_are_perfect",
    given=[
        is_field(F, add, mul, zero, one),
        P <= F,
        d >= 1,
        z * (z - 1) * (d - 1) < card(P) * 2,
        spelled(F, d, digits, U),
        perfect(psi, A, z, Q, V),
        has_all_pairs(add, mul, zero, digits, P, psi, A, V, phi, H, U),
    ],
    then=perfect(phi, H, z, Q, U),
)
"""More than C(z,2)·(d − 1) places turn a perfect family on the small field into one on all points of d digits."""

share = define("share", [m, n], falling(m, n) / power(m, n), opaque=True)
"""p, the chance that n points get different colors out of m."""
missed = table("missed", [phi, Q, K, A, i], SET, [j], all_of(A.has(j), ~usable(phi[i], Q, K[j])))
"""Of the sets K[j] with j in A, those that the coloring i does not well-color."""
worth_keeping = define(
    "worth_keeping", [phi, z, Q, K, A, i], card(missed(phi, Q, K, A, i)) <= card(A) - share(card(Q), z) * card(A)
)
"""It well-colors a share p of them."""
left = declare("left", [phi, Q, K, A, s], SET)
"""The sets that no coloring of the list s well-colors."""
scanned = declare("scanned", [phi, z, Q, K, A, s], BOOL)
"""The scan can keep the colorings s, in this order."""
_left = left(phi, Q, K, A, s)
by_cases({left(phi, Q, K, A, NIL): A, left(phi, Q, K, A, append(s, i)): missed(phi, Q, K, _left, i)})
by_cases(
    {
        scanned(phi, z, Q, K, A, NIL): TRUE,
        scanned(phi, z, Q, K, A, append(s, i)): all_of(
            scanned(phi, z, Q, K, A, s), nonempty(_left), worth_keeping(phi, z, Q, K, _left, i)
        ),
    }
)

SCAN_FINDS_ONE = Statement(
    "scan_finds_one",
    given=[
        wise_independent(phi, H, z, Q, U),
        nonempty(H),
        nonempty(Q),
        forall(j, A.has(j), all_of(K[j] <= U, eq(card(K[j]), z))),
    ],
    then=exists(i, H.has(i), worth_keeping(phi, z, Q, K, A, i)),
)
"""The scan for the second stage never sticks: whatever z-sets are left, some coloring is worth keeping."""

SCAN_IS_SHORT = Statement(
    "scan_is_short",
    given=[is_exponential(exp), scanned(phi, z, Q, K, A, append(s, i)), card(A) <= exp[lam]],
    then=share(card(Q), z) * length(s) <= lam,
)
"""It keeps at most ln|A|/p + 1 colorings."""

distinct_sets = forall([i, j], A.has(i), A.has(j), eq(K[i], K[j]), eq(i, j))

SCAN_SIZE = Statement(
    "scan_size",
    given=[
        is_exponential(exp),
        scanned(phi, z, Q, K, A, append(s, i)),
        distinct_sets,
        forall(j, A.has(j), all_of(K[j] <= U, eq(card(K[j]), z))),
        z >= 0,
        z <= card(Q),
        card(U) <= exp[beta],
    ],
    then=length(s) <= exp[z] * (beta * z),
)
"""So on a field U of q elements it keeps at most e^z·z·ln q + 1."""

SCAN_IS_PERFECT = Statement(
    "scan_is_perfect",
    given=[
        z <= card(U),
        ~nonempty(_left),
        forall(Z, Z <= U, eq(card(Z), z), exists(j, A.has(j), eq(K[j], Z))),
    ],
    then=perfect(phi, items(s), z, Q, U),
)
"""When no z-set is left, they are a z-perfect family."""
