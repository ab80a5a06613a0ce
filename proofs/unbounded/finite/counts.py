"""What the statements count, bound and maximize is, on small instances, what the package does."""

from collections.abc import Iterable
from itertools import product

from matchoid import Instance
from matchoid.algorithms import bounds, color_coding, coverage_kernel, oracle_coverage
from matchoid.algorithms.hashing import IndependentFamily, well_colored_probability
from matchoid.model.counters import Queries
from matchoid.model.coverage import Coverage
from matchoid.model.elements import subsets
from proofs.evidence import ProofFailure
from proofs.unbounded.finite.agreement import Comparisons
from proofs.unbounded.finite.evaluation import Interpretation
from proofs.unbounded.finite.worlds import ATOMS, DOMAINS, as_list, as_set, interpret, members
from proofs.unbounded.logic.language import WEIGHTS
from proofs.unbounded.statements import color_kernels, coverage_kernels, objective, oracle_kernel, polynomials
from proofs.unbounded.statements.letters import COLORINGS, OPERATION
from proofs.unbounded.statements.perfect_family import share


def _trees(instance: Instance[int], model: Interpretation) -> Comparisons:
    for z in range(1, 4):
        queries, s = Queries(), as_list(ATOMS)
        f = queries.count_value(instance.coverage.value_oracle())
        state = oracle_coverage.streaming_coverage(instance.matchoid, f, z, ATOMS)
        yield "the number of nodes", len(list(state.nodes())) == model.call(oracle_kernel.node_count, z, s)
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


def _hashing(model: Interpretation) -> Comparisons:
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
        for subject, agrees in (*_trees(instance, model), *_colorings(instance, model), *_hashing(model)):
            if not agrees:
                raise ProofFailure(f"the statements and the code differ on {subject}, in instance {number}")
