"""Algorithm 1 and Proposition 3.2. A call to Guess is named by the list p of the matroids that led to it."""

from proofs.unbounded.logic.definitions import by_cases, declare, define, table
from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import EMPTY, FAMILY, NIL, SET, T, append, i, j, k, nonempty, p, w, x
from proofs.unbounded.logic.terms import BOOL, all_of, eq, exists, forall
from proofs.unbounded.theory.axioms import ell, homes
from proofs.unbounded.theory.matchoids import (
    NOTHING,
    blocks,
    ell_positive,
    feasible,
    loops_are_spanned,
    norm,
    norm_nothing,
    norm_plus,
    plus,
)
from proofs.unbounded.theory.matroids import (
    independent,
    independent_empty,
    span,
    span_by_oracle,
    span_has_own,
    span_monotone,
)
from proofs.unbounded.theory.sets import best, best_is_member, length

depth_bound = define("depth_bound", [k], (k - 1) * ell)

without_loops = table("without_loops", [T], SET, [x], all_of(T.has(x), feasible(EMPTY + x)))
J, Y = declare("J", [w, T, p], FAMILY), declare("Y", [w, T, p], SET)
by_cases(
    {
        J(NIL): NOTHING,
        J(append(p, i)): plus(J(p), i, best(Y(p))),
        Y(NIL): without_loops(T),
        Y(append(p, i)): Y(p) - span(i, J(p)[i] + best(Y(p))),
    }
)
pick = define("pick", [w, T, p], best(Y(p)))
branches = table("branches", [w, T, p], SET, [i], all_of(nonempty(Y(p)), homes(pick(p)).has(i)))

made = declare("made", [w, k, T, p], BOOL)  # RepSet(T) makes the call
by_cases({made(NIL): k > 0, made(append(p, i)): all_of(made(p), norm(J(p)) < depth_bound(k), branches(p).has(i))})

picks = define("picks", [w, k, T, p, x], all_of(made(p), Y(p).has(x), eq(x, pick(p))))
rep_set = table("rep_set", [w, k, T], SET, [x], exists(p, picks(p, x)), opaque=True)
in_rep_set = unfold(rep_set)

proposition_3_2 = theorem(
    "proposition_3_2",
    given=[made(p)],
    then=all_of(forall(j, independent(j, J(p)[j])), forall(x, eq(Y(p).has(x), all_of(T.has(x), ~blocks(J(p), x))))),
    by=Induction(
        p,
        i,
        base=[independent_empty.forall(i), loops_are_spanned.forall(x)],
        step=[
            have(all_of(made(p), Y(p).has(pick(p)), homes(pick(p)).has(i)), best_is_member(A=Y(p))),
            have(independent(i, J(p)[i] + pick(p)), hypothesis(), span_by_oracle(A=J(p)[i], x=pick(p))),
            have(
                span(i, J(p)[i]) <= span(i, J(p)[i] + pick(p)), span_monotone(A=J(p)[i], B=J(p)[i] + pick(p)).forall(x)
            ),
            hypothesis(),
        ],
    ),
)

parts_are_independent = theorem(
    "parts_are_independent", given=[made(p)], then=independent(i, J(p)[i]), by=[proposition_3_2]
)

in_y = theorem("in_y", given=[made(p)], then=eq(Y(p).has(x), all_of(T.has(x), ~blocks(J(p), x))), by=[proposition_3_2])

child_is_one_deeper = theorem(
    "child_is_one_deeper",
    given=[made(p), branches(p).has(i)],
    then=eq(norm(J(append(p, i))), norm(J(p)) + 1),
    by=[
        have(~J(p)[i].has(pick(p)), best_is_member(A=Y(p)), in_y(x=pick(p)), span_has_own(A=J(p)[i], x=pick(p))),
        norm_plus(K=J(p), e=pick(p)),
    ],
)

depth = theorem(
    "depth",
    given=[made(p)],
    then=all_of(k > 0, eq(norm(J(p)), length(p)), length(p) <= depth_bound(k)),
    by=Induction(p, i, base=[norm_nothing, ell_positive], step=[hypothesis(), child_is_one_deeper]),
)

kept_is_given = theorem(
    "kept_is_given",
    given=[rep_set(T).has(x)],
    then=all_of(T.has(x), k > 0),
    by=[obtain(p, picks(p, x), in_rep_set), in_y, depth],
)

rep_set_inside = theorem("rep_set_inside", then=rep_set(T) <= T, by=[kept_is_given.forall(x)])
