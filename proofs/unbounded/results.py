"""Which facts make up each claim, and what they leave out."""

from typing import NamedTuple

from proofs.evidence import Status
from proofs.unbounded.logic.kernel import Fact
from proofs.unbounded.theory import (
    bounds,
    color_kernels,
    colors,
    descent,
    exchanges,
    guess,
    matroids,
    oracle_kernel,
    point_tests,
    representative_sets,
    shortcuts,
    space,
    streaming,
    tree_invariants,
)


class Result(NamedTuple):
    facts: list[Fact]
    note: str = ""
    status: Status = "proved"


_BOUNDS = [bounds.size_bound, bounds.gamma_for_one_matroid, bounds.gamma_closed_form, bounds.query_bound]
_QUERIES = "queries are counted as one for each span test and one for each loop test in a matroid"

RESULTS = {
    "proposition-2.1": Result([matroids.proposition_2_1_1, matroids.proposition_2_1_2]),
    "proposition-3.2": Result([guess.proposition_3_2]),
    "lemma-3.4": Result([descent.lemma_3_4]),
    "lemma-3.5": Result([descent.lemma_3_5]),
    "theorem-3.6": Result([representative_sets.theorem_3_6, *_BOUNDS], _QUERIES),
    "theorem-3.7": Result([representative_sets.theorem_3_7, *_BOUNDS], _QUERIES),
    "theorem-3.8": Result(
        [streaming.theorem_3_8, space.theorem_3_8_whole, guess.proposition_3_2],
        "space is counted as the elements held, a mark on each, and the steps and bits of the path, which determines "
        "J and Y; it is not the memory of the Python process",
    ),
    "lemma-4.1": Result([point_tests.lemma_4_1_1, point_tests.lemma_4_1_2]),
    "lemma-4.2": Result([tree_invariants.lemma_4_2, tree_invariants.lemma_4_3_4, tree_invariants.new_node_is_filled]),
    "lemma-4.3": Result(
        [
            tree_invariants.lemma_4_2,
            tree_invariants.lemma_4_3_3,
            tree_invariants.lemma_4_3_4,
            tree_invariants.new_node_is_filled,
        ]
    ),
    "theorem-4.4": Result(
        [oracle_kernel.theorem_4_4, tree_invariants.new_node_is_filled],
        "the kernel property, that R has a feasible S with |S| ≤ z ≤ f(S); not the bounds on size, space and queries",
        "partial",
    ),
    "inequality-1": Result([colors.inequality_1]),
    "lemma-5.1": Result([colors.lemma_5_1]),
    "theorem-5.2": Result(
        [color_kernels.theorem_5_2, color_kernels.kernels_are_equal, color_kernels.kernel_size],
        "R holds an optimum if a coloring well-colors its heaviest points, and a coloring keeps at most 2^z̄·Γ(ℓ,z) "
        "elements; not the hash families, the probability, the number of colorings or the rest of the space",
        "partial",
    ),
    "theorem-5.3": Result(
        [color_kernels.theorem_5_3, color_kernels.kernels_are_equal, color_kernels.kernel_size],
        "each coloring gives the kernel of Theorem 5.2, and so what is proved of that; not the bound on queries",
        "partial",
    ),
    "order-independence": Result([streaming.order_independence, streaming.streaming_is_offline]),
    "least-representative-set": Result(
        [exchanges.least_is_representative, exchanges.least_is_least, exchanges.least_is_kept]
    ),
    "few-candidates": Result([exchanges.few_candidates]),
    "smaller-parameters": Result(
        [color_kernels.smaller_parameters, color_kernels.theorem_5_2, color_kernels.theorem_5_3],
        "the lucky coloring is a hypothesis: that our hash family is z-perfect is no part of this claim",
    ),
    "same-flats": Result([shortcuts.pick_is_first, shortcuts.scan_moves_forward, shortcuts.same_subtree]),
    "roomy-branches": Result(
        [shortcuts.roomy_branches, shortcuts.roomy_set_inside],
        "the picks are representative and inside RepSet(T); the remark that they can be a smaller set is not proved "
        "here, only shown by an example in a test",
    ),
}
