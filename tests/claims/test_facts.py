from random import Random

import pytest

from matchoid import Instance, UniformMatroid
from matchoid.algorithms.repset import rep_set
from matchoid.certificates.problem import Problem
from matchoid.certificates.proof import AtMostZ, Cover, Leaf, Proof, Rank
from matchoid.claims import certificates, facts
from matchoid.claims.certificates import certificate_rules, solutions
from matchoid.claims.coverage_kernels import colorings_for
from matchoid.claims.representative_sets import is_representative
from matchoid.claims.setting import Setting
from tests.claims.edges import Result, at_least, contract
from tests.support import crowded, matching, without_loops

PARAMETERS = pytest.mark.parametrize(("ell", "k"), [(1, 3), (2, 2), (2, 3)])


def settings(ell, k):
    return [Setting(crowded(seed, n=10, ell=ell), k) for seed in range(8)]


def discards(s, R):
    return len(R) < len(without_loops(s.instance))


@PARAMETERS
def test_order_independence(ell, k):
    random, discarded = Random(0), 0
    for s in settings(ell, k):
        A = frozenset(random.sample(s.T, 8))
        B = frozenset(s.T) - A | {random.choice(s.T)}
        discarded += discards(s, facts.order_independence(s, A, B).merged)
    assert discarded >= 2


def test_order_independence_needs_one_tie_break():
    s = Setting(matching(["ab", "ab"], [1, 1]), 1)
    assert rep_set(s.M, s.w, 1, (*rep_set(s.M, s.w, 1, [1]), 0)) != s.run[0]


@PARAMETERS
def test_least_representative_set(ell, k):
    discarded = 0
    for s in settings(ell, k):
        distinct = Setting(Instance(s.X, s.instance.matroids, weights={e: 20 * s.w(e) + e for e in s.X}), k)
        discarded += discards(s, facts.least_representative_set(distinct))
    assert discarded >= 2


@PARAMETERS
def test_few_candidates(ell, k):
    verdicts = set()
    for s in settings(ell, k):
        for R in (s.run[0], s.run[0][1:], s.T[1:]):
            verdicts.add((bool(facts.few_candidates(s, R)), is_representative(s, R, s.T)))
    assert verdicts >= {(False, True), (True, False)}


@pytest.mark.parametrize(("z", "ell"), [(2, 2), (3, 1)])
def test_smaller_parameters(z, ell):
    discarded = 0
    for seed in range(3):
        instance = crowded(seed, n=14, ell=ell)
        colorings = colorings_for(instance, z, None, 0)
        for y, cap in [(1, 1), (z - 1, z), (z, 0), (z, 1), (z, z - 1)]:
            R = facts.smaller_parameters(instance, z, colorings, y, cap)
        discarded += any(instance.coverage.points(e) and e not in R for e in without_loops(instance))
    assert discarded >= 1


def test_same_flats():
    path = Setting(matching(["ab", "ac", "bd", "ef", "eg", "fh"]), 3)  # a and b are filled in either order
    scans = [facts.same_flats(s, call) for s in [path, *settings(2, 3)] for call in s.calls]
    assert any(len(scan.twins) > 1 for scan in scans)


@PARAMETERS
def test_roomy_branches(ell, k):
    assert sum(discards(s, facts.roomy_branches(s)) for s in settings(ell, k)) >= 2


def test_roomy_branches_can_keep_less():
    assert any(facts.roomy_branches(s) < set(s.run[0]) for s in settings(2, 2))


def test_certificate_rules():
    sets = Instance("ab", [UniformMatroid("ab", 1)], points={"a": [0, 1], "b": [2]}, point_weights={0: 3, 1: 2})
    P = Problem(sets.matchoid, sets.elements, sets.weight, None, sets.coverage, 1)
    assert {(*S, *Z) for S, Z in solutions(P)} == {(), ("a",), ("a", 0), ("a", 1), ("b",), ("b", 2)}
    found = certificate_rules(P, Proof(1, [Cover(0), AtMostZ()], [Leaf([(1, 3)])]))
    assert (found.bound, found.rows[0]) == (3, ({"a": -1}, {0: 1}, 0))
    at_least(3, lambda bound: contract("certificate-rules", "exceeds")(P=P, result=Result(bound=bound)))
    for x, y, most in [
        ({"a": 3}, {0: 5}, 8),
        ({}, {0: 5}, 5),
        ({"b": 3}, {2: 0}, 3),
        ({"a": 1}, {0: -1}, 1),
        ({}, {}, 0),
    ]:
        obeys = contract("certificate-rules", "obeys", P=P)
        at_least(most, lambda n, x=x, y=y, obeys=obeys: obeys(result=Result(rows=[Result(x=x, y=y, bound=n)])))
    assert obeys(result=Result(rows=[Result(x={"a": 3}, y={}, bound=2)])) is False
    assert not certificates.obeys(Result(x={}, y={}, bound=-1), (), (0,))
    weighted = Problem(sets.matchoid, sets.elements, {"a": 4, "b": 6}.get)
    assert certificate_rules(weighted, Proof(1, [Rank(0, "b", {"a": 4, "b": 6})], [Leaf([(0, 1)])])).bound == 6
    at_least(6, lambda bound: contract("certificate-rules", "exceeds")(P=weighted, result=Result(bound=bound)))
