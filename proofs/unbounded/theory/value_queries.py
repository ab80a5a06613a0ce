"""The value queries of Theorem 4.4."""

from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, append, c, child, d, e, m, n, nonempty, nu, r, root, s, z
from proofs.unbounded.logic.terms import all_of, any_of, eq, implies
from proofs.unbounded.statements.axioms import card, total
from proofs.unbounded.statements.basics import length
from proofs.unbounded.statements.oracle_kernel import (
    VALUE_QUERY_BOUND,
    capacity,
    child_sizes,
    children,
    search_cost,
    value_queries,
)
from proofs.unbounded.statements.point_tests import value
from proofs.unbounded.statements.tree_invariants import before
from proofs.unbounded.statements.trees import EARLIER, all_reps, clashes, first, in_order, suitable
from proofs.unbounded.theory.arithmetic import power_positive, product_nonnegative
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.node_bounds import capacity_nonnegative, few_children, patterns, small_node
from proofs.unbounded.theory.sets import best_is_member, product_monotone, total_at_most

_children = children(before, nu, r)
_in_children = total(child_sizes(before, nu, r), _children)
_visit = capacity(z) * (patterns * 6 + 4)

few_in_children = theorem(
    "few_in_children",
    given=[in_order(s), z >= 1, all_reps(before, nu).has(r)],
    then=_in_children <= capacity(z) * patterns,
    by=[
        have(
            _in_children <= capacity(z) * card(_children),
            total_at_most(f=child_sizes(before, nu, r), A=_children, n=capacity(z)),
            small_node(nu=child(nu, r, c)).forall(c),
        ),
        have(all_of(card(_children) <= patterns, capacity(z) >= 0), few_children, capacity_nonnegative),
        product_monotone(d=capacity(z), m=card(_children), n=patterns),
    ],
)

_r = first(clashes(before, e, nu))

cheap_search = theorem(
    "cheap_search",
    given=[in_order(s), z >= 1, n >= 0, eq(d, _visit)],
    then=search_cost(before, e, nu, n) <= n * d,
    by=Descent(
        n,
        [
            obtain(
                m,
                all_of(eq(m, capacity(z) * patterns), m >= 0, capacity(z) >= 0),
                capacity_nonnegative,
                power_positive(m=2, n=z - 1),
                product_nonnegative(m=capacity(z), n=patterns),
            ),
            have(eq(d, m * 6 + capacity(z) * 4)),
            have(any_of(n <= 0, (n - 1) * d >= 0), product_nonnegative(m=n - 1, n=d)),
            obtain(
                r,
                all_of(eq(r, _r), implies(nonempty(clashes(before, e, nu)), _in_children <= m)),
                best_is_member(w=EARLIER, A=clashes(before, e, nu)),
                few_in_children(r=_r),
            ),
            small_node,
            unfold(search_cost)(sigma=before),
            hypothesis(nu=child(nu, r, first(suitable(before, e, nu, r))), n=n - 1),
        ],
    ),
)

cheap_stream = theorem(
    "cheap_stream",
    given=[in_order(s), z >= 1, eq(d, _visit), eq(m, z * d), m >= 0],
    then=value_queries(z, s) <= length(s) * (m + 1),
    by=Induction(
        s,
        e,
        base=[],
        step=[
            have(search_cost(before, e, root(value(EMPTY + e)), z) <= m, cheap_search(nu=root(value(EMPTY + e)), n=z)),
            have(eq(length(append(s, e)) * (m + 1), length(s) * (m + 1) + m + 1)),
            hypothesis(),
        ],
    ),
)

value_query_bound = proves(
    VALUE_QUERY_BOUND,
    by=[
        have(
            _visit >= 0,
            capacity_nonnegative,
            power_positive(m=2, n=z - 1),
            product_nonnegative(m=capacity(z), n=patterns * 6 + 4),
        ),
        product_nonnegative(m=z, n=_visit),
        cheap_stream(d=_visit, m=z * _visit),
    ],
)
