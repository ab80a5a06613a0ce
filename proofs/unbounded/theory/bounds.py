"""The bounds of Theorem 3.6 on the size of RepSet(T) and on its queries."""

from proofs.unbounded.logic.definitions import by_levels, declare, table
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, FAMILY, NIL, SET, A, K, T, append, d, e, i, k, m, n, p, w, x
from proofs.unbounded.logic.terms import all_of, eq, exists, forall
from proofs.unbounded.statements.axioms import card, card_empty, ell, homes, homes_bounds
from proofs.unbounded.statements.basics import length, power, series
from proofs.unbounded.statements.guess import Y, branches, depth_bound, made, pick, picks, rep_set
from proofs.unbounded.statements.representative_sets import (
    GAMMA_CLOSED_FORM,
    GAMMA_FOR_ONE_MATROID,
    QUERY_BOUND,
    SIZE_BOUND,
    cost,
    each_cost,
    gamma,
    loop_queries,
    memberships,
)
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import depth, in_rep_set
from proofs.unbounded.theory.matchoids import ell_positive
from proofs.unbounded.theory.sets import (
    card_cover,
    card_monotone,
    card_nonnegative,
    card_single,
    product_monotone,
    same,
    total_at_most,
    union_bound,
)

power_is, series_is = unfold(power), unfold(series)

horner = theorem(
    "horner",
    given=[n >= 0],
    then=eq(series(m, n + 1), m * series(m, n) + 1),
    by=Descent(n, [hypothesis(n=n - 1), series_is(n=n + 1), series_is, power_is]),
)

series_nonnegative = theorem(
    "series_nonnegative",
    then=series(ell, n) >= 0,
    by=Descent(n, [hypothesis(n=n - 1), horner(m=ell, n=n - 1), series_is(m=ell), ell_positive]),
)

series_of_ones = theorem(
    "series_of_ones",
    given=[n >= 0],
    then=eq(series(1, n), n),
    by=Descent(n, [hypothesis(n=n - 1), horner(m=1, n=n - 1), series_is(m=1)]),
)

gamma_for_one_matroid = proves(GAMMA_FOR_ONE_MATROID, by=[series_of_ones(n=k)])

gamma_closed_form = proves(
    GAMMA_CLOSED_FORM,
    by=[
        horner(m=ell, n=depth_bound(k) + 1),
        series_is(m=ell, n=depth_bound(k) + 2),
        series_is(m=ell, n=depth_bound(k) + 1),
        power_is(m=ell, n=depth_bound(k) + 1),
        power_is(m=ell, n=depth_bound(k)),
        ell_positive,
    ],
)

few_branches = theorem(
    "few_branches",
    given=[d >= 0],
    then=d * card(branches(p)) <= d * ell,
    by=[
        have(card(branches(p)) <= ell, card_monotone(A=branches(p), B=homes(pick(p))), homes_bounds(e=pick(p))),
        product_monotone(m=card(branches(p)), n=ell),
    ],
)

# What the call p picks with its descendants, when it may go n levels deeper.
own = table("own", [w, T, p], SET, [x], all_of(Y(p).has(x), eq(x, pick(p))))
gathered = table("gathered", [K, A], SET, [x], exists(i, A.has(i), K[i].has(x)))
each_below, below = declare("each_below", [w, T, p, n], FAMILY), declare("below", [w, T, p, n], SET)
by_levels(
    n,
    {
        each_below(p, n)[i]: (EMPTY, below(append(p, i), n - 1)),
        below(p, n): (own(p), own(p) | gathered(each_below(p, n), branches(p))),
    },
)

few_below = theorem(
    "few_below",
    given=[n >= 0],
    then=card(below(p, n)) <= series(ell, n + 1),
    by=Descent(
        n,
        [
            have(card(own(p)) <= 1, card_monotone(A=own(p), B=EMPTY + pick(p)), card_single(x=pick(p))),
            have(
                forall(i, card(each_below(p, n)[i]) <= series(ell, n)),
                unfold(each_below).forall(i),
                hypothesis(p=append(p, i), n=n - 1).forall(i),
                card_empty,
                series_nonnegative,
            ),
            have(
                card(gathered(each_below(p, n), branches(p))) <= series(ell, n) * ell,
                union_bound(
                    S=gathered(each_below(p, n), branches(p)), K=each_below(p, n), A=branches(p), n=series(ell, n)
                ),
                few_branches(d=series(ell, n)),
                series_nonnegative,
            ),
            unfold(below),
            card_cover(C=below(p, n), A=own(p), B=gathered(each_below(p, n), branches(p))),
            horner(m=ell),
        ],
    ),
)

_levels = depth_bound(k) - length(p)

below_the_root = theorem(
    "below_the_root",
    given=[made(p), below(p, _levels).has(x)],
    then=below(NIL, depth_bound(k)).has(x),
    by=Induction(
        p,
        i,
        base=[],
        step=[
            have(all_of(_levels > 0, each_below(p, _levels)[i].has(x)), depth, unfold(each_below)(n=_levels)),
            unfold(below)(n=_levels),
            hypothesis(),
        ],
    ),
)

kept_is_below = theorem(
    "kept_is_below",
    given=[rep_set(T).has(x)],
    then=all_of(depth_bound(k) >= 0, below(NIL, depth_bound(k)).has(x)),
    by=[obtain(p, picks(p, x), in_rep_set), unfold(below)(n=_levels), below_the_root, depth, depth(p=NIL)],
)

size_bound = proves(
    SIZE_BOUND,
    by=[
        kept_is_below.forall(x),
        card_monotone(A=rep_set(T), B=below(NIL, depth_bound(k))),
        few_below(p=NIL, n=depth_bound(k)),
        same(rep_set(T), EMPTY),
        card_empty,
        series_nonnegative(n=depth_bound(k) + 1),
    ],
)


y_inside = theorem("y_inside", then=Y(p) <= T, by=Induction(p, i, base=[], step=[hypothesis()]))

cost_bound = theorem(
    "cost_bound",
    given=[n >= 0],
    then=cost(p, n) + card(T) <= series(ell, n + 1) * card(T),
    by=Descent(
        n,
        [
            obtain(d, all_of(eq(d, series(ell, n) * card(T)), d >= 0), series_nonnegative, card_nonnegative(A=T)),
            have(card(Y(p)) <= card(T), y_inside, card_monotone(A=Y(p), B=T)),
            have(
                forall(i, each_cost(p, n)[i] <= d),
                unfold(each_cost).forall(i),
                hypothesis(p=append(p, i), n=n - 1).forall(i),
            ),
            have(
                cost(p, n) <= d * ell,
                unfold(cost),
                total_at_most(f=each_cost(p, n), A=branches(p), n=d),
                few_branches,
                ell_positive,
            ),
            horner(m=ell),
        ],
    ),
)

query_bound = proves(
    QUERY_BOUND,
    by=[
        have(loop_queries(T) <= ell * card(T), total_at_most(f=memberships(), A=T, n=ell), homes_bounds.forall(e)),
        have(gamma(k) * card(T) >= 0, series_nonnegative(n=depth_bound(k) + 1), card_nonnegative(A=T)),
        cost_bound(p=NIL, n=depth_bound(k)),
        unfold(cost)(p=NIL, n=depth_bound(k)),
        card_nonnegative(A=T),
    ],
)
