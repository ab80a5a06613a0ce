"""The symbolic machinery finds every path, and takes nothing false, vacuous or undecided for a proof."""

from itertools import count

import pytest

from matchoid.claims import CLAIMS
from matchoid.exhaustive.matroids import labelled_matroids
from matchoid.model.elements import subsets
from proofs.evidence import ProofFailure
from proofs.symbolic import checks, solver
from proofs.symbolic.matchoids import Shape, UnknownMatchoid
from proofs.symbolic.paths import Leaf, Refuted, leaves, refute, verify
from proofs.symbolic.twins import TWINS, agree, one_level_short
from proofs.symbolic.weighted import Weighted

SMALL = Shape(1, 2, 3)


def outcomes(read):
    """What a function returns on each of its paths."""
    return [leaf for _, leaf in leaves(read)]


def test_the_axioms_admit_exactly_the_matroids():
    u, sets = UnknownMatchoid(Shape(1, 5, 5)), list(map(frozenset, subsets(range(5))))
    found = outcomes(lambda path: [u.on(path).oracle(0, S) for S in sets])
    assert sorted(found) == sorted([m.is_independent(S) for S in sets] for m in labelled_matroids(range(5)))


def test_every_membership_occurs_once_up_to_the_names_of_the_matroids():
    u = UnknownMatchoid(Shape(2, 2, 2, matroids=3))
    found = outcomes(lambda path: sorted(sorted(u.on(path).part(i, u.T)) for i in range(3)))
    parts = [[], [0], [0, 1], [1]]
    lists = [[A, B, C] for A in parts for B in parts for C in parts if A <= B <= C and not {*A} & {*B} & {*C}]
    assert sorted(found) == lists


@pytest.mark.parametrize(("order", "rankings"), [("any", 13), ("falling", 1), ("rising", 1)])
def test_weights_take_every_ranking(order, rankings):
    u = Weighted(SMALL, order)
    found = outcomes(lambda path: tuple(a < b for a in u.w.on(path) for b in u.w.on(path)))
    assert len(found) == len(set(found)) == rankings


def test_no_discard_or_a_goal_that_cannot_fail_is_vacuous():
    u = UnknownMatchoid(SMALL)
    with pytest.raises(ProofFailure, match="vacuous"):
        verify(u.world, lambda path: Leaf(True, False))
    with pytest.raises(ProofFailure, match="wrong variant"):
        refute(u.world, lambda path: Leaf(True, True))


def test_a_program_that_changes_its_questions_is_refused():
    u, runs = UnknownMatchoid(SMALL), count()
    with pytest.raises(ProofFailure, match="not deterministic"):
        outcomes(lambda path: u.on(path).is_loop(next(runs)))


def test_unknown_is_a_failure(monkeypatch):
    monkeypatch.setattr(solver, "RESOURCE_LIMIT", 1)
    with pytest.raises(ProofFailure, match="unknown"):
        agree(TWINS[0], SMALL, "falling")


@pytest.mark.parametrize("pair", TWINS)
def test_a_twin_that_keeps_less_or_more_is_caught(pair):
    assert agree(pair, SMALL, "any")[0].counts["leaves with a discard"]
    for wrong in (one_level_short(pair.literal), lambda M, w, k, T: tuple(T)):
        with pytest.raises(Refuted):
            agree(pair._replace(twin=wrong), SMALL, "any")


def test_deep_adds_checks_with_new_names():
    default, deep = ([check.name for check in checks(setting)] for setting in (False, True))
    assert set(default) < set(deep)
    assert len(set(deep)) == len(deep)
    assert {claim for check in checks(True) for claim in check.claims} <= set(CLAIMS)
