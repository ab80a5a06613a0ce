"""Lemmas 3.4 and 3.5, and the walk down the tree in the proof of Theorem 3.6.

Each is first proved for any family K in place of the parts of B − b. Order independence takes J itself for K.
"""

from proofs.unbounded.logic.kernel import Descent, have, hypothesis, obtain, theorem
from proofs.unbounded.logic.language import EMPTY, NIL, B, K, T, append, b, e, i, j, k, p, q, x
from proofs.unbounded.logic.terms import all_of, any_of, eq, exists, forall, implies
from proofs.unbounded.statements.axioms import card, ell
from proofs.unbounded.statements.basics import beats, length
from proofs.unbounded.statements.guess import (
    LEMMA_3_4,
    LEMMA_3_5,
    J,
    Y,
    branches,
    depth_bound,
    fits,
    follows,
    legitimate_child,
    made,
    pick,
    rep_set,
)
from proofs.unbounded.statements.matroids import blocks, feasible, norm, parts, span
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import child_is_one_deeper, depth, in_rep_set, in_y, parts_are_independent
from proofs.unbounded.theory.matchoids import (
    ell_positive,
    feasible_subset,
    fitting_is_unblocked,
    norm_monotone,
    norm_of_parts,
    unblocked_fits,
)
from proofs.unbounded.theory.matroids import (
    no_larger_in_span,
    smaller_in_span,
    span_in_ground,
    span_monotone,
    span_transitive,
)
from proofs.unbounded.theory.sets import best_is_best, card_nonnegative, card_remove, product_monotone, same

_rest = parts(B - b)
_pick_is_spanned = span(i, K[i]).has(pick(p))

parts_are_no_larger = theorem(
    "parts_are_no_larger",
    given=[made(p), follows(K, x, p)],
    then=card(J(p)[i]) <= card(K[i]),
    by=[parts_are_independent, no_larger_in_span(S=J(p)[i], T=K[i])],
)

room = theorem(
    "room",
    given=[made(p), follows(K, x, p), _pick_is_spanned],
    then=card(J(p)[i]) < card(K[i]),
    by=[
        have(~span(i, J(p)[i]).has(pick(p)), best_is_best(A=Y(p)), in_y(x=pick(p))),
        parts_are_independent,
        smaller_in_span(S=J(p)[i], T=K[i], x=pick(p)),
    ],
)

lemma_3_4 = proves(LEMMA_3_4, by=[room(K=_rest, x=b)])

child_follows = theorem(
    "child_follows",
    given=[follows(K, x, p), _pick_is_spanned, ~blocks(K, x)],
    then=all_of(branches(p).has(i), follows(K, x, append(p, i))),
    by=[
        have(J(p)[i] + pick(p) <= span(i, K[i])),
        have(Y(append(p, i)).has(x), span_transitive(S=J(p)[i] + pick(p), T=K[i])),
        span_in_ground(A=K[i], x=pick(p)),
    ],
)

rest_is_feasible = theorem(
    "rest_is_feasible",
    given=[feasible(B), B.has(b)],
    then=all_of(feasible(B - b), ~blocks(_rest, b)),
    by=[
        feasible_subset(A=B - b),
        have(eq(B - b + b, B), same(B - b + b, B)),
        fitting_is_unblocked(A=B - b, x=b).forall(i),
    ],
)


lemma_3_5 = proves(
    LEMMA_3_5,
    by=[
        obtain(
            i,
            any_of(fits(B, b, pick(p)), span(i, _rest[i]).has(pick(p))),
            rest_is_feasible,
            unblocked_fits(A=B - b, x=pick(p)),
        ),
        have(
            any_of(fits(B, b, pick(p)), legitimate_child),
            rest_is_feasible,
            child_follows(K=_rest, x=b),
            child_is_one_deeper,
        ),
        best_is_best(A=Y(p), x=b),
    ],
)

child_is_made = theorem(
    "child_is_made",
    given=[made(p), follows(K, x, p), _pick_is_spanned, ~blocks(K, x), norm(K) <= depth_bound(k)],
    then=all_of(made(append(p, i)), follows(K, x, append(p, i))),
    by=[
        have(forall(j, card(J(p)[j]) <= card(K[j])), parts_are_no_larger.forall(i)),
        have(norm(J(p)) < norm(K), room, norm_monotone(K=J(p), L=K)),
        child_follows,
    ],
)

_ends = all_of(made(q), follows(K, x, q), ~blocks(K, pick(q)))

walk = theorem(
    "walk",
    given=[made(p), follows(K, x, p), ~blocks(K, x), norm(K) <= depth_bound(k)],
    then=exists(q, _ends),
    by=Descent(
        depth_bound(k) - length(p),
        [
            obtain(i, implies(blocks(K, pick(p)), _pick_is_spanned)),
            have(
                implies(blocks(K, pick(p)), exists(q, _ends)),
                child_is_made,
                depth(p=append(p, i)),
                hypothesis(p=append(p, i)),
            ),
        ],
    ),
)

_avoided = [k > 0, T.has(x), ~blocks(K, x), norm(K) <= depth_bound(k)]

walk_from_root = theorem(
    "walk_from_root",
    given=_avoided,
    then=exists(q, _ends),
    by=[have(Y(NIL).has(x), in_y(p=NIL), span_monotone(A=EMPTY, B=K[i]).forall(i)), walk(p=NIL)],
)

# RepSet keeps the best element that K does not block.
rival_is_kept = theorem(
    "rival_is_kept",
    given=_avoided,
    then=exists(e, rep_set(T).has(e), ~blocks(K, e), any_of(eq(e, x), beats(e, x))),
    by=[obtain(q, _ends, walk_from_root), best_is_best(A=Y(q)), in_rep_set(x=pick(q))],
)

# The one place where the value of the depth bound matters for correctness.
depth_suffices = theorem(
    "depth_suffices",
    given=[B.has(b), card(B) <= k],
    then=all_of(k > 0, norm(_rest) <= depth_bound(k)),
    by=[
        norm_of_parts(A=B - b),
        card_remove(A=B, x=b),
        card_nonnegative(A=B - b),
        ell_positive,
        product_monotone(d=ell, m=card(B - b), n=k - 1),
    ],
)
