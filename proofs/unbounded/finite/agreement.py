"""The equations that model the algorithms, evaluated on small instances, give what the package computes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any, TypeAlias

from matchoid import Instance
from matchoid.algorithms import bounds, coverage_kernel, low_space, oracle_coverage, repset, streaming
from matchoid.algorithms.color_coding import color_count
from matchoid.model.counters import Queries
from matchoid.model.elements import subsets
from matchoid.model.matchoid import FREE
from proofs.evidence import ProofFailure
from proofs.unbounded.finite.evaluation import Interpretation
from proofs.unbounded.finite.worlds import ATOMS, DOMAINS, FEW_COLORINGS, as_list, as_set, interpret, members
from proofs.unbounded.logic.language import NODE, WEIGHTS
from proofs.unbounded.statements import guess, trees
from proofs.unbounded.statements.color_kernels import streamed_kernel
from proofs.unbounded.statements.guess import rep_set
from proofs.unbounded.statements.representative_sets import gamma, guess_queries, loop_queries
from proofs.unbounded.statements.streaming import bit_bound, streamed

Comparisons: TypeAlias = Iterator[tuple[str, bool]]


def _calls(
    model: Interpretation, w: Any, k: int, T: Any, path: tuple[tuple[int, int], ...] = ()
) -> Iterator[tuple[tuple[tuple[int, int], ...], int]]:
    """The path and the pick of each call that the model makes with a nonempty Y, before those of its children."""
    p = as_list(i for _, i in path)
    if model.call(guess.made, w, k, T, p) and any(model.call(guess.Y, w, T, p)):
        yield path, (e := model.call(guess.pick, w, T, p))
        for i in ATOMS:
            yield from _calls(model, w, k, T, (*path, (e, i)))


def _section_3(instance: Instance[int], model: Interpretation) -> Comparisons:
    for w, k, T in product(DOMAINS[WEIGHTS], range(4), subsets(ATOMS)):
        queries = Queries()
        R = repset.rep_set(queries.count_independence(instance.matchoid), w.__getitem__, k, T)
        yield "RepSet", R == members(model.call(rep_set, w, k, as_set(T)))
        allowed = model.call(guess_queries, w, k, as_set(T)) + model.call(loop_queries, as_set(T))
        yield "the number of queries", queries.independence <= allowed
        yield "Γ", bounds.gamma(instance.ell, k) == model.call(gamma, k)
        R = streaming.streaming_rep_set(instance.matchoid, w.__getitem__, k, T)
        yield "Algorithm 2", R == members(model.call(streamed, w, k, as_list(T)))
        calls = [
            (tuple((a, len(instance.matroids) if i is FREE else i) for a, i in path), e)
            for path, e in low_space.low_space_picks(instance.matchoid, w.__getitem__, k, T)
        ]
        yield "the low-space Guess", calls == list(_calls(model, w, k, as_set(T)))
    for k, n in product(range(1, 4), range(1, 18)):
        yield "the bits of a path", bounds.path_bits(instance.ell, k, n) == model.call(bit_bound, k, n)


def _section_4(instance: Instance[int], model: Interpretation) -> Comparisons:
    for z, stream in product(range(1, 4), subsets(ATOMS)):
        state = oracle_coverage.streaming_coverage(instance.matchoid, instance.coverage.value_oracle(), z, stream)
        yield "Algorithm 3", state.kernel == set(members(model.call(trees.tree_kernel, z, as_list(stream))))
        store = model.call(trees.store, z, as_list(stream))
        modelled = Counter(
            (members(model.call(trees.parent, nu)), model.call(trees.level, nu), *sets)
            for nu in DOMAINS[NODE]
            if any(sets := [members(store(nu, t)) for t in range(1, z + 1)])
        )
        nodes = (node for node in state.nodes() if node.depth > 0 or node.all_reps)
        yield "the trees", modelled == Counter((n.parent_elem, n.depth, *(tuple(R.R) for R in n.sets)) for n in nodes)


def _section_5(instance: Instance[int], model: Interpretation) -> Comparisons:
    stream = [(e, instance.coverage.points(e)) for e in ATOMS]
    for z, g, h in product(range(1, 4), DOMAINS[WEIGHTS], FEW_COLORINGS):
        if max(h) < color_count(z) and min(g) >= 0:
            R = coverage_kernel.streaming_coverage_kernel(instance.matchoid, z, g.__getitem__, [h.__getitem__], stream)
            modelled = model.call(streamed_kernel, g, h, z, as_set(range(color_count(z))), as_list(ATOMS))
            yield "Algorithm 4", R == set(members(modelled))


def check_agreement(instances: Iterable[Instance[int]]) -> None:
    for number, instance in enumerate(instances):
        model = interpret(instance)
        for section in (_section_3, _section_4, _section_5):
            for subject, agrees in section(instance, model):
                if not agrees:
                    raise ProofFailure(f"the model and the code differ on {subject}, in instance {number}")
