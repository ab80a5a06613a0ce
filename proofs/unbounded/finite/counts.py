"""What the statements count, bound and maximize is, on small instances, what the package does."""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import TypeAlias

from matchoid import Instance
from matchoid.algorithms import bounds, color_coding, coverage_kernel, oracle_coverage, repset
from matchoid.algorithms.hashing import IndependentFamily, well_colored_probability
from matchoid.model.counters import Queries
from matchoid.model.coverage import Coverage
from matchoid.model.elements import subsets
from proofs.evidence import ProofFailure
from proofs.unbounded.finite.evaluation import Interpretation
from proofs.unbounded.finite.worlds import ATOMS, DOMAINS, as_list, as_set, interpret, members
from proofs.unbounded.logic.language import WEIGHTS
from proofs.unbounded.statements import color_kernels, coverage_kernels, objective, oracle_kernel, polynomials
from proofs.unbounded.statements.letters import COLORINGS, OPERATION
from proofs.unbounded.statements.perfect_family import share
from proofs.unbounded.statements.representative_sets import gamma, guess_queries, loop_queries
from proofs.unbounded.statements.streaming import bit_bound

Comparisons: TypeAlias = Iterator[tuple[str, bool]]


def _guess(instance: Instance[int], model: Interpretation) -> Comparisons:
    for w, k, T in product(DOMAINS[WEIGHTS], range(4), subsets(ATOMS)):
        queries = Queries()
        repset.rep_set(queries.count_independence(instance.matchoid), w.__getitem__, k, T)
        allowed = model.call(guess_queries, w, k, as_set(T)) + model.call(loop_queries, as_set(T))
        yield "the queries of RepSet", queries.independence <= allowed
    for k, n in product(range(1, 4), range(1, 18)):
        yield "Γ", bounds.gamma(instance.ell, k) == model.call(gamma, k)
        yield "the bits of a path", bounds.path_bits(instance.ell, k, n) == model.call(bit_bound, k, n)


def _trees(instance: Instance[int], model: Interpretation) -> Comparisons:
    for z in range(1, 4):
        queries, s = Queries(), as_list(ATOMS)
        f = queries.count_value(instance.coverage.value_oracle())
        state = oracle_coverage.streaming_coverage(instance.matchoid, f, z, ATOMS)
        yield "the number of nodes", len(state.nodes) == model.call(oracle_kernel.node_count, z, s)
        yield "the value queries", queries.value <= model.call(oracle_kernel.value_queries, z, s)
        yield "N", bounds.oracle_nodes(instance.ell, z) == (z - 1) * model.call(oracle_kernel.most_nodes, z)


def _colorings(instance: Instance[int], model: Interpretation) -> Comparisons:
    points = {e: instance.coverage.points(e) for e in ATOMS}
    for g in (g for g in DOMAINS[WEIGHTS] if min(g) >= 0):
        coverage = Coverage(points, {u: g[u] for u in ATOMS})
        for z, S in product(range(5), subsets(ATOMS)):
            yield "the objective", coverage.value(S, z) == model.call(objective.coverage, g, z)(as_set(S))
        phi, H, Q, T, queries = DOMAINS[COLORINGS][0], as_set((1, 2)), as_set((0, 1)), as_set(ATOMS), Queries()
        M, colorings = queries.count_independence(instance.matchoid), [phi[i].__getitem__ for i in members(H)]
        R = coverage_kernel.offline_coverage_kernel(M, coverage, 2, colorings, ATOMS)
        yield "the offline kernel", R == set(members(model.call(color_kernels.offline_union, g, phi, H, 2, Q, T)))
        allowed = model.call(color_kernels.coloring_queries, g, phi, 2, Q, T)
        yield "the offline queries", queries.independence <= sum(allowed[i] for i in members(H))


def _hashing(_: Instance[int], model: Interpretation) -> Comparisons:
    for z in range(1, 10):
        colors = color_coding.color_count(z)
        yield "z̄", colors == model.call(coverage_kernels.color_count, z)
        yield "p", model.call(share, colors, z) == float(well_colored_probability(z))
    for z in range(1, 5):
        family = IndependentFamily(len(ATOMS), z)
        for index, coefficients in enumerate(product(ATOMS, repeat=z)):
            values = model.call(polynomials.graph, *DOMAINS[OPERATION], 0, as_list(coefficients))
            yield "a polynomial", all(family.color(index, x) == values[x] % color_coding.color_count(z) for x in ATOMS)


def check_counts(instances: Iterable[Instance[int]]) -> None:
    for number, instance in enumerate(instances):
        model = interpret(instance)
        for subject, agrees in (
            row for part in (_guess, _trees, _colorings, _hashing) for row in part(instance, model)
        ):
            if not agrees:
                raise ProofFailure(f"the statements and the code differ on {subject}, in instance {number}")
