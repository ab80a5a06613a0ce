"""The size bounds of Theorem 4.4, level by level. A node that is no root is counted by its creator."""

from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import Descent, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, FAMILY, SET, c, child, m, mu, n, nu, r, root, s, sigma, x, z
from proofs.unbounded.logic.terms import Term, all_of, any_of, eq, exists, forall, implies
from proofs.unbounded.statements.axioms import card, card_empty
from proofs.unbounded.statements.basics import series
from proofs.unbounded.statements.oracle_kernel import TREE_BOUNDS, capacity, children, creators
from proofs.unbounded.statements.tree_invariants import before
from proofs.unbounded.statements.trees import all_reps, in_order, level, stored
from proofs.unbounded.theory.arithmetic import power_positive
from proofs.unbounded.theory.bounds import gathered, horner, series_is
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.node_bounds import capacity_nonnegative, few_children, patterns, small_node
from proofs.unbounded.theory.oracle_kernel import enough_is_enough
from proofs.unbounded.theory.sets import card_cover, card_monotone, product_monotone, same, union_bound
from proofs.unbounded.theory.tree_children import creator_is_kept, stored_in_one_node
from proofs.unbounded.theory.tree_shape import always_linked, hangs, is_child, is_linked, maker, over, up

# The elements, and the creators, of the nodes at a depth below n.
shallow_reps = table("shallow_reps", [sigma, n], SET, [x], exists(nu, all_reps(nu).has(x), level(nu) < n), opaque=True)
offspring = table("offspring", [sigma, r], SET, [c], exists(nu, children(nu, r).has(c)), opaque=True)
each_offspring = table("each_offspring", [sigma], FAMILY, [r], offspring(r))
mates = table("mates", [sigma, c], SET, [x], exists(nu, all_reps(nu).has(c), all_reps(nu).has(x)), opaque=True)
each_mates = table("each_mates", [sigma], FAMILY, [c], mates(c))
in_roots = table("in_roots", [sigma, n], SET, [x], exists(m, m >= 1, m <= n, all_reps(root(m)).has(x)), opaque=True)


def _reps(n: Term) -> Term:
    return shallow_reps(before, n)


def _creators(n: Term) -> Term:
    return gathered(each_offspring(before), _reps(n - 1))


_run = [in_order(s), z >= 1]
_is_shallow = unfold(shallow_reps)(sigma=before)

few_offspring = theorem(
    "few_offspring",
    given=[in_order(s), _reps(n).has(r)],
    then=card(offspring(before, r)) <= patterns,
    by=[
        obtain(mu, all_reps(before, mu).has(r), unfold(shallow_reps)(sigma=before, x=r)),
        have(
            offspring(before, r) <= children(before, mu, r),
            unfold(offspring)(sigma=before).forall(c),
            creator_is_kept.forall(nu, c),
            stored_in_one_node(x=r).forall(nu),
        ),
        card_monotone(A=offspring(before, r), B=children(before, mu, r)),
        few_children(nu=mu),
    ],
)

few_mates = theorem(
    "few_mates",
    given=_run,
    then=card(mates(before, c)) <= capacity(z),
    by=[
        obtain(mu, implies(exists(nu, all_reps(before, nu).has(c)), all_reps(before, mu).has(c))),
        have(
            mates(before, c) <= all_reps(before, mu),
            unfold(mates)(sigma=before).forall(x),
            stored_in_one_node(x=c).forall(nu),
        ),
        card_monotone(A=mates(before, c), B=all_reps(before, mu)),
        small_node(nu=mu),
    ],
)

few_in_roots = theorem(
    "few_in_roots",
    given=[z >= 1, n >= 0],
    then=card(in_roots(before, n)) <= capacity(z) * n,
    by=Descent(
        n,
        [
            have(
                any_of(n > 0, eq(card(in_roots(before, n)), 0)),
                unfold(in_roots)(sigma=before).forall(x),
                same(in_roots(before, n), EMPTY),
                card_empty,
            ),
            have(
                in_roots(before, n) <= in_roots(before, n - 1) | all_reps(before, root(n)),
                unfold(in_roots)(sigma=before).forall(x),
                unfold(in_roots)(sigma=before, n=n - 1).forall(x),
            ),
            have(
                card(in_roots(before, n)) <= card(in_roots(before, n - 1)) + capacity(z),
                card_cover(C=in_roots(before, n), A=in_roots(before, n - 1), B=all_reps(before, root(n))),
                small_node(nu=root(n)),
            ),
            hypothesis(n=n - 1),
        ],
    ),
)

creator_is_shallow = theorem(
    "creator_is_shallow",
    given=[in_order(s), children(before, nu, r).has(c), level(nu) + 1 < n],
    then=_creators(n).has(c),
    by=[
        have(_reps(n - 1).has(r), creator_is_kept, unfold(shallow_reps)(sigma=before, n=n - 1, x=r)),
        have(each_offspring(before)[r].has(c), unfold(offspring)(sigma=before)),
    ],
)

_outside_roots = gathered(each_mates(before), _creators(n))

has_a_creator = theorem(
    "has_a_creator",
    given=[in_order(s), _reps(n).has(x), ~in_roots(before, z - 1).has(x)],
    then=_outside_roots.has(x),
    by=[
        obtain(nu, all_of(all_reps(before, nu).has(x), level(nu) < n), _is_shallow),
        have(
            all_of(hangs(before, nu), all_reps(before, nu).has(maker(nu))),
            always_linked,
            is_linked(sigma=before),
            unfold(in_roots)(sigma=before, n=z - 1),
        ),
        have(
            _creators(n).has(maker(nu)),
            is_child(sigma=before, nu=up(nu), r=over(nu), c=maker(nu)),
            creator_is_shallow(nu=up(nu), r=over(nu), c=maker(nu)),
        ),
        have(each_mates(before)[maker(nu)].has(x), unfold(mates)(sigma=before, c=maker(nu))),
    ],
)


def _nodes(n: Term) -> Term:
    return z - 1 + card(_creators(n))


reps_by_nodes = theorem(
    "reps_by_nodes",
    given=_run,
    then=card(_reps(n)) <= capacity(z) * _nodes(n),
    by=[
        have(
            card(_reps(n)) <= card(in_roots(before, z - 1)) + card(_outside_roots),
            has_a_creator.forall(x),
            card_cover(C=_reps(n), A=in_roots(before, z - 1), B=_outside_roots),
        ),
        have(
            card(_outside_roots) <= capacity(z) * card(_creators(n)),
            union_bound(S=_outside_roots, K=each_mates(before), A=_creators(n), n=capacity(z)),
            few_mates.forall(c),
        ),
        few_in_roots(n=z - 1),
    ],
)

creators_by_reps = theorem(
    "creators_by_reps",
    given=[in_order(s)],
    then=card(_creators(n)) <= patterns * card(_reps(n - 1)),
    by=[
        union_bound(S=_creators(n), K=each_offspring(before), A=_reps(n - 1), n=patterns),
        few_offspring(n=n - 1).forall(r),
    ],
)

none_above_the_roots = theorem(
    "none_above_the_roots",
    given=[in_order(s), n <= 0],
    then=eq(card(_reps(n)), 0),
    by=[
        have(
            forall([nu, x], all_reps(before, nu).has(x), level(nu) >= 0),
            always_linked.forall(nu, x),
            is_linked(sigma=before).forall(nu, x),
        ),
        _is_shallow.forall(x),
        same(_reps(n), EMPTY),
        card_empty,
    ],
)

_fanout = patterns * capacity(z)


def _allowed(n: Term) -> Term:
    return (z - 1) * series(_fanout, n)


one_level_more = theorem(
    "one_level_more",
    given=[*_run, n >= 1, card(_reps(n - 1)) <= capacity(z) * _allowed(n - 1)],
    then=all_of(_nodes(n) <= _allowed(n), card(_reps(n)) <= capacity(z) * _allowed(n)),
    by=[
        have(
            card(_creators(n)) <= patterns * (capacity(z) * _allowed(n - 1)),
            creators_by_reps,
            power_positive(m=2, n=z - 1),
            product_monotone(d=patterns, m=card(_reps(n - 1)), n=capacity(z) * _allowed(n - 1)),
        ),
        have(eq(_allowed(n), patterns * (capacity(z) * _allowed(n - 1)) + z - 1), horner(m=_fanout, n=n - 1)),
        reps_by_nodes,
        capacity_nonnegative,
        product_monotone(d=capacity(z), m=_nodes(n), n=_allowed(n)),
    ],
)

few_shallow_reps = theorem(
    "few_shallow_reps",
    given=[*_run, n >= 0],
    then=card(_reps(n)) <= capacity(z) * _allowed(n),
    by=Descent(n, [hypothesis(n=n - 1), one_level_more, none_above_the_roots, series_is(m=_fanout)]),
)

every_creator_is_shallow = theorem(
    "every_creator_is_shallow",
    given=[in_order(s), creators(before).has(c)],
    then=_creators(z).has(c),
    by=[
        obtain([nu, r], children(before, nu, r).has(c), unfold(creators)(sigma=before)),
        creator_is_kept,
        always_linked(nu=child(nu, r, c), x=c),
        is_linked(sigma=before, nu=child(nu, r, c), x=c),
        creator_is_shallow(n=z),
    ],
)

every_rep_is_shallow = theorem(
    "every_rep_is_shallow",
    given=[in_order(s), stored(s).has(x)],
    then=_reps(z).has(x),
    by=[
        obtain(nu, all_reps(before, nu).has(x)),
        always_linked,
        is_linked(sigma=before),
        unfold(shallow_reps)(sigma=before, n=z),
    ],
)

tree_bounds = proves(
    TREE_BOUNDS,
    by=[
        have(
            card(creators(before)) <= card(_creators(z)),
            every_creator_is_shallow.forall(c),
            card_monotone(A=creators(before), B=_creators(z)),
        ),
        have(card(stored(s)) <= card(_reps(z)), every_rep_is_shallow.forall(x), card_monotone(A=stored(s), B=_reps(z))),
        few_shallow_reps(n=z - 1),
        one_level_more(n=z),
        enough_is_enough,
    ],
)
