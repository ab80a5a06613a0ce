"""What one node of Algorithm 3 can hold, and how many children it can have."""

from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, SET, A, U, a, b, e, n, nu, r, s, t, u, v, x, z
from proofs.unbounded.logic.terms import all_of, any_of, eq, exists, forall
from proofs.unbounded.statements.axioms import card, card_add, card_empty, points
from proofs.unbounded.statements.basics import power
from proofs.unbounded.statements.guess import depth_bound, rep_set
from proofs.unbounded.statements.oracle_kernel import capacity, children
from proofs.unbounded.statements.point_tests import agree
from proofs.unbounded.statements.representative_sets import gamma
from proofs.unbounded.statements.tree_invariants import before
from proofs.unbounded.statements.trees import EARLIER, all_reps, in_order
from proofs.unbounded.theory.arithmetic import doubling_grows, product_nonnegative
from proofs.unbounded.theory.bounds import power_is, series_nonnegative, size_bound
from proofs.unbounded.theory.sets import at_most_one, card_cover, card_monotone, card_nonnegative, card_split, same
from proofs.unbounded.theory.tree_children import siblings_differ
from proofs.unbounded.theory.tree_invariants import always_named, get_named, only_e_enters, settled
from proofs.unbounded.theory.tree_shape import always_linked, is_linked

capacity_nonnegative = theorem(
    "capacity_nonnegative",
    given=[z >= 1],
    then=capacity(z) >= 0,
    by=[unfold(capacity), series_nonnegative(n=depth_bound(z) + 1), product_nonnegative(m=z, n=gamma(z))],
)

sets_are_numbered = theorem(
    "sets_are_numbered",
    given=[before[nu, t].has(x)],
    then=all_of(t >= 1, t <= z),
    by=Induction(s, e, base=[], step=[hypothesis(), only_e_enters]),
)

small_set = theorem(
    "small_set",
    then=card(before[nu, t]) <= gamma(z),
    by=[
        settled.forall(x),
        card_monotone(A=before[nu, t], B=rep_set(EARLIER, z, before[nu, t])),
        size_bound(w=EARLIER, k=z, T=before[nu, t]),
    ],
)

first_sets = theorem(
    "first_sets",
    given=[n >= 0, forall(x, A.has(x), exists(t, t <= n, before[nu, t].has(x)))],
    then=card(A) <= n * gamma(z),
    by=Descent(
        n,
        [
            have(any_of(n > 0, eq(card(A), 0)), sets_are_numbered.forall(t, x), same(A, EMPTY), card_empty),
            have(
                any_of(n <= 0, card(A - before[nu, n]) <= (n - 1) * gamma(z)), hypothesis(A=A - before[nu, n], n=n - 1)
            ),
            have(
                card(A) <= card(A - before[nu, n]) + gamma(z),
                card_cover(C=A, A=A - before[nu, n], B=before[nu, n]),
                small_set(t=n),
            ),
        ],
    ),
)

small_node = theorem(
    "small_node",
    given=[z >= 1],
    then=card(all_reps(before, nu)) <= capacity(z),
    by=[first_sets(A=all_reps(before, nu), n=z), sets_are_numbered.forall(t, x), unfold(capacity)],
)

with_point = table("with_point", [u], SET, [e], points(e).has(u))
_all_differ = forall([a, b], A.has(a), A.has(b), agree(a, b, U), eq(a, b))

few_patterns = theorem(
    "few_patterns",
    given=[_all_differ],
    then=card(A) <= power(2, card(U)),
    by=Induction(
        U,
        v,
        base=[at_most_one, card_empty, power_is(m=2, n=0)],
        step=[
            have(card(A & with_point(v)) <= power(2, card(U)), hypothesis(A=A & with_point(v))),
            have(card(A - with_point(v)) <= power(2, card(U)), hypothesis(A=A - with_point(v))),
            card_split(B=with_point(v)),
            card_add(A=U, x=v),
            card_nonnegative(A=U),
            power_is(m=2, n=card(U) + 1),
        ],
    ),
)

patterns = power(2, z - 1)
_children = children(before, nu, r)

few_children = theorem(
    "few_children",
    given=[in_order(s), all_reps(before, nu).has(r)],
    then=card(_children) <= patterns,
    by=[
        have(card(points(r)) <= z - 1, always_named, get_named(x=r), always_linked(x=r), is_linked(sigma=before, x=r)),
        have(
            card(_children) <= power(2, card(points(r))),
            few_patterns(A=_children, U=points(r)),
            siblings_differ.forall(a, b),
        ),
        doubling_grows(k=card(points(r)), n=z - 1),
    ],
)
