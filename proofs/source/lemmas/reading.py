"""For the main loop of Algorithm 3: its dummy weights, and the stream so far."""

from proofs.source.contracts.forest import clock, weights
from proofs.source.contracts.vocabulary import alike, is_later
from proofs.unbounded.logic.definitions import by_cases, declare
from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem
from proofs.unbounded.logic.language import EMPTY, LIST, NIL, D, a, append, c, e, mu, n, nu, s, t, x, y
from proofs.unbounded.logic.terms import all_of, any_of, eq, forall, implies, ite
from proofs.unbounded.statements.axioms import arrival, arrival_distinct
from proofs.unbounded.statements.basics import items
from proofs.unbounded.statements.trees import EARLIER, in_order, store, stored
from proofs.unbounded.theory.tree_invariants import only_e_enters, stored_has_arrived

_s = append(s, e)

weights_fall = theorem(
    "weights_fall",
    given=[in_order(s), store(s)[nu, t].has(x)],
    then=all_of(
        weights(s)[x] > clock(s) * -1,
        implies(store(s)[mu, n].has(y), arrival(x) < arrival(y), weights(s)[x] > weights(s)[y]),
    ),
    by=Induction(
        s,
        e,
        base=[],
        step=[
            hypothesis(),
            only_e_enters,
            only_e_enters(nu=mu, t=n, x=y),
            stored_has_arrived,
            stored_has_arrived(nu=mu, t=n, x=y),
        ],
    ),
)

stored_weights_fall = theorem(
    "stored_weights_fall",
    given=[in_order(s), stored(s).has(x)],
    then=all_of(
        items(s).has(x),
        weights(s)[x] > clock(s) * -1,
        implies(stored(s).has(y), arrival(x) < arrival(y), weights(s)[x] > weights(s)[y]),
    ),
    by=[
        obtain([nu, t], store(s)[nu, t].has(x)),
        obtain([mu, n], implies(stored(s).has(y), store(s)[mu, n].has(y))),
        weights_fall,
        stored_has_arrived,
    ],
)

weights_are_alike = theorem(
    "weights_are_alike",
    given=[in_order(s)],
    then=alike(weights(s), EARLIER, stored(s)),
    by=[
        obtain(
            [a, c],
            any_of(
                alike(weights(s), EARLIER, stored(s)),
                all_of(
                    stored(s).has(a), stored(s).has(c), ~eq(weights(s)[a] <= weights(s)[c], EARLIER[a] <= EARLIER[c])
                ),
            ),
        ),
        stored_weights_fall(x=a, y=c),
        stored_weights_fall(x=c, y=a),
        arrival_distinct(x=a, y=c),
    ],
)

new_weight_is_alike = theorem(
    "new_weight_is_alike",
    given=[in_order(_s)],
    then=all_of(alike(weights(_s), EARLIER, stored(s) + e), ~stored(s).has(e)),
    by=[
        have(
            forall(x, stored(s).has(x), all_of(arrival(x) < arrival(e), weights(s)[x] > clock(s) * -1)),
            stored_weights_fall(y=x).forall(x),
        ),
        weights_are_alike,
    ],
)

# The stream so far, when its elements D have been read.
only = declare("only", [D, s], LIST)
by_cases({only(NIL): NIL, only(_s): ite(D.has(e), append(only(s), e), only(s))})

only_some = theorem(
    "only_some",
    then=all_of(
        implies(in_order(s), in_order(only(s))), forall(x, eq(items(only(s)).has(x), all_of(items(s).has(x), D.has(x))))
    ),
    by=Induction(s, e, base=[], step=[hypothesis()]),
)

only_none = theorem("only_none", then=eq(only(EMPTY, s), NIL), by=Induction(s, e, base=[], step=[hypothesis()]))

only_all = theorem(
    "only_all", given=[items(s) <= D], then=eq(only(s), s), by=Induction(s, e, base=[], step=[hypothesis()])
)

only_one_more = theorem(
    "only_one_more",
    given=[in_order(s), is_later(D, a)],
    then=eq(only(D + a, s), ite(items(s).has(a), append(only(s), a), only(s))),
    by=Induction(s, e, base=[], step=[hypothesis()]),
)

_then = append(only(s), e)

next_is_read = theorem(
    "next_is_read",
    given=[in_order(s), items(s).has(e), forall(x, eq(D.has(x), all_of(items(s).has(x), arrival(x) < arrival(e))))],
    then=all_of(in_order(_then), eq(only(D + e, s), _then), ~stored(only(s)).has(e)),
    by=[
        have(all_of(in_order(_then), eq(only(D + e, s), _then)), only_some, only_one_more(a=e)),
        new_weight_is_alike(s=only(s)),
    ],
)
