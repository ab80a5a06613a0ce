"""Our facts about RepSet, which the paper does not state."""

from proofs.unbounded.logic.definitions import by_cases, declare, define, table
from proofs.unbounded.logic.language import (
    LIST,
    NIL,
    SET,
    A,
    B,
    R,
    T,
    append,
    b,
    e,
    i,
    j,
    k,
    nonempty,
    p,
    q,
    s,
    w,
    x,
    y,
)
from proofs.unbounded.logic.terms import BOOL, all_of, any_of, eq, exists, forall
from proofs.unbounded.statements.axioms import card
from proofs.unbounded.statements.basics import beats, best, items
from proofs.unbounded.statements.form import Claim, Statement
from proofs.unbounded.statements.guess import J, Y, made, pick, picks, rep_set
from proofs.unbounded.statements.matroids import blocks, norm, span
from proofs.unbounded.statements.representative_sets import answers, demand, exchange, representative
from proofs.unbounded.statements.streaming import streamed

ORDER_INDEPENDENCE = Statement("order_independence", then=eq(rep_set(w, k, rep_set(w, k, A) | B), rep_set(w, k, A | B)))
"""A part of the input can be replaced by its result."""

STREAMING_IS_OFFLINE = Statement("streaming_is_offline", then=eq(streamed(w, k, s), rep_set(w, k, items(s))))
"""Algorithm 2 returns RepSet of the stream."""

offers = table("offers", [w, T, B, b], SET, [e], all_of(T.has(e), exchange(w, B, b, e)))
"""The exchanges in T for (B, b)."""
least = table(
    "least", [w, k, T], SET, [x], exists([B, b], demand(k, T, B, b), eq(x, best(w, offers(w, T, B, b)))), opaque=True
)
"""L, the elements that are the heaviest exchange for some (B, b)."""
distinct_weights = forall([x, y], T.has(x), T.has(y), eq(w[x], w[y]), eq(x, y))

LEAST_IS_REPRESENTATIVE = Statement("least_is_representative", then=representative(w, k, T, least(w, k, T)))
"""L is representative."""

LEAST_IS_LEAST = Statement(
    "least_is_least", given=[distinct_weights, representative(w, k, T, R)], then=least(w, k, T) <= R
)
"""With distinct weights, it lies in every representative set."""

LEAST_IS_KEPT = Statement("least_is_kept", given=[distinct_weights], then=least(w, k, T) <= rep_set(w, k, T))
"""And so in RepSet(T)."""

candidates_are_answered = forall([B, b], demand(k, rep_set(w, k, T) - R, B, b), answers(w, R, B, b))

FEW_CANDIDATES = Statement(
    "few_candidates", given=[R <= T], then=eq(representative(w, k, T, R), candidates_are_answered)
)
"""Only the elements of RepSet(T) outside R need an exchange. The order that breaks ties is arbitrary."""

_J, _e = J(w, T, p), pick(w, T, p)

PICK_IS_FIRST = Statement(
    "pick_is_first",
    given=[made(w, k, T, p), T.has(x), ~blocks(_J, x)],
    then=all_of(nonempty(Y(w, T, p)), T.has(_e), ~blocks(_J, _e), any_of(eq(_e, x), beats(w, _e, x))),
)
"""(1) The pick is the first element that no J_i spans."""

SCAN_MOVES_FORWARD = Statement(
    "scan_moves_forward", given=[made(w, k, T, append(p, i)), Y(w, T, append(p, i)).has(x)], then=beats(w, _e, x)
)
"""(2) All that a child can pick comes after its parent's pick."""

twins = define("twins", [w, T, p, q], forall(j, eq(span(j, _J[j]), span(j, J(w, T, q)[j]))))
"""The calls p and q have the same flats."""
onward = declare("onward", [p, s], LIST)
"""The path p, and then the steps s."""
by_cases({onward(p, NIL): p, onward(p, append(s, i)): append(onward(p, s), i)})
below_p, below_q = onward(p, s), onward(q, s)

SAME_SUBTREE = Statement(
    "same_subtree",
    given=[made(w, k, T, q), twins(w, T, p, q), made(w, k, T, below_p)],
    then=all_of(
        made(w, k, T, below_q),
        eq(Y(w, T, below_p), Y(w, T, below_q)),
        eq(pick(w, T, below_p), pick(w, T, below_q)),
        eq(norm(J(w, T, below_p)), norm(J(w, T, below_q))),
    ),
)
"""(3) Calls with the same flats have the same subtree."""

roomy = declare("roomy", [w, k, T, p], BOOL)
"""The call p is made even if Guess branches on i only while |J_i| < k − 1."""
by_cases(
    {
        roomy(w, k, T, NIL): made(w, k, T, NIL),
        roomy(w, k, T, append(p, i)): all_of(roomy(w, k, T, p), made(w, k, T, append(p, i)), card(_J[i]) < k - 1),
    }
)
roomy_set = table("roomy_set", [w, k, T], SET, [x], exists(p, roomy(w, k, T, p), picks(w, k, T, p, x)), opaque=True)
"""The picks of those calls."""

ROOMY_BRANCHES = Statement("roomy_branches", then=representative(w, k, T, roomy_set(w, k, T)))
"""They are representative."""

ROOMY_SET_INSIDE = Statement("roomy_set_inside", then=roomy_set(w, k, T) <= rep_set(w, k, T))
"""They lie in RepSet(T)."""

CLAIMS = {
    "order-independence": Claim([ORDER_INDEPENDENCE, STREAMING_IS_OFFLINE]),
    "least-representative-set": Claim([LEAST_IS_REPRESENTATIVE, LEAST_IS_LEAST, LEAST_IS_KEPT]),
    "few-candidates": Claim([FEW_CANDIDATES]),
    "same-flats": Claim([PICK_IS_FIRST, SCAN_MOVES_FORWARD, SAME_SUBTREE]),
    "roomy-branches": Claim(
        [ROOMY_BRANCHES, ROOMY_SET_INSIDE],
        "the remark that the picks can be a smaller set is not proved here, only shown by an example in a test",
    ),
}
