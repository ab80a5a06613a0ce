"""Theorem 3.8 with its space: what Algorithm 2 holds while an element arrives."""

from proofs.unbounded.logic.definitions import table
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, theorem, unfold
from proofs.unbounded.logic.language import FAMILY, T, append, e, i, k, m, n, p, s
from proofs.unbounded.logic.terms import all_of
from proofs.unbounded.statements.axioms import card, ell, homes, homes_bounds
from proofs.unbounded.statements.basics import bit_length, items, length, log, power
from proofs.unbounded.statements.guess import Y, made, pick
from proofs.unbounded.statements.streaming import (
    PATH_BOUND,
    THEOREM_3_8,
    bit_bound,
    element_bits,
    matroid_bits,
    matroids_of,
    named,
    path_bits,
    streamed,
)
from proofs.unbounded.theory.bounds import power_is, y_inside
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.guess import depth, rep_set_inside
from proofs.unbounded.theory.matchoids import ell_positive
from proofs.unbounded.theory.sets import best_is_member, card_monotone, product_monotone, union_bound
from proofs.unbounded.theory.streaming import streaming_is_offline, theorem_3_8

log_is = unfold(log)

log_nonnegative = theorem("log_nonnegative", then=log(n) >= 0, by=Descent(n, [hypothesis(n=n - 1), log_is]))

log_monotone = theorem(
    "log_monotone",
    given=[m <= n],
    then=log(m) <= log(n),
    by=Descent(n, [hypothesis(n=n - 1), log_is, log_is(n=m)]),
)

log_is_floor = theorem(
    "log_is_floor",
    given=[n >= 1],
    then=all_of(power(2, log(n)) <= n, n < power(2, log(n) + 1)),
    by=Descent(
        n,
        [
            hypothesis(n=n - 1),
            log_is,
            log_is(n=n - 1),
            log_nonnegative(n=n - 1),
            power_is(m=2, n=log(n) + 1),
            power_is(m=2, n=log(n - 1) + 1),
            power_is(m=2, n=0),
        ],
    ),
)

bits_suffice = theorem("bits_suffice", then=n < power(2, bit_length(n)), by=[log_is_floor, power_is(m=2, n=0)])

few_bits = theorem(
    "few_bits",
    given=[m <= n],
    then=all_of(bit_length(m) >= 0, bit_length(m) <= log(n) + 1),
    by=[log_monotone, log_nonnegative(n=m)],
)

_homes = table("each_homes", [], FAMILY, [e], homes(e))()

few_matroids = theorem(
    "few_matroids",
    given=[card(T) <= n],
    then=card(matroids_of(T)) <= n * ell,
    by=[
        have(
            card(matroids_of(T)) <= ell * card(T),
            union_bound(S=matroids_of(T), K=_homes, A=T, n=ell),
            homes_bounds.forall(e),
        ),
        product_monotone(d=ell, m=card(T)),
        ell_positive,
    ],
)


steps_are_named = theorem(
    "steps_are_named",
    given=[made(p)],
    then=named(p),
    by=Induction(
        p,
        i,
        base=[],
        step=[have(all_of(T.has(pick(p)), matroids_of(T).has(i)), best_is_member(A=Y(p)), y_inside), hypothesis()],
    ),
)

_step, _longest_step = element_bits(T) + matroid_bits(T), log(n) + log(n * ell) + 2

length_nonnegative = theorem(
    "length_nonnegative", then=length(p) >= 0, by=Induction(p, i, base=[], step=[hypothesis()])
)

short_path = theorem(
    "short_path",
    given=[card(T) <= n, made(p)],
    then=path_bits(T, p) <= bit_bound(k, n),
    by=[
        have(
            all_of(_step >= 0, _step <= _longest_step),
            few_matroids,
            few_bits(m=card(T)),
            few_bits(m=card(matroids_of(T)), n=n * ell),
        ),
        have(all_of(length(p) >= 0, length(p) <= (k - 1) * ell), depth, length_nonnegative),
        product_monotone(d=length(p), m=_step, n=_longest_step),
        product_monotone(d=_longest_step, m=length(p), n=(k - 1) * ell),
        unfold(path_bits),
        unfold(bit_bound),
    ],
)

path_bound = proves(PATH_BOUND, by=[steps_are_named, depth, short_path])

_seen, _held, _kept = items(append(s, e)), streamed(s) + e, streamed(append(s, e))

theorem_3_8_whole = proves(
    THEOREM_3_8,
    by=[
        have(_held <= _seen, streaming_is_offline, rep_set_inside(T=items(s))),
        have(card(_held) <= n, card_monotone(A=_held, B=_seen)),
        have(_kept <= _held, rep_set_inside(T=_held)),
        theorem_3_8,
        theorem_3_8(s=append(s, e)),
        few_matroids(T=_held),
        bits_suffice(n=card(_held)),
        bits_suffice(n=card(matroids_of(_held))),
        steps_are_named(T=_held),
        depth(T=_held),
        short_path(T=_held),
    ],
)
