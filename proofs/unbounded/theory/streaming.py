"""Order independence, and from it Theorem 3.8: Algorithm 2 computes RepSet of the stream so far."""

from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem
from proofs.unbounded.logic.language import EMPTY, A, B, S, T, e, k, p, s, x, y
from proofs.unbounded.logic.terms import all_of, any_of, eq, forall
from proofs.unbounded.statements.axioms import card
from proofs.unbounded.statements.basics import beats, items
from proofs.unbounded.statements.facts import ORDER_INDEPENDENCE, STREAMING_IS_OFFLINE
from proofs.unbounded.statements.guess import J, Y, picks, rep_set
from proofs.unbounded.statements.matroids import blocks
from proofs.unbounded.statements.representative_sets import gamma, representative
from proofs.unbounded.statements.streaming import streamed
from proofs.unbounded.theory.bounds import size_bound
from proofs.unbounded.theory.descent import rival_is_kept
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import depth, in_rep_set, in_y, rep_set_inside
from proofs.unbounded.theory.representative_sets import theorem_3_6
from proofs.unbounded.theory.sets import best_is_best, card_add_at_most, same

# The call that picks x from S blocks all of S that beats x. So the rival that RepSet(T) keeps for its J is x itself.
stays = theorem(
    "stays",
    given=[rep_set(S).has(x), T.has(x), forall(y, rep_set(T).has(y), beats(y, x), S.has(y))],
    then=rep_set(T).has(x),
    by=[
        obtain(p, picks(S, p, x), in_rep_set(T=S)),
        obtain(
            e,
            all_of(rep_set(T).has(e), ~blocks(J(S, p), e), any_of(eq(e, x), beats(e, x))),
            rival_is_kept(K=J(S, p)),
            in_y(T=S),
            depth(T=S),
        ),
        in_y(T=S, x=e),
        best_is_best(A=Y(S, p), x=e),
    ],
)

kept_from_a_part = theorem(
    "kept_from_a_part",
    given=[rep_set(T).has(x), S.has(x), S <= T],
    then=rep_set(S).has(x),
    by=[stays(S=T, T=S), rep_set_inside(T=S)],
)

discards_do_not_matter = theorem(
    "discards_do_not_matter",
    given=[rep_set(T) <= S, S <= T],
    then=eq(rep_set(S), rep_set(T)),
    by=[
        have(rep_set(T) <= rep_set(S), kept_from_a_part.forall(x)),
        have(rep_set(S) <= rep_set(T), stays.forall(x), rep_set_inside(T=S)),
        same(rep_set(S), rep_set(T)),
    ],
)

order_independence = proves(
    ORDER_INDEPENDENCE,
    by=[
        have(rep_set(A | B) <= rep_set(A) | B, kept_from_a_part(T=A | B, S=A).forall(x), rep_set_inside(T=A | B)),
        discards_do_not_matter(T=A | B, S=rep_set(A) | B),
        rep_set_inside(T=A),
    ],
)

one_more = theorem(
    "one_more",
    then=eq(rep_set(rep_set(A) + e), rep_set(A + e)),
    by=[order_independence(B=EMPTY + e), same(A | (EMPTY + e), A + e), same(rep_set(A) | (EMPTY + e), rep_set(A) + e)],
)

none_from_none = theorem(
    "none_from_none", then=eq(rep_set(EMPTY), EMPTY), by=[rep_set_inside(T=EMPTY), same(rep_set(EMPTY), EMPTY)]
)

streaming_is_offline = proves(
    STREAMING_IS_OFFLINE, by=Induction(s, e, base=[none_from_none], step=[hypothesis(), one_more(A=items(s))])
)

theorem_3_8 = theorem(
    "theorem_3_8",
    then=all_of(
        representative(items(s), streamed(s)), card(streamed(s)) <= gamma(k), card(streamed(s) + e) <= gamma(k) + 1
    ),
    by=[streaming_is_offline, theorem_3_6(T=items(s)), size_bound(T=items(s)), card_add_at_most(A=streamed(s), x=e)],
)
