"""The statements about bounds, optima and hash families have real cases, and their definitions mean what they say."""

from itertools import product
from math import ceil, e, log
from operator import xor

import pytest

from matchoid.algorithms import oracle_coverage, repset
from matchoid.model.coverage import Coverage
from proofs.evidence import ProofFailure
from proofs.unbounded.finite import counts
from proofs.unbounded.finite.evaluation import pinned
from proofs.unbounded.finite.reals import Real
from proofs.unbounded.finite.vacuity import find
from proofs.unbounded.finite.worlds import ATOMS, DOMAINS, INSTANCES, as_list, as_set, worlds
from proofs.unbounded.logic import solvers
from proofs.unbounded.logic.kernel import Obligation
from proofs.unbounded.logic.language import m, n
from proofs.unbounded.logic.terms import all_of, any_of, eq, exists
from proofs.unbounded.results import CLAIMS
from proofs.unbounded.statements import coverage_kernels, oracle_kernel, perfect_family, polynomials, probability
from proofs.unbounded.statements.letters import COLORINGS, alpha

BITS, EVERY, STREAM = as_set((0, 1)), as_set(ATOMS), as_list(ATOMS)
PAIRWISE = DOMAINS[COLORINGS][0]  # the four linear functions of two bits, on the points 0, 1 and 2
HASHING = {"z": 2, "H": EVERY, "Q": BITS, "U": as_set((0, 1, 2)), "phi": PAIRWISE}
PROBLEM = {**HASHING, "m": 2, "n": 2, "g": (4, 3, 2, 1)}
HALF = {"epsilon": Real(0.5), "lam": Real(log(2)), "k": ceil(e**2 * log(2))}
STAGES = {"F": BITS, "P": BITS, "V": BITS, "phi": ((0, 1, 0, 1), (0, 1, 1, 0)) * 2}
PAIRS = {"K": tuple(map(as_set, [(0, 1), (0, 2), (1, 2), ()])), "A": as_set((0, 1, 2))}


def test_all_14_are_stated_whole():
    assert all(claim.whole for claim in CLAIMS.values())
    assert "hypothesis" in CLAIMS["theorem-5.2"].caveat
    assert all("definition" in CLAIMS[f"theorem-{n}"].caveat for n in ("3.6", "3.7", "3.8", "4.4", "5.2", "5.3"))


@pytest.mark.parametrize(
    ("statement", "values"),
    [
        (oracle_kernel.TREE_BOUNDS, {"z": 3, "s": STREAM}),
        (oracle_kernel.VALUE_QUERY_BOUND, {"z": 3, "s": STREAM}),
        (coverage_kernels.THEOREM_5_2, {**PROBLEM, "s": as_list((0, 1))}),
        (coverage_kernels.THEOREM_5_3, {**PROBLEM, "T": BITS}),
        (coverage_kernels.THEOREM_5_2_AT_RANDOM, {**PROBLEM, **HALF, "s": as_list((0, 1))}),
        (coverage_kernels.THEOREM_5_3_AT_RANDOM, {**PROBLEM, **HALF, "T": BITS}),
        (probability.LUCKY_OFTEN, {**HASHING, "Z": BITS}),
        (polynomials.POLYNOMIALS_ARE_INDEPENDENT, {"z": 2, "F": BITS, "Q": BITS, "H": EVERY, "add": xor}),
        (polynomials.POLYNOMIALS_ARE_INDEPENDENT, {"z": 1, "F": EVERY, "Q": BITS, "H": EVERY, "add": xor}),
        (perfect_family.TWO_STAGES_ARE_PERFECT, {**HASHING, **STAGES, "d": 2, "U": EVERY, "add": xor}),
        (perfect_family.SCAN_FINDS_ONE, {**HASHING, **PAIRS}),
        (perfect_family.SCAN_IS_SHORT, {**HASHING, **PAIRS, "s": as_list([1])}),
        (perfect_family.SCAN_SIZE, {**HASHING, **PAIRS, "s": as_list([1])}),
        (perfect_family.SCAN_IS_PERFECT, {**HASHING, **PAIRS}),
    ],
    ids=lambda value: getattr(value, "name", ""),
)
def test_the_hypotheses_hold_in_a_case_that_is_not_trivial(statement, values):
    world, found = find(statement.given, worlds(), 40_000, values)
    assert world.value(statement.then, {v: values[v.name] for v in statement.then.free if v.name in values} | found)


def test_draws_sums_over_all_sequences():
    def score(D):
        return sum(2**i for i in ATOMS if D[i])

    for k in range(4):
        expected = sum(score(as_set(drawn)) for drawn in product((0, 2, 3), repeat=k))
        assert worlds()[0].call(probability.draws, score, as_set((0, 2, 3)), as_set(()), k) == expected


def test_a_family_with_a_repeated_column_is_neither_independent_nor_perfect():
    for symbol in (probability.wise_independent, perfect_family.perfect):
        assert worlds()[0].call(symbol, PAIRWISE, EVERY, 2, BITS, HASHING["U"])
        assert not worlds()[0].call(symbol, PAIRWISE, EVERY, 2, BITS, EVERY)


def test_the_counts_agree_with_the_code():
    counts.check_counts(INSTANCES[:1])


def test_the_counts_tell_more_queries_and_another_objective(monkeypatch):
    run = oracle_coverage.streaming_coverage
    with monkeypatch.context() as patch:
        patch.setattr(oracle_coverage, "streaming_coverage", lambda M, f, z, X: run(M, lambda S: max(f(S), f(S)), z, X))
        with pytest.raises(ProofFailure, match="the value queries"):
            counts.check_counts(INSTANCES)
    monkeypatch.setattr(Coverage, "value", lambda self, S, z: sum(map(self.weight, self.covered(S))))
    with pytest.raises(ProofFailure, match="the objective"):
        counts.check_counts(INSTANCES)


def test_the_counts_tell_a_rep_set_that_asks_twice(monkeypatch):
    run = repset.rep_set
    monkeypatch.setattr(repset, "rep_set", lambda *arguments: max(run(*arguments), run(*arguments)))
    with pytest.raises(ProofFailure, match="the queries of RepSet"):
        counts.check_counts(INSTANCES)


def test_only_a_conjunct_pins_a_number():
    assert pinned(n, all_of(m > 0, eq(n, m + 7))) == m + 7
    assert [pinned(n, f) for f in (any_of(m > 0, eq(n, 7)), eq(n, n + 1), exists(m, eq(n, m)))] == [None] * 3
    assert worlds()[0].value(exists(n, eq(n, m + 100), n > m), {m: 1})


def test_nothing_is_known_of_a_quotient_by_zero(monkeypatch, tmp_path):
    monkeypatch.setattr(solvers, "EXPORTS", tmp_path)
    solvers.expect("unsat", Obligation("half", (), (), eq(alpha / 2 * 2, alpha)))
    solvers.expect("sat", Obligation("zero", (), (), eq(alpha / 0, 0)))
