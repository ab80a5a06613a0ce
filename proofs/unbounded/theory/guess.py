"""Proposition 3.2, and the depth of a call to Guess."""

from proofs.unbounded.logic.kernel import Induction, have, hypothesis, obtain, theorem, unfold
from proofs.unbounded.logic.language import T, append, i, k, p, x
from proofs.unbounded.logic.terms import all_of, eq
from proofs.unbounded.statements.axioms import homes
from proofs.unbounded.statements.basics import length
from proofs.unbounded.statements.guess import PROPOSITION_3_2, J, Y, branches, depth_bound, made, pick, picks, rep_set
from proofs.unbounded.statements.matroids import blocks, independent, norm, span
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.matchoids import ell_positive, loops_are_spanned, norm_nothing, norm_plus
from proofs.unbounded.theory.matroids import independent_empty, span_by_oracle, span_has_own, span_monotone
from proofs.unbounded.theory.sets import best_is_member

in_rep_set = unfold(rep_set)

proposition_3_2 = proves(
    PROPOSITION_3_2,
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
