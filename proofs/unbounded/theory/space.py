"""Theorem 3.8 with its space: what Algorithm 2 holds while an element arrives."""

from proofs.unbounded.logic.definitions import by_cases, by_levels, declare, define, table
from proofs.unbounded.logic.kernel import Descent, Induction, have, hypothesis, theorem, unfold
from proofs.unbounded.logic.language import FAMILY, NIL, SET, T, append, e, i, k, m, n, p, s, w
from proofs.unbounded.logic.terms import BOOL, INT, TRUE, all_of, exists, implies, ite
from proofs.unbounded.theory.axioms import card, ell, homes, homes_bounds
from proofs.unbounded.theory.bounds import gamma, power, power_is, y_inside
from proofs.unbounded.theory.guess import Y, depth, made, pick, rep_set_inside
from proofs.unbounded.theory.matchoids import ell_positive
from proofs.unbounded.theory.representative_sets import representative
from proofs.unbounded.theory.sets import (
    best_is_member,
    card_monotone,
    items,
    length,
    product_monotone,
    union_bound,
)
from proofs.unbounded.theory.streaming import streamed, streaming_is_offline, theorem_3_8

log = declare("log", [n], INT)  # ⌊log₂ n⌋ for n ≥ 1, by `log_is_floor`
by_levels(n, {log(n): (0, ite(power(2, log(n - 1) + 1) <= n, log(n - 1) + 1, log(n - 1)))})
log_is = unfold(log)
bit_length = define("bit_length", [n], ite(n <= 0, 0, log(n) + 1))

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

matroids_of = table("matroids_of", [T], SET, [i], exists(e, T.has(e), homes(e).has(i)))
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

named = declare("named", [w, T, p], BOOL)  # each step of the path is an element of T and a matroid of T
by_cases({named(NIL): TRUE, named(append(p, i)): all_of(named(p), T.has(pick(p)), matroids_of(T).has(i))})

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

element_bits = define("element_bits", [T], bit_length(card(T)))
matroid_bits = define("matroid_bits", [T], bit_length(card(matroids_of(T))))
_step, _longest_step = element_bits(T) + matroid_bits(T), log(n) + log(n * ell) + 2
path_bits = define("path_bits", [T, p], _step * length(p), opaque=True)
bit_bound = define("bit_bound", [k, n], (k - 1) * ell * _longest_step, opaque=True)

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

_seen, _held, _kept = items(append(s, e)), streamed(s) + e, streamed(append(s, e))

# e arrives after s, in a stream of at most n elements. What is kept lies in what is held, so a mark on each tells it.
theorem_3_8_whole = theorem(
    "theorem_3_8_whole",
    given=[card(_seen) <= n],
    then=all_of(
        representative(_seen, _kept),
        card(_kept) <= gamma(k),
        card(_held) <= gamma(k) + 1,
        _kept <= _held,
        card(_held) <= n,
        card(matroids_of(_held)) <= n * ell,
        card(_held) < power(2, element_bits(_held)),
        card(matroids_of(_held)) < power(2, matroid_bits(_held)),
        implies(
            made(_held, p),
            all_of(named(_held, p), length(p) <= (k - 1) * ell, path_bits(_held, p) <= bit_bound(k, n)),
        ),
    ),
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
