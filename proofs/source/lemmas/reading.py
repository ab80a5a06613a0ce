"""For the main loop of Algorithm 3: its dummy weights, and how much of the stream it reads."""

from proofs.source.contracts.forest import clock, read, weights
from proofs.source.contracts.vocabulary import alike, is_later
from proofs.unbounded.logic.definitions import by_cases, declare
from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, LIST, NIL, D, a, append, c, e, mu, n, nonempty, nu, s, t, x, y
from proofs.unbounded.logic.terms import all_of, any_of, eq, forall, implies, ite
from proofs.unbounded.statements.axioms import arrival, arrival_distinct
from proofs.unbounded.statements.basics import items
from proofs.unbounded.statements.trees import EARLIER, enough, in_order, processed, store, stored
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

all_is_read = theorem(
    "all_is_read", given=[~nonempty(enough(s))], then=eq(read(s), s), by=Induction(s, e, base=[], step=[])
)

_is_prefix = forall([x, y], D.has(y), items(s).has(x), arrival(x) <= arrival(y), D.has(x))

reading_stops = theorem(
    "reading_stops",
    given=[in_order(s), _is_prefix, D <= items(s), nonempty(enough(only(s)))],
    then=all_of(nonempty(enough(s)), eq(read(s), read(only(s)))),
    by=Induction(
        s,
        e,
        base=[],
        step=[
            have(implies(D.has(e), eq(only(_s), _s)), only_all(s=_s)),
            have(implies(~D.has(e), all_of(nonempty(enough(s)), eq(read(s), read(only(s))))), hypothesis()),
        ],
    ),
)

kernel_is_read = theorem(
    "kernel_is_read",
    then=all_of(eq(enough(read(s)), enough(s)), eq(store(read(s)), store(s)), implies(in_order(s), in_order(read(s)))),
    by=Induction(s, e, base=[], step=[hypothesis(), unfold(processed)]),
)

_then = append(only(s), e)

next_is_read = theorem(
    "next_is_read",
    given=[
        in_order(s),
        items(s).has(e),
        ~D.has(e),
        forall(x, D.has(x), all_of(items(s).has(x), arrival(x) <= arrival(e))),
        forall(x, items(s).has(x), arrival(x) < arrival(e), D.has(x)),
        ~nonempty(enough(only(s))),
    ],
    then=all_of(in_order(_then), eq(only(D + e, s), _then), implies(nonempty(enough(_then)), eq(read(s), _then))),
    by=[
        have(is_later(D, e), arrival_distinct(y=e).forall(x)),
        have(all_of(in_order(_then), eq(only(D + e, s), _then)), only_some, only_one_more(a=e)),
        have(
            forall([x, y], (D + e).has(y), items(s).has(x), arrival(x) <= arrival(y), (D + e).has(x)),
            arrival_distinct(y=e).forall(x),
        ),
        reading_stops(D=D + e),
    ],
)
