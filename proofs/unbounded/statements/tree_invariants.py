"""Lemmas 4.2 and 4.3. The element e arrives after the stream s."""

from proofs.unbounded.logic.definitions import define
from proofs.unbounded.logic.language import append, e, m, nonempty, nu, s, t, x, z
from proofs.unbounded.logic.terms import all_of, eq, forall
from proofs.unbounded.statements.axioms import card, points
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.point_tests import agree, apart, covered
from proofs.unbounded.statements.trees import all_reps, destination, in_order, level, parent, processed, store

before, after = store(z, s), store(z, append(s, e))
place = destination(z, before, e)  # the node that FindNode returns for e
arrives = [in_order(append(s, e)), processed(z, s, e)]

above = define("above", [nu], covered(parent(nu)))
"""P(p), for the parent element p of ν."""
shares_the_core = define(
    "shares_the_core",
    [z, s, e, nu],
    all_of(card(points(e) & above(nu)) >= level(nu), forall(x, all_reps(before, nu).has(x), agree(e, x, above(nu)))),
    opaque=True,
)
"""e has as many points of p as ν is deep, and each element of ν has the same points of p."""
has_own_petal = define(
    "has_own_petal", [z, s, e, nu], forall(x, all_reps(before, nu).has(x), apart(e, x, above(nu))), opaque=True
)
"""e shares no other point with an element of ν."""

LEMMA_4_2 = Statement(
    "lemma_4_2", given=arrives, then=all_of(shares_the_core(z, s, e, place), has_own_petal(z, s, e, place))
)
"""(1) and (2) hold at the node that FindNode returns, which is where ProcessElem is called."""

LEMMA_4_3_3 = Statement("lemma_4_3_3", given=[in_order(s), before[nu, t].has(x), before[nu, m].has(x)], then=eq(t, m))
"""(3) of Lemma 4.3: the sets of a node are disjoint."""

LEMMA_4_3_4 = Statement("lemma_4_3_4", given=[in_order(append(s, e)), before[nu, t].has(x)], then=after[nu, t].has(x))
"""(4) of Lemma 4.3: no element leaves a set. So a node never ceases to exist."""

NEW_NODE_IS_FILLED = Statement(
    "new_node_is_filled", given=[processed(z, s, e), ~nonempty(all_reps(before, place))], then=after[place, 1].has(e)
)
"""A new node takes its creator. So the children with an element are exactly those that the algorithm has made."""

CLAIMS = {
    "lemma-4.2": Claim([LEMMA_4_2, LEMMA_4_3_4, NEW_NODE_IS_FILLED]),
    "lemma-4.3": Claim([LEMMA_4_2, LEMMA_4_3_3, LEMMA_4_3_4, NEW_NODE_IS_FILLED]),
}
