"""R holds an optimum: Theorems 5.2 and 5.3 under a lucky coloring or a perfect family."""

from proofs.unbounded.logic.kernel import have, obtain, theorem, unfold
from proofs.unbounded.logic.language import A, O, Q, R, T, U, Z, g, i, m, n, s, x, z
from proofs.unbounded.logic.terms import all_of, eq, exists, ite
from proofs.unbounded.statements.axioms import card
from proofs.unbounded.statements.basics import items
from proofs.unbounded.statements.color_kernels import offline_kernel, offline_union
from proofs.unbounded.statements.colors import as_good, matched, usable
from proofs.unbounded.statements.coverage_kernels import LUCKY_OFFLINE, SMALLER_PARAMETERS, THEOREM_5_2, THEOREM_5_3
from proofs.unbounded.statements.letters import H, phi
from proofs.unbounded.statements.objective import coverage, optimal, solution, top
from proofs.unbounded.statements.perfect_family import perfect
from proofs.unbounded.statements.point_tests import covered
from proofs.unbounded.theory.color_costs import offline_size, unions_are_equal
from proofs.unbounded.theory.color_kernels import kernel_serves
from proofs.unbounded.theory.colors import lemma_5_1
from proofs.unbounded.theory.goals import proves
from proofs.unbounded.theory.optima import (
    as_good_is_optimal,
    is_optimal,
    optimum_exists,
    top_is_heaviest,
    top_is_inside,
)

heaviest_points = top(g, covered(O), m)

smaller_parameters = proves(
    SMALLER_PARAMETERS,
    by=[
        have(solution(O), is_optimal(score=coverage(g, m))),
        obtain(
            Z,
            all_of(eq(Z, heaviest_points), Z <= covered(O), card(Z) <= ite(m <= 0, 0, m)),
            top_is_inside(U=covered(O), n=m),
        ),
        have(matched(R, card(O), Z), lemma_5_1),
        obtain([A, U], all_of(A <= R, solution(A), U <= covered(A), as_good(U, Z)), unfold(matched)(n=card(O))),
        have(
            coverage(g, m)[A] >= coverage(g, m)[O],
            top_is_heaviest(Z=U, U=covered(A), n=m),
            unfold(coverage)(z=m, S=A),
            unfold(coverage)(z=m, S=O),
        ),
        as_good_is_optimal(score=coverage(g, m)),
    ],
)

lucky_offline = proves(
    LUCKY_OFFLINE,
    by=[
        have(offline_kernel(g, phi[i], z, Q, T) <= offline_union(T), unfold(offline_union).forall(x)),
        kernel_serves(h=phi[i], R=offline_union(T)),
        offline_size,
        smaller_parameters(h=phi[i], R=offline_union(T)),
    ],
)

points_of_an_optimum = theorem(
    "points_of_an_optimum",
    given=[m >= 0, m <= z, n >= 0, covered(T) <= U],
    then=exists(O, optimal(coverage(g, m), n, T, O), heaviest_points <= U, card(heaviest_points) <= z),
    by=[
        obtain(O, optimal(coverage(g, m), n, T, O), optimum_exists(score=coverage(g, m))),
        have(O <= T, is_optimal(score=coverage(g, m))),
        have(all_of(heaviest_points <= U, card(heaviest_points) <= z), top_is_inside(U=covered(O), n=m)),
    ],
)

theorem_5_3 = proves(
    THEOREM_5_3,
    by=[
        obtain(
            O,
            all_of(optimal(coverage(g, m), n, T, O), heaviest_points <= U, card(heaviest_points) <= z),
            points_of_an_optimum,
        ),
        obtain(i, all_of(H.has(i), usable(phi[i], Q, heaviest_points)), unfold(perfect)),
        lucky_offline,
    ],
)

theorem_5_2 = proves(THEOREM_5_2, by=[theorem_5_3(T=items(s)), unions_are_equal])
