"""Definition 3.1, and Theorems 3.6 and 3.7."""

from proofs.unbounded.logic.definitions import by_levels, declare, define, table
from proofs.unbounded.logic.language import NIL, WEIGHTS, B, O, R, S, T, append, b, e, i, k, n, p, w
from proofs.unbounded.logic.terms import REAL, all_of, eq, exists, forall
from proofs.unbounded.statements.axioms import card, ell, homes, total
from proofs.unbounded.statements.basics import power, series
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.guess import Y, branches, depth_bound, fits, rep_set
from proofs.unbounded.statements.matroids import feasible
from proofs.unbounded.statements.objective import holds_optimum, weight

demand = define("demand", [k, T, B, b], all_of(feasible(B), card(B) <= k, B.has(b), T.has(b)))
"""(B, b) is a pair that Definition 3.1 asks about."""
exchange = define("exchange", [w, B, b, e], all_of(w[e] >= w[b], fits(B, b, e)))
"""e is an exchange for (B, b)."""
answers = define("answers", [w, R, B, b], exists(e, R.has(e), exchange(w, B, b, e)), opaque=True)
"""R has an exchange for (B, b)."""
representative = define(
    "representative",
    [w, k, T, R],
    all_of(R <= T, forall([B, b], demand(k, T, B, b), answers(w, R, B, b))),
    opaque=True,
)
"""Definition 3.1: R is a joint k-representative set for (T, M, w)."""

gamma = define("gamma", [k], series(ell, depth_bound(k) + 1))
"""Γ(ℓ,k)."""

each_cost = declare("each_cost", [w, T, p, n], WEIGHTS)
"""What the child i of the call p costs: one span test, of at most one query, for each element of Y, and its subtree."""
cost = declare("cost", [w, T, p, n], REAL)
"""The independence queries of the call p and its descendants, when it may go n levels deeper."""
by_levels(
    n,
    {
        each_cost(w, T, p, n)[i]: (0, card(Y(w, T, p)) + cost(w, T, append(p, i), n - 1)),
        cost(w, T, p, n): (0, total(each_cost(w, T, p, n), branches(w, T, p))),
    },
)
guess_queries = define("guess_queries", [w, k, T], cost(w, T, NIL, depth_bound(k)))
"""The independence queries of all calls to Guess."""
memberships = table("memberships", [], WEIGHTS, [e], card(homes(e)))
"""The number of matroids of each element."""
loop_queries = define("loop_queries", [T], total(memberships(), T))
"""The independence queries that find the loops: one for each element and each of its matroids."""

THEOREM_3_6 = Statement("theorem_3_6", then=representative(w, k, T, rep_set(w, k, T)))
"""RepSet(T) is representative."""

SIZE_BOUND = Statement("size_bound", then=card(rep_set(w, k, T)) <= gamma(k))
"""Its size."""

GAMMA_FOR_ONE_MATROID = Statement("gamma_for_one_matroid", given=[k >= 0, eq(ell, 1)], then=eq(gamma(k), k))
"""Γ for ℓ = 1."""

GAMMA_CLOSED_FORM = Statement("gamma_closed_form", then=(ell - 1) * gamma(k) <= ell * power(ell, depth_bound(k)))
"""Γ for ℓ > 1."""

QUERY_BOUND = Statement(
    "query_bound", then=all_of(guess_queries(w, k, T) <= gamma(k) * card(T), loop_queries(T) <= ell * card(T))
)
"""Its queries."""

THEOREM_3_7 = Statement(
    "theorem_3_7",
    given=[O <= T, feasible(O), card(O) <= k],
    then=exists(S, S <= rep_set(w, k, T), feasible(S), eq(card(S), card(O)), total(w, S) >= total(w, O)),
)
"""For every solution, RepSet(T) has one as large and as heavy."""

WEIGHT_OPTIMUM_IS_KEPT = Statement(
    "weight_optimum_is_kept", given=[k >= 0], then=holds_optimum(weight(w), k, T, rep_set(w, k, T))
)
"""So it holds an optimum of max-weight."""

_BOUNDS = [SIZE_BOUND, GAMMA_FOR_ONE_MATROID, GAMMA_CLOSED_FORM, QUERY_BOUND]
_QUERIES = "the count of queries is a definition: one for each span test, and one for each loop test in a matroid"
CLAIMS = {
    "theorem-3.6": Claim([THEOREM_3_6, *_BOUNDS], _QUERIES),
    "theorem-3.7": Claim([THEOREM_3_7, WEIGHT_OPTIMUM_IS_KEPT, *_BOUNDS], _QUERIES),
}
