"""Algorithm 4 under one coloring: it gives the offline kernel, which serves Lemma 5.1 and is small."""

from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, SET, C, D, Q, R, T, c, e, g, h, s, x, z
from proofs.unbounded.logic.terms import all_of, any_of, eq, exists, implies, ite
from proofs.unbounded.statements.axioms import card, card_add, card_empty, points
from proofs.unbounded.statements.basics import items, power
from proofs.unbounded.statements.color_kernels import color_set, color_stream, offline_kernel, streamed_kernel
from proofs.unbounded.statements.colors import color_weights, colors, having, served, serves
from proofs.unbounded.statements.representative_sets import gamma
from proofs.unbounded.theory.bounds import power_is, size_bound
from proofs.unbounded.theory.representative_sets import theorem_3_6
from proofs.unbounded.theory.sets import card_cover, card_monotone, card_nonnegative, same
from proofs.unbounded.theory.streaming import none_from_none, one_more

color_stream_is_offline = theorem(
    "color_stream_is_offline",
    then=eq(color_stream(s), color_set(items(s), C)),
    by=Induction(
        s,
        e,
        base=[none_from_none(w=color_weights(C), k=z), same(having(EMPTY, C), EMPTY)],
        step=[
            have(
                eq(having(items(s) + e, C), ite(C <= colors(points(e)), having(items(s), C) + e, having(items(s), C))),
                same(having(items(s) + e, C), having(items(s), C) + e),
                same(having(items(s) + e, C), having(items(s), C)),
            ),
            hypothesis(),
            one_more(w=color_weights(C), k=z, A=having(items(s), C)),
        ],
    ),
)

kernels_are_equal = theorem(
    "kernels_are_equal",
    then=eq(streamed_kernel(s), offline_kernel(items(s))),
    by=[
        color_stream_is_offline.forall(C),
        unfold(offline_kernel)(T=items(s)).forall(x),
        unfold(streamed_kernel).forall(x),
        same(streamed_kernel(s), offline_kernel(items(s))),
    ],
)

kernel_serves = theorem(
    "kernel_serves",
    given=[offline_kernel(T) <= R],
    then=serves(T, R),
    by=[
        obtain(
            C,
            any_of(serves(T, R), all_of(C <= Q, ~served(C))),
            unfold(serves),
        ),
        have(implies(C <= Q, color_set(T, C) <= R), unfold(offline_kernel).forall(x)),
        theorem_3_6(w=color_weights(C), k=z, T=having(T, C)),
        unfold(served),
    ],
)

# The union of the sets R_C with D ⊆ C ⊆ D ∪ Q.
between = table(
    "between", [g, h, z, T, D, Q], SET, [x], exists(C, D <= C, C <= D | Q, color_set(T, C).has(x)), opaque=True
)
_in_between = unfold(between)

between_nothing = theorem(
    "between_nothing",
    given=[between(D, EMPTY).has(x)],
    then=color_set(T, D).has(x),
    by=[obtain(C, all_of(D <= C, C <= D | EMPTY, color_set(T, C).has(x)), _in_between(Q=EMPTY)), same(C, D)],
)

between_splits = theorem(
    "between_splits",
    given=[between(D, Q + c).has(x)],
    then=any_of(between(D, Q).has(x), between(D + c, Q).has(x)),
    by=[
        obtain(C, all_of(D <= C, C <= D | (Q + c), color_set(T, C).has(x)), _in_between(Q=Q + c)),
        have(any_of(C <= D | Q, all_of(D + c <= C, C <= (D + c) | Q))),
        _in_between,
        _in_between(D=D + c),
    ],
)

few_between = theorem(
    "few_between",
    then=card(between(D, Q)) <= power(2, card(Q)) * gamma(z),
    by=Induction(
        Q,
        c,
        base=[
            between_nothing.forall(x),
            card_monotone(A=between(D, EMPTY), B=color_set(T, D)),
            size_bound(w=color_weights(D), k=z, T=having(T, D)),
            power_is(m=2, n=0),
            card_empty,
        ],
        step=[
            have(
                eq(power(2, card(Q + c)), power(2, card(Q)) * 2),
                card_add(A=Q, x=c),
                card_nonnegative(A=Q),
                power_is(m=2, n=card(Q) + 1),
            ),
            have(
                card(between(D, Q + c)) <= card(between(D, Q)) + card(between(D + c, Q)),
                between_splits.forall(x),
                card_cover(C=between(D, Q + c), A=between(D, Q), B=between(D + c, Q)),
            ),
            hypothesis(),
            hypothesis(D=D + c),
        ],
    ),
)

kernel_size = theorem(
    "kernel_size",
    then=card(offline_kernel(T)) <= power(2, card(Q)) * gamma(z),
    by=[
        have(offline_kernel(T) <= between(EMPTY, Q), unfold(offline_kernel).forall(x), _in_between(D=EMPTY).forall(x)),
        card_monotone(A=offline_kernel(T), B=between(EMPTY, Q)),
        few_between(D=EMPTY),
    ],
)
