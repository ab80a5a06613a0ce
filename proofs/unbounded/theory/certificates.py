"""The rules of a certificate are sound: each row is true, and each leaf is weak duality."""

from proofs.unbounded.logic.definitions import by_levels, declare, define
from proofs.unbounded.logic.kernel import Descent, Induction, Instance, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import (
    ALL,
    EMPTY,
    WEIGHTS,
    A,
    B,
    C,
    O,
    Q,
    T,
    a,
    b,
    d,
    disjoint,
    e,
    f,
    g,
    i,
    k,
    m,
    n,
    nonempty,
    t,
    u,
    w,
    x,
    z,
)
from proofs.unbounded.logic.terms import INT, REAL, Term, Var, all_of, any_of, eq, exists, forall, implies
from proofs.unbounded.statements.axioms import card, card_empty, points, total, total_add, total_empty
from proofs.unbounded.statements.basics import best
from proofs.unbounded.statements.certificates import (
    CERTIFICATES_ARE_SOUND,
    ROWS_ARE_TRUE,
    F,
    V,
    alpha,
    as_weights,
    at_least_as_heavy,
    beta,
    counts,
    cover_coefficient,
    cover_rule,
    delta,
    derived,
    first_row,
    leaf_rule,
    omega,
    r0,
    r1,
    r2,
    rank_conditions,
    rank_rule,
    remainder,
    solution_with_points,
    sum_conditions,
    sum_rule,
    top,
    tree_rule,
    unit,
)
from proofs.unbounded.statements.matroids import feasible, independent, parts, span
from proofs.unbounded.statements.point_tests import covered
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.matchoids import is_feasible
from proofs.unbounded.theory.matroids import independent_subset, no_larger_in_span, span_monotone
from proofs.unbounded.theory.sets import (
    best_is_best,
    best_is_member,
    card_monotone,
    card_nonnegative,
    card_remove,
    same,
    total_at_most,
    total_disjoint,
    total_remove,
)

f2 = Var("f2", WEIGHTS)
c0, c1, c2 = (Var(name, REAL) for name in ("c0", "c1", "c2"))
own, first, second, objective = map(as_weights, (alpha, beta, delta, omega))

distribute = theorem(
    "distribute",
    then=eq(c0 * total(f, A + a), c0 * total(f, A) + c0 * f[a]),
    given=[~A.has(a)],
    by=[total_add(x=a)],
)

total_linear = theorem(
    "total_linear",
    given=[forall(x, A.has(x), c0 * f[x] <= c1 * g[x] + c2 * f2[x])],
    then=c0 * total(f, A) <= c1 * total(g, A) + c2 * total(f2, A),
    by=Induction(
        A,
        a,
        base=[total_empty(f=some) for some in (f, g, f2)],
        step=[
            have(c0 * total(f, A) <= c1 * total(g, A) + c2 * total(f2, A), hypothesis()),
            have(c0 * f[a] <= c1 * g[a] + c2 * f2[a]),
            *(distribute(f=some, c0=factor) for some, factor in ((f, c0), (g, c1), (f2, c2))),
        ],
    ),
)

total_nonnegative = theorem(
    "total_nonnegative",
    given=[forall(x, A.has(x), f[x] >= 0)],
    then=total(f, A) >= 0,
    by=Induction(A, a, base=[total_empty], step=[hypothesis(), total_add(x=a)]),
)

total_of_part = theorem(
    "total_of_part",
    given=[A <= B, forall(x, B.has(x), ~A.has(x), f[x] >= 0)],
    then=total(f, A) <= total(f, B),
    by=[total_disjoint(C=B, B=B - A), total_nonnegative(A=B - A)],
)

total_of_whole = theorem(
    "total_of_whole",
    given=[A <= B, forall(x, B.has(x), ~A.has(x), f[x] <= 0)],
    then=total(f, B) <= total(f, A),
    by=[total_disjoint(C=B, B=B - A), total_at_most(A=B - A, n=0)],
)

# A sum of whole numbers is whole: here it is as an integer, for a set of n members.
whole_sum = declare("whole_sum", [alpha, A, n], INT)
by_levels(n, {whole_sum(alpha, A, n): (0, alpha[best(own, A)] + whole_sum(alpha, A - best(own, A), n - 1))})

total_is_whole = theorem(
    "total_is_whole",
    then=eq(total(own, A), whole_sum(alpha, A, card(A))),
    by=Descent(
        card(A),
        [
            obtain(a, eq(a, best(own, A))),
            have(
                implies(~nonempty(A), all_of(eq(card(A), 0), eq(total(own, A), 0))),
                same(A, EMPTY),
                card_empty,
                total_empty(f=own),
            ),
            have(implies(nonempty(A), A.has(a)), best_is_member(w=own)),
            card_remove(x=a),
            card_nonnegative(A=A - a),
            total_remove(f=own, x=a),
            hypothesis(A=A - a),
            unfold(whole_sum)(n=card(A)),
        ],
    ),
)

divide = theorem("divide", given=[d > 0, d * n < d * (m + 1)], then=n <= m, by=[])

rounding = theorem(
    "rounding",
    given=[d > 0, d * total(own, V) < d * (r0 + 1)],
    then=total(own, V) <= r0,
    by=[
        have(eq(total(own, V), whole_sum(alpha, V, card(V))), total_is_whole(A=V)),
        have(d * whole_sum(alpha, V, card(V)) < d * (r0 + 1)),
        divide(n=whole_sum(alpha, V, card(V)), m=r0),
    ],
)

outnumbered = define(
    "outnumbered",
    [f, A, B],
    forall(e, A.has(e), card(at_least_as_heavy(f, A, e)) <= card(at_least_as_heavy(f, B, e))),
    opaque=True,
)


def one_less(members: Term, heaviest: Term) -> list[Instance]:
    level = at_least_as_heavy(f, members, e)
    return [card_remove(A=level, x=heaviest), same(level - heaviest, at_least_as_heavy(f, members - heaviest, e))]


heaviest_is_matched = theorem(
    "heaviest_is_matched",
    given=[outnumbered(f, A, B), A.has(a)],
    then=exists(b, B.has(b), f[b] >= f[a]),
    by=[
        have(
            card(at_least_as_heavy(f, A, a)) >= 1,
            card_remove(A=at_least_as_heavy(f, A, a), x=a),
            card_nonnegative(A=at_least_as_heavy(f, A, a) - a),
        ),
        have(card(at_least_as_heavy(f, B, a)) >= 1, unfold(outnumbered)),
        obtain(b, at_least_as_heavy(f, B, a).has(b), same(at_least_as_heavy(f, B, a), EMPTY), card_empty),
    ],
)

still_outnumbered = theorem(
    "still_outnumbered",
    given=[outnumbered(f, A, B), A.has(a), forall(x, A.has(x), f[x] <= f[a]), B.has(b), f[b] >= f[a]],
    then=outnumbered(f, A - a, B - b),
    by=[
        obtain(
            e,
            implies(
                implies((A - a).has(e), card(at_least_as_heavy(f, A - a, e)) <= card(at_least_as_heavy(f, B - b, e))),
                outnumbered(f, A - a, B - b),
            ),
            unfold(outnumbered)(A=A - a, B=B - b),
        ),
        have(
            implies(A.has(e), card(at_least_as_heavy(f, A, e)) <= card(at_least_as_heavy(f, B, e))), unfold(outnumbered)
        ),
        have(
            implies(A.has(e), eq(card(at_least_as_heavy(f, A, e)), card(at_least_as_heavy(f, A - a, e)) + 1)),
            *one_less(A, a),
        ),
        have(
            implies(A.has(e), eq(card(at_least_as_heavy(f, B, e)), card(at_least_as_heavy(f, B - b, e)) + 1)),
            *one_less(B, b),
        ),
    ],
)

outnumbered_is_lighter = theorem(
    "outnumbered_is_lighter",
    given=[outnumbered(f, A, B), forall(x, B.has(x), f[x] >= 0)],
    then=total(f, A) <= total(f, B),
    by=Descent(
        card(A),
        [
            obtain(a, eq(a, best(f, A))),
            have(
                implies(nonempty(A), all_of(A.has(a), forall(x, A.has(x), f[x] <= f[a]))), best_is_best(w=f).forall(x)
            ),
            obtain(b, implies(nonempty(A), all_of(B.has(b), f[b] >= f[a])), heaviest_is_matched),
            have(implies(nonempty(A), outnumbered(f, A - a, B - b)), still_outnumbered),
            have(
                implies(nonempty(A), total(f, A - a) <= total(f, B - b)),
                hypothesis(A=A - a, B=B - b),
                card_remove(x=a),
                card_nonnegative(A=A - a),
            ),
            total_remove(x=a),
            total_remove(A=B, x=b),
            same(A, EMPTY),
            total_empty,
            total_nonnegative(A=B),
        ],
    ),
)

spanned_is_outnumbered = theorem(
    "spanned_is_outnumbered",
    given=[independent(i, A), forall(x, A.has(x), span(i, at_least_as_heavy(f, B, x)).has(x))],
    then=outnumbered(f, A, B),
    by=[
        obtain(
            e,
            implies(card(at_least_as_heavy(f, A, e)) <= card(at_least_as_heavy(f, B, e)), outnumbered(f, A, B)),
            unfold(outnumbered),
        ),
        have(
            at_least_as_heavy(f, A, e) <= span(i, at_least_as_heavy(f, B, e)),
            span_monotone(A=at_least_as_heavy(f, B, x), B=at_least_as_heavy(f, B, e)).forall(x),
        ),
        independent_subset(A=at_least_as_heavy(f, A, e), B=A),
        no_larger_in_span(S=at_least_as_heavy(f, A, e), T=at_least_as_heavy(f, B, e)),
    ],
)

rank_row_is_true = theorem(
    "rank_row_is_true",
    given=[feasible(V & T), rank_rule(T, alpha, r0, i, F, B)],
    then=total(own, V) <= r0,
    by=[
        have(all_of(*rank_conditions), unfold(rank_rule)),
        have(independent(i, V & F), is_feasible(A=V & T), independent_subset(A=V & F, B=parts(V & T)[i])),
        have(outnumbered(own, V & F, B), spanned_is_outnumbered(f=own, A=V & F)),
        have(total(own, V & F) <= total(own, B), outnumbered_is_lighter(f=own, A=V & F)),
        total_of_whole(f=own, A=V & F, B=V),
    ],
)

cover_row_is_true = theorem(
    "cover_row_is_true",
    given=[V - T <= covered(V & T), cover_rule(T, alpha, r0, u)],
    then=total(own, V) <= r0,
    by=[
        have(all_of(~T.has(u), eq(r0, 0), forall(x, eq(alpha[x], cover_coefficient))), unfold(cover_rule)),
        obtain(e, implies(V.has(u), all_of(V.has(e), T.has(e), points(e).has(u)))),
        have(implies(~V.has(u), total(own, V) <= 0), total_at_most(f=own, A=V, n=0)),
        have(total(own, V - u - e) <= 0, total_at_most(f=own, A=V - u - e, n=0)),
        total_remove(f=own, A=V, x=u),
        total_remove(f=own, A=V - u, x=e),
    ],
)

count_is_true = theorem(
    "count_is_true",
    given=[counts(alpha, A), V & A <= C],
    then=total(own, V) <= card(C),
    by=[
        have(total(own, V) <= total(own, V & A), total_of_whole(f=own, A=V & A, B=V)),
        total_at_most(f=own, A=V & A, n=1),
        card_monotone(A=V & A, B=C),
    ],
)

first_row_is_true = theorem(
    "first_row_is_true",
    given=[solution_with_points(T, k, z, V), first_row(T, k, z, alpha, r0)],
    then=total(own, V) <= r0,
    by=[
        have(implies(counts(alpha, EMPTY), total(own, V) <= 0), count_is_true(A=EMPTY, C=EMPTY), card_empty),
        have(implies(counts(alpha, T), total(own, V) <= k), count_is_true(A=T, C=V & T)),
        have(implies(counts(alpha, ALL - T), total(own, V) <= z), count_is_true(A=ALL - T, C=V - T)),
        have(implies(exists(u, cover_rule(T, alpha, r0, u)), total(own, V) <= r0), cover_row_is_true.forall(u)),
        have(
            implies(exists([i, F, B], rank_rule(T, alpha, r0, i, F, B)), total(own, V) <= r0),
            rank_row_is_true.forall(i, F, B),
        ),
        unfold(first_row),
    ],
)

sum_is_true = theorem(
    "sum_is_true",
    given=[total(first, V) <= r1, total(second, V) <= r2, sum_rule(alpha, r0, beta, r1, m, delta, r2, d)],
    then=total(own, V) <= r0,
    by=[
        have(all_of(*sum_conditions), unfold(sum_rule)),
        have(
            d * total(own, V) <= total(first, V) + m * total(second, V),
            total_linear(A=V, f=own, g=first, f2=second, c0=d, c1=1, c2=m),
        ),
        have(m * total(second, V) <= m * r2),
        rounding,
    ],
)

rows_are_true = proves(
    ROWS_ARE_TRUE,
    by=Descent(
        t,
        [
            obtain(
                [beta, r1, delta, r2, m, d],
                implies(
                    t > 0,
                    all_of(
                        derived(T, k, z, beta, r1, t - 1),
                        derived(T, k, z, delta, r2, t - 1),
                        sum_rule(alpha, r0, beta, r1, m, delta, r2, d),
                    ),
                ),
                unfold(derived),
            ),
            have(implies(t <= 0, first_row(T, k, z, alpha, r0)), unfold(derived)),
            hypothesis(alpha=beta, r0=r1, t=t - 1),
            hypothesis(alpha=delta, r0=r2, t=t - 1),
            sum_is_true,
            first_row_is_true,
        ],
    ),
)

left = remainder(omega, alpha, d, Q, O)

leaf_is_sound = theorem(
    "leaf_is_sound",
    given=[solution_with_points(T, k, z, V), Q <= V, disjoint(O, V), leaf_rule(T, k, z, omega, top, t, Q, O)],
    then=total(objective, V) <= top,
    by=[
        obtain(
            [alpha, r0, d],
            all_of(derived(T, k, z, alpha, r0, t), d > 0, r0 + total(left, ALL) < d * (top + 1)),
            unfold(leaf_rule),
        ),
        have(total(own, V) <= r0, rows_are_true),
        have(total(left, V) <= total(left, ALL), total_of_part(f=left, A=V, B=ALL)),
        have(
            d * total(objective, V) <= total(own, V) + total(left, V),
            total_linear(A=V, f=objective, g=own, f2=left, c0=d, c1=1, c2=1),
        ),
        rounding(alpha=omega, r0=top),
    ],
)

tree_is_sound = theorem(
    "tree_is_sound",
    given=[solution_with_points(T, k, z, V), Q <= V, disjoint(O, V), tree_rule(T, k, z, omega, top, t, Q, O, n)],
    then=total(objective, V) <= top,
    by=Descent(
        n,
        [
            obtain(
                e,
                any_of(
                    leaf_rule(T, k, z, omega, top, t, Q, O),
                    all_of(
                        n > 0,
                        tree_rule(T, k, z, omega, top, t, Q + e, O, n - 1),
                        tree_rule(T, k, z, omega, top, t, Q, O + e, n - 1),
                    ),
                ),
                unfold(tree_rule),
            ),
            hypothesis(Q=Q + e, n=n - 1),
            hypothesis(O=O + e, n=n - 1),
            leaf_is_sound,
        ],
    ),
)

certificates_are_sound = proves(
    CERTIFICATES_ARE_SOUND,
    by=[
        have(total(objective, V) <= top, tree_is_sound(Q=EMPTY, O=EMPTY)),
        have(total(w, V) <= unit * total(objective, V), total_linear(A=V, f=w, g=objective, f2=w, c0=1, c1=unit, c2=0)),
    ],
)
